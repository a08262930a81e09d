//! Making locale objects, the global locale, and each thread's choice between them.

#![allow(unsafe_code)]

use super::selection::{Choice, Selection};
use super::{Category, Name};
use crate::characters::{ByteTables, Charset, charset_of, set_global_charset, set_thread_charset};
use crate::ctype::refresh_thread_tables;
use crate::heap::HeapBox;
use crate::kernel::Result;
use crate::locale_data::{
    ALL_MASK, GLOBAL_LOCALE, LocaleObject, SLOTS, SharedName, global_data, set_global_data, set_thread_data,
};
use crate::sync::per_thread;
use core::cell::Cell;
use core::ffi::c_int;
use core::ptr;

/// The locales that programs ask for most, which need no memory.
static BUILT_IN: [LocaleObject; 3] =
    [built_in(Selection::C), built_in(Selection::utf8_in(ALL_MASK)), built_in(Selection::utf8_in(1))];

static GLOBAL_NAMES: [SharedName; SLOTS] = [const { SharedName::new() }; SLOTS];
per_thread!(static THREAD_LOCALE: Cell<*mut LocaleObject> = Cell::new(ptr::null_mut()));

const fn with_tables(selection: Selection, tables: &ByteTables) -> LocaleObject {
    let (__ctype_b, __ctype_tolower, __ctype_toupper) = tables.addresses();
    LocaleObject { __locales: selection.data, __ctype_b, __ctype_tolower, __ctype_toupper, __names: selection.names }
}

const fn built_in(selection: Selection) -> LocaleObject {
    with_tables(selection, &ByteTables::ASCII)
}

fn charset_in(selection: &Selection) -> Charset {
    let Choice { name, data } = selection.get(Category::CTYPE);
    // SAFETY: this is the data of `LC_CTYPE`.
    unsafe { Charset::of(name, data) }
}

fn object_for(selection: Selection) -> LocaleObject {
    with_tables(selection, charset_in(&selection).byte_tables().unwrap_or(&ByteTables::ASCII))
}

/// The calling thread's locale, which may be [`GLOBAL_LOCALE`].
#[inline]
pub fn current_locale() -> *mut LocaleObject {
    let own = THREAD_LOCALE::with(Cell::get);
    if own.is_null() { GLOBAL_LOCALE } else { own }
}

/// The name that `category` has in `locale`.
///
/// # Safety
/// `locale` is a live locale or `LC_GLOBAL_LOCALE`.
#[inline]
pub unsafe fn name_in(locale: *mut LocaleObject, category: Category) -> Name {
    if locale == GLOBAL_LOCALE {
        GLOBAL_NAMES[category.slot()].get()
    } else {
        // SAFETY: the caller's promise.
        unsafe { (*locale).__names[category.slot()] }
    }
}

pub fn global_selection() -> Selection {
    let mut selection = Selection::C;
    for category in Category::in_mask(ALL_MASK) {
        selection.set(category, Choice { name: GLOBAL_NAMES[category.slot()].get(), data: global_data(category) });
    }
    selection
}

/// All the choices of `locale`.
///
/// # Safety
/// As for [`name_in`].
pub unsafe fn selection_of(locale: *mut LocaleObject) -> Selection {
    if locale == GLOBAL_LOCALE {
        global_selection()
    } else {
        // SAFETY: the caller's promise.
        unsafe { Selection { names: (*locale).__names, data: (*locale).__locales } }
    }
}

/// Gives the global locale's categories in `mask` those of `selection`.
pub fn set_global(mask: c_int, selection: &Selection) {
    for category in Category::in_mask(mask) {
        let Choice { name, data } = selection.get(category);
        set_global_data(category, data);
        GLOBAL_NAMES[category.slot()].set(name);
        if category == Category::CTYPE {
            set_global_charset(charset_in(selection));
            refresh_thread_tables();
        }
    }
}

/// Makes `locale` the calling thread's.
///
/// # Safety
/// As for [`name_in`], for as long as it is the thread's.
pub unsafe fn install(locale: *mut LocaleObject) {
    THREAD_LOCALE::with(|own| own.set(locale));
    let is_own = locale != GLOBAL_LOCALE;
    // SAFETY: the caller's promise.
    unsafe {
        set_thread_data(if is_own { &raw const (*locale).__locales } else { ptr::null() });
        set_thread_charset(is_own.then(|| charset_of(locale)));
    }
    refresh_thread_tables();
}

fn is_allocated(locale: *mut LocaleObject) -> bool {
    !locale.is_null() && locale != GLOBAL_LOCALE && !BUILT_IN.as_ptr_range().contains(&locale.cast_const())
}

/// A locale with the given choices.
pub fn create(selection: Selection) -> Result<*mut LocaleObject> {
    match BUILT_IN.iter().find(|locale| locale.__names == selection.names) {
        Some(locale) => Ok(ptr::from_ref(locale).cast_mut()),
        None => HeapBox::new(object_for(selection)).map(HeapBox::into_raw),
    }
}

/// A locale with the given choices, which takes the place of `old` unless this fails.
///
/// # Safety
/// `old` is null or as for [`name_in`], and no other thread uses it.
pub unsafe fn replace(old: *mut LocaleObject, selection: Selection) -> Result<*mut LocaleObject> {
    if !is_allocated(old) {
        return create(selection);
    }
    // SAFETY: the caller's promise.
    unsafe {
        *old = object_for(selection);
        if old == current_locale() {
            install(old);
        }
    }
    Ok(old)
}

/// Frees `locale`.
///
/// # Safety
/// As for [`replace`], and nothing uses it afterwards.
pub unsafe fn destroy(locale: *mut LocaleObject) {
    if is_allocated(locale) {
        // SAFETY: it came from `create`.
        drop(unsafe { HeapBox::from_raw(locale) });
    }
}
