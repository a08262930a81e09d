//! The shell's patterns: `glob` and `fnmatch`. `wordexp` builds on the public parts.

mod api;
mod braces;
mod collated;
mod extended;
pub mod search;
pub mod tilde;
pub mod wildcard;

pub use api::word_list::WordList;
