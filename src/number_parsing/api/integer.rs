//! The `strtol` family.
//!
//! `long`, `long long` and `intmax_t` are one type here. The `_l` forms add a last argument that changes nothing,
//! since they read neither groups nor other digits, so they are the same functions too.

#![allow(unsafe_code)]

use super::{Character, convert, with_groups};
use crate::ffi::{CCursor, WChar, errno, export};
use crate::kernel::Errno;
use crate::number_parsing::{Integer, Source, parse_integer};
use core::ffi::{c_char, c_int, c_long, c_ulong};
use core::ptr::null_mut;

#[inline(always)]
fn narrow(integer: Integer, signed: bool) -> (u64, bool) {
    match integer.to_signed() {
        (value, out_of_range) if signed => (value as u64, out_of_range),
        _ => integer.to_unsigned(),
    }
}

/// One copy serves both signs and both editions of C.
///
/// # Safety
/// As for [`convert`].
#[inline(never)]
unsafe fn read<C: Character>(text: *const C, end: *mut *mut C, base: c_int, signed: bool, c23: bool) -> u64 {
    let narrow = |integer| narrow(integer, signed);
    // SAFETY: the caller's promise.
    unsafe {
        convert(text, end, |cursor| {
            if base == 10 {
                return Some(parse_integer(cursor, 10, false)?.map(narrow));
            }
            if !matches!(base, 0 | 2..=36) {
                errno::set(Errno::EINVAL);
                return None;
            }
            Some(parse_integer(cursor, base as u32, c23)?.map(narrow))
        })
    }
}

macro_rules! readers {
    ($($name:ident $(| $alias:ident)* : $character:ty as $unit:ty => $result:ty, c23: $c23:literal;)*) => {$(
        unsafe extern "C" fn $name(text: *const $character, end: *mut *mut $character, base: c_int) -> $result {
            // SAFETY: the caller passes a string, and null or a place for its end.
            unsafe { read::<$unit>(text.cast(), end.cast(), base, <$result>::MIN != 0, $c23) as $result }
        }
        export!($name $(, $alias)*);
    )*};
}

readers! {
    strtol | strtoll | strtoq | strtoimax | strtol_l | strtoll_l | __strtol_l | __strtoll_l: c_char as u8 => c_long, c23: false;
    strtoul | strtoull | strtouq | strtoumax | strtoul_l | strtoull_l | __strtoul_l | __strtoull_l: c_char as u8 => c_ulong, c23: false;
    wcstol | wcstoll | wcstoq | wcstoimax | wcstol_l | wcstoll_l | __wcstol_l | __wcstoll_l: WChar as WChar => c_long, c23: false;
    wcstoul | wcstoull | wcstouq | wcstoumax | wcstoul_l | wcstoull_l | __wcstoul_l | __wcstoull_l: WChar as WChar => c_ulong, c23: false;
    __isoc23_strtol | __isoc23_strtoll | __isoc23_strtoimax | __isoc23_strtol_l
        | __isoc23_strtoll_l: c_char as u8 => c_long, c23: true;
    __isoc23_strtoul | __isoc23_strtoull | __isoc23_strtoumax | __isoc23_strtoul_l
        | __isoc23_strtoull_l: c_char as u8 => c_ulong, c23: true;
    __isoc23_wcstol | __isoc23_wcstoll | __isoc23_wcstoimax | __isoc23_wcstol_l
        | __isoc23_wcstoll_l: WChar as WChar => c_long, c23: true;
    __isoc23_wcstoul | __isoc23_wcstoull | __isoc23_wcstoumax | __isoc23_wcstoul_l
        | __isoc23_wcstoull_l: WChar as WChar => c_ulong, c23: true;
}

/// # Safety
/// As for [`convert`].
unsafe fn read_grouped<C: Character>(
    text: *const C,
    end: *mut *mut C,
    base: c_int,
    signed: bool,
    groups: c_int,
) -> u64 {
    // SAFETY: the caller's promise.
    unsafe {
        // Only decimal numbers have groups.
        let mut start = CCursor::new(text).skip_while(|unit| unit.is_space() || matches!(unit.code(), 0x2b | 0x2d));
        if groups == 0 || base != 10 && (base != 0 || start.next().is_none_or(|unit| unit.code() == b'0'.into())) {
            return read(text, end, base, signed, false);
        }
        let parse =
            |source: &mut dyn Source| Some(parse_integer(source, 10, false)?.map(|found| narrow(found, signed)));
        convert(text, end, |cursor| with_groups(cursor, parse))
    }
}

macro_rules! grouped_readers {
    ($($name:ident | $alias:ident: $character:ty as $unit:ty => $result:ty;)*) => {$(
        unsafe extern "C" fn $name(
            text: *const $character,
            end: *mut *mut $character,
            base: c_int,
            groups: c_int,
        ) -> $result {
            // SAFETY: the caller passes a string, and null or a place for its end.
            unsafe { read_grouped::<$unit>(text.cast(), end.cast(), base, <$result>::MIN != 0, groups) as $result }
        }
        export!($name, $alias);
    )*};
}

grouped_readers! {
    __strtol_internal | __strtoll_internal: c_char as u8 => c_long;
    __strtoul_internal | __strtoull_internal: c_char as u8 => c_ulong;
    __wcstol_internal | __wcstoll_internal: WChar as WChar => c_long;
    __wcstoul_internal | __wcstoull_internal: WChar as WChar => c_ulong;
}

unsafe extern "C" fn atol(text: *const c_char) -> c_long {
    // SAFETY: the caller passes a string.
    unsafe {
        convert(text.cast::<u8>(), null_mut(), |cursor| Some(parse_integer(cursor, 10, false)?.map(Integer::to_signed)))
    }
}
export!(atol, atoll);

unsafe extern "C" fn atoi(text: *const c_char) -> c_int {
    // SAFETY: the caller passes a string.
    unsafe { atol(text) as c_int }
}
export!(atoi);
