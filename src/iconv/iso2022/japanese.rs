//! ISO-2022-JP-2 (RFC 1554), with Unicode's language tags to say which set a character should come from.

use super::{ESCAPE, cell_in, choose, code_in, kana_byte, kana_code, read_cell, read_escape, roman_byte, roman_code};
use crate::ffi::OutBuffer;
use crate::iconv::double_byte::{EUC_KR, GB2312};
use crate::iconv::encoding::{Encoding, Refusal, Step, TAGS, Written, put, put_sequence};
use crate::iconv::japanese::{kanji_cell, kanji_code};
use crate::iconv::lookup::Lookup;
use crate::iconv::unpack::{Direction, Packed};
use crate::kernel::Result;
use Set::{Ascii, Chinese, Greek, Kana, Kanji, Korean, Latin, Roman, Supplement};

const ISO_8859_7: Packed = Packed(3);

#[derive(Clone, Copy, PartialEq, Eq)]
enum Set {
    Ascii,
    Roman,
    Kana,
    /// JIS X 0208.
    Kanji,
    /// JIS X 0212.
    Supplement,
    Chinese,
    Korean,
    /// The upper halves of ISO 8859-1 and 8859-7, which `ESC N` reaches.
    Latin,
    Greek,
}

const ESCAPES: &[(&[u8], Set)] = &[
    (b"(B", Ascii),
    (b"(J", Roman),
    (b"(I", Kana),
    (b"$B", Kanji),
    (b"$@", Kanji),
    (b"$(D", Supplement),
    (b"$A", Chinese),
    (b"$(C", Korean),
    (b".A", Latin),
    (b".F", Greek),
];

#[derive(Clone, Copy, PartialEq, Eq)]
enum Language {
    Unknown,
    /// A tag has begun, with this letter or none.
    Begun(u8),
    Japanese,
    Korean,
    Chinese,
}

impl Language {
    fn after_tag(self, byte: u8) -> Self {
        match (self, byte.to_ascii_lowercase()) {
            (_, 1) => Self::Begun(0),
            (Self::Begun(0), letter @ (b'j' | b'k' | b'z')) => Self::Begun(letter),
            (Self::Begun(b'j'), b'a') => Self::Japanese,
            (Self::Begun(b'k'), b'o') => Self::Korean,
            (Self::Begun(b'z'), b'h') => Self::Chinese,
            (Self::Begun(_), _) | (_, 0x7f) => Self::Unknown,
            _ => self,
        }
    }

    /// Whether it is fine to stay in `set`.
    fn suits(self, set: Set) -> bool {
        match self {
            Self::Japanese => matches!(set, Ascii | Roman | Kana | Kanji | Supplement),
            Self::Korean => matches!(set, Ascii | Korean),
            Self::Chinese => matches!(set, Ascii | Chinese),
            _ => true,
        }
    }

    fn preferences(self) -> [Set; 9] {
        match self {
            Self::Korean => [Ascii, Korean, Latin, Greek, Roman, Kanji, Supplement, Chinese, Kana],
            Self::Chinese => [Ascii, Chinese, Latin, Greek, Roman, Kanji, Supplement, Korean, Kana],
            _ => [Ascii, Roman, Kanji, Supplement, Latin, Greek, Chinese, Korean, Kana],
        }
    }
}

#[derive(Clone, Copy)]
pub struct Iso2022Jp2 {
    greek: &'static Lookup,
    set: Set,
    /// What `ESC N` reaches, or `Ascii` for nothing.
    upper_half: Set,
    language: Language,
}

impl Iso2022Jp2 {
    pub fn new(direction: Direction) -> Result<Self> {
        Ok(Self { greek: ISO_8859_7.lookup(direction)?, set: Ascii, upper_half: Ascii, language: Language::Unknown })
    }

    fn read(&self, set: Set, input: &[u8]) -> Step {
        let code = |cell| match set {
            Chinese => code_in(&GB2312, cell),
            Korean => code_in(&EUC_KR, cell),
            _ => kanji_code(cell, set == Supplement),
        };
        read_cell(input).map_or_else(|fault| fault, |cell| Step::found(code(cell), 2))
    }

    fn sequence_in(&self, set: Set, code: u32) -> Option<u16> {
        let upper = |byte: u32| (0x80..0x100).contains(&byte).then_some(byte as u16 & 0x7f);
        match set {
            Ascii => (code < 0x80).then_some(code as u16),
            Roman => roman_byte(code).map(u16::from),
            Kana => kana_byte(code).map(u16::from),
            Kanji | Supplement => kanji_cell(code, set == Supplement).map(u16::from_be_bytes),
            Chinese => cell_in(&GB2312, code).map(u16::from_be_bytes),
            Korean => cell_in(&EUC_KR, code).filter(|_| code != '₩'.into()).map(u16::from_be_bytes),
            Latin => upper(code),
            Greek => upper(self.greek.get(code).filter(|&byte| byte >= 0xa0)?),
        }
    }
}

impl Encoding for Iso2022Jp2 {
    fn decode(&mut self, lead: u8, input: &[u8]) -> Step {
        match (read_escape(ESCAPES, input), input, self.set) {
            (Err(fault), ..) => fault,
            (Ok(Some((set, length))), ..) => {
                *if matches!(set, Latin | Greek) { &mut self.upper_half } else { &mut self.set } = set;
                Step::Shift(length)
            }
            (_, [ESCAPE, b'N'], _) => Step::INCOMPLETE,
            (_, &[ESCAPE, b'N', byte, ..], _) => match (self.upper_half, u32::from(byte)) {
                (Latin, byte) => Step::Char(byte | 0x80, 3),
                (Greek, byte @ 0x20..0x80) => Step::found(self.greek.get(byte | 0x80), 3),
                _ => Step::invalid(3),
            },
            (_, [0x80..=0xff, ..], _) => Step::invalid(1),
            (_, [0..=0x20 | 0x7f, ..], _) | (.., Ascii) => Step::Char(lead.into(), 1),
            (.., Roman) => Step::Char(roman_code(lead), 1),
            (.., Kana) => Step::found(kana_code(lead), 1),
            (.., set) => self.read(set, input),
        }
    }

    fn encode(&mut self, code: u32, output: &mut OutBuffer) -> Written {
        if TAGS.contains(&code) {
            self.language = self.language.after_tag(code as u8);
            return Ok(());
        }
        if let Language::Begun(_) = self.language {
            self.language = Language::Unknown;
        }
        let current = Some(self.set).filter(|&set| self.language.suits(set));
        let upper_half = Some(self.upper_half).filter(|_| self.language == Language::Unknown);
        let mut sets = current.into_iter().chain(upper_half).chain(self.language.preferences());
        let found = sets.find_map(|set| Some((set, self.sequence_in(set, code)?)));
        let (set, sequence) = found.ok_or(Refusal::Unmappable)?;
        if matches!(set, Latin | Greek) {
            choose(ESCAPES, &mut self.upper_half, set, output)?;
            return put(output, &[ESCAPE, b'N', sequence as u8]);
        }
        choose(ESCAPES, &mut self.set, set, output)?;
        put_sequence(output, Some(sequence))?;
        // Each line chooses its own upper half.
        if code == b'\n'.into() {
            self.upper_half = Ascii;
        }
        Ok(())
    }

    fn finish(&mut self, output: &mut OutBuffer) -> Written {
        choose(ESCAPES, &mut self.set, Ascii, output)
    }
}
