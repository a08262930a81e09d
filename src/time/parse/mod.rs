//! Reading dates: `strptime`.

#![forbid(unsafe_code)]

pub mod localized;

use super::calendar::{BASE_YEAR, Date, Tm, days_in_year, first_of_month, weekday};
use super::local;
use super::names::{MONTHS, Name, WEEKDAYS, expansion};
use crate::characters::{Charset, Class};
use crate::ffi::CCursor;
use crate::locale_data::LocaleData;
use crate::number_parsing::parse_integer;

/// Marks a field that is unknown. Nothing is derived from it.
pub const UNSET: i32 = i32::MIN;

/// What has been read so far, beyond the fields themselves.
#[derive(Clone, Copy, Default)]
struct Seen {
    weekday: bool,
    day_of_year: bool,
    month: bool,
    day: bool,
    /// Any part of a date, from which the weekday and the day of the year follow.
    date: bool,
    short_year: bool,
    century: Option<i32>,
    /// A week of the year, and the weekday that weeks start on.
    week: Option<(i32, i32)>,
    dial_hour: bool,
    afternoon: bool,
    local: localized::State,
}

/// Reads a conversion, given its modifier and letter, and says whether it matched, unless it is left to the C locale.
pub type ReadLocalized = fn(&mut Parser, (u8, u8)) -> Option<bool>;

/// An installed locale, and the reader of its words and layouts.
#[derive(Clone, Copy)]
pub struct Locale {
    pub read: ReadLocalized,
    pub time: &'static LocaleData,
    pub charset: Charset,
}

pub struct Parser<'a, 'b> {
    input: CCursor<'a>,
    fields: &'b mut Tm,
    seen: Seen,
    locale: Option<&'b Locale>,
}

pub fn is_space(byte: u8) -> bool {
    Class::Space.contains_byte(byte)
}

/// Matches the start of `input` with `format`, sets the fields that it names, and returns the rest.
#[inline(never)]
pub fn parse<'a>(input: CCursor<'a>, format: &[u8], fields: &mut Tm, locale: Option<&Locale>) -> Option<CCursor<'a>> {
    let mut parser = Parser { input, fields, seen: Seen::default(), locale };
    run(&mut parser, format)?;
    parser.derive_fields();
    Some(parser.input)
}

/// Matches `format`.
#[inline(always)]
fn run(parser: &mut Parser, mut format: &[u8]) -> Option<()> {
    while let Some(&character) = format.split_off_first() {
        if character != b'%' {
            parser.literal(character)?;
            continue;
        }
        while let [b'_' | b'-' | b'0' | b'+' | b'^' | b'#', rest @ ..] = format {
            format = rest;
        }
        let mut width = 0u32;
        while let [digit @ b'0'..=b'9', rest @ ..] = format {
            (width, format) = (width.saturating_mul(10).saturating_add((digit - b'0').into()), rest);
        }
        let mut modifier = 0;
        if let [letter @ (b'E' | b'O'), rest @ ..] = format {
            (modifier, format) = (*letter, rest);
        }
        let letter = *format.split_off_first()?;
        match parser.locale.and_then(|locale| (locale.read)(parser, (modifier, letter))) {
            Some(is_match) => is_match.then_some(())?,
            None => parser.conversion(letter, width)?,
        }
    }
    Some(())
}

impl Parser<'_, '_> {
    fn skip_while(&mut self, is_skipped: impl Fn(u8) -> bool) {
        while self.input.peek() != 0 && is_skipped(self.input.peek()) {
            self.input.advance();
        }
    }

    #[inline(never)]
    fn skip_space(&mut self) {
        self.skip_while(is_space);
    }

    fn take(&mut self, wanted: u8) -> bool {
        self.input.peek() == wanted && self.input.next().is_some()
    }

    fn literal(&mut self, character: u8) -> Option<()> {
        if is_space(character) {
            self.skip_space()
        } else {
            self.take(character).then_some(())?
        }
        Some(())
    }

    /// Takes `word` in either case, or nothing.
    #[inline(never)]
    fn word(&mut self, word: &[u8]) -> bool {
        let mut ahead = self.input;
        let found = word.iter().all(|letter| ahead.next().is_some_and(|byte| byte.eq_ignore_ascii_case(letter)));
        if found {
            self.input = ahead;
        }
        found
    }

    fn name(&mut self, names: &[Name]) -> Option<i32> {
        names.iter().position(|name| self.word(name.full()) || self.word(name.abbreviated())).map(|index| index as i32)
    }

    fn digit(&mut self) -> Option<i32> {
        self.input.peek().is_ascii_digit().then(|| self.input.next())?.map(|digit| (digit - b'0').into())
    }

    /// A number in a range. It ends where one more digit would have to leave the range, so `%m%d` reads `312`.
    #[inline(never)]
    fn number(&mut self, least: i32, greatest: i32, most_digits: u32) -> Option<i32> {
        self.skip_space();
        let mut value = self.digit()?;
        for _ in 1..most_digits {
            let Some(digit) = (value <= greatest / 10).then(|| self.digit()).flatten() else { break };
            value = (value * 10).checked_add(digit)?;
        }
        (least..=greatest).contains(&value).then_some(value)
    }

    /// A year or a century, which may have a sign, in `width` characters if that isn't zero.
    fn signed(&mut self, usual_digits: u32, width: u32) -> Option<i32> {
        self.skip_space();
        let negative = self.take(b'-');
        let has_sign = negative || self.take(b'+');
        self.input.peek().is_ascii_digit().then_some(())?;
        let value = self.number(0, i32::MAX, if width == 0 { usual_digits } else { width - u32::from(has_sign) })?;
        Some(if negative { -value } else { value })
    }

    /// `Z`, or a sign, two digits of hours and perhaps two of minutes.
    fn offset(&mut self) -> Option<i64> {
        self.skip_space();
        if self.take(b'Z') {
            return Some(0);
        }
        let negative = self.take(b'-');
        (negative || self.take(b'+')).then_some(())?;
        let hours = self.digit()? * 10 + self.digit()?;
        let mut ahead = self.input;
        if ahead.next() == Some(b':') && ahead.peek().is_ascii_digit() {
            self.input = ahead;
        }
        let minutes = match self.digit() {
            Some(tens) => Some(tens * 10 + self.digit()?).filter(|&minutes| minutes < 60)?,
            None => 0,
        };
        Some(i64::from(hours * 3600 + minutes * 60) * if negative { -1 } else { 1 })
    }

    fn conversion(&mut self, letter: u8, width: u32) -> Option<()> {
        match letter {
            b'a' | b'A' => self.fields.tm_wday = self.name(&WEEKDAYS)?,
            b'u' => self.fields.tm_wday = self.number(1, 7, 1)? % 7,
            b'w' => self.fields.tm_wday = self.number(0, 6, 1)?,
            b'b' | b'B' | b'h' => self.fields.tm_mon = self.name(&MONTHS)?,
            b'm' => self.fields.tm_mon = self.number(1, 12, 2)? - 1,
            b'd' | b'e' => self.fields.tm_mday = self.number(1, 31, 2)?,
            b'j' => self.fields.tm_yday = self.number(1, 366, 3)? - 1,
            b'C' => self.seen.century = Some(self.signed(2, width).filter(|century| century.abs() < i32::MAX / 200)?),
            b'y' => {
                self.fields.tm_year = self.number(0, 99, 2).map(|year| if year < 69 { year + 100 } else { year })?
            }
            b'Y' => self.fields.tm_year = self.signed(4, width)?.checked_sub(BASE_YEAR as i32)?,
            b'U' | b'W' => self.seen.week = Some((self.number(0, 53, 2)?, (letter == b'W').into())),
            b'g' => _ = self.number(0, 99, 2)?,
            b'G' => _ = self.signed(4, width)?,
            b'V' => _ = self.number(0, 53, 2)?,
            b'H' | b'k' => self.fields.tm_hour = self.number(0, 23, 2)?,
            b'I' | b'l' => self.fields.tm_hour = self.number(1, 12, 2)? % 12,
            b'M' => self.fields.tm_min = self.number(0, 59, 2)?,
            b'S' => self.fields.tm_sec = self.number(0, 61, 2)?,
            b'p' | b'P' => {
                self.seen.afternoon = if self.word(b"AM") { false } else { self.word(b"PM").then_some(true)? }
            }
            b's' => {
                let (time, out_of_range) = parse_integer(&mut self.input, 10, false)?.value.to_signed();
                *self.fields = local::to_current_local(time).ok().filter(|_| !out_of_range)?;
            }
            b'z' => self.fields.tm_gmtoff = self.offset()?,
            b'Z' => {
                self.skip_space();
                self.skip_while(|byte| !is_space(byte));
            }
            b'n' | b't' => self.skip_space(),
            b'%' => self.literal(b'%')?,
            _ => {
                let year_width = if letter == b'F' { width.saturating_sub("-01-01".len() as u32) } else { 0 };
                for &part in expansion(letter)? {
                    if part.is_ascii_alphabetic() { self.conversion(part, year_width)? } else { self.literal(part)? }
                }
            }
        }
        self.seen.note(letter);
        Some(())
    }

    /// Sets the month and the day that weren't read from the day of the year, if that is one.
    fn split_day_of_year(&mut self, new_year: i64) {
        if (0..days_in_year(self.fields.year())).contains(&self.fields.tm_yday.into()) {
            let date = Date::from_days(new_year + i64::from(self.fields.tm_yday));
            if !self.seen.month {
                self.fields.tm_mon = date.month as i32;
            }
            if !self.seen.day {
                self.fields.tm_mday = date.day as i32;
            }
        }
    }

    fn derive_fields(&mut self) {
        if self.seen.dial_hour && self.seen.afternoon {
            self.fields.tm_hour += 12;
        }
        if let Some(century) = self.seen.century {
            self.fields.tm_year =
                (century - 19) * 100 + if self.seen.short_year { self.fields.tm_year % 100 } else { 0 };
        }
        let new_year = first_of_month(self.fields.year(), 0);
        let mut knows_day_of_year = self.seen.day_of_year;
        if let Some((week, first_weekday)) = self.seen.week.filter(|_| self.seen.weekday) {
            if !knows_day_of_year {
                let first_week = (7 + first_weekday - weekday(new_year) as i32) % 7;
                self.fields.tm_yday = first_week + (week - 1) * 7 + (7 + self.fields.tm_wday - first_weekday) % 7;
            }
            knows_day_of_year = true;
        } else if !self.seen.date {
            return;
        }
        if knows_day_of_year {
            self.split_day_of_year(new_year);
        }
        if (0..12).contains(&self.fields.tm_mon) && self.fields.tm_mday != UNSET {
            if !self.seen.weekday {
                self.fields.tm_wday = weekday(self.fields.days()) as i32;
            }
            if !knows_day_of_year {
                self.fields.tm_yday = (self.fields.days() - new_year) as i32;
            }
        }
    }
}

impl Seen {
    #[inline(always)]
    fn note(&mut self, letter: u8) {
        match letter {
            b'a' | b'A' | b'u' | b'w' => self.weekday = true,
            b'b' | b'B' | b'h' | b'm' => (self.month, self.date) = (true, true),
            b'd' | b'e' => (self.day, self.date) = (true, true),
            b'j' => self.day_of_year = true,
            b'C' => self.date = true,
            b'y' => (self.short_year, self.date) = (true, true),
            b'Y' => (self.short_year, self.century, self.date) = (false, None, true),
            b'H' | b'k' => self.dial_hour = false,
            b'I' | b'l' => self.dial_hour = true,
            b's' => *self = Self { local: self.local, ..Self::default() },
            _ => {}
        }
    }
}
