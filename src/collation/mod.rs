//! The order of strings in a compiled locale, for `strcoll`, its kin, and the bracket expressions of patterns.
//!
//! Everything is reached through a [`Collator`], which only choosing a locale makes. Other programs link none of it.

mod collator;
mod compare;
mod current;
mod elements;
#[cfg(any(test, feature = "beside-glibc"))]
mod exercise;
mod key;
mod levels;
mod row;
mod sequence;
mod tables;
#[cfg(test)]
mod tests;

pub use collator::{Collator, CollatorRef};
pub use current::{collator_of, compare_strings, current_collator, prepare};
#[cfg(feature = "beside-glibc")]
pub use exercise::exercise;
pub use row::Text;
pub use sequence::FIRST_CONTRACTION;
