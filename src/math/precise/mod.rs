//! The slow paths of `double` and `float`: 192 bits, in integer arithmetic that depends on no rounding mode.
//!
//! The elementary functions are within a relative 2^-178, or 2^-155 for the inverse hyperbolic ones near zero. `erf`,
//! `erfc` and `tgamma` are within a relative 2^-140, and `lgamma` within that of the larger of 1 and itself.
//!
//! The callers deal with special values, with exact results, and with results that only a far smaller term keeps from
//! being exact, such as the sine of 2^-100.

mod arithmetic;
mod erf;
mod exp;
mod fixed;
mod gamma;
mod hyperbolic;
mod inverse_trig;
mod log;
mod number;
mod power;
#[rustfmt::skip]
mod tables;
mod trig;

pub use erf::{erf, erfc};
pub use exp::{exp, exp2, exp2m1, exp10, exp10m1, expm1};
pub use gamma::{lgamma, tgamma};
pub use hyperbolic::{acosh, asinh, atanh, cosh, sinh, tanh};
pub use inverse_trig::{
    acos, acospi, angle_near_axis, asin, asinpi, atan, atan2, atan2pi, atanpi, half_turns_near_axis,
};
pub use log::{log, log1p, log2, log2p1, log10, log10p1};
pub use number::Precise;
pub use power::{cbrt, compoundn, exact_power, exact_root, pow, rootn, rsqrt};
pub use trig::{cos, cospi, sin, sinpi, tan, tanpi};
