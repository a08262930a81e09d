//! Comparing strings by the locale's rules. Every locale collates in code point order, which UTF-8's bytes keep.

#![allow(unsafe_code)]

use crate::arch;
use crate::ffi::{OutBuffer, WChar, c_bytes, export, wide_str};
use crate::locale::LocaleObject;
use core::ffi::{c_char, c_int};

unsafe extern "C" fn strcoll(left: *const c_char, right: *const c_char) -> c_int {
    // SAFETY: the caller passes strings.
    unsafe { arch::string::compare_strings(left.cast(), right.cast()) }
}
export!(strcoll);

unsafe extern "C" fn strcoll_l(left: *const c_char, right: *const c_char, _: *mut LocaleObject) -> c_int {
    // SAFETY: the caller passes strings.
    unsafe { strcoll(left, right) }
}
export!(strcoll_l, __strcoll_l);

/// Copies as much of `text` and a terminator as fits, and returns the text's length.
///
/// # Safety
/// `room` elements are writable at `target`.
unsafe fn copy_key<T: Copy + Default>(target: *mut T, text: &[T], room: usize) -> usize {
    if room != 0 {
        // SAFETY: the caller's promise.
        let mut output = unsafe { OutBuffer::new(target, room) };
        output.extend_truncated(text);
        _ = output.push(T::default());
    }
    text.len()
}

unsafe extern "C" fn strxfrm(target: *mut c_char, text: *const c_char, room: usize) -> usize {
    // SAFETY: the caller passes a buffer and a string.
    unsafe { copy_key(target.cast(), c_bytes(text), room) }
}
export!(strxfrm);

unsafe extern "C" fn strxfrm_l(target: *mut c_char, text: *const c_char, room: usize, _: *mut LocaleObject) -> usize {
    // SAFETY: the caller passes a buffer and a string.
    unsafe { strxfrm(target, text, room) }
}
export!(strxfrm_l, __strxfrm_l);

unsafe extern "C" fn wcsxfrm(target: *mut WChar, text: *const WChar, room: usize) -> usize {
    // SAFETY: the caller passes a buffer and a string.
    unsafe { copy_key(target, wide_str(text), room) }
}
export!(wcsxfrm);

unsafe extern "C" fn wcsxfrm_l(target: *mut WChar, text: *const WChar, room: usize, _: *mut LocaleObject) -> usize {
    // SAFETY: the caller passes a buffer and a string.
    unsafe { wcsxfrm(target, text, room) }
}
export!(wcsxfrm_l, __wcsxfrm_l);

/// Compares up to `limit` characters by their keys.
///
/// # Safety
/// Both strings are terminated or have `limit` characters.
unsafe fn compare_by<K: Ord>(left: *const WChar, right: *const WChar, limit: usize, key: impl Fn(WChar) -> K) -> c_int {
    for index in 0..limit {
        // SAFETY: the caller's promise; only a terminator has a terminator's key, and either ends the loop.
        let (left, right) = unsafe { (*left.add(index), *right.add(index)) };
        if left == 0 || left != right && key(left) != key(right) {
            return key(left).cmp(&key(right)) as c_int;
        }
    }
    0
}

unsafe extern "C" fn wcscoll(left: *const WChar, right: *const WChar) -> c_int {
    // SAFETY: the caller passes strings.
    unsafe { compare_by(left, right, usize::MAX, |character| character) }
}
export!(wcscoll);

unsafe extern "C" fn wcscoll_l(left: *const WChar, right: *const WChar, _: *mut LocaleObject) -> c_int {
    // SAFETY: the caller passes strings.
    unsafe { wcscoll(left, right) }
}
export!(wcscoll_l, __wcscoll_l);
