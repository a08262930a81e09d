//! The `float` functions by way of the `double` ones: for any argument, however hard.

use super::rounding::{lies_in, nearly, settle};
use crate::math::double::{self, power_of_two};
use crate::math::precise;

// Whether a function's second term leads away from zero, for a positive and for a negative argument.
const OUTWARD: [bool; 2] = [true, true];
const INWARD: [bool; 2] = [false, false];
const UPWARD: [bool; 2] = [true, false];
const DOWNWARD: [bool; 2] = [false, true];

/// A function that is its argument to first order says below which power of two, and where its second term leads.
macro_rules! through_double {
    ($($name:ident $((below $tiny:literal: $away:expr))?),* $(,)?) => {$(
        #[inline(never)]
        pub fn $name(x: f32) -> f32 {
            $(if lies_in(x, 0.0, power_of_two($tiny)) {
                return nearly(x, $away[usize::from(x.is_sign_negative())]);
            })?
            settle(double::$name(x.into()), || precise::$name(x.into()))
        }
    )*};
}

through_double! {
    acos, acosh, acospi, asinpi, atanpi, cbrt, cos, cosh, cospi, erf, erfc, exp, exp10, exp10m1, exp2, exp2m1, log,
    log10, log10p1, log2, log2p1, rsqrt, sinpi, tanpi, tgamma,
    asin(below -12: OUTWARD), asinh(below -12: INWARD), atan(below -13: INWARD), atanh(below -13: OUTWARD),
    sin(below -12: INWARD), sinh(below -12: OUTWARD), tan(below -13: OUTWARD), tanh(below -13: INWARD),
    expm1(below -25: UPWARD), log1p(below -25: DOWNWARD),
}

/// The logarithm of the magnitude of gamma, and whether gamma is negative.
#[inline(never)]
pub fn lgamma(x: f32) -> (f32, bool) {
    let (value, negative) = double::lgamma(x.into());
    (settle(value, || precise::lgamma(x.into())), negative)
}
