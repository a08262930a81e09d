//! Powers.

use super::exp::Power;
use super::log::{is_positive_normal, normalized_bits, precise_log};
use super::pair::Pair;
use super::unit::lowest_bit;
use super::{Unit, dispatch, is_below, is_within};
use crate::math::report;
use crate::math::wide::{Wide, special_power};

/// Whether `y` is neither so small that every power is near 1 nor so large that all are out of range.
#[inline(always)]
fn is_moderate(y: f64) -> bool {
    is_within(y, -65, 64)
}

/// `|x|^y` with the given sign, from the normalized bits of `|x|` and a moderate `y`.
#[inline(always)]
fn signed_power(unit: impl Unit, bits: u64, y: f64, negative: bool) -> f64 {
    let exponent = unit.multiply(Pair::of(y), precise_log(unit, bits));
    if is_within(exponent.high, -56, 9) {
        return Power::of_e(unit, exponent).round(unit, negative);
    }
    core::hint::cold_path();
    let sign = if negative { -1.0 } else { 1.0 };
    if is_within(exponent.high, 9, 11) {
        Power::of_e(unit, exponent).round_anywhere(sign)
    } else {
        at_extreme(exponent.high, sign)
    }
}

/// `sign * exp(exponent)` for an exponent that is tiny or far out of range.
#[cold]
fn at_extreme(exponent: f64, sign: f64) -> f64 {
    if is_below(exponent, 1.0) {
        sign + sign * exponent
    } else if exponent < 0.0 {
        report::underflow(sign)
    } else {
        report::overflow(sign)
    }
}

#[inline(always)]
fn pow_on(unit: impl Unit, x: f64, y: f64) -> f64 {
    if is_positive_normal(x) && is_moderate(y) { signed_power(unit, x.to_bits(), y, false) } else { unusual(x, y) }
}
dispatch!(pub fn pow(x: f64, y: f64) -> f64 = pow_on);

#[inline(always)]
fn unusual_on(unit: impl Unit, x: f64, y: f64) -> f64 {
    if x.is_finite() && x != 0.0 && is_moderate(y) && (x.is_sign_positive() || lowest_bit(y) >= 0) {
        signed_power(unit, normalized_bits(x.abs()), y, x.is_sign_negative() && lowest_bit(y) == 0)
    } else {
        without_computing(x, y)
    }
}
dispatch!(fn unusual(x: f64, y: f64) -> f64 = unusual_on);

#[cold]
#[inline(never)]
fn without_computing(x: f64, y: f64) -> f64 {
    match special_power(Wide::of(x), Wide::of(y)) {
        Some(power) => power.round(),
        None => at_extreme(if is_below(x, 1.0) { -y } else { y }, 1.0),
    }
}
