//! Character classes, case mapping and display width.

#![forbid(unsafe_code)]

use super::Charset;
use super::table::NO_WIDTH;
use super::unicode::{self, Case};

/// A character class. Its number is its bit in glibc's class table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Class {
    Blank = 0,
    Cntrl = 1,
    Punct = 2,
    Alnum = 3,
    Upper = 8,
    Lower = 9,
    Alpha = 10,
    Digit = 11,
    Xdigit = 12,
    Space = 13,
    Print = 14,
    Graph = 15,
}

impl Class {
    /// Every class, in alphabetical order.
    pub const ALL: [Self; 12] = {
        use Class::*;
        [Alnum, Alpha, Blank, Cntrl, Digit, Graph, Lower, Print, Punct, Space, Upper, Xdigit]
    };

    /// The class that `wctype` and `[:name:]` call `name`.
    pub fn named(name: &[u8]) -> Option<Self> {
        let names = b"alnum alpha blank cntrl digit graph lower print punct space upper xdigit";
        names.split(|&byte| byte == b' ').zip(Self::ALL).find(|(known, _)| *known == name).map(|(_, class)| class)
    }

    /// Whether the class has this byte in the C locale. All locales agree on ASCII. It links no table.
    #[inline]
    pub const fn contains_byte(self, byte: u8) -> bool {
        match self {
            Self::Alnum => byte.is_ascii_alphanumeric(),
            Self::Alpha => byte.is_ascii_alphabetic(),
            Self::Blank => matches!(byte, b' ' | b'\t'),
            Self::Cntrl => byte.is_ascii_control(),
            Self::Digit => byte.is_ascii_digit(),
            Self::Graph => byte.is_ascii_graphic(),
            Self::Lower => byte.is_ascii_lowercase(),
            Self::Print => matches!(byte, b' '..=b'~'),
            Self::Punct => byte.is_ascii_punctuation(),
            Self::Space => matches!(byte, b' ' | b'\t'..=b'\r'),
            Self::Upper => byte.is_ascii_uppercase(),
            Self::Xdigit => byte.is_ascii_hexdigit(),
        }
    }

    /// Whether the class has the wide character `code`.
    #[inline(never)]
    pub fn contains(self, charset: Charset, code: u32) -> bool {
        self.contains_inline(charset, code)
    }

    /// [`Self::contains`] for a constant class, so that only that class's tables are linked.
    #[inline(always)]
    pub fn contains_inline(self, charset: Charset, code: u32) -> bool {
        if code < 0x80 {
            return self.contains_byte(code as u8);
        }
        if let Some(rules) = charset.rules() {
            return rules.class(self).get(code) != 0;
        }
        let is_graphic = || unicode::width(code).is_some() && !unicode::is_breaking_space(code);
        charset.is_utf8()
            && match self {
                Self::Alnum | Self::Alpha => unicode::is_letter(code),
                Self::Blank => unicode::is_breaking_space(code),
                Self::Cntrl => code < 0xa0 || unicode::is_separator(code),
                Self::Digit | Self::Xdigit => false,
                Self::Graph => is_graphic(),
                Self::Lower => Case::of(code).is_lower(),
                Self::Print => unicode::width(code).is_some(),
                Self::Punct => is_graphic() && !unicode::is_letter(code),
                Self::Space => unicode::is_breaking_space(code) || unicode::is_separator(code),
                Self::Upper => Case::of(code).is_upper(),
            }
    }
}

/// The lower case of `code`, or `code` itself.
#[inline]
pub fn to_lower(charset: Charset, code: u32) -> u32 {
    match charset.rules() {
        Some(rules) => rules.lower.get(code),
        None if code < 0x80 => (code as u8).to_ascii_lowercase().into(),
        None if charset.is_utf8() => code.wrapping_add_signed(Case::of(code).offset_to_lower()),
        None => code,
    }
}

/// The upper case of `code`, or `code` itself.
#[inline]
pub fn to_upper(charset: Charset, code: u32) -> u32 {
    match charset.rules() {
        Some(rules) => rules.upper.get(code),
        None if code < 0x80 => (code as u8).to_ascii_uppercase().into(),
        None if charset.is_utf8() => code.wrapping_add_signed(Case::of(code).offset_to_upper()),
        None => code,
    }
}

/// The form of `code` that starts a capitalised word.
pub fn to_title(charset: Charset, code: u32) -> u32 {
    match code {
        _ if !charset.is_utf8() => to_upper(charset, code),
        // Each digraph has three forms in a row, and this is the middle one.
        0x1c4..=0x1cc => code - (code - 0x1c4) % 3 + 1,
        0x1f1..=0x1f3 => 0x1f2,
        // Georgian has capitals only for whole words.
        0x10d0..=0x10ff => code,
        _ => to_upper(charset, code),
    }
}

/// The columns that `code` takes on a terminal, if it is printable or null.
#[inline]
pub fn width(charset: Charset, code: u32) -> Option<u8> {
    match code {
        0x20..0x7f => Some(1),
        0 => Some(0),
        _ => match charset.rules() {
            Some(rules) => Some(rules.widths.get(code)).filter(|&width| width != NO_WIDTH).map(|width| width as u8),
            None if charset.is_utf8() => unicode::width(code),
            None => None,
        },
    }
}

/// `iswspace` in the calling thread's locale. It links no table.
#[inline]
pub fn is_wide_space(code: u32) -> bool {
    Class::Space.contains_inline(super::current_charset(), code)
}
