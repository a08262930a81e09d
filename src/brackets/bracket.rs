//! Bracket expressions, for both shell patterns and regular expressions. They are matched straight from their text.

#![forbid(unsafe_code)]

use super::character::{char_at, in_case};
use crate::characters::{Charset, Class};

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
pub(super) enum Item {
    Char(u32),
    Equivalents(u32),
    Range(u32, u32),
    Class(Class),
}

/// Gives the code of a collating element of several characters.
pub(super) type Elements<'a> = Option<&'a dyn Fn(&[u8]) -> Option<u32>>;

/// Says whether a class holds a character.
pub type InClass<'a> = &'a dyn Fn(Class, u32) -> bool;

/// The text after an opening bracket.
#[derive(Clone, Copy)]
pub struct Bracket<'a> {
    pub text: &'a [u8],
    pub charset: Charset,
    pub dialect: Dialect,
    pub any_case: bool,
}

impl Bracket<'_> {
    pub(super) fn is_regex(&self) -> bool {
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

    fn term(&self, index: &mut usize, elements: Elements) -> Result<Item, BracketError> {
        let is_ordinary =
            matches!(self.dialect, Dialect::Regex { classes: false, .. }) && self.text.get(*index + 1) == Some(&b':');
        if let Some(name) = self.name_at(*index).filter(|_| !is_ordinary) {
            let mark = self.text[*index + 1];
            *index += name.len() + 4;
            if mark == b':' {
                return Class::named(name).map(Item::Class).ok_or(BracketError::UnknownClass);
            }
            let code = match char_at(self.charset, name, 0) {
                Some((code, length)) if length == name.len() => code,
                _ => elements.and_then(|find| find(name)).ok_or(BracketError::UnknownCollatingElement)?,
            };
            return Ok(if mark == b'.' { Item::Char(code) } else { Item::Equivalents(code) });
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
        Ok(Item::Char(code))
    }

    fn range_follows(&self, index: usize) -> bool {
        matches!(self.text.get(index..), Some([b'-', next, ..]) if *next != b']')
    }

    pub(super) fn allows_empty_ranges(&self) -> bool {
        !matches!(self.dialect, Dialect::Regex { empty_ranges: false, .. })
    }

    /// `code`, and what else stands for it. The second is the same for every case of a letter: glibc's regular
    /// expressions raise the case, and its shell patterns lower it.
    pub(super) fn cases(&self, code: u32) -> [u32; 3] {
        if !self.any_case {
            return [code; 3];
        }
        [code, in_case(self.charset, code, self.is_regex()), in_case(self.charset, code, !self.is_regex())]
    }

    /// Shows each item to `visit`, and returns the length up to and including the closing bracket.
    #[inline(never)]
    pub(super) fn scan(
        &self,
        elements: Elements,
        visit: &mut dyn FnMut(Item) -> Result<(), BracketError>,
    ) -> Result<usize, BracketError> {
        let mut index = usize::from(self.is_negated());
        loop {
            visit(match self.term(&mut index, elements)? {
                Item::Char(low) if self.range_follows(index) => {
                    index += 1;
                    let Item::Char(high) = self.term(&mut index, elements)? else { return Err(BracketError::BadRange) };
                    Item::Range(low, high)
                }
                item => item,
            })?;
            if self.is_regex() && self.range_follows(index) {
                return Err(BracketError::BadRange);
            }
            if self.text.get(index) == Some(&b']') {
                return Ok(index + 1);
            }
        }
    }

    /// Whether an item holds a character with these `cases`, where the locale has no order of its own.
    #[inline(always)]
    pub(super) fn holds(&self, item: Item, cases: &[u32; 3], in_class: InClass) -> bool {
        let mut codes = cases.iter().take(if self.any_case { 3 } else { 1 });
        match item {
            Item::Char(code) | Item::Equivalents(code) => {
                code == cases[0] || self.any_case && in_case(self.charset, code, self.is_regex()) == cases[1]
            }
            Item::Range(low, high) => codes.any(|code| (low..=high).contains(code)),
            Item::Class(class) => codes.any(|&code| in_class(class, code)),
        }
    }

    /// Whether the expression matches `code`, and its length up to and including the closing bracket.
    #[inline(never)]
    pub fn test(&self, code: u32, in_class: InClass) -> Result<(bool, usize), BracketError> {
        let (cases, mut is_listed) = (self.cases(code), false);
        let length = self.scan(None, &mut |item| {
            if matches!(item, Item::Range(low, high) if low > high) && !self.allows_empty_ranges() {
                return Err(BracketError::BadRange);
            }
            is_listed |= self.holds(item, &cases, in_class);
            Ok(())
        })?;
        Ok((is_listed != self.is_negated(), length))
    }
}
