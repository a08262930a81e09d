//! The sets that a packed table and one of a few ways of framing describe: all of one byte, and the rarer longer ones.

#![forbid(unsafe_code)]

use super::encoding::{Encoding, Refusal, Step, Written, put};
use super::lookup::Lookup;
use super::unpack::{Direction, PREFIX, Packed};
use crate::ffi::OutBuffer;
use crate::kernel::Result;

pub const SHIFT_OUT: u8 = 0x0e;
pub const SHIFT_IN: u8 = 0x0f;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Shape {
    /// One byte, or two.
    Plain,
    /// One byte, which makes one character with any marks after it, if Unicode has that.
    Composing,
    /// Also 0x8f and two bytes, as the number 1 above them.
    EucJp,
    /// Also 0x8e, a plane and two bytes, as the plane's number above them.
    EucTw,
    /// One byte, and two after a shift out.
    Shifted,
}

/// Gives the two characters that some sequences stand for in two steps, of which the first takes no input.
#[derive(Clone, Copy, Default)]
pub struct PairReader {
    gave_first: bool,
}

impl PairReader {
    #[inline]
    pub fn step(&mut self, text: Option<u32>, length: usize) -> Step {
        let Some(pair @ PREFIX..) = text else { return Step::found(text, length) };
        self.gave_first = !self.gave_first;
        if self.gave_first { Step::Char(pair >> 16, 0) } else { Step::Char(pair & 0xffff, length) }
    }
}

/// The sequence for `first` and `second` together.
pub fn pair_sequence(lookup: &Lookup, first: u32, second: u32) -> Option<u32> {
    lookup.get(first << 16 | u32::from(u16::try_from(second).ok()?))
}

#[derive(Clone, Copy)]
pub struct Mapped {
    lookup: &'static Lookup,
    shape: Shape,
    is_shifted: bool,
    pairs: PairReader,
    /// A character that isn't written yet, because it may share a sequence with the next.
    held: Option<u32>,
}

impl Mapped {
    pub fn new(set: Packed, direction: Direction) -> Result<Self> {
        let shape =
            [Shape::Plain, Shape::Composing, Shape::EucJp, Shape::EucTw, Shape::Shifted][usize::from(set.shape())];
        Ok(Self { lookup: set.lookup(direction)?, shape, is_shifted: false, pairs: PairReader::default(), held: None })
    }

    /// Only marks that are at hand are joined to the letter, so that the last letter needs no flush.
    fn decode_with_marks(&self, input: &[u8]) -> Step {
        let (mut sequence, mut step) = (0, Step::invalid(1));
        for (length, &byte) in (1..=3).zip(input) {
            sequence = sequence << 8 | u32::from(byte);
            match self.lookup.get(sequence) {
                Some(code) if length == 1 || sequence > 0xff => step = Step::Char(code, length),
                _ => break,
            }
        }
        step
    }

    fn decode_longer(&mut self, input: &[u8]) -> Step {
        let &[lead, trail, ref rest @ ..] = input else { return Step::INCOMPLETE };
        let (plane, row, cell, length) = match (self.lookup.get(u16::from_be_bytes([lead, trail]).into()), rest) {
            (Some(PREFIX), &[cell, ..]) if self.shape == Shape::EucJp => (1, trail, cell, 3),
            // The first plane is stored as its two-byte form.
            (Some(PREFIX), &[row @ 0xa1..=0xfe, cell, ..]) if trail == 0xa1 => (0, row, cell, 4),
            (Some(PREFIX), &[row @ 0xa1..=0xfe, cell, ..]) => (trail - 0xa0, row, cell, 4),
            (Some(PREFIX), [_, _, ..]) => return Step::invalid(2),
            (Some(PREFIX), _) => return Step::INCOMPLETE,
            _ => (0, lead, trail, 2),
        };
        let text = self.lookup.get(u32::from_be_bytes([0, plane, row, cell]));
        // An ASCII byte that makes no character with the others is left to be read again.
        self.pairs.step(text, length - usize::from(text.is_none() && cell < 0x80))
    }

    fn decode_shifted(&mut self, input: &[u8]) -> Step {
        match *input {
            [shift @ (SHIFT_OUT | SHIFT_IN), ..] => {
                self.is_shifted = shift == SHIFT_OUT;
                Step::Shift(1)
            }
            [byte, ..] if !self.is_shifted => Step::found(self.lookup.get(byte.into()), 1),
            [0, _, ..] => Step::invalid(2),
            [row, cell, ..] => self.pairs.step(self.lookup.get(u16::from_be_bytes([row, cell]).into()), 2),
            _ => Step::INCOMPLETE,
        }
    }

    fn shift(&mut self, is_shifted: bool, output: &mut OutBuffer) -> Written {
        if self.is_shifted != is_shifted {
            put(output, &[if is_shifted { SHIFT_OUT } else { SHIFT_IN }])?;
            self.is_shifted = is_shifted;
        }
        Ok(())
    }

    #[inline]
    fn write(&mut self, sequence: Option<u32>, output: &mut OutBuffer) -> Written {
        let sequence = sequence.ok_or(Refusal::Unmappable)?;
        if self.shape == Shape::Shifted {
            self.shift(sequence > 0xff, output)?;
        }
        match sequence.to_be_bytes() {
            [_, 0, 0, byte] => put(output, &[byte]),
            [_, 0, row, cell] => put(output, &[row, cell]),
            [_, _, row, cell] if self.shape == Shape::EucJp => put(output, &[0x8f, row, cell]),
            [_, plane, row, cell] if self.shape == Shape::EucTw => put(output, &[0x8e, 0xa0 + plane, row, cell]),
            [_, bytes @ ..] => put(output, &bytes),
        }
    }

    fn release(&mut self, sequence: Option<u32>, output: &mut OutBuffer) -> Written {
        self.write(sequence, output).map(|()| self.held = None)
    }
}

/// Converts a unit at a time for as long as `convert` can and there is room. Returns how many that were.
#[inline(always)]
fn convert_singly<A: Copy, B: Copy + Default>(
    input: &[A],
    output: &mut OutBuffer<B>,
    convert: impl Fn(A) -> Option<B>,
) -> usize {
    let mut batch = [B::default(); 256];
    let pairs = input.iter().zip(&mut batch).take(output.room());
    let count = pairs.map_while(|(&unit, slot)| convert(unit).map(|converted| *slot = converted)).count();
    output.extend_truncated(&batch[..count]);
    count
}

impl Encoding for Mapped {
    #[inline]
    fn decode(&mut self, lead: u8, input: &[u8]) -> Step {
        match (self.shape, self.lookup.get(lead.into())) {
            (Shape::Composing, _) => self.decode_with_marks(input),
            (Shape::Shifted, _) => self.decode_shifted(input),
            (_, Some(PREFIX)) => self.decode_longer(input),
            (_, code) => Step::found(code, 1),
        }
    }

    #[inline]
    fn encode(&mut self, code: u32, output: &mut OutBuffer) -> Written {
        if let Some(first) = self.held {
            match pair_sequence(self.lookup, first, code) {
                None => self.release(self.lookup.get(first), output)?,
                both => return self.release(both, output),
            }
        }
        if self.lookup.has_pair_from(code) {
            self.held = Some(code);
            return Ok(());
        }
        self.write(self.lookup.get(code), output)
    }

    fn decode_bulk(&self, input: &[u8], codes: &mut OutBuffer<u32>) -> usize {
        if matches!(self.shape, Shape::Composing | Shape::Shifted) {
            return 0;
        }
        let [low, high] = [0, 0x80].map(|key| self.lookup.page(key));
        convert_singly(input, codes, |byte| {
            Some(if byte < 0x80 { low } else { high }[usize::from(byte & 0x7f)]).filter(|&code| code < PREFIX)
        })
    }

    fn encode_bulk(&self, codes: &[u32], output: &mut OutBuffer) -> usize {
        if self.shape == Shape::Shifted || self.lookup.has_pairs() {
            return 0;
        }
        convert_singly(codes, output, |code| u8::try_from(self.lookup.get(code)?).ok())
    }

    fn finish(&mut self, output: &mut OutBuffer) -> Written {
        self.held.map_or(Ok(()), |code| self.release(self.lookup.get(code), output))?;
        self.shift(false, output)
    }
}
