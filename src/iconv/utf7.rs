//! UTF-7 (RFC 2152) and its form for IMAP's folder names (RFC 3501): ASCII, with runs of UTF-16 in base64.

#![forbid(unsafe_code)]

use super::encoding::{Encoding, Step, Written, put};
use crate::characters::{join_surrogates, split_surrogates};
use crate::ffi::OutBuffer;

const BASE64: &[u8; 64] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

#[derive(Clone, Copy)]
pub struct Utf7 {
    is_imap: bool,
    in_base64: bool,
    /// Bits that don't yet fill a unit or a digit, and how many.
    bits: u32,
    count: u32,
    high_surrogate: Option<u32>,
}

impl Utf7 {
    pub const fn new(is_imap: bool) -> Self {
        Self { is_imap, in_base64: false, bits: 0, count: 0, high_surrogate: None }
    }

    /// What starts a run.
    fn opener(&self) -> u8 {
        if self.is_imap { b'&' } else { b'+' }
    }

    fn digit(&self, value: u32) -> u8 {
        if self.is_imap && value == 63 { b',' } else { BASE64[value as usize % 64] }
    }

    fn base64_value(&self, byte: u8) -> Option<u32> {
        (0..64).find(|&value| self.digit(value) == byte)
    }

    /// Whether the character is written as itself. In mail, that takes passing every gateway.
    fn is_direct(&self, byte: u8) -> bool {
        if self.is_imap {
            return matches!(byte, b' '..=b'~') && byte != b'&';
        }
        byte.is_ascii_alphanumeric() || b"'(),-./:? \t\r\n".contains(&byte)
    }

    fn push_bits(&mut self, bits: u32, count: u32) {
        self.bits = self.bits << count | bits;
        self.count += count;
    }

    fn take_bits(&mut self, count: u32) -> Option<u32> {
        self.count = self.count.checked_sub(count)?;
        let taken = self.bits >> self.count;
        self.bits &= (1 << self.count) - 1;
        Some(taken)
    }

    fn decode_in_base64(&mut self, byte: u8) -> Step {
        let Some(value) = self.base64_value(byte) else {
            let ended = core::mem::replace(self, Self::new(self.is_imap));
            let is_clean = ended.count < 6 && ended.bits == 0 && ended.high_surrogate.is_none();
            return if is_clean && (byte == b'-' || !self.is_imap) {
                Step::Shift((byte == b'-').into())
            } else {
                Step::invalid(1)
            };
        };
        self.push_bits(value, 6);
        let Some(unit) = self.take_bits(16) else { return Step::Shift(1) };
        match (self.high_surrogate.take(), unit) {
            (Some(high), 0xdc00..0xe000) => Step::Char(join_surrogates(high, unit), 1),
            (Some(_), _) | (None, 0xdc00..0xe000) => Step::invalid(1),
            (None, 0xd800..0xdc00) => {
                self.high_surrogate = Some(unit);
                Step::Shift(1)
            }
            (None, _) => Step::Char(unit, 1),
        }
    }

    /// Writes the last bits of a run, and its closing hyphen if that is `needed`.
    fn close(&mut self, needed: bool, output: &mut OutBuffer) -> Written {
        let run = core::mem::replace(self, Self::new(self.is_imap));
        if run.count != 0 {
            put(output, &[self.digit(run.bits << (6 - run.count))])?;
        }
        put(output, &b"-"[..usize::from(run.in_base64 && needed)])
    }

    fn encode_piecemeal(&mut self, code: u32, output: &mut OutBuffer) -> Written {
        match u8::try_from(code) {
            Ok(byte) if byte == self.opener() && (self.is_imap || !self.in_base64) => {
                self.close(true, output)?;
                return put(output, &[byte, b'-']);
            }
            Ok(byte) if self.is_direct(byte) => {
                self.close(self.is_imap || byte == b'-' || self.base64_value(byte).is_some(), output)?;
                return put(output, &[byte]);
            }
            _ if !self.in_base64 => put(output, &[self.opener()])?,
            _ => {}
        }
        self.in_base64 = true;
        for &unit in split_surrogates(code).as_ref().map_or(&[code as u16][..], |pair| pair) {
            self.push_bits(unit.into(), 16);
            while let Some(value) = self.take_bits(6) {
                put(output, &[self.digit(value)])?;
            }
        }
        Ok(())
    }

    /// Runs `write` so that either all its output and its change of state happen, or none.
    fn atomically(
        &mut self,
        output: &mut OutBuffer,
        write: impl FnOnce(&mut Self, &mut OutBuffer) -> Written,
    ) -> Written {
        let (mut next, mut bytes) = (*self, [0; 8]);
        let mut staged = OutBuffer::from(&mut bytes[..]);
        write(&mut next, &mut staged)?;
        put(output, staged.written()).map(|()| *self = next)
    }
}

impl Encoding for Utf7 {
    fn decode(&mut self, lead: u8, input: &[u8]) -> Step {
        match input {
            _ if self.in_base64 => self.decode_in_base64(lead),
            [_] if lead == self.opener() => Step::INCOMPLETE,
            [_, b'-', ..] if lead == self.opener() => Step::Char(lead.into(), 2),
            _ if lead == self.opener() => {
                self.in_base64 = true;
                Step::Shift(1)
            }
            _ if self.is_direct(lead) || lead.is_ascii_graphic() && !matches!(lead, b'\\' | b'~') => {
                Step::Char(lead.into(), 1)
            }
            _ => Step::invalid(1),
        }
    }

    fn encode(&mut self, code: u32, output: &mut OutBuffer) -> Written {
        self.atomically(output, |state, output| state.encode_piecemeal(code, output))
    }

    fn finish(&mut self, output: &mut OutBuffer) -> Written {
        self.atomically(output, |state, output| state.close(true, output))
    }
}
