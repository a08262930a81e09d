//! Sine, cosine and tangent.

use super::careful;
use super::rounding::{fast_path, is_clear, lies_in, nearly};
use super::tables::{COS, REDUCED_STEPS_PER_RADIAN, SIN, SINES, STEPS_PER_RADIAN};
use crate::math::double::{Unit, dispatch, is_below, power_of_two};
use crate::math::format::Format;

const TINY: f64 = power_of_two(-12);
const LARGE_EXPONENT: i32 = 16;
const LARGE: f64 = power_of_two(LARGE_EXPONENT);
const RIGHT_ANGLE_STEPS: usize = 128;

/// A number of steps of pi/256, and the sine and cosine of the rest.
#[derive(Clone, Copy)]
struct Angle {
    steps: usize,
    sine: f64,
    cosine: f64,
}

impl Angle {
    /// `x * factor` steps. The product with the first part of `factor` is exact.
    #[inline(always)]
    fn new(unit: impl Unit, x: f32, factor: [f64; 2]) -> Self {
        let x = f64::from(x);
        let (count, steps) = unit.nearest_product(x, factor[0] + factor[1], 0.0);
        let rest = unit.mul_add(x, factor[0], -count);
        let rest = if factor[1] == 0.0 { rest } else { unit.mul_add(x, factor[1], rest) };
        let square = rest * rest;
        Self { steps: steps as usize % 512, sine: rest * unit.horner(square, &SIN), cosine: unit.horner(square, &COS) }
    }

    #[inline(always)]
    fn from_radians(unit: impl Unit, x: f32) -> Self {
        Self::new(unit, x, STEPS_PER_RADIAN)
    }

    #[inline(always)]
    fn from_half_turns(unit: impl Unit, x: f32) -> Self {
        Self::new(unit, x, [256.0, 0.0])
    }

    #[inline(always)]
    fn sin(self, unit: impl Unit) -> f64 {
        unit.mul_add(SINES[self.steps + RIGHT_ANGLE_STEPS], self.sine, SINES[self.steps] * self.cosine)
    }

    #[inline(always)]
    fn cos(self, unit: impl Unit) -> f64 {
        unit.mul_add(-SINES[self.steps], self.sine, SINES[self.steps + RIGHT_ANGLE_STEPS] * self.cosine)
    }

    #[inline(always)]
    fn tan(self, unit: impl Unit) -> f64 {
        self.sin(unit) / self.cos(unit)
    }
}

#[inline(always)]
fn unusual_on(unit: impl Unit, x: f32, is_cosine: bool) -> f32 {
    if is_cosine && x != 0.0 && lies_in(x, 0.0, TINY) {
        return nearly(1.0, false);
    }
    if let Some(&factor) = REDUCED_STEPS_PER_RADIAN.get((x.unbiased_exponent() - LARGE_EXPONENT) as usize) {
        let angle = Angle::new(unit, x, factor);
        let value = if is_cosine { angle.cos(unit) } else { angle.sin(unit) };
        // The angle has an absolute error of 2^-54.
        if is_clear(value) && !is_below(value, power_of_two(-14)) {
            return value as f32;
        }
    }
    if is_cosine { careful::cos(x) } else { careful::sin(x) }
}
dispatch!(fn unusual(x: f32, is_cosine: bool) -> f32 = unusual_on);

fast_path!(sin(unit, x) if lies_in(x, TINY, LARGE) => Angle::from_radians(unit, x).sin(unit), else unusual(x, false));
fast_path!(cos(unit, x) if lies_in(x, TINY, LARGE) => Angle::from_radians(unit, x).cos(unit), else unusual(x, true));
fast_path!(tan(unit, x) if lies_in(x, TINY, LARGE) => Angle::from_radians(unit, x).tan(unit), else careful::tan(x));

#[inline(always)]
fn sin_cos_on(unit: impl Unit, x: f32) -> (f32, f32) {
    #[cold]
    #[inline(never)]
    fn apart(x: f32) -> (f32, f32) {
        (sin(x), cos(x))
    }
    if lies_in(x, TINY, LARGE) {
        let angle = Angle::from_radians(unit, x);
        let (sine, cosine) = (angle.sin(unit), angle.cos(unit));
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
    (-100..-2).contains(&lowest_bit)
}

fast_path!(sinpi(unit, x) if is_between_octants(x) => Angle::from_half_turns(unit, x).sin(unit),
    else careful::sinpi(x));
fast_path!(cospi(unit, x) if is_between_octants(x) => Angle::from_half_turns(unit, x).cos(unit),
    else careful::cospi(x));
fast_path!(tanpi(unit, x) if is_between_octants(x) => Angle::from_half_turns(unit, x).tan(unit),
    else careful::tanpi(x));
