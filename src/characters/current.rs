//! A locale's encoding and classes in one word, and the ones in force. Asking for those links no locale object.

#![allow(unsafe_code)]

use super::Rules;
use crate::locale_data::{CURRENT_LOCALE, Category, GLOBAL_LOCALE, LocaleData, LocaleObject, Name};
use crate::sync::per_thread;
use core::cell::Cell;
use core::ptr;
use core::sync::atomic::AtomicPtr;
use core::sync::atomic::Ordering::{Acquire, Relaxed, Release};

const IS_UTF8: usize = 1;
/// Set in a thread's own charset, which is thus never null.
const IS_CHOSEN: usize = 2;

/// The encoding of a locale, with the address of its [`Rules`] if it is an installed one.
#[derive(Clone, Copy, Debug, Default)]
pub struct Charset(*mut ());

// SAFETY: rules are never changed or freed.
unsafe impl Send for Charset {}
// SAFETY: as above.
unsafe impl Sync for Charset {}

/// Some locale's rules for each single-byte encoding that has been loaded.
static ENCODINGS: [AtomicPtr<()>; 128] = [const { AtomicPtr::new(ptr::null_mut()) }; _];

#[allow(non_upper_case_globals)]
impl Charset {
    /// The C locale's: every byte is a character. Those from 0x80 become U+DF80 to U+DFFF, which are in no class.
    pub const Ascii: Self = Self(ptr::null_mut());
    /// UTF-8, with the classes that are built in.
    pub const Utf8: Self = Self(ptr::without_provenance_mut(IS_UTF8));

    pub(super) fn installed(rules: &'static Rules, is_utf8: bool) -> Self {
        let address = ptr::from_ref(rules).cast_mut().cast::<()>();
        if !is_utf8 {
            ENCODINGS[usize::from(rules.single_byte.number % 128)].store(address, Release);
        }
        Self(address.map_addr(|address| address | usize::from(is_utf8)))
    }

    #[inline(always)]
    pub fn is_utf8(self) -> bool {
        self.0.addr() & IS_UTF8 != 0
    }

    #[inline(always)]
    pub fn rules(self) -> Option<&'static Rules> {
        // SAFETY: without its flags the word is null, or came from a lasting reference.
        unsafe { self.0.map_addr(|address| address & !(IS_UTF8 | IS_CHOSEN)).cast::<Rules>().as_ref() }
    }

    /// The built-in charset that is UTF-8 if this one is. Code that has only those links no lookup in rules.
    #[inline(always)]
    pub fn built_in(self) -> Self {
        Self(ptr::without_provenance_mut(self.0.addr() & IS_UTF8))
    }

    /// The encoding alone, in one byte. That of the C locale is zero.
    #[inline]
    pub fn encoding_number(self) -> u8 {
        2 * self.rules().map_or(0, |rules| rules.single_byte.number) + u8::from(self.is_utf8())
    }

    /// A charset whose encoding has this number. Its classes may be another locale's.
    #[inline]
    pub fn with_encoding(number: u8) -> Self {
        Self(ENCODINGS[usize::from(number / 2)].load(Acquire).map_addr(|address| address | usize::from(number % 2)))
    }

    /// Makes this the charset of a new `LC_CTYPE`.
    pub fn attach_to(self, data: &LocaleData) {
        data.derived.store(self.0, Relaxed);
    }

    /// The charset of the locale that has this name and data for `LC_CTYPE`.
    ///
    /// # Safety
    /// The data is that of `LC_CTYPE`, where only [`Self::attach_to`] stores.
    #[inline]
    pub unsafe fn of(name: Name, data: Option<&LocaleData>) -> Self {
        match data {
            Some(data) => Self(data.derived.load(Relaxed)),
            None if name.is_c() => Self::Ascii,
            None => Self::Utf8,
        }
    }
}

static GLOBAL: AtomicPtr<()> = AtomicPtr::new(ptr::null_mut());
per_thread!(static THREAD_CHARSET: Cell<*mut ()> = Cell::new(ptr::null_mut()));

/// The charset of the calling thread's `LC_CTYPE`.
#[inline]
pub fn current_charset() -> Charset {
    let own = THREAD_CHARSET::with(Cell::get);
    // The rules are reached only through this word, which orders the reads on both architectures.
    Charset(if own.is_null() { GLOBAL.load(Relaxed) } else { own })
}

/// The charset of `locale`.
///
/// # Safety
/// As for `locale_data::data_in`.
#[inline]
pub unsafe fn charset_of(locale: *mut LocaleObject) -> Charset {
    let slot = Category::CTYPE.slot();
    match locale {
        _ if locale == CURRENT_LOCALE => current_charset(),
        _ if locale == GLOBAL_LOCALE => Charset(GLOBAL.load(Acquire)),
        // SAFETY: the caller's promise.
        _ => unsafe { Charset::of((*locale).__names[slot], (*locale).__locales[slot]) },
    }
}

pub fn set_global_charset(charset: Charset) {
    GLOBAL.store(charset.0, Release);
}

/// Sets the calling thread's own charset, or with `None` has it follow the global one.
pub fn set_thread_charset(charset: Option<Charset>) {
    let word = charset.map_or(ptr::null_mut(), |charset| charset.0.map_addr(|address| address | IS_CHOSEN));
    THREAD_CHARSET::with(|own| own.set(word));
}
