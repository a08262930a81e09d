//! The functions that approximate, for `long double` and `_Float128`.
//!
//! Ordinary arguments of the x87 format are computed in pairs of doubles. An exact result is found beforehand, in
//! integers, so that it raises no flag and is the same in every mode. All else is left to extended precision.

mod erf;
mod exp_log;
mod extremes;
mod gamma;
mod hyperbolic;
mod power;
#[rustfmt::skip]
mod tables;
mod trig;

use super::double::{Unit, dispatch, power_of_two};
use super::format::Format;
use super::paired::{Extended, Scaled, Twin};
use super::wide::{self, Wide};
use extremes::Below::{Even, MinusOne, Odd, Vanishes};
use extremes::Large::{self, Complement, Grows, Saturates};
use extremes::Side::{Inside, InsideIfPositive, Outside, OutsideIfPositive};
use extremes::Small::{self, One, Same};
use power::hypot_on;

/// The result, if it is quick to find.
type Quick = Option<Scaled>;

/// Products of a few numbers within so many binades of 1 stay far from the ends of the range of `double`.
const RANGE: i32 = 100;

/// `x`, or if that is extreme, a number that is as good as zero or as infinity.
#[inline(always)]
fn clamped<U: Unit>(unit: U, x: Extended) -> Twin<U> {
    Twin::new(unit, x.with_exponent(x.exponent().clamp(-RANGE, RANGE)).pair())
}

#[inline(always)]
fn finish<U: Unit>(value: Twin<U>) -> Quick {
    Some(value.pair.into())
}

/// An odd function near zero, where it is `x + cubic x^3`, if `x` is so small.
#[inline(always)]
fn near_zero(x: Extended, cubic: f64) -> Quick {
    if x.exponent() >= -20 {
        return None;
    }
    // A term that is too small to show need only be on the right side.
    let (fraction, size) = (x.with_exponent(0).pair(), power_of_two(2 * x.exponent().max(-45)));
    Some(Scaled::new(fraction.plus_small(fraction.high * fraction.high * fraction.high * size * cubic), x.exponent()))
}

/// Defines functions from the quick ways of the same names, and from what they do at small and at large arguments.
macro_rules! functions {
    ($($module:ident::$name:ident($x:ident $(, $y:ident)?) $(: $small:expr, $large:expr)?;)*) => {$(
        #[inline(always)]
        pub fn $name<F: Format>($x: F $(, $y: F)?) -> F {
            use $module::$name as generic;
            dispatch!(fn quickly($x: Extended $(, $y: Extended)?) -> Quick = generic);
            $(if let Some(value) = $small.value_at($x).or_else(|| $large.value_at($x)) {
                return value;
            })?
            if let Some($x) = Extended::of($x)
                $(&& let Some($y) = Extended::of($y))?
                && let Some(value) = quickly($x $(, $y)?)
            {
                return value.round();
            }
            functions!(@ $name($x $(, $y)?))
        }
    )*};
    (@ $name:ident($x:ident)) => { wide::apply($x, wide::$name) };
    (@ $name:ident($x:ident, $y:ident)) => { wide::apply_to_two($x, $y, wide::$name) };
}

functions! {
    exp_log::exp(x): One(OutsideIfPositive), Grows(Vanishes);
    exp_log::exp2(x): One(OutsideIfPositive), Grows(Vanishes);
    exp_log::exp10(x): One(OutsideIfPositive), Grows(Vanishes);
    exp_log::expm1(x): Same(OutsideIfPositive), Grows(MinusOne);
    exp_log::log1p(x): Same(InsideIfPositive), Large::Other;
    exp_log::exp2m1(x); exp_log::exp10m1(x); exp_log::log2p1(x); exp_log::log10p1(x);
    exp_log::log(x); exp_log::log2(x); exp_log::log10(x);

    power::pow(x, y); power::powr(x, y); power::cbrt(x); power::rsqrt(x);

    trig::sin(x): Same(Inside), Large::Other;
    trig::cos(x): One(Inside), Large::Other;
    trig::tan(x): Same(Outside), Large::Other;
    trig::asin(x): Same(Outside), Large::Other;
    trig::atan(x): Same(Inside), Large::Other;
    trig::acos(x); trig::atan2(y, x); trig::sinpi(x); trig::cospi(x); trig::tanpi(x);
    trig::asinpi(x); trig::acospi(x); trig::atanpi(x); trig::atan2pi(y, x);

    hyperbolic::sinh(x): Same(Outside), Grows(Odd);
    hyperbolic::cosh(x): One(Outside), Grows(Even);
    hyperbolic::tanh(x): Same(Inside), Saturates(24, 41);
    hyperbolic::asinh(x): Same(Inside), Large::Other;
    hyperbolic::atanh(x): Same(Outside), Large::Other;
    hyperbolic::acosh(x);

    erf::erf(x): Small::Other, Saturates(7, 9);
    erf::erfc(x): One(InsideIfPositive), Complement(7, 9);
    gamma::tgamma(x);
}

pub fn hypot<F: Format>(x: F, y: F) -> F {
    dispatch!(fn quickly(x: Extended, y: Extended) -> Quick = hypot_on);
    let value = match (Extended::of(x), Extended::of(y)) {
        (Some(x), Some(y)) => quickly(x, y),
        (Some(_), None) if y.magnitude() == 0 => return F::with_bits(x.magnitude()),
        (None, Some(_)) if x.magnitude() == 0 => return F::with_bits(y.magnitude()),
        _ => None,
    };
    value.map_or_else(|| wide::apply_to_two(x, y, wide::hypot), Scaled::round)
}

pub fn sin_cos<F: Format>(x: F) -> (F, F) {
    if let Some([sine, cosine]) = Extended::of(x).and_then(trig::sin_cos) {
        return (sine.round(), cosine.round());
    }
    if F::PRECISION == 64 || x.unbiased_exponent() < -64 {
        return (sin(x), cos(x));
    }
    let (sine, cosine) = wide::sin_cos(Wide::of(x));
    (sine.round(), cosine.round())
}

/// The logarithm of the magnitude of gamma, and whether gamma is negative.
pub fn lgamma<F: Format>(x: F) -> (F, bool) {
    if let Some((value, negative)) = Extended::of(x).and_then(gamma::lgamma) {
        return (value.round(), negative);
    }
    let (value, negative) = wide::lgamma(Wide::of(x));
    (value.round(), negative)
}
