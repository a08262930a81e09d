//! What formats are made of, and the parts of their syntax that printf and scanf share.

#![forbid(unsafe_code)]

use crate::ffi::{CCursor, WChar};

/// `char` or `wchar_t`.
pub trait Unit: Copy + Default + PartialEq + From<u8> {
    const IS_WIDE: bool;

    fn code(self) -> u32;

    /// The unit with this code, which must fit.
    fn from_code(code: u32) -> Self;

    /// The unit as a byte, for comparing with ASCII. One that doesn't fit becomes 0xff.
    #[inline(always)]
    fn byte(self) -> u8 {
        self.code().min(0xff) as u8
    }

    /// `bytes`, if they are units already.
    fn from_bytes(bytes: &[u8]) -> Option<&[Self]>;
}

impl Unit for u8 {
    const IS_WIDE: bool = false;

    #[inline(always)]
    fn code(self) -> u32 {
        self.into()
    }

    #[inline(always)]
    fn from_code(code: u32) -> Self {
        code as Self
    }

    #[inline(always)]
    fn from_bytes(bytes: &[u8]) -> Option<&[Self]> {
        Some(bytes)
    }
}

impl Unit for WChar {
    const IS_WIDE: bool = true;

    #[inline(always)]
    fn code(self) -> u32 {
        u32::from_ne_bytes(self.to_ne_bytes())
    }

    #[inline(always)]
    fn from_code(code: u32) -> Self {
        Self::from_ne_bytes(code.to_ne_bytes())
    }

    #[inline(always)]
    fn from_bytes(_: &[u8]) -> Option<&[Self]> {
        None
    }
}

/// `NL_ARGMAX`: the highest `n` of `%n$`.
pub const MOST_ARGUMENTS: usize = 4096;

/// Steps over `byte` if it comes next.
#[inline(always)]
pub fn accept<U: Unit>(format: &mut CCursor<U>, byte: u8) -> bool {
    let is_next = format.peek().byte() == byte;
    if is_next {
        format.advance();
    }
    is_next
}

/// Reads any digits. A value too large for an `int` stays too large.
#[inline(always)]
pub fn read_number<U: Unit>(format: &mut CCursor<U>) -> u32 {
    let mut number = 0;
    while let digit @ b'0'..=b'9' = format.peek().byte() {
        number = (u64::from(number) * 10 + u64::from(digit - b'0')).min(1 << 31) as u32;
        format.advance();
    }
    number
}

/// Reads `n$` if it comes next, and gives `n`; otherwise zero.
#[inline(never)]
pub fn read_position<U: Unit>(format: &mut CCursor<U>) -> u32 {
    let mut ahead = *format;
    let position = read_number(&mut ahead);
    if position == 0 || !accept(&mut ahead, b'$') {
        return 0;
    }
    *format = ahead;
    position
}

/// A length modifier.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Length {
    Char,
    Short,
    Default,
    /// `l`, and the other names of 64-bit integers.
    Long,
    /// `ll`, `L` and `q`, which all mean `long long` or `long double`.
    LongLong,
}

impl Length {
    /// The letters that start a modifier.
    pub const LETTERS: &[u8] = b"hlLqjzZtw";

    /// Reads the rest of a modifier that starts with `letter`. `None` is a `wN` that names no type.
    #[inline(always)]
    pub fn read<U: Unit>(letter: u8, format: &mut CCursor<U>) -> Option<Self> {
        if letter == b'w' {
            let (is_fast, bits) = (accept(format, b'f'), read_number(format));
            let index = (bits / 8).checked_ilog2().filter(|_| bits.is_power_of_two())?;
            let exact = *[Self::Char, Self::Short, Self::Default, Self::Long].get(index as usize)?;
            return Some(if is_fast && exact != Self::Char { Self::Long } else { exact });
        }
        let is_doubled = (letter == b'h' || letter == b'l') && accept(format, letter);
        Some(if letter == b'h' {
            if is_doubled { Self::Char } else { Self::Short }
        } else if is_doubled || letter == b'L' || letter == b'q' {
            Self::LongLong
        } else {
            Self::Long
        })
    }

    /// The width of the integer type.
    #[inline]
    pub fn bits(self) -> u32 {
        8 << (self as u32).min(Self::Long as u32)
    }

    /// Whether `%c` and `%s` stand for wide characters.
    #[inline]
    pub fn is_long(self) -> bool {
        matches!(self, Self::Long | Self::LongLong)
    }
}
