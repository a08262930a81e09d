//! The inverses of sine and cosine.

use super::estimate::{Estimate, nearly, slowly};
use super::pair::Pair;
use super::piece::{BIAS, geometric_center, piece_at};
use super::tables::{ASIN, INVERSE_PI, PI};
use super::{Unit, dispatch, is_below, is_within, power_of_two};
use crate::arch::float::{Instructions, opaque};
use crate::math::{precise, report};

pub const RIGHT_ANGLE: Pair = Pair::new(PI.high / 2.0, PI.low / 2.0);
/// How close to 1 the pieces reach.
const GAP: f64 = 1.0 / 32.0;

/// Whether `|x|` is from `2^lowest` up to where the pieces end.
#[inline(always)]
fn has_piece(x: f64, lowest: i32) -> bool {
    let (low, high) = (power_of_two(lowest).to_bits() << 1, (1.0 - GAP).to_bits() << 1);
    (x.to_bits() << 1).wrapping_sub(low) < high - low
}

/// `axis + asin(x)` within the relative error of `ASIN` (2^-62.6), not normalized.
#[inline(always)]
fn from_zero(unit: impl Unit, x: f64, axis: Option<Pair>) -> Estimate {
    let (center, index) = geometric_center(1.0 + BIAS - x.abs(), 5, GAP);
    piece_at(&ASIN, index).at(unit, x.abs() - (1.0 - center), 1f64.copysign(x), axis)
}

/// `acos(|x|)` for an `|x|` between the pieces and 1, as twice the arcsine of `sqrt((1 - |x|)/2)`.
#[inline(always)]
fn from_the_end(unit: impl Unit, x: f64) -> Estimate {
    let square = 0.5 - 0.5 * x.abs();
    let root = square.square_root();
    // The rest of the root, times the slope there. Its error is below 2^-70 of the root.
    let rest = unit.residual(square, root, root) / root * unit.horner(square, &[0.5, 0.25, 0.1875]);
    let Estimate { value, error } = from_zero(unit, root, None).plus_small(rest);
    Estimate::new(value, unit.mul_add(root, power_of_two(-70), error)).scaled(2.0).normalized()
}

/// `asin(x)` for an `x` below 1 in magnitude and not tiny.
#[inline(always)]
fn arcsine(unit: impl Unit, x: f64) -> Estimate {
    if has_piece(x, -200) {
        from_zero(unit, x, None)
    } else {
        from_the_end(unit, x).taken_from(RIGHT_ANGLE).times_sign_of(x)
    }
}

/// `acos(x)` for the same.
#[inline(always)]
fn arccosine(unit: impl Unit, x: f64) -> Estimate {
    if has_piece(x, -200) {
        from_zero(unit, -x, Some(RIGHT_ANGLE))
    } else if x.is_sign_negative() {
        from_the_end(unit, x).taken_from(PI)
    } else {
        from_the_end(unit, x)
    }
}

/// Rounds an irrational constant with the sign of `sign`.
#[inline(always)]
pub fn round_constant(constant: Pair, sign: f64) -> f64 {
    let signed = constant.times_sign_of(sign);
    opaque(signed.high) + signed.low
}

/// The fast path is within the relative error of `ASIN` (2^-62.6).
#[inline(always)]
fn asin_on(unit: impl Unit, x: f64) -> f64 {
    if has_piece(x, -27) {
        return from_zero(unit, x, None).round_or(precise::asin, x);
    }
    core::hint::cold_path();
    if is_within(x, -27, 0) {
        arcsine(unit, x).round_or(precise::asin, x)
    } else if is_below(x, 1.0) {
        nearly(x, true)
    } else if x.abs() == 1.0 {
        round_constant(RIGHT_ANGLE, x)
    } else {
        report::undefined_at(x)
    }
}
dispatch!(pub fn asin(x: f64) -> f64 = asin_on);

/// The fast path has the absolute error of `asin`'s.
#[inline(always)]
fn acos_on(unit: impl Unit, x: f64) -> f64 {
    if has_piece(x, -200) {
        return arccosine(unit, x).round_or(precise::acos, x);
    }
    core::hint::cold_path();
    if is_within(x, -200, 0) {
        arccosine(unit, x).round_or(precise::acos, x)
    } else if is_below(x, 1.0) {
        round_constant(RIGHT_ANGLE, 1.0)
    } else if x == 1.0 {
        0.0
    } else if x == -1.0 {
        round_constant(PI, 1.0)
    } else {
        report::undefined_at(x)
    }
}
dispatch!(pub fn acos(x: f64) -> f64 = acos_on);

/// The fast path is within the relative error of `ASIN` (2^-62.6).
#[inline(always)]
fn asinpi_on(unit: impl Unit, x: f64) -> f64 {
    if is_within(x, -200, 0) {
        arcsine(unit, x).times(unit, INVERSE_PI).round_or(precise::asinpi, x)
    } else if x == 0.0 || x.abs() == 1.0 {
        0.5 * opaque(x)
    } else if is_below(x, 1.0) {
        slowly(x, precise::asinpi)
    } else {
        report::undefined_at(x)
    }
}
dispatch!(pub fn asinpi(x: f64) -> f64 = asinpi_on);

/// The fast path has the absolute error of `asinpi`'s.
#[inline(always)]
fn acospi_on(unit: impl Unit, x: f64) -> f64 {
    if is_within(x, -60, 0) {
        arccosine(unit, x).times(unit, INVERSE_PI).round_or(precise::acospi, x)
    } else if is_below(x, 1.0) {
        0.5 - opaque(x)
    } else if x == 1.0 {
        0.0
    } else if x == -1.0 {
        1.0
    } else {
        report::undefined_at(x)
    }
}
dispatch!(pub fn acospi(x: f64) -> f64 = acospi_on);
