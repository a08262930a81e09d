//! Bracket expressions in a locale that may have an order of its own.

use super::parse::AddContractions;
use crate::brackets::{Bracket, BracketError, InClass};
use crate::collation::order_of;
use crate::locale_data::{LocaleData, gate};

type Collation = Option<&'static LocaleData>;
type Test = fn(Collation, &Bracket, u32, InClass) -> Result<(bool, usize), BracketError>;

gate!(pub fn regex_brackets() -> Test = test;);
gate!(pub fn contraction_parser() -> AddContractions = |parser, bracket| parser.add_contractions(bracket););

fn test(collation: Collation, bracket: &Bracket, code: u32, in_class: InClass) -> Result<(bool, usize), BracketError> {
    let Some(order) = order_of(collation) else { return bracket.test(code, in_class) };
    bracket.test_in(order, code, in_class).map(|verdict| (verdict.is_listed != bracket.is_negated(), verdict.length))
}

/// The texts of the contractions that an expression takes whole.
pub fn contractions(collation: Collation, bracket: &Bracket) -> impl Iterator<Item = &'static [u8]> {
    let order = order_of(collation).filter(|_| !bracket.is_negated());
    let verdict = move |code| bracket.test_in(order?, code, &|_, _| false).ok();
    let first = verdict(0).filter(|verdict| verdict.names_contraction).and_then(|_| order?.contraction_after(0));
    core::iter::successors(first, move |found| order?.contraction_after(found.code))
        .filter(move |found| verdict(found.code).is_some_and(|verdict| verdict.is_listed))
        .map(|found| found.text)
}
