//! Comparing wide strings without regard to case.

#![allow(unsafe_code)]

use crate::characters::{Charset, charset_of, code_of, current_charset, to_lower};
use crate::ffi::{WChar, export};
use crate::locale_data::LocaleObject;
use core::ffi::c_int;

/// # Safety
/// Both strings are terminated or have `limit` characters.
unsafe fn compare_caseless(left: *const WChar, right: *const WChar, limit: usize, charset: Charset) -> c_int {
    // Programs compare two missing strings, which works on glibc.
    for index in (0..limit).take_while(|_| left != right) {
        // SAFETY: the caller's promise; either terminator ends the loop.
        let (left, right) = unsafe { (code_of(*left.add(index)), code_of(*right.add(index))) };
        if left == 0 || right == 0 || left != right && to_lower(charset, left) != to_lower(charset, right) {
            return to_lower(charset, left).cmp(&to_lower(charset, right)) as c_int;
        }
    }
    0
}

unsafe extern "C" fn wcscasecmp(left: *const WChar, right: *const WChar) -> c_int {
    // SAFETY: the caller passes strings.
    unsafe { wcsncasecmp(left, right, usize::MAX) }
}
export!(wcscasecmp);

unsafe extern "C" fn wcsncasecmp(left: *const WChar, right: *const WChar, limit: usize) -> c_int {
    // SAFETY: C asks the same of the caller.
    unsafe { compare_caseless(left, right, limit, current_charset()) }
}
export!(wcsncasecmp);

unsafe extern "C" fn wcscasecmp_l(left: *const WChar, right: *const WChar, locale: *mut LocaleObject) -> c_int {
    // SAFETY: the caller passes strings and a live locale.
    unsafe { wcsncasecmp_l(left, right, usize::MAX, locale) }
}
export!(wcscasecmp_l, __wcscasecmp_l);

unsafe extern "C" fn wcsncasecmp_l(
    left: *const WChar,
    right: *const WChar,
    limit: usize,
    locale: *mut LocaleObject,
) -> c_int {
    // SAFETY: C asks the same of the caller.
    unsafe { compare_caseless(left, right, limit, charset_of(locale)) }
}
export!(wcsncasecmp_l, __wcsncasecmp_l);
