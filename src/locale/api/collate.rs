//! Comparing strings by the locale's rules. One that has none goes by code points, whose order UTF-8's bytes keep.

#![allow(unsafe_code)]

use crate::collation::{Unit, compare_strings_in, order_in};
use crate::ffi::{CCursor, OutBuffer, WChar, c_bytes, export, wide_str};
use crate::locale_data::{CURRENT_LOCALE, LocaleObject, gate};
use core::ffi::{c_char, c_int};

type CompareWide = unsafe fn(*const WChar, *const WChar, *mut LocaleObject) -> Option<c_int>;
type Transform<T> = unsafe fn(*mut T, *const T, usize, *mut LocaleObject) -> Option<usize>;

gate!(fn wide_collator() -> CompareWide = collate_wide;);
gate!(fn narrow_key_writer() -> Transform<u8> = transform;);
gate!(fn wide_key_writer() -> Transform<u32> = transform;);

unsafe extern "C" fn strcoll(left: *const c_char, right: *const c_char) -> c_int {
    // SAFETY: the caller passes strings.
    unsafe { compare_strings_in(left.cast(), right.cast(), CURRENT_LOCALE) }
}
export!(strcoll);

unsafe extern "C" fn strcoll_l(left: *const c_char, right: *const c_char, locale: *mut LocaleObject) -> c_int {
    // SAFETY: the caller passes strings and a live locale.
    unsafe { compare_strings_in(left.cast(), right.cast(), locale) }
}
export!(strcoll_l, __strcoll_l);

/// # Safety
/// As for `wcscoll_l`.
unsafe fn collate_wide(left: *const WChar, right: *const WChar, locale: *mut LocaleObject) -> Option<c_int> {
    // SAFETY: the caller's promise.
    unsafe { Some(order_in(locale)?.compare::<u32>(CCursor::new(left.cast()), CCursor::new(right.cast()))) }
}

fn compare_codes(mut left: CCursor<WChar>, mut right: CCursor<WChar>) -> c_int {
    while left.peek() == right.peek() && left.next().is_some() {
        right.advance();
    }
    left.peek().cmp(&right.peek()) as c_int
}

unsafe extern "C" fn wcscoll(left: *const WChar, right: *const WChar) -> c_int {
    // SAFETY: the caller passes strings.
    unsafe { wcscoll_l(left, right, CURRENT_LOCALE) }
}
export!(wcscoll);

unsafe extern "C" fn wcscoll_l(left: *const WChar, right: *const WChar, locale: *mut LocaleObject) -> c_int {
    // SAFETY: the caller passes strings and a live locale.
    unsafe {
        let collated = wide_collator().and_then(|collate| collate(left, right, locale));
        collated.unwrap_or_else(|| compare_codes(CCursor::new(left), CCursor::new(right)))
    }
}
export!(wcscoll_l, __wcscoll_l);

/// # Safety
/// `room` units are writable at `target`, `text` is terminated, and `locale` is live.
unsafe fn transform<T: Unit>(target: *mut T, text: *const T, room: usize, locale: *mut LocaleObject) -> Option<usize> {
    // SAFETY: the caller's promise.
    unsafe {
        let output = OutBuffer::new(target.cast(), room.saturating_mul(size_of::<T>()));
        Some(order_in(locale)?.write_key(CCursor::new(text), output))
    }
}

/// Copies as much of `text` and a terminator as fits, and returns the text's length.
fn copy_key<T: Copy + Default>(text: &[T], mut output: OutBuffer<T>) -> usize {
    if output.room() != 0 {
        output.extend_truncated(text);
        _ = output.push(T::default());
    }
    text.len()
}

unsafe extern "C" fn strxfrm(target: *mut c_char, text: *const c_char, room: usize) -> usize {
    // SAFETY: the caller passes a buffer and a string.
    unsafe { strxfrm_l(target, text, room, CURRENT_LOCALE) }
}
export!(strxfrm);

unsafe extern "C" fn strxfrm_l(
    target: *mut c_char,
    text: *const c_char,
    room: usize,
    locale: *mut LocaleObject,
) -> usize {
    // SAFETY: the caller passes a buffer, a string and a live locale.
    unsafe {
        let length = narrow_key_writer().and_then(|write| write(target.cast(), text.cast(), room, locale));
        length.unwrap_or_else(|| copy_key(c_bytes(text), OutBuffer::new(target.cast(), room)))
    }
}
export!(strxfrm_l, __strxfrm_l);

unsafe extern "C" fn wcsxfrm(target: *mut WChar, text: *const WChar, room: usize) -> usize {
    // SAFETY: the caller passes a buffer and a string.
    unsafe { wcsxfrm_l(target, text, room, CURRENT_LOCALE) }
}
export!(wcsxfrm);

unsafe extern "C" fn wcsxfrm_l(
    target: *mut WChar,
    text: *const WChar,
    room: usize,
    locale: *mut LocaleObject,
) -> usize {
    // SAFETY: the caller passes a buffer, a string and a live locale.
    unsafe {
        let length = wide_key_writer().and_then(|write| write(target.cast(), text.cast(), room, locale));
        length.unwrap_or_else(|| copy_key(wide_str(text), OutBuffer::new(target, room)))
    }
}
export!(wcsxfrm_l, __wcsxfrm_l);

/// Locales are kept for ever, which a fuzzer that reads millions can't afford.
#[cfg(feature = "beside-glibc")]
unsafe extern "C" fn exercise_collation(file: *const u8, size: usize, narrow: &[*const u8; 2], wide: &[*const u32; 2]) {
    use crate::ffi::slice;
    // SAFETY: the caller passes a file and strings.
    unsafe {
        let narrow = narrow.map(|text| slice(text, CCursor::new(text).count() + 1));
        crate::collation::exercise(
            slice(file, size),
            narrow,
            wide.map(|text| slice(text, CCursor::new(text).count() + 1)),
        );
    }
}
#[cfg(feature = "beside-glibc")]
export!(exercise_collation);
