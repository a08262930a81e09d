//! `%f`, `%e`, `%g` and `%a`. No floating-point instruction is used, so no flag is raised.

#![forbid(unsafe_code)]

use super::decimal::{Consumer, Cut, Decimal, Direction, Rest, with_decimal};
use super::field::{Prefix, open_field, print_field};
use super::spec::{Spec, flag};
use super::{FormatUnit, Output, digits};
use crate::ffi::{LongDouble, Quad};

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

impl From<&Quad> for Float {
    #[inline]
    fn from(&Quad(bits): &Quad) -> Self {
        const FRACTION_BITS: u32 = Quad::PRECISION - 1;
        let biased = (bits >> FRACTION_BITS) as u32 & LongDouble::SPECIAL_EXPONENT;
        let fraction = bits & ((1 << FRACTION_BITS) - 1);
        Self {
            significand: fraction | u128::from(biased != 0) << FRACTION_BITS,
            exponent: biased.max(1) as i32 - LongDouble::BIAS - FRACTION_BITS as i32,
            is_negative: bits >> 127 != 0,
            magnitude: Magnitude::of(biased == LongDouble::SPECIAL_EXPONENT, fraction != 0),
            hexadecimal_places: FRACTION_BITS as u8 / 4,
        }
    }
}

#[inline(never)]
pub fn print_float<U: FormatUnit>(output: &mut Output<U>, spec: &Spec, value: &Float) {
    let sign = spec.sign(value.is_negative);
    if value.magnitude != Magnitude::Finite {
        let name = u32::from_le_bytes(if value.magnitude == Magnitude::Infinite { *b"INF " } else { *b"NAN " });
        let name = (name | (u32::from(spec.letter & 0x20) * 0x01_0101)).to_le_bytes();
        return print_field(output, spec, Prefix { sign, ..Prefix::default() }, 0, &name[..3]);
    }
    let mut layout = Layout { output, spec, prefix: Prefix { sign, radix: 0, allows_zeros: true } };
    let precision = spec.precision_or(6);
    let cut = match spec.letter | 0x20 {
        b'a' => return layout.print_hexadecimal(value),
        b'f' => Cut::Places(precision),
        letter => Cut::Significant((precision + usize::from(letter == b'e')).max(1)),
    };
    with_decimal(value, cut, &mut layout);
}

pub struct Layout<'a, 'b, U> {
    pub output: &'a mut Output<'b, U>,
    pub spec: &'a Spec,
    pub prefix: Prefix,
}

impl<U: FormatUnit> Consumer for Layout<'_, '_, U> {
    #[inline(never)]
    fn consume(&mut self, decimal: &Decimal) {
        let (mut decimal, mut places) = (*decimal, self.spec.precision_or(6));
        let (letter, power) = (self.spec.letter | 0x20, decimal.point - 1);
        let is_scientific = letter == b'e' || (letter == b'g' && !(-4..places.max(1) as isize).contains(&power));
        if is_scientific {
            decimal.point = 1;
        }
        if letter == b'g' {
            while let [kept @ .., b'0'] = decimal.digits {
                decimal.digits = kept;
            }
            let significant = if self.spec.has(flag::ALTERNATE) { places.max(1) } else { decimal.digits.len() };
            places = (significant as isize - decimal.point).max(0) as usize;
        }
        self.print_digits(&decimal, places, is_scientific.then_some(power));
    }
}

impl<U: FormatUnit> Layout<'_, '_, U> {
    /// The text of an exponent: `e` and at least two digits, or after hexadecimal digits `p` and at least one.
    #[inline(always)]
    pub fn spell_exponent<'t>(&self, power: isize, buffer: &'t mut digits::DecimalBuffer) -> &'t [u8] {
        let (letter, least_digits) = if self.prefix.radix == 0 { (b'E', 2) } else { (b'P', 1) };
        let start = digits::decimal(power.unsigned_abs() as u64, buffer).min(buffer.len() - least_digits).max(2) - 2;
        buffer[start] = letter | self.spec.letter & 0x20;
        buffer[start + 1] = if power < 0 { b'-' } else { b'+' };
        &buffer[start..]
    }

    /// Writes `number` with `places` digits after the point, which are at least as many as it has.
    #[inline(never)]
    fn print_digits(&mut self, number: &Decimal, places: usize, power: Option<isize>) {
        if U::float_printer().is_some_and(|print| print(self, number, places, power)) {
            return;
        }
        let mut buffer = [b'0'; _];
        let exponent = power.map_or(&[][..], |power| self.spell_exponent(power, &mut buffer));
        let whole_length = number.point.max(1) as usize;
        let has_point = places != 0 || self.spec.has(flag::ALTERNATE);
        let length = whole_length + usize::from(has_point) + places + exponent.len();
        let output = &mut *self.output;
        let Some(after) = open_field(output, self.spec, self.prefix, length) else { return };
        let (whole, fraction) = number.digits.split_at((number.point.max(0) as usize).min(number.digits.len()));
        output.write_ascii(whole);
        output.fill(b'0', whole_length - whole.len());
        if has_point {
            let leading_zeros = ((-number.point).max(0) as usize).min(places);
            output.push(b'.'.into());
            output.fill(b'0', leading_zeros);
            output.write_ascii(fraction);
            output.fill(b'0', places - leading_zeros - fraction.len());
        }
        if !exponent.is_empty() {
            output.write_ascii(exponent);
        }
        output.fill(b' ', after);
    }

    /// The first digit is what the type's format leaves for it: 1 or 0, or up to f for the x87.
    #[inline(never)]
    fn print_hexadecimal(&mut self, value: &Float) {
        let (mut bits, mut places, mut rest) = (value.significand, usize::from(value.hexadecimal_places), Rest::ZERO);
        let mut power = if bits == 0 { 0 } else { value.exponent as isize + 4 * places as isize };
        while places > self.spec.precision_or(0) && (self.spec.precision >= 0 || bits % 16 == 0) {
            (rest, bits, places) = (Rest::new(bits as u64 % 16, 8, rest != Rest::ZERO), bits / 16, places - 1);
        }
        bits += u128::from(Direction::of(value).rounds_up(rest, bits % 2 == 1));
        let mut buffer = [b'0'; 32];
        let digits = &mut buffer[..places % 32 + 1];
        let mut unwritten = digits.iter_mut();
        while bits != 0 {
            let Some(digit) = unwritten.next_back() else {
                // The first digit was f, and rounding carried out of it.
                (digits[0], power) = (b'1', power + 4);
                break;
            };
            *digit = digits::hexadecimal_digit(bits as u8 % 16, self.spec.letter);
            bits /= 16;
        }
        self.prefix.radix = b'X' | self.spec.letter & 0x20;
        self.print_digits(&Decimal { digits, point: 1 }, self.spec.precision_or(places), Some(power));
    }
}
