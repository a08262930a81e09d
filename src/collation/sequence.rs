//! What patterns ask of an order: the places of characters, equivalence, and the list of contractions.

#![forbid(unsafe_code)]

use super::elements::Unit;
use super::tables::{Element, Order, sparse_get};
use crate::ffi::{CCursor, as_words};

/// Contractions have codes from here on, beyond every character and stray byte.
pub const FIRST_CONTRACTION: u32 = 0x20_0000;
const LONGEST_CONTRACTION: usize = 15;

/// An element of several characters.
pub struct Contraction<'a> {
    pub code: u32,
    pub text: &'a [u8],
    characters: &'a [u32],
    place: u32,
}

/// A record has a name and a text, each after its length. Whole words follow: a place among the bytes, a count of
/// wide characters, those, and a place among them.
#[inline(never)]
fn contraction<'a>(order: &Order<'a>, code: u32) -> Option<Contraction<'a>> {
    let &[1..=u32::MAX, offset] = order.symbol_slots.get(code.checked_sub(FIRST_CONTRACTION)? as usize)? else {
        return None;
    };
    let counted = |bytes: &'a [u8]| bytes.split_first().and_then(|(&count, rest)| rest.split_at_checked(count.into()));
    let (_, rest) = counted(order.symbol_records.get(offset as usize..)?)?;
    let (text @ [_, ..], rest) = counted(rest)? else { return None };
    let [_, count, words @ ..] = as_words(rest.get(rest.as_ptr().addr().wrapping_neg() % 4..)?) else { return None };
    let (characters, &[place, ..]) = words.split_at_checked(*count as usize)? else { return None };
    Some(Contraction { code, text, characters, place })
}

#[inline(never)]
fn place(order: &Order, code: u32) -> Option<u32> {
    if code >= FIRST_CONTRACTION {
        return contraction(order, code).map(|found| found.place);
    }
    sparse_get(order.places, code).filter(|&place| place != u32::MAX)
}

/// The rule set and the first weights, unless the locale's source doesn't list `code`.
#[inline(never)]
fn class_of<'a>(order: &Order<'a>, code: u32) -> Option<(usize, &'a [u8])> {
    let mut text = [0; LONGEST_CONTRACTION + 1];
    match contraction(order, code) {
        Some(Contraction { characters, .. }) => text.get_mut(..characters.len())?.copy_from_slice(characters),
        None => text[0] = code,
    }
    let element @ Element(1..) = u32::next_element(order, &mut CCursor::within(&text)?)? else { return None };
    Some((element.rule_set(), order.wide.weights.of(Element(4 * element.offset() as u32))))
}

/// A code is that of a character or of a contraction.
impl<'a> Order<'a> {
    /// The first contraction whose code is above `code`.
    #[inline(never)]
    pub fn contraction_after(&self, code: u32) -> Option<Contraction<'a>> {
        let end = FIRST_CONTRACTION.saturating_add(self.symbol_slots.len() as u32);
        (code.saturating_add(1).max(FIRST_CONTRACTION)..end).find_map(|code| contraction(self, code))
    }

    /// The longest contraction that `text` starts with.
    #[inline(never)]
    pub fn contraction_at(&self, text: &[u8]) -> Option<Contraction<'a>> {
        let all = core::iter::successors(self.contraction_after(0), |found| self.contraction_after(found.code));
        all.filter(|found| text.starts_with(found.text)).max_by_key(|found| found.text.len())
    }

    /// Whether the locale's source lists `low` no later than `high`, if it lists both. Ranges go by that.
    pub fn rises(&self, low: u32, high: u32) -> Option<bool> {
        Some(place(self, low)? <= place(self, high)?)
    }

    pub fn is_between(&self, low: u32, high: u32, code: u32) -> bool {
        let places = || {
            let lowest = place(self, low)?;
            Some((lowest..=place(self, high).unwrap_or(lowest)).contains(&place(self, code)?))
        };
        // Bytes that are no character have no place, and keep their own order.
        let is_stray = |code| (u32::from(char::MAX) + 1..FIRST_CONTRACTION).contains(&code);
        if is_stray(low) && is_stray(high) { (low..=high).contains(&code) } else { places() == Some(true) }
    }

    /// Whether the first level can't tell the two apart.
    pub fn are_equivalent(&self, one: u32, other: u32) -> bool {
        one == other || class_of(self, one).is_some_and(|class| Some(class) == class_of(self, other))
    }
}
