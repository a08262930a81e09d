//! Shell patterns and word expansion.

mod api;
mod braces;
mod bracket;
mod character;
mod extended;
mod glob;
mod tilde;
mod wildcard;
mod words;

pub use bracket::{Bracket, BracketError, Dialect};
pub use character::{char_at, char_before, fold_case, is_invalid_byte};
