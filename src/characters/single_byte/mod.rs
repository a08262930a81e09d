//! The encodings of locales in which every character is one byte, and the bytes below 0x80 are ASCII.

#![forbid(unsafe_code)]

use crate::kernel::Result;
use crate::locale_data::lasting;

/// From `tools/locale_encodings.py`. Each encoding is a terminated name, the length of its runs in one byte, and those.
/// A run is 16 bits: a character, zero for none, or `FOLLOWERS` plus a count of characters that follow the last.
static ENCODINGS: &[u8] = include_bytes!("encodings.bin");
const FOLLOWERS: u16 = 0xff00;

pub struct SingleByte {
    /// The character of each byte from 0x80, or zero.
    codes: [u16; 128],
    /// The byte of each character up to the last that has one, or zero. Most of its pages are never touched.
    bytes: &'static [u8],
    /// The encoding's position among all, from one.
    pub number: u8,
}

impl SingleByte {
    pub const EMPTY: Self = Self { codes: [0; _], bytes: &[], number: 0 };

    pub fn named(name: &[u8]) -> Option<Result<Self>> {
        let mut rest = ENCODINGS;
        (1..=u8::MAX).find_map(|number| {
            let known = rest.split_off(..=rest.iter().position(|&byte| byte == 0)?)?;
            let count = usize::from(*rest.split_off_first()?);
            let runs = rest.split_off(..2 * count)?;
            (known.strip_suffix(b"\0") == Some(name)).then(|| Self::from_runs(number, runs))
        })
    }

    fn from_runs(number: u8, runs: &[u8]) -> Result<Self> {
        let mut encoding = Self { number, ..Self::EMPTY };
        let (mut byte, mut code) = (0x80_u8, 0);
        for run in runs.as_chunks().0.iter().map(|&run| u16::from_le_bytes(run)) {
            for _ in 0..run.checked_sub(FOLLOWERS).unwrap_or(1) {
                code = if run < FOLLOWERS { run } else { code + 1 };
                encoding.codes[usize::from(byte % 128)] = code;
                byte = byte.wrapping_add(1);
            }
        }
        let bytes = lasting::zeroed(encoding.codes.iter().fold(0, |most, &code| most.max(usize::from(code))) + 1)?;
        for (byte, code) in (0x80..=0xff).zip(encoding.codes) {
            bytes[usize::from(code)] = byte;
        }
        Ok(Self { bytes, ..encoding })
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
