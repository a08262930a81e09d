//! ISO-2022-JP-3, with the characters that JIS X 0213 gained in 2004.

use super::{cell_of, choose, euc_sequence, kana_byte, kana_code, read_cell, read_escape, roman_byte, roman_code};
use crate::ffi::OutBuffer;
use crate::iconv::encoding::{Encoding, Refusal, Step, Written, put_sequence};
use crate::iconv::japanese::{kanji_cell, kanji_code};
use crate::iconv::lookup::Lookup;
use crate::iconv::mapped::{PairReader, pair_sequence};
use crate::iconv::unpack::{Direction, Packed};
use crate::kernel::Result;
use Set::{Ascii, FirstPlane, FirstPlane2004, Kana, Kanji, Roman, SecondPlane};

const EUC_JISX0213: Packed = Packed(0);

#[derive(Clone, Copy, PartialEq, Eq)]
enum Set {
    Ascii,
    Roman,
    Kana,
    /// JIS X 0208.
    Kanji,
    FirstPlane,
    FirstPlane2004,
    SecondPlane,
}

/// In the order of preference.
const ESCAPES: &[(&[u8], Set)] = &[
    (b"(B", Ascii),
    (b"(J", Roman),
    (b"$B", Kanji),
    (b"$@", Kanji),
    (b"$(O", FirstPlane),
    (b"$(Q", FirstPlane2004),
    (b"$(P", SecondPlane),
    (b"(I", Kana),
];

fn is_from_2004(cell: u16) -> bool {
    matches!(cell, 0x2e21 | 0x2f7e | 0x4f54 | 0x4f7e | 0x7427 | 0x7e7a..=0x7e7e)
}

#[derive(Clone, Copy)]
pub struct Iso2022Jp3 {
    planes: &'static Lookup,
    set: Set,
    pairs: PairReader,
    /// A character that isn't written yet, because it may share a cell with the next.
    held: Option<u32>,
}

impl Iso2022Jp3 {
    pub fn new(direction: Direction) -> Result<Self> {
        Ok(Self { planes: EUC_JISX0213.lookup(direction)?, set: Ascii, pairs: PairReader::default(), held: None })
    }

    fn sequence_in(&self, set: Set, code: u32) -> Option<u16> {
        let in_plane = |plane: u32| {
            cell_of(self.planes.get(code).filter(|sequence| sequence >> 16 == plane)?).map(u16::from_be_bytes)
        };
        match set {
            Ascii => (code < 0x80).then_some(code as u16),
            Roman => roman_byte(code).map(u16::from),
            Kana => kana_byte(code).map(u16::from),
            Kanji => kanji_cell(code, false).map(u16::from_be_bytes),
            FirstPlane => in_plane(0).filter(|&cell| !is_from_2004(cell)),
            FirstPlane2004 => in_plane(0),
            SecondPlane => in_plane(1),
        }
    }

    fn write(&mut self, set: Set, sequence: u16, output: &mut OutBuffer) -> Written {
        choose(ESCAPES, &mut self.set, set, output)?;
        put_sequence(output, Some(sequence)).map(|()| self.held = None)
    }

    fn write_alone(&mut self, code: u32, output: &mut OutBuffer) -> Written {
        let mut sets = [self.set].into_iter().chain(ESCAPES.iter().map(|entry| entry.1));
        let found = sets.find_map(|set| Some((set, self.sequence_in(set, code)?)));
        found.map_or(Err(Refusal::Unmappable), |(set, sequence)| self.write(set, sequence, output))
    }
}

impl Encoding for Iso2022Jp3 {
    fn decode(&mut self, lead: u8, input: &[u8]) -> Step {
        match (read_escape(ESCAPES, input), lead, self.set) {
            (Err(fault), ..) => fault,
            (Ok(Some((set, length))), ..) => {
                self.set = set;
                Step::Shift(length)
            }
            (_, 0x80.., _) => Step::invalid(1),
            (_, 0..=0x20 | 0x7f, _) | (.., Ascii) => Step::Char(lead.into(), 1),
            (.., Roman) => Step::Char(roman_code(lead), 1),
            (.., Kana) => Step::found(kana_code(lead), 1),
            (.., set) => match read_cell(input) {
                Err(fault) => fault,
                Ok(cell) if set == Kanji => Step::found(kanji_code(cell, false), 2),
                Ok(cell) => {
                    let sequence = u32::from(set == SecondPlane) << 16 | u32::from(euc_sequence(cell));
                    self.pairs.step(self.planes.get(sequence), 2)
                }
            },
        }
    }

    fn encode(&mut self, code: u32, output: &mut OutBuffer) -> Written {
        if let Some(first) = self.held {
            if let Some(sequence) = pair_sequence(self.planes, first, code) {
                let set = if self.set == FirstPlane2004 { FirstPlane2004 } else { FirstPlane };
                return self.write(set, sequence as u16 & 0x7f7f, output);
            }
            self.write_alone(first, output)?;
        }
        if self.planes.has_pair_from(code) {
            self.held = Some(code);
            return Ok(());
        }
        self.write_alone(code, output)
    }

    fn finish(&mut self, output: &mut OutBuffer) -> Written {
        self.held.map_or(Ok(()), |code| self.write_alone(code, output))?;
        choose(ESCAPES, &mut self.set, Ascii, output)
    }
}
