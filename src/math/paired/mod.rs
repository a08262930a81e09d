//! Functions on pairs of doubles, good to about 2^-69 of their values.
//!
//! The quick paths of the Bessel, the complex and the x87 functions are made of these. Arguments are finite and far
//! from the ends of the range, so the only flag that they raise is `INEXACT`. They hold in every rounding mode.

mod convert;
mod exp;
mod inverse_trig;
mod log;
mod series;
#[rustfmt::skip]
mod tables;
mod trig;
mod twin;

pub use convert::{Extended, Scaled, load};
pub use exp::{exp, exp_on, expm1, sinh_cosh};
pub use inverse_trig::atan2;
pub use log::{log, log1p};
pub use series::{Series, geometric_piece, grid_point};
pub use tables::{LN_2, LN_10, LOG2_E, LOG10_E, PI};
pub use trig::{Angle, sin_cos};
pub use twin::Twin;
