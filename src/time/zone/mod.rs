//! Time zones: what the clocks of a place show at a given time, and the other way round.

#![forbid(unsafe_code)]

mod invert;
mod load;
mod rule;
mod tzif;

use super::calendar::{TIME_LIMIT, Tm};
use super::pages::FileCopy;
use super::variables::{publish_recorded, publish_rule};
use crate::kernel::Result;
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

/// A stretch of time in which the clocks don't change, though perhaps not the longest.
#[derive(Clone, Copy)]
struct Span {
    start: i64,
    end: i64,
}

impl Span {
    const EMPTY: Self = Self { start: 0, end: 0 };
    const ALL: Self = Self { start: i64::MIN, end: i64::MAX };

    /// Keeps the side of `change` that `time` is on.
    #[inline]
    fn cut(&mut self, change: i64, time: i64) {
        if change <= time { self.start = self.start.max(change) } else { self.end = self.end.min(change) }
    }
}

/// Recorded changes, and the rule that holds after the last. With neither, the zone is UTC.
pub struct Zone {
    history: Option<History<FileCopy>>,
    rule: Option<Rule>,
    /// The last answer, since programs mostly ask about times that are close together.
    recent: (Span, LocalType),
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
    pub const UTC: Self = Self::new(None, None);

    const fn new(history: Option<History<FileCopy>>, rule: Option<Rule>) -> Self {
        Self { history, rule, recent: (Span::EMPTY, LocalType::UTC) }
    }

    #[inline]
    fn read(&mut self, time: i64) -> Reading {
        let (span, local_type) = self.recent;
        if (span.start..span.end).contains(&time) {
            return Reading { local_type, leap_seconds: 0, is_leap_second: false };
        }
        self.look_up(time)
    }

    /// Also brings the C variables up to date, so that they always describe `recent`.
    #[inline(never)]
    fn look_up(&mut self, time: i64) -> Reading {
        let leaps = self.history.as_ref().and_then(|history| history.leap_seconds(time));
        let (leap_seconds, is_leap_second) = leaps.unwrap_or_default();
        let mut span = if leaps.is_some() { Span::EMPTY } else { Span::ALL };
        let last_change = self.history.as_ref().map_or(i64::MIN, |history| history.last_change);
        span.cut(last_change, time);
        let local_type = match (&self.history, &self.rule) {
            (_, Some(rule)) if time >= last_change => {
                publish_rule(rule.standard, rule.daylight());
                rule.type_at(time - i64::from(leap_seconds), &mut span)
            }
            (Some(history), _) => {
                let recorded = history.type_at(time, &mut span);
                publish_recorded(recorded, history.ever_saves_daylight);
                recorded
            }
            (None, _) => LocalType::UTC,
        };
        self.recent = (span, local_type);
        Reading { local_type, leap_seconds, is_leap_second }
    }

    /// The local fields of `time`.
    pub fn fields_at(&mut self, time: i64) -> Result<Tm> {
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
