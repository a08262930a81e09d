//! The functions through which objects built against glibc's `ctype.h` find the calling thread's tables.

#![allow(unsafe_code)]

use crate::characters::{ByteTables, current_charset};
use crate::ffi::export;
use crate::sync::per_thread;
use core::cell::Cell;
use core::ptr::null;

/// Where a thread keeps the address of one table.
struct Place<T> {
    current: Cell<*const T>,
    /// The C locale's table, once the thread has asked. A program that never asks doesn't link it.
    ascii: Cell<*const T>,
}

impl<T> Place<T> {
    const fn new() -> Self {
        Self { current: Cell::new(null()), ascii: Cell::new(null()) }
    }

    #[inline(always)]
    fn refresh(&self, installed: Option<*const T>) {
        self.current.set(installed.unwrap_or(self.ascii.get()));
    }
}

#[inline(always)]
fn installed_tables() -> Option<(*const u16, *const i32, *const i32)> {
    current_charset().byte_tables().map(ByteTables::addresses)
}

macro_rules! table_places {
    ($($name:ident, $place:ident: $entry:ty, $index:tt;)*) => {
        $(
            extern "C" fn $name() -> *mut *const $entry {
                $place::with(|place| {
                    place.ascii.set(const { ByteTables::ASCII.addresses().$index });
                    place.refresh(installed_tables().map(|tables| tables.$index));
                    place.current.as_ptr()
                })
            }
            export!($name);
        )*

        /// Follows a change of the calling thread's locale. Compiled code asks for a place only once.
        #[inline(never)]
        pub fn refresh_thread_tables() {
            let installed = installed_tables();
            $($place::with(|place| place.refresh(installed.map(|tables| tables.$index)));)*
        }
    };
}

per_thread!(static CLASS_TABLE: Place<u16> = Place::new());
per_thread!(static LOWER_TABLE: Place<i32> = Place::new());
per_thread!(static UPPER_TABLE: Place<i32> = Place::new());

table_places! {
    __ctype_b_loc, CLASS_TABLE: u16, 0;
    __ctype_tolower_loc, LOWER_TABLE: i32, 1;
    __ctype_toupper_loc, UPPER_TABLE: i32, 2;
}
