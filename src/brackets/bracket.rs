//! Bracket expressions, for both shell patterns and regular expressions. They are matched straight from their text.

#![forbid(unsafe_code)]

use super::character::char_at;
use crate::characters::{Charset, Class, to_lower, to_upper};
use crate::collation::{CollatorRef, FIRST_CONTRACTION};

#[derive(Clone, Copy, PartialEq)]
pub enum Dialect {
    /// With `escapes` a backslash quotes, without `classes` `[:` is ordinary, and with `empty_ranges` `z-a` is valid.
    Regex { escapes: bool, classes: bool, empty_ranges: bool },
    /// `!` also negates, and with `escapes` a backslash quotes.
    Shell { escapes: bool },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum BracketError {
    Unclosed,
    UnknownClass,
    UnknownCollatingElement,
    BadRange,
}

#[derive(Clone, Copy)]
enum Item {
    /// A range of codes, or one code twice.
    Codes(u32, u32),
    /// A range in the locale's order.
    Places(u32, u32),
    Equivalents(u32),
    Class(Class),
}

pub struct Verdict {
    /// Whether an item holds the code. A negated expression matches if none does.
    pub is_listed: bool,
    /// Only an expression that does takes contractions whole.
    pub names_contraction: bool,
    /// Up to and including the closing bracket.
    pub length: usize,
}

/// The text after an opening bracket.
#[derive(Clone, Copy)]
pub struct Bracket<'a> {
    pub text: &'a [u8],
    pub charset: Charset,
    pub collator: Option<CollatorRef>,
    pub dialect: Dialect,
    pub any_case: bool,
}

impl Bracket<'_> {
    fn is_regex(&self) -> bool {
        matches!(self.dialect, Dialect::Regex { .. })
    }

    pub fn is_negated(&self) -> bool {
        self.text.first().is_some_and(|&first| first == b'^' || first == b'!' && !self.is_regex())
    }

    /// The name between `[x` at `index` and `x]`.
    fn name_at(&self, index: usize) -> Option<&[u8]> {
        const LONGEST: usize = 32;
        let [b'[', mark @ (b':' | b'.' | b'='), rest @ ..] = self.text.get(index..)? else { return None };
        rest.get(..rest.windows(2).take(LONGEST).position(|pair| pair == [*mark, b']'])?)
    }

    fn element_named(&self, name: &[u8]) -> Option<u32> {
        let (code, length) = char_at(self.charset, name, 0)?;
        if length == name.len() {
            return Some(code);
        }
        self.collator?.contraction_at(name).filter(|found| found.text.len() == name.len()).map(|found| found.code)
    }

    fn term(&self, index: &mut usize) -> Result<Item, BracketError> {
        let is_ordinary =
            matches!(self.dialect, Dialect::Regex { classes: false, .. }) && self.text.get(*index + 1) == Some(&b':');
        if let Some(name) = self.name_at(*index).filter(|_| !is_ordinary) {
            let mark = self.text[*index + 1];
            *index += name.len() + 4;
            if mark == b':' {
                return Class::named(name).map(Item::Class).ok_or(BracketError::UnknownClass);
            }
            let code = self.element_named(name).ok_or(BracketError::UnknownCollatingElement)?;
            return Ok(if mark == b'.' { Item::Codes(code, code) } else { Item::Equivalents(code) });
        }
        match (self.dialect, self.text.get(*index..)) {
            (Dialect::Regex { .. }, Some([b'[', b':' | b'.' | b'=', ..])) if !is_ordinary => {
                return Err(BracketError::Unclosed);
            }
            (Dialect::Shell { escapes: true } | Dialect::Regex { escapes: true, .. }, Some([b'\\', ..])) => *index += 1,
            _ => {}
        }
        let (code, length) = char_at(self.charset, self.text, *index).ok_or(BracketError::Unclosed)?;
        *index += length;
        Ok(Item::Codes(code, code))
    }

    fn range_follows(&self, index: usize) -> bool {
        matches!(self.text.get(index..), Some([b'-', next, ..]) if *next != b']')
    }

    /// The item for `low-high`. The locale's order sets the cases apart, so ignoring case takes both ends to one.
    fn range(&self, low: u32, high: u32) -> Result<Item, BracketError> {
        let (item, rises) = match self.collator {
            None => (Item::Codes(low, high), Some(low <= high)),
            Some(collator) => {
                let (low, high) = (self.cases(low)[1], self.cases(high)[1]);
                (Item::Places(low, high), collator.rises(low, high))
            }
        };
        match (self.dialect, rises) {
            (Dialect::Regex { .. }, None) => Err(BracketError::UnknownCollatingElement),
            (Dialect::Regex { empty_ranges: false, .. }, Some(false)) => Err(BracketError::BadRange),
            _ => Ok(item),
        }
    }

    /// `code`, and what else stands for it. glibc's regular expressions raise the case, and its shell patterns lower it.
    #[inline(never)]
    fn cases(&self, code: u32) -> [u32; 3] {
        if !self.any_case {
            return [code; 3];
        }
        // A single-byte set may lack the other case of a letter.
        let if_encoded = |other| if self.charset.encode(other).is_some() { other } else { code };
        let (lower, upper) = (if_encoded(to_lower(self.charset, code)), if_encoded(to_upper(self.charset, code)));
        if self.is_regex() { [code, upper, lower] } else { [code, lower, upper] }
    }

    /// Shows each item to `visit`, and returns the length up to and including the closing bracket.
    fn scan(&self, visit: &mut dyn FnMut(Item)) -> Result<usize, BracketError> {
        let mut index = usize::from(self.is_negated());
        loop {
            visit(match self.term(&mut index)? {
                Item::Codes(low, _) if self.range_follows(index) => {
                    index += 1;
                    let Item::Codes(high, _) = self.term(&mut index)? else { return Err(BracketError::BadRange) };
                    self.range(low, high)?
                }
                item => item,
            });
            if self.is_regex() && self.range_follows(index) {
                return Err(BracketError::BadRange);
            }
            if self.text.get(index) == Some(&b']') {
                return Ok(index + 1);
            }
        }
    }

    /// The length up to and including the closing bracket.
    pub fn length(&self) -> Result<usize, BracketError> {
        self.test_with(0, &|_, _| false).map(|verdict| verdict.length)
    }

    /// Tests a character or a contraction.
    pub fn test(&self, code: u32) -> Result<Verdict, BracketError> {
        self.test_with(code, &|class, code| class.contains(self.charset, code))
    }

    /// Like `test`, where `in_class` says what the classes hold.
    #[inline(never)]
    pub fn test_with(&self, code: u32, in_class: &dyn Fn(Class, u32) -> bool) -> Result<Verdict, BracketError> {
        let all_cases @ [_, folded, _] = self.cases(code);
        let cases = if self.any_case { &all_cases[..] } else { &all_cases[..1] };
        let (mut is_listed, mut all_codes) = (false, 0);
        let length = self.scan(&mut |item| {
            let (low, high) = match item {
                Item::Class(class) => return is_listed |= cases.iter().any(|&code| in_class(class, code)),
                Item::Codes(low, high) | Item::Places(low, high) | Item::Equivalents(low @ high) => (low, high),
            };
            all_codes |= low | high;
            is_listed |= match (item, self.collator) {
                (Item::Places(..), Some(collator)) => collator.is_between(low, high, folded),
                (Item::Equivalents(_), Some(collator)) => collator.are_equivalent(self.cases(low)[1], folded),
                _ if low == high && self.any_case => self.cases(low)[1] == folded,
                _ => cases.iter().any(|code| (low..=high).contains(code)),
            };
        })?;
        Ok(Verdict { is_listed, names_contraction: all_codes >= FIRST_CONTRACTION, length })
    }
}
