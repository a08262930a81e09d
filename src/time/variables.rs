//! The C variables that describe the time zone.

#![allow(unsafe_code)]

use super::calendar::Tm;
use super::zone::Zone;
use crate::ffi::export;
use core::ffi::c_char;
use core::sync::atomic::{AtomicI32, AtomicI64, AtomicPtr, Ordering::Relaxed};

pub static TZNAME: [AtomicPtr<c_char>; 2] = [const { AtomicPtr::new(c"GMT".as_ptr().cast_mut()) }; 2];
export!(TZNAME as tzname, __tzname);

static TIMEZONE: AtomicI64 = AtomicI64::new(0);
export!(TIMEZONE as timezone, __timezone);

static DAYLIGHT: AtomicI32 = AtomicI32::new(0);
export!(DAYLIGHT as daylight, __daylight);

/// Describes `zone` as it is in its latest years.
pub fn publish(zone: &Zone) {
    let (standard, daylight) = zone.latest_types();
    TZNAME[0].store(standard.name.as_ptr().cast_mut().cast(), Relaxed);
    TZNAME[1].store(daylight.unwrap_or(standard).name.as_ptr().cast_mut().cast(), Relaxed);
    TIMEZONE.store(-i64::from(standard.offset), Relaxed);
    DAYLIGHT.store(daylight.is_some().into(), Relaxed);
}

/// Programs that know nothing of `tm_zone` look for the name of a converted time in `tzname`.
pub fn publish_name(fields: &Tm) {
    TZNAME[usize::from(fields.tm_isdst > 0)].store(fields.tm_zone.cast_mut(), Relaxed);
}
