//! Powers.

use super::estimate::{Estimate, nearly};
use super::exp::Power;
use super::log::{is_positive_normal, normalized_bits, refined_log};
use super::pair::Pair;
use super::unit::lowest_bit;
use super::{Unit, dispatch, is_below, is_short, is_within, power_of_two};
use crate::arch::float::{Instructions, opaque};
use crate::math::precise::{self, Precise};
use crate::math::report;
use crate::math::wide::{self, Wide};

/// Whether `y` is neither so small that every power is near 1 nor so large that all are out of range.
#[inline(always)]
fn is_moderate(y: f64) -> bool {
    is_within(y, -65, 64)
}

/// `exp(exponent)` from the power of its value. The relative error grows by the exponent's absolute one.
#[inline(always)]
pub fn with_error_of(unit: impl Unit, power: Estimate, exponent: Estimate) -> Estimate {
    Estimate::new(power.value, unit.mul_add(power.value.high, exponent.error, power.error))
}

/// `sign * exp(exponent)` for a normalized exponent that isn't zero, wherever that lies, unless it is too hard.
#[inline(always)]
fn signed_exp_on(unit: impl Unit, exponent: Pair, error: f64, sign: f64) -> Option<f64> {
    if is_within(exponent.high, -56, 10) {
        let (power, scale) = Power::of_e(unit, exponent).split(unit);
        with_error_of(unit, power, Estimate::new(exponent, error)).times_sign_of(sign).round_scaled(scale)
    } else {
        Some(at_extreme(exponent.high, sign))
    }
}
dispatch!(pub fn signed_exp(exponent: Pair, error: f64, sign: f64) -> Option<f64> = signed_exp_on);

/// The same, with the usual exponents in line.
#[inline(always)]
fn rounded_exp(unit: impl Unit, exponent: Estimate, sign: f64) -> Option<f64> {
    if is_within(exponent.value.high, -56, 9) {
        with_error_of(unit, Power::of_e(unit, exponent.value).estimate(unit), exponent).times_sign_of(sign).round()
    } else {
        signed_exp(exponent.value, exponent.error, sign)
    }
}

/// `sign * exp(exponent)` for an exponent that is tiny or far out of range.
#[cold]
fn at_extreme(exponent: f64, sign: f64) -> f64 {
    if is_below(exponent, 1.0) {
        nearly(sign, exponent > 0.0)
    } else if exponent < 0.0 {
        report::underflow(sign)
    } else {
        report::overflow(sign)
    }
}

/// `y * log`. The floor of [`refined_log`] covers the product's rounding.
#[inline(always)]
fn times(unit: impl Unit, y: f64, log: Estimate) -> Estimate {
    Estimate::new(unit.multiply(Pair::of(y), log.value), y.abs() * log.error)
}

#[cold]
#[inline(never)]
fn slowly(x: f64, y: f64, sign: f64) -> f64 {
    precise::pow(x, Precise::of(y)).negated_if(sign < 0.0).round()
}

/// `sign * |x|^y` from the normalized bits of `|x|`, where `y` is moderate and the result isn't exact.
///
/// The fast path is within a relative `EXP_ERROR` (2^-67.6), and `y` times the absolute error of [`refined_log`].
#[inline(always)]
fn inexact_power(unit: impl Unit, x: f64, bits: u64, y: f64, sign: f64) -> f64 {
    let exponent = times(unit, y, refined_log(unit, bits));
    if !is_within(exponent.value.high, -56, 9) {
        return near_the_ends(x, y, sign, exponent.value, exponent.error);
    }
    let power = with_error_of(unit, Power::of_e(unit, exponent.value).estimate(unit), exponent);
    match power.checked(|| precise::pow(x, Precise::of(y))).times_sign_of(sign).round() {
        Some(power) => power,
        None => slowly(x, y, sign),
    }
}

#[cold]
#[inline(never)]
fn near_the_ends(x: f64, y: f64, sign: f64, exponent: Pair, error: f64) -> f64 {
    if x.abs() == 1.0 { sign } else { signed_exp(exponent, error, sign).unwrap_or_else(|| slowly(x, y, sign)) }
}

/// Whether `x^y` could have 54 bits or fewer, unless `x` is 1. That takes a short `y`, and if that is negative or from
/// 3/2 on, an `x` of at most 36 bits. Squares count too, as they have a quicker way.
#[inline(always)]
fn may_be_exact(x: f64, y: f64) -> bool {
    is_short(y) && (x.to_bits() as u16 == 0 || y.to_bits() < 1.5f64.to_bits() || y.to_bits() == 2f64.to_bits())
}

#[inline(always)]
fn pow_on(unit: impl Unit, x: f64, y: f64) -> f64 {
    if is_positive_normal(x) && is_moderate(y) && !may_be_exact(x, y) {
        inexact_power(unit, x, x.to_bits(), y, 1.0)
    } else {
        unusual(x, y)
    }
}
dispatch!(pub fn pow(x: f64, y: f64) -> f64 = pow_on);

#[inline(always)]
fn unusual_on(unit: impl Unit, x: f64, y: f64) -> f64 {
    if is_within(x, -500, 500) {
        match y {
            2.0 => return opaque(x) * x,
            0.5 if x > 0.0 => return x.square_root(),
            _ => {}
        }
    }
    if !(x.is_finite() && x != 0.0 && x.abs() != 1.0 && is_moderate(y) && (x > 0.0 || lowest_bit(y) >= 0)) {
        return without_computing(x, y);
    }
    let negative = x.is_sign_negative() && lowest_bit(y) == 0;
    match precise::exact_power(x, y) {
        Some(power) => power.negated_if(negative).round(),
        None => inexact_power(unit, x, normalized_bits(x.abs()), y, if negative { -1.0 } else { 1.0 }),
    }
}
dispatch!(fn unusual(x: f64, y: f64) -> f64 = unusual_on);

#[cold]
#[inline(never)]
fn without_computing(x: f64, y: f64) -> f64 {
    match wide::special_power(Wide::of(x), Wide::of(y)) {
        Some(power) => power.round(),
        None => at_extreme(if is_below(x, 1.0) { -y } else { y }, 1.0),
    }
}

/// `exp(y log(x))`, which is undefined wherever that product is.
pub fn powr(x: f64, y: f64) -> f64 {
    if x.is_sign_positive() && x.is_finite() && x != 0.0 && y.is_finite() {
        pow(x, y)
    } else {
        wide::apply_to_two(x, y, wide::powr)
    }
}

/// Whether `n` converts exactly.
#[inline(always)]
fn is_exact(n: i64) -> bool {
    n.unsigned_abs() <= 1 << 53
}

pub fn pown(x: f64, n: i64) -> f64 {
    if is_exact(n) {
        pow(x, n as f64)
    } else if is_within(x, -1, 1) && x.abs() != 1.0 {
        precise::pow(x, Precise::integer(n)).negated_if(x < 0.0 && n % 2 != 0).round()
    } else {
        // Only the sign and the parity of so large a count matter.
        pow(x, (n.signum() << 52 | n & 1) as f64)
    }
}

/// `(1 + x)^n`. The fast path is as good as that of `pow`.
#[inline(always)]
fn compoundn_on(unit: impl Unit, x: f64, n: i64) -> f64 {
    if !x.is_finite() || x <= -1.0 || x == 0.0 || n == 0 {
        return wide::compoundn(Wide::of(x), n).round();
    }
    if n == 1 {
        return Precise::of(x).plus_one().round();
    }
    if is_within(x, -200, 53) && is_exact(n) {
        let sum = Pair::sum(1.0, opaque(x));
        if sum.low == 0.0 {
            return pow(sum.high, n as f64);
        }
        // The excess is rounded twice, and its logarithm lacks the quadratic term.
        let excess = sum.low / sum.high;
        let excess = Estimate::relative(Pair::of(excess), power_of_two(-50));
        let exponent = times(unit, n as f64, refined_log(unit, sum.high.to_bits()).plus(excess));
        if let Some(power) = rounded_exp(unit, exponent, 1.0) {
            return power;
        }
    }
    precise::compoundn(x, n).round()
}
dispatch!(pub fn compoundn(x: f64, n: i64) -> f64 = compoundn_on);

/// The fast path is as good as that of `pow`.
#[inline(always)]
fn rootn_on(unit: impl Unit, x: f64, n: i64) -> f64 {
    if !x.is_finite() || x == 0.0 || n.unsigned_abs() < 2 || (x < 0.0 && n % 2 == 0) {
        return wide::rootn(Wide::of(x), n).round();
    }
    if let Some(root) = precise::exact_root(x, n) {
        return root.negated_if(x < 0.0).round();
    }
    if is_exact(n) {
        let log = refined_log(unit, normalized_bits(x.abs()));
        let exponent = Estimate::new(unit.divide(log.value, Pair::of(n as f64)), log.error);
        if let Some(root) = rounded_exp(unit, exponent, 1f64.copysign(x)) {
            return root;
        }
    }
    precise::rootn(x, n).negated_if(x < 0.0).round()
}
dispatch!(pub fn rootn(x: f64, n: i64) -> f64 = rootn_on);
