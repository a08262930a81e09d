//! Reading dates by a file of templates: `getdate`.

#![forbid(unsafe_code)]

use super::calendar::{Tm, first_of_month, weekday};
use super::local;
use super::pages::{FileCopy, is_regular};
use super::parse::{Locale, UNSET, is_space, parse};
use crate::ffi::{CCursor, edited};
use crate::kernel::{self, AtFlags, Errno, Fd, Result};
use crate::primitives::PathBuffer;
use crate::runtime::env;

#[derive(Clone, Copy)]
pub enum Failure {
    NoTemplateFile,
    Open(Errno),
    Status(Errno),
    NotRegular,
    Read(Errno),
    Memory,
    NoMatch,
    InvalidDate,
}

const MAX_FILE_SIZE: usize = 16 << 20;

/// The local time that `input` names, by the first template that matches all of it.
pub fn read_date(mut input: CCursor, locale: Option<&Locale>) -> Result<Tm, Failure> {
    let path = env::get_trusted(b"DATEMSK").filter(|path| !path.is_empty()).ok_or(Failure::NoTemplateFile)?;
    let existing = |name| -> Result<_> {
        let path = PathBuffer::concat(&[name])?;
        Ok((kernel::fs::status_at(Fd::CWD, path.as_c_str(), AtFlags::NONE)?, path))
    };
    let (status, path) =
        existing(path.to_bytes()).or_else(|_| existing(edited::trimmed(path.to_bytes()))).map_err(Failure::Status)?;
    if !is_regular(&status) {
        return Err(Failure::NotRegular);
    }
    let templates = FileCopy::read(path.as_c_str(), MAX_FILE_SIZE).map_err(|error| match error {
        Errno::ENOMEM => Failure::Memory,
        Errno::EIO | Errno::EINVAL => Failure::Read(error),
        _ => Failure::Open(error),
    })?;

    while is_space(input.peek()) {
        input.advance();
    }
    let try_template = |template: &[u8]| {
        let (tm_sec, tm_min, tm_hour, tm_mday, tm_mon, tm_year, tm_wday) = [UNSET; 7].into();
        let mut fields = Tm { tm_sec, tm_min, tm_hour, tm_mday, tm_mon, tm_year, tm_wday, tm_isdst: -1, ..Tm::ZERO };
        parse(input, template, &mut fields, locale)?.all(is_space).then_some(fields)
    };
    let fields = edited::without_mark(&templates)
        .split_inclusive(|&byte| byte == b'\n')
        .find_map(try_template)
        .ok_or(Failure::NoMatch)?;
    let now = local::to_current_local(kernel::time::current_second()).map_err(|_| Failure::Memory)?;
    let fields = complete(fields, &now).ok_or(Failure::InvalidDate)?;
    local::from_local(&fields).map(|(_, normal)| normal).map_err(|_| Failure::InvalidDate)
}

/// Fills in what wasn't given, so as to name the next such moment from `now` on.
fn complete(mut fields: Tm, now: &Tm) -> Option<Tm> {
    let or = |given: i32, otherwise: i32| if given == UNSET { otherwise } else { given };
    let has_clock = [fields.tm_hour, fields.tm_min, fields.tm_sec] != [UNSET; 3];
    let clock = if has_clock { &Tm::ZERO } else { now };
    fields.tm_hour = or(fields.tm_hour, clock.tm_hour);
    fields.tm_min = or(fields.tm_min, clock.tm_min);
    fields.tm_sec = or(fields.tm_sec, clock.tm_sec);

    let has_month = fields.tm_mon != UNSET;
    let has_year = fields.tm_year != UNSET;
    let month_has_passed = has_month && fields.tm_mday == UNSET && fields.tm_mon < now.tm_mon;
    fields.tm_year = or(fields.tm_year, now.tm_year.saturating_add(month_has_passed.into()));
    fields.tm_mon = or(fields.tm_mon, now.tm_mon);
    if fields.tm_mday != UNSET {
        return (fields.days() < first_of_month(fields.year(), i64::from(fields.tm_mon) + 1)).then_some(fields);
    }

    fields.tm_mday = if has_month { 1 } else { now.tm_mday };
    if fields.tm_wday != UNSET {
        fields.tm_mday += (7 + fields.tm_wday - weekday(fields.days()) as i32) % 7;
    } else if !has_month && !has_year && fields.tm_hour < now.tm_hour {
        fields.tm_mday += 1;
    }
    Some(fields)
}
