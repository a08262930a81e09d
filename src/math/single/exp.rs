//! Exponentials, and the hyperbolic functions.

use super::careful;
use super::rounding::{fast_path, is_short, lies_in, nearly};
use super::tables::{EXP, EXPM1, POWERS_OF_TWO};
use crate::math::double::{ROUNDER, Unit, power_of_two};
use core::f64::consts::{LOG2_10, LOG2_E};

/// `2^(steps/128)`.
#[inline(always)]
fn at_step(steps: u64) -> f64 {
    f64::from_bits(POWERS_OF_TWO[steps as usize % 128].wrapping_add(steps << 45))
}

/// `2^(x * log2_base)`. In a directed mode the rest is up to a whole step.
#[inline(always)]
pub fn power(unit: impl Unit, x: f64, log2_base: f64) -> f64 {
    let rounded = unit.mul_add(x, 128.0 * log2_base, ROUNDER);
    at_step(rounded.to_bits()) * unit.horner(unit.mul_add(x, 128.0 * log2_base, -(rounded - ROUNDER)), &EXP)
}

/// The same less 1.
#[inline(always)]
fn excess(unit: impl Unit, x: f64, log2_base: f64) -> f64 {
    let scaled = x * (128.0 * log2_base);
    let (count, steps) = unit.nearest(scaled);
    let (leading, r) = (at_step(steps as u64), scaled - count);
    unit.mul_add(leading * r, unit.horner(r, &EXPM1), leading - 1.0)
}

/// Whether `x` could be an integer whose power of ten is exact.
#[inline(always)]
fn is_few_digits(x: f32) -> bool {
    x.to_bits().is_multiple_of(1 << 20)
}

fast_path!(exp(unit, x) if lies_in(x, 0.0, 87.0) => power(unit, x.into(), LOG2_E), else careful::exp(x));
fast_path!(exp2(unit, x) if lies_in(x, 0.0, 125.0) => power(unit, x.into(), 1.0), else careful::exp2(x));
fast_path!(exp10(unit, x) if lies_in(x, 0.0, 37.0) && !is_few_digits(x) => power(unit, x.into(), LOG2_10),
    else careful::exp10(x));

fast_path!(expm1(unit, x) if lies_in(x, power_of_two(-25), 87.0) => excess(unit, x.into(), LOG2_E),
    else careful::expm1(x));
fast_path!(exp2m1(unit, x) if lies_in(x, power_of_two(-100), 125.0) && !is_short(x) => excess(unit, x.into(), 1.0),
    else careful::exp2m1(x));
fast_path!(exp10m1(unit, x) if lies_in(x, power_of_two(-100), 37.0) && !is_few_digits(x) =>
    excess(unit, x.into(), LOG2_10), else careful::exp10m1(x));

fast_path!(sinh(unit, x) if lies_in(x, power_of_two(-12), 87.0) => {
    let growth = excess(unit, x.abs().into(), LOG2_E);
    (growth + growth / (growth + 1.0)) * 0.5f64.copysign(x.into())
}, else careful::sinh(x));

fast_path!(cosh(unit, x) if lies_in(x, power_of_two(-12), 87.0) => {
    let growth = power(unit, x.into(), LOG2_E);
    unit.mul_add(growth, 0.5, 0.5 / growth)
}, else if x != 0.0 && lies_in(x, 0.0, power_of_two(-12)) { nearly(1.0, true) } else { careful::cosh(x) });

fast_path!(tanh(unit, x) if lies_in(x, power_of_two(-13), 12.0) => {
    let growth = excess(unit, x.into(), 2.0 * LOG2_E);
    growth / (growth + 2.0)
}, else careful::tanh(x));
