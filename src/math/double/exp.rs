//! Exponentials.

use super::pair::Pair;
use super::tables::{EXP, EXP_STEP_2, EXP_STEP_10, EXP_STEP_E, EXPM1, POWERS_OF_TWO};
use super::{ROUNDER, Unit, dispatch, is_below, is_within, power_of_two};
use crate::math::report;
use crate::math::wide::Wide;
use core::f64::consts::{LN_2, LN_10};

/// `2^(steps/128) * (1 + excess)`, good to about 2^-60.
#[derive(Clone, Copy)]
pub struct Power {
    /// Only the low 32 bits count, as a signed number.
    steps: u64,
    excess: f64,
}

impl Power {
    #[inline(always)]
    fn from_steps(unit: impl Unit, steps: u64, r: f64) -> Self {
        let table_error = POWERS_OF_TWO[steps as usize % 128].1;
        Self { steps, excess: unit.mul_add(r * r, unit.polynomial(r, &EXP), table_error + r) }
    }

    /// The nearest multiple of `step` to `x`, and the distance from it.
    #[inline(always)]
    fn reduce(unit: impl Unit, x: f64, step: [f64; 2]) -> (u64, f64) {
        let rounded = unit.mul_add(x, 1.0 / (step[0] + step[1]), ROUNDER);
        let count = rounded - ROUNDER;
        let rest = unit.mul_add(count, -step[0], x);
        (rounded.to_bits(), if step[1] == 0.0 { rest } else { unit.mul_add(count, -step[1], rest) })
    }

    /// `exp(x)` for a normalized `x` below 2^11 in magnitude.
    #[inline(always)]
    pub fn of_e(unit: impl Unit, x: Pair) -> Self {
        let (steps, r) = Self::reduce(unit, x.high, EXP_STEP_E);
        Self::from_steps(unit, steps, r + x.low)
    }

    /// The product with `2^exponent`.
    #[inline(always)]
    pub fn times_power_of_two(self, exponent: i32) -> Self {
        Self { steps: self.steps.wrapping_add((exponent * 128) as u64), ..self }
    }

    /// The first factor, which must be a normal number.
    #[inline(always)]
    fn leading(self) -> f64 {
        f64::from_bits(POWERS_OF_TWO[self.steps as usize % 128].0.wrapping_add(self.steps << 45))
    }

    /// The value, not normalized. It must be far from the ends of the range.
    #[inline(always)]
    pub fn pair(self) -> Pair {
        Pair::new(self.leading(), self.leading() * self.excess)
    }

    /// The value with the given sign. It must be far from the ends of the range.
    #[inline(always)]
    pub fn round(self, unit: impl Unit, negative: bool) -> f64 {
        let leading = f64::from_bits(self.leading().to_bits() | u64::from(negative) << 63);
        unit.mul_add(leading, self.excess, leading)
    }

    /// The value as a pair near 1 and an exponent of two.
    #[inline(always)]
    pub fn split(self) -> (Pair, i32) {
        (Self { steps: self.steps % 128, ..self }.pair(), self.steps as i32 >> 7)
    }

    /// The value with the sign of `sign`, wherever it lies.
    #[inline(always)]
    pub fn round_anywhere(self, sign: f64) -> f64 {
        let (fraction, exponent) = self.split();
        round_scaled(fraction.times_sign_of(sign), exponent)
    }
}

/// `value * 2^exponent`, rounded once. `value` is within a factor of 64 of 1.
#[inline(never)]
pub fn round_scaled(value: Pair, exponent: i32) -> f64 {
    match exponent {
        ..-1090 => report::underflow(value.high),
        -1010..1010 => value.round() * power_of_two(exponent),
        1040.. => report::overflow(value.high),
        _ => (Wide::of(value.high) + Wide::of(value.low)).scale(exponent).round(),
    }
}

/// Any exponential of an `x` that is tiny, far out of range, or not finite.
#[cold]
pub fn at_extreme(x: f64) -> f64 {
    if is_below(x, 1.0) || x.is_nan() {
        1.0 + x
    } else if x.is_infinite() {
        if x < 0.0 { 0.0 } else { x }
    } else if x < 0.0 {
        report::underflow(1.0)
    } else {
        report::overflow(1.0)
    }
}

/// `base^x`, given the base's step and logarithm. Below `2^safe` the result is far from the ends of the range.
#[inline(always)]
fn exponential(unit: impl Unit, x: f64, step: [f64; 2], log_base: f64, safe: i32) -> f64 {
    if is_within(x, -56, safe) {
        let (steps, r) = Power::reduce(unit, x, step);
        return Power::from_steps(unit, steps, r * log_base).round(unit, false);
    }
    core::hint::cold_path();
    if !is_within(x, safe, 11) {
        return at_extreme(x);
    }
    let (steps, r) = Power::reduce(unit, x, step);
    Power::from_steps(unit, steps, r * log_base).round_anywhere(1.0)
}

#[inline(always)]
fn exp_on(unit: impl Unit, x: f64) -> f64 {
    exponential(unit, x, EXP_STEP_E, 1.0, 9)
}
dispatch!(pub fn exp(x: f64) -> f64 = exp_on);

#[inline(always)]
fn exp2_on(unit: impl Unit, x: f64) -> f64 {
    exponential(unit, x, EXP_STEP_2, LN_2, 9)
}
dispatch!(pub fn exp2(x: f64) -> f64 = exp2_on);

#[inline(always)]
fn exp10_on(unit: impl Unit, x: f64) -> f64 {
    exponential(unit, x, EXP_STEP_10, LN_10, 8)
}
dispatch!(pub fn exp10(x: f64) -> f64 = exp10_on);

#[inline(always)]
fn expm1_on(unit: impl Unit, x: f64) -> f64 {
    if is_within(x, -54, -3) {
        unit.mul_add(x * x, unit.polynomial(x, &EXPM1), x)
    } else if is_within(x, -3, 6) {
        (Power::of_e(unit, Pair::of(x)).pair() + Pair::of(-1.0)).round()
    } else if is_below(x, 1.0) {
        report::nearly(x)
    } else if x.is_sign_positive() || !x.is_finite() {
        exp(x) - if x.is_finite() { 0.0 } else { 1.0 }
    } else {
        report::approaching(-1.0)
    }
}
dispatch!(pub fn expm1(x: f64) -> f64 = expm1_on);
