//! monetary.h: formatting amounts of money.

mod api;
mod format;
mod localized;
