//! What scanf reads: a string, whose length is never measured, or a stream.

#![forbid(unsafe_code)]

use crate::ffi::{CCursor, WChar};
use crate::kernel::{Errno, Result};
use crate::number_parsing::{Source, Units};
use crate::stdio::stream::Stream;
use crate::stdio::unit::Unit;

/// Units with one of look-ahead.
pub trait Input {
    type Unit: Unit;

    /// The next unit, or none at the end and after an error.
    fn peek(&mut self) -> Option<Self::Unit>;
    /// Takes the unit that `peek` gave.
    fn advance(&mut self);
    /// Takes the next unit if it is a decimal digit, and gives its value.
    #[inline(always)]
    fn take_digit(&mut self) -> Option<u64> {
        let value = self.peek()?.code().wrapping_sub(b'0'.into());
        (value < 10).then(|| self.advance()).map(|()| value.into())
    }
    /// Puts back the last unit that was taken, which was this byte. Wide input is never asked to.
    fn put_back(&mut self, _: u8) {}
    /// How many units have been taken.
    fn taken(&self) -> usize;
    /// Leaves the look-ahead unread, and reports any error that ended the input.
    fn finish(&mut self) -> Result<()>;
}

impl<U: Unit + TryInto<u8>> Input for CCursor<'_, U> {
    type Unit = U;

    #[inline(always)]
    fn peek(&mut self) -> Option<U> {
        Some(CCursor::peek(self)).filter(|&unit| unit != U::default())
    }

    #[inline(always)]
    fn advance(&mut self) {
        CCursor::advance(self);
    }

    #[inline(always)]
    fn take_digit(&mut self) -> Option<u64> {
        self.next_digit()
    }

    fn put_back(&mut self, _: u8) {
        self.retreat();
    }

    #[inline(always)]
    fn taken(&self) -> usize {
        self.offset()
    }

    #[inline(always)]
    fn finish(&mut self) -> Result<()> {
        Ok(())
    }
}

/// `Stream::push_back`, which only a locale's symbols of several bytes need.
pub type PushBack = fn(&Stream, &[u8]) -> Result<()>;

pub struct StreamInput<'a, U> {
    stream: &'a Stream,
    taken: usize,
    error: Option<Errno>,
    /// A wide character that has left the stream and isn't taken yet.
    ahead: Option<U>,
    push_back: Option<PushBack>,
}

impl<'a, U> StreamInput<'a, U> {
    pub fn new(stream: &'a Stream, push_back: Option<PushBack>) -> Self {
        Self { stream, taken: 0, error: None, ahead: None, push_back }
    }

    #[inline(never)]
    fn read<T>(&mut self, read: fn(&Stream) -> Result<Option<T>>) -> Option<T> {
        if self.error.is_some() {
            return None;
        }
        read(self.stream).inspect_err(|&error| self.error = Some(error)).ok()?
    }
}

impl Input for StreamInput<'_, u8> {
    type Unit = u8;

    #[inline(always)]
    fn peek(&mut self) -> Option<u8> {
        self.stream.try_peek().or_else(|| self.read(Stream::peek))
    }

    #[inline(always)]
    fn advance(&mut self) {
        self.stream.try_get();
        self.taken += 1;
    }

    fn put_back(&mut self, byte: u8) {
        self.taken -= 1;
        self.error = self.error.or(self.push_back.and_then(|push_back| push_back(self.stream, &[byte]).err()));
    }

    #[inline(always)]
    fn taken(&self) -> usize {
        self.taken
    }

    fn finish(&mut self) -> Result<()> {
        self.error.map_or(Ok(()), Err)
    }
}

impl Input for StreamInput<'_, WChar> {
    type Unit = WChar;

    #[inline(never)]
    fn peek(&mut self) -> Option<WChar> {
        self.ahead = self.ahead.or_else(|| self.read(Stream::get_wide).map(Unit::from_code));
        self.ahead
    }

    fn advance(&mut self) {
        self.ahead = None;
        self.taken += 1;
    }

    fn taken(&self) -> usize {
        self.taken
    }

    fn finish(&mut self) -> Result<()> {
        self.ahead.map_or(Ok(()), |unit| self.stream.push_back_wide(unit.code()))?;
        self.error.map_or(Ok(()), Err)
    }
}

/// The part of an input that a conversion's width allows.
pub struct Field<'a, I> {
    input: &'a mut I,
    end: usize,
}

impl<'a, I: Input> Field<'a, I> {
    #[inline(always)]
    pub fn new(input: &'a mut I, width: Option<usize>) -> Self {
        Self { end: width.map_or(usize::MAX, |width| input.taken() + width), input }
    }
}

impl<I: Input> Source for Field<'_, I> {
    #[inline(always)]
    fn peek(&mut self) -> u8 {
        if self.input.taken() == self.end { 0 } else { self.input.peek().map_or(0, Unit::byte) }
    }

    #[inline(always)]
    fn advance(&mut self) {
        self.input.advance();
    }

    #[inline(always)]
    fn take_digit(&mut self) -> Option<u64> {
        if self.input.taken() == self.end { None } else { self.input.take_digit() }
    }

    #[inline(always)]
    fn taken(&self) -> usize {
        self.input.taken()
    }
}

impl<I: Input> Units for Field<'_, I> {
    fn peek_unit(&mut self) -> u32 {
        if self.input.taken() == self.end { 0 } else { self.input.peek().map_or(0, Unit::code) }
    }

    fn skip_unit(&mut self) {
        self.peek_unit();
        self.input.advance();
    }

    fn put_back(&mut self, byte: u8) {
        self.input.put_back(byte);
    }
}
