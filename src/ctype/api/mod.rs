//! The C entry points.

mod narrow;
mod wide;
mod wide_caseless;

pub use narrow::{follow_tables_of_locales, refresh_thread_tables};
