//! Comparing two strings. What they share at the start is skipped, and the first level nearly always decides.

#![forbid(unsafe_code)]

use super::elements::Unit;
use super::levels::compare_levels;
use super::tables::{Element, Order};
use crate::ffi::{CCursor, as_words};
use core::cmp::Ordering::{self, Equal};
use core::ffi::c_int;
use core::sync::atomic::Ordering::Relaxed;

type Pair<'a, T> = [CCursor<'a, T>; 2];

pub trait Comparable: Unit {
    /// Moves both past the units that they have in common.
    fn skip_same(pair: &mut Pair<Self>);

    /// An element's weights at the first level, from the top of a word down, if they fit.
    fn packed_weights(order: &Order, element: Element) -> Option<u64>;
}

impl Comparable for u8 {
    #[inline(always)]
    fn skip_same([left, right]: &mut Pair<Self>) {
        left.skip_same(right);
    }

    #[inline(always)]
    fn packed_weights(order: &Order, element: Element) -> Option<u64> {
        let bytes = order.narrow.weights.bytes.get(element.offset()..element.offset() + 8)?;
        let word = u64::from_be_bytes(bytes.try_into().ok()?);
        let count = (word >> 56) as u32;
        (count < 8).then(|| word << 8 & !(u64::MAX >> (8 * count)))
    }
}

impl Comparable for u32 {
    #[inline(always)]
    fn skip_same([left, right]: &mut Pair<Self>) {
        while left.peek() == right.peek() && left.next().is_some() {
            right.advance();
        }
    }

    #[inline(always)]
    fn packed_weights(order: &Order, element: Element) -> Option<u64> {
        match *as_words(order.wide.weights.bytes).get(element.offset()..)? {
            [0, ..] => Some(0),
            [1, only, ..] => Some(u64::from(only) << 32),
            [2, first, second, ..] => Some(u64::from(first) << 32 | u64::from(second)),
            _ => None,
        }
    }
}

/// Moves both back over what they have in common, to where an element starts in each.
#[inline(always)]
fn back_to_element<T: Unit>(order: &Order, [left, right]: &mut Pair<T>) {
    while !(left.peek().always_starts(order) & right.peek().always_starts(order)) && left.retreat() {
        right.retreat();
    }
}

/// The packed weights of the next element that has any, or zero at the end.
#[inline(always)]
fn next_weights<T: Comparable>(order: &Order, text: &mut CCursor<T>) -> Option<u64> {
    while let Some(element) = T::next_element(order, text) {
        if let weights @ (None | Some(1..)) = T::packed_weights(order, element) {
            return weights;
        }
    }
    Some(0)
}

/// Compares by a first level that is plain, unless an element has too many weights.
#[inline(always)]
fn compare_first_level<T: Comparable>(order: &Order, mut pair: Pair<T>) -> Option<Ordering> {
    // No weight is zero, so zero says that none is left over.
    let (mut left, mut right) = (0, 0);
    loop {
        if left == 0 {
            left = next_weights(order, &mut pair[0])?;
        }
        if right == 0 {
            right = next_weights(order, &mut pair[1])?;
        }
        if left == right && left != 0 {
            (left, right) = (0, 0);
            continue;
        }
        let same_bits = (left ^ right).leading_zeros() & (63 & !(8 * size_of::<T>() as u32 - 1));
        if left << same_bits != 0 && right << same_bits != 0 || same_bits == 0 {
            return Some(left.cmp(&right));
        }
        (left, right) = (left << same_bits, right << same_bits);
    }
}

/// Compares whole strings that first differ at `pair`.
#[inline(never)]
fn compare_from<T: Comparable>(order: &Order, mut pair: Pair<T>) -> c_int {
    let [left, right] = pair.map(CCursor::rewound);
    // Even a string that every level ignores comes after the empty one.
    if left.peek() == T::default() || right.peek() == T::default() {
        return left.peek().cmp(&right.peek()) as c_int;
    }
    order.learn_starters();
    back_to_element(order, &mut pair);
    let ordering = match order.starts_plainly().then(|| compare_first_level(order, pair)).flatten() {
        first @ (None | Some(Equal)) => compare_levels(order, [left, right], first.is_some().into()),
        Some(ordering) => ordering,
    };
    ordering as c_int
}

impl Order<'_> {
    /// Compares the whole strings that two new cursors stand at.
    #[inline(always)]
    pub fn compare<T: Comparable>(&self, left: CCursor<T>, right: CCursor<T>) -> c_int {
        let mut pair = [left, right];
        T::skip_same(&mut pair);
        let first_weight = |text: CCursor<T>| {
            let unit: u32 = text.peek().into();
            if size_of::<T>() == 1 || unit < 0x80 { self.first_weights[unit as usize].load(Relaxed) } else { 0 }
        };
        let (ours, theirs) = (first_weight(pair[0]), first_weight(pair[1]));
        if ours.min(theirs) != 0 && ours != theirs {
            return ours.cmp(&theirs) as c_int;
        }
        if pair[0].peek() == pair[1].peek() { 0 } else { compare_from(self, pair) }
    }
}
