//! The `strtod` family. Shims pass on the results that Rust has no C type for.

#![allow(unsafe_code)]

use super::{convert, with_groups};
use crate::ffi::{LongDouble, WChar, export};
use crate::locale_data::{CURRENT_LOCALE, Category, LocaleObject, data_in, packed_point};
use crate::number_parsing::float::{Float, finish_float, parse_float, read_head};
use crate::number_parsing::source::{Character, WithPoint};
use core::ffi::{c_char, c_int};

/// # Safety
/// As for [`convert`].
#[inline(never)]
unsafe fn read<C: Character, F: Float + Default>(text: *const C, end: *mut *mut C, point: u32) -> F {
    // SAFETY: the caller's promise.
    unsafe { convert(text, end, |&mut cursor| parse_float(WithPoint { cursor, point })) }
}

/// # Safety
/// As for [`convert`] and [`data_in`].
#[inline(always)]
unsafe fn read_in<C: Character, F: Float + Default>(text: *const C, end: *mut *mut C, locale: *mut LocaleObject) -> F {
    // SAFETY: the caller's promise.
    unsafe { read(text, end, packed_point(data_in(locale, Category::NUMERIC), C::IS_WIDE)) }
}

/// # Safety
/// As for [`convert`].
unsafe fn read_grouped<C: Character, F: Float + Default>(text: *const C, end: *mut *mut C, has_groups: c_int) -> F {
    // SAFETY: the caller's promise.
    unsafe {
        if has_groups == 0 {
            return read_in(text, end, CURRENT_LOCALE);
        }
        convert(text, end, |cursor| {
            with_groups(cursor, |source| {
                let head = read_head(source);
                finish_float(source, head)
            })
        })
    }
}

macro_rules! readers {
    ($($name:ident $(| $alias:ident)*, $in_locale:ident $(| $locale_alias:ident)*, $internal:ident:
        $character:ty as $unit:ty => $result:ty;)*) => {$(
        unsafe extern "C" fn $name(text: *const $character, end: *mut *mut $character) -> $result {
            // SAFETY: the caller passes a string, and null or a place for its end.
            unsafe { read_in::<$unit, _>(text.cast(), end.cast(), CURRENT_LOCALE) }
        }
        export!($name $(, $alias)*);

        unsafe extern "C" fn $in_locale(
            text: *const $character,
            end: *mut *mut $character,
            locale: *mut LocaleObject,
        ) -> $result {
            // SAFETY: as above, and the locale is live.
            unsafe { read_in::<$unit, _>(text.cast(), end.cast(), locale) }
        }
        export!($in_locale $(, $locale_alias)*);

        unsafe extern "C" fn $internal(text: *const $character, end: *mut *mut $character, groups: c_int) -> $result {
            // SAFETY: as above.
            unsafe { read_grouped::<$unit, _>(text.cast(), end.cast(), groups) }
        }
        export!($internal);
    )*};
}

readers! {
    strtof | strtof32, strtof_l | __strtof_l | strtof32_l, __strtof_internal: c_char as u8 => f32;
    strtod | strtof64 | strtof32x, strtod_l | __strtod_l | strtof64_l | strtof32x_l,
        __strtod_internal: c_char as u8 => f64;
    wcstof | wcstof32, wcstof_l | __wcstof_l | wcstof32_l, __wcstof_internal: WChar as WChar => f32;
    wcstod | wcstof64 | wcstof32x, wcstod_l | __wcstod_l | wcstof64_l | wcstof32x_l,
        __wcstod_internal: WChar as WChar => f64;
}

#[cfg(target_arch = "x86_64")]
readers! {
    __keel_strtof128, __keel_strtof128_l, __keel_strtof128_internal: c_char as u8 => crate::ffi::Quad;
    __keel_wcstof128, __keel_wcstof128_l, __keel_wcstof128_internal: WChar as WChar => crate::ffi::Quad;
}

macro_rules! long_readers {
    ($($name:ident, $in_locale:ident, $internal:ident: $character:ty as $unit:ty;)*) => {$(
        unsafe extern "C" fn $name(text: *const $character, end: *mut *mut $character, result: *mut LongDouble) {
            // SAFETY: as for `strtod`; the shim lends `result`.
            unsafe { *result = read_in::<$unit, _>(text.cast(), end.cast(), CURRENT_LOCALE) }
        }
        export!($name);

        unsafe extern "C" fn $in_locale(
            text: *const $character,
            end: *mut *mut $character,
            locale: *mut LocaleObject,
            result: *mut LongDouble,
        ) {
            // SAFETY: as above, and the locale is live.
            unsafe { *result = read_in::<$unit, _>(text.cast(), end.cast(), locale) }
        }
        export!($in_locale);

        unsafe extern "C" fn $internal(
            text: *const $character,
            end: *mut *mut $character,
            groups: c_int,
            result: *mut LongDouble,
        ) {
            // SAFETY: as above.
            unsafe { *result = read_grouped::<$unit, _>(text.cast(), end.cast(), groups) }
        }
        export!($internal);
    )*};
}

long_readers! {
    __keel_strtold, __keel_strtold_l, __keel_strtold_internal: c_char as u8;
    __keel_wcstold, __keel_wcstold_l, __keel_wcstold_internal: WChar as WChar;
}

unsafe extern "C" fn atof(text: *const c_char) -> f64 {
    // SAFETY: the caller passes a string.
    unsafe { strtod(text, core::ptr::null_mut()) }
}
export!(atof);
