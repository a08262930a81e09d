//! The tables of an `LC_COLLATE` file. They are checked as they are read: a damaged one gives a wrong order, no worse.
//!
//! A string is a row of elements, each one character or a contraction such as Czech's `ch`. An element has a row of
//! weights at each level, which is empty if the level ignores it. Bytes and wide characters have tables of their own.

#![forbid(unsafe_code)]

use crate::locale_data::Items;
use core::sync::atomic::{AtomicU32, AtomicU64, AtomicUsize, Ordering::Relaxed};

const BACKWARD: u8 = 2;
const POSITION: u8 = 4;
const MOST_LEVELS: usize = 16;
/// The offset of an element has 24 bits.
const MOST_WEIGHT_BYTES: usize = 1 << 24;

/// The number of its rule set in the top byte, and below that where its weights start.
#[derive(Clone, Copy, PartialEq)]
pub struct Element(pub u32);

impl Element {
    #[inline]
    pub fn rule_set(self) -> usize {
        (self.0 >> 24) as usize
    }

    #[inline]
    pub fn offset(self) -> usize {
        (self.0 & 0xff_ffff) as usize
    }
}

#[derive(Clone, Copy)]
pub struct RuleSets(u64);

impl RuleSets {
    #[inline]
    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    #[inline]
    pub fn holds(self, element: Element) -> bool {
        self.0 >> (element.rule_set() % 64) & 1 != 0
    }
}

/// For each element, and each level in turn, a count and that many weights. They are bytes or little-endian words.
#[derive(Clone, Copy)]
pub struct Weights<'a> {
    pub bytes: &'a [u8],
    pub unit_size: usize,
}

/// The offset of an element that is passed here counts bytes.
impl<'a> Weights<'a> {
    /// The weights that an element's offset leads to.
    #[inline]
    pub fn of(&self, element: Element) -> &'a [u8] {
        let Some(rest @ [count, ..]) = self.bytes.get(element.offset()..) else { return &[] };
        rest.get(self.unit_size..(usize::from(*count) + 1) * self.unit_size).unwrap_or_default()
    }

    /// Makes the offsets lead to the next level.
    #[inline(never)]
    pub fn pass_level(&self, elements: &mut [Element]) {
        for element in elements {
            let Some(&count) = self.bytes.get(element.offset()) else { return };
            element.0 = element.0.wrapping_add((u32::from(count) + 1) * self.unit_size as u32);
        }
    }

    /// Takes the first of some weights.
    #[inline]
    pub fn take_one(&self, weights: &mut &[u8]) -> u32 {
        let first = match (self.unit_size, *weights) {
            (1, &[byte, ..]) => byte.into(),
            (_, bytes) => bytes.first_chunk().map_or(0, |&word| u32::from_le_bytes(word)),
        };
        *weights = weights.get(self.unit_size..).unwrap_or_default();
        first
    }
}

/// What bytes and wide characters each have.
pub struct Tables<'a, T> {
    pub weights: Weights<'a>,
    /// For each unit that starts longer elements, a list of them, longest first.
    pub lists: &'a [T],
    /// The elements of the ranges in those lists.
    pub ranges: &'a [u32],
}

impl<'a, T> Tables<'a, T> {
    fn new(bytes: &'a [u8], lists: &'a [T], ranges: &'a [u32]) -> Self {
        Self { weights: Weights { bytes, unit_size: size_of::<T>() }, lists, ranges }
    }
}

pub struct Order<'a> {
    pub levels: usize,
    /// The directions of each rule set at each level.
    rules: &'a [u8],
    /// The rule sets that read each level backwards.
    backward: [RuleSets; MOST_LEVELS],
    /// For each first byte an element, or if negative the place of a list.
    pub first_bytes: &'a [u32; 256],
    /// The same for wide characters, as a [`sparse_get`] table.
    pub first_wide: &'a [u32],
    pub narrow: Tables<'a, u8>,
    pub wide: Tables<'a, u32>,
    /// A bit for each byte that is known to occur only at the start of an element.
    pub starters: [AtomicU64; 4],
    /// For each such byte, its first weight if that can settle a comparison, and else zero.
    pub first_weights: [AtomicU32; 256],
    /// The place of each wide character in the locale's source, as a [`sparse_get`] table.
    pub places: &'a [u32],
    /// A hash table of the contractions: a hash, which is zero in an empty slot, and an offset into `symbol_records`.
    pub symbol_slots: &'a [[u32; 2]],
    pub symbol_records: &'a [u8],
    /// Sets this order apart from every other of the process.
    pub serial: usize,
}

impl<'a> Order<'a> {
    /// Whether the file has no rules, so that strings compare by their codes.
    pub fn is_absent(items: Items) -> bool {
        items.word(0) == 0
    }

    /// Reads no more than the file's first page, so that choosing a locale stays quick.
    pub fn new(items: Items<'a>) -> Option<Self> {
        static LATEST_SERIAL: AtomicUsize = AtomicUsize::new(0);
        let (levels, rules) = (items.word(0) as usize, items.bytes(1));
        if !(1..=rules.len().min(MOST_LEVELS)).contains(&levels) || items.bytes(10).len() >= MOST_WEIGHT_BYTES {
            return None;
        }
        let mut backward = [RuleSets(0); _];
        for (index, _) in rules.iter().enumerate().filter(|(_, rule)| *rule & BACKWARD != 0) {
            backward[index % levels % MOST_LEVELS].0 |= 1u64.checked_shl((index / levels) as u32)?;
        }
        Some(Self {
            levels,
            rules,
            backward,
            first_bytes: items.words(2).first_chunk()?,
            first_wide: items.words(9),
            narrow: Tables::new(items.bytes(3), items.bytes(4), items.words(5)),
            wide: Tables::new(items.bytes(10), items.words(11), items.words(12)),
            starters: Default::default(),
            first_weights: [const { AtomicU32::new(0) }; _],
            places: items.words(17),
            symbol_slots: items.words(14).as_chunks().0,
            symbol_records: items.bytes(15),
            serial: LATEST_SERIAL.fetch_add(1, Relaxed) + 1,
        })
    }

    #[inline]
    pub fn backward_at(&self, level: usize) -> RuleSets {
        self.backward[level % MOST_LEVELS]
    }

    /// Whether the first level reads every string forwards, and counts no positions.
    #[inline]
    pub fn starts_plainly(&self) -> bool {
        self.backward_at(0).is_empty() && !self.counts_positions(0)
    }

    /// Whether it matters at `level` how many ignored elements precede a weight. All rule sets agree on that.
    #[inline]
    pub fn counts_positions(&self, level: usize) -> bool {
        self.rules.get(level).is_some_and(|rule| rule & POSITION != 0)
    }
}

/// Looks `code` up in a table of three tiers, whose links are offsets in bytes, or zero.
#[inline]
pub fn sparse_get(table: &[u32], code: u32) -> Option<u32> {
    let &[top_shift, top_count, middle_shift, middle_mask, bottom_mask, ref top @ ..] = table else { return None };
    let follow = |link: u32, index: u32| table.get(link as usize / 4 + index as usize).copied().filter(|_| link != 0);
    let index = code.wrapping_shr(top_shift);
    let link = *top.get(index as usize).filter(|_| index < top_count)?;
    follow(follow(link, code.wrapping_shr(middle_shift) & middle_mask)?, code & bottom_mask)
}
