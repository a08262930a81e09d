//! `libintl.h`.

#![allow(unsafe_code)]

use crate::ffi::{OrErrno, c_bytes, errno, export, optional_c_str};
use crate::heap::Published;
use crate::kernel::Result;
use crate::locale::{Category, LocaleObject, Name, current_locale, name_in, without_alias};
use crate::locale_data::gate;
use crate::primitives::StaticCell;
use crate::sync::LongMutex;
use crate::translation::domains::{DEFAULT_DOMAIN, Domains};
use crate::translation::recode;
use crate::translation::translator::{Installed, Request, Translator};
use core::ffi::{CStr, c_char, c_int, c_ulong};
use core::ptr::{null, null_mut};

const LC_MESSAGES: c_int = 5;

static TRANSLATOR: LongMutex<Translator> = LongMutex::new(Translator::new());
static DOMAINS: Published<Domains> = Published::new();
static FIRST_DOMAINS: Domains = Domains::new();

gate!(fn message_locales() -> &'static Installed = &Installed { encoding: recode::current_encoding, without_alias };);

fn with_domains<T>(work: impl FnOnce(&Domains) -> T) -> T {
    work(DOMAINS.get().as_deref().unwrap_or(&FIRST_DOMAINS))
}

/// Gives a setting its new `value`, if there is one, and returns the setting.
fn configure(
    value: Option<&[u8]>,
    set: &dyn Fn(&mut Domains, &[u8]) -> Result<()>,
    get: &dyn Fn(&Domains) -> Option<&CStr>,
) -> *mut c_char {
    let address = |domains: &Domains| get(domains).map_or(null(), CStr::as_ptr).cast_mut();
    let Some(value) = value else { return with_domains(address) };
    let revised = DOMAINS.update(|domains| {
        let mut revised = domains.unwrap_or(&FIRST_DOMAINS).try_clone()?;
        set(&mut revised, value).map(|()| revised)
    });
    revised.map(|domains| address(&domains)).or_errno()
}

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
    DOMAINS.set(None);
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
            Request {
                domain: optional_bytes(domain),
                message: c_bytes(message),
                number,
                category,
                locale,
                installed: message_locales(),
            }
        };
        // Programs translate their messages in signal handlers too.
        if TRANSLATOR.is_held_alone() || DOMAINS.is_held_alone() {
            return None;
        }
        errno::preserved(|| with_domains(|domains| TRANSLATOR.lock().translate(domains, &request)))
    });
    translation.map_or(default, <*const u8>::cast).cast_mut()
}

/// Defines a function, and its `_l` form, from the arguments that they pass to [`translate`].
macro_rules! translating_functions {
    ($($name:ident $(| $alias:ident)?, $with_locale:ident($($argument:ident: $type:ty),*)
        => ($domain:expr, $messages:expr, $number:expr, $category:expr);)*) => {$(
        unsafe extern "C" fn $name($($argument: $type),*) -> *mut c_char {
            // SAFETY: the caller passes strings, and a thread's locale is live.
            unsafe { $with_locale($($argument,)* current_locale()) }
        }
        export!($name $(, $alias)?);

        unsafe extern "C" fn $with_locale($($argument: $type,)* locale: *mut LocaleObject) -> *mut c_char {
            let (domain, messages, number, category) = ($domain, $messages, $number, $category);
            // SAFETY: the caller passes strings and a live locale.
            unsafe { translate(domain, messages, number, category, locale) }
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
    // SAFETY: the caller passes a string or null.
    let domain =
        unsafe { optional_bytes(domain) }.map(|name| if name.is_empty() { DEFAULT_DOMAIN.to_bytes() } else { name });
    configure(domain, &|domains, domain| domains.current.set(domain), &|domains| Some(domains.current()))
}
export!(textdomain);

unsafe extern "C" fn bindtextdomain(domain: *const c_char, folder: *const c_char) -> *mut c_char {
    // SAFETY: the caller passes strings or null.
    let (Some(domain @ [_, ..]), folder) = (unsafe { (optional_bytes(domain), optional_bytes(folder)) }) else {
        return null_mut();
    };
    configure(folder, &|domains, folder| domains.binding(domain)?.folder.set(folder), &|domains| {
        Some(domains.folder(domain))
    })
}
export!(bindtextdomain);

unsafe extern "C" fn bind_textdomain_codeset(domain: *const c_char, codeset: *const c_char) -> *mut c_char {
    // SAFETY: the caller passes strings or null.
    let (Some(domain @ [_, ..]), codeset) = (unsafe { (optional_bytes(domain), optional_bytes(codeset)) }) else {
        return null_mut();
    };
    let set = |domains: &mut Domains, codeset: &[u8]| {
        domains.recode = Some(recode::with_iconv);
        domains.binding(domain)?.codeset.set(codeset)
    };
    configure(codeset, &set, &|domains| domains.codeset(domain))
}
export!(bind_textdomain_codeset);
