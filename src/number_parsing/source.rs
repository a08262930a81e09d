//! The input of the number parsers.

#![forbid(unsafe_code)]

use crate::characters::{Class, code_of, is_wide_space};
use crate::ffi::{CCursor, WChar};

/// Text that is read once, with one character of look-ahead.
pub trait Source {
    /// The next character: zero at the end, and some byte above 127 for anything that isn't ASCII.
    fn peek(&mut self) -> u8;
    /// Takes the character that `peek` gave.
    fn advance(&mut self);
    /// A running count of the characters taken.
    fn taken(&self) -> usize;

    /// Takes the next character if it is a decimal digit, and gives its value.
    #[inline(always)]
    fn take_digit(&mut self) -> Option<u64> {
        peek_digit(self, 10).inspect(|_| self.advance())
    }

    /// Takes the decimal mark, if it is next.
    #[inline]
    fn take_point(&mut self) -> bool {
        take(self, b'.')
    }

    /// Takes up to 19 decimal digits, and gives their value and their count.
    #[inline]
    fn take_digits(&mut self) -> (u64, u32) {
        let (mut value, mut count) = (0, 0);
        while count < 19
            && let Some(digit) = self.take_digit()
        {
            (value, count) = (value * 10 + digit, count + 1);
        }
        (value, count)
    }
}

/// A number, and where its text ends.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Parsed<T> {
    pub value: T,
    /// What `Source::taken` said after the number's last character. Parsers may have taken more, as in `1e+`.
    pub end: usize,
}

impl<T> Parsed<T> {
    /// Converts the value.
    #[inline]
    pub fn map<U>(self, convert: impl FnOnce(T) -> U) -> Parsed<U> {
        Parsed { value: convert(self.value), end: self.end }
    }
}

impl<T: Copy + Default + PartialEq + TryInto<u8>> Source for CCursor<'_, T> {
    #[inline]
    fn peek(&mut self) -> u8 {
        CCursor::peek(self).try_into().unwrap_or(u8::MAX)
    }

    #[inline]
    fn advance(&mut self) {
        CCursor::advance(self);
    }

    #[inline(always)]
    fn take_digit(&mut self) -> Option<u64> {
        self.next_digit()
    }

    #[inline]
    fn taken(&self) -> usize {
        self.offset()
    }
}

/// A string in which the decimal mark is a locale's.
#[derive(Clone, Copy)]
pub(super) struct WithPoint<'a, T> {
    pub cursor: CCursor<'a, T>,
    /// A wide character, or bytes with the first one lowest.
    pub point: u32,
}

/// An element of a narrow or a wide string.
pub(super) trait Character: Copy + Default + PartialEq + TryInto<u8> {
    const IS_WIDE: bool;

    fn code(self) -> u32;
    fn is_space(self) -> bool;
}

impl Character for u8 {
    const IS_WIDE: bool = false;

    #[inline]
    fn code(self) -> u32 {
        self.into()
    }

    #[inline]
    fn is_space(self) -> bool {
        self <= b' ' && Class::Space.contains_byte(self)
    }
}

impl Character for WChar {
    const IS_WIDE: bool = true;

    #[inline]
    fn code(self) -> u32 {
        code_of(self)
    }

    #[inline]
    fn is_space(self) -> bool {
        is_wide_space(self.code())
    }
}

impl<T: Character> Source for WithPoint<'_, T> {
    #[inline]
    fn peek(&mut self) -> u8 {
        Source::peek(&mut self.cursor)
    }

    #[inline]
    fn advance(&mut self) {
        self.cursor.advance();
    }

    #[inline]
    fn taken(&self) -> usize {
        self.cursor.offset()
    }

    #[inline(always)]
    fn take_digit(&mut self) -> Option<u64> {
        self.cursor.next_digit()
    }

    #[inline]
    fn take_point(&mut self) -> bool {
        let (mut ahead, mut rest) = (self.cursor, self.point);
        while ahead.next().is_some_and(|unit| unit.code() == if T::IS_WIDE { rest } else { rest & 0xff }) {
            rest >>= 8;
            if T::IS_WIDE || rest == 0 {
                self.cursor = ahead;
                return true;
            }
        }
        false
    }
}

/// Takes the next character if it is `wanted`, or its capital.
#[inline]
pub(super) fn take(source: &mut (impl Source + ?Sized), wanted: u8) -> bool {
    let case_bit = if wanted.is_ascii_lowercase() { 0x20 } else { 0 };
    let found = source.peek() | case_bit == wanted;
    if found {
        source.advance();
    }
    found
}

/// Takes an optional sign, and says whether it was a minus.
#[inline]
pub(super) fn take_sign(source: &mut (impl Source + ?Sized)) -> bool {
    let sign = source.peek();
    if sign == b'-' || sign == b'+' {
        source.advance();
    }
    sign == b'-'
}

/// The value of the next character as a digit in `base`.
#[inline]
pub(super) fn peek_digit(source: &mut (impl Source + ?Sized), base: u32) -> Option<u64> {
    let character = u32::from(source.peek());
    let decimal = character.wrapping_sub(b'0'.into());
    let letter = ((character | 0x20) as u8).wrapping_sub(b'a');
    let value = if base <= 10 || decimal < 10 { decimal } else { u32::from(letter) + 10 };
    (value < base).then_some(value.into())
}
