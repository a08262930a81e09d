//! Rounding to an integer.

use super::Arithmetic;
use super::split::Split;
use crate::arch::fenv::{self, Rounding};
use crate::arch::float::{Direction, Instructions};
use crate::math::format::{Format, rounds_away};
use crate::math::wide::Wide;

/// The bits of the fraction of a number with this exponent, which is from 0 to the last that has a fraction.
#[inline]
fn fraction_mask<F: Format>(exponent: i32) -> u128 {
    let all = F::SMALLEST_NORMAL - 1;
    if F::PRECISION <= 64 { (all as u64 >> exponent).into() } else { all >> exponent }
}

#[inline(always)]
pub fn to_integer<F: Arithmetic>(x: F, direction: Direction) -> F {
    if F::PRECISION >= 64 {
        return by_bits(x, direction);
    }
    x.rounded_by_instruction(direction).unwrap_or_else(|| out_of_line(x, move |x| by_bits(x, direction)))
}

/// The nearest integer, with ties away from zero.
#[inline]
pub fn round<F: Format>(x: F) -> F {
    let exponent = x.unbiased_exponent();
    if (0..F::PRECISION as i32 - 1).contains(&exponent) {
        let mask = fraction_mask::<F>(exponent);
        F::with_bits((x.bits() + mask / 2 + 1) & !mask)
    } else if exponent < 0 {
        F::signed(x.has_sign(), if exponent == -1 { F::ONE } else { 0 })
    } else {
        x.quieted()
    }
}

#[inline(always)]
fn by_bits<F: Format>(x: F, direction: Direction) -> F {
    let (exponent, magnitude) = (x.unbiased_exponent(), x.magnitude());
    if exponent >= F::PRECISION as i32 - 1 {
        return x.quieted();
    }
    // Steps in the bit pattern: from one integer to the next, and to halfway between them.
    let (step, half) = match exponent {
        ..0 => (F::ONE, F::ONE - F::SMALLEST_NORMAL),
        _ => (fraction_mask::<F>(exponent) + 1, fraction_mask::<F>(exponent) / 2 + 1),
    };
    let rest = if exponent < 0 { magnitude } else { magnitude & (step - 1) };
    if rest == 0 {
        return x;
    }
    if direction == Direction::Current {
        fenv::raise(fenv::INEXACT);
    }
    let rounding = if let Direction::Fixed(rounding) = direction { rounding } else { fenv::rounding() };
    let whole = magnitude - rest;
    let away = rounds_away(rounding, x.has_sign(), whole & step != 0, rest.cmp(&half));
    F::signed(x.has_sign(), whole + core::hint::select_unpredictable(away, step, 0))
}

fn fits_long(integer: Wide) -> bool {
    integer.exponent() < 63 || integer == Wide::integer(i64::MIN)
}

/// Converts an integer. One that is out of range raises `INVALID`, and gives what the processor's conversion does.
#[inline]
fn to_long<F: Arithmetic>(integer: F) -> i64 {
    integer.truncated_by_instruction().unwrap_or_else(|| match Wide::of(integer) {
        value if fits_long(value) => value.nearest(),
        value if value.is_nan() => f64::NAN.truncate(),
        value => if value.is_negative() { f64::MIN } else { f64::MAX }.truncate(),
    })
}

#[inline(always)]
pub fn lround<F: Arithmetic>(x: F) -> i64 {
    if F::PRECISION < 64 {
        return to_long(round(x));
    }
    Split::of(x).map_or_else(|| out_of_line(x, |x| to_long(round(x))), Split::nearest_or_away)
}

/// Keeps a rare case from slowing the usual one.
#[cold]
#[inline(never)]
pub(super) fn out_of_line<F, R>(x: F, function: impl FnOnce(F) -> R) -> R {
    function(x)
}

#[inline(always)]
pub fn lrint<F: Arithmetic>(x: F) -> i64 {
    // A result out of range mustn't raise `INEXACT`. Only the longer formats have fractions out there.
    let overflows = F::PRECISION >= 64 && !fits_long(Wide::of(to_integer(x, Direction::CurrentQuietly)));
    to_long(to_integer(x, if overflows { Direction::CurrentQuietly } else { Direction::Current }))
}

/// The fraction and the integer part.
#[inline]
pub fn modf<F: Arithmetic>(x: F) -> (F, F) {
    let exponent = x.unbiased_exponent();
    if F::PRECISION < 64 && (0..F::PRECISION as i32 - 1).contains(&exponent) {
        let whole = F::with_bits(x.bits() & !fraction_mask::<F>(exponent));
        return (F::signed(x.has_sign(), x.minus(whole).magnitude()), whole);
    }
    if exponent < 0 {
        return (x, F::signed(x.has_sign(), 0));
    }
    let whole = by_bits(x, Direction::Fixed(Rounding::TowardZero));
    if !x.is_number() {
        return (x.quieted(), whole);
    }
    let rest = x.magnitude() - whole.magnitude();
    if rest == 0 {
        return (F::signed(x.has_sign(), 0), whole);
    }
    // Shifting the leading bit into the exponent field adds one to that.
    let shift = F::PRECISION - 1 - rest.ilog2();
    let field = (exponent + F::BIAS - shift as i32 - 1) as u128;
    (F::signed(x.has_sign(), field * F::SMALLEST_NORMAL + (rest << shift)), whole)
}
