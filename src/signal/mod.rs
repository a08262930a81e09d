//! Signals, non-local jumps and user contexts.

mod api;
mod names;
mod numbers;
pub mod probe;

pub use api::jump::{JumpBuffer, longjmp};
pub use numbers::{FIRST_REAL_TIME, check_public};
