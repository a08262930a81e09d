//! The inverse of the tangent, and the angle of a point.

use super::arcsine::{RIGHT_ANGLE, round_constant};
use super::estimate::{Estimate, nearly};
use super::pair::Pair;
use super::piece::piece_at;
use super::tables::{ARCTANGENTS, ATAN, ATAN_ERROR, INVERSE_PI, PI};
use super::{Unit, dispatch, is_below, is_within, power_of_two};
use crate::arch::float::opaque;
use crate::math::{precise, report};

/// `axis + direction * atan(y/x)` within a relative `ATAN_ERROR` (2^-63.3), not normalized. The direction is 1 or -1,
/// and `0 < y <= x`. No product of the two may leave the range.
#[inline(always)]
fn from_axis(unit: impl Unit, axis: Pair, direction: f64, y: f64, x: f64) -> Estimate {
    // Leaning toward zero keeps the numerator exact beside the first step.
    let (count, index) = unit.nearest_product(y / x, 64.0, -power_of_two(-10));
    let numerator = unit.residual(y * direction, count, x * (direction / 64.0));
    let rest = unit.divide(Pair::of(numerator), unit.offset_product(count, y / 64.0, x));
    let base = piece_at(&ARCTANGENTS, index as usize).scaled(direction);
    let base = Pair::ordered_sum(axis.high, base.high).plus_small(axis.low + base.low);
    let sum = Pair::ordered_sum(base.high, rest.high).plus_small(base.low + rest.low);
    Estimate::relative(sum.plus_small(unit.odd_terms(rest.high, &ATAN)), ATAN_ERROR)
}

/// The axis from which the angle of a point is measured, in right angles, and the direction: by whether it is steep,
/// and then backward.
static OCTANTS: [[f64; 2]; 4] = [[0.0, 1.0], [1.0, -1.0], [2.0, -1.0], [1.0, 1.0]];

/// The angle of a point whose coordinates are within 2^200 of 1 and of each other.
#[inline(always)]
fn angle(unit: impl Unit, y: f64, x: f64) -> Estimate {
    let (across, up, sign) = (x.abs(), y.abs(), 1f64.copysign(y));
    let [axis, direction] = OCTANTS[usize::from(up > across) + 2 * usize::from(x.is_sign_negative())];
    let (small, large) = (if up < across { up } else { across }, if up > across { up } else { across });
    from_axis(unit, RIGHT_ANGLE.scaled(axis * sign), direction * sign, small, large)
}

/// The fast path is within a relative `ATAN_ERROR` (2^-63.3).
#[inline(always)]
fn atan_on(unit: impl Unit, x: f64) -> f64 {
    let sign = 1f64.copysign(x);
    if is_within(x, -27, 0) {
        from_axis(unit, Pair::of(-0.0), sign, x.abs(), 1.0).round_or(precise::atan, x)
    } else if is_within(x, 0, 60) {
        from_axis(unit, RIGHT_ANGLE.scaled(sign), -sign, 1.0, x.abs()).round_or(precise::atan, x)
    } else if is_below(x, 1.0) {
        nearly(x, false)
    } else if x.is_nan() {
        report::unchanged(x)
    } else {
        round_constant(RIGHT_ANGLE, x)
    }
}
dispatch!(pub fn atan(x: f64) -> f64 = atan_on);

#[inline(always)]
fn is_moderate(y: f64, x: f64) -> bool {
    is_within(y, -100, 100) && is_within(x, -100, 100)
}

/// The fast path is within a relative `ATAN_ERROR` (2^-63.3).
#[inline(always)]
fn atan2_on(unit: impl Unit, y: f64, x: f64) -> f64 {
    if is_moderate(y, x)
        && let Some(result) = angle(unit, y, x).checked(|| precise::atan2(y, x)).round()
    {
        return result;
    }
    unusual_atan2(y, x)
}
dispatch!(pub fn atan2(y: f64, x: f64) -> f64 = atan2_on);

/// The fast path is within a relative `ATAN_ERROR` (2^-63.3).
#[inline(always)]
fn atan2pi_on(unit: impl Unit, y: f64, x: f64) -> f64 {
    if is_moderate(y, x)
        && y.abs() != x.abs()
        && let Some(result) = angle(unit, y, x).times(unit, INVERSE_PI).checked(|| precise::atan2pi(y, x)).round()
    {
        return result;
    }
    unusual_atan2pi(y, x)
}
dispatch!(pub fn atan2pi(y: f64, x: f64) -> f64 = atan2pi_on);

pub fn atanpi(x: f64) -> f64 {
    atan2pi(x, 1.0)
}

/// The magnitude of the angle in half turns, if the point is on an axis or a diagonal. Neither coordinate is a NaN.
fn exact_half_turns(y: f64, x: f64) -> Option<f64> {
    if y == 0.0 || (x.is_infinite() && y.is_finite()) {
        Some(if x.is_sign_negative() { 1.0 } else { 0.0 })
    } else if y.abs() == x.abs() {
        Some(if x.is_sign_negative() { 0.75 } else { 0.25 })
    } else {
        (x == 0.0 || y.is_infinite()).then_some(0.5)
    }
}

/// The point moved along its ray to where it is moderate, if it isn't already and there is such a place.
fn moderated(y: f64, x: f64) -> Option<(f64, f64)> {
    let [up, across] = [y, x].map(|coordinate| (coordinate.to_bits() >> 52 & 0x7ff) as i64);
    let shift = 1023 - (up + across) / 2;
    let moved = |coordinate: f64| f64::from_bits(coordinate.to_bits().wrapping_add((shift << 52) as u64));
    (!is_moderate(y, x) && up != 0 && across != 0 && up.abs_diff(across) < 190).then(|| (moved(y), moved(x)))
}

#[cold]
#[inline(never)]
fn unusual_atan2(y: f64, x: f64) -> f64 {
    if x.is_nan() || y.is_nan() {
        return opaque(x) + y;
    }
    match (exact_half_turns(y, x), moderated(y, x)) {
        (Some(0.0), _) => 0f64.copysign(y),
        (Some(0.75), _) => precise::atan2(1f64.copysign(y), -1.0).round(),
        (Some(half_turns), _) => round_constant(PI.scaled(half_turns), y),
        (None, Some((y, x))) => atan2(y, x),
        (None, None) => precise::angle_near_axis(y, x).unwrap_or_else(|| precise::atan2(y, x)).round(),
    }
}

#[cold]
#[inline(never)]
fn unusual_atan2pi(y: f64, x: f64) -> f64 {
    if x.is_nan() || y.is_nan() {
        return opaque(x) + y;
    }
    match (exact_half_turns(y, x), moderated(y, x)) {
        (Some(half_turns), _) => half_turns.copysign(y),
        (None, Some((y, x))) => atan2pi(y, x),
        (None, None) => precise::half_turns_near_axis(y, x).unwrap_or_else(|| precise::atan2pi(y, x)).round(),
    }
}
