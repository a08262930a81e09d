//! Matching shell patterns, in time proportional to the product of the two lengths.

#![forbid(unsafe_code)]

use super::collated::shell_brackets;
use crate::brackets::{Bracket, BracketError, Dialect, char_at, in_case};
use crate::characters::{Charset, Class};
use core::ffi::c_int;

pub const PATHNAME: c_int = 1;
pub const NO_ESCAPE: c_int = 2;
pub const PERIOD: c_int = 4;
pub const LEADING_DIRECTORY: c_int = 8;
pub const CASE_FOLD: c_int = 16;
pub const EXTENDED: c_int = 32;

/// A name, and the rules by which patterns match it.
#[derive(Clone, Copy)]
pub struct Subject<'a> {
    pub text: &'a [u8],
    pub flags: c_int,
    pub charset: Charset,
}

impl<'a> Subject<'a> {
    pub fn has(&self, flag: c_int) -> bool {
        self.flags & flag != 0
    }

    fn bracket<'p>(&self, text: &'p [u8]) -> Bracket<'p> {
        let dialect = Dialect::Shell { escapes: !self.has(NO_ESCAPE) };
        Bracket { text, charset: self.charset, dialect, any_case: self.has(CASE_FOLD) }
    }

    /// Whether a period at `index` starts a name, so that only a literal matches it.
    pub fn is_hidden_at(&self, index: usize) -> bool {
        self.has(PERIOD)
            && self.text.get(index) == Some(&b'.')
            && (index == 0 || self.has(PATHNAME) && self.text.get(index - 1) == Some(&b'/'))
    }

    /// The character at `index` and its length, if a wildcard may match it.
    #[inline]
    pub fn wild_char(&self, index: usize) -> Option<(u32, usize)> {
        let reserved = |code| code == u32::from(b'/') && self.has(PATHNAME) || self.is_hidden_at(index);
        char_at(self.charset, self.text, index).filter(|&(code, _)| !reserved(code))
    }

    /// Whether a match may end at `index`.
    pub fn may_end_at(&self, index: usize) -> bool {
        self.text.get(index).is_none_or(|&byte| byte == b'/' && self.has(LEADING_DIRECTORY))
    }

    /// The length of the bracket expression that `text` is the rest of, and that of its match at `index`, or zero.
    #[inline(never)]
    pub fn match_bracket(&self, text: &[u8], index: usize) -> Result<(usize, usize), BracketError> {
        let (bracket, (code, length)) = (self.bracket(text), self.wild_char(index).unwrap_or_default());
        let in_class = |class: Class, code| class.contains(self.charset, code);
        let rest = self.text.get(index..).unwrap_or_default();
        shell_brackets().and_then(|test| test(&bracket, rest, (code, length), &in_class)).unwrap_or_else(|| {
            bracket.test(code, &in_class).map(|(matches, size)| (size, if matches { length } else { 0 }))
        })
    }

    /// Matches the element that starts `pattern`, which isn't a star, at `index`. Gives the lengths of both.
    pub fn match_element(&self, pattern: &[u8], index: usize) -> Option<(usize, usize)> {
        let quoting = match pattern {
            [b'?', ..] => return self.wild_char(index).map(|(_, length)| (1, length)),
            [b'[', rest @ ..] => match self.match_bracket(rest, index) {
                Err(BracketError::Unclosed) => 0,
                result => {
                    let (size, length) = result.ok()?;
                    return (length != 0).then_some((1 + size, length));
                }
            },
            [b'\\', ..] => usize::from(!self.has(NO_ESCAPE)),
            _ => 0,
        };
        let (wanted, size) = char_at(self.charset, pattern, quoting)?;
        let (found, length) = char_at(self.charset, self.text, index)?;
        let same = wanted == found
            || self.has(CASE_FOLD) && in_case(self.charset, wanted, false) == in_case(self.charset, found, false);
        same.then_some((quoting + size, length))
    }

    /// Whether a byte of a pattern matches only itself, and is a whole character wherever it stands.
    #[inline]
    fn is_plain(&self, byte: u8) -> bool {
        byte.is_ascii() && !matches!(byte, b'*' | b'?' | b'[' | b'\\') && !self.has(CASE_FOLD)
    }

    /// The first place from `index` where a star could end with `rest` to follow.
    #[inline]
    fn end_of_star(&self, rest: &[u8], index: usize) -> Option<usize> {
        let ahead = self.text.get(index..)?;
        let is_barrier = |byte| byte == b'/' && self.has(PATHNAME);
        match *rest {
            [] => Some(index + ahead.iter().position(|&byte| is_barrier(byte)).unwrap_or(ahead.len())),
            [next, ..] if self.is_plain(next) => {
                let found = ahead.iter().position(|&byte| byte == next || is_barrier(byte))?;
                (ahead[found] == next).then_some(index + found)
            }
            _ => Some(index),
        }
    }

    /// Whether `pattern` matches. After a mismatch only the latest star takes more: earlier ones gain nothing by it.
    pub fn matches(&self, mut pattern: &'a [u8]) -> bool {
        let (mut index, mut latest_star) = (0, None);
        loop {
            let step = match *pattern {
                [] if self.may_end_at(index) => return true,
                [] => None,
                [byte, ..] if self.is_plain(byte) => (self.text.get(index) == Some(&byte)).then_some((1, 1)),
                [b'*', ..] if self.is_hidden_at(index) => None,
                [b'*', ref rest @ ..] => {
                    let Some(end) = self.end_of_star(rest, index) else { return false };
                    latest_star = Some((rest, end));
                    Some((1, end - index))
                }
                _ => self.match_element(pattern, index),
            };
            if let Some((size, length)) = step {
                (pattern, index) = (pattern.get(size..).unwrap_or_default(), index + length);
                continue;
            }
            let Some((rest, end)) = latest_star else { return false };
            let Some(end) = self.wild_char(end).and_then(|(_, length)| self.end_of_star(rest, end + length)) else {
                return false;
            };
            (pattern, index, latest_star) = (rest, end, Some((rest, end)));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(ProptestConfig::with_cases(20_000))]
        /// The matcher for extended patterns follows every path, and takes no shortcut.
        #[test]
        fn shortcuts_change_nothing(pattern in r"[a*/.?é\\]{0,6}", text in "[a/.é]{0,6}", flags in 0..32) {
            let subject = Subject { text: text.as_bytes(), flags, charset: Charset::Utf8 };
            let expected = crate::glob::extended::matches(subject, pattern.as_bytes());
            prop_assert_eq!(Ok(subject.matches(pattern.as_bytes())), expected);
        }
    }
}
