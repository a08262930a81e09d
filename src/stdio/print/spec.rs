//! The syntax of a conversion: `%[n$][flags][width][.precision][length]letter`.

#![forbid(unsafe_code)]

use crate::ffi::CCursor;
use crate::stdio::arguments::Class;
use crate::stdio::unit::{Length, Unit, accept, read_number, read_position};
use crate::sys::{Errno, Result};

pub mod flag {
    pub const LEFT: u8 = 1;
    pub const PLUS: u8 = 2;
    pub const SPACE: u8 = 4;
    pub const ALTERNATE: u8 = 8;
    pub const ZERO: u8 = 16;
}

/// How to lay out one value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Spec {
    pub flags: u8,
    pub length: Length,
    pub letter: u8,
    pub width: usize,
    pub precision: Option<usize>,
}

impl Spec {
    /// A conversion that is only a letter.
    #[inline]
    pub const fn plain(letter: u8) -> Self {
        Self { flags: 0, length: Length::Default, letter, width: 0, precision: None }
    }

    #[inline]
    pub fn has(&self, flag: u8) -> bool {
        self.flags & flag != 0
    }

    /// What stands before a signed number.
    #[inline]
    pub fn sign(&self, is_negative: bool) -> Option<u8> {
        if is_negative {
            Some(b'-')
        } else if self.has(flag::PLUS) {
            Some(b'+')
        } else {
            self.has(flag::SPACE).then_some(b' ')
        }
    }

    /// How the value is passed, if the conversion takes one.
    pub fn class(&self) -> Option<Class> {
        match (self.letter, self.letter | 0x20) {
            (_, b'a' | b'e' | b'f' | b'g') if self.length == Length::LongLong => Some(Class::LongDouble),
            (_, b'a' | b'e' | b'f' | b'g') => Some(Class::Double),
            (b'd' | b'i' | b'o' | b'u' | b'p' | b'n', _) | (_, b'b' | b'x' | b'c' | b's') => Some(Class::Integer),
            _ => None,
        }
    }
}

/// A conversion as written. Each argument is named by its position from 1, or by 0 for the next one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Conversion {
    pub spec: Spec,
    pub value_at: usize,
    /// The arguments of `*`.
    pub width_at: Option<usize>,
    pub precision_at: Option<usize>,
}

impl Conversion {
    /// Reads what follows a `%`.
    #[inline(never)]
    pub fn read<U: Unit>(&mut self, cursor: &mut CCursor<U>) -> Result<()> {
        let mut format = *cursor;
        let format = &mut format;
        *self = Self { value_at: read_position(format), ..Self::new() };
        loop {
            self.spec.flags |= match format.peek().byte() {
                b'-' => flag::LEFT,
                b'+' => flag::PLUS,
                b' ' => flag::SPACE,
                b'#' => flag::ALTERNATE,
                b'0' => flag::ZERO,
                // No locale groups digits or has its own.
                b'\'' | b'I' => 0,
                _ => break,
            };
            format.advance();
        }
        if accept(format, b'*') {
            self.width_at = Some(read_position(format));
        } else {
            self.spec.width = read_number(format);
        }
        if accept(format, b'.') {
            if accept(format, b'*') {
                self.precision_at = Some(read_position(format));
            } else {
                self.spec.precision = Some(read_number(format));
            }
        }
        if self.spec.width | self.spec.precision.unwrap_or(0) > i32::MAX as usize {
            return Err(Errno::EOVERFLOW);
        }
        self.spec.length = Length::read(format).ok_or(Errno::EINVAL)?;
        self.spec.letter = format.next().ok_or(Errno::EINVAL)?.byte();
        *cursor = *format;
        Ok(())
    }

    #[inline]
    pub const fn new() -> Self {
        Self { spec: Spec::plain(0), value_at: 0, width_at: None, precision_at: None }
    }

    /// Whether any argument is named by its position.
    #[inline]
    pub fn has_positions(&self) -> bool {
        self.value_at | self.width_at.unwrap_or(0) | self.precision_at.unwrap_or(0) != 0
    }
}
