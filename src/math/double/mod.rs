//! The `double` functions: tables and polynomials, with pairs of doubles where one is too short.
//!
//! They sort their arguments by bit pattern, which raises no flag, and hold in every rounding mode.

mod erf;
mod exp;
mod gamma;
mod hyperbolic;
mod inverse_trig;
mod log;
mod pair;
mod piece;
mod pow;
mod roots;
#[rustfmt::skip]
mod tables;
mod trig;
mod unit;

pub use erf::{erf, erfc};
pub use exp::{exp, exp2, exp10, expm1};
pub use gamma::{lgamma, tgamma};
pub use hyperbolic::{acosh, asinh, atanh, cosh, sinh, tanh};
pub use inverse_trig::{acos, asin, atan, atan2};
pub use log::{log, log1p, log2, log10};
pub(super) use pair::Pair;
pub use pow::pow;
pub use roots::{cbrt, hypot};
pub use trig::{cos, cospi, sin, sin_cos, sinpi, tan, tanpi};
pub(super) use unit::{Plain, ROUNDER, Unit, dispatch, is_below, is_within, power_of_two};
