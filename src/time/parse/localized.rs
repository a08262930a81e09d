//! Dates in a locale's words, layouts, eras and numerals. Only a program that loads a locale links this.

use super::{Locale, Parser};
use crate::characters::Charset;
use crate::locale_data::Items;
use crate::time::era::{Era, format_item, item};
use core::ffi::CStr;

/// How many of the locale's formats may be under way at once, and tried for one conversion.
const DEEPEST_EXPANSION: u8 = 4;
const MOST_EXPANSIONS: u16 = 256;

/// What a parser keeps for this file.
#[derive(Clone, Copy, Default)]
pub struct State {
    /// The position of the era that has been named, from one.
    era: usize,
    year_in_era: Option<i32>,
    depth: u8,
    expansions: u16,
}

struct Reader<'a, 'input, 'fields> {
    parser: &'a mut Parser<'input, 'fields>,
    items: &'a Items<'a>,
    charset: Charset,
}

/// Reads a conversion as the locale writes it. It gives nothing and takes nothing if the C locale's way is to be tried.
pub fn read(parser: &mut Parser, (modifier, letter): (u8, u8)) -> Option<bool> {
    let &Locale { time: data, charset, .. } = parser.locale?;
    let items = &data.items;
    if parser.seen.local.depth == 0 {
        parser.seen.local.expansions = 0;
    }
    let mut reader = Reader { parser, items, charset };
    match (modifier, letter) {
        (_, b'a' | b'A') => reader.parser.fields.tm_wday = reader.name(&[item::WEEKDAYS, item::SHORT_WEEKDAYS], 7)?,
        (_, b'b' | b'B' | b'h') => {
            let lists = [item::MONTHS, item::SHORT_MONTHS, item::LONE_MONTHS, item::SHORT_LONE_MONTHS];
            reader.parser.fields.tm_mon = reader.name(&lists, 12)?;
        }
        (_, b'p' | b'P') => match reader.longest(&mut [item::AM, item::AM + 1].into_iter().map(|at| items.text(at)), 0)
        {
            Some(index) => reader.parser.seen.afternoon = index == 1,
            // A locale without these words writes nothing.
            None if items.byte(item::AM) == 0 => {
                reader.parser.seen.afternoon = reader.attempt(b"%p", true) && reader.parser.seen.afternoon
            }
            None => return None,
        },
        (_, b'c' | b'x' | b'X' | b'r') => {
            let formats = [modifier == b'E', false].map(|wants_era| format_item(items, letter, wants_era));
            formats.into_iter().flatten().find(|&index| reader.attempt(items.text(index), false))?;
        }
        (b'E', b'C' | b'y' | b'Y') => return reader.era(letter),
        (b'O', _) if b"CdeHIklmMSUVwWy".contains(&letter) => return reader.numeral(letter),
        _ => return None,
    }
    reader.parser.seen.note(letter);
    Some(true)
}

#[inline(never)]
fn run(parser: &mut Parser, format: &[u8]) -> Option<()> {
    super::run(parser, format)
}

impl Reader<'_, '_, '_> {
    /// Takes the longest of `words` that comes next and is longer than `least`, and gives its position.
    #[inline(never)]
    fn longest(&mut self, words: &mut dyn Iterator<Item = &[u8]>, mut least: usize) -> Option<usize> {
        let (start, mut found) = (self.parser.input, None);
        for (index, word) in words.enumerate() {
            let mut ahead = start;
            let is_next = |&letter| {
                ahead.next().is_some_and(|byte| self.charset.lower_byte(byte) == self.charset.lower_byte(letter))
            };
            if word.len() > least && word.iter().all(is_next) {
                (self.parser.input, least, found) = (ahead, word.len(), Some(index));
            }
        }
        found
    }

    /// A name from any of the lists, unless a longer English one is next.
    #[inline(never)]
    fn name(&mut self, lists: &[usize], count: usize) -> Option<i32> {
        let (start, fields, seen, items) = (self.parser.input, *self.parser.fields, self.parser.seen, self.items);
        self.attempt(if count == 7 { b"%a" } else { b"%b" }, true);
        let english_length = self.parser.input.since(start).len();
        (self.parser.input, *self.parser.fields, self.parser.seen) = (start, fields, seen);
        let mut names = (0..lists.len() * count).map(|at| items.text(lists[at % lists.len()] + at / lists.len()));
        self.longest(&mut names, english_length.saturating_sub(1)).map(|index| (index / lists.len()) as i32)
    }

    /// Matches `format`, or leaves everything as it was.
    #[inline(never)]
    fn attempt(&mut self, format: &[u8], is_in_c_locale: bool) -> bool {
        let parser = &mut *self.parser;
        let (input, fields, seen, locale) = (parser.input, *parser.fields, parser.seen, parser.locale);
        let State { depth, expansions, .. } = seen.local;
        if !is_in_c_locale && (depth == DEEPEST_EXPANSION || expansions >= MOST_EXPANSIONS) {
            return false;
        }
        parser.locale = locale.filter(|_| !is_in_c_locale);
        (parser.seen.local.depth, parser.seen.local.expansions) = (depth + 1, expansions.saturating_add(1));
        let is_match = run(parser, format).is_some();
        let expansions = parser.seen.local.expansions;
        if !is_match {
            (parser.input, *parser.fields, parser.seen) = (input, fields, seen);
        }
        (parser.locale, parser.seen.local.depth, parser.seen.local.expansions) = (locale, depth, expansions);
        is_match
    }

    /// Reads one of the locale's numerals, and gives the C locale's reader its digits.
    fn numeral(&mut self, letter: u8) -> Option<bool> {
        self.parser.skip_space();
        let value = self.longest(&mut self.items.bytes(item::NUMERALS).split(|&byte| byte == 0).take(100), 0)? as u8;
        let digits = [b'0' + value / 10, b'0' + value % 10, 0];
        let input = CStr::from_bytes_until_nul(&digits[usize::from(value < 10)..]).ok()?.into();
        let mut inner = Parser { input, fields: self.parser.fields, seen: self.parser.seen, locale: None };
        let is_match = run(&mut inner, &[b'%', letter]).is_some() && inner.input.peek() == 0;
        self.parser.seen = inner.seen;
        Some(is_match)
    }

    fn era(&mut self, letter: u8) -> Option<bool> {
        let items = self.items;
        Era::all(items).next()?;
        let earlier = self.parser.seen.local;
        if letter == b'y' {
            self.parser.seen.local.year_in_era = Some(self.parser.number(0, 9999, 4)?);
        }
        let (input, state) = (self.parser.input, self.parser.seen.local);
        for (era, position) in Era::all(items).zip(1..) {
            let [name, format] = [era.texts[0], era.texts[1]].map(|text| text.strip_suffix(b"\0").unwrap_or(text));
            // Within an era's format only that era counts. A name alone may stand for several.
            let is_candidate = letter == b'Y'
                || earlier.era == 0
                || earlier.era == position
                || state.depth == 0
                    && letter == b'y'
                    && Era::all(items).nth(earlier.era - 1).is_some_and(|named| named.texts[0] == era.texts[0]);
            let is_match = is_candidate
                && match letter {
                    b'C' => self.longest(&mut [name].into_iter(), 0).is_some(),
                    b'Y' => {
                        self.parser.seen.local = State { era: position, year_in_era: None, ..self.parser.seen.local };
                        self.attempt(format, false)
                    }
                    _ => true,
                };
            let local = &mut self.parser.seen.local;
            if let Some(year) = era.year_numbered(local.year_in_era).filter(|_| is_match) {
                local.era = if letter == b'y' { earlier.era } else { position };
                self.parser.fields.tm_year = year;
                (self.parser.seen.short_year, self.parser.seen.century) = (false, None);
                self.parser.seen.date |= letter == b'y';
                return Some(true);
            }
            (self.parser.input, local.era, local.year_in_era) = (input, state.era, state.year_in_era);
        }
        (letter == b'y' || letter == b'C' && earlier.era != 0).then_some(false)
    }
}
