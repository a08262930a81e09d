//! Bracket expressions in a locale that has an order of its own.

#![forbid(unsafe_code)]

use super::bracket::{Bracket, BracketError, InClass, Item};
use crate::collation::{FIRST_CONTRACTION, Order};

pub struct Verdict {
    /// Whether an item holds the code. A negated expression matches if none does.
    pub is_listed: bool,
    /// Only an expression that does takes contractions whole.
    pub names_contraction: bool,
    /// Up to and including the closing bracket.
    pub length: usize,
}

impl Bracket<'_> {
    /// The order sets the cases apart, so ignoring case takes everything to one, if the encoding has it.
    #[inline(never)]
    fn fold(&self, code: u32) -> u32 {
        Some(self.cases(code)[1]).filter(|&other| other == code || self.charset.encode(other).is_some()).unwrap_or(code)
    }

    fn check_range(&self, order: &Order, low: u32, high: u32) -> Result<(), BracketError> {
        match order.rises(low, high) {
            None if self.is_regex() => Err(BracketError::UnknownCollatingElement),
            Some(false) if !self.allows_empty_ranges() => Err(BracketError::BadRange),
            _ => Ok(()),
        }
    }

    /// Tests a character or a contraction.
    #[inline(never)]
    pub fn test_in(&self, order: &Order, code: u32, in_class: InClass) -> Result<Verdict, BracketError> {
        let contraction = |name: &[u8]| {
            order.contraction_at(name).filter(|found| found.text.len() == name.len()).map(|found| found.code)
        };
        let (cases, folded, mut is_listed, mut highest) = (self.cases(code), self.fold(code), false, 0);
        // If LLVM saw that `scan` is only ever given this function, it would name it there, and so link it.
        let length = self.scan(core::hint::black_box(Some(&contraction)), &mut |item| {
            if let Item::Char(low @ high) | Item::Equivalents(low @ high) | Item::Range(low, high) = item {
                highest = highest.max(low).max(high);
            }
            is_listed |= match item {
                Item::Range(low, high) => {
                    let (low, high) = (self.fold(low), self.fold(high));
                    self.check_range(order, low, high)?;
                    order.is_between(low, high, folded)
                }
                Item::Equivalents(wanted) => order.are_equivalent(self.fold(wanted), folded),
                _ => self.holds(item, &cases, in_class),
            };
            Ok(())
        })?;
        Ok(Verdict { is_listed, names_contraction: highest >= FIRST_CONTRACTION, length })
    }
}
