//! `libintl.h`.

use crate::ffi::{OrErrno, StaticCell, c_bytes, errno, export, optional_c_str};
use crate::locale::{Category, LocaleObject, Name, current_locale, name_in};
use crate::messages::domains::DEFAULT_DOMAIN;
use crate::messages::recode;
use crate::messages::translator::{Request, Translator};
use crate::sync::{GlobalMutex, Rank};
use core::ffi::{CStr, c_char, c_int, c_ulong};
use core::ptr::{null, null_mut};

const LC_MESSAGES: c_int = 5;

static TRANSLATOR: GlobalMutex<Translator, { Rank::Messages as usize }> = GlobalMutex::new(Translator::new());

/// Programs add to this after changing `LANGUAGE`, to clear glibc's cache of results. There is no such cache here.
static CHANGE_COUNT: StaticCell<c_int> = StaticCell::new(0);
export!(CHANGE_COUNT as _nl_msg_cat_cntr);

/// gettext's own configure test links this name, and leaves a program untranslated without it. Nothing reads it.
static DOMAIN_BINDINGS: StaticCell<*mut c_int> = StaticCell::new(null_mut());
export!(DOMAIN_BINDINGS as _nl_domain_bindings);

/// Catalogues are kept for ever, which a fuzzer that reads millions can't afford.
#[cfg(feature = "beside-glibc")]
extern "C" fn forget_catalogues() {
    *TRANSLATOR.lock() = Translator::new();
}
#[cfg(feature = "beside-glibc")]
export!(forget_catalogues);

/// # Safety
/// As for [`optional_c_str`].
unsafe fn optional_bytes<'a>(text: *const c_char) -> Option<&'a [u8]> {
    // SAFETY: the caller's promise.
    unsafe { optional_c_str(text) }.map(CStr::to_bytes)
}

/// The translation of `message`, or else `default`.
///
/// # Safety
/// `domain` and `message` are strings or null, and `locale` is live.
unsafe fn translate(
    domain: *const c_char,
    (message, default): (*const c_char, *const c_char),
    number: Option<u64>,
    category: c_int,
    locale: *mut LocaleObject,
) -> *mut c_char {
    let translation = Category::new(category).filter(|_| !message.is_null()).and_then(|category| {
        // SAFETY: the caller's promise.
        let request = unsafe {
            let locale = Some(name_in(locale, category)).filter(|&name| name != Name::C)?;
            Request { domain: optional_bytes(domain), message: c_bytes(message), number, category, locale }
        };
        errno::preserved(|| TRANSLATOR.lock().translate(&request))
    });
    translation.map_or(default, <*const u8>::cast).cast_mut()
}

/// Defines a function, and its `_l` form, from the arguments that they pass to [`translate`].
macro_rules! translating_functions {
    ($($name:ident $(| $alias:ident)?, $with_locale:ident($($argument:ident: $type:ty),*) => ($($passed:expr),*);)*) => {$(
        unsafe extern "C" fn $name($($argument: $type),*) -> *mut c_char {
            // SAFETY: the caller passes strings, and a thread's locale is live.
            unsafe { $with_locale($($argument,)* current_locale()) }
        }
        export!($name $(, $alias)?);

        unsafe extern "C" fn $with_locale($($argument: $type,)* locale: *mut LocaleObject) -> *mut c_char {
            // SAFETY: the caller passes strings and a live locale.
            unsafe { translate($($passed,)* locale) }
        }
        export!($with_locale);
    )*};
}

/// The message to look up, and the English form for `number`.
fn english(one: *const c_char, many: *const c_char, number: c_ulong) -> (*const c_char, *const c_char) {
    (one, if number == 1 { one } else { many })
}

translating_functions! {
    gettext, gettext_l(message: *const c_char) => (null(), (message, message), None, LC_MESSAGES);
    dgettext | __dgettext, dgettext_l(domain: *const c_char, message: *const c_char)
        => (domain, (message, message), None, LC_MESSAGES);
    dcgettext | __dcgettext, dcgettext_l(domain: *const c_char, message: *const c_char, category: c_int)
        => (domain, (message, message), None, category);
    ngettext, ngettext_l(one: *const c_char, many: *const c_char, number: c_ulong)
        => (null(), english(one, many, number), Some(number), LC_MESSAGES);
    dngettext, dngettext_l(domain: *const c_char, one: *const c_char, many: *const c_char, number: c_ulong)
        => (domain, english(one, many, number), Some(number), LC_MESSAGES);
    dcngettext, dcngettext_l(
        domain: *const c_char, one: *const c_char, many: *const c_char, number: c_ulong, category: c_int
    ) => (domain, english(one, many, number), Some(number), category);
}

unsafe extern "C" fn textdomain(domain: *const c_char) -> *mut c_char {
    let domains = &mut TRANSLATOR.lock().domains;
    // SAFETY: the caller passes a string or null.
    let changed = match unsafe { optional_bytes(domain) } {
        None => Ok(()),
        Some([]) => domains.current.set(DEFAULT_DOMAIN.to_bytes()),
        Some(domain) => domains.current.set(domain),
    };
    changed.map(|()| domains.current().as_ptr().cast_mut()).or_errno()
}
export!(textdomain);

unsafe extern "C" fn bindtextdomain(domain: *const c_char, folder: *const c_char) -> *mut c_char {
    // SAFETY: the caller passes strings or null.
    let (Some(domain @ [_, ..]), folder) = (unsafe { (optional_bytes(domain), optional_bytes(folder)) }) else {
        return null_mut();
    };
    let domains = &mut TRANSLATOR.lock().domains;
    let changed = folder.map_or(Ok(()), |folder| domains.binding(domain)?.folder.set(folder));
    changed.map(|()| domains.folder(domain).as_ptr().cast_mut()).or_errno()
}
export!(bindtextdomain);

unsafe extern "C" fn bind_textdomain_codeset(domain: *const c_char, codeset: *const c_char) -> *mut c_char {
    // SAFETY: the caller passes strings or null.
    let (Some(domain @ [_, ..]), codeset) = (unsafe { (optional_bytes(domain), optional_bytes(codeset)) }) else {
        return null_mut();
    };
    let mut translator = TRANSLATOR.lock();
    translator.recode = Some(recode::with_iconv);
    let changed = codeset.map_or(Ok(()), |codeset| translator.domains.binding(domain)?.codeset.set(codeset));
    changed.map(|()| translator.domains.codeset(domain).map_or(null(), CStr::as_ptr).cast_mut()).or_errno()
}
export!(bind_textdomain_codeset);
