//! Rounding to an integer.

use super::Arithmetic;
use crate::arch::fenv::{self, Rounding};
use crate::arch::float::Instructions;
use crate::math::format::{Format, rounds_away};
use crate::math::wide::Wide;
use core::cmp::Ordering;

/// How to round. Only `Current` raises `INEXACT`.
#[derive(Clone, Copy)]
pub enum Direction {
    Fixed(Rounding),
    Current,
    TiesAway,
}

#[inline(always)]
pub fn to_integer<F: Arithmetic>(x: F, direction: Direction) -> F {
    let rounded = match direction {
        Direction::Fixed(rounding) => x.rounded_by_instruction(Some(rounding)),
        Direction::Current => x.rounded_by_instruction(None),
        Direction::TiesAway => return ties_away(x),
    };
    rounded.unwrap_or_else(|| by_bits(x, direction))
}

#[inline]
fn ties_away<F: Format>(x: F) -> F {
    let magnitude = match x.unbiased_exponent() {
        ..-1 => 0,
        -1 => F::ONE,
        exponent if exponent >= F::PRECISION as i32 - 1 => return x.quieted(),
        exponent => (x.magnitude() + (F::QUIET >> exponent)) & !((F::SMALLEST_NORMAL - 1) >> exponent),
    };
    F::signed(x.has_sign(), magnitude)
}

#[inline(never)]
fn by_bits<F: Format>(x: F, direction: Direction) -> F {
    let (exponent, magnitude) = (x.unbiased_exponent(), x.magnitude());
    if exponent >= F::PRECISION as i32 - 1 {
        return x.quieted();
    }
    // Steps in the bit pattern: from one integer to the next, and to halfway between them.
    let (step, half) = match exponent {
        ..0 => (F::ONE, F::ONE - F::SMALLEST_NORMAL),
        _ => (F::SMALLEST_NORMAL >> exponent, F::QUIET >> exponent),
    };
    let rest = if exponent < 0 { magnitude } else { magnitude & (step - 1) };
    if rest == 0 {
        return x;
    }
    let rounding = if let Direction::Fixed(rounding) = direction {
        rounding
    } else {
        fenv::raise(fenv::INEXACT);
        fenv::rounding()
    };
    let whole = magnitude - rest;
    let away = rounds_away(rounding, x.has_sign(), whole & step != 0, rest.cmp(&half));
    F::signed(x.has_sign(), if away { whole + step } else { whole })
}

/// Rounds and converts. A result out of range raises only `INVALID`, and is what the processor's conversion gives.
#[inline(always)]
pub fn to_long<F: Arithmetic>(x: F, direction: Direction) -> i64 {
    // These formats have no fractions near the ends of the range, so they raise only one flag too.
    if F::PRECISION < 64 {
        return to_integer(x, direction).truncated_by_instruction().unwrap_or(0);
    }
    let is_current = matches!(direction, Direction::Current);
    let rounded = to_integer(x, if is_current { Direction::Fixed(fenv::rounding()) } else { direction });
    let value = Wide::of(rounded);
    match (value.exponent.cmp(&63), value == Wide::integer(i64::MIN)) {
        (Ordering::Less, _) | (_, true) => {
            if is_current && rounded.bits() != x.bits() {
                fenv::raise(fenv::INEXACT);
            }
            value.nearest()
        }
        _ if value.is_nan() => f64::NAN.truncate(),
        _ => if value.negative { f64::MIN } else { f64::MAX }.truncate(),
    }
}

/// The fraction and the integer part.
pub fn modf<F: Arithmetic>(x: F) -> (F, F) {
    let whole = to_integer(x, Direction::Fixed(Rounding::TowardZero));
    let exponent = x.unbiased_exponent();
    if exponent < 0 || !x.is_number() {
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
