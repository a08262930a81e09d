//! The commonest sets of one byte, in a form that needs neither the heap nor any other table.

#![forbid(unsafe_code)]

use super::names::position_among;

/// A line of names for each set.
static NAMES: &[u8] = include_bytes!("tables/single_byte.names");
/// For each set, the characters of the bytes from 0x80, or zeros.
static UPPER_HALVES: &[u8] = include_bytes!("tables/single_byte.decode");

/// The decoding side of a set that extends ASCII.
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
