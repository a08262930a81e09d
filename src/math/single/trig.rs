//! Sine and cosine.

use super::rounding::is_clear;
use super::tables::{INVERSE_PI, SIN_PI};
use crate::math::double::{Unit, dispatch};

/// The polynomial is good to a relative 2^-35.
const ERROR_BITS: u32 = 18;

mod careful {
    crate::math::single::rounding::through_double!(pub sin, pub cos);
}

/// `sin(x + phase * pi)`, if that is quick to decide.
#[inline(always)]
fn shifted_sine(unit: impl Unit, x: f32, phase: f64) -> Option<f32> {
    // From 2^-12 to 2^20.
    if (x.to_bits() << 1).wrapping_sub(115 << 24) >= 32 << 24 {
        return None;
    }
    let x = f64::from(x);
    let (count, half_turns) = unit.nearest(unit.mul_add(x, INVERSE_PI[0] + INVERSE_PI[1], phase));
    let r = unit.mul_add(x, INVERSE_PI[1], unit.mul_add(x, INVERSE_PI[0], phase - count));
    let signed = f64::from_bits(r.to_bits() ^ (half_turns as u64) << 63);
    let value = signed * unit.polynomial(r * r, &SIN_PI);
    if is_clear(value, ERROR_BITS) { Some(value as f32) } else { None }
}

#[inline(always)]
fn sin_on(unit: impl Unit, x: f32) -> f32 {
    match shifted_sine(unit, x, -0.0) {
        Some(sine) => sine,
        None => careful::sin(x),
    }
}
dispatch!(pub fn sin(x: f32) -> f32 = sin_on);

#[inline(always)]
fn cos_on(unit: impl Unit, x: f32) -> f32 {
    match shifted_sine(unit, x, 0.5) {
        Some(cosine) => cosine,
        None => careful::cos(x),
    }
}
dispatch!(pub fn cos(x: f32) -> f32 = cos_on);

#[inline(always)]
fn sin_cos_on(unit: impl Unit, x: f32) -> (f32, f32) {
    (sin_on(unit, x), cos_on(unit, x))
}
dispatch!(pub fn sin_cos(x: f32) -> (f32, f32) = sin_cos_on);
