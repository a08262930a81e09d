//! `printf_size`: a number with a letter for its multiple, such as `1.500k`.

#![forbid(unsafe_code)]

use super::info::{Info, bit};
use crate::ffi::LongDouble;
use crate::stdio::arguments::Argument;
use crate::stdio::print::{Float, FormatUnit, Magnitude, Output, flag, print_float};
use crate::stdio::unit::Unit;

const DEFAULT_PLACES: i32 = 3;

/// Writes `argument` in powers of 1000 if the conversion's letter is a capital, and otherwise of 1024.
pub fn print_size<U: FormatUnit>(output: &mut Output<U>, info: &Info, argument: Argument) {
    let (mut value, precision) = if info.has(bit::LONG_DOUBLE) {
        (Float::from(&argument.long_double()), LongDouble::PRECISION)
    } else {
        (Float::from(argument.double()), f64::MANTISSA_DIGITS)
    };
    let mut spec = info.layout_for(b'f');
    if value.magnitude != Magnitude::Finite {
        value.is_negative &= value.magnitude == Magnitude::Infinite;
        spec.width = info.width.max(info.prec).max(0) as u32;
        return print_float(output, &spec, &value);
    }

    let (step, letters) = if info.spec.byte().is_ascii_uppercase() { (1000, b"KMGTPEZY") } else { (1024, b"kmgtpezy") };
    let mut letter = b' ';
    for &next in letters {
        if !is_at_least(&value, step) {
            break;
        }
        divide(&mut value, step, precision);
        letter = next;
    }

    let (start, width) = (output.length(), spec.width);
    spec.width = if spec.has(flag::LEFT) { 0 } else { width.saturating_sub(1) };
    spec.precision = if info.prec < 0 { DEFAULT_PLACES } else { info.prec };
    print_float(output, &spec, &value);
    output.push(letter.into());
    output.fill(b' ', (width as usize).saturating_sub(output.length() - start));
}

/// For a `bound` that is less than any significand of a normal number.
fn is_at_least(value: &Float, bound: u128) -> bool {
    let whole = value.significand.checked_shr(value.exponent.min(0).unsigned_abs()).unwrap_or(0);
    !value.is_negative && whole >= bound
}

/// Divides as a floating type with `precision` bits does, by a `divisor` of at most 11 bits.
fn divide(value: &mut Float, divisor: u128, precision: u32) {
    let shift = value.significand.leading_zeros();
    let dividend = value.significand << shift;
    // The lowest bit stands for the remainder.
    let quotient = (dividend / divisor) | u128::from(!dividend.is_multiple_of(divisor));
    let excess = u128::BITS - quotient.leading_zeros() - precision;
    let rounded = (quotient + (1 << (excess - 1)) - 1 + (quotient >> excess & 1)) >> excess;
    let carry = (rounded >> precision) as u32;
    value.significand = rounded >> carry;
    value.exponent += (excess + carry) as i32 - shift as i32;
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    proptest! {
        #[test]
        fn division_rounds_as_the_processor_does(number in 1000.0..1e30) {
            let (mut value, expected) = (Float::from(number), Float::from(number / 1000.0f64));
            divide(&mut value, 1000, f64::MANTISSA_DIGITS);
            prop_assert_eq!((value.significand, value.exponent), (expected.significand, expected.exponent));
        }
    }
}
