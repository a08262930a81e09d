//! The packed character sets. Each direction of one is unpacked when it is first opened, and then stays.
//!
//! A set maps sequences, as numbers with the first byte highest, to characters. Two characters share a number, with
//! the first in the upper half. One stream gives that map. Encoding is by the lowest sequence, but for what a second
//! stream says: for a character, its sequence plus one, or zero.
//!
//! A stream goes up through the keys. Each operation is a number, with a count above the two bits of its kind.

#![forbid(unsafe_code)]

use super::lookup::Lookup;
use crate::heap::{HeapVec, Lasting};
use crate::kernel::Result;

/// A record for each set and one more: a shape, a base, and where the two streams start. Then the streams.
static PACKED: &[u8] = include_bytes!("tables/sets.packed");
const RECORD_SIZE: usize = 10;
const NO_BASE: u8 = 0xff;

/// What a sequence decodes to if it is the start of others.
pub const PREFIX: u32 = 0x11_0000;

/// Leaves keys out.
const SKIP: u32 = 0;
/// Each value follows, as its difference from the one before.
const LITERALS: u32 = 1;
/// Each value is one more than the one before.
const ASCENDING: u32 = 2;
/// The values are the base's, in the order of its keys. Where they start follows, counted from where the last ended.
const COPY: u32 = 3;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Direction {
    Decode,
    Encode,
}

struct Stream(&'static [u8]);

impl Stream {
    fn number(&mut self) -> u32 {
        let (length, bias) = match self.0.first() {
            None | Some(0..0x40) => (1, 0),
            Some(0x40..0xf0) => (2, 0x4000),
            Some(0xf0..0xff) => (3, 0xf0_0000),
            Some(0xff) => (5, 0),
        };
        let bytes = self.0.split_off(..length).unwrap_or_default();
        bytes.iter().fold(0u32, |number, &byte| number << 8 | u32::from(byte)).wrapping_sub(bias)
    }

    /// Adds a number whose lowest bit is its sign.
    fn add_to(&mut self, old: u32) -> u32 {
        let number = self.number();
        old.wrapping_add((number >> 1) ^ (number & 1).wrapping_neg())
    }

    fn entries(mut self, base: &[(u32, u32)]) -> Result<HeapVec<(u32, u32)>> {
        let mut entries = HeapVec::new();
        let (mut key, mut value, mut copied) = (0, 0, 0);
        while !self.0.is_empty() {
            let operation = self.number();
            let (kind, count) = (operation % 4, operation / 4);
            if kind == COPY {
                copied = self.add_to(copied);
            }
            for offset in 0..if kind == SKIP { 0 } else { count } {
                value = match kind {
                    LITERALS => self.add_to(value),
                    ASCENDING => value + 1,
                    _ => base.get((copied + offset) as usize).map_or(0, |entry| entry.1),
                };
                entries.push((key + offset, value))?;
            }
            key += count;
            copied += if kind == COPY { count } else { 0 };
        }
        Ok(entries)
    }
}

/// A set, by its line in `tools/iconv_tables/sets.txt`.
#[derive(Clone, Copy)]
pub struct Packed(pub u8);

impl Packed {
    fn record(index: usize) -> (u8, u8, [usize; 2]) {
        let [shape, base, starts @ ..] = PACKED.as_chunks::<RECORD_SIZE>().0[index];
        (shape, base, [0, 1].map(|stream| u32::from_le_bytes(starts.as_chunks().0[stream]) as usize))
    }

    pub fn shape(self) -> u8 {
        Self::record(self.0.into()).0
    }

    fn decoding(self) -> Result<HeapVec<(u32, u32)>> {
        let (_, base, [start, end]) = Self::record(self.0.into());
        let base = if base == NO_BASE { HeapVec::new() } else { Self(base).decoding()? };
        Stream(&PACKED[start..end]).entries(&base)
    }

    fn unpack(self, direction: Direction) -> Result<Lookup> {
        let mut lookup = Lookup::default();
        for &(sequence, text) in self.decoding()?.iter().rev() {
            match direction {
                Direction::Decode => lookup.set(sequence, Some(text))?,
                Direction::Encode if text != PREFIX => lookup.set(text, Some(sequence))?,
                Direction::Encode => {}
            }
        }
        if direction == Direction::Encode {
            let index = usize::from(self.0);
            for &(text, sequence) in
                &*Stream(&PACKED[Self::record(index).2[1]..Self::record(index + 1).2[0]]).entries(&[])?
            {
                lookup.set(text, sequence.checked_sub(1))?;
            }
        }
        Ok(lookup)
    }

    pub fn lookup(self, direction: Direction) -> Result<&'static Lookup> {
        static UNPACKED: [[Lasting<Lookup>; 2]; 256] = [const { [const { Lasting::new() }; _] }; _];
        UNPACKED[usize::from(self.0)][direction as usize].get_or_make(|| self.unpack(direction))
    }
}
