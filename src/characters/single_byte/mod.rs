//! The encodings of locales in which every character is one byte, and the bytes below 0x80 are ASCII.

#![forbid(unsafe_code)]

use crate::kernel::Result;
use crate::locale_data::{lasting, take_until};

/// From `tools/iconv_tables/locales.py`. Each encoding is a terminated name, a byte with the length of its steps, and
/// those. They give the characters of the bytes from 0x80:
///
/// | step | stands for |
/// |---|---|
/// | below 0x40 | with the next byte, a character |
/// | 0x40 + n, 0x50 + n | n + 1 bytes that have no character, or that of Latin-1. They aren't "the last". |
/// | 0x60 + n | the n + 1 characters that follow the last |
/// | 0xc0 + n, where n may be negative | the last character plus n |
static ENCODINGS: &[u8] = include_bytes!("encodings.bin");

const CODE_LIMIT: usize = 0x4000;

pub struct SingleByte {
    /// The character of each byte from 0x80, or zero.
    codes: [u16; 128],
    /// The byte of each character below `CODE_LIMIT`, or zero. Most of its pages are never touched.
    bytes: &'static [u8],
    /// The encoding's position among all, from one.
    pub number: u8,
}

impl SingleByte {
    pub const EMPTY: Self = Self { codes: [0; _], bytes: &[], number: 0 };

    pub fn named(name: &[u8]) -> Option<Result<Self>> {
        let (mut rest, mut number) = (ENCODINGS, 0);
        loop {
            let known = take_until(&mut rest, 0);
            let length = usize::from(*rest.split_off_first()?);
            let steps = rest.split_off(..length)?;
            number += 1;
            if known == name {
                return Some(Self::from_steps(number, steps));
            }
        }
    }

    fn from_steps(number: u8, mut steps: &[u8]) -> Result<Self> {
        let mut codes = [0; 128];
        let (mut step, mut repeats, mut last) = (0, 0, 0u16);
        let mut next_step = || steps.split_off_first().copied().unwrap_or(0);
        let bytes = lasting::zeroed(CODE_LIMIT)?;
        for (byte, code) in (0x80..0x100).zip(&mut codes) {
            (step, repeats) = if repeats == 0 { (next_step(), u8::MAX) } else { (step, repeats - 1) };
            repeats = repeats.min(if step < 0x60 { step % 16 } else { step % 32 }) * u8::from(step / 0x40 == 1);
            last = match step {
                ..0x40 => u16::from_be_bytes([step, next_step()]),
                0x40..0x60 => last,
                0x60..0x80 => last + 1,
                0x80.. => last + u16::from(step) - 0xc0,
            };
            *code = match step / 16 {
                4 => 0,
                5 => byte,
                _ => last,
            };
            bytes[usize::from(*code) % CODE_LIMIT] = byte as u8;
        }
        Ok(Self { codes, bytes, number })
    }

    /// The character of a byte from 0x80, or zero.
    #[inline(always)]
    pub fn decode(&self, byte: u8) -> u32 {
        self.codes[usize::from(byte % 128)].into()
    }

    /// The byte of a character outside ASCII, or zero.
    #[inline(always)]
    pub fn encode(&self, code: u32) -> u8 {
        self.bytes.get(code as usize).copied().unwrap_or(0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn encoding_undoes_decoding() {
        for name in ["ISO-8859-2", "ISO-8859-7", "KOI8-R", "CP1257", "TIS-620"] {
            let encoding = SingleByte::named(name.as_bytes()).unwrap().unwrap();
            for code in 0x80..0x1_0100 {
                let expected = (0x80..=0xff).find(|&byte| encoding.decode(byte) == code);
                assert_eq!(encoding.encode(code), expected.unwrap_or(0), "{name}");
            }
        }
        assert!(SingleByte::named(b"EUC-JP").is_none() && SingleByte::named(b"").is_none());
    }
}
