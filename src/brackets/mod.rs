//! Bracket expressions such as `[a-z]`, and the characters of a pattern, for `regex` and `glob`.

mod bracket;
mod character;
mod collated;

pub use bracket::{Bracket, BracketError, Dialect, InClass};
pub use character::{byte_of, char_at, char_before, char_of_byte, in_case, is_invalid_byte};
