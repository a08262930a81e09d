//! The C entry points for strings.

mod bits;
mod caseless;
mod compare;
mod copy;
mod memory;
mod messages;
mod path;
mod search;
mod tokens;
mod unit;

pub use caseless::follow_cases_of_locales;
