//! `monetary.h`.

#![allow(unsafe_code)]

use crate::ffi::{CCursor, OrErrno, OutBuffer, VaList, export};
use crate::kernel::Result;
use crate::locale_data::{Category, LocaleObject, data_in, gate};
use crate::monetary::format::{Spec, format_amounts};
use crate::monetary::localized::write_amount;
use crate::stdio::Float;
use core::ffi::c_char;

type Write = unsafe extern "C" fn(*mut c_char, usize, *mut LocaleObject, *const c_char, &mut VaList) -> isize;

gate!(fn amount_writer() -> Write = write_in_locale;);

/// # Safety
/// The buffer has `size` bytes, and `arguments` has the amounts that the string `format` names.
#[inline(always)]
unsafe fn write(
    (text, size): (*mut c_char, usize),
    format: *const c_char,
    arguments: &mut VaList,
    write_amount: impl Fn(&Spec, Float, &mut OutBuffer) -> Result<()>,
) -> isize {
    // SAFETY: the caller's promise.
    unsafe {
        let mut output = OutBuffer::new(text.cast(), size);
        let write_next = |spec: &Spec, output: &mut OutBuffer| {
            let value =
                if spec.is_long_double { Float::from(&arguments.long_double()) } else { arguments.double().into() };
            write_amount(spec, value, output)
        };
        format_amounts(CCursor::new(format.cast()), write_next, &mut output)
            .map(|()| output.written().len() - 1)
            .or_errno()
    }
}

unsafe extern "C" fn write_in_locale(
    text: *mut c_char,
    size: usize,
    locale: *mut LocaleObject,
    format: *const c_char,
    arguments: &mut VaList,
) -> isize {
    // SAFETY: as for `strfmon_l`, with null for the current locale.
    unsafe {
        let data = (data_in(locale, Category::MONETARY), data_in(locale, Category::NUMERIC));
        write((text, size), format, arguments, |spec, value, output| write_amount(output, spec, &value, data))
    }
}

unsafe extern "C" fn __keel_vstrfmon(
    text: *mut c_char,
    size: usize,
    locale: *mut LocaleObject,
    format: *const c_char,
    arguments: &mut VaList,
) -> isize {
    // SAFETY: as for `strfmon_l`, with null for the current locale.
    unsafe {
        match amount_writer() {
            Some(write) => write(text, size, locale, format, arguments),
            None => write((text, size), format, arguments, Spec::write),
        }
    }
}
export!(__keel_vstrfmon);
