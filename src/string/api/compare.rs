//! Comparing strings.

#![allow(unsafe_code)]

use crate::arch::string;
use crate::ffi::{WChar, c_bytes, export, slice};
use crate::string::compare_versions;
use core::ffi::{c_char, c_int};

unsafe extern "C" fn strcmp(left: *const u8, right: *const u8) -> c_int {
    // SAFETY: both strings are terminated.
    unsafe { string::compare_strings(left, right) }
}
export!(strcmp);

unsafe extern "C" fn strncmp(left: *const u8, right: *const u8, limit: usize) -> c_int {
    // SAFETY: each string is terminated, or has `limit` bytes.
    unsafe { string::compare_strings_up_to(left, right, limit) }
}
export!(strncmp);

unsafe extern "C" fn strverscmp(left: *const c_char, right: *const c_char) -> c_int {
    // Programs compare two missing strings, which works on glibc.
    if left == right {
        return 0;
    }
    // SAFETY: both strings are terminated.
    unsafe { compare_versions(c_bytes(left), c_bytes(right)) as c_int }
}
export!(strverscmp, __strverscmp);

unsafe extern "C" fn wcsncmp(left: *const WChar, right: *const WChar, limit: usize) -> c_int {
    // SAFETY: the search stops at the first terminator, or at the limit.
    let mut pairs = (0..limit).map(|index| unsafe { (*left.add(index), *right.add(index)) });
    pairs.find(|&(left, right)| left != right || left == 0).map_or(0, |(left, right)| left.cmp(&right) as c_int)
}
export!(wcsncmp);

unsafe extern "C" fn wcscmp(left: *const WChar, right: *const WChar) -> c_int {
    // SAFETY: both strings are terminated.
    unsafe { wcsncmp(left, right, usize::MAX) }
}
export!(wcscmp);

unsafe extern "C" fn wmemcmp(left: *const WChar, right: *const WChar, count: usize) -> c_int {
    // SAFETY: both arrays have `count` elements.
    unsafe { slice(left, count).cmp(slice(right, count)) as c_int }
}
export!(wmemcmp);
