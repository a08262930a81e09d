//! Streams, printf and scanf.

mod api;
mod arguments;
mod command;
mod custom;
mod devices;
mod digit_strings;
mod format_units;
mod mode;
mod output;
mod print;
mod scan;
mod stream;
mod temporary;
mod unit;

pub use api::print::format;
pub use mode::Mode;
pub use print::{Float, Magnitude, format_fixed};
pub use stream::{File, Stream, Whence, close, enable_locking, open_path, stderr, stdin, stdout};
