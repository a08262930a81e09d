//! `locale.h`.

#![allow(unsafe_code)]

use crate::ffi::{OrErrno, OutBuffer, export, optional_c_str};
use crate::kernel::{Errno, Result};
use crate::locale::object::{self, global_selection, selection_of};
use crate::locale::selection::{COMPOSITE_SIZE, Selection};
use crate::locale::{Category, LocaleObject, current_locale, name_in};
use crate::locale_data::{ALL_MASK, GLOBAL_LOCALE, LC_ALL};
use crate::primitives::StaticCell;
use crate::sync::{GlobalMutex, Rank, per_thread};
use core::ffi::{CStr, c_char, c_int};
use core::ptr;

type Composite = [u8; COMPOSITE_SIZE];

/// The name of all of `selection`, written to `buffer` if the categories differ.
///
/// # Safety
/// Nothing else is writing to `buffer`.
unsafe fn whole_name(selection: &Selection, buffer: *mut Composite) -> *const c_char {
    if let Some(name) = selection.common_name() {
        return name.as_c_str().as_ptr();
    }
    // SAFETY: the caller's promise.
    selection.write_composite(&mut unsafe { OutBuffer::new(buffer.cast(), COMPOSITE_SIZE) });
    buffer.cast()
}

fn change_global(mask: c_int, request: &CStr) -> Result<()> {
    Selection::C.with(mask, request.to_bytes()).map(|selection| object::set_global(mask, &selection))
}

unsafe extern "C" fn setlocale(number: c_int, request: *const c_char) -> *mut c_char {
    static COMPOSITE: GlobalMutex<StaticCell<Composite>, { Rank::Locale as usize }> =
        GlobalMutex::new(StaticCell::new([0; COMPOSITE_SIZE]));
    let category = Category::new(number);
    let mask = match category {
        Some(_) => Ok(1 << number),
        None if number == LC_ALL => Ok(ALL_MASK),
        None => Err(Errno::EINVAL),
    };
    // SAFETY: the caller passes a string or null.
    let request = unsafe { optional_c_str(request) };
    let changed = mask.and_then(|mask| request.map_or(Ok(()), |request| change_global(mask, request)));
    let name = changed.map(|()| match category {
        // SAFETY: the global locale is always live.
        Some(category) => unsafe { name_in(GLOBAL_LOCALE, category) }.as_c_str().as_ptr(),
        // SAFETY: the lock is held to the end of the call.
        None => unsafe { whole_name(&global_selection(), COMPOSITE.lock().get()) },
    });
    name.map(<*const c_char>::cast_mut).or_errno()
}
export!(setlocale as __keel_setlocale);
#[cfg(feature = "beside-glibc")]
export!(setlocale);

unsafe extern "C" fn newlocale(mask: c_int, request: *const c_char, base: *mut LocaleObject) -> *mut LocaleObject {
    // libstdc++ asks for everything with the bit of LC_ALL.
    let mask = if mask == 1 << LC_ALL { ALL_MASK } else { mask };
    // SAFETY: the caller passes a string, and gives up `base`, which is a locale or null.
    unsafe {
        let request = optional_c_str(request).filter(|_| mask & !ALL_MASK == 0).ok_or(Errno::EINVAL);
        let names = if base.is_null() { Selection::C } else { selection_of(base) };
        request.and_then(|request| object::replace(base, names.with(mask, request.to_bytes())?)).or_errno()
    }
}
export!(newlocale as __keel_newlocale);
#[cfg(feature = "beside-glibc")]
export!(newlocale);

unsafe extern "C" fn duplocale(locale: *mut LocaleObject) -> *mut LocaleObject {
    // SAFETY: the caller passes a live locale.
    object::create(unsafe { selection_of(locale) }).or_errno()
}
export!(duplocale, __duplocale);

unsafe extern "C" fn freelocale(locale: *mut LocaleObject) {
    // SAFETY: the caller gives the locale up.
    unsafe { object::destroy(locale) }
}
export!(freelocale, __freelocale);

unsafe extern "C" fn uselocale(locale: *mut LocaleObject) -> *mut LocaleObject {
    let previous = current_locale();
    if !locale.is_null() {
        // SAFETY: the caller keeps the locale alive while it is in use.
        unsafe { object::install(locale) };
    }
    previous
}
export!(uselocale, __uselocale);

unsafe extern "C" fn getlocalename_l(number: c_int, locale: *mut LocaleObject) -> *const c_char {
    per_thread!(static COMPOSITE_NAME: Composite = [0; COMPOSITE_SIZE]);
    // SAFETY: the caller passes a live locale, and the buffer is this thread's.
    unsafe {
        match Category::new(number) {
            Some(category) => name_in(locale, category).as_c_str().as_ptr(),
            None if number == LC_ALL => whole_name(&selection_of(locale), COMPOSITE_NAME::address()),
            None => ptr::null(),
        }
    }
}
export!(getlocalename_l);
