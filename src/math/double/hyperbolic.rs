//! The hyperbolic functions and their inverses.

use super::exp::Power;
use super::log::log_of_pair;
use super::pair::Pair;
use super::tables::{LOG_E_OF_2, SINH, TANH};
use super::{Unit, dispatch, is_below, is_within};
use crate::math::report;

/// `exp(x)/2`, not normalized.
#[inline(always)]
fn half_power(unit: impl Unit, x: f64) -> Pair {
    Power::of_e(unit, Pair::of(x)).times_power_of_two(-1).pair()
}

/// `(exp(x) + sign * exp(-x))/2` for a moderate positive `x`, not normalized.
#[inline(always)]
fn combine(unit: impl Unit, x: f64, sign: f64) -> Pair {
    let (growth, decay) = (half_power(unit, x), half_power(unit, -x).scaled(sign));
    Pair::ordered_sum(growth.high, decay.high).plus_small(growth.low + decay.low)
}

/// `exp(|x|)/2` with the sign of `sign`, for a large `x` or a NaN.
#[inline(always)]
fn dominant_term(unit: impl Unit, x: f64, sign: f64) -> f64 {
    if is_below(x, 1024.0) {
        Power::of_e(unit, Pair::of(x.abs())).times_power_of_two(-1).round_anywhere(sign)
    } else if x.is_finite() {
        report::overflow(sign)
    } else {
        report::unchanged(x).copysign(sign)
    }
}

#[inline(always)]
fn sinh_on(unit: impl Unit, x: f64) -> f64 {
    if is_within(x, -1, 9) {
        combine(unit, x.abs(), -1.0).times_sign_of(x).round()
    } else if is_within(x, -27, -1) {
        x + unit.odd_terms(x, &SINH)
    } else if is_below(x, 1.0) {
        report::nearly(x)
    } else {
        dominant_term(unit, x, x)
    }
}
dispatch!(pub fn sinh(x: f64) -> f64 = sinh_on);

#[inline(always)]
fn cosh_on(unit: impl Unit, x: f64) -> f64 {
    if is_within(x, -27, 9) {
        combine(unit, x.abs(), 1.0).round()
    } else if is_below(x, 1.0) {
        1.0 + if x == 0.0 { 0.0 } else { f64::MIN_POSITIVE }
    } else {
        dominant_term(unit, x, 1.0)
    }
}
dispatch!(pub fn cosh(x: f64) -> f64 = cosh_on);

#[inline(always)]
fn tanh_on(unit: impl Unit, x: f64) -> f64 {
    if is_within(x, -2, 5) {
        let power = Power::of_e(unit, Pair::of(2.0 * x.abs())).pair().normalized();
        let below = Pair::ordered_sum(power.high, -1.0).plus_small(power.low);
        let above = Pair::ordered_sum(power.high, 1.0).plus_small(power.low);
        unit.divide(below, above).times_sign_of(x).round()
    } else if is_within(x, -27, -2) {
        x + unit.odd_terms(x, &TANH)
    } else if is_below(x, 1.0) {
        report::nearly(x)
    } else {
        report::saturated(x)
    }
}
dispatch!(pub fn tanh(x: f64) -> f64 = tanh_on);

/// `log(x + sqrt(x^2 + offset))` for a finite `x` that isn't tiny, where the root is positive.
#[inline(always)]
fn area(unit: impl Unit, x: f64, offset: f64) -> Pair {
    if !is_within(x, -27, 30) {
        return log_of_pair(Pair::of(x)) + Pair::new(LOG_E_OF_2[0], LOG_E_OF_2[1]);
    }
    log_of_pair(Pair::of(x) + unit.root((unit.product(x, x) + Pair::of(offset)).normalized()))
}

#[inline(always)]
fn asinh_on(unit: impl Unit, x: f64) -> f64 {
    if is_within(x, -27, 1024) {
        area(unit, x.abs(), 1.0).times_sign_of(x).round()
    } else if x.is_finite() {
        report::nearly(x)
    } else {
        report::unchanged(x)
    }
}
dispatch!(pub fn asinh(x: f64) -> f64 = asinh_on);

#[inline(always)]
fn acosh_on(unit: impl Unit, x: f64) -> f64 {
    if x == 1.0 {
        0.0
    } else if is_within(x, 0, 1024) && x.is_sign_positive() {
        area(unit, x, -1.0).round()
    } else if x == f64::INFINITY {
        x
    } else {
        report::undefined_at(x)
    }
}
dispatch!(pub fn acosh(x: f64) -> f64 = acosh_on);

#[inline(always)]
fn atanh_on(unit: impl Unit, x: f64) -> f64 {
    if is_within(x, -27, 0) {
        log_of_pair(unit.divide(Pair::ordered_sum(1.0, x), Pair::ordered_sum(1.0, -x))).round() * 0.5
    } else if is_below(x, 1.0) {
        report::nearly(x)
    } else if x.abs() == 1.0 {
        report::pole(x)
    } else {
        report::undefined_at(x)
    }
}
dispatch!(pub fn atanh(x: f64) -> f64 = atanh_on);
