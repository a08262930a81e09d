//! The hyperbolic functions and their inverses.

use super::{Quick, RANGE, clamped, finish, near_zero};
use crate::math::double::{Pair, Unit};
use crate::math::paired::{self, Extended, Scaled, Twin};

#[inline(always)]
fn sinh_cosh(unit: impl Unit, x: Extended) -> Option<(Pair, Pair, i32)> {
    if x.exponent() < 14 { Some(paired::sinh_cosh(clamped(unit, x).pair)) } else { None }
}

#[inline(always)]
pub fn sinh(unit: impl Unit, x: Extended) -> Quick {
    if let small @ Some(_) = near_zero(x, 1.0 / 6.0) {
        return small;
    }
    let (pair, _, exponent) = sinh_cosh(unit, x)?;
    Some(Scaled { pair, exponent })
}

#[inline(always)]
pub fn cosh(unit: impl Unit, x: Extended) -> Quick {
    let (_, cosh, exponent) = sinh_cosh(unit, x)?;
    Some(Scaled::new(cosh, exponent))
}

/// For an `x` where the function isn't saturated.
#[inline(always)]
pub fn tanh(unit: impl Unit, x: Extended) -> Quick {
    if let small @ Some(_) = near_zero(x, -1.0 / 3.0) {
        return small;
    }
    let growth = paired::expm1(Twin::new(unit, x.abs().pair().scaled(2.0)));
    Some(unit.divide(growth.pair, (growth + 2.0).pair).scaled(x.sign()).into())
}

/// `log(|x| + sqrt(x^2 + offset))`, where the root is positive.
#[inline(always)]
fn area(unit: impl Unit, x: Extended, offset: f64) -> Scaled {
    if x.exponent() >= RANGE {
        return Scaled { pair: paired::log(x.abs().with_exponent(0).pair(), x.exponent() + 1), exponent: 0 };
    }
    let x = Twin::new(unit, x.abs().pair());
    let square = if offset < 0.0 { (x - 1.0) * (x + 1.0) } else { x * x + offset };
    Scaled { pair: paired::log((x + square.sqrt()).pair, 0), exponent: 0 }
}

#[inline(always)]
pub fn asinh(unit: impl Unit, x: Extended) -> Quick {
    if let small @ Some(_) = near_zero(x, -1.0 / 6.0) {
        small
    } else {
        Some(area(unit, x, 1.0).times_sign_of(x.sign()))
    }
}

#[inline(always)]
pub fn acosh(unit: impl Unit, x: Extended) -> Quick {
    if x.is_negative() || x.exponent() < 0 || x.odd_part() == (1, 0) { None } else { Some(area(unit, x, -1.0)) }
}

#[inline(always)]
pub fn atanh(unit: impl Unit, x: Extended) -> Quick {
    if let small @ Some(_) = near_zero(x, 1.0 / 3.0) {
        return small;
    }
    if x.exponent() >= 0 {
        return None;
    }
    let x = Twin::new(unit, x.pair());
    finish(x.with(paired::log(unit.divide((x + 1.0).pair, (-x + 1.0).pair), 0)).scaled(0.5))
}
