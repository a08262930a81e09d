//! The gamma function and its logarithm.

use super::exp::Power;
use super::log::precise_log;
use super::pair::Pair;
use super::piece::geometric_center;
use super::tables::{LGAMMA, LOG_PI, STIRLING, STIRLING_OFFSET};
use super::trig::sinpi_pair;
use super::unit::lowest_bit;
use super::{Unit, dispatch, is_below, is_within, power_of_two};
use crate::math::report;
use crate::math::wide::{self, Wide};

#[inline(always)]
fn log_magnitude_on(unit: impl Unit, x: f64) -> Pair {
    precise_log(unit, x.abs().to_bits())
}
dispatch!(fn log_magnitude(x: f64) -> Pair = log_magnitude_on);

/// `lgamma` above -1/2, not normalized.
#[inline(always)]
fn without_reflection_on(unit: impl Unit, x: f64) -> Pair {
    if is_below(x, power_of_two(-64)) {
        return -log_magnitude(x);
    }
    if x >= 8.0 {
        let main = unit.multiply(Pair::ordered_sum(x, -0.5), (log_magnitude_on(unit, x) + Pair::of(-1.0)).normalized());
        let inverse = 1.0 / x.min(power_of_two(64));
        return (main + STIRLING_OFFSET).plus_small(inverse * unit.polynomial(inverse * inverse, &STIRLING));
    }
    let shift = if x < 0.5 { 1.0 } else { 0.0 };
    let (center, index) = geometric_center(x + shift, 3);
    let shifted = LGAMMA[index.min(LGAMMA.len() - 1)].at(unit, x - (center - shift));
    if x < 0.5 { shifted - log_magnitude(x) } else { shifted }
}
dispatch!(fn without_reflection(x: f64) -> Pair = without_reflection_on);

/// The normalized logarithm of the magnitude of gamma, and a number with its sign. `x` is moderate, and no pole.
#[inline(always)]
fn log_gamma_on(unit: impl Unit, x: f64) -> (Pair, f64) {
    if x > -0.5 {
        return (without_reflection(x).normalized(), x);
    }
    let sine = sinpi_pair(x);
    let product = unit.multiply(sine, Pair::of(x));
    let sum = LOG_PI - log_magnitude(product.high).plus_small(product.low / product.high) - without_reflection(-x);
    (Pair::sum(sum.high, sum.low), sine.high)
}
dispatch!(fn log_gamma(x: f64) -> (Pair, f64) = log_gamma_on);

fn is_negative_integer(x: f64) -> bool {
    x.is_sign_negative() && x.is_finite() && (x == 0.0 || lowest_bit(x) >= 0)
}

/// The logarithm of the magnitude of gamma, and whether gamma is negative.
pub fn lgamma(x: f64) -> (f64, bool) {
    if x == 1.0 || x == 2.0 {
        return (0.0, false);
    }
    if is_negative_integer(x) {
        return (report::pole(1.0), x == 0.0);
    }
    if is_within(x, -1022, 1000) {
        let (value, sign) = log_gamma(x);
        // Near a negative zero too much cancels.
        if x > 0.0 || !is_below(value.high, 0.25) {
            return (value.high, sign < 0.0);
        }
    }
    let (value, negative) = wide::lgamma(Wide::of(x));
    (value.round(), negative)
}

#[inline(always)]
fn tgamma_on(unit: impl Unit, x: f64) -> f64 {
    if x == 0.0 {
        return report::pole(x);
    }
    if is_negative_integer(x) || x == f64::NEG_INFINITY {
        return report::domain_error();
    }
    if !x.is_finite() {
        return report::unchanged(x);
    }
    if is_below(x, power_of_two(-1000)) {
        return (Wide::ONE / Wide::of(x)).or_slightly_more().round();
    }
    if x > 200.0 {
        return report::overflow(1.0);
    }
    let (logarithm, sign) = log_gamma(x);
    if x < -200.0 { report::underflow(sign) } else { Power::of_e(unit, logarithm).round_anywhere(sign) }
}
dispatch!(pub fn tgamma(x: f64) -> f64 = tgamma_on);
