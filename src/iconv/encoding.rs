//! What every encoding offers.

#![forbid(unsafe_code)]

use crate::ffi::OutBuffer;

/// Language tags are invisible, and are dropped where they can't be written.
pub const TAGS: core::ops::Range<u32> = 0xe_0000..0xe_0080;

/// What the start of the input holds.
pub enum Step {
    /// A character, and its length.
    Char(u32, usize),
    /// This many bytes that only change the state.
    Shift(usize),
    Fault(Fault),
}

impl Step {
    pub const INCOMPLETE: Self = Self::Fault(Fault::Incomplete);

    pub const fn invalid(length: usize) -> Self {
        Self::Fault(Fault::Invalid(length))
    }

    /// The character that a table gave for `length` bytes, or else that they are invalid.
    #[inline]
    pub fn found(code: Option<impl Into<u32>>, length: usize) -> Self {
        code.map_or(Self::invalid(length), |code| Self::Char(code.into(), length))
    }
}

/// Why input can't be decoded.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Fault {
    Incomplete,
    /// With the number of bytes that `//IGNORE` skips.
    Invalid(usize),
}

/// Why a character wasn't written.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Refusal {
    NoRoom,
    Unmappable,
}

pub type Written = Result<(), Refusal>;

/// Writes all of `bytes` or none.
#[inline(always)]
pub fn put(output: &mut OutBuffer, bytes: &[u8]) -> Written {
    output.extend(bytes).map_err(|_| Refusal::NoRoom)
}

/// Writes the one or two bytes that a table gave, the higher first.
#[inline(always)]
pub fn put_sequence(output: &mut OutBuffer, sequence: Option<u16>) -> Written {
    match sequence.ok_or(Refusal::Unmappable)?.to_be_bytes() {
        [0, byte] => put(output, &[byte]),
        bytes => put(output, &bytes),
    }
}

/// An encoding and its state, in one direction. The characters are always Unicode scalar values.
pub trait Encoding: Copy {
    /// Reads from `input`, whose first byte is `lead`.
    fn decode(&mut self, lead: u8, input: &[u8]) -> Step;

    /// Writes `code`. Even when that fails, a whole shift sequence may have been written.
    fn encode(&mut self, code: u32, output: &mut OutBuffer) -> Written;

    /// Writes what returns the output to the initial state. A failure may have written part of it.
    fn finish(&mut self, _output: &mut OutBuffer) -> Written {
        Ok(())
    }

    /// Decodes a start of `input` faster than [`Self::decode`] would, and returns its length.
    fn decode_bulk(&self, _input: &[u8], _codes: &mut OutBuffer<u32>) -> usize {
        0
    }

    /// Encodes a start of `codes` faster than [`Self::encode`] would, and returns its length.
    fn encode_bulk(&self, _codes: &[u32], _output: &mut OutBuffer) -> usize {
        0
    }

    /// Decodes until `codes` is full, the input ends or there is a fault. Returns how many bytes that took.
    #[inline(never)]
    fn decode_run(&mut self, input: &[u8], codes: &mut OutBuffer<u32>) -> (usize, Option<Fault>) {
        let mut used = self.decode_bulk(input, codes);
        while let Some(rest @ &[lead, ..]) = input.get(used..)
            && codes.room() != 0
        {
            used += match self.decode(lead, rest) {
                Step::Char(code, length) => codes.push(code).map_or(0, |()| length),
                Step::Shift(length) => length,
                Step::Fault(fault) => return (used, Some(fault)),
            };
        }
        (used, None)
    }

    /// Encodes until a character is refused, and returns that one's index.
    #[inline(never)]
    fn encode_run(&mut self, codes: &[u32], output: &mut OutBuffer) -> Result<(), (usize, Refusal)> {
        (self.encode_bulk(codes, output)..codes.len())
            .try_for_each(|index| self.encode(codes[index], output).map_err(|refusal| (index, refusal)))
    }
}
