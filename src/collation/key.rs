//! Sort keys, unit for unit as glibc makes them: each level's weights, with a 1 between levels.

#![forbid(unsafe_code)]

use super::elements::Unit;
use super::row::Row;
use super::tables::{Element, Order, Weights};
use crate::ffi::{CCursor, OutBuffer};
use core::marker::PhantomData;

/// Most weights are copied in one piece of this size, whatever their length.
const PIECE: usize = 16;
const STAGE: usize = 192;
/// The last place on the stage with room for a number and a piece.
const LAST_PLACE: usize = STAGE - 8 - PIECE;

/// Writes what fits, and counts everything. The surplus of a piece never leaves the stage.
struct Key<'a, 'b, T> {
    unit: PhantomData<T>,
    weights: &'a Weights<'a>,
    output: OutBuffer<'b>,
    /// How many bytes have left the stage, and how many are on it.
    sent: usize,
    staged: usize,
    stage: [u8; STAGE],
    counts_positions: bool,
    /// The number of elements since the latest weight.
    distance: u32,
}

impl<T: Unit> Key<'_, '_, T> {
    #[inline(never)]
    fn send(&mut self, bytes: Option<&[u8]>) {
        let bytes = bytes.or_else(|| self.stage.get(..core::mem::take(&mut self.staged))).unwrap_or_default();
        self.output.extend_truncated(bytes);
        self.sent += bytes.len();
    }

    /// Adds a number as one unit, or else in the manner of UTF-8, which keeps the order.
    #[inline(never)]
    fn add_number(&mut self, number: u32) {
        if self.staged > LAST_PLACE {
            self.send(None);
        }
        let Some(space) = self.stage.get_mut(self.staged..).and_then(<[u8]>::first_chunk_mut::<8>) else { return };
        if number < 0x80 || size_of::<T>() != 1 {
            *space = u64::from(number).to_le_bytes();
            self.staged += size_of::<T>();
            return;
        }
        let later = (number.ilog2() - 1) / 5;
        let bytes = (0..later).fold(0, |bytes, index| bytes << 8 | u64::from(0x80 | number >> (6 * index) & 0x3f));
        *space = (bytes << 8 | u64::from((0xff80 >> later | number >> (6 * later)) as u8)).to_le_bytes();
        self.staged += later as usize + 1;
    }

    #[inline(never)]
    fn add_carefully(&mut self, element: &mut Element) {
        let weights = self.weights.of(*element);
        self.weights.pass_level(core::slice::from_mut(element));
        self.distance = self.distance.saturating_add(1);
        if !weights.is_empty() {
            let distance = core::mem::take(&mut self.distance);
            if self.counts_positions {
                self.add_number(distance);
            }
            self.send(None);
            self.send(Some(weights));
        }
    }

    /// Adds an element if it is usual and fits.
    #[inline(always)]
    fn add_quickly(&mut self, weights: Weights, staged: &mut usize, element: &mut Element) -> Option<()> {
        let unit_size = size_of::<T>();
        let source = weights.bytes.get(element.offset()..element.offset() + 8 + PIECE)?;
        let length = usize::from(source[0]) * unit_size;
        let mut space = match *staged {
            at @ ..=LAST_PLACE if length <= PIECE => &mut self.stage[at..at + 8 + PIECE],
            _ => return None,
        };
        if self.counts_positions {
            if length == 0 || self.distance >= 0x7f {
                return None;
            }
            space[..4].copy_from_slice(&(core::mem::take(&mut self.distance) + 1).to_le_bytes());
            (space, *staged) = (&mut space[unit_size..], *staged + unit_size);
        }
        space[..PIECE].copy_from_slice(&source[unit_size..][..PIECE]);
        *staged += length;
        element.0 = element.0.wrapping_add((unit_size + length) as u32);
        Some(())
    }

    /// Adds the elements' weights, and moves the elements on to the next level.
    #[inline(never)]
    fn add(&mut self, elements: &mut [Element]) {
        let (weights, mut staged) = (*self.weights, self.staged);
        for element in elements {
            if self.add_quickly(weights, &mut staged, element).is_none() {
                self.staged = staged;
                self.add_carefully(element);
                staged = self.staged;
            }
        }
        self.staged = staged;
    }

    /// Adds the backward elements that start at `start`, and gives their end.
    #[inline(never)]
    fn add_run(&mut self, row: &mut Row<T>, start: usize) -> usize {
        let end = row.end_of_run(start);
        (start..end).rev().for_each(|index| self.add(row.from(index).get_mut(..1).unwrap_or_default()));
        end
    }

    /// Leaves the row at the next level: a short one keeps its only block, and a long one loads its first again.
    fn add_level(&mut self, row: &mut Row<T>) {
        let (backward, mut index) = (row.order.backward_at(row.level), 0);
        loop {
            let ahead = row.from(index);
            let forward = || ahead.iter().take_while(|&&element| !backward.holds(element)).count();
            let count = if backward.is_empty() { ahead.len() } else { forward() };
            self.add(ahead.get_mut(..count).unwrap_or_default());
            index += count;
            if row.ends_before(index) {
                break;
            }
            index = self.add_run(row, index);
        }
        row.level += 1;
    }
}

impl Order<'_> {
    /// Writes as much of the key and a terminator as fits, and gives the key's length in units.
    #[inline(always)]
    pub fn write_key<T: Unit>(&self, text: CCursor<T>, output: OutBuffer) -> usize {
        let row = &mut Row::new(self, text);
        let (weights, levels) = (row.weights, if text.peek() == T::default() { 0 } else { self.levels });
        let key = &mut Key {
            unit: PhantomData,
            weights,
            output,
            sent: 0,
            staged: 0,
            stage: [0; _],
            counts_positions: false,
            distance: 0,
        };
        let mut level_start = 0;
        for level in 0..levels {
            if level != 0 {
                key.add_number(1);
            }
            (key.counts_positions, key.distance, level_start) =
                (self.counts_positions(level), 0, key.sent + key.staged);
            key.add_level(row);
        }
        // A last level without weights needs no separator, unless that is all the key has.
        if level_start == key.sent + key.staged && level_start > size_of::<T>() {
            key.staged = key.staged.saturating_sub(size_of::<T>());
        }
        key.add_number(0);
        key.send(None);
        key.sent / size_of::<T>() - 1
    }
}
