//! One category's file, as glibc's `localedef` writes it: a magic number, a count, that many offsets, and the items.
//! An item's index is the low half of its `nl_item`.

#![forbid(unsafe_code)]

use super::{Category, SLOTS, take_until};
use crate::ffi::as_words;

/// What an item must hold for the file to be understood.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    /// A terminated string.
    Text,
    /// A terminated wide string.
    WideText,
    /// A 32-bit number.
    Word,
    /// A number in one byte, or bytes that the next item may terminate.
    Byte,
    /// Anything. Its reader checks it.
    Table,
}

/// How many items every file of each category has. glibc 2.27 appended 48 to `LC_TIME`, which may be absent.
const FEWEST_ITEMS: [u8; SLOTS] = [0x48, 6, 0x6f, 19, 46, 5, 0, 3, 7, 13, 5, 2, 16];
/// The item of each category that names its encoding.
const CODESET_ITEMS: [u8; SLOTS] = [14, 5, 0x6e, 18, 45, 4, 0, 2, 6, 12, 4, 1, 15];

impl Kind {
    /// The kind of each item in glibc 2.36. Those that a later version appends are tables.
    #[inline(never)]
    pub fn of(category: Category, index: usize) -> Self {
        let slot = category.slot();
        match (slot, index) {
            _ if index == CODESET_ITEMS[slot].into() => Self::Text,
            (0, 13 | 0x11..=0x13 | 0x1e | 0x33..=0x3d | 0x42 | 0x44 | 0x46 | 0x47) => Self::Word,
            (0, 10 | 11 | 0x14..0x1e | 0x29..0x33) => Self::Text,
            (1, 3 | 4) | (2, 0x32 | 0x66) | (3, 0 | 13) | (4, 0x26..=0x29 | 0x2b | 0x2c) | (7, 0 | 1) | (9, 6) => {
                Self::Word
            }
            (0 | 3, _) | (2, 0x2c | 0x33 | 0x9f..) | (4, 0x2a) => Self::Table,
            (2, 0x34..=0x64 | 0x6d | 0x7b..0x87 | 0x93..) => Self::WideText,
            (2, 0x65 | 0x67..=0x6a) | (4, 7..=14 | 0x10..=0x15 | 0x18..=0x25) | (11, 0) => Self::Byte,
            (2, _) => Self::Text,
            _ if index < FEWEST_ITEMS[slot].into() => Self::Text,
            _ => Self::Table,
        }
    }
}

/// A checked file. Asking for an item that it lacks gives nothing, or zero.
#[derive(Clone, Copy)]
pub struct Items<'a> {
    file: &'a [u8],
    offsets: &'a [u32],
    category: Category,
}

impl<'a> Items<'a> {
    /// Checks the header, and that each item is of its kind. The file must be aligned for 32-bit words.
    #[inline(never)]
    pub fn parse(category: Category, file: &'a [u8]) -> Option<Self> {
        let [magic, count, rest @ ..] = as_words(file) else { return None };
        let expected_magic = match category {
            Category::CTYPE => 0x2009_0720,
            Category::COLLATE => 0x2005_1014,
            _ => 0x2003_1115,
        } ^ category.slot() as u32;
        let offsets = rest.get(..*count as usize)?;
        if *magic != expected_magic || offsets.len() < FEWEST_ITEMS[category.slot()].into() {
            return None;
        }
        let items = Self { file, offsets, category };
        let is_sound = |index| {
            let Some(bytes) = items.get(index) else { return false };
            match Kind::of(category, index) {
                Kind::Text => items.text(index).len() < bytes.len(),
                Kind::WideText => as_words(bytes).iter().rev().any(|&code| code == 0),
                Kind::Word => !as_words(bytes).is_empty(),
                Kind::Byte => !bytes.is_empty(),
                Kind::Table => true,
            }
        };
        (0..offsets.len()).all(is_sound).then_some(items)
    }

    #[inline]
    pub fn category(&self) -> Category {
        self.category
    }

    /// A month's name within a date stands in for its name alone, which glibc 2.27 added in four forms.
    fn stand_in(&self, index: usize) -> Option<usize> {
        let added = index.checked_sub(0x6f).filter(|_| self.category == Category::TIME)?;
        Some(usize::from(*[0x1a_u8, 0x4e, 0x0e, 0x42].get(added / 12)?) + added % 12)
    }

    #[inline]
    fn get(&self, index: usize) -> Option<&'a [u8]> {
        let index = if index < self.offsets.len() { index } else { self.stand_in(index)? };
        let (start, later) = self.offsets.get(index..)?.split_first()?;
        self.file.get(*start as usize..later.first().map_or(self.file.len(), |&end| end as usize))
    }

    /// All of an item, with any padding up to the next.
    #[inline(never)]
    pub fn bytes(&self, index: usize) -> &'a [u8] {
        self.get(index).unwrap_or_default()
    }

    /// An item as 32-bit words. It has none if it isn't aligned.
    #[inline(never)]
    pub fn words(&self, index: usize) -> &'a [u32] {
        as_words(self.bytes(index))
    }

    #[inline(never)]
    pub fn word(&self, index: usize) -> u32 {
        self.words(index).first().copied().unwrap_or(0)
    }

    #[inline(never)]
    pub fn byte(&self, index: usize) -> u8 {
        self.bytes(index).first().copied().unwrap_or(0)
    }

    /// An item's first string, without its terminator.
    #[inline(never)]
    pub fn text(&self, index: usize) -> &'a [u8] {
        take_until(&mut self.bytes(index), 0)
    }

    /// The name of the encoding that the category's strings are in.
    pub fn codeset(&self) -> &'a [u8] {
        self.text(CODESET_ITEMS[self.category.slot()].into())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    #[repr(align(4))]
    struct Aligned([u8; 54]);

    /// A German `LC_NUMERIC`.
    fn numeric_file() -> Aligned {
        let header = [0x2003_1114_u32, 6, 32, 34, 36, 40, 44, 48].map(u32::to_ne_bytes);
        Aligned([header.as_flattened(), b",\0.\0\x03\x03\0\0,\0\0\0.\0\0\0UTF-8\0"].concat().try_into().unwrap())
    }

    #[test]
    fn reads_a_sound_file_only_as_its_own_category() {
        let file = numeric_file();
        let items = Items::parse(Category::NUMERIC, &file.0).unwrap();
        assert_eq!((items.text(2), items.word(3), items.codeset()), (&b"\x03\x03"[..], 0x2c, &b"UTF-8"[..]));
        assert!(items.bytes(6).is_empty() && Items::parse(Category::MESSAGES, &file.0).is_none());
        assert!((0..file.0.len()).all(|length| Items::parse(Category::NUMERIC, &file.0[..length]).is_none()));
    }

    proptest! {
        #[test]
        fn a_damaged_file_is_refused_or_has_whole_items(changes in prop::collection::vec((0..54usize, 0..60u8), 1..4)) {
            let mut file = numeric_file();
            changes.into_iter().for_each(|(place, byte)| file.0[place] = byte);
            if let Some(items) = Items::parse(Category::NUMERIC, &file.0) {
                prop_assert!([0, 1, 2, 5].iter().all(|&index| items.bytes(index).contains(&0)));
                prop_assert!(!items.words(3).is_empty() && !items.words(4).is_empty());
            }
        }
    }
}
