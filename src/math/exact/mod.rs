//! The functions whose results are exact or rounded once, for every format.

mod arithmetic;
mod bounded;
mod compare;
mod integer;
pub mod narrowing;
mod parts;
mod payload;
mod remainder;
mod split;

pub use arithmetic::{Arithmetic, fdim, sqrt};
pub use bounded::{Bounds, Inexact};
pub use compare::{Nans, Pick, classify, infinity_sign, is_equal_signaling, next_after, next_toward_infinity, pick};
pub use integer::{lrint, lround, modf, round, to_integer};
pub use parts::{frexp, ilogb, logb, nan, scalb, scale, significand};
pub use payload::{payload, with_payload};
pub use remainder::{fmod, remquo};
