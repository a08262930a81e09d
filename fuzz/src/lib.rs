//! What the fuzz targets share. Each calls keel through its C interface, and glibc too where the two should agree.

extern crate keel;

mod fields;
mod input;
mod library;
pub mod sandbox;
mod va_list;

pub use fields::{Fields, blank_time, fields_of};
pub use input::{Input, Text, has_any, longest_number, widen};
pub use library::{Library, compare};
pub use va_list::VaList;
