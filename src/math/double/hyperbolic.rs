//! The hyperbolic functions and their inverses.

use super::estimate::{Estimate, PAIR_ERROR, nearly};
use super::exp::{Power, scaled_or};
use super::log::{is_positive_normal, natural};
use super::pair::Pair;
use super::tables::{ASINH, ATANH, SERIES_ERROR, SINH, TANH};
use super::{Unit, dispatch, is_below, is_within, power_of_two};
use crate::arch::float::Instructions;
use crate::math::precise::{self, Precise};
use crate::math::report;

/// Below this power of two, an odd function is its argument or a neighbour of it.
const TINY: i32 = -27;
/// Below this one, the odd functions come from their series.
const SMALL: i32 = -5;

/// An odd function of a small `x`, within `SERIES_ERROR` (2^-50.7) times its cube.
#[inline(always)]
fn by_series<const N: usize>(unit: impl Unit, x: f64, coefficients: &[f64; N]) -> Estimate {
    Estimate::new(Pair::new(x, unit.odd_terms(x, coefficients)), (x * (x * x)).abs() * SERIES_ERROR)
}

/// `(exp(x) + sign * exp(-x))/2` for a moderate positive `x`, within `EXP_ERROR` (2^-67.6) times 2.25 of its first
/// term.
#[inline(always)]
fn combine(unit: impl Unit, x: f64, sign: f64) -> Estimate {
    let (growth, decay) = Power::with_inverse(unit, x);
    let (growth, decay) = (growth.times_power_of_two(-1).estimate(unit), decay.times_power_of_two(-1).estimate(unit));
    let Pair { high, low } = decay.value.scaled(sign);
    let value = Pair::ordered_sum(growth.value.high, high).plus_small(growth.value.low + low);
    // The second error is the smaller, and the low parts are rounded once more than a bound leaves room for.
    Estimate::new(value, growth.error * 2.25)
}

/// `exp(|x|)/2` with the sign of `sign`, for an `x` from 2^9 on or a NaN.
#[inline(always)]
fn dominant_term(unit: impl Unit, x: f64, sign: f64, precise: fn(f64) -> Precise) -> f64 {
    if is_below(x, 1024.0) {
        let (estimate, exponent) = Power::of_e(unit, Pair::of(x.abs())).split(unit);
        scaled_or(estimate.times_sign_of(sign), exponent - 1, x, precise)
    } else if x.is_finite() {
        report::overflow(sign)
    } else {
        report::unchanged(x).copysign(sign)
    }
}

/// The fast path is as good as [`combine`] or [`by_series`].
#[inline(always)]
fn sinh_on(unit: impl Unit, x: f64) -> f64 {
    if is_within(x, SMALL, 9) {
        combine(unit, x.abs(), -1.0).times_sign_of(x).round_or(precise::sinh, x)
    } else if is_within(x, TINY, SMALL) {
        by_series(unit, x, &SINH).round_or(precise::sinh, x)
    } else if is_below(x, 1.0) {
        nearly(x, true)
    } else {
        dominant_term(unit, x, x, precise::sinh)
    }
}
dispatch!(pub fn sinh(x: f64) -> f64 = sinh_on);

/// The fast path is as good as [`combine`].
#[inline(always)]
fn cosh_on(unit: impl Unit, x: f64) -> f64 {
    if is_within(x, TINY, 9) {
        combine(unit, x.abs(), 1.0).round_or(precise::cosh, x)
    } else if x == 0.0 {
        1.0
    } else if is_below(x, 1.0) {
        nearly(1.0, true)
    } else {
        dominant_term(unit, x, 1.0, precise::cosh)
    }
}
dispatch!(pub fn cosh(x: f64) -> f64 = cosh_on);

/// The fast path is `1 - 2/(exp(2x) + 1)`, whose second term is within a relative `EXP_ERROR` (2^-67.6); or as good as
/// [`by_series`].
#[inline(always)]
fn tanh_on(unit: impl Unit, x: f64) -> f64 {
    if is_within(x, SMALL, 5) {
        let power = Power::of_e(unit, Pair::of(2.0 * x.abs())).estimate(unit).normalized();
        let sum = Pair::ordered_sum(power.value.high, 1.0).plus_small(power.value.low);
        let rest = unit.divide(Pair::of(2.0), sum);
        let error = 0.5 * rest.high * rest.high * power.error;
        Estimate::new(rest, error).taken_from(Pair::of(1.0)).times_sign_of(x).round_or(precise::tanh, x)
    } else if is_within(x, TINY, SMALL) {
        by_series(unit, x, &TANH).round_or(precise::tanh, x)
    } else if is_below(x, 1.0) {
        nearly(x, false)
    } else {
        report::saturated(x)
    }
}
dispatch!(pub fn tanh(x: f64) -> f64 = tanh_on);

/// `log(x + sqrt(square))` as good as [`natural`], where the square is `x^2 + offset`, and normalized.
#[inline(always)]
fn area(unit: impl Unit, x: f64, offset: f64, square: Pair) -> Estimate {
    let root = unit.residual(offset, -x, x).square_root();
    let sum = if offset > 0.0 { Pair::ordered_sum(root, x) } else { Pair::ordered_sum(x, root) };
    // What the root and the sum lack, as a share of the sum, by one division.
    let lacking = unit.mul_add(root + root, sum.low, unit.residual(square.high, root, root) + square.low);
    natural(unit, sum.high.to_bits()).plus_small(lacking / ((root + root) * sum.high))
}

/// `log(2x)`, from which both inverses of an `x` from 2^50 on differ by less than `PAIR_ERROR` (2^-99).
#[inline(always)]
fn large_area(unit: impl Unit, x: f64) -> Estimate {
    let Estimate { value, error } = natural(unit, x.to_bits() + (1 << 52));
    Estimate::new(value, error + PAIR_ERROR)
}

/// The fast path is as good as [`natural`] or [`by_series`].
#[inline(always)]
fn asinh_on(unit: impl Unit, x: f64) -> f64 {
    if is_within(x, SMALL, 50) {
        area(unit, x.abs(), 1.0, unit.product(x, x) + Pair::of(1.0)).times_sign_of(x).round_or(precise::asinh, x)
    } else if is_within(x, TINY, SMALL) {
        by_series(unit, x, &ASINH).round_or(precise::asinh, x)
    } else if is_below(x, 1.0) {
        nearly(x, false)
    } else if x.is_finite() {
        large_area(unit, x.abs()).times_sign_of(x).round_or(precise::asinh, x)
    } else {
        report::unchanged(x)
    }
}
dispatch!(pub fn asinh(x: f64) -> f64 = asinh_on);

/// The fast path is as good as [`natural`].
#[inline(always)]
fn acosh_on(unit: impl Unit, x: f64) -> f64 {
    if x.to_bits().wrapping_sub(1f64.to_bits() + 1) < power_of_two(50).to_bits() - 1f64.to_bits() {
        let square = unit.product(x, x);
        let square = Pair::ordered_sum(square.high, -1.0).plus_small(square.low).normalized();
        area(unit, x, -1.0, square).round_or(precise::acosh, x)
    } else if x == 1.0 {
        0.0
    } else if is_positive_normal(x) && !is_below(x, 1.0) {
        large_area(unit, x).round_or(precise::acosh, x)
    } else if x == f64::INFINITY {
        x
    } else {
        report::undefined_at(x)
    }
}
dispatch!(pub fn acosh(x: f64) -> f64 = acosh_on);

/// The fast path is as good as [`natural`] or [`by_series`].
#[inline(always)]
fn atanh_on(unit: impl Unit, x: f64) -> f64 {
    if is_within(x, SMALL, 0) {
        let (above, below) = (Pair::ordered_sum(1.0, x), Pair::ordered_sum(1.0, -x));
        let ratio = above.high / below.high;
        let lacking = unit.residual(above.high, ratio, below.high) + unit.mul_add(-ratio, below.low, above.low);
        natural(unit, ratio.to_bits()).plus_small(lacking / above.high).scaled(0.5).round_or(precise::atanh, x)
    } else if is_within(x, TINY, SMALL) {
        by_series(unit, x, &ATANH).round_or(precise::atanh, x)
    } else if is_below(x, 1.0) {
        nearly(x, true)
    } else if x.abs() == 1.0 {
        report::pole(x)
    } else {
        report::undefined_at(x)
    }
}
dispatch!(pub fn atanh(x: f64) -> f64 = atanh_on);
