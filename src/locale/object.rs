//! What a `locale_t` points to, the global locale, and each thread's choice between them.

#![allow(unsafe_code)]

use super::name::SharedName;
use super::selection::{Choice, Selection};
use super::{Category, Name};
use crate::characters::{CLASS_TABLE, Charset, LOWER_TABLE, UPPER_TABLE, set_global_charset, set_thread_charset};
use crate::heap::HeapBox;
use crate::kernel::Result;
use crate::locale_data::{ALL_MASK, DataSet, LocaleData, SLOTS, global_data, set_global_data, set_thread_data};
use crate::sync::per_thread;
use core::cell::Cell;
use core::ptr;

/// `struct __locale_struct`.
#[repr(C)]
pub struct LocaleObject {
    __locales: DataSet,
    __ctype_b: *const u16,
    __ctype_tolower: *const i32,
    __ctype_toupper: *const i32,
    __names: [Name; SLOTS],
}

// SAFETY: its pointers lead only to constants.
unsafe impl Sync for LocaleObject {}

/// `LC_GLOBAL_LOCALE`.
pub const GLOBAL_LOCALE: *mut LocaleObject = ptr::without_provenance_mut(usize::MAX);

/// The locales that programs ask for most, which need no memory.
static BUILT_IN: [LocaleObject; 3] = [
    LocaleObject::new(Selection::C),
    LocaleObject::new(Selection::utf8_in(ALL_MASK)),
    LocaleObject::new(Selection::utf8_in(1)),
];

static GLOBAL_NAMES: [SharedName; SLOTS] = [const { SharedName::new() }; SLOTS];
per_thread!(static THREAD_LOCALE: Cell<*mut LocaleObject> = Cell::new(ptr::null_mut()));

impl LocaleObject {
    const fn new(selection: Selection) -> Self {
        Self {
            __locales: selection.data,
            __ctype_b: CLASS_TABLE,
            __ctype_tolower: LOWER_TABLE,
            __ctype_toupper: UPPER_TABLE,
            __names: selection.names,
        }
    }

    fn selection(&self) -> Selection {
        Selection { names: self.__names, data: self.__locales }
    }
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

/// The installed data that `category` has in `locale`.
///
/// # Safety
/// As for [`name_in`].
#[inline]
pub unsafe fn data_in(locale: *mut LocaleObject, category: Category) -> Option<&'static LocaleData> {
    // SAFETY: the caller's promise.
    if locale == GLOBAL_LOCALE { global_data(category) } else { unsafe { (*locale).__locales[category.slot()] } }
}

/// The encoding of `locale`.
///
/// # Safety
/// As for [`name_in`].
#[inline]
pub unsafe fn charset_of(locale: *mut LocaleObject) -> Charset {
    // SAFETY: the caller's promise.
    unsafe { name_in(locale, Category::CTYPE) }.charset()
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
    // SAFETY: the caller's promise.
    if locale == GLOBAL_LOCALE { global_selection() } else { unsafe { (*locale).selection() } }
}

pub fn set_global(category: Category, Choice { name, data }: Choice) {
    set_global_data(category, data);
    GLOBAL_NAMES[category.slot()].set(name);
    if category == Category::CTYPE {
        set_global_charset(name.charset());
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
}

fn is_allocated(locale: *mut LocaleObject) -> bool {
    !locale.is_null() && locale != GLOBAL_LOCALE && !BUILT_IN.as_ptr_range().contains(&locale.cast_const())
}

/// A locale with the given choices.
pub fn create(selection: Selection) -> Result<*mut LocaleObject> {
    match BUILT_IN.iter().find(|locale| locale.__names == selection.names) {
        Some(locale) => Ok(ptr::from_ref(locale).cast_mut()),
        None => HeapBox::new(LocaleObject::new(selection)).map(HeapBox::into_raw),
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
        *old = LocaleObject::new(selection);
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
