//! The C entry points for numbers.

mod float;
mod integer;
mod radix64;

use super::source::Character;
use super::{Localized, Notation, Parsed, Source, Units};
use crate::ffi::{CCursor, errno};
use crate::kernel::Errno;
use crate::locale_data::{Category, current_data};

impl<C: Character> Units for CCursor<'_, C> {
    fn peek_unit(&mut self) -> u32 {
        CCursor::peek(self).code()
    }

    fn skip_unit(&mut self) {
        CCursor::advance(self);
    }

    fn put_back(&mut self, _: u8) {
        self.retreat();
    }
}

/// Runs `parse` on text whose digits may be grouped as the calling thread's locale groups them.
#[cold]
fn with_groups<C: Character, T>(
    cursor: &mut CCursor<C>,
    parse: impl Fn(&mut dyn Source) -> Option<Parsed<T>>,
) -> Option<Parsed<T>> {
    let (start, mut parsed) = (cursor.offset(), None);
    let notation = Notation::new(current_data(Category::NUMERIC), true, C::IS_WIDE);
    Localized::read(cursor, &notation, &mut |source| parsed = parse(source));
    parsed.map(|Parsed { value, end }| Parsed { value, end: start + end })
}

/// What the `strto*` functions share: skips white space, parses, stores the end and reports a range error.
///
/// # Safety
/// `text` is a terminated string, and `end` is null or writable.
#[inline(always)]
#[allow(unsafe_code)]
unsafe fn convert<C: Character, T: Default>(
    text: *const C,
    end: *mut *mut C,
    parse: impl FnOnce(&mut CCursor<C>) -> Option<Parsed<(T, bool)>>,
) -> T {
    // SAFETY: the caller's promise.
    let mut cursor = unsafe { CCursor::new(text) };
    while cursor.peek().is_space() {
        cursor.advance();
    }
    let Parsed { value: (value, out_of_range), end: length } =
        parse(&mut cursor).unwrap_or(Parsed { value: (T::default(), false), end: 0 });
    if !end.is_null() {
        // SAFETY: the caller's promise, and the parser has read `length` elements.
        unsafe { *end = text.add(length).cast_mut() };
    }
    if out_of_range {
        core::hint::cold_path();
        errno::set(Errno::ERANGE);
    }
    value
}
