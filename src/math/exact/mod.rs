//! The functions whose results are exact or rounded once, for every format.

mod arithmetic;
mod compare;
mod integer;
mod parts;
mod remainder;

pub use arithmetic::{Arithmetic, fdim, sqrt};
pub use compare::{Nans, Pick, classify, infinity_sign, is_equal_signaling, next_after, next_toward_infinity, pick};
pub use integer::{lrint, modf, round, to_integer, to_long};
pub use parts::{frexp, ilogb, logb, nan, scalb, scale, significand};
pub use remainder::{fmod, remquo};
