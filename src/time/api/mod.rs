//! The C entry points for time.

mod adjust;
mod clock;
mod convert;
mod sleep;
mod target;
mod text;
