//! The data in force, kept apart from the locale objects so that asking for it links none of them.

#![allow(unsafe_code)]

use super::{Category, LocaleData, SLOTS};
use crate::primitives::Hook;
use crate::sync::per_thread;
use core::cell::Cell;
use core::ptr;

/// Each category's data. It has none where it follows the rules that are built in.
pub type DataSet = [Option<&'static LocaleData>; SLOTS];

static GLOBAL: [Hook<&'static LocaleData>; SLOTS] = [const { Hook::new() }; SLOTS];
per_thread!(static THREAD_DATA: Cell<*const DataSet> = Cell::new(ptr::null()));

/// The data of `category` in the calling thread's locale.
#[inline]
pub fn current_data(category: Category) -> Option<&'static LocaleData> {
    // SAFETY: `set_thread_data`'s caller keeps the set alive.
    match unsafe { THREAD_DATA::with(Cell::get).as_ref() } {
        Some(own) => own[category.slot()],
        None => global_data(category),
    }
}

#[inline]
pub fn global_data(category: Category) -> Option<&'static LocaleData> {
    GLOBAL[category.slot()].get()
}

pub fn set_global_data(category: Category, data: Option<&'static LocaleData>) {
    GLOBAL[category.slot()].set(data);
}

/// Sets the calling thread's own data, or with null has it follow the global locale.
///
/// # Safety
/// The set lives for as long as it is the thread's, and no other thread changes it.
pub unsafe fn set_thread_data(set: *const DataSet) {
    THREAD_DATA::with(|own| own.set(set));
}
