//! What each conversion stands for.

use super::Moment;
use crate::time::calendar::{Tm, days_in_year};
use crate::time::local;
use crate::time::names::{MONTHS, Name, WEEKDAYS, expansion};

pub enum Field<'a> {
    Nothing,
    Number(Number),
    Text(&'a [u8], NaturalCase),
    /// An expansion into other conversions.
    Several(&'static [u8]),
    /// Whether the zone is west of UTC, and its hours and minutes.
    Offset(bool, Number),
}

/// How the `#` flag and the `^` flag act on a text.
#[derive(Clone, Copy, PartialEq)]
pub enum NaturalCase {
    /// Both make it upper case.
    Mixed,
    /// `#` makes it lower case.
    Upper,
    /// It stays lower case.
    AlwaysLower,
}

/// A number, and how it looks without flags.
#[derive(Clone, Copy)]
pub struct Number {
    pub value: i64,
    pub width: u8,
    pub pads_with_spaces: bool,
    /// For years and centuries: past this many digits, the `+` flag writes a sign.
    pub usual_digits: Option<u8>,
}

impl Number {
    pub fn new(value: i64, width: u8) -> Self {
        Self { value, width, pads_with_spaces: false, usual_digits: None }
    }

    pub fn spaced(value: i64, width: u8) -> Self {
        Self { pads_with_spaces: true, ..Self::new(value, width) }
    }

    fn year(value: i64) -> Self {
        Self { usual_digits: Some(4), ..Self::new(value, 1) }
    }
}

/// The value of the commonest conversions, which all have two digits, before any check of its range.
#[inline(always)]
fn clock_or_date_part(letter: u8, fields: &Tm) -> Option<i64> {
    Some(match letter {
        b'S' => fields.tm_sec.into(),
        b'M' => fields.tm_min.into(),
        b'H' => fields.tm_hour.into(),
        b'd' => fields.tm_mday.into(),
        b'm' => i64::from(fields.tm_mon) + 1,
        _ => return None,
    })
}

/// The value of a conversion that needs no more than its two digits.
#[inline(always)]
pub fn two_digits(letter: u8, fields: &Tm) -> Option<u8> {
    clock_or_date_part(letter, fields).filter(|value| (0..100).contains(value)).map(|value| value as u8)
}

pub fn takes_modifier(letter: u8, modifier: u8) -> bool {
    match letter {
        b'a' | b'A' | b'D' | b'F' => false,
        b'c' | b'x' | b'X' | b'Y' => modifier == b'E',
        b'C' | b'n' | b'p' | b'P' | b'r' | b'R' | b's' | b't' | b'T' | b'u' | b'y' | b'z' | b'Z' | b'%' => true,
        _ => modifier == b'O',
    }
}

fn days_since_monday(fields: &Tm) -> i64 {
    (i64::from(fields.tm_wday) + 6) % 7
}

/// The year and week of ISO 8601. A week belongs to the year of its Thursday.
fn iso_week(fields: &Tm) -> (i64, i64) {
    let (year, thursday) = (fields.year(), i64::from(fields.tm_yday) - days_since_monday(fields) + 3);
    let (year, thursday) = match thursday {
        ..0 => (year - 1, thursday + days_in_year(year - 1)),
        _ if thursday >= days_in_year(year) => (year + 1, thursday - days_in_year(year)),
        _ => (year, thursday),
    };
    (year, thursday / 7 + 1)
}

fn name(names: &'static [Name], index: i32, is_full: bool) -> Field<'static> {
    let text = names.get(index as usize).map(|name| if is_full { name.full() } else { name.abbreviated() });
    Field::Text(text.unwrap_or(b"?"), NaturalCase::Mixed)
}

/// The field of a conversion, or `None` if there is no such conversion. `modifier` is `E`, `O` or zero.
pub fn of<'a>(letter: u8, modifier: u8, moment: &Moment<'a>) -> Option<Field<'a>> {
    if modifier != 0 && !takes_modifier(letter, modifier) {
        return None;
    }
    let fields = moment.fields;
    let (hour, day_of_year) = (i64::from(fields.tm_hour), i64::from(fields.tm_yday));
    let dial_hour = || match hour {
        0 => 12,
        13.. => hour - 12,
        _ => hour,
    };
    let half_of_day = |case| Field::Text(if hour < 12 { b"AM" } else { b"PM" }, case);
    let number = match letter {
        b'a' | b'A' => return Some(name(&WEEKDAYS, fields.tm_wday, letter == b'A')),
        b'b' | b'h' | b'B' => return Some(name(&MONTHS, fields.tm_mon, letter == b'B')),
        b'p' => return Some(half_of_day(NaturalCase::Upper)),
        b'P' => return Some(half_of_day(NaturalCase::AlwaysLower)),
        b'Z' => return Some(Field::Text((moment.zone_name)(fields), NaturalCase::Upper)),
        b'n' => return Some(Field::Text(b"\n", NaturalCase::Mixed)),
        b't' => return Some(Field::Text(b"\t", NaturalCase::Mixed)),
        b'%' => return Some(Field::Text(b"%", NaturalCase::Mixed)),
        b'z' if fields.tm_isdst < 0 => return Some(Field::Nothing),
        b'z' => {
            let minutes = (fields.tm_gmtoff / 60).abs();
            return Some(Field::Offset(fields.tm_gmtoff < 0, Number::new(minutes / 60 * 100 + minutes % 60, 4)));
        }
        b'C' => Number { usual_digits: Some(2), ..Number::new(fields.year().div_euclid(100), 2) },
        b'e' => Number::spaced(fields.tm_mday.into(), 2),
        b'g' => Number::new(iso_week(fields).0.rem_euclid(100), 2),
        b'G' => Number::year(iso_week(fields).0),
        b'I' => Number::new(dial_hour(), 2),
        b'j' => Number::new(day_of_year + 1, 3),
        b'k' => Number::spaced(hour, 2),
        b'l' => Number::spaced(dial_hour(), 2),
        b's' => Number::spaced(local::from_local(fields).map_or(-1, |(time, _)| time), 1),
        b'u' => Number::new(days_since_monday(fields) + 1, 1),
        b'U' => Number::new((day_of_year + 7 - i64::from(fields.tm_wday)) / 7, 2),
        b'V' => Number::new(iso_week(fields).1, 2),
        b'w' => Number::new(fields.tm_wday.into(), 1),
        b'W' => Number::new((day_of_year + 7 - days_since_monday(fields)) / 7, 2),
        b'y' => Number::new(fields.tm_year.rem_euclid(100).into(), 2),
        b'Y' => Number::year(fields.year()),
        _ => match clock_or_date_part(letter, fields) {
            Some(value) => Number::new(value, 2),
            None => return expansion(letter).map(Field::Several),
        },
    };
    Some(Field::Number(number))
}
