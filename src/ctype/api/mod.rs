//! The C entry points.

mod narrow;
mod tables;
mod wide;
mod wide_caseless;

pub use narrow::follow_tables_of_locales;
pub use tables::refresh_thread_tables;
