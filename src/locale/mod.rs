//! Locales, character classes and multibyte conversion.

mod charset;
mod class;
#[allow(dead_code)]
mod current;
mod unicode;

pub use charset::{Charset, Decoded, Encoded, MbState};
pub use class::{Class, to_lower, to_upper, width};
pub use current::current_charset;
