//! The error function and its complement.

use super::estimate::{Estimate, PAIR_ERROR, slowly};
use super::exp::{Power, scaled_or};
use super::pair::Pair;
use super::piece::{BIAS, Piece, geometric_center, piece_at};
use super::tables::{ERF, EXP_ERROR, SCALED_ERFC};
use super::{Unit, dispatch, is_below, is_within, power_of_two};
use crate::arch::float::opaque;
use crate::math::{precise, report};

/// From here on `erf` is within 2^-55 of 1.
const SATURATION: f64 = 6.0;
const TINY: f64 = power_of_two(-400);
/// From here on `erfc` is far below the smallest number.
const VANISHING: f64 = 27.5;

/// The piece for a positive `x` that isn't saturated, and the offset in it.
#[inline(always)]
pub fn erf_piece(x: f64) -> (&'static Piece<7>, f64) {
    let (center, index) = geometric_center(1.0 - BIAS + x, 6, 1.0);
    (piece_at(&ERF, index), x - (center - 1.0))
}

/// `axis + erf(x)` within the relative error of `ERF` (2^-61.9), for an `x` that is neither tiny nor saturated.
#[inline(always)]
fn erf_estimate(unit: impl Unit, x: f64, axis: Option<Pair>) -> Estimate {
    let (piece, offset) = erf_piece(x.abs());
    piece.at(unit, offset, 1f64.copysign(x), axis)
}

/// The fast path is within the relative error of `ERF` (2^-61.9).
#[inline(always)]
fn erf_on(unit: impl Unit, x: f64) -> f64 {
    if !is_below(x, SATURATION) {
        report::saturated(x)
    } else if !is_below(x, TINY) {
        erf_estimate(unit, x, None).round_or(precise::erf, x)
    } else if x == 0.0 {
        x
    } else {
        slowly(x, precise::erf)
    }
}
dispatch!(pub fn erf(x: f64) -> f64 = erf_on);

/// `erfc` from 1 on, as an estimate and an exponent of two. It has the errors of `SCALED_ERFC` (2^-65.9) and
/// `EXP_ERROR` (2^-67.6).
#[inline(always)]
fn tail(unit: impl Unit, x: f64) -> (Estimate, i32) {
    let (center, index) = geometric_center(x - BIAS, 3, 1.0);
    let scaled = piece_at(&SCALED_ERFC, index).at(unit, x - center);
    let (power, exponent) = Power::of_e(unit, -unit.product(x, x)).split(unit);
    let value = unit.multiply(power.value.normalized(), scaled.value);
    (Estimate::new(value, unit.mul_add(value.high, EXP_ERROR + PAIR_ERROR, scaled.error * power.value.high)), exponent)
}

/// Below 1 the fast path has the absolute error of `erf`'s, and from there on that of [`tail`].
#[inline(always)]
fn erfc_on(unit: impl Unit, x: f64) -> f64 {
    if is_below(x, power_of_two(-60)) {
        1.0 - opaque(x)
    } else if is_below(x, 1.0) || (x.is_sign_negative() && is_below(x, SATURATION)) {
        erf_estimate(unit, -x, Some(Pair::of(1.0))).round_or(precise::erfc, x)
    } else if x.is_sign_positive() && is_below(x, VANISHING) {
        match tail(unit, x) {
            (estimate, exponent @ -800..) => estimate.scaled(power_of_two(exponent)).round_or(precise::erfc, x),
            (estimate, exponent) => scaled_or(estimate, exponent, x, precise::erfc),
        }
    } else if x.is_sign_positive() && is_within(x, 0, 1024) {
        report::underflow(1.0)
    } else if x == f64::INFINITY {
        0.0
    } else {
        2.0 * report::saturated(opaque(-x))
    }
}
dispatch!(pub fn erfc(x: f64) -> f64 = erfc_on);
