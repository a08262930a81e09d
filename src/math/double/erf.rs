//! The error function and its complement.

use super::exp::{Power, round_scaled};
use super::pair::Pair;
use super::piece::geometric_center;
use super::tables::{ERF, SCALED_ERFC};
use super::{Unit, dispatch, is_below, is_within, power_of_two};
use crate::math::report;
use crate::math::wide::Wide;

/// From here on `erf` rounds to 1.
const SATURATION: f64 = 6.0;
const TINY: f64 = power_of_two(-400);

/// `erf` of an `x` that is neither tiny nor saturated, not normalized.
#[inline(always)]
fn erf_pair(unit: impl Unit, x: f64) -> Pair {
    let (count, index) = unit.nearest(x.abs() * 4.0);
    ERF[(index as usize).min(ERF.len() - 1)].at(unit, x.abs() - count / 4.0).times_sign_of(x)
}

#[inline(always)]
fn erf_on(unit: impl Unit, x: f64) -> f64 {
    if !is_below(x, SATURATION) {
        report::saturated(x)
    } else if !is_below(x, TINY) {
        erf_pair(unit, x).round()
    } else if x == 0.0 {
        x
    } else {
        let slope = ERF[0].slope;
        (Wide::of(x) * (Wide::of(slope.high) + Wide::of(slope.low))).round()
    }
}
dispatch!(pub fn erf(x: f64) -> f64 = erf_on);

#[inline(always)]
fn erfc_on(unit: impl Unit, x: f64) -> f64 {
    if is_below(x, TINY) {
        1.0 - x
    } else if is_below(x, if x.is_sign_negative() { SATURATION } else { 0.5 }) {
        (Pair::of(1.0) - erf_pair(unit, x)).round()
    } else if x.is_sign_positive() && is_below(x, 28.0) {
        let (center, index) = geometric_center(x, 2);
        let scaled = SCALED_ERFC[index.min(SCALED_ERFC.len() - 1)].at(unit, x - center);
        let (power, exponent) = Power::of_e(unit, -unit.product(x, x)).split();
        round_scaled(unit.multiply(power.normalized(), scaled.normalized()), exponent)
    } else if x.is_sign_positive() && is_within(x, 0, 1024) {
        report::underflow(1.0)
    } else if x == f64::INFINITY {
        0.0
    } else {
        1.0 - report::saturated(x)
    }
}
dispatch!(pub fn erfc(x: f64) -> f64 = erfc_on);
