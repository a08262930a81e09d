//! The syntax of a conversion: `%[n$][*][width][m][length]letter`.

#![forbid(unsafe_code)]

use crate::ffi::CCursor;
use crate::stdio::unit::{Length, MOST_ARGUMENTS, Unit, accept, read_number, read_position};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Spec {
    /// The argument's position from 1, or 0 for the next one.
    pub position: usize,
    pub assigns: bool,
    /// The flags `'` and `I`.
    pub has_groups: bool,
    pub has_own_digits: bool,
    pub width: Option<usize>,
    pub allocates: bool,
    pub length: Length,
    pub letter: u8,
}

impl Spec {
    /// Reads what follows a `%`.
    #[inline(always)]
    pub fn read<U: Unit>(format: &mut CCursor<U>) -> Option<Self> {
        let mut spec = Self {
            position: 0,
            assigns: true,
            has_groups: false,
            has_own_digits: false,
            width: None,
            allocates: false,
            length: Length::Default,
            letter: 0,
        };
        if format.peek().byte() < b'a' {
            spec.position = Some(read_position(format) as usize).filter(|&position| position <= MOST_ARGUMENTS)?;
            while let flag @ (b'*' | b'\'' | b'I') = format.peek().byte() {
                spec.assigns &= flag != b'*';
                spec.has_groups |= flag == b'\'';
                spec.has_own_digits |= flag == b'I';
                format.advance();
            }
            spec.width = Some(read_number(format) as usize).filter(|&width| width != 0);
        }
        spec.allocates = accept(format, b'm');
        spec.letter = format.next()?.byte();
        if Length::LETTERS.contains(&spec.letter) {
            spec.length = Length::read(spec.letter, format)?;
            spec.letter = format.next()?.byte();
        }
        Some(spec)
    }

    #[inline(always)]
    pub fn is_localized(&self) -> bool {
        self.has_groups | self.has_own_digits
    }

    /// Takes an `a` that a text conversion follows for an `m`.
    #[inline(always)]
    pub fn read_allocating_text<U: Unit>(&mut self, format: &mut CCursor<U>) {
        if let (b'a', Length::Default, letter @ (b's' | b'S' | b'[')) = (self.letter, self.length, format.peek().byte())
        {
            (self.allocates, self.letter) = (true, letter);
            format.advance();
        }
    }
}

/// The characters of `%[`.
pub struct Set<'a, U> {
    /// The members below 256, before any `^` is applied.
    low: [u64; 4],
    listed: &'a [U],
    is_negated: bool,
}

impl<'a, U: Unit> Set<'a, U> {
    /// Reads what follows the `[`.
    pub fn read(format: &mut CCursor<'a, U>) -> Option<Self> {
        let is_negated = accept(format, b'^');
        let start = *format;
        format.next()?;
        format.find(|unit| unit.byte() == b']')?;
        let mut set = Self { low: [0; _], listed: format.since(start).split_last()?.1, is_negated };
        for (first, last) in ranges(set.listed) {
            (first..last.min(255) + 1).for_each(|code| set.low[code as usize / 64] |= 1 << (code % 64));
        }
        Some(set)
    }

    #[inline]
    pub fn contains(&self, unit: U) -> bool {
        let code = unit.code();
        let is_listed = match self.low.get(code as usize / 64) {
            Some(bits) => bits >> (code % 64) & 1 != 0,
            None => ranges(self.listed).any(|(first, last)| (first..=last).contains(&code)),
        };
        is_listed != self.is_negated
    }
}

/// The ranges in a list. A `-` is itself when it comes first or last, or its neighbours descend.
fn ranges<U: Unit>(listed: &[U]) -> impl Iterator<Item = (u32, u32)> {
    listed.iter().enumerate().map(|(index, unit)| match listed.get(index.wrapping_sub(1)..) {
        Some([first, _, last, ..]) if unit.byte() == b'-' && first.code() <= last.code() => (first.code(), last.code()),
        _ => (unit.code(), unit.code()),
    })
}
