//! The tables that objects built against glibc's `ctype.h` index directly, from -128 to 255.

#![forbid(unsafe_code)]

use super::Class;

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
static LOWER: [u32; SIZE] = case_table(Class::Upper);
static UPPER: [u32; SIZE] = case_table(Class::Lower);

/// A negative `char` gives its unsigned value, but `EOF` stays itself.
const fn case_table(changed: Class) -> [u32; SIZE] {
    let mut table = [0; SIZE];
    let mut index = 0;
    while index < SIZE {
        let byte = index.wrapping_sub(NEGATIVE) as u8;
        table[index] = (if changed.contains_byte(byte) { byte ^ 0x20 } else { byte }) as u32;
        index += 1;
    }
    table[NEGATIVE - 1] = u32::MAX;
    table
}

#[derive(Clone, Copy, PartialEq)]
pub struct ByteTables {
    classes: &'static [u32; SIZE / 2],
    lower: &'static [u32; SIZE],
    upper: &'static [u32; SIZE],
}

/// The index of a `char` of either sign, or of `EOF`.
#[inline]
fn index_of(character: i32) -> usize {
    (character as usize).wrapping_add(NEGATIVE)
}

impl ByteTables {
    pub const ASCII: Self = Self { classes: &CLASSES, lower: &LOWER, upper: &UPPER };

    /// Programs index their own tables with what `tolower` gives, so it must be a byte.
    pub(super) fn new(classes: &'static [u32], lower: &'static [u32], upper: &'static [u32]) -> Option<Self> {
        let tables = Self { classes: classes.first_chunk()?, lower: lower.first_chunk()?, upper: upper.first_chunk()? };
        let pairs = tables.lower.iter().zip(tables.upper).enumerate();
        let bits = pairs.fold(0, |bits, (index, (lower, upper))| match index + 1 {
            NEGATIVE => bits | u32::from(lower & upper != u32::MAX) << 8,
            _ => bits | lower | upper,
        });
        (bits < 256).then_some(tables)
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

    /// A bit for each class of `character`.
    #[inline]
    pub fn classes(&self, character: i32) -> u16 {
        let index = index_of(character);
        self.classes.get(index / 2).map_or(0, |pair| (pair >> (index % 2 * 16)) as u16)
    }

    #[inline]
    pub fn change_case(&self, character: i32, to_upper: bool) -> i32 {
        let table = if to_upper { self.upper } else { self.lower };
        table.get(index_of(character)).map_or(character, |&changed| changed as i32)
    }

    #[inline]
    pub fn lower(&self, byte: u8) -> u8 {
        self.lower[NEGATIVE + usize::from(byte)] as u8
    }
}
