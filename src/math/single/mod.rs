//! The `float` functions, all correctly rounded.
//!
//! They try ever more precise values until one is far enough from where the rounding changes: a short polynomial, then
//! the `double` function, then 192 bits.

mod careful;
mod erf;
mod exp;
mod gamma;
mod inverse_trig;
mod log;
mod pow;
mod rounding;
#[rustfmt::skip]
mod tables;
mod trig;

pub use careful::{cbrt, tgamma};
pub use erf::{erf, erfc};
pub use exp::{cosh, exp, exp2, exp2m1, exp10, exp10m1, expm1, sinh, tanh};
pub use gamma::lgamma;
pub use inverse_trig::{acos, acospi, asin, asinpi, atan, atan2, atan2pi, atanpi};
pub use log::{acosh, asinh, atanh, log, log1p, log2, log2p1, log10, log10p1};
pub use pow::{compoundn, hypot, pow, pown, powr, rootn, rsqrt};
pub use trig::{cos, cospi, sin, sin_cos, sinpi, tan, tanpi};
