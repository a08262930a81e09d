//! EUC-JP and ISO-2022-JP, which share a table.

#![forbid(unsafe_code)]

use super::double_byte::pair_step;
use super::encoding::{Encoding, Refusal, Step, Written, put, put_sequence};
use super::sparse_map::{Table, include_table};
use crate::ffi::OutBuffer;

/// EUC-JP's sequences. Those of JIS X 0212 lack their first byte, and the top bit of their last.
static TABLE: Table = include_table!("euc_jp");

const KANA_LEAD: u8 = 0x8e;
const SUPPLEMENT_LEAD: u8 = 0x8f;
const ESCAPE: u8 = 0x1b;

fn code_of(first: u8, second: u8) -> Option<u16> {
    TABLE.decode.get(u16::from_be_bytes([first, second]).into())
}

/// The character in a row and a cell, each from 0x21, of JIS X 0208 or else of its supplement, JIS X 0212.
pub fn kanji_code([row, cell]: [u8; 2], is_supplement: bool) -> Option<u32> {
    code_of(row | 0x80, if is_supplement { cell } else { cell | 0x80 }).map(u32::from)
}

/// The reverse of [`kanji_code`].
pub fn kanji_cell(code: u32, is_supplement: bool) -> Option<[u8; 2]> {
    let [row, cell] = TABLE.encode.get(code)?.to_be_bytes();
    (row >= 0xa1 && is_supplement == (cell < 0x80)).then_some([row & 0x7f, cell & 0x7f])
}

#[derive(Clone, Copy)]
pub struct EucJp;

impl Encoding for EucJp {
    fn decode(&mut self, lead: u8, input: &[u8]) -> Step {
        match *input {
            [0..0x80, ..] => Step::Char(lead.into(), 1),
            [KANA_LEAD | SUPPLEMENT_LEAD | 0xa1..=0xfe] | [SUPPLEMENT_LEAD, 0xa1..=0xfe] => Step::INCOMPLETE,
            [KANA_LEAD | SUPPLEMENT_LEAD | 0xa1..=0xfe, 0..0xa1, ..] | [SUPPLEMENT_LEAD, 0xff, ..] => Step::invalid(1),
            [SUPPLEMENT_LEAD, row, cell, ..] => pair_step(code_of(row, cell & 0x7f).filter(|_| cell >= 0x80), cell, 3),
            [KANA_LEAD | 0xa1..=0xfe, cell, ..] => Step::found(code_of(lead, cell), 2),
            _ => Step::found(code_of(0, lead), 1),
        }
    }

    fn encode(&mut self, code: u32, output: &mut OutBuffer) -> Written {
        let sequence = if code < 0x80 { Some(code as u16) } else { TABLE.encode.get(code) };
        match sequence.map(u16::to_be_bytes) {
            Some([row @ 0xa1..=0xff, cell @ 0..0x80]) => put(output, &[SUPPLEMENT_LEAD, row, cell | 0x80]),
            _ => put_sequence(output, sequence),
        }
    }
}

/// The set that the last escape sequence chose.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Iso2022Jp {
    Ascii,
    /// JIS X 0201: ASCII with a yen sign and an overline.
    Roman,
    /// JIS X 0208.
    Kanji,
}

impl Iso2022Jp {
    fn switch_to(&mut self, set: Self, output: &mut OutBuffer) -> Written {
        if *self != set {
            let escape = match set {
                Self::Ascii => b"\x1b(B",
                Self::Roman => b"\x1b(J",
                Self::Kanji => b"\x1b$B",
            };
            put(output, escape)?;
            *self = set;
        }
        Ok(())
    }
}

impl Encoding for Iso2022Jp {
    fn decode(&mut self, lead: u8, input: &[u8]) -> Step {
        *self = match (*self, input) {
            (_, [ESCAPE, b'(', b'B', ..]) => Self::Ascii,
            (_, [ESCAPE, b'(', b'J', ..]) => Self::Roman,
            (_, [ESCAPE, b'$', b'@' | b'B', ..]) => Self::Kanji,
            (_, [ESCAPE] | [ESCAPE, b'(' | b'$']) | (Self::Kanji, [0x21..=0x7e]) => return Step::INCOMPLETE,
            (Self::Kanji, &[0x21..=0x7e, cell @ 0x21..=0x7e, ..]) => {
                return Step::found(code_of(lead | 0x80, cell | 0x80), 2);
            }
            (_, [0x80..=0xff, ..]) | (Self::Kanji, [0x21..=0x7e, ..]) => return Step::invalid(1),
            (Self::Roman, [b'\\', ..]) => return Step::Char('¥'.into(), 1),
            (Self::Roman, [b'~', ..]) => return Step::Char('‾'.into(), 1),
            _ => return Step::Char(lead.into(), 1),
        };
        Step::Shift(3)
    }

    fn encode(&mut self, code: u32, output: &mut OutBuffer) -> Written {
        let (set, sequence) = match code {
            // Lines must end in ASCII, so only graphic characters stay in the Roman set.
            0x21..0x5c | 0x5d..0x7e if *self == Self::Roman => (Self::Roman, code as u16),
            ..0x80 => (Self::Ascii, code as u16),
            _ => match TABLE.encode.get(code).map(u16::to_be_bytes) {
                Some([0, byte @ 0..0x80]) => (Self::Roman, byte.into()),
                Some(bytes @ [0xa1..=0xff, 0xa1..=0xff]) => (Self::Kanji, u16::from_be_bytes(bytes) & 0x7f7f),
                _ => return Err(Refusal::Unmappable),
            },
        };
        self.switch_to(set, output)?;
        put_sequence(output, Some(sequence))
    }

    fn finish(&mut self, output: &mut OutBuffer) -> Written {
        self.switch_to(Self::Ascii, output)
    }
}
