//! Viewing C's strings and arrays from safe code.

#![allow(unsafe_code)]

use super::WChar;
use core::ffi::{CStr, c_char};
use core::marker::PhantomData;

/// The string at `text`.
///
/// # Safety
/// `text` is terminated, and unchanged for `'a`.
#[inline]
pub unsafe fn c_str<'a>(text: *const c_char) -> &'a CStr {
    // SAFETY: the caller's promise.
    unsafe { CStr::from_ptr(text) }
}

/// The string at `text`, or `None` for null.
///
/// # Safety
/// As for [`c_str`], unless `text` is null.
#[inline]
pub unsafe fn optional_c_str<'a>(text: *const c_char) -> Option<&'a CStr> {
    // SAFETY: the caller's promise.
    (!text.is_null()).then(|| unsafe { c_str(text) })
}

/// The bytes of the string at `text`, without the terminator.
///
/// # Safety
/// As for [`c_str`].
#[inline]
pub unsafe fn c_bytes<'a>(text: *const c_char) -> &'a [u8] {
    // SAFETY: the caller's promise.
    unsafe { c_str(text) }.to_bytes()
}

/// The characters of the wide string at `text`, without the terminator.
///
/// # Safety
/// As for [`c_str`].
#[inline]
pub unsafe fn wide_str<'a>(text: *const WChar) -> &'a [WChar] {
    // SAFETY: the caller's promise.
    unsafe { core::slice::from_raw_parts(text, crate::arch::string::wide_length(text.cast())) }
}

/// An array as a slice. Unlike a Rust slice, an empty one may be null.
///
/// # Safety
/// `length` initialised elements are readable at `start`, and unchanged for `'a`.
#[inline]
pub unsafe fn slice<'a, T>(start: *const T, length: usize) -> &'a [T] {
    // SAFETY: the caller's promise.
    if length == 0 { &[] } else { unsafe { core::slice::from_raw_parts(start, length) } }
}

/// An array as a mutable slice. Use `MaybeUninit` elements, or an `OutBuffer`, for memory that C hasn't filled.
///
/// # Safety
/// `length` valid elements are writable at `start`, and nothing else uses them for `'a`.
#[inline]
pub unsafe fn slice_mut<'a, T>(start: *mut T, length: usize) -> &'a mut [T] {
    // SAFETY: the caller's promise.
    if length == 0 { &mut [] } else { unsafe { core::slice::from_raw_parts_mut(start, length) } }
}

/// A position in a terminated string whose length is never measured, for parsers that may read only its start.
#[derive(Clone, Copy)]
pub struct CCursor<'a, T = u8> {
    start: *const T,
    position: *const T,
    text: PhantomData<&'a [T]>,
}

impl<'a, T: Copy + Default + PartialEq> CCursor<'a, T> {
    /// A cursor at the start of `text`.
    ///
    /// # Safety
    /// `text` ends with a zero element and is unchanged for `'a`, or the cursor is only asked for its address.
    #[inline]
    pub unsafe fn new(text: *const T) -> Self {
        Self { start: text, position: text, text: PhantomData }
    }

    /// A cursor at the start of `text`, if its last element is zero.
    #[inline]
    pub fn within(text: &'a [T]) -> Option<Self> {
        // SAFETY: the text is terminated, and borrowed for `'a`.
        (text.last() == Some(&T::default())).then(|| unsafe { Self::new(text.as_ptr()) })
    }

    /// The current element, which is zero at the end.
    #[inline]
    pub fn peek(&self) -> T {
        // SAFETY: the position never passes the terminator.
        unsafe { *self.position }
    }

    /// Moves on by one element, unless at the end.
    #[inline]
    pub fn advance(&mut self) {
        self.next();
    }

    /// Takes the current element if it is a decimal digit, and gives its value. That needs no test for the end.
    #[inline(always)]
    pub fn next_digit(&mut self) -> Option<u64>
    where
        T: TryInto<u8>,
    {
        let byte: u8 = self.peek().try_into().ok()?;
        let value = u64::from(byte).wrapping_sub(b'0'.into());
        // SAFETY: a digit isn't the terminator, so that follows.
        (value < 10).then(|| self.position = unsafe { self.position.add(1) }).map(|()| value)
    }

    /// Moves back by one element, and tells whether there was one.
    #[inline]
    pub fn retreat(&mut self) -> bool {
        let may = self.position != self.start;
        if may {
            // SAFETY: the position is past the start.
            self.position = unsafe { self.position.sub(1) };
        }
        may
    }

    /// A cursor at the start of the same string.
    #[inline]
    pub fn rewound(self) -> Self {
        Self { position: self.start, ..self }
    }

    /// How many elements have been passed.
    #[inline]
    pub fn offset(&self) -> usize {
        (self.position.addr() - self.start.addr()) / size_of::<T>()
    }

    /// The elements passed since `earlier`, a copy of this cursor.
    #[inline]
    pub fn since(&self, earlier: Self) -> &'a [T] {
        // SAFETY: every element before the position has been read.
        let passed = unsafe { core::slice::from_raw_parts(self.start, self.offset()) };
        passed.get(earlier.offset()..).unwrap_or_default()
    }

    /// The current position.
    #[inline]
    pub fn as_ptr(&self) -> *const T {
        self.position
    }
}

impl CCursor<'_> {
    /// Moves both cursors to where their strings differ or end.
    #[inline(always)]
    pub fn skip_same(&mut self, other: &mut Self) {
        // SAFETY: both strings are terminated, and neither ends within what they have in common.
        unsafe {
            let length = crate::arch::string::common_length(self.position, other.position);
            (self.position, other.position) = (self.position.add(length), other.position.add(length));
        }
    }
}

impl<T: Copy + Default + PartialEq> Iterator for CCursor<'_, T> {
    type Item = T;

    #[inline]
    fn next(&mut self) -> Option<T> {
        let element = self.peek();
        (element != T::default()).then(|| {
            // SAFETY: at least the terminator follows.
            self.position = unsafe { self.position.add(1) };
            element
        })
    }
}

impl<'a> From<&'a CStr> for CCursor<'a> {
    #[inline]
    fn from(text: &'a CStr) -> Self {
        // SAFETY: a `CStr` is terminated.
        unsafe { Self::new(text.as_ptr().cast()) }
    }
}

/// The whole 32-bit words of `bytes`. There are none if it isn't aligned for them.
#[inline]
pub fn as_words(bytes: &[u8]) -> &[u32] {
    let start = bytes.as_ptr().cast::<u32>();
    // SAFETY: the words lie within the bytes, and any bits make a word.
    if start.is_aligned() { unsafe { core::slice::from_raw_parts(start, bytes.len() / 4) } } else { &[] }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_cursor_stops_at_the_terminator() {
        let mut cursor = CCursor::from(c"ab");
        (0..5).for_each(|_| cursor.advance());
        assert_eq!((cursor.offset(), cursor.peek(), cursor.next()), (2, 0, None));
    }

    #[test]
    fn a_cursor_gives_only_what_it_has_passed() {
        let (mut cursor, mut other) = (CCursor::from(c"abc"), CCursor::from(c"a longer text"));
        cursor.advance();
        let second = cursor;
        cursor.advance();
        other.nth(9);
        assert_eq!([cursor.since(second), second.since(cursor), cursor.since(other)], [&b"b"[..], b"", b""]);
    }
}
