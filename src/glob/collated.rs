//! The shell's bracket expressions in a locale that has an order of its own.

use crate::brackets::{Bracket, BracketError, InClass};
use crate::collation::{Order, order_of};
use crate::locale_data::{Category, current_data, gate};

/// The length of an expression, and that of its match or zero.
type Lengths = Result<(usize, usize), BracketError>;
/// A text's first character and its length, which is zero if no wildcard may take it.
type First = (u32, usize);

gate! {
    pub fn shell_brackets() -> fn(&Bracket, &[u8], First, InClass) -> Option<Lengths> = |bracket, text, first, in_class| {
        order_of(current_data(Category::COLLATE)).map(|order| match_start(order, bracket, text, first, in_class))
    };
}

fn match_start(order: &Order, bracket: &Bracket, text: &[u8], (code, mut length): First, in_class: InClass) -> Lengths {
    let mut verdict = bracket.test_in(order, code, in_class)?;
    if verdict.names_contraction
        && length != 0
        && let Some(contraction) = order.contraction_at(text)
        && bracket.test_in(order, contraction.code, in_class)?.is_listed
    {
        (verdict.is_listed, length) = (true, contraction.text.len());
    }
    Ok((verdict.length, if verdict.is_listed == bracket.is_negated() { 0 } else { length }))
}
