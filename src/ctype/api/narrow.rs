//! `ctype.h`. Most locales give single bytes the C locale's classes and cases, which need no table.

#![allow(unsafe_code)]

use crate::characters::{Charset, Class, ascii_case, charset_of, current_charset};
use crate::ffi::export;
use crate::locale_data::LocaleObject;
use crate::primitives::Hook;
use core::ffi::c_int;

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
fn ask(charset: Charset, character: c_int, question: c_int) -> c_int {
    match question {
        ..0 => charset.change_byte_case(character, question == TO_UPPER),
        mask => c_int::from(charset.byte_classes(character)) & mask,
    }
}

extern "C" fn ask_current_tables(character: c_int, question: c_int) -> c_int {
    ask(current_charset(), character, question)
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
            (unsafe { charset_of(locale) }.byte_classes(character) >> Class::$class as u16 & 1).into()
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

extern "C" fn tolower(character: c_int) -> c_int {
    answer(character, TO_LOWER, || ascii_case(character, false))
}
export!(tolower, _tolower);

extern "C" fn toupper(character: c_int) -> c_int {
    answer(character, TO_UPPER, || ascii_case(character, true))
}
export!(toupper, _toupper);

unsafe extern "C" fn tolower_l(character: c_int, locale: *mut LocaleObject) -> c_int {
    // SAFETY: the caller passes a live locale.
    ask(unsafe { charset_of(locale) }, character, TO_LOWER)
}
export!(tolower_l, __tolower_l);

unsafe extern "C" fn toupper_l(character: c_int, locale: *mut LocaleObject) -> c_int {
    // SAFETY: the caller passes a live locale.
    ask(unsafe { charset_of(locale) }, character, TO_UPPER)
}
export!(toupper_l, __toupper_l);

/// The classes among the `_IS*` bits of `mask` that the character is in.
extern "C" fn isctype(character: c_int, mask: c_int) -> c_int {
    c_int::from(current_charset().byte_classes(character)) & mask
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
