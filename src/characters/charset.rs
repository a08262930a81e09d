//! The encodings of locales, one character at a time.

#![forbid(unsafe_code)]

use super::Charset;
use crate::ffi::OutBuffer;
use crate::kernel::Result;
use core::ops::Deref;

/// What the C locale adds to a byte from 0x80. The results are surrogates, so they collide with no real character.
const HIGH_BYTE_BASE: u32 = 0xdf00;

/// What the start of some bytes holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Decoded {
    /// A character, and how many of the given bytes it took.
    Char(u32, usize),
    /// Nothing, or only the start of a character.
    Incomplete,
    Invalid,
}

/// The bytes of one character.
#[derive(Clone, Copy, Debug)]
pub struct Encoded {
    bytes: [u8; 4],
    length: u8,
}

impl Encoded {
    #[inline]
    const fn new(little_endian: u32, length: u8) -> Self {
        Self { bytes: little_endian.to_le_bytes(), length }
    }

    /// Appends all the bytes, or none and fails with `ERANGE`. Fixed sizes keep `memcpy` out of it.
    #[inline(always)]
    pub fn write_to(self, output: &mut OutBuffer) -> Result<()> {
        match self.length {
            1 => output.extend(&self.bytes[..1]),
            2 => output.extend(&self.bytes[..2]),
            3 => output.extend(&self.bytes[..3]),
            _ => output.extend(&self.bytes),
        }
    }
}

impl Deref for Encoded {
    type Target = [u8];

    #[inline]
    fn deref(&self) -> &[u8] {
        &self.bytes[..usize::from(self.length).min(4)]
    }
}

impl Charset {
    /// `MB_CUR_MAX`.
    #[inline]
    pub fn max_length(self) -> usize {
        if self.is_utf8() { 4 } else { 1 }
    }

    /// The name that `nl_langinfo(CODESET)` gives.
    pub fn name(self) -> &'static core::ffi::CStr {
        match self.rules() {
            Some(rules) => rules.codeset.as_c_str(),
            None if self.is_utf8() => c"UTF-8",
            None => c"ANSI_X3.4-1968",
        }
    }

    /// The first character of `bytes`.
    #[inline]
    pub fn decode(self, bytes: &[u8]) -> Decoded {
        match bytes.first() {
            Some(&byte) if byte < 0x80 => Decoded::Char(byte.into(), 1),
            _ => self.decode_slice(bytes),
        }
    }

    fn decode_slice(self, bytes: &[u8]) -> Decoded {
        self.decode_with(|index| bytes.get(index).copied())
    }

    /// The character whose bytes `byte_at` gives. It asks in order, and for none past a wrong or final one.
    #[inline(always)]
    pub fn decode_with(self, byte_at: impl Fn(usize) -> Option<u8>) -> Decoded {
        let Some(lead) = byte_at(0).map(u32::from) else { return Decoded::Incomplete };
        if lead < 0x80 {
            return Decoded::Char(lead, 1);
        }
        if !self.is_utf8() {
            return match self.rules().map_or(HIGH_BYTE_BASE + lead, |rules| rules.single_byte.decode(lead as u8)) {
                0 => Decoded::Invalid,
                code => Decoded::Char(code, 1),
            };
        }
        macro_rules! append {
            ($code:expr, $index:literal) => {
                match byte_at($index).map(|byte| u32::from(byte) ^ 0x80) {
                    Some(bits @ ..0x40) => $code << 6 | bits,
                    Some(_) => return Decoded::Invalid,
                    None => return Decoded::Incomplete,
                }
            };
        }
        // The first two bytes already show an overlong form, a surrogate or a value past U+10FFFF.
        match lead {
            0xc2..0xe0 => Decoded::Char(append!(lead - 0xc0, 1), 2),
            0xe0..0xf0 => match append!(lead - 0xe0, 1) {
                ..0x20 | 0x360..0x380 => Decoded::Invalid,
                start => Decoded::Char(append!(start, 2), 3),
            },
            0xf0..0xf5 => match append!(lead - 0xf0, 1) {
                start @ 0x10..0x110 => {
                    let start = append!(start, 2);
                    Decoded::Char(append!(start, 3), 4)
                }
                _ => Decoded::Invalid,
            },
            _ => Decoded::Invalid,
        }
    }

    /// The bytes of `code`, if it has any.
    #[inline(always)]
    pub fn encode(self, code: u32) -> Option<Encoded> {
        let six_bits = |shift: u32| code >> shift & 0x3f;
        Some(match code {
            ..0x80 => Encoded::new(code, 1),
            _ if !self.is_utf8() => match self.rules() {
                Some(rules) => Encoded::new(Some(rules.single_byte.encode(code)).filter(|&byte| byte != 0)?.into(), 1),
                None => return (code & !0x7f == HIGH_BYTE_BASE + 0x80).then(|| Encoded::new(code, 1)),
            },
            0x80..0x800 => Encoded::new(0x80c0 | code >> 6 | six_bits(0) << 8, 2),
            0x800..0xd800 | 0xe000..0x1_0000 => {
                Encoded::new(0x80_80e0 | code >> 12 | six_bits(6) << 8 | six_bits(0) << 16, 3)
            }
            0x1_0000..0x11_0000 => {
                Encoded::new(0x8080_80f0 | code >> 18 | six_bits(12) << 8 | six_bits(6) << 16 | six_bits(0) << 24, 4)
            }
            _ => return None,
        })
    }
}

/// `mbstate_t`: the first bytes of a character that isn't complete yet.
#[repr(C)]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct MbState {
    /// How many bytes are held. The `uchar.h` functions keep other values here while they owe code units.
    pub(super) __count: i32,
    /// The bytes, the first one lowest.
    pub(super) __value: u32,
}

impl MbState {
    /// The initial state.
    #[inline]
    pub const fn new() -> Self {
        Self { __count: 0, __value: 0 }
    }

    /// Whether no character is under way.
    #[inline]
    pub const fn is_initial(&self) -> bool {
        self.__count == 0
    }

    /// Takes one more byte. After a character or an error the state is initial again.
    #[inline]
    pub fn push(&mut self, charset: Charset, byte: u8) -> Decoded {
        if byte < 0x80 && self.is_initial() { Decoded::Char(byte.into(), 1) } else { self.push_other(charset, byte) }
    }

    fn push_other(&mut self, charset: Charset, byte: u8) -> Decoded {
        let Self { __count: held, __value: earlier } = core::mem::take(self);
        let Ok(held @ ..4) = usize::try_from(held) else { return Decoded::Invalid };
        let mut bytes = earlier.to_le_bytes();
        bytes[held] = byte;
        match charset.decode_slice(&bytes[..=held]) {
            Decoded::Char(code, length) if length == held + 1 => Decoded::Char(code, 1),
            Decoded::Incomplete => {
                *self = Self { __count: held as i32 + 1, __value: u32::from_le_bytes(bytes) };
                Decoded::Incomplete
            }
            _ => Decoded::Invalid,
        }
    }

    /// Takes bytes until a character is complete, or they run out and are all held.
    pub fn feed(&mut self, charset: Charset, bytes: impl IntoIterator<Item = u8>) -> Decoded {
        for (index, byte) in bytes.into_iter().enumerate() {
            match self.push(charset, byte) {
                Decoded::Char(code, _) => return Decoded::Char(code, index + 1),
                Decoded::Invalid => return Decoded::Invalid,
                Decoded::Incomplete => {}
            }
        }
        Decoded::Incomplete
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    #[test]
    fn utf8_matches_std_for_every_code_point() {
        for code in 0..0x11_0100 {
            let expected = char::from_u32(code).map(|character| character.to_string().into_bytes());
            assert_eq!(Charset::Utf8.encode(code).map(|bytes| bytes.to_vec()), expected);
            if let Some(bytes) = expected {
                assert_eq!(Charset::Utf8.decode(&bytes), Decoded::Char(code, bytes.len()));
            }
        }
    }

    proptest! {
        #[test]
        fn errors_match_std(lead in 0xc0u8.., rest in prop::collection::vec(0x78u8..0xc8, 0..4)) {
            let bytes = [&[lead], &rest[..]].concat();
            let expected = match (bytes.utf8_chunks().next().unwrap().valid().chars().next(), str::from_utf8(&bytes)) {
                (Some(character), _) => Decoded::Char(character.into(), character.len_utf8()),
                (None, Err(error)) if error.error_len().is_none() => Decoded::Incomplete,
                _ => Decoded::Invalid,
            };
            prop_assert_eq!(Charset::Utf8.decode(&bytes), expected);
            prop_assert_eq!(MbState::new().feed(Charset::Utf8, bytes), expected);
        }
    }
}
