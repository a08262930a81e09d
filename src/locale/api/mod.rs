//! The C entry points.

mod collate;
mod langinfo;
mod locale;
