//! `monetary.h`.

#![allow(unsafe_code)]

use crate::ffi::{CCursor, OrErrno, OutBuffer, VaList, export};
use crate::kernel::Result;
use crate::locale_data::{Category, LocaleObject, data_in, gate};
use crate::monetary::format::{Spec, format_amounts};
use crate::monetary::localized::write_amount;
use crate::stdio::Float;
use core::ffi::c_char;

/// Writes an amount, unless the locale has the C locale's way.
type WriteInLocale = unsafe fn(&mut OutBuffer, &Spec, &Float, *mut LocaleObject) -> Option<Result<()>>;

gate!(fn amount_writer() -> WriteInLocale = write_in_locale;);

/// # Safety
/// `locale` is live, or null for the current one.
unsafe fn write_in_locale(
    output: &mut OutBuffer,
    spec: &Spec,
    value: &Float,
    locale: *mut LocaleObject,
) -> Option<Result<()>> {
    // SAFETY: the caller's promise.
    let (money, numbers) = unsafe { (data_in(locale, Category::MONETARY), data_in(locale, Category::NUMERIC)) };
    money.or(numbers).map(|_| write_amount(output, spec, value, (money, numbers)))
}

unsafe extern "C" fn __keel_vstrfmon(
    text: *mut c_char,
    size: usize,
    locale: *mut LocaleObject,
    format: *const c_char,
    arguments: &mut VaList,
) -> isize {
    // SAFETY: the caller passes a buffer, a live locale or null, a format, and the amounts that it names.
    unsafe {
        let mut output = OutBuffer::new(text.cast(), size);
        let write_next = |spec: &Spec, output: &mut OutBuffer| {
            let value =
                if spec.is_long_double { Float::from(&arguments.long_double()) } else { arguments.double().into() };
            let written = amount_writer().and_then(|write| write(output, spec, &value, locale));
            written.unwrap_or_else(|| spec.write(value, output))
        };
        format_amounts(CCursor::new(format.cast()), write_next, &mut output)
            .map(|()| output.written().len() - 1)
            .or_errno()
    }
}
export!(__keel_vstrfmon);
