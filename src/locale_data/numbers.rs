//! How a locale writes numbers: its decimal mark and its groups of digits.

#![forbid(unsafe_code)]

use super::{Items, LocaleData};
use core::sync::atomic::Ordering::Relaxed;

/// One character in both kinds of text.
#[derive(Clone, Copy, PartialEq)]
pub struct Symbol<'a> {
    pub bytes: &'a [u8],
    pub code: u32,
}

impl<'a> Symbol<'a> {
    pub const POINT: Self = Self { bytes: b".", code: b'.' as u32 };
    pub const NONE: Self = Self { bytes: b"", code: 0 };

    #[inline(never)]
    pub fn read(items: &Items<'a>, text_item: usize, code_item: usize) -> Self {
        Self { bytes: items.text(text_item), code: items.word(code_item) }
    }

    /// The wide character, or the bytes with the first one lowest. It is zero if there are none, or too many.
    #[inline(never)]
    pub fn packed(self, is_wide: bool) -> u32 {
        match self.bytes.len() {
            1..=4 if is_wide => self.code,
            1..=4 => self.bytes.iter().rfold(0, |packed, &byte| packed << 8 | u32::from(byte)),
            _ => 0,
        }
    }
}

/// The sizes of the groups, from the point leftwards. The last repeats, and a size from 127 up ends the grouping.
#[derive(Clone, Copy, Default)]
pub struct Grouping<'a>(&'a [u8]);

impl Grouping<'_> {
    /// How many separators a number of `digits` digits has, and how many digits precede the first.
    #[inline(never)]
    pub fn split(self, mut digits: usize) -> (usize, usize) {
        let mut separators = 0;
        loop {
            match self.size(separators) {
                size @ 1..127 if digits > size => (separators, digits) = (separators + 1, digits - size),
                _ => return (separators, digits),
            }
        }
    }

    /// The size of the group that has `index` others between it and the point.
    #[inline]
    pub fn size(self, index: usize) -> usize {
        self.0.get(index).or(self.0.last()).map_or(0, |&size| size.into())
    }
}

#[derive(Clone, Copy)]
pub struct Punctuation<'a> {
    pub point: Symbol<'a>,
    pub separator: Symbol<'a>,
    pub grouping: Grouping<'a>,
}

impl<'a> Punctuation<'a> {
    /// The three items from `first`, and the two wide characters from `first_wide`.
    #[inline(never)]
    fn read(items: &Items<'a>, first: usize, first_wide: usize) -> Self {
        let separator = Symbol::read(items, first + 1, first_wide + 1);
        let grouping = Grouping(items.text(first + 2));
        Self { point: Symbol::read(items, first, first_wide), separator, grouping }
    }

    /// That of a locale's `LC_NUMERIC`.
    #[inline(never)]
    pub fn of_numbers(data: Option<&'a LocaleData>) -> Self {
        let plain = Self { point: Symbol::POINT, separator: Symbol::NONE, grouping: Grouping::default() };
        data.map_or(plain, |data| Self::read(&data.items, 0, 3))
    }

    /// That of a locale's `LC_MONETARY`.
    pub fn of_money(items: &Items<'a>) -> Self {
        Self::read(items, 2, 0x2b)
    }
}

/// Readies a new `LC_NUMERIC` for [`packed_point`], and says whether it has a decimal mark.
pub fn note_point(data: &LocaleData) -> bool {
    let point = Punctuation::of_numbers(Some(data)).point;
    let (narrow, wide) = (point.packed(false) as usize, point.packed(true) as usize);
    data.derived.store(core::ptr::without_provenance_mut(wide << 32 | narrow), Relaxed);
    narrow != 0 && wide != 0
}

/// The decimal mark of an `LC_NUMERIC`, as [`Symbol::packed`] gives it. This links no parser.
#[inline(always)]
pub fn packed_point(data: Option<&LocaleData>, is_wide: bool) -> u32 {
    data.map_or(b'.'.into(), |data| (data.derived.load(Relaxed).addr() >> if is_wide { 32 } else { 0 }) as u32)
}
