//! What an order offers to the rest of the library.

#![forbid(unsafe_code)]

use super::compare::compare;
use super::key::write_key;
use super::row::Text;
use super::sequence;
use super::tables::Order;
use crate::ffi::{CCursor, OutBuffer};
use core::ffi::c_int;

/// An element of several characters.
#[derive(Clone, Copy)]
pub struct Contraction<'a> {
    pub code: u32,
    pub text: &'a [u8],
}

/// Cursors stand at the start of their strings. A code is that of a character or of a contraction.
pub trait Collator: Sync {
    fn compare(&self, left: CCursor, right: CCursor) -> c_int;

    fn compare_wide(&self, left: CCursor<u32>, right: CCursor<u32>) -> c_int;

    /// Writes as much of the sort key and a terminator as fits, and gives the key's length. Both go by bytes.
    fn write_key<'a>(&'a self, text: &'a Text<'a>, output: &'a mut OutBuffer<'a>) -> usize;

    /// Whether the locale's source lists `low` no later than `high`, if it lists both. Ranges go by that.
    fn rises(&self, low: u32, high: u32) -> Option<bool>;

    /// Whether `code` lies in the range from `low` to `high`.
    fn is_between(&self, low: u32, high: u32, code: u32) -> bool;

    /// Whether the first level can't tell the two apart.
    fn are_equivalent(&self, one: u32, other: u32) -> bool;

    /// The first contraction whose code is above `code`.
    fn contraction_after(&self, code: u32) -> Option<Contraction<'_>>;

    /// The longest contraction that `text` starts with.
    fn contraction_at(&self, text: &[u8]) -> Option<Contraction<'_>>;
}

/// A collator, in one word.
pub type CollatorRef = &'static &'static dyn Collator;

impl Collator for Order<'_> {
    fn compare(&self, left: CCursor, right: CCursor) -> c_int {
        compare(self, left, right)
    }

    fn compare_wide(&self, left: CCursor<u32>, right: CCursor<u32>) -> c_int {
        compare(self, left, right)
    }

    fn write_key<'a>(&'a self, text: &'a Text<'a>, output: &'a mut OutBuffer<'a>) -> usize {
        write_key(self, text, output)
    }

    fn rises(&self, low: u32, high: u32) -> Option<bool> {
        Some(sequence::place(self, low)? <= sequence::place(self, high)?)
    }

    fn is_between(&self, low: u32, high: u32, code: u32) -> bool {
        sequence::is_between(self, low, high, code)
    }

    fn are_equivalent(&self, one: u32, other: u32) -> bool {
        sequence::are_equivalent(self, one, other)
    }

    #[inline(never)]
    fn contraction_after(&self, code: u32) -> Option<Contraction<'_>> {
        sequence::symbol_after(self, code).map(|symbol| Contraction { code: symbol.code, text: symbol.text })
    }

    fn contraction_at(&self, text: &[u8]) -> Option<Contraction<'_>> {
        let (mut longest, mut code) = (Contraction { code: 0, text: &[] }, 0);
        while let Some(contraction) = self.contraction_after(code) {
            code = contraction.code;
            if contraction.text.len() > longest.text.len() && text.starts_with(contraction.text) {
                longest = contraction;
            }
        }
        (longest.code != 0).then_some(longest)
    }
}
