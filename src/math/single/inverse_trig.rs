//! The inverses of sine, cosine and tangent.

use super::careful;
use super::rounding::{fast_path, is_clear, lies_in, settle};
use super::tables::{ASIN, ATAN};
use crate::arch::float::Instructions;
use crate::math::double::{self, Unit, dispatch, power_of_two};
use crate::math::precise;
use core::f64::consts::{FRAC_1_PI, FRAC_PI_2, PI};

const TINY: f64 = power_of_two(-12);

/// `asin(x)` for `|x|` up to 1/2, given its square.
#[inline(always)]
fn near_zero(unit: impl Unit, x: f64, square: f64) -> f64 {
    x * unit.polynomial(square, &ASIN)
}

/// `acos(|x|)` for `|x|` from 1/2 to below 1, with the sign of `x`.
#[inline(always)]
fn from_the_end(unit: impl Unit, x: f64) -> f64 {
    let square = unit.mul_add(x.abs(), -0.5, 0.5);
    near_zero(unit, square.square_root() * 2f64.copysign(x), square)
}

#[inline(always)]
fn arcsine(unit: impl Unit, x: f32) -> f64 {
    let (is_small, x) = (lies_in(x, 0.0, 0.5), f64::from(x));
    if is_small { near_zero(unit, x, x * x) } else { FRAC_PI_2.copysign(x) - from_the_end(unit, x) }
}

#[inline(always)]
fn arccosine(unit: impl Unit, x: f32) -> f64 {
    let (is_small, x) = (lies_in(x, 0.0, 0.5), f64::from(x));
    if is_small {
        FRAC_PI_2 - near_zero(unit, x, x * x)
    } else {
        FRAC_PI_2 - FRAC_PI_2.copysign(x) + from_the_end(unit, x)
    }
}

fast_path!(asin(unit, x) if lies_in(x, TINY, 1.0) => arcsine(unit, x), else careful::asin(x));
fast_path!(acos(unit, x) if lies_in(x, 0.0, 1.0) => arccosine(unit, x), else careful::acos(x));
fast_path!(asinpi(unit, x) if lies_in(x, power_of_two(-100), 1.0) => arcsine(unit, x) * FRAC_1_PI,
    else careful::asinpi(x));
fast_path!(acospi(unit, x) if lies_in(x, power_of_two(-100), 1.0) => arccosine(unit, x) * FRAC_1_PI,
    else careful::acospi(x));

/// The axis from which the angle of a point is measured, and the direction: by whether it is steep, and then backward.
static OCTANTS: [[f64; 2]; 4] = [[0.0, 1.0], [FRAC_PI_2, -1.0], [PI, -1.0], [FRAC_PI_2, 1.0]];

/// The angle of a point whose coordinates are within 2^60 of 1.
#[inline(always)]
fn angle(unit: impl Unit, y: f32, x: f32) -> f64 {
    let (across, up) = (x.abs().to_bits(), y.abs().to_bits());
    let ratio = f64::from(f32::from_bits(across.min(up))) / f64::from(f32::from_bits(across.max(up)));
    let [axis, direction] = OCTANTS[usize::from(up > across) + 2 * usize::from(x.is_sign_negative())];
    unit.mul_add(ratio * direction, unit.polynomial(ratio * ratio, &ATAN), axis).copysign(y.into())
}

#[inline(always)]
fn is_moderate(x: f32) -> bool {
    lies_in(x, power_of_two(-60), power_of_two(60))
}

fast_path!(atan(unit, x) if lies_in(x, TINY, power_of_two(60)) => angle(unit, x, 1.0), else careful::atan(x));
fast_path!(atanpi(unit, x) if is_moderate(x) && x.abs() != 1.0 => angle(unit, x, 1.0) * FRAC_1_PI,
    else careful::atanpi(x));

#[inline(always)]
fn atan2_on(unit: impl Unit, y: f32, x: f32) -> f32 {
    #[cold]
    #[inline(never)]
    fn carefully(y: f32, x: f32) -> f32 {
        let (y, x) = (y.into(), x.into());
        settle(double::atan2(y, x), || precise::angle_near_axis(y, x).unwrap_or_else(|| precise::atan2(y, x)))
    }
    if is_moderate(y)
        && is_moderate(x)
        && let value = angle(unit, y, x)
        && is_clear(value)
    {
        return value as f32;
    }
    carefully(y, x)
}
dispatch!(pub fn atan2(y: f32, x: f32) -> f32 = atan2_on);

#[inline(always)]
fn atan2pi_on(unit: impl Unit, y: f32, x: f32) -> f32 {
    #[cold]
    #[inline(never)]
    fn carefully(y: f32, x: f32) -> f32 {
        settle(double::atan2pi(y.into(), x.into()), || precise::atan2pi(y.into(), x.into()))
    }
    if is_moderate(y)
        && is_moderate(x)
        && y.abs() != x.abs()
        && let value = angle(unit, y, x) * FRAC_1_PI
        && is_clear(value)
    {
        return value as f32;
    }
    carefully(y, x)
}
dispatch!(pub fn atan2pi(y: f32, x: f32) -> f32 = atan2pi_on);
