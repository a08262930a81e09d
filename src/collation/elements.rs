//! Dividing a string into elements.

#![forbid(unsafe_code)]

use super::tables::{Element, Order, Tables, Weights, sparse_get};
use crate::ffi::CCursor;
use core::sync::atomic::{AtomicU64, Ordering::Relaxed};

/// A byte or a wide character.
pub trait Unit: Copy + Default + Ord + Into<u32> {
    fn weights<'a>(order: &'a Order<'a>) -> &'a Weights<'a>;

    /// The word that `units` start with, and what follows it.
    fn split_word(units: &[Self]) -> Option<(u32, &[Self])>;

    /// Whether an element is known to start at it, wherever it stands.
    fn always_starts(self, order: &Order) -> bool;

    /// The element at `text`, which moves past it.
    fn next_element(order: &Order, text: &mut CCursor<Self>) -> Option<Element>;
}

/// One item of a list: the units that follow the first. In a range, the last of them varies.
struct Entry<'a, T> {
    /// An element, or if negative the place of a range's elements.
    target: u32,
    low: &'a [T],
    highest: T,
}

fn is_link(value: u32) -> bool {
    value.cast_signed() < 0
}

/// The entries from `place` on, to the end of all lists.
#[inline(always)]
fn entries<T: Unit>(lists: &[T], place: usize) -> impl Iterator<Item = Entry<'_, T>> {
    let per_word = 4 / size_of::<T>();
    let mut rest = lists.get(place..).unwrap_or_default();
    core::iter::from_fn(move || {
        let (target, [count, units @ ..]) = T::split_word(rest)? else { return None };
        let count = (*count).into() as usize;
        let units = units.get(..count << u32::from(is_link(target)))?;
        rest = rest.get((per_word + 1 + units.len()).next_multiple_of(per_word)..).unwrap_or_default();
        Some(Entry { target, low: units.get(..count)?, highest: units.last().copied().unwrap_or_default() })
    })
}

struct Found<'a, T> {
    element: Element,
    after: CCursor<'a, T>,
    /// Whether the text ended inside a longer element.
    may_go_on: bool,
}

/// The longest element in the list that `link` leads to, for a text that goes on with `tail`.
#[inline(never)]
fn search<'a, T: Unit>(tables: &Tables<T>, link: u32, tail: CCursor<'a, T>) -> Found<'a, T> {
    let mut may_go_on = false;
    'entries: for Entry { target, low, highest } in entries(tables.lists, link.wrapping_neg() as usize) {
        let (mut after, mut distance) = (tail, 0);
        for (index, &lowest) in low.iter().enumerate() {
            let unit = after.next();
            may_go_on |= unit.is_none();
            match unit {
                Some(unit) if unit == lowest => {}
                Some(unit) if lowest < unit && unit <= highest && index + 1 == low.len() => {
                    distance = unit.into() - lowest.into();
                }
                _ => continue 'entries,
            }
        }
        let in_range = || tables.ranges.get(target.wrapping_neg() as usize + distance as usize).copied().unwrap_or(0);
        return Found { element: Element(if is_link(target) { in_range() } else { target }), after, may_go_on };
    }
    Found { element: Element(0), after: tail, may_go_on }
}

impl Order<'_> {
    /// Whether an element starts at `byte` wherever it stands. Until `learn_starters` has run, the answer is no.
    #[inline]
    fn is_starter(&self, byte: u8) -> bool {
        self.starters[usize::from(byte / 64)].load(Relaxed) >> (byte % 64) & 1 != 0
    }

    #[inline]
    pub fn learn_starters(&self) {
        if !self.is_starter(0) {
            self.find_starters();
        }
    }

    /// Threads that race store the same bits.
    #[cold]
    #[inline(never)]
    fn find_starters(&self) {
        let mut starters = [u64::MAX; 4];
        // The first word is unused, since no link is zero.
        for Entry { low, highest, .. } in entries(self.narrow.lists, 4) {
            for (index, &lowest) in low.iter().enumerate() {
                for byte in
                    usize::from(lowest.max(1))..usize::from(if index + 1 == low.len() { highest } else { lowest }) + 1
                {
                    starters[byte / 64 % 4] &= !(1 << (byte % 64));
                }
            }
        }
        self.starters.iter().zip(starters).for_each(|(shared, bits)| shared.store(bits, Relaxed));
        for (byte, weight) in self.first_weights.iter().enumerate() {
            let byte = byte as u8;
            if self.is_starter(byte) && self.starts_plainly() {
                weight.store(if byte == 0 { 1 } else { self.common_weight(byte).unwrap_or(0) }, Relaxed);
            }
        }
    }

    /// The first weight of a single element. A weight is a number in the manner of UTF-8.
    #[inline(never)]
    fn first_weight(&self, value: u32) -> Option<u32> {
        let record = self.narrow.weights.bytes.get(Element(value).offset()..).filter(|_| !is_link(value))?;
        let &[1..=u8::MAX, a, b, c, d] = record.first_chunk()? else { return None };
        let word = u32::from_be_bytes([a, b, c, d]);
        Some(word & !u32::MAX.checked_shr(8 * word.leading_ones().max(1))?)
    }

    /// The first weight of all the elements that start with `byte`, if they agree on it.
    fn common_weight(&self, byte: u8) -> Option<u32> {
        let value = self.first_bytes[usize::from(byte)];
        if !is_link(value) {
            return self.first_weight(value);
        }
        let mut agreed = None;
        for Entry { target, low, .. } in entries(self.narrow.lists, value.wrapping_neg() as usize) {
            agreed = Some(self.first_weight(target).filter(|&weight| agreed.is_none_or(|agreed| agreed == weight))?);
            if low.is_empty() {
                break;
            }
        }
        agreed
    }
}

impl Unit for u32 {
    fn weights<'a>(order: &'a Order<'a>) -> &'a Weights<'a> {
        &order.wide.weights
    }

    fn split_word(units: &[Self]) -> Option<(u32, &[Self])> {
        units.split_first().map(|(&word, rest)| (word, rest))
    }

    #[inline]
    fn always_starts(self, order: &Order) -> bool {
        self < 0x80 && order.is_starter(self as u8)
    }

    #[inline(never)]
    fn next_element(order: &Order, text: &mut CCursor<Self>) -> Option<Element> {
        let value = sparse_get(order.first_wide, text.next()?).unwrap_or(0);
        if !is_link(value) {
            return Some(Element(value));
        }
        let found = search(&order.wide, value, *text);
        *text = found.after;
        Some(found.element)
    }
}

impl Unit for u8 {
    fn weights<'a>(order: &'a Order<'a>) -> &'a Weights<'a> {
        &order.narrow.weights
    }

    fn split_word(units: &[Self]) -> Option<(u32, &[Self])> {
        units.split_first_chunk().map(|(&word, rest)| (u32::from_ne_bytes(word), rest))
    }

    #[inline]
    fn always_starts(self, order: &Order) -> bool {
        order.is_starter(self)
    }

    #[inline(always)]
    fn next_element(order: &Order, text: &mut CCursor) -> Option<Element> {
        let first = text.next()?;
        let value = order.first_bytes[usize::from(first)];
        if !is_link(value) {
            return Some(Element(value));
        }
        // The copy lets the caller's cursor stay in registers.
        let mut tail = *text;
        let element = listed_element(order, first, &mut tail);
        *text = tail;
        Some(element)
    }
}

/// Characters that were looked up lately, in any order: a list may have a thousand entries. A word holds what its slot
/// doesn't say about the character's bytes, the order's serial number, an element, and `MAY_GO_ON` and its length.
static RECENT: [AtomicU64; 1 << SLOT_BITS] = [const { AtomicU64::new(0) }; _];
const SLOT_BITS: u32 = 12;
const LAST_SERIAL: usize = (1 << SLOT_BITS) - 1;
const MAY_GO_ON: u32 = 4;

/// The element that starts with `first`, whose value is a link. Taking the bytes for UTF-8 only picks what to remember.
#[inline(never)]
fn listed_element(order: &Order, first: u8, tail: &mut CCursor) -> Element {
    let (link, mut ahead, mut bytes) = (order.first_bytes[usize::from(first)], *tail, u32::from(first));
    for (shift, lowest_lead) in [(8, 0xc0), (16, 0xe0), (24, 0xf0)] {
        if first < lowest_lead {
            break;
        }
        bytes |= u32::from(ahead.next().unwrap_or(0)) << shift;
    }
    // Different bytes give different products.
    let mixed = (bytes ^ (order.serial as u32) << 20).wrapping_mul(0x9e37_79b1);
    let slot = &RECENT[(mixed >> (32 - SLOT_BITS)) as usize];
    let tag = mixed << SLOT_BITS | order.serial.min(LAST_SERIAL) as u32;
    let mut recent = slot.load(Relaxed);
    if (recent >> 32) as u32 != tag {
        recent = remember(order, link, bytes >> 8, slot, tag);
    }
    if recent as u32 & MAY_GO_ON != 0 && !order.is_starter(ahead.peek()) || recent == 0 {
        let found = search(&order.narrow, link, *tail);
        *tail = found.after;
        return found.element;
    }
    let length = (recent & 3) as usize;
    if ahead.offset() - tail.offset() == length {
        *tail = ahead;
    } else {
        (0..length).for_each(|_| tail.advance());
    }
    Element(recent as u32 >> 3)
}

/// Looks up a character alone, and gives its word for `RECENT`, or zero if it has none.
#[cold]
#[inline(never)]
fn remember(order: &Order, link: u32, tail: u32, slot: &AtomicU64, tag: u32) -> u64 {
    order.learn_starters();
    let tail = tail.to_le_bytes();
    let Some(tail) = CCursor::within(&tail) else { return 0 };
    let Found { element, after, may_go_on } = search(&order.narrow, link, tail);
    if element.0 >> 29 != 0 || order.serial >= LAST_SERIAL {
        return 0;
    }
    let details = element.0 << 3 | if may_go_on { MAY_GO_ON } else { 0 } | after.offset() as u32;
    let word = u64::from(tag) << 32 | u64::from(details);
    slot.store(word, Relaxed);
    word
}
