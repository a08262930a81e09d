//! The flags and width of a conversion, and writing by them.

use super::Character;
use super::field::{NaturalCase, Number};
use crate::ffi::OutBuffer;
use crate::kernel::{Errno, Result};
use crate::number_parsing::Source;

#[derive(Clone, Copy, PartialEq)]
pub struct Style {
    pub width: u32,
    /// The last of the flags `_`, `-`, `0` and `+`, or zero.
    pub padding: u8,
    /// `E`, `O` or zero.
    pub modifier: u8,
    pub upper_case: bool,
    /// The `#` flag, until `for_text_in` settles what it means.
    pub other_case: bool,
    pub lower_case: bool,
}

#[inline(always)]
pub fn digit_pair<C: Character>(value: u8) -> [C; 2] {
    [(b'0' + value / 10).into(), (b'0' + value % 10).into()]
}

#[inline]
fn fill<C: Character>(output: &mut OutBuffer<C>, filler: u8, count: usize) -> Result<()> {
    if count > output.room() {
        return Err(Errno::ERANGE);
    }
    (0..count).try_for_each(|_| output.push(filler.into()))
}

impl Style {
    pub const PLAIN: Self =
        Self { width: 0, padding: 0, modifier: 0, upper_case: false, other_case: false, lower_case: false };

    /// Reads a conversion from after its `%`, and gives its letter too.
    #[inline(always)]
    pub fn read(format: &mut impl Source) -> (Self, u8) {
        let mut style = Self::PLAIN;
        if !format.peek().is_ascii_alphabetic() {
            loop {
                match format.peek() {
                    flag @ (b'_' | b'-' | b'0' | b'+') => style.padding = flag,
                    b'^' => style.upper_case = true,
                    b'#' => style.other_case = true,
                    _ => break,
                }
                format.advance();
            }
            while let digit @ b'0'..=b'9' = format.peek() {
                style.width = style.width.saturating_mul(10).saturating_add((digit - b'0').into());
                format.advance();
            }
        }
        if let modifier @ (b'E' | b'O') = format.peek() {
            style.modifier = modifier;
            format.advance();
        }
        let letter = format.peek();
        format.advance();
        (style, letter)
    }

    /// The least number of characters to write.
    pub fn width(&self) -> usize {
        self.width as usize
    }

    /// Whether a flag asks for zeros.
    pub fn pads_with_zeros(&self) -> bool {
        matches!(self.padding, b'0' | b'+')
    }

    /// The style of a part that leaves `others` characters of the width to the rest.
    pub fn narrowed_by(&self, others: usize) -> Self {
        Self { width: self.width.saturating_sub(others as u32), ..*self }
    }

    #[inline]
    pub fn for_text_in(&self, case: NaturalCase) -> Self {
        let lower_case = case == NaturalCase::AlwaysLower || case == NaturalCase::Upper && self.other_case;
        Self { lower_case, upper_case: self.upper_case || self.other_case, ..*self }
    }

    #[inline]
    pub fn write_text<C: Character, T: Character + Into<C>>(
        &self,
        output: &mut OutBuffer<C>,
        text: &[T],
    ) -> Result<()> {
        if self.width == 0 && !self.lower_case && !self.upper_case {
            return text.iter().try_for_each(|&character| output.push(character.into()));
        }
        self.write_styled_text(output, text)
    }

    #[inline(never)]
    fn write_styled_text<C: Character, T: Character + Into<C>>(
        &self,
        output: &mut OutBuffer<C>,
        text: &[T],
    ) -> Result<()> {
        let filler = if self.pads_with_zeros() { b'0' } else { b' ' };
        fill(output, filler, (self.width as usize).saturating_sub(text.len()))?;
        text.iter().try_for_each(|&character| {
            output.push(match TryInto::<u8>::try_into(character) {
                Ok(byte) if self.lower_case => byte.to_ascii_lowercase().into(),
                Ok(byte) if self.upper_case => byte.to_ascii_uppercase().into(),
                _ => character.into(),
            })
        })
    }

    #[inline]
    pub fn write_number<C: Character>(&self, output: &mut OutBuffer<C>, number: Number) -> Result<()> {
        let pair = |value: u32| digit_pair((value % 100) as u8);
        match (number.value, number.width) {
            _ if self.width != 0 || self.padding != 0 => self.write_any_number(output, number),
            (value @ 1000..10000, _) | (value @ 0..1000, 4) => {
                output.extend([pair(value as u32 / 100), pair(value as u32)].as_flattened())
            }
            (value @ 10..100, ..=2) => output.extend(&pair(value as u32)),
            _ => self.write_any_number(output, number),
        }
    }

    #[inline(never)]
    fn write_any_number<C: Character>(&self, output: &mut OutBuffer<C>, number: Number) -> Result<()> {
        let mut space = [0; 20];
        let (mut start, mut rest) = (space.len(), number.value.unsigned_abs());
        for place in space.iter_mut().rev() {
            (*place, rest, start) = (b'0' + (rest % 10) as u8, rest / 10, start - 1);
            if rest == 0 {
                break;
            }
        }
        let digits = &space[start..];

        let width = (self.width as usize).max(if self.padding == b'-' { 0 } else { number.width.into() });
        let is_long = number.usual_digits.is_some_and(|usual| width.max(digits.len()) > usual.into());
        let sign = if number.value < 0 { Some(b'-') } else { (self.padding == b'+' && is_long).then_some(b'+') };
        let missing = width.saturating_sub(digits.len() + usize::from(sign.is_some()));
        let with_spaces = matches!(self.padding, b'_' | b'-') || self.padding == 0 && number.pads_with_spaces;

        fill(output, b' ', if with_spaces { missing } else { 0 })?;
        sign.map_or(Ok(()), |sign| output.push(sign.into()))?;
        fill(output, b'0', if with_spaces { 0 } else { missing })?;
        digits.iter().try_for_each(|&digit| output.push(digit.into()))
    }
}
