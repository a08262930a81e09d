//! The commonest complex functions on ordinary arguments. They leave all others to extended precision.

use super::exp::Power;
use super::hyperbolic::sinh_cosh_pairs;
use super::log::log_of_pair;
use super::pair::Pair;
use super::trig::sin_cos_pairs;
use super::{Unit, atan2, dispatch, is_below, is_within, power_of_two};

/// The real and the imaginary part, if they are quick to find.
pub type Parts = Option<(f64, f64)>;

/// Whether `exp(2x)` and `x^3` are far from the ends of the range.
#[inline(always)]
fn is_moderate_exponent(x: f64) -> bool {
    is_within(x, -200, 7)
}

/// `a cos(angle) + i b sin(angle)`.
#[inline(always)]
fn polar(unit: impl Unit, a: Pair, b: Pair, angle: f64) -> Parts {
    let (sine, cosine) = sin_cos_pairs(angle)?;
    Some((unit.multiply(a, cosine).round(), unit.multiply(b, sine).round()))
}

#[inline(always)]
fn cexp_on(unit: impl Unit, x: f64, y: f64) -> Parts {
    if !is_moderate_exponent(x) && x != 0.0 {
        return None;
    }
    let length = Power::of_e(unit, Pair::of(x)).pair().normalized();
    polar(unit, length, length, y)
}
dispatch!(pub fn cexp(x: f64, y: f64) -> Parts = cexp_on);

#[inline(always)]
fn hyperbolic_pairs_on(unit: impl Unit, x: f64) -> Option<(Pair, Pair)> {
    if is_moderate_exponent(x) { Some(sinh_cosh_pairs(unit, x)) } else { None }
}
dispatch!(fn hyperbolic_pairs(x: f64) -> Option<(Pair, Pair)> = hyperbolic_pairs_on);

#[inline(always)]
fn ccosh_on(unit: impl Unit, x: f64, y: f64) -> Parts {
    let (sinh, cosh) = hyperbolic_pairs(x)?;
    polar(unit, cosh, sinh, y)
}
dispatch!(pub fn ccosh(x: f64, y: f64) -> Parts = ccosh_on);

#[inline(always)]
fn csinh_on(unit: impl Unit, x: f64, y: f64) -> Parts {
    let (sinh, cosh) = hyperbolic_pairs(x)?;
    polar(unit, sinh, cosh, y)
}
dispatch!(pub fn csinh(x: f64, y: f64) -> Parts = csinh_on);

#[inline(always)]
fn ctanh_on(unit: impl Unit, x: f64, y: f64) -> Parts {
    let ((sinh, cosh), (sine, cosine)) = (hyperbolic_pairs(x)?, sin_cos_pairs(y)?);
    let denominator = unit.multiply(sinh, sinh) + unit.multiply(cosine, cosine);
    let (re, im) = (unit.multiply(sinh, cosh), unit.multiply(sine, cosine));
    Some((unit.divide(re, denominator).round(), unit.divide(im, denominator).round()))
}
dispatch!(pub fn ctanh(x: f64, y: f64) -> Parts = ctanh_on);

pub fn ccos(x: f64, y: f64) -> Parts {
    ccosh(-y, x)
}

pub fn csin(x: f64, y: f64) -> Parts {
    csinh(y, x).map(|(re, im)| (im, re))
}

pub fn ctan(x: f64, y: f64) -> Parts {
    ctanh(y, x).map(|(re, im)| (im, re))
}

/// `x^2 + y^2`, unless a part is zero or extreme.
#[inline(always)]
fn norm(unit: impl Unit, x: f64, y: f64) -> Option<Pair> {
    if is_within(x, -200, 200) && is_within(y, -200, 200) {
        Some(unit.product(x, x) + unit.product(y, y))
    } else {
        None
    }
}

#[inline(always)]
fn clog_on(unit: impl Unit, x: f64, y: f64) -> Parts {
    let norm = norm(unit, x, y)?;
    if is_below(norm.high - 1.0, power_of_two(-40)) {
        None
    } else {
        Some((log_of_pair(norm).round() * 0.5, atan2(y, x)))
    }
}
dispatch!(pub fn clog(x: f64, y: f64) -> Parts = clog_on);

#[inline(always)]
fn csqrt_on(unit: impl Unit, x: f64, y: f64) -> Parts {
    let larger = unit.root((unit.root(norm(unit, x, y)?) + Pair::of(x.abs())).scaled(0.5));
    let smaller = unit.divide(Pair::of(0.5 * y.abs()), larger);
    let (re, im) = if x < 0.0 { (smaller, larger) } else { (larger, smaller) };
    Some((re.round(), im.times_sign_of(y).round()))
}
dispatch!(pub fn csqrt(x: f64, y: f64) -> Parts = csqrt_on);
