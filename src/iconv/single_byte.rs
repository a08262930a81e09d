//! The character sets of one byte, which all extend ASCII.

#![forbid(unsafe_code)]

use super::encoding::{Encoding, Step, Written, put, put_sequence};
use super::names::position_among;
use super::sparse_map::SparseMap;
use crate::ffi::OutBuffer;

/// A line of names for each set.
static NAMES: &[u8] = include_bytes!("tables/single_byte.names");
/// For each set, the characters of the bytes from 0x80, or zeros.
static UPPER_HALVES: &[u8] = include_bytes!("tables/single_byte.decode");
/// For each set the offset of its map, and then the maps.
static REVERSE_MAPS: &[u8] = include_bytes!("tables/single_byte.encode");

/// The decoding side of a set, which links no other table.
#[derive(Clone, Copy)]
pub struct UpperHalf(&'static [[u8; 2]; 128]);

impl UpperHalf {
    pub fn named(name: &[u8]) -> Option<Self> {
        UPPER_HALVES.as_chunks().0.as_chunks().0.get(position_among(NAMES, name)?).map(Self)
    }

    /// The character of `byte`.
    #[inline]
    pub fn decode(self, byte: u8) -> Option<u32> {
        let upper = u16::from_le_bytes(self.0[usize::from(byte & 0x7f)]);
        let code = if byte < 0x80 { byte.into() } else { upper };
        (code != 0 || byte == 0).then_some(code.into())
    }
}

#[derive(Clone, Copy)]
pub struct SingleByte {
    upper_half: UpperHalf,
    reverse: SparseMap,
}

impl SingleByte {
    pub fn named(name: &[u8]) -> Option<Self> {
        let offset = u16::from_le_bytes(*REVERSE_MAPS.as_chunks().0.get(position_among(NAMES, name)?)?);
        Some(Self { upper_half: UpperHalf::named(name)?, reverse: SparseMap(REVERSE_MAPS.get(offset.into()..)?) })
    }
}

impl Encoding for SingleByte {
    #[inline]
    fn decode(&mut self, lead: u8, _: &[u8]) -> Step {
        Step::found(self.upper_half.decode(lead), 1)
    }

    #[inline]
    fn encode(&mut self, code: u32, output: &mut OutBuffer) -> Written {
        if code < 0x80 { put(output, &[code as u8]) } else { put_sequence(output, self.reverse.get(code)) }
    }
}
