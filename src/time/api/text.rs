//! Dates as text.

#![allow(unsafe_code)]

use super::target::{self, Standard};
use crate::characters::charset_of;
use crate::ffi::{CCursor, OrErrno, OutBuffer, WChar, c_bytes, errno, export};
use crate::kernel::{Errno, Result};
use crate::locale_data::{CURRENT_LOCALE, Category, LocaleObject, data_in, gate};
use crate::primitives::StaticCell;
use crate::time::calendar::Tm;
use crate::time::format::{self, Character, Moment};
use crate::time::local::{self, Refresh};
use crate::time::parse::{self, Locale};
use crate::time::template::{Failure, read_date};
use crate::time::variables::zone_name;
use core::ffi::{c_char, c_int};
use core::ptr::null_mut;

/// What POSIX has callers lend for a line of `asctime`.
const LINE_SIZE: usize = 26;
/// Holds a line whose fields all have eleven characters.
const SHARED_LINE_SIZE: usize = 72;

static SHARED_LINE: StaticCell<[c_char; SHARED_LINE_SIZE]> = StaticCell::new([0; SHARED_LINE_SIZE]);

type ReadInLocale = unsafe extern "C" fn(*const c_char, *const c_char, *mut Tm, *mut LocaleObject) -> *mut c_char;
type WriteInLocale = unsafe extern "C" fn(*mut u8, usize, *const u8, *const Tm, *mut LocaleObject, Standard) -> usize;

gate!(fn narrow_date_writer() -> WriteInLocale = target::write::<false>;);
gate!(fn wide_date_writer() -> WriteInLocale = target::write::<true>;);
gate!(fn date_reader() -> ReadInLocale = read_in_locale;);
gate!(fn template_locale() -> unsafe fn(*mut LocaleObject) -> Option<Locale> = locale_for_reading;);

/// # Safety
/// `locale` is live, or null for the current one.
unsafe fn locale_for_reading(locale: *mut LocaleObject) -> Option<Locale> {
    // SAFETY: the caller's promise.
    unsafe {
        Some(Locale {
            read: parse::localized::read,
            time: data_in(locale, Category::TIME)?,
            charset: charset_of(locale),
        })
    }
}

/// Writes as the C locale does.
///
/// # Safety
/// `buffer` is null or has room for what is written, up to `size`; `format` is a string; `tm_zone` is null or a string.
#[inline(never)]
unsafe extern "C" fn write<C: Character>(buffer: *mut u8, size: usize, format: *const u8, fields: *const Tm) -> usize {
    let zone_name: fn(&Tm) -> &[u8] = |fields| {
        // SAFETY: the caller's promise; and `tzname` holds lasting strings.
        unsafe {
            if !fields.tm_zone.is_null() && *fields.tm_zone != 0 {
                return c_bytes(fields.tm_zone);
            }
            local::update(Refresh::Cheaply);
            if fields.tm_isdst < 0 { b"" } else { c_bytes(zone_name(fields.tm_isdst > 0)) }
        }
    };
    // SAFETY: the caller's promise. Some programs pass no fields with a format that reads none.
    let (format, fields) = unsafe { (CCursor::<C>::new(format.cast()), fields.as_ref().unwrap_or(&Tm::ZERO)) };
    if buffer.is_null() {
        return format::measure(size, format, &Moment { fields, zone_name }).or_errno_with(0);
    }
    // SAFETY: the caller's promise.
    let mut output = unsafe { OutBuffer::new(buffer.cast(), size) };
    format::write(&mut output, format, &Moment { fields, zone_name })
        .map(|()| output.written().len() - 1)
        .or_errno_with(0)
}

macro_rules! writers {
    ($($name:ident, $in_locale:ident | $alias:ident: $character:ty as $unit:ty, $gate:ident;)*) => {$(
        #[inline]
        unsafe extern "C" fn $in_locale(
            buffer: *mut $character,
            size: usize,
            format: *const $character,
            fields: *const Tm,
            locale: *mut LocaleObject,
        ) -> usize {
            // SAFETY: the C function asks the same of its caller.
            unsafe {
                match $gate() {
                    Some(writer) => writer(buffer.cast(), size, format.cast(), fields, locale, write::<$unit>),
                    None => write::<$unit>(buffer.cast(), size, format.cast(), fields),
                }
            }
        }
        export!($in_locale, $alias);

        unsafe extern "C" fn $name(
            buffer: *mut $character,
            size: usize,
            format: *const $character,
            fields: *const Tm,
        ) -> usize {
            // SAFETY: the C function asks the same of its caller.
            unsafe { $in_locale(buffer, size, format, fields, CURRENT_LOCALE) }
        }
        export!($name);
    )*};
}

writers! {
    strftime, strftime_l | __strftime_l: c_char as u8, narrow_date_writer;
    wcsftime, wcsftime_l | __wcsftime_l: WChar as WChar, wide_date_writer;
}

/// # Safety
/// `buffer` has `size` bytes.
unsafe fn write_line(fields: Result<Tm>, buffer: *mut c_char, size: usize) -> *mut c_char {
    // SAFETY: the caller's promise.
    let mut output = unsafe { OutBuffer::new(buffer.cast(), size) };
    let written = fields.and_then(|fields| format::write_line(&mut output, &fields).map_err(|_| Errno::EOVERFLOW));
    written.map(|()| buffer).or_errno()
}

unsafe extern "C" fn asctime_r(fields: *const Tm, buffer: *mut c_char) -> *mut c_char {
    // SAFETY: the caller passes null or fields, and lends the buffer.
    unsafe { write_line(fields.as_ref().copied().ok_or(Errno::EINVAL), buffer, LINE_SIZE) }
}
export!(asctime_r);

unsafe extern "C" fn asctime(fields: *const Tm) -> *mut c_char {
    // SAFETY: the caller passes null or fields, and callers take turns.
    unsafe { write_line(fields.as_ref().copied().ok_or(Errno::EINVAL), SHARED_LINE.get().cast(), SHARED_LINE_SIZE) }
}
export!(asctime);

unsafe extern "C" fn ctime_r(time: *const i64, buffer: *mut c_char) -> *mut c_char {
    // SAFETY: the caller lends both.
    unsafe { write_line(local::to_local(*time), buffer, LINE_SIZE) }
}
export!(ctime_r);

unsafe extern "C" fn ctime(time: *const i64) -> *mut c_char {
    // SAFETY: the caller lends the time, and callers take turns.
    unsafe { write_line(local::to_current_local(*time), SHARED_LINE.get().cast(), SHARED_LINE_SIZE) }
}
export!(ctime);

/// # Safety
/// `input` and `format` are strings, and `fields` is lent or null.
#[inline(always)]
unsafe fn read(input: *const c_char, format: *const c_char, fields: *mut Tm, locale: Option<&Locale>) -> *mut c_char {
    // SAFETY: the caller's promise.
    let rest = unsafe {
        parse::parse(CCursor::new(input.cast()), c_bytes(format), fields.as_mut().unwrap_or(&mut { Tm::ZERO }), locale)
    };
    rest.map_or(null_mut(), |rest| rest.as_ptr().cast_mut().cast())
}

unsafe extern "C" fn read_in_locale(
    input: *const c_char,
    format: *const c_char,
    fields: *mut Tm,
    locale: *mut LocaleObject,
) -> *mut c_char {
    // SAFETY: as for `strptime_l`, with null for the current locale.
    unsafe { read(input, format, fields, locale_for_reading(locale).as_ref()) }
}

#[inline(always)]
unsafe extern "C" fn strptime_l(
    input: *const c_char,
    format: *const c_char,
    fields: *mut Tm,
    locale: *mut LocaleObject,
) -> *mut c_char {
    // SAFETY: the C function asks the same of its caller.
    unsafe {
        date_reader().map_or_else(|| read(input, format, fields, None), |read| read(input, format, fields, locale))
    }
}
export!(strptime_l);

unsafe extern "C" fn strptime(input: *const c_char, format: *const c_char, fields: *mut Tm) -> *mut c_char {
    // SAFETY: the C function asks the same of its caller.
    unsafe { strptime_l(input, format, fields, CURRENT_LOCALE) }
}
export!(strptime);

/// Gives the value of `getdate_err`, and leaves the cause in `errno` if there is one.
fn report(failure: Failure) -> c_int {
    let (number, cause) = match failure {
        Failure::NoTemplateFile => (1, None),
        Failure::Open(error) => (2, Some(error)),
        Failure::Status(error) => (3, Some(error)),
        Failure::NotRegular => (4, None),
        Failure::Read(error) => (5, Some(error)),
        Failure::Memory => (6, Some(Errno::ENOMEM)),
        Failure::NoMatch => (7, None),
        Failure::InvalidDate => (8, None),
    };
    if let Some(error) = cause {
        errno::set(error);
    }
    number
}

unsafe extern "C" fn getdate_r(input: *const c_char, result: *mut Tm) -> c_int {
    // SAFETY: the caller passes a string, and lends `result`.
    unsafe {
        let locale = template_locale().and_then(|find| find(CURRENT_LOCALE));
        read_date(CCursor::new(input.cast()), locale.as_ref()).map(|fields| result.write(fields))
    }
    .map_or_else(report, |()| 0)
}
export!(getdate_r);

static GETDATE_ERR: StaticCell<c_int> = StaticCell::new(0);
export!(GETDATE_ERR as getdate_err);

unsafe extern "C" fn getdate(input: *const c_char) -> *mut Tm {
    static RESULT: StaticCell<Tm> = StaticCell::new(Tm::ZERO);
    // SAFETY: the caller passes a string, and callers take turns.
    unsafe {
        match getdate_r(input, RESULT.get()) {
            0 => return RESULT.get(),
            failure => *GETDATE_ERR.get() = failure,
        }
    }
    null_mut()
}
export!(getdate);
