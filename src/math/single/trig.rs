//! Sine, cosine and tangent.

use super::careful;
use super::rounding::{fast_path, is_clear, lies_in, nearly};
use super::tables::{COS, INVERSE_PI, LONGER_SIN_PI, REDUCED_INVERSE_PI, SIN, SIN_PI};
use crate::math::double::{Unit, dispatch, is_below, power_of_two};
use crate::math::format::Format;

const TINY: f64 = power_of_two(-12);
/// Smaller angles need no reduction.
const UNREDUCED: f64 = 0.8;
const LARGE_EXPONENT: i32 = 20;
const LARGE: f64 = power_of_two(LARGE_EXPONENT);

// Phases in half turns. Adding -0 costs nothing.
const SINE: f64 = -0.0;
const COSINE: f64 = 0.5;

static SIGNS: [f64; 2] = [1.0, -1.0];

/// An angle of `half_turns + rest` times pi, with a rest of up to 1/2.
#[derive(Clone, Copy)]
struct Angle {
    half_turns: i64,
    rest: f64,
}

impl Angle {
    /// `x * factor + phase`. The product with the first part of `factor` is exact.
    #[inline(always)]
    fn new(unit: impl Unit, x: f32, factor: [f64; 2], phase: f64) -> Self {
        let x = f64::from(x);
        let (count, half_turns) = unit.nearest_product(x, factor[0] + factor[1], phase);
        Self { half_turns, rest: unit.mul_add(x, factor[1], unit.mul_add(x, factor[0], phase - count)) }
    }

    /// `x + phase`, where that is exact.
    #[inline(always)]
    fn from_half_turns(unit: impl Unit, x: f32, phase: f64) -> Self {
        let (count, half_turns) = unit.nearest_product(x.into(), 1.0, phase);
        Self { half_turns, rest: f64::from(x) + phase - count }
    }

    #[inline(always)]
    fn sin<const N: usize>(self, unit: impl Unit, coefficients: &[f64; N]) -> f64 {
        self.rest * SIGNS[self.half_turns as usize % 2] * unit.polynomial(self.rest * self.rest, coefficients)
    }

    /// The quotient of two sines, whose errors add up.
    #[inline(always)]
    fn over(self, unit: impl Unit, other: Self) -> f64 {
        self.sin(unit, &LONGER_SIN_PI) / other.sin(unit, &LONGER_SIN_PI)
    }
}

/// For an `x` that is neither tiny nor large.
#[inline(always)]
fn shifted_sine(unit: impl Unit, x: f32, phase: f64) -> f64 {
    if !lies_in(x, 0.0, UNREDUCED) {
        return Angle::new(unit, x, INVERSE_PI, phase).sin(unit, &SIN_PI);
    }
    let x = f64::from(x);
    if phase == COSINE { unit.horner(x * x, &COS) } else { x * unit.horner(x * x, &SIN) }
}

#[inline(always)]
fn unusual_on(unit: impl Unit, x: f32, is_cosine: bool) -> f32 {
    if is_cosine && x != 0.0 && lies_in(x, 0.0, TINY) {
        return nearly(1.0, false);
    }
    if let Some(&factor) = REDUCED_INVERSE_PI.get((x.unbiased_exponent() - LARGE_EXPONENT) as usize) {
        let value = Angle::new(unit, x, factor, if is_cosine { COSINE } else { SINE }).sin(unit, &LONGER_SIN_PI);
        // The angle has an absolute error of 2^-56.
        if is_clear(value) && !is_below(value, power_of_two(-14)) {
            return value as f32;
        }
    }
    if is_cosine { careful::cos(x) } else { careful::sin(x) }
}
dispatch!(fn unusual(x: f32, is_cosine: bool) -> f32 = unusual_on);

fast_path!(sin(unit, x) if lies_in(x, TINY, LARGE) => shifted_sine(unit, x, SINE), else unusual(x, false));
fast_path!(cos(unit, x) if lies_in(x, TINY, LARGE) => shifted_sine(unit, x, COSINE), else unusual(x, true));
fast_path!(tan(unit, x) if lies_in(x, TINY, LARGE) =>
    Angle::new(unit, x, INVERSE_PI, SINE).over(unit, Angle::new(unit, x, INVERSE_PI, COSINE)), else careful::tan(x));

#[inline(always)]
fn sin_cos_on(unit: impl Unit, x: f32) -> (f32, f32) {
    #[cold]
    #[inline(never)]
    fn apart(x: f32) -> (f32, f32) {
        (sin(x), cos(x))
    }
    if lies_in(x, TINY, LARGE) {
        let (sine, cosine) = (shifted_sine(unit, x, SINE), shifted_sine(unit, x, COSINE));
        if is_clear(sine) && is_clear(cosine) {
            return (sine as f32, cosine as f32);
        }
    }
    apart(x)
}
dispatch!(pub fn sin_cos(x: f32) -> (f32, f32) = sin_cos_on);

/// Whether `x` is neither tiny nor a multiple of 1/4, where results are exact.
#[inline(always)]
fn is_between_octants(x: f32) -> bool {
    let lowest_bit = x.unbiased_exponent() - 23 + (x.to_bits() | 1 << 23).trailing_zeros() as i32;
    (-52..-2).contains(&lowest_bit)
}

fast_path!(sinpi(unit, x) if is_between_octants(x) => Angle::from_half_turns(unit, x, SINE).sin(unit, &SIN_PI),
    else careful::sinpi(x));
fast_path!(cospi(unit, x) if is_between_octants(x) => Angle::from_half_turns(unit, x, COSINE).sin(unit, &SIN_PI),
    else careful::cospi(x));
fast_path!(tanpi(unit, x) if is_between_octants(x) =>
    Angle::from_half_turns(unit, x, SINE).over(unit, Angle::from_half_turns(unit, x, COSINE)), else careful::tanpi(x));
