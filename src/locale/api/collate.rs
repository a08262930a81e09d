//! Comparing strings by the locale's rules. One that has none goes by code points, whose order UTF-8's bytes keep.

#![allow(unsafe_code)]

use crate::collation::{CollatorRef, Text, collator_of, compare_strings, current_collator};
use crate::ffi::{CCursor, OutBuffer, WChar, c_bytes, export, wide_str};
use crate::locale_data::{Category, LocaleObject, data_in};
use core::ffi::{c_char, c_int};

/// # Safety
/// `locale` is a live locale or `LC_GLOBAL_LOCALE`.
#[inline]
unsafe fn collator_in(locale: *mut LocaleObject) -> Option<CollatorRef> {
    // SAFETY: the caller's promise.
    collator_of(unsafe { data_in(locale, Category::COLLATE) })
}

unsafe extern "C" fn strcoll(left: *const c_char, right: *const c_char) -> c_int {
    // SAFETY: the caller passes strings.
    unsafe { compare_strings(current_collator(), CCursor::new(left.cast()), CCursor::new(right.cast())) }
}
export!(strcoll);

unsafe extern "C" fn strcoll_l(left: *const c_char, right: *const c_char, locale: *mut LocaleObject) -> c_int {
    // SAFETY: the caller passes strings and a live locale.
    unsafe { compare_strings(collator_in(locale), CCursor::new(left.cast()), CCursor::new(right.cast())) }
}
export!(strcoll_l, __strcoll_l);

/// Copies as much of `text` and a terminator as fits, and returns the text's length.
fn copy_key<T: Copy + Default>(text: &[T], mut output: OutBuffer<T>) -> usize {
    if output.room() != 0 {
        output.extend_truncated(text);
        _ = output.push(T::default());
    }
    text.len()
}

/// # Safety
/// `room` bytes are writable at `target`, and `text` is a string.
#[inline(always)]
unsafe fn transform(collator: Option<CollatorRef>, target: *mut c_char, text: *const c_char, room: usize) -> usize {
    // SAFETY: the caller's promise.
    unsafe {
        match collator {
            None => copy_key(c_bytes(text), OutBuffer::new(target.cast(), room)),
            Some(collator) => {
                collator.write_key(&Text::Narrow(CCursor::new(text.cast())), &mut OutBuffer::new(target.cast(), room))
            }
        }
    }
}

unsafe extern "C" fn strxfrm(target: *mut c_char, text: *const c_char, room: usize) -> usize {
    // SAFETY: the caller passes a buffer and a string.
    unsafe { transform(current_collator(), target, text, room) }
}
export!(strxfrm);

unsafe extern "C" fn strxfrm_l(
    target: *mut c_char,
    text: *const c_char,
    room: usize,
    locale: *mut LocaleObject,
) -> usize {
    // SAFETY: the caller passes a buffer, a string and a live locale.
    unsafe { transform(collator_in(locale), target, text, room) }
}
export!(strxfrm_l, __strxfrm_l);

/// # Safety
/// As for [`transform`], in wide characters.
#[inline(always)]
unsafe fn transform_wide(collator: Option<CollatorRef>, target: *mut WChar, text: *const WChar, room: usize) -> usize {
    // SAFETY: the caller's promise.
    unsafe {
        match collator {
            None => copy_key(wide_str(text), OutBuffer::new(target, room)),
            Some(collator) => {
                let output = &mut OutBuffer::new(target.cast(), room.saturating_mul(size_of::<WChar>()));
                collator.write_key(&Text::Wide(CCursor::new(text.cast())), output) / size_of::<WChar>()
            }
        }
    }
}

unsafe extern "C" fn wcsxfrm(target: *mut WChar, text: *const WChar, room: usize) -> usize {
    // SAFETY: the caller passes a buffer and a string.
    unsafe { transform_wide(current_collator(), target, text, room) }
}
export!(wcsxfrm);

unsafe extern "C" fn wcsxfrm_l(
    target: *mut WChar,
    text: *const WChar,
    room: usize,
    locale: *mut LocaleObject,
) -> usize {
    // SAFETY: the caller passes a buffer, a string and a live locale.
    unsafe { transform_wide(collator_in(locale), target, text, room) }
}
export!(wcsxfrm_l, __wcsxfrm_l);

fn compare_codes(mut left: CCursor<WChar>, mut right: CCursor<WChar>) -> c_int {
    while left.peek() == right.peek() && left.next().is_some() {
        right.advance();
    }
    left.peek().cmp(&right.peek()) as c_int
}

/// # Safety
/// Both strings are terminated.
#[inline(always)]
unsafe fn compare_wide(collator: Option<CollatorRef>, left: *const WChar, right: *const WChar) -> c_int {
    // SAFETY: the caller's promise.
    unsafe {
        match collator {
            None => compare_codes(CCursor::new(left), CCursor::new(right)),
            Some(collator) => collator.compare_wide(CCursor::new(left.cast()), CCursor::new(right.cast())),
        }
    }
}

unsafe extern "C" fn wcscoll(left: *const WChar, right: *const WChar) -> c_int {
    // SAFETY: the caller passes strings.
    unsafe { compare_wide(current_collator(), left, right) }
}
export!(wcscoll);

unsafe extern "C" fn wcscoll_l(left: *const WChar, right: *const WChar, locale: *mut LocaleObject) -> c_int {
    // SAFETY: the caller passes strings and a live locale.
    unsafe { compare_wide(collator_in(locale), left, right) }
}
export!(wcscoll_l, __wcscoll_l);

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
