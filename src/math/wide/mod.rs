//! Every function in extended precision: `long double`, and the hard cases of the other formats.
//!
//! The arithmetic uses only integers, so it depends on no mode. An inexact operation sets the last bit of its result
//! (it rounds to odd), which lets [`Wide::round`] round correctly and raise the right flags.

mod arithmetic;
mod bessel;
mod convert;
mod erf;
mod exp;
mod fused;
mod gamma;
mod hyperbolic;
mod inverse_trig;
mod log;
mod number;
mod power;
#[rustfmt::skip]
mod tables;
mod trig;

pub use bessel::{jn, yn};
pub use erf::{erf, erfc};
pub use exp::{exp, exp2, exp2m1, exp10, exp10m1, expm1};
pub use gamma::{lgamma, tgamma};
pub use hyperbolic::{acosh, asinh, atanh, cosh, sinh, tanh};
pub use inverse_trig::{acos, acospi, asin, asinpi, atan, atan2, atan2pi, atanpi};
pub use log::{log, log1p, log2, log2p1, log10, log10p1};
pub use number::Wide;
pub use power::{cbrt, compoundn, hypot, pow, pown, powr, rootn, rsqrt, special_power};
pub use tables::{LOG10_E, PI};
pub use trig::{cos, cospi, reduce_angle, sin, sin_cos, sinpi, tan, tanpi};

use super::format::Format;

/// `function(x)`, rounded to the format of `x`.
#[inline(never)]
pub fn apply<F: Format>(x: F, function: fn(Wide) -> Wide) -> F {
    function(Wide::of(x)).round()
}

/// `function(x, y)`, rounded to the format of the arguments.
#[inline(never)]
pub fn apply_to_two<F: Format>(x: F, y: F, function: fn(Wide, Wide) -> Wide) -> F {
    function(Wide::of(x), Wide::of(y)).round()
}
