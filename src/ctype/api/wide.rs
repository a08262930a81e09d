//! `wctype.h`, and the widths of `wchar.h`.

#![allow(unsafe_code)]

use crate::characters::{
    Charset, Class, Table, charset_of, code_of, current_charset, is_mark, to_lower, to_title, to_upper, width,
};
use crate::ffi::{CCursor, WChar, c_bytes, export};
use crate::locale_data::LocaleObject;
use core::ffi::{c_char, c_int, c_ulong};
use core::ptr;

macro_rules! wide_classes {
    ($($class:ident: $name:ident, $with_locale:ident, $internal:ident;)*) => {$(
        extern "C" fn $name(code: u32) -> c_int {
            Class::$class.contains_inline(current_charset(), code).into()
        }
        export!($name);

        unsafe extern "C" fn $with_locale(code: u32, locale: *mut LocaleObject) -> c_int {
            // SAFETY: the caller passes a live locale.
            Class::$class.contains_inline(unsafe { charset_of(locale) }, code).into()
        }
        export!($with_locale, $internal);
    )*};
}

wide_classes! {
    Alnum: iswalnum, iswalnum_l, __iswalnum_l;
    Alpha: iswalpha, iswalpha_l, __iswalpha_l;
    Blank: iswblank, iswblank_l, __iswblank_l;
    Cntrl: iswcntrl, iswcntrl_l, __iswcntrl_l;
    Digit: iswdigit, iswdigit_l, __iswdigit_l;
    Graph: iswgraph, iswgraph_l, __iswgraph_l;
    Lower: iswlower, iswlower_l, __iswlower_l;
    Print: iswprint, iswprint_l, __iswprint_l;
    Punct: iswpunct, iswpunct_l, __iswpunct_l;
    Space: iswspace, iswspace_l, __iswspace_l;
    Upper: iswupper, iswupper_l, __iswupper_l;
    Xdigit: iswxdigit, iswxdigit_l, __iswxdigit_l;
}

/// The handle of the class that UTF-8 locales have beyond the standard ones.
const COMBINING: c_ulong = Class::ALL.len() as c_ulong + 1;

/// The handle of an installed locale's class or mapping is the address of its table.
fn handle_of(table: Option<&'static Table>) -> usize {
    table.map_or(0, |table| ptr::from_ref(table).expose_provenance())
}

/// # Safety
/// `handle` is zero, or came from `wctype` or `wctrans`.
#[inline]
unsafe fn table_of(handle: usize) -> Option<&'static Table> {
    // SAFETY: the caller's promise; no table lies in the first page.
    (handle > 0xfff).then(|| unsafe { &*ptr::with_exposed_provenance(handle) })
}

/// A built-in class's handle is its position in [`Class::ALL`], counted from one.
fn class_named(charset: Charset, name: &[u8]) -> c_ulong {
    if let Some(rules) = charset.rules() {
        return handle_of(rules.class_named(name)) as c_ulong;
    }
    if name == b"combining" && charset.is_utf8() {
        return COMBINING;
    }
    let class = Class::named(name);
    Class::ALL.iter().position(|&known| Some(known) == class).map_or(0, |index| index as c_ulong + 1)
}

unsafe extern "C" fn wctype(name: *const c_char) -> c_ulong {
    // SAFETY: the caller passes a string.
    class_named(current_charset(), unsafe { c_bytes(name) })
}
export!(wctype);

unsafe extern "C" fn wctype_l(name: *const c_char, locale: *mut LocaleObject) -> c_ulong {
    // SAFETY: the caller passes a string and a live locale.
    unsafe { class_named(charset_of(locale), c_bytes(name)) }
}
export!(wctype_l, __wctype_l);

/// # Safety
/// As for [`table_of`].
unsafe fn is_in_class(charset: Charset, code: u32, handle: c_ulong) -> c_int {
    // SAFETY: the caller's promise.
    if let Some(table) = unsafe { table_of(handle as usize) } {
        return table.get(code) as c_int;
    }
    match Class::ALL.get(handle.wrapping_sub(1) as usize) {
        Some(class) => class.contains(charset, code).into(),
        None => (handle == COMBINING && is_mark(code)).into(),
    }
}

unsafe extern "C" fn iswctype(code: u32, class: c_ulong) -> c_int {
    // SAFETY: the caller passes a handle.
    unsafe { is_in_class(current_charset(), code, class) }
}
export!(iswctype, __iswctype);

unsafe extern "C" fn iswctype_l(code: u32, class: c_ulong, locale: *mut LocaleObject) -> c_int {
    // SAFETY: the caller passes a handle and a live locale.
    unsafe { is_in_class(charset_of(locale), code, class) }
}
export!(iswctype_l, __iswctype_l);

extern "C" fn towlower(code: u32) -> u32 {
    to_lower(current_charset(), code)
}
export!(towlower);

extern "C" fn towupper(code: u32) -> u32 {
    to_upper(current_charset(), code)
}
export!(towupper);

unsafe extern "C" fn towlower_l(code: u32, locale: *mut LocaleObject) -> u32 {
    // SAFETY: the caller passes a live locale.
    to_lower(unsafe { charset_of(locale) }, code)
}
export!(towlower_l, __towlower_l);

unsafe extern "C" fn towupper_l(code: u32, locale: *mut LocaleObject) -> u32 {
    // SAFETY: the caller passes a live locale.
    to_upper(unsafe { charset_of(locale) }, code)
}
export!(towupper_l, __towupper_l);

const TO_LOWER: usize = 1;
const TO_UPPER: usize = 2;
const TO_TITLE: usize = 3;

fn mapping_named(charset: Charset, name: &[u8]) -> *const i32 {
    if let Some(rules) = charset.rules() {
        return ptr::without_provenance(handle_of(rules.mapping_named(name)));
    }
    ptr::without_provenance(match name {
        b"tolower" => TO_LOWER,
        b"toupper" => TO_UPPER,
        b"totitle" if charset.is_utf8() => TO_TITLE,
        _ => 0,
    })
}

unsafe extern "C" fn wctrans(name: *const c_char) -> *const i32 {
    // SAFETY: the caller passes a string.
    mapping_named(current_charset(), unsafe { c_bytes(name) })
}
export!(wctrans);

unsafe extern "C" fn wctrans_l(name: *const c_char, locale: *mut LocaleObject) -> *const i32 {
    // SAFETY: the caller passes a string and a live locale.
    unsafe { mapping_named(charset_of(locale), c_bytes(name)) }
}
export!(wctrans_l, __wctrans_l);

/// # Safety
/// As for [`table_of`].
unsafe fn map_case(charset: Charset, code: u32, mapping: *const i32) -> u32 {
    match mapping.addr() {
        TO_LOWER => to_lower(charset, code),
        TO_UPPER => to_upper(charset, code),
        TO_TITLE => to_title(charset, code),
        // SAFETY: the caller's promise.
        handle => unsafe { table_of(handle) }.map_or(code, |table| table.get(code)),
    }
}

unsafe extern "C" fn towctrans(code: u32, mapping: *const i32) -> u32 {
    // SAFETY: the caller passes a handle.
    unsafe { map_case(current_charset(), code, mapping) }
}
export!(towctrans, __towctrans);

unsafe extern "C" fn towctrans_l(code: u32, mapping: *const i32, locale: *mut LocaleObject) -> u32 {
    // SAFETY: the caller passes a handle and a live locale.
    unsafe { map_case(charset_of(locale), code, mapping) }
}
export!(towctrans_l, __towctrans_l);

extern "C" fn wcwidth(character: WChar) -> c_int {
    width(current_charset(), code_of(character)).map_or(-1, c_int::from)
}
export!(wcwidth);

unsafe extern "C" fn wcswidth(text: *const WChar, limit: usize) -> c_int {
    let charset = current_charset();
    // SAFETY: the text is terminated or has `limit` characters, and the cursor reads no others.
    let mut codes = unsafe { CCursor::<u32>::new(text.cast()) }.take(limit);
    codes.try_fold(0, |total: c_int, code| Some(total.saturating_add(width(charset, code)?.into()))).unwrap_or(-1)
}
export!(wcswidth);
