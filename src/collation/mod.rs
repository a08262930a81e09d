//! The order of strings in a compiled locale, for `strcoll`, its kin, and the bracket expressions of patterns.
//!
//! Callers reach an [`Order`] only behind a gate, so that a program which chooses no locale links none of this.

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

pub use current::{compare_strings, compare_strings_in, order_in, order_of, prepare};
pub use elements::Unit;
#[cfg(feature = "beside-glibc")]
pub use exercise::exercise;
pub use sequence::FIRST_CONTRACTION;
pub use tables::Order;
