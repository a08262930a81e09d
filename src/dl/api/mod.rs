//! The C entry points.

mod backtrace;
mod inspect;
mod load;
