//! The functions of `float` and `double` on an axis, where one real function gives them. `x` or `y` is zero.

use super::Parts;
use crate::arch::float::Instructions;
use crate::math::double::{self, Pair, is_below};
use crate::math::paired::PI;

const RIGHT_ANGLE: Pair = Pair::new(PI.high / 2.0, PI.low / 2.0);

#[inline(always)]
fn parts(re: f64, im: f64) -> Parts {
    Some([Pair::of(re).into(), Pair::of(im).into()])
}

#[inline(always)]
pub fn none(_: f64, _: f64) -> Parts {
    None
}

#[inline(always)]
pub fn cexp(x: f64, y: f64) -> Parts {
    if y == 0.0 && is_below(x, 512.0) { parts(double::exp(x), y) } else { None }
}

#[inline(always)]
pub fn ctanh(x: f64, y: f64) -> Parts {
    if y == 0.0 { parts(double::tanh(x), y) } else { parts(x, double::tan(y)) }
}

#[inline(always)]
pub fn clog(x: f64, y: f64) -> Parts {
    let angle = match (y == 0.0, x.is_sign_negative()) {
        (true, _) if x == 0.0 => return None,
        (true, false) => Pair::of(0.0),
        (true, true) => PI,
        (false, _) => RIGHT_ANGLE,
    };
    Some([Pair::of(double::log(x.abs() + y.abs())).into(), angle.times_sign_of(y).into()])
}

#[inline(always)]
pub fn csqrt(x: f64, y: f64) -> Parts {
    let root = (x.abs() + 0.5 * y.abs()).square_root();
    parts(if x < 0.0 { 0.0 } else { root }, if x > 0.0 { y } else { root.copysign(y) })
}

/// The magnitude of the imaginary part of `asin(z)`.
#[inline(always)]
fn height(x: f64, y: f64) -> f64 {
    if x.abs() > 1.0 {
        double::acosh(x.abs())
    } else if y == 0.0 {
        0.0
    } else {
        double::asinh(y.abs())
    }
}

#[inline(always)]
pub fn casin(x: f64, y: f64) -> Parts {
    let angle = if x.abs() > 1.0 { RIGHT_ANGLE.times_sign_of(x) } else { Pair::of(double::asin(x)) };
    Some([angle.into(), Pair::of(height(x, y).copysign(y)).into()])
}

/// The real part of `acos(z)`.
#[inline(always)]
fn arc(x: f64) -> Pair {
    if x.abs() < 1.0 && x != 0.0 {
        Pair::of(double::acos(x))
    } else if x > 0.0 {
        Pair::of(0.0)
    } else if x < 0.0 {
        PI
    } else {
        RIGHT_ANGLE
    }
}

#[inline(always)]
pub fn cacos(x: f64, y: f64) -> Parts {
    Some([arc(x).into(), Pair::of(height(x, y).copysign(-y)).into()])
}

#[inline(always)]
pub fn cacosh(x: f64, y: f64) -> Parts {
    Some([Pair::of(height(x, y)).into(), arc(x).times_sign_of(y).into()])
}

#[inline(always)]
pub fn catanh(x: f64, y: f64) -> Parts {
    if x == 0.0 {
        parts(x, double::atan(y))
    } else if x.abs() < 1.0 {
        parts(double::atanh(x), y)
    } else {
        None
    }
}
