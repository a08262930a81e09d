//! The `double` functions, all correctly rounded.
//!
//! Each computes an `Estimate` from tables and polynomials, with pairs of doubles where one is too short. If both ends
//! of its error bound round alike, that is the result; about one in a thousand goes on to `precise`. The bounds come
//! from the generator of `tables.rs`, which gives their values, and hold in every rounding mode and for both `Unit`s.
//!
//! Arguments are sorted by bit pattern, which raises no flag, and exact results are found before anything is rounded.

mod arcsine;
mod arctangent;
mod erf;
mod estimate;
mod exp;
mod gamma;
mod hyperbolic;
mod log;
mod pair;
mod piece;
mod pow;
mod roots;
#[rustfmt::skip]
mod tables;
mod trig;
mod unit;

pub use arcsine::{acos, acospi, asin, asinpi};
pub use arctangent::{atan, atan2, atan2pi, atanpi};
pub use erf::{erf, erf_piece, erfc};
pub use exp::{exp, exp2, exp2m1, exp10, exp10m1, expm1};
pub use gamma::{lgamma, lgamma_piece, tgamma};
pub use hyperbolic::{acosh, asinh, atanh, cosh, sinh, tanh};
pub use log::{RANGE_START as LOG_RANGE_START, log, log1p, log2, log2p1, log10, log10p1};
pub(super) use pair::Pair;
pub use pow::{compoundn, pow, pown, powr, rootn};
pub use roots::{cbrt, hypot, precise_hypot, rsqrt};
pub use trig::{cos, cospi, sin, sin_cos, sinpi, tan, tanpi};
pub(super) use unit::{Plain, ROUNDER, Unit, dispatch, is_below, is_within, power_of_two};
use unit::{exponent_of, is_short, small_integer};
