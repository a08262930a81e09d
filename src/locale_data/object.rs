//! What a `locale_t` points to.

#![allow(unsafe_code)]

use super::{Category, DataSet, LocaleData, Name, SLOTS, current_data, global_data};
use core::ptr;

/// `struct __locale_struct`.
#[repr(C)]
pub struct LocaleObject {
    pub __locales: DataSet,
    pub __ctype_b: *const u16,
    pub __ctype_tolower: *const i32,
    pub __ctype_toupper: *const i32,
    pub __names: [Name; SLOTS],
}

// SAFETY: its pointers lead only to constants.
unsafe impl Sync for LocaleObject {}

/// `LC_GLOBAL_LOCALE`.
pub const GLOBAL_LOCALE: *mut LocaleObject = ptr::without_provenance_mut(usize::MAX);
/// Stands for the calling thread's locale, whichever that is.
pub const CURRENT_LOCALE: *mut LocaleObject = ptr::null_mut();

/// The installed data that `category` has in `locale`.
///
/// # Safety
/// `locale` is a live locale, [`GLOBAL_LOCALE`] or [`CURRENT_LOCALE`].
#[inline]
pub unsafe fn data_in(locale: *mut LocaleObject, category: Category) -> Option<&'static LocaleData> {
    match locale {
        _ if locale == CURRENT_LOCALE => current_data(category),
        _ if locale == GLOBAL_LOCALE => global_data(category),
        // SAFETY: the caller's promise.
        _ => unsafe { (*locale).__locales[category.slot()] },
    }
}
