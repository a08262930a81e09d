//! The x86_64 side of the library.

pub mod context;
pub mod cpu;
pub mod fenv;
pub mod float;
pub mod jump;
pub mod lanes;
pub mod linking;
pub mod long_double;
pub mod process;
pub mod protection_keys;
pub mod signal;
mod simd;
pub mod simd_entries;
pub mod thread;
pub mod tls;
pub mod va_list;
pub(super) mod vector;
