//! Byte and wide strings.

mod api;
mod slices;

pub use slices::{find_byte, find_last_byte};
