//! What patterns ask of an order: the places of characters, equivalence, and the list of contractions.

#![forbid(unsafe_code)]

use super::elements::Unit;
use super::tables::{Element, Order, sparse_get};
use crate::ffi::{CCursor, as_words};

/// Contractions have codes from here on, beyond every character and stray byte.
pub const FIRST_CONTRACTION: u32 = 0x20_0000;
const LONGEST_CONTRACTION: usize = 15;

pub struct Symbol<'a> {
    pub code: u32,
    pub text: &'a [u8],
    characters: &'a [u32],
    place: u32,
}

/// A record has a name and a text, each after its length. Whole words follow: a place among the bytes, a count of
/// wide characters, those, and a place among them.
#[inline(never)]
fn symbol<'a>(order: &Order<'a>, code: u32) -> Option<Symbol<'a>> {
    let &[1..=u32::MAX, offset] = order.symbol_slots.get(code.checked_sub(FIRST_CONTRACTION)? as usize)? else {
        return None;
    };
    let counted = |bytes: &'a [u8]| bytes.split_first().and_then(|(&count, rest)| rest.split_at_checked(count.into()));
    let (_, rest) = counted(order.symbol_records.get(offset as usize..)?)?;
    let (text @ [_, ..], rest) = counted(rest)? else { return None };
    let [_, count, words @ ..] = as_words(rest.get(rest.as_ptr().addr().wrapping_neg() % 4..)?) else { return None };
    let (characters, &[place, ..]) = words.split_at_checked(*count as usize)? else { return None };
    Some(Symbol { code, text, characters, place })
}

/// The first contraction whose code is above `code`.
#[inline(never)]
pub fn symbol_after<'a>(order: &Order<'a>, code: u32) -> Option<Symbol<'a>> {
    let end = FIRST_CONTRACTION.saturating_add(order.symbol_slots.len() as u32);
    (code.saturating_add(1).max(FIRST_CONTRACTION)..end).find_map(|code| symbol(order, code))
}

#[inline(never)]
pub fn place(order: &Order, code: u32) -> Option<u32> {
    if code >= FIRST_CONTRACTION {
        return symbol(order, code).map(|symbol| symbol.place);
    }
    sparse_get(order.places, code).filter(|&place| place != u32::MAX)
}

pub fn is_between(order: &Order, low: u32, high: u32, code: u32) -> bool {
    let places = || {
        let lowest = place(order, low)?;
        Some((lowest..=place(order, high).unwrap_or(lowest)).contains(&place(order, code)?))
    };
    // Bytes that are no character have no place, and keep their own order.
    let is_stray = |code| (u32::from(char::MAX) + 1..FIRST_CONTRACTION).contains(&code);
    if is_stray(low) && is_stray(high) { (low..=high).contains(&code) } else { places() == Some(true) }
}

/// The rule set and the first weights, unless the locale's source doesn't list `code`.
#[inline(never)]
fn class_of<'a>(order: &Order<'a>, code: u32) -> Option<(usize, &'a [u8])> {
    let mut text = [0; LONGEST_CONTRACTION + 1];
    match symbol(order, code) {
        Some(Symbol { characters, .. }) => text.get_mut(..characters.len())?.copy_from_slice(characters),
        None => text[0] = code,
    }
    let element @ Element(1..) = u32::next_element(order, &mut CCursor::within(&text)?)? else { return None };
    Some((element.rule_set(), order.wide.weights.of(Element(4 * element.offset() as u32))))
}

pub fn are_equivalent(order: &Order, one: u32, other: u32) -> bool {
    one == other || class_of(order, one).is_some_and(|class| Some(class) == class_of(order, other))
}
