//! The border with C: exporting symbols, reading strings and arguments, writing to buffers, reporting errors.

mod c_string;
pub mod edited;
pub mod errno;
mod export;
mod long_double;
mod out_buffer;
mod quad;
pub mod returned_name;
mod va_list;

pub use crate::arch::va_list::VaList;
pub(crate) use crate::primitives::export;
pub use c_string::{CCursor, as_words, c_bytes, c_str, optional_c_str, slice, slice_mut, wide_str};
pub use errno::OrErrno;
pub(crate) use export::export_system_calls;
pub use long_double::LongDouble;
pub use out_buffer::OutBuffer;
pub use quad::Quad;

/// `wchar_t`.
#[cfg(target_arch = "x86_64")]
pub type WChar = i32;
/// `wchar_t`.
#[cfg(target_arch = "aarch64")]
pub type WChar = u32;
