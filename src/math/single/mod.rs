//! The `float` functions.
//!
//! Those of one argument round correctly by trying ever more precise values until one is far enough from where the
//! rounding changes: a short polynomial for the commonest, then the `double` function, then extended precision.

mod exp_log;
mod rounding;
#[rustfmt::skip]
mod tables;
mod trig;

pub use exp_log::{exp, exp2, exp10, log, log2, log10, pow};
pub use trig::{cos, sin, sin_cos};

use super::wide::Wide;
use super::{double, wide};
use crate::arch::fenv;
use crate::arch::float::Instructions;
use rounding::{is_decisive, narrow, through_double};

through_double!(pub acos, pub acosh, pub asin, pub asinh, pub atan, pub atanh, pub cbrt, pub cosh, pub cospi, pub erf);
through_double!(pub erfc, pub expm1, pub log1p, pub sinh, pub sinpi, pub tan, pub tanh, pub tanpi, pub tgamma);

/// The logarithm of the magnitude of gamma, and whether gamma is negative.
pub fn lgamma(x: f32) -> (f32, bool) {
    let (value, negative) = double::lgamma(x.into());
    (if is_decisive(value) { narrow(value) } else { wide::lgamma(Wide::of(x)).0.round() }, negative)
}

pub fn atan2(y: f32, x: f32) -> f32 {
    let angle = narrow(double::atan2(y.into(), x.into()));
    // The `double` may have been a subnormal `float` exactly.
    if angle.is_subnormal() {
        fenv::raise(fenv::UNDERFLOW);
    }
    angle
}

pub fn hypot(x: f32, y: f32) -> f32 {
    if x.is_finite() && y.is_finite() {
        let (x, y) = (f64::from(x), f64::from(y));
        narrow((x * x + y * y).square_root())
    } else {
        wide::apply_to_two(x, y, wide::hypot)
    }
}
