//! ctype.h and wctype.h: classes, cases and widths of characters.

mod api;

pub use api::{follow_tables_of_locales, refresh_thread_tables};
