//! `ctype.h`. Most locales give single bytes the C locale's classes and cases, which need no table.

#![allow(unsafe_code)]

use crate::characters::{ByteTables, Class, charset_of, current_charset};
use crate::ffi::export;
use crate::locale_data::LocaleObject;
use crate::primitives::Hook;
use crate::sync::per_thread;
use core::cell::Cell;
use core::ffi::c_int;
use core::ptr::null;

// The questions that aren't a mask of classes. ctype.h has them too.
const TO_LOWER: c_int = -1;
const TO_UPPER: c_int = -2;

/// Armed once a locale with other tables has been loaded. The inline functions of ctype.h test it.
static ASK_TABLES: Hook<extern "C" fn(c_int, c_int) -> c_int> = Hook::new();
export!(ASK_TABLES as __keel_ctype_varies);

/// Has these functions consult the locale from now on.
pub fn follow_tables_of_locales() {
    ASK_TABLES.arm(ask_current_tables);
}

#[inline]
fn ask(tables: &ByteTables, character: c_int, question: c_int) -> c_int {
    match question {
        ..0 => tables.change_case(character, question == TO_UPPER),
        mask => c_int::from(tables.classes(character)) & mask,
    }
}

extern "C" fn ask_current_tables(character: c_int, question: c_int) -> c_int {
    ask(current_charset().byte_tables(), character, question)
}

/// What the inline functions call if the hook is armed. Unlike the hook, it can be declared pure.
extern "C" fn __keel_ctype_ask(character: c_int, question: c_int) -> c_int {
    ASK_TABLES.get().map_or(0, |ask| ask(character, question))
}
export!(__keel_ctype_ask);

#[inline(always)]
fn answer(character: c_int, question: c_int, in_ascii: impl FnOnce() -> c_int) -> c_int {
    match ASK_TABLES.get() {
        Some(ask) => {
            core::hint::cold_path();
            ask(character, question)
        }
        None => in_ascii(),
    }
}

#[inline(always)]
fn is_in(class: Class, character: c_int) -> c_int {
    u8::try_from(character).is_ok_and(|byte| class.contains_byte(byte)).into()
}

macro_rules! byte_classes {
    ($($class:ident: $name:ident, $with_locale:ident, $internal:ident;)*) => {$(
        extern "C" fn $name(character: c_int) -> c_int {
            match Class::$class {
                class @ (Class::Digit | Class::Xdigit) => is_in(class, character),
                class => answer(character, 1 << class as c_int, || is_in(class, character)),
            }
        }
        export!($name);

        unsafe extern "C" fn $with_locale(character: c_int, locale: *mut LocaleObject) -> c_int {
            // SAFETY: the caller passes a live locale.
            (unsafe { charset_of(locale) }.byte_tables().classes(character) >> Class::$class as u16 & 1).into()
        }
        export!($with_locale, $internal);
    )*};
}

byte_classes! {
    Alnum: isalnum, isalnum_l, __isalnum_l;
    Alpha: isalpha, isalpha_l, __isalpha_l;
    Blank: isblank, isblank_l, __isblank_l;
    Cntrl: iscntrl, iscntrl_l, __iscntrl_l;
    Digit: isdigit, isdigit_l, __isdigit_l;
    Graph: isgraph, isgraph_l, __isgraph_l;
    Lower: islower, islower_l, __islower_l;
    Print: isprint, isprint_l, __isprint_l;
    Punct: ispunct, ispunct_l, __ispunct_l;
    Space: isspace, isspace_l, __isspace_l;
    Upper: isupper, isupper_l, __isupper_l;
    Xdigit: isxdigit, isxdigit_l, __isxdigit_l;
}

/// Programs pass a negative `char`, and index a table with the result. `EOF` stays itself.
fn as_unsigned(character: c_int) -> c_int {
    if (-128..-1).contains(&character) { character + 256 } else { character }
}

extern "C" fn tolower(character: c_int) -> c_int {
    answer(character, TO_LOWER, || as_unsigned(character) + 32 * is_in(Class::Upper, character))
}
export!(tolower, _tolower);

extern "C" fn toupper(character: c_int) -> c_int {
    answer(character, TO_UPPER, || as_unsigned(character) - 32 * is_in(Class::Lower, character))
}
export!(toupper, _toupper);

unsafe extern "C" fn tolower_l(character: c_int, locale: *mut LocaleObject) -> c_int {
    // SAFETY: the caller passes a live locale.
    ask(unsafe { charset_of(locale) }.byte_tables(), character, TO_LOWER)
}
export!(tolower_l, __tolower_l);

unsafe extern "C" fn toupper_l(character: c_int, locale: *mut LocaleObject) -> c_int {
    // SAFETY: the caller passes a live locale.
    ask(unsafe { charset_of(locale) }.byte_tables(), character, TO_UPPER)
}
export!(toupper_l, __toupper_l);

/// The classes among the `_IS*` bits of `mask` that the character is in.
extern "C" fn isctype(character: c_int, mask: c_int) -> c_int {
    c_int::from(
        current_charset()
            .installed_byte_tables()
            .map_or_else(|| ByteTables::ASCII.classes(character), |tables| tables.classes(character)),
    ) & mask
}
export!(isctype, __isctype);

extern "C" fn isascii(character: c_int) -> c_int {
    (character & !0x7f == 0).into()
}
export!(isascii);

extern "C" fn toascii(character: c_int) -> c_int {
    character & 0x7f
}
export!(toascii);

/// Defines the functions that say where the calling thread keeps the address of a table. Each links only its own.
macro_rules! table_places {
    ($($name:ident, $place:ident: $entry:ty, $index:tt;)*) => {
        $(
            extern "C" fn $name() -> *mut *const $entry {
                let installed = current_charset().installed_byte_tables().map(|tables| tables.addresses().$index);
                $place::with(|place| {
                    place.set(installed.unwrap_or(const { ByteTables::ASCII.addresses().$index }));
                    place.as_ptr()
                })
            }
            export!($name);
        )*

        /// Follows a change of the calling thread's locale. Compiled code asks for a place only once.
        pub fn refresh_thread_tables() {
            $($name();)*
        }
    };
}

per_thread!(static CLASS_TABLE: Cell<*const u16> = Cell::new(null()));
per_thread!(static LOWER_TABLE: Cell<*const i32> = Cell::new(null()));
per_thread!(static UPPER_TABLE: Cell<*const i32> = Cell::new(null()));

table_places! {
    __ctype_b_loc, CLASS_TABLE: u16, 0;
    __ctype_tolower_loc, LOWER_TABLE: i32, 1;
    __ctype_toupper_loc, UPPER_TABLE: i32, 2;
}
