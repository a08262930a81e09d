//! Exponentials, logarithms and powers.

use super::rounding::{is_clear, narrow};
use super::tables::{self, EXP, POWERS_OF_TWO};
use crate::math::double::{self, ROUNDER, Unit, dispatch, is_below};
use crate::math::wide::{self, Wide};
use core::f64::consts::{LN_2, LOG2_10, LOG2_E, LOG10_2};

/// The polynomials are good to a relative 2^-36.
const ERROR_BITS: u32 = 17;

mod careful {
    crate::math::single::rounding::through_double!(pub exp, pub exp2, pub exp10, pub log, pub log2, pub log10);
}

/// `2^(x * factor / 64)`.
#[inline(always)]
fn power(unit: impl Unit, x: f64, factor: f64) -> f64 {
    let rounded = unit.mul_add(x, factor, ROUNDER);
    let steps = rounded.to_bits();
    let leading = f64::from_bits(POWERS_OF_TWO[steps as usize % 64].wrapping_add(steps << 46));
    leading * unit.horner(unit.mul_add(x, factor, -(rounded - ROUNDER)), &EXP)
}

#[inline(always)]
fn exponential(unit: impl Unit, x: f32, log2_base: f64, careful: fn(f32) -> f32) -> f32 {
    if x.to_bits() << 1 < ((125.0 / log2_base) as f32).to_bits() << 1 {
        let value = power(unit, x.into(), 64.0 * log2_base);
        if is_clear(value, ERROR_BITS) {
            return value as f32;
        }
    }
    core::hint::cold_path();
    careful(x)
}

#[inline(always)]
fn exp_on(unit: impl Unit, x: f32) -> f32 {
    exponential(unit, x, LOG2_E, careful::exp)
}
dispatch!(pub fn exp(x: f32) -> f32 = exp_on);

#[inline(always)]
fn exp2_on(unit: impl Unit, x: f32) -> f32 {
    exponential(unit, x, 1.0, careful::exp2)
}
dispatch!(pub fn exp2(x: f32) -> f32 = exp2_on);

#[inline(always)]
fn exp10_on(unit: impl Unit, x: f32) -> f32 {
    exponential(unit, x, LOG2_10, careful::exp10)
}
dispatch!(pub fn exp10(x: f32) -> f32 = exp10_on);

/// What a logarithm needs to know of its base.
struct Base {
    logs: &'static [[f64; 2]; 128],
    series: &'static [f64; 4],
    log_of_2: f64,
}

const BASE_E: Base = Base { logs: &tables::LOGS_E, series: &tables::LOG_E, log_of_2: LN_2 };
const BASE_2: Base = Base { logs: &tables::LOGS_2, series: &tables::LOG_2, log_of_2: 1.0 };
const BASE_10: Base = Base { logs: &tables::LOGS_10, series: &tables::LOG_10, log_of_2: LOG10_2 };

#[inline(always)]
fn is_positive_normal(x: f32) -> bool {
    x.to_bits().wrapping_sub(f32::MIN_POSITIVE.to_bits()) < f32::INFINITY.to_bits() - f32::MIN_POSITIVE.to_bits()
}

/// The logarithm of a positive normal `x`.
#[inline(always)]
fn approximate_log(unit: impl Unit, x: f32, base: Base) -> f64 {
    /// The low end of the range [0.705, 1.41) to which arguments are scaled.
    const RANGE_START: u32 = 0x3f34_8000;
    let offset = x.to_bits().wrapping_sub(RANGE_START);
    let [inverse, log] = base.logs[(offset >> 16) as usize % 128];
    let scaled = f32::from_bits(offset % (1 << 23) + RANGE_START);
    let r = unit.mul_add(scaled.into(), inverse, -1.0);
    unit.mul_add(unit.horner(r, base.series), r, unit.mul_add((offset as i32 >> 23).into(), base.log_of_2, log))
}

#[inline(always)]
fn logarithm(unit: impl Unit, x: f32, base: Base, careful: fn(f32) -> f32) -> f32 {
    if is_positive_normal(x) {
        let value = approximate_log(unit, x, base);
        if is_clear(value, ERROR_BITS) {
            return value as f32;
        }
    }
    core::hint::cold_path();
    careful(x)
}

#[inline(always)]
fn log_on(unit: impl Unit, x: f32) -> f32 {
    logarithm(unit, x, BASE_E, careful::log)
}
dispatch!(pub fn log(x: f32) -> f32 = log_on);

#[inline(always)]
fn log2_on(unit: impl Unit, x: f32) -> f32 {
    logarithm(unit, x, BASE_2, careful::log2)
}
dispatch!(pub fn log2(x: f32) -> f32 = log2_on);

#[inline(always)]
fn log10_on(unit: impl Unit, x: f32) -> f32 {
    logarithm(unit, x, BASE_10, careful::log10)
}
dispatch!(pub fn log10(x: f32) -> f32 = log10_on);

#[inline(always)]
fn pow_on(unit: impl Unit, x: f32, y: f32) -> f32 {
    // A zero `y` must give exactly 1, as must an `x` of 1.
    if is_positive_normal(x) && y.is_finite() {
        let exponent = f64::from(y) * approximate_log(unit, x, BASE_2);
        if exponent.to_bits() << 1 != 0 && is_below(exponent, 125.0) {
            return power(unit, exponent, 64.0) as f32;
        }
    }
    core::hint::cold_path();
    unusual_pow(x, y)
}
dispatch!(pub fn pow(x: f32, y: f32) -> f32 = pow_on);

#[inline(never)]
fn unusual_pow(x: f32, y: f32) -> f32 {
    if x.is_nan() || y.is_nan() {
        // Widening would hide that a NaN is signaling.
        return wide::special_power(Wide::of(x), Wide::of(y)).map_or(x, Wide::round);
    }
    narrow(double::pow(x.into(), y.into()))
}
