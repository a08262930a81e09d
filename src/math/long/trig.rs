//! Sine, cosine, tangent and their inverses.

use super::{Quick, RANGE, clamped, near_zero};
use crate::math::double::{Pair, Unit, dispatch};
use crate::math::paired::{self, Angle, Extended, PI, Scaled, Twin};

#[inline(always)]
fn angle(unit: impl Unit, x: Extended) -> Option<Angle> {
    if x.exponent() < 900 { Some(Angle::of(unit, x.with_exponent(x.exponent().max(-45)).pair())) } else { None }
}

#[inline(always)]
fn tangent(unit: impl Unit, angle: Angle) -> Quick {
    Some(unit.divide(angle.sin(unit), angle.cos(unit)).into())
}

#[inline(always)]
pub fn sin(unit: impl Unit, x: Extended) -> Quick {
    if let small @ Some(_) = near_zero(x, -1.0 / 6.0) {
        return small;
    }
    Some(Scaled { pair: angle(unit, x)?.sin(unit), exponent: 0 })
}

#[inline(always)]
pub fn cos(unit: impl Unit, x: Extended) -> Quick {
    Some(Scaled { pair: angle(unit, x)?.cos(unit), exponent: 0 })
}

#[inline(always)]
pub fn tan(unit: impl Unit, x: Extended) -> Quick {
    if let small @ Some(_) = near_zero(x, 1.0 / 3.0) { small } else { tangent(unit, angle(unit, x)?) }
}

#[inline(always)]
fn sin_cos_on(unit: impl Unit, x: Extended) -> Option<[Scaled; 2]> {
    if x.exponent() < -20 {
        return None;
    }
    let angle = angle(unit, x)?;
    Some([Scaled { pair: angle.sin(unit), exponent: 0 }, Scaled { pair: angle.cos(unit), exponent: 0 }])
}
dispatch!(pub fn sin_cos(x: Extended) -> Option<[Scaled; 2]> = sin_cos_on);

/// `x * pi`, unless `x` is extreme or a multiple of 1/4.
#[inline(always)]
fn half_turns(unit: impl Unit, x: Extended) -> Option<Angle> {
    if !(-RANGE..40).contains(&x.exponent()) || x.odd_part().1 >= -2 {
        return None;
    }
    Some(Angle::from_half_turns(Twin::new(unit, x.pair())))
}

#[inline(always)]
pub fn sinpi(unit: impl Unit, x: Extended) -> Quick {
    Some(half_turns(unit, x)?.sin(unit).into())
}

#[inline(always)]
pub fn cospi(unit: impl Unit, x: Extended) -> Quick {
    Some(half_turns(unit, x)?.cos(unit).into())
}

#[inline(always)]
pub fn tanpi(unit: impl Unit, x: Extended) -> Quick {
    tangent(unit, half_turns(unit, x)?)
}

/// `x` and `sqrt(1 - x^2)`, for an `x` up to 1 in magnitude.
#[inline(always)]
fn legs(unit: impl Unit, x: Extended) -> Option<(Pair, Pair)> {
    if x.exponent() >= 0 {
        return (x.odd_part() == (1, 0)).then_some((Pair::of(x.sign()), Pair::of(0.0)));
    }
    let x = clamped(unit, x);
    Some((x.pair, ((-x + 1.0) * (x + 1.0)).sqrt().pair))
}

#[inline(always)]
fn angle_of(y: Pair, x: Pair) -> Quick {
    Some(Scaled { pair: paired::atan2(y, x), exponent: 0 })
}

#[inline(always)]
pub fn asin(unit: impl Unit, x: Extended) -> Quick {
    if let small @ Some(_) = near_zero(x, 1.0 / 6.0) {
        return small;
    }
    let (up, across) = legs(unit, x)?;
    angle_of(up, across)
}

#[inline(always)]
pub fn acos(unit: impl Unit, x: Extended) -> Quick {
    let (across, up) = legs(unit, x)?;
    angle_of(up, across)
}

#[inline(always)]
pub fn atan(unit: impl Unit, x: Extended) -> Quick {
    if let small @ Some(_) = near_zero(x, -1.0 / 3.0) { small } else { angle_of(clamped(unit, x).pair, Pair::of(1.0)) }
}

#[inline(always)]
pub fn atan2(unit: impl Unit, y: Extended, x: Extended) -> Quick {
    let steepness = y.exponent() - x.exponent();
    if steepness < -RANGE && !x.is_negative() {
        return None;
    }
    angle_of(clamped(unit, y.with_exponent(steepness)).pair, x.with_exponent(0).pair())
}

/// An angle that isn't a multiple of pi/4, in half turns.
#[inline(always)]
fn over_pi(unit: impl Unit, angle: Scaled) -> Quick {
    Some(Scaled::new(unit.divide(angle.pair, PI), angle.exponent))
}

#[inline(always)]
pub fn asinpi(unit: impl Unit, x: Extended) -> Quick {
    if x.exponent() >= 0 { None } else { over_pi(unit, asin(unit, x)?) }
}

#[inline(always)]
pub fn acospi(unit: impl Unit, x: Extended) -> Quick {
    if x.exponent() >= 0 { None } else { over_pi(unit, acos(unit, x)?) }
}

#[inline(always)]
pub fn atanpi(unit: impl Unit, x: Extended) -> Quick {
    if x.odd_part() == (1, 0) { None } else { over_pi(unit, atan(unit, x)?) }
}

#[inline(always)]
pub fn atan2pi(unit: impl Unit, y: Extended, x: Extended) -> Quick {
    if x.odd_part() == y.odd_part() { None } else { over_pi(unit, atan2(unit, y, x)?) }
}
