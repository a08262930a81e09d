//! Finding characters and substrings.

#![allow(unsafe_code)]

use super::unit::{Unit, narrow_and_wide};
use crate::arch::string;
use crate::ffi::{CCursor, WChar, export, slice, wide_str};
use crate::string::{find_substring, two_way};
use core::ffi::{c_int, c_void};
use core::ptr::null_mut;

#[inline]
fn pointer_to<T>(start: *const T, index: Option<usize>) -> *mut T {
    index.map_or(null_mut(), |index| start.wrapping_add(index).cast_mut())
}

narrow_and_wide! {
    fn strnlen, wcsnlen(text: *const T, limit: usize) -> usize {
        // SAFETY: `text` is a string, or has `limit` elements.
        unsafe { T::prefix(text, limit).len() }
    }
}

unsafe extern "C" fn memchr(start: *const c_void, byte: c_int, size: usize) -> *mut c_void {
    // SAFETY: the object has `size` bytes, or holds the byte.
    unsafe { string::find(start.cast(), byte, size) as *mut c_void }
}
export!(memchr);

unsafe extern "C" fn rawmemchr(start: *const c_void, byte: c_int) -> *mut c_void {
    // SAFETY: the object holds the byte.
    unsafe { memchr(start, byte, usize::MAX) }
}
export!(rawmemchr, __rawmemchr);

unsafe extern "C" fn memrchr(start: *const c_void, byte: c_int, size: usize) -> *mut c_void {
    // SAFETY: the object has `size` bytes.
    unsafe { string::find_last(start.cast(), byte as u8, size) as *mut c_void }
}
export!(memrchr);

unsafe extern "C" fn strchrnul(text: *const u8, byte: c_int) -> *mut u8 {
    // SAFETY: the string is terminated.
    unsafe { string::find_or_end(text, byte) }.cast_mut()
}
export!(strchrnul);

unsafe extern "C" fn strchr(text: *const u8, byte: c_int) -> *mut u8 {
    // SAFETY: the string is terminated.
    unsafe { string::find_in_string(text, byte) }.cast_mut()
}
export!(strchr, index);

unsafe extern "C" fn strrchr(text: *const u8, byte: c_int) -> *mut u8 {
    // SAFETY: the string is terminated.
    unsafe { string::find_last_in_string(text, byte) }.cast_mut()
}
export!(strrchr, rindex);

unsafe extern "C" fn wcslen(text: *const WChar) -> usize {
    // SAFETY: the string is terminated and aligned.
    unsafe { string::wide_length(text.cast()) }
}
export!(wcslen);

unsafe extern "C" fn wmemchr(start: *const WChar, wanted: WChar, count: usize) -> *mut WChar {
    // SAFETY: the array has `count` elements, or holds the one wanted.
    pointer_to(start, (0..count).find(|&index| unsafe { *start.add(index) } == wanted))
}
export!(wmemchr);

unsafe extern "C" fn wcschrnul(text: *const WChar, wanted: WChar) -> *mut WChar {
    // SAFETY: the string is terminated.
    unsafe { text.add(CCursor::new(text).take_while(|&element| element != wanted).count()) }.cast_mut()
}
export!(wcschrnul);

unsafe extern "C" fn wcschr(text: *const WChar, wanted: WChar) -> *mut WChar {
    // SAFETY: the string is terminated, and the search ends inside it.
    unsafe { Some(wcschrnul(text, wanted)).filter(|&found| *found == wanted).unwrap_or_default() }
}
export!(wcschr);

unsafe extern "C" fn wcsrchr(text: *const WChar, wanted: WChar) -> *mut WChar {
    // SAFETY: the string is terminated, and the terminator counts as part of it.
    let elements = unsafe { slice(text, wcslen(text) + 1) };
    pointer_to(text, elements.iter().rposition(|&element| element == wanted))
}
export!(wcsrchr);

/// Searches a string in growing windows, so that an early match costs no walk to its end.
#[inline]
pub(super) unsafe fn search_windows<T: Unit>(
    mut text: *const T,
    needle: &[T],
    find: impl Fn(&[T]) -> Option<usize>,
) -> *mut T {
    let mut step = 256;
    loop {
        let limit = 2 * needle.len() + step;
        // SAFETY: the caller passes a terminated string, and `text` stays inside it.
        let window = unsafe { T::prefix(text, limit) };
        let found = find(window);
        if found.is_some() || window.len() < limit {
            return pointer_to(text, found);
        }
        text = text.wrapping_add(limit - needle.len());
        step = (4 * step).min(16 << 10);
    }
}

unsafe extern "C" fn strstr(text: *const u8, needle: *const u8) -> *mut u8 {
    // SAFETY: both strings are terminated.
    unsafe { string::find_needle(text, needle, find_any_needle) }.cast_mut()
}
export!(strstr);

unsafe extern "C" fn find_any_needle(text: *const u8, needle: *const u8) -> *const u8 {
    // SAFETY: both strings are terminated.
    unsafe {
        let needle = u8::whole(needle);
        search_windows(text, needle, |window| find_substring(window, needle))
    }
}

unsafe extern "C" fn wcsstr(text: *const WChar, needle: *const WChar) -> *mut WChar {
    // SAFETY: both strings are terminated.
    unsafe {
        let needle = wide_str(needle);
        search_windows(text, needle, |window| two_way::find(window, needle, |element| element))
    }
}
export!(wcsstr, wcswcs);

unsafe extern "C" fn memmem(start: *const c_void, size: usize, needle: *const c_void, length: usize) -> *mut c_void {
    // SAFETY: the objects have the sizes given.
    let (haystack, needle) = unsafe { (slice(start.cast(), size), slice(needle.cast(), length)) };
    pointer_to(start, find_substring(haystack, needle))
}
export!(memmem);
