//! The C entry points for time.

#![allow(unsafe_code)]

mod adjust;
mod clock;
mod convert;
mod sleep;
mod text;
