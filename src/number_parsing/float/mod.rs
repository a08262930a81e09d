//! Reading floating-point numbers, correctly rounded in the current mode.
//!
//! A decimal number takes the first of three ways that can decide it: one hardware operation on exact operands, a
//! 128-bit estimate with a known error (`estimate`), or a division of big integers (`exact`).

#![forbid(unsafe_code)]

mod big;
mod estimate;
mod exact;
mod format;
pub mod powers_of_five;
mod round;
mod scan;

use super::source::{Parsed, Source, take, take_sign};
pub use format::Float;
use round::{Unrounded, round};
use scan::{Digits, Special};

/// As much of a number as can be read without knowing its type.
#[derive(Clone, Copy)]
pub struct Head {
    negative: bool,
    form: Form,
}

#[derive(Clone, Copy)]
enum Form {
    /// All of a decimal number: its digits, and a power of ten.
    Short(u64, Parsed<i64>),
    Long(Digits),
    Hexadecimal,
    Special,
    Invalid,
}

#[inline(always)]
pub fn read_head(source: &mut (impl Source + ?Sized)) -> Head {
    let negative = take_sign(source);
    let starts_with_zero = take(source, b'0');
    let mut digits = Digits::new(starts_with_zero);
    let form = if starts_with_zero && source.peek() | 0x20 == b'x' {
        Form::Hexadecimal
    } else if !digits.fill(source) {
        Form::Long(digits)
    } else if digits.any {
        Form::Short(digits.value, scan::exponent(source, b'e').map(|written| digits.exponent + written))
    } else if digits.after_point {
        Form::Invalid
    } else {
        Form::Special
    };
    Head { negative, form }
}

/// Reads the rest of a number in any form that `strtod` takes, and says whether it overflowed or underflowed.
///
/// It raises the exception flags that the rounding calls for.
#[inline(always)]
pub fn finish_float<F: Float>(source: &mut dyn Source, Head { negative, form }: Head) -> Option<Parsed<(F, bool)>> {
    match form {
        Form::Short(digits, exponent) => Some(exponent.map(|exponent| from_decimal(negative, digits, exponent))),
        Form::Long(digits) => Some(parse_long(source, negative, digits)),
        Form::Hexadecimal => Some(parse_hexadecimal(source, negative)),
        Form::Special => parse_special(source, negative),
        Form::Invalid => None,
    }
}

#[inline(always)]
pub fn parse_float<F: Float>(mut source: impl Source + Copy) -> Option<Parsed<(F, bool)>> {
    let head = read_head(&mut source);
    // Only a copy has its address taken, so the source itself stays in registers.
    finish_float(&mut { source }, head)
}

/// `digits * 10^exponent`.
#[inline(always)]
fn from_decimal<F: Float>(negative: bool, digits: u64, exponent: i64) -> (F, bool) {
    if digits == 0 {
        return (F::from_fields(negative, 0, 0), false);
    }
    if let Some(value) = F::in_one_operation(negative, digits, exponent) {
        return (value, false);
    }
    let estimate = estimate::of_decimal(digits, exponent, false, F::PRECISION);
    round(negative, estimate.unwrap_or_else(|| from_short_decimal_exactly::<F>(digits, exponent)))
}

#[cold]
#[inline(never)]
fn from_short_decimal_exactly<F: Float>(digits: u64, exponent: i64) -> Unrounded {
    F::with_workspace(|workspace| exact::Decimal::new(workspace, digits).scale(exponent))
}

/// Goes on with a decimal number whose digits don't fit in a word.
#[inline(never)]
fn parse_long<F: Float>(source: &mut dyn Source, negative: bool, head: Digits) -> Parsed<(F, bool)> {
    F::with_workspace(|workspace| {
        let mut decimal = exact::Decimal::new(workspace, head.value);
        let tail = decimal.append(source, head.after_point);
        scan::exponent(source, b'e').map(|written| {
            let head_exponent = head.exponent + tail.digits_before_point + written;
            let estimate = estimate::of_decimal(head.value, head_exponent, tail.nonzero, F::PRECISION);
            round(negative, estimate.unwrap_or_else(|| decimal.scale(head_exponent - tail.digits_kept)))
        })
    })
}

#[cold]
#[inline(never)]
fn parse_hexadecimal<F: Float>(source: &mut dyn Source, negative: bool) -> Parsed<(F, bool)> {
    scan::hexadecimal(source).map(|value| match value {
        Some(value) => round(negative, value),
        None => (F::from_fields(negative, 0, 0), false),
    })
}

#[cold]
#[inline(never)]
fn parse_special<F: Float>(source: &mut dyn Source, negative: bool) -> Option<Parsed<(F, bool)>> {
    let quiet_bit = 1 << (F::PRECISION - 2);
    Some(scan::special(source)?.map(|special| {
        let fraction = match special {
            Special::Infinity => 0,
            Special::Nan(payload) => u128::from(payload) | quiet_bit,
        };
        (F::from_fields(negative, F::SPECIAL_FIELD, fraction), false)
    }))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ffi::CCursor;
    use proptest::prelude::*;
    use std::ffi::CString;

    fn parse<F: Float>(text: &str) -> F {
        let c_text = CString::new(text).unwrap();
        let parsed = parse_float(CCursor::from(&*c_text)).unwrap();
        assert_eq!(parsed.end, text.len());
        parsed.value.0
    }

    proptest! {
        #[test]
        fn agrees_with_std(text in r"-?[0-9]{1,30}(\.[0-9]{0,30})?(e-?[0-3]?[0-9]{1,2})?") {
            prop_assert_eq!(parse::<f64>(&text).to_bits(), text.parse::<f64>().unwrap().to_bits());
            prop_assert_eq!(parse::<f32>(&text).to_bits(), text.parse::<f32>().unwrap().to_bits());
        }

        #[test]
        fn reads_exact_expansions_back(bits in 0..f64::INFINITY.to_bits()) {
            prop_assert_eq!(parse::<f64>(&format!("{:.800e}", f64::from_bits(bits))).to_bits(), bits);
        }
    }
}
