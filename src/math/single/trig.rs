//! Sine and cosine.

use super::rounding::is_clear;
use super::tables::{COS, INVERSE_PI, REDUCED_INVERSE_PI, SIN, SIN_PI};
use crate::arch::float::opaque;
use crate::math::double::{Unit, dispatch, is_below, power_of_two};
use crate::math::format::Format;

/// The polynomials are good to a relative 2^-35 after a reduction, and to 2^-37 without one.
const ERROR_BITS: u32 = 18;
const UNREDUCED_ERROR_BITS: u32 = 16;
/// Smaller angles need no reduction.
const UNREDUCED: f64 = 0.8;
const LARGE_EXPONENT: i32 = 20;

// Phases in half turns. Adding -0 costs nothing.
const SINE: f64 = -0.0;
const COSINE: f64 = 0.5;

static SIGNS: [f64; 2] = [1.0, -1.0];

mod careful {
    crate::math::single::rounding::through_double!(pub sin, pub cos);
}

/// `sin(pi (x * factor + phase))`. The product with the first part of `factor` is exact.
#[inline(always)]
fn approximate(unit: impl Unit, x: f32, factor: [f64; 2], phase: f64) -> f64 {
    let x = f64::from(x);
    let (count, half_turns) = unit.nearest(unit.mul_add(x, factor[0] + factor[1], phase));
    let r = unit.mul_add(x, factor[1], unit.mul_add(x, factor[0], phase - count));
    r * SIGNS[half_turns as usize % 2] * unit.polynomial(r * r, &SIN_PI)
}

/// Whether `low <= |x| < high`.
#[inline(always)]
fn lies_in(x: f32, low: f64, high: f64) -> bool {
    let (low, high) = ((low as f32).to_bits() << 1, (high as f32).to_bits() << 1);
    (x.to_bits() << 1).wrapping_sub(low) < high - low
}

#[inline(always)]
fn shifted_sine(unit: impl Unit, x: f32, phase: f64) -> f32 {
    if lies_in(x, power_of_two(-12), UNREDUCED) {
        let x = f64::from(x);
        let value = if phase == COSINE { unit.horner(x * x, &COS) } else { x * unit.horner(x * x, &SIN) };
        if is_clear(value, UNREDUCED_ERROR_BITS) {
            return value as f32;
        }
    } else if lies_in(x, UNREDUCED, power_of_two(LARGE_EXPONENT)) {
        let value = approximate(unit, x, INVERSE_PI, phase);
        if is_clear(value, ERROR_BITS) {
            return value as f32;
        }
    }
    core::hint::cold_path();
    unusual(x, phase == COSINE)
}

#[inline(always)]
fn unusual_on(unit: impl Unit, x: f32, is_cosine: bool) -> f32 {
    if lies_in(x, power_of_two(-125), power_of_two(-12)) {
        // The next term of either series is below half an ulp. Only its sign counts.
        let leading = if is_cosine { 1.0 } else { f64::from(x) };
        return (opaque(leading) * (1.0 - power_of_two(-30))) as f32;
    }
    if let Some(&factor) = REDUCED_INVERSE_PI.get((x.unbiased_exponent() - LARGE_EXPONENT) as usize) {
        let value = approximate(unit, x, factor, if is_cosine { COSINE } else { SINE });
        // The angle has an absolute error of 2^-57.
        if is_clear(value, ERROR_BITS) && !is_below(value, power_of_two(-14)) {
            return value as f32;
        }
    }
    if is_cosine { careful::cos(x) } else { careful::sin(x) }
}
dispatch!(fn unusual(x: f32, is_cosine: bool) -> f32 = unusual_on);

#[inline(always)]
fn sin_on(unit: impl Unit, x: f32) -> f32 {
    shifted_sine(unit, x, SINE)
}
dispatch!(pub fn sin(x: f32) -> f32 = sin_on);

#[inline(always)]
fn cos_on(unit: impl Unit, x: f32) -> f32 {
    shifted_sine(unit, x, COSINE)
}
dispatch!(pub fn cos(x: f32) -> f32 = cos_on);

#[inline(always)]
fn sin_cos_on(unit: impl Unit, x: f32) -> (f32, f32) {
    (sin_on(unit, x), cos_on(unit, x))
}
dispatch!(pub fn sin_cos(x: f32) -> (f32, f32) = sin_cos_on);
