//! The tables that objects built against glibc's `ctype.h` index directly, from -128 to 255.

#![forbid(unsafe_code)]

use super::{Charset, Class};

const NEGATIVE: usize = 128;
const SIZE: usize = NEGATIVE + 256;

/// Each word holds the classes of two bytes, as in a locale's file. Both architectures are little-endian.
static CLASSES: [u32; SIZE / 2] = {
    let mut table = [0; _];
    let mut index = 0;
    while index < 128 * Class::ALL.len() {
        let (class, byte) = (Class::ALL[index / 128], index % 128);
        table[(NEGATIVE + byte) / 2] |= (class.contains_byte(byte as u8) as u32) << (class as usize + byte % 2 * 16);
        index += 1;
    }
    table
};
static LOWER: [u32; SIZE] = case_table(false);
static UPPER: [u32; SIZE] = case_table(true);

/// Programs pass a negative `char`, and index a table with the result. `EOF` stays itself.
#[inline(always)]
pub const fn ascii_case(character: i32, to_upper: bool) -> i32 {
    let first_changed = if to_upper { b'a' } else { b'A' };
    let is_changed = (character as u32).wrapping_sub(first_changed as u32) < 26;
    if matches!(character, -128..-1) { character + 256 } else { character ^ (32 * is_changed as i32) }
}

const fn case_table(to_upper: bool) -> [u32; SIZE] {
    let mut table = [0; SIZE];
    let mut index = 0;
    while index < SIZE {
        table[index] = ascii_case(index as i32 - NEGATIVE as i32, to_upper) as u32;
        index += 1;
    }
    table
}

#[derive(Clone, Copy)]
pub struct ByteTables {
    classes: &'static [u32; SIZE / 2],
    lower: &'static [u32; SIZE],
    upper: &'static [u32; SIZE],
    /// Whether they say the same as the C locale's.
    pub are_ascii: bool,
}

/// The index of a `char` of either sign, or of `EOF`.
#[inline]
fn index_of(character: i32) -> usize {
    (character as usize).wrapping_add(NEGATIVE)
}

impl ByteTables {
    pub const ASCII: Self = Self { classes: &CLASSES, lower: &LOWER, upper: &UPPER, are_ascii: true };

    /// Programs index their own tables with what `tolower` gives, so it must be a byte.
    pub(super) fn new(classes: &'static [u32], lower: &'static [u32], upper: &'static [u32]) -> Option<Self> {
        let (classes, lower, upper) = (classes.first_chunk()?, lower.first_chunk()?, upper.first_chunk()?);
        let mut tables = Self { classes, lower, upper, are_ascii: *classes == CLASSES };
        for (character, (&lower, &upper)) in (-(NEGATIVE as i32)..).zip(lower.iter().zip(upper)) {
            let are_usual = [lower, upper] == [false, true].map(|to_upper| ascii_case(character, to_upper) as u32);
            (are_usual || character != -1 && lower | upper < 256).then_some(())?;
            tables.are_ascii &= are_usual;
        }
        Some(tables)
    }

    /// The entries for zero in the tables of classes, lower case and upper case.
    #[inline]
    pub const fn addresses(&self) -> (*const u16, *const i32, *const i32) {
        (
            self.classes.as_ptr().cast::<u16>().wrapping_add(NEGATIVE),
            self.lower.as_ptr().cast::<i32>().wrapping_add(NEGATIVE),
            self.upper.as_ptr().cast::<i32>().wrapping_add(NEGATIVE),
        )
    }
}

/// These link neither of the C locale's tables of cases.
impl Charset {
    /// A bit for each class of a `char`.
    #[inline]
    pub fn byte_classes(self, character: i32) -> u16 {
        let (table, index) = (self.byte_tables().map_or(&CLASSES, |tables| tables.classes), index_of(character));
        table.get(index / 2).map_or(0, |pair| (pair >> (index % 2 * 16)) as u16)
    }

    #[inline]
    pub fn change_byte_case(self, character: i32, to_upper: bool) -> i32 {
        let Some(tables) = self.byte_tables() else { return ascii_case(character, to_upper) };
        let table = if to_upper { tables.upper } else { tables.lower };
        table.get(index_of(character)).map_or(character, |&changed| changed as i32)
    }

    #[inline]
    pub fn lower_byte(self, byte: u8) -> u8 {
        self.byte_tables().map_or(byte.to_ascii_lowercase(), |tables| tables.lower[NEGATIVE + usize::from(byte)] as u8)
    }

    /// An installed locale's tables.
    #[inline]
    pub fn byte_tables(self) -> Option<&'static ByteTables> {
        self.rules().map(|rules| &rules.byte_tables)
    }
}
