//! The C entry points.

mod collate;
mod langinfo;
mod locale;

pub use langinfo::follow_locales;
