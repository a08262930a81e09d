//! Comparing and searching without regard to case. The vector routines know ASCII's cases, which most locales have.

#![allow(unsafe_code)]

use super::search::search_windows;
use super::unit::Unit;
use crate::arch::string;
use crate::characters::{Charset, charset_of, current_charset};
use crate::ffi::export;
use crate::locale_data::{LocaleObject, gate};
use crate::string::two_way;
use core::ffi::c_int;

type Search = unsafe fn(*const u8, *const u8) -> *mut u8;

gate!(fn caseless_search() -> Search = search_in_current_locale;);

/// Has these functions consult the locale from now on.
pub fn follow_cases_of_locales() {
    string::OTHER_CASELESS.arm(compare_in_current_locale);
}

/// # Safety
/// Each string is terminated, or has `limit` bytes.
unsafe fn compare_by(charset: Charset, left: *const u8, right: *const u8, limit: usize) -> c_int {
    for index in (0..limit).take_while(|_| left != right) {
        // SAFETY: the caller's promise; either terminator ends the loop.
        let (left, right) = unsafe { (*left.add(index), *right.add(index)) };
        if left == 0 || right == 0 || charset.lower_byte(left) != charset.lower_byte(right) {
            return c_int::from(charset.lower_byte(left)) - c_int::from(charset.lower_byte(right));
        }
    }
    0
}

unsafe extern "C" fn compare_in_current_locale(left: *const u8, right: *const u8, limit: usize) -> c_int {
    // SAFETY: each string is terminated, or has `limit` bytes.
    unsafe { compare_by(current_charset(), left, right, limit) }
}

unsafe fn search_in_current_locale(text: *const u8, needle: *const u8) -> *mut u8 {
    let charset = current_charset();
    // SAFETY: both strings are terminated.
    unsafe {
        let needle = u8::whole(needle);
        search_windows(text, needle, |window| two_way::find(window, needle, |byte| charset.lower_byte(byte)))
    }
}

unsafe extern "C" fn strncasecmp(left: *const u8, right: *const u8, limit: usize) -> c_int {
    // SAFETY: each string is terminated, or has `limit` bytes.
    unsafe { string::compare_strings_caseless_up_to(left, right, limit) }
}
export!(strncasecmp);

unsafe extern "C" fn strcasecmp(left: *const u8, right: *const u8) -> c_int {
    // SAFETY: both strings are terminated.
    unsafe { string::compare_strings_caseless(left, right) }
}
export!(strcasecmp, __strcasecmp);

unsafe extern "C" fn strncasecmp_l(
    left: *const u8,
    right: *const u8,
    limit: usize,
    locale: *mut LocaleObject,
) -> c_int {
    // SAFETY: each string is terminated, or has `limit` bytes, and the locale is live.
    unsafe {
        match string::OTHER_CASELESS.get() {
            Some(_) => compare_by(charset_of(locale), left, right, limit),
            None => strncasecmp(left, right, limit),
        }
    }
}
export!(strncasecmp_l, __strncasecmp_l);

unsafe extern "C" fn strcasecmp_l(left: *const u8, right: *const u8, locale: *mut LocaleObject) -> c_int {
    // SAFETY: both strings are terminated, and the locale is live.
    unsafe { strncasecmp_l(left, right, usize::MAX, locale) }
}
export!(strcasecmp_l, __strcasecmp_l);

unsafe extern "C" fn strcasestr(text: *const u8, needle: *const u8) -> *mut u8 {
    // SAFETY: both strings are terminated.
    unsafe {
        if let Some(search) = string::OTHER_CASELESS.get().and_then(|_| caseless_search()) {
            return search(text, needle);
        }
        let needle = u8::whole(needle);
        search_windows(text, needle, |window| two_way::find(window, needle, |byte| byte.to_ascii_lowercase()))
    }
}
export!(strcasestr, __strcasestr);
