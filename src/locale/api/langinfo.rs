//! `langinfo.h`, and the other questions about conventions.

#![allow(unsafe_code)]

use crate::characters::current_charset;
use crate::ffi::{c_bytes, export};
use crate::locale::info::{self, Info};
use crate::locale::{Category, LocaleObject, answer, current_locale, data_in, name_in};
use crate::locale_data::{Items, current_data, gate};
use crate::primitives::StaticCell;
use core::ffi::{c_char, c_int};
use core::ptr;

type ReadItem = fn(&Items<'static>, Category, usize) -> Option<Info>;

gate!(fn item_reader() -> ReadItem = info::installed_item;);
gate!(fn conventions_filler() -> fn() -> *mut Lconv = current_conventions;);
gate!(fn answer_judge() -> unsafe fn(*const c_char) -> c_int = judge_in_current_locale;);

unsafe extern "C" fn nl_langinfo_l(item: c_int, locale: *mut LocaleObject) -> *mut c_char {
    let Some(category) = Category::new(item >> 16) else { return EMPTY };
    // SAFETY: the caller passes a live locale.
    let (name, data) = unsafe { (name_in(locale, category), data_in(locale, category)) };
    let installed = data.and_then(|data| item_reader()?(&data.items, category, item as usize & 0xffff));
    match installed.unwrap_or_else(|| info::item(item, name)) {
        Info::Text(text) => text.as_ptr().cast_mut().cast(),
        Info::WideText(text) => text.as_ptr().cast_mut().cast(),
        Info::Word(number) => ptr::without_provenance_mut(number as usize),
    }
}
export!(nl_langinfo_l, __nl_langinfo_l);

extern "C" fn nl_langinfo(item: c_int) -> *mut c_char {
    // SAFETY: a thread's locale is live.
    unsafe { nl_langinfo_l(item, current_locale()) }
}
export!(nl_langinfo);

const EMPTY: *mut c_char = c"".as_ptr().cast_mut();

/// `struct lconv`, whose members are in nearly the order of their items.
#[repr(C)]
#[derive(Clone, Copy, PartialEq)]
struct Lconv {
    /// `decimal_point`, `thousands_sep` and `grouping`.
    numeric: [*mut c_char; 3],
    /// From `int_curr_symbol` to `negative_sign`.
    monetary: [*mut c_char; 7],
    /// From `int_frac_digits` to `int_n_sign_posn`.
    numbers: [c_char; 14],
}

const C_CONVENTIONS: Lconv =
    Lconv { numeric: [c".".as_ptr().cast_mut(), EMPTY, EMPTY], monetary: [EMPTY; _], numbers: [c_char::MAX; _] };

static CONVENTIONS: StaticCell<Lconv> = StaticCell::new(C_CONVENTIONS);

fn current_conventions() -> *mut Lconv {
    const GROUPING: usize = 2;
    const MON_GROUPING: usize = 4;
    const CRNCYSTR: usize = 15;
    let text = |items: &Items, index, grouping| match items.bytes(index) {
        [0x7f | 0xff, ..] if index == grouping => EMPTY,
        text => text.as_ptr().cast_mut().cast(),
    };
    let mut conventions = C_CONVENTIONS;
    if let Some(data) = current_data(Category::NUMERIC) {
        conventions.numeric = core::array::from_fn(|index| text(&data.items, index, GROUPING));
    }
    if let Some(data) = current_data(Category::MONETARY) {
        conventions.monetary = core::array::from_fn(|index| text(&data.items, index, MON_GROUPING));
        for (number, index) in conventions.numbers.iter_mut().zip((7..).filter(|&index| index != CRNCYSTR)) {
            *number = Some(data.items.byte(index)).filter(|&byte| byte != 0xff).map_or(c_char::MAX, |byte| byte as _);
        }
    }
    // SAFETY: callers take turns, unless they all have the conventions that are there already.
    unsafe {
        if CONVENTIONS.get().read() != conventions {
            CONVENTIONS.get().write(conventions);
        }
    }
    CONVENTIONS.get()
}

extern "C" fn localeconv() -> *mut Lconv {
    conventions_filler().map_or(CONVENTIONS.get(), |fill| fill())
}
export!(localeconv);

fn judge_in_english(first: u8) -> c_int {
    match first {
        b'y' | b'Y' => 1,
        b'n' | b'N' => 0,
        _ => -1,
    }
}

/// # Safety
/// `answer` is a string.
unsafe fn judge_in_current_locale(answer: *const c_char) -> c_int {
    const YESEXPR: usize = 0;
    const NOEXPR: usize = 1;
    // SAFETY: the caller's promise.
    let answer = unsafe { c_bytes(answer) };
    let Some(data) = current_data(Category::MESSAGES) else { return judge_in_english(*answer.first().unwrap_or(&0)) };
    let matches = |item| answer::matches(current_charset(), data.items.text(item), answer);
    if matches(YESEXPR) { 1 } else { c_int::from(matches(NOEXPR)) - 1 }
}

unsafe extern "C" fn rpmatch(answer: *const c_char) -> c_int {
    // SAFETY: the caller passes a string.
    unsafe { answer_judge().map_or_else(|| judge_in_english(*answer.cast()), |judge| judge(answer)) }
}
export!(rpmatch);
