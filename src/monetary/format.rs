//! The formats of `strfmon`.

#![forbid(unsafe_code)]

use crate::ffi::{CCursor, OutBuffer};
use crate::kernel::{Errno, Result};
use crate::stdio::{Float, format_fixed};

const DEFAULT_PLACES: usize = 2;

#[derive(Default)]
pub struct Spec {
    pub fill: u8,
    pub has_sign_style: bool,
    pub has_parentheses: bool,
    pub is_ungrouped: bool,
    pub omits_symbol: bool,
    pub is_left_justified: bool,
    pub width: usize,
    pub whole_digits: Option<usize>,
    pub places: Option<usize>,
    pub is_long_double: bool,
    pub is_international: bool,
}

pub fn repeat(output: &mut OutBuffer, byte: u8, count: usize) -> Result<()> {
    (0..count).try_for_each(|_| output.push(byte))
}

fn take(format: &mut CCursor, byte: u8) -> bool {
    format.peek() == byte && format.next().is_some()
}

fn number(format: &mut CCursor) -> Option<usize> {
    let mut value = None;
    while format.peek().is_ascii_digit() {
        let digit = usize::from(format.next()? - b'0');
        value = Some(value.unwrap_or(0usize).saturating_mul(10).saturating_add(digit));
    }
    value
}

impl Spec {
    /// Reads what follows a percent sign.
    #[inline(always)]
    fn parse(format: &mut CCursor) -> Option<Self> {
        let mut spec = Self { fill: b' ', ..Self::default() };
        while let flag @ (b'=' | b'^' | b'!' | b'+' | b'(' | b'-') = format.peek() {
            format.advance();
            match flag {
                b'=' => spec.fill = format.next()?,
                b'-' => spec.is_left_justified = true,
                b'+' | b'(' if spec.has_sign_style => return None,
                b'+' | b'(' => (spec.has_sign_style, spec.has_parentheses) = (true, flag == b'('),
                b'^' => spec.is_ungrouped = true,
                _ => spec.omits_symbol = true,
            }
        }
        spec.width = number(format).unwrap_or(0);
        if take(format, b'#') {
            spec.whole_digits = Some(number(format)?);
        }
        if take(format, b'.') {
            spec.places = Some(number(format)?);
        }
        spec.is_long_double = take(format, b'L');
        spec.is_international = format.peek() == b'i';
        matches!(format.next()?, b'n' | b'i').then_some(spec)
    }

    /// Writes an amount as the C locale has it.
    pub fn write(&self, mut value: Float, output: &mut OutBuffer) -> Result<()> {
        let places = self.places.unwrap_or(DEFAULT_PLACES);
        if places > output.room() {
            return Err(Errno::ERANGE);
        }
        let (before, after): (&[u8], &[u8]) = match (core::mem::take(&mut value.is_negative), self.has_parentheses) {
            (true, true) => (b"(", b")"),
            (true, false) => (b"-", b""),
            // A left precision also lines positive amounts up with negative ones.
            (false, _) if self.whole_digits.is_none() => (b"", b""),
            (false, _) => (b" ", b""),
        };
        let length = format_fixed(&mut |_| Ok(()), value, places)?;
        let fraction_length = if places == 0 { 0 } else { places + 1 };
        let digits_length = self.whole_digits.map_or(0, |whole| whole.saturating_add(fraction_length)).max(length);
        let padding = self.width.saturating_sub(digits_length).saturating_sub(before.len() + after.len());

        repeat(output, b' ', if self.is_left_justified { 0 } else { padding })?;
        output.extend(before)?;
        repeat(output, self.fill, digits_length - length)?;
        format_fixed(&mut |piece| output.extend(piece), value, places)?;
        output.extend(after)?;
        repeat(output, b' ', if self.is_left_justified { padding } else { 0 })
    }
}

/// Writes `format` and a terminator. `write_amount` takes the next amount.
#[inline(always)]
pub fn format_amounts(
    mut format: CCursor,
    mut write_amount: impl FnMut(&Spec, &mut OutBuffer) -> Result<()>,
    output: &mut OutBuffer,
) -> Result<()> {
    let too_big = |_| Errno::E2BIG;
    while let Some(byte) = format.next() {
        if byte != b'%' || take(&mut format, b'%') {
            output.push(byte).map_err(too_big)?;
        } else {
            let spec = Spec::parse(&mut format).ok_or(Errno::EINVAL)?;
            write_amount(&spec, output).map_err(too_big)?;
        }
    }
    output.push(0).map_err(too_big)
}
