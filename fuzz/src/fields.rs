//! `struct tm` as a value that can be compared.

use crate::Text;

/// The nine standard fields in their order, the offset from UTC and the zone's name.
pub type Fields = ([i32; 9], i64, Text);

pub fn blank_time() -> libc::tm {
    // SAFETY: zero is valid for every field.
    unsafe { std::mem::zeroed() }
}

/// # Safety
/// `tm_zone` is a string or null.
pub unsafe fn fields_of(tm: &libc::tm) -> Fields {
    let numbers =
        [tm.tm_sec, tm.tm_min, tm.tm_hour, tm.tm_mday, tm.tm_mon, tm.tm_year, tm.tm_wday, tm.tm_yday, tm.tm_isdst];
    // SAFETY: the caller's promise.
    (numbers, tm.tm_gmtoff, unsafe { Text::at(tm.tm_zone) })
}
