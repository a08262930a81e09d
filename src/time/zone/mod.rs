//! Time zones: what the clocks of a place show at a given time, and the other way round.

#![forbid(unsafe_code)]

mod invert;
mod load;
mod rule;
mod tzif;

use super::calendar::{TIME_LIMIT, Tm};
use super::pages::FileCopy;
use crate::sys::Result;
pub use load::{SYSTEM_ZONE, load};
use rule::Rule;
use tzif::History;

/// One of the ways in which a zone's clocks are set.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct LocalType {
    /// Seconds east of UTC.
    pub offset: i32,
    pub is_dst: bool,
    /// Starts with the abbreviation and its terminator.
    pub name: &'static [u8],
}

impl LocalType {
    const UTC: Self = Self { offset: 0, is_dst: false, name: b"UTC\0" };
}

/// Recorded changes, and the rule that holds after the last. With neither, the zone is UTC.
pub struct Zone {
    history: Option<History<FileCopy>>,
    rule: Option<Rule>,
}

/// How a zone's clocks stand at one time.
#[derive(Clone, Copy)]
struct Reading {
    local_type: LocalType,
    /// The leap seconds so far, in the zones whose times count them.
    leap_seconds: i32,
    is_leap_second: bool,
}

impl Reading {
    /// What to add to the time to get the clock's face. A leap second repeats the face of the second before.
    fn shift(&self) -> i64 {
        i64::from(self.local_type.offset) - i64::from(self.leap_seconds)
    }
}

impl Zone {
    pub const UTC: Self = Self { history: None, rule: None };

    fn read(&self, time: i64) -> Reading {
        let (leap_seconds, is_leap_second) = self.history.as_ref().map_or((0, false), |past| past.leap_seconds(time));
        let local_type = match (&self.history, &self.rule) {
            (Some(history), rule) if rule.is_none() || !history.has_ended(time) => history.type_at(time),
            (_, Some(rule)) => rule.type_at(time - i64::from(leap_seconds)),
            (_, None) => LocalType::UTC,
        };
        Reading { local_type, leap_seconds, is_leap_second }
    }

    /// The local fields of `time`.
    pub fn to_fields(&self, time: i64) -> Result<Tm> {
        let time = time.clamp(-TIME_LIMIT, TIME_LIMIT);
        let reading = self.read(time);
        let utc = Tm::from_seconds(time + reading.shift())?;
        Ok(Tm {
            tm_sec: utc.tm_sec + i32::from(reading.is_leap_second),
            tm_isdst: reading.local_type.is_dst.into(),
            tm_gmtoff: reading.local_type.offset.into(),
            tm_zone: reading.local_type.name.as_ptr().cast(),
            ..utc
        })
    }

    /// The latest standard time, and the latest daylight saving time if there ever was one.
    pub fn latest_types(&self) -> (LocalType, Option<LocalType>) {
        let recorded = |is_dst: bool| self.history.as_ref()?.latest_type(is_dst);
        let standard = self.rule.as_ref().map(|rule| rule.standard).or_else(|| recorded(false));
        let daylight = self.rule.as_ref().and_then(Rule::daylight).or_else(|| recorded(true));
        (standard.or(daylight).unwrap_or(LocalType::UTC), daylight)
    }
}
