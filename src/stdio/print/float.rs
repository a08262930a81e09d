//! `%f`, `%e`, `%g` and `%a`. No floating-point instruction is used, so no flag is raised.

#![forbid(unsafe_code)]

use super::decimal::{Cut, Decimal, Direction, Rest, with_decimal};
use super::digits;
use super::field::{Prefix, print_ascii, print_field};
use super::output::Output;
use super::spec::{Spec, flag};
use crate::ffi::LongDouble;
use crate::stdio::unit::Unit;
use crate::sys::Result;

/// The size of a value.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Magnitude {
    Finite,
    Infinite,
    NotANumber,
}

/// A value of any floating type. A finite one is `significand * 2^exponent`.
#[derive(Clone, Copy)]
pub struct Float {
    pub significand: u128,
    pub exponent: i32,
    pub is_negative: bool,
    pub magnitude: Magnitude,
    /// How many hexadecimal digits of the significand follow the point in `%a`.
    hexadecimal_places: u8,
}

impl Magnitude {
    #[inline]
    fn of(is_special: bool, has_fraction: bool) -> Self {
        match (is_special, has_fraction) {
            (false, _) => Self::Finite,
            (true, false) => Self::Infinite,
            (true, true) => Self::NotANumber,
        }
    }
}

impl From<f64> for Float {
    #[inline]
    fn from(value: f64) -> Self {
        const FRACTION_BITS: u32 = f64::MANTISSA_DIGITS - 1;
        const BIAS: i32 = f64::MAX_EXP - 1;
        let bits = value.to_bits();
        let (biased, fraction) = ((bits >> FRACTION_BITS) as i32 & 0x7ff, bits & ((1 << FRACTION_BITS) - 1));
        Self {
            significand: (fraction | u64::from(biased != 0) << FRACTION_BITS).into(),
            exponent: biased.max(1) - BIAS - FRACTION_BITS as i32,
            is_negative: bits >> 63 != 0,
            magnitude: Magnitude::of(biased == 0x7ff, fraction != 0),
            hexadecimal_places: FRACTION_BITS as u8 / 4,
        }
    }
}

impl From<&LongDouble> for Float {
    #[inline]
    fn from(value: &LongDouble) -> Self {
        const FRACTION_BITS: u32 = LongDouble::PRECISION - 1;
        // The x87 refuses these patterns as operands.
        let is_malformed = value.exponent() != 0 && value.significand() >> FRACTION_BITS == 0;
        let is_special = value.exponent() == LongDouble::SPECIAL_EXPONENT;
        Self {
            significand: value.significand(),
            exponent: value.exponent().max(1) as i32 - LongDouble::BIAS - FRACTION_BITS as i32,
            is_negative: value.is_negative(),
            magnitude: Magnitude::of(is_special || is_malformed, value.fraction() != 0 || is_malformed),
            hexadecimal_places: FRACTION_BITS as u8 / 4,
        }
    }
}

#[inline(never)]
pub fn print_float<U: Unit>(output: &mut Output<U>, spec: &Spec, value: &Float) -> Result<()> {
    let sign = spec.sign(value.is_negative);
    if value.magnitude != Magnitude::Finite {
        let name = if value.magnitude == Magnitude::Infinite { b"INF" } else { b"NAN" };
        return print_ascii(output, spec, sign, &name.map(|letter| letter | spec.letter & 0x20));
    }
    let precision = spec.precision.unwrap_or(6);
    let cut = match spec.letter | 0x20 {
        b'a' => return print_hexadecimal(output, spec, sign, value),
        b'f' => Cut::Places(precision),
        b'e' => Cut::Significant(precision + 1),
        _ => Cut::Significant(precision.max(1)),
    };
    with_decimal(value, cut, &mut |decimal| print_decimal(output, spec, sign, decimal))
}

/// Lays out digits that are already rounded.
fn print_decimal<U: Unit>(output: &mut Output<U>, spec: &Spec, sign: Option<u8>, mut decimal: Decimal) -> Result<()> {
    let mut places = spec.precision.unwrap_or(6);
    let power = decimal.point - 1;
    let is_scientific = match spec.letter | 0x20 {
        b'g' => !(-4..places.max(1) as isize).contains(&power),
        letter => letter == b'e',
    };
    if is_scientific {
        decimal.point = 1;
    }
    if spec.letter | 0x20 == b'g' {
        while let [kept @ .., b'0'] = decimal.digits {
            decimal.digits = kept;
        }
        let significant = if spec.has(flag::ALTERNATE) { places.max(1) } else { decimal.digits.len() };
        places = significant.saturating_add_signed(-decimal.point);
    }
    let exponent = is_scientific.then_some(Exponent { letter: b'E', power, least_digits: 2 });
    print_digits(output, spec, Prefix { sign, radix: None }, decimal, places, exponent)
}

struct Exponent {
    letter: u8,
    power: isize,
    least_digits: usize,
}

impl Exponent {
    /// The text, with its letter in the case of `conversion`.
    #[inline]
    fn spell(self, conversion: u8, buffer: &mut digits::DecimalBuffer) -> &[u8] {
        let start = digits::decimal(self.power.unsigned_abs() as u64, buffer).min(buffer.len() - self.least_digits);
        let text = buffer.get_mut(start.wrapping_sub(2)..).unwrap_or_default();
        if let [letter, sign, ..] = text {
            (*letter, *sign) = (self.letter | conversion & 0x20, if self.power < 0 { b'-' } else { b'+' });
        }
        text
    }
}

/// Writes `number` with `places` digits after the point, which are at least as many as it has.
#[inline(never)]
fn print_digits<U: Unit>(
    output: &mut Output<U>,
    spec: &Spec,
    prefix: Prefix,
    number: Decimal,
    places: usize,
    exponent: Option<Exponent>,
) -> Result<()> {
    let mut buffer = [0; _];
    let exponent = exponent.map(|exponent| exponent.spell(spec.letter, &mut buffer));
    let whole_length = number.point.max(1) as usize;
    let (whole, fraction) = number.digits.split_at((number.point.max(0) as usize).min(number.digits.len()));
    let leading_zeros = ((-number.point).max(0) as usize).min(places);
    let has_point = places != 0 || spec.has(flag::ALTERNATE);
    let length = whole_length + usize::from(has_point) + places + exponent.map_or(0, <[u8]>::len);
    print_field(output, spec, prefix, true, length, |output| {
        output.write_ascii(whole);
        output.fill(b'0', whole_length - whole.len());
        if has_point {
            output.push(b'.'.into());
            output.fill(b'0', leading_zeros);
            output.write_ascii(fraction);
            output.fill(b'0', places - leading_zeros - fraction.len());
        }
        if let Some(exponent) = exponent {
            output.write_ascii(exponent);
        }
    })
}

/// The first digit is what the type's format leaves for it: 1 or 0, or up to f for the x87.
#[inline(never)]
fn print_hexadecimal<U: Unit>(output: &mut Output<U>, spec: &Spec, sign: Option<u8>, value: &Float) -> Result<()> {
    let all_places = usize::from(value.hexadecimal_places);
    let mut power = if value.significand == 0 { 0 } else { value.exponent as isize + 4 * all_places as isize };
    // The digits as values, after one that takes a carry.
    let mut buffer = [0; 32];
    let digits = buffer.get_mut(..all_places + 2).unwrap_or_default();
    let mut bits = value.significand;
    for digit in digits.iter_mut().rev() {
        *digit = bits as u8 & 0xf;
        bits >>= 4;
    }
    let needed_places = digits.iter().rposition(|&digit| digit != 0).unwrap_or(0).saturating_sub(1);
    let places = spec.precision.unwrap_or(needed_places);
    let (kept, dropped) = digits.split_at_mut((places + 2).min(digits.len()));
    let rest = dropped.first().map_or(Rest::Zero, |&first| Rest::new(first.into(), 8, needed_places > places + 1));
    let mut carry = Direction::of(value).rounds_up(rest, kept.last().is_some_and(|last| last % 2 == 1));
    for digit in kept.iter_mut().rev() {
        let sum = *digit + u8::from(carry);
        carry = sum == 16;
        *digit = digits::hexadecimal_digit(sum % 16, spec.letter);
    }
    let digits = match &*kept {
        [b'0', digits @ ..] => digits,
        carried => {
            power += 4;
            carried.get(..1).unwrap_or_default()
        }
    };
    let prefix = Prefix { sign, radix: Some(b'X' | spec.letter & 0x20) };
    let exponent = Exponent { letter: b'P', power, least_digits: 1 };
    print_digits(output, spec, prefix, Decimal { digits, point: 1 }, places, Some(exponent))
}
