//! Powers and roots.

use super::careful;
use super::exp::power;
use super::log::{Base, is_positive_normal};
use super::rounding::{convert, fast_path, is_clear, is_short, lies_in, narrow, settle};
use super::tables::{LOGS_2, POW_LOG};
use crate::arch::float::Instructions;
use crate::math::double::{self, Unit, dispatch, is_below, power_of_two};
use crate::math::precise::{self, Precise};
use crate::math::wide::{self, Wide};

/// A logarithm that is good enough to be multiplied by 125.
const BASE_2: Base<5> = Base { logs: &LOGS_2, series: &POW_LOG, log_of_2: 1.0 };

/// `x^y` for a positive normal `x` and a finite `y`, unless it is near the ends of the range or hard to round.
#[inline(always)]
fn quick_power(unit: impl Unit, x: f32, y: f32) -> Option<f64> {
    let exponent = f64::from(y) * BASE_2.of(unit, x);
    if !is_below(exponent, 125.0) {
        return None;
    }
    let value = power(unit, exponent, 1.0);
    is_clear(value).then_some(value)
}

#[inline(always)]
fn is_normal(y: f32) -> bool {
    lies_in(y, power_of_two(-126), f64::INFINITY)
}

/// Whether `x^y` could be a `float`, unless `x` is 1. That takes a short `y`, and if that is negative or from 3/2 on, an
/// `x` of at most 16 bits. Squares count too, as they have a quicker way.
#[inline(always)]
fn may_be_exact(x: f32, y: f32) -> bool {
    is_short(y) && (x.to_bits() as u8 == 0 || y.to_bits() < 1.5f32.to_bits() || y.to_bits() == 2f32.to_bits())
}

#[inline(always)]
fn pow_on(unit: impl Unit, x: f32, y: f32) -> f32 {
    // Nothing is rounded for an `x` of 1.
    if is_positive_normal(x)
        && is_normal(y)
        && !may_be_exact(x, y)
        && let Some(value) = quick_power(unit, x, y)
    {
        return convert(value);
    }
    with_short_exponent(x, y)
}
dispatch!(pub fn pow(x: f32, y: f32) -> f32 = pow_on);

#[inline(always)]
fn with_short_exponent_on(unit: impl Unit, x: f32, y: f32) -> f32 {
    if lies_in(x, power_of_two(-60), power_of_two(60)) && y.to_bits() == 2f32.to_bits() {
        return x * x;
    }
    if is_positive_normal(x) && x != 1.0 {
        if y.to_bits() == 0.5f32.to_bits() {
            return x.square_root();
        }
        if is_normal(y) {
            if let Some(power) = precise::exact_power(x.into(), y.into()) {
                return narrow(power.for_narrowing());
            }
            if let Some(value) = quick_power(unit, x, y) {
                return convert(value);
            }
        }
    }
    careful_pow(x, y)
}
dispatch!(fn with_short_exponent(x: f32, y: f32) -> f32 = with_short_exponent_on);

/// `x^y` for an `x` and a `y` with a result in the range of `double` that isn't 1.
fn precise_power(x: f64, y: f64, is_odd: bool) -> Precise {
    precise::exact_power(x, y).unwrap_or_else(|| precise::pow(x, Precise::of(y))).negated_if(x < 0.0 && is_odd)
}

#[inline(never)]
fn careful_pow(x: f32, y: f32) -> f32 {
    if x.is_nan() || y.is_nan() {
        // Widening would hide that a NaN is signaling.
        return wide::special_power(Wide::of(x), Wide::of(y)).map_or(x, Wide::round);
    }
    let value = double::pow(x.into(), y.into());
    settle(value, || precise_power(x.into(), y.into(), value < 0.0))
}

/// `exp(y log(x))`, which is undefined wherever that product is.
pub fn powr(x: f32, y: f32) -> f32 {
    if x.is_sign_positive() && x.is_finite() && x != 0.0 && y.is_finite() {
        pow(x, y)
    } else {
        wide::apply_to_two(x, y, wide::powr)
    }
}

pub fn pown(x: f32, n: i64) -> f32 {
    if n.unsigned_abs() <= 1 << 24 {
        return pow(x, n as f32);
    }
    settle(double::pown(x.into(), n), || precise_power(x.into(), n as f64, n % 2 != 0))
}

pub fn compoundn(x: f32, n: i64) -> f32 {
    if n == 1 && x.is_finite() && x > -1.0 {
        return narrow(Precise::of(x.into()).plus_one().for_narrowing());
    }
    if x.is_nan() {
        return wide::compoundn(Wide::of(x), n).round();
    }
    settle(double::compoundn(x.into(), n), || {
        if lies_in(x, power_of_two(-29), power_of_two(53)) {
            precise_power(1.0 + f64::from(x), n as f64, false)
        } else {
            precise::compoundn(x.into(), n)
        }
    })
}

#[inline(always)]
fn rootn_on(unit: impl Unit, x: f32, n: i64) -> f32 {
    #[inline(never)]
    fn carefully(x: f64, n: i64) -> f32 {
        let precise = || precise::exact_root(x, n).unwrap_or_else(|| precise::rootn(x, n)).negated_if(x < 0.0);
        settle(double::rootn(x, n), precise)
    }
    if is_positive_normal(x) && (2..1 << 53).contains(&n.unsigned_abs()) && precise::exact_root(x.into(), n).is_none() {
        let value = power(unit, BASE_2.of(unit, x) / n as f64, 1.0);
        if is_clear(value) {
            return convert(value);
        }
    }
    carefully(x.into(), n)
}
dispatch!(pub fn rootn(x: f32, n: i64) -> f32 = rootn_on);

fast_path!(rsqrt(_unit, x) if is_positive_normal(x) => 1.0 / f64::from(x).square_root(), else careful::rsqrt(x));

/// The squares are exact, and for an exact result so are their sum and its root.
#[inline(always)]
fn hypot_on(unit: impl Unit, x: f32, y: f32) -> f32 {
    let (across, up) = (f64::from(x), f64::from(y));
    let root = unit.mul_add(across, across, up * up).square_root();
    if double::is_within(root, -125, 127) && (root.to_bits() + 4) % (1 << 28) > 8 {
        return convert(root);
    }
    careful_hypot(x, y, root)
}
dispatch!(pub fn hypot(x: f32, y: f32) -> f32 = hypot_on);

#[inline(never)]
fn careful_hypot(x: f32, y: f32, root: f64) -> f32 {
    if !x.is_finite() || !y.is_finite() {
        wide::apply_to_two(x, y, wide::hypot)
    } else if x == 0.0 || y == 0.0 {
        convert(root)
    } else {
        narrow(double::precise_hypot(x.into(), y.into()).for_narrowing())
    }
}
