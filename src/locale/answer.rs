//! Matching an answer with a locale's `yesexpr` or `noexpr`.
//!
//! These are extended regular expressions, but the engine for those would double what `setlocale` links. This knows
//! what locales use: anchors, literals, `.`, lists with ranges, groups, alternatives, and `?`, `*` and `+`.

#![forbid(unsafe_code)]

use crate::characters::{Charset, Decoded};

/// A bit for each offset in the answer at which a match may stand. No locale looks further.
type Places = u64;
const LONGEST_ANSWER: usize = Places::BITS as usize - 1;
const DEEPEST_GROUP: u8 = 8;

struct Matcher<'a> {
    charset: Charset,
    answer: &'a [u8],
    is_whole: bool,
    pattern: &'a [u8],
    /// Nested repetitions would otherwise take exponential time.
    steps_left: u16,
}

#[inline(never)]
fn take_character(charset: Charset, text: &mut &[u8]) -> Option<u32> {
    let (code, length) = match charset.decode(text) {
        Decoded::Char(code, length) => (code, length),
        _ => (!u32::from(*text.first()?), 1),
    };
    text.split_off(..length).map(|_| code)
}

/// Whether `code` is in the list that `list` holds from after its `[`. It moves past the list.
fn is_listed(charset: Charset, list: &mut &[u8], code: u32) -> Option<bool> {
    let is_negated = list.first() == Some(&b'^') && list.split_off_first().is_some();
    let mut is_found = false;
    loop {
        let first = take_character(charset, list)?;
        let last = match *list {
            [b'-', next, ..] if *next != b']' => list.split_off_first().and_then(|_| take_character(charset, list))?,
            _ => first,
        };
        is_found |= (first..=last).contains(&code);
        if let Some(rest) = list.strip_prefix(b"]") {
            *list = rest;
            return Some(is_found != is_negated);
        }
    }
}

impl Matcher<'_> {
    fn take(&mut self, byte: u8) -> bool {
        self.pattern.first() == Some(&byte) && self.pattern.split_off_first().is_some()
    }

    /// Reads the part of the pattern that stands for one character, and says whether that may be `code`.
    fn accepts(&mut self, code: u32) -> Option<bool> {
        if self.take(b'[') {
            return is_listed(self.charset, &mut self.pattern, code);
        }
        let is_quoted = self.take(b'\\');
        Some(!is_quoted && self.take(b'.') || take_character(self.charset, &mut self.pattern)? == code)
    }

    fn atom(&mut self, from: Places, depth: u8) -> Option<Places> {
        self.steps_left = self.steps_left.checked_sub(1)?;
        if self.take(b'(') {
            return self.alternatives(from, depth.checked_sub(1)?).filter(|_| self.take(b')'));
        } else if self.take(b'^') {
            return Some(from & 1);
        } else if self.take(b'$') {
            return Some(from & Places::from(self.is_whole) << self.answer.len());
        }
        let (start, mut reached) = (self.pattern, 0);
        for place in 0..=self.answer.len() {
            let mut rest = self.answer.get(place..)?;
            let code = take_character(self.charset, &mut rest);
            self.pattern = start;
            if self.accepts(code.unwrap_or(0))? && code.is_some() {
                reached |= (from >> place & 1) << (self.answer.len() - rest.len());
            }
        }
        Some(reached)
    }

    fn alternatives(&mut self, from: Places, depth: u8) -> Option<Places> {
        let (mut reached, mut here) = (0, from);
        while !matches!(self.pattern, [] | [b')', ..]) {
            if self.take(b'|') {
                (reached, here) = (reached | here, from);
                continue;
            }
            let (start, before) = (self.pattern, here);
            let mut known = 0;
            let repetition = loop {
                here = self.atom(before | known, depth)?;
                match self.pattern.first() {
                    Some(b'*' | b'+') if here != known => (known, self.pattern) = (here, start),
                    next => break next,
                }
            };
            if let Some(&repetition @ (b'?' | b'*' | b'+')) = repetition {
                self.take(repetition);
                here |= if repetition == b'+' { 0 } else { before };
            }
        }
        Some(reached | here)
    }
}

/// Whether `pattern` matches somewhere in `answer`. A malformed one doesn't.
pub fn matches(charset: Charset, pattern: &[u8], answer: &[u8]) -> bool {
    let start = &answer[..answer.len().min(LONGEST_ANSWER)];
    let mut matcher =
        Matcher { charset, answer: start, is_whole: start.len() == answer.len(), pattern, steps_left: 4096 };
    matcher.alternatives(Places::MAX, DEEPEST_GROUP).is_some_and(|reached| reached != 0)
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    #[test]
    fn knows_each_construct() {
        for (pattern, accepted, refused) in [
            ("^[+1jJyY]", "ja", "nja"),
            ("^([+1Yy]|[Тт][Аа][Кк]?)$", "тА", "такк"),
            ("^([yY]|はい)", "はいはい", "は"),
            ("^[^a-m].*x$", "n--x", "c--x"),
            ("^(ab)+\\.$", "abab.", "ababc"),
            ("k", "ok", ""),
        ] {
            assert!(matches(Charset::Utf8, pattern.as_bytes(), accepted.as_bytes()), "{pattern}");
            assert!(!matches(Charset::Utf8, pattern.as_bytes(), refused.as_bytes()), "{pattern}");
        }
    }

    proptest! {
        #[test]
        fn any_pattern_ends(pattern in r"[\[\]()|*+?^$.\\aé-]{0,30}", answer in "[aé]{0,140}") {
            matches(Charset::Utf8, pattern.as_bytes(), answer.as_bytes());
        }
    }
}
