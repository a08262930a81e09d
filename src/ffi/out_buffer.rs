//! Writing to a caller's buffer from safe code.

#![allow(unsafe_code)]

use crate::kernel::{Errno, Result};
use core::marker::PhantomData;

/// A buffer filled from its start. It may be uninitialised, and its limit may lie beyond the object's end.
pub struct OutBuffer<'a, T = u8> {
    start: *mut T,
    length: usize,
    limit: usize,
    buffer: PhantomData<&'a mut [T]>,
}

impl<'a, T: Copy> OutBuffer<'a, T> {
    /// An empty buffer that takes up to `limit` elements.
    ///
    /// # Safety
    /// Every element that gets pushed is writable, and nothing else uses it for `'a`.
    #[inline]
    pub unsafe fn new(start: *mut T, limit: usize) -> Self {
        Self { start, length: 0, limit, buffer: PhantomData }
    }

    /// How many more elements fit.
    #[inline]
    pub fn room(&self) -> usize {
        self.limit - self.length
    }

    /// The elements pushed so far.
    #[inline]
    pub fn written(&self) -> &[T] {
        // SAFETY: they were initialised by the pushes.
        unsafe { super::slice(self.start, self.length) }
    }

    #[inline]
    pub fn written_mut(&mut self) -> &mut [T] {
        // SAFETY: they were initialised by the pushes.
        unsafe { super::slice_mut(self.start, self.length) }
    }

    /// Appends one element, or fails with `ERANGE`.
    #[inline]
    pub fn push(&mut self, element: T) -> Result<()> {
        self.extend(&[element])
    }

    /// Appends all of `elements`, or none and fails with `ERANGE`.
    #[inline]
    pub fn extend(&mut self, elements: &[T]) -> Result<()> {
        if elements.len() > self.room() {
            return Err(Errno::ERANGE);
        }
        // SAFETY: they fit under the limit, and `new`'s caller promised exclusive use.
        unsafe { self.start.add(self.length).copy_from_nonoverlapping(elements.as_ptr(), elements.len()) };
        self.length += elements.len();
        Ok(())
    }

    /// Appends as many of `elements` as fit.
    #[inline]
    pub fn extend_truncated(&mut self, elements: &[T]) {
        _ = self.extend(&elements[..elements.len().min(self.room())]);
    }
}

impl OutBuffer<'_> {
    /// Appends `text` and a terminator, or nothing and fails with `ERANGE`.
    #[inline]
    pub fn push_c_string(&mut self, text: &[u8]) -> Result<()> {
        if text.len() >= self.room() {
            return Err(Errno::ERANGE);
        }
        self.extend(text)?;
        self.push(0)
    }
}

impl<'a, T: Copy> From<&'a mut [T]> for OutBuffer<'a, T> {
    #[inline]
    fn from(buffer: &'a mut [T]) -> Self {
        // SAFETY: the slice is writable and borrowed for `'a`.
        unsafe { Self::new(buffer.as_mut_ptr(), buffer.len()) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn nothing_is_written_past_the_limit() {
        let mut bytes = *b"......";
        let mut buffer = OutBuffer::from(&mut bytes[..4]);
        assert_eq!(buffer.extend(b"abcde"), Err(Errno::ERANGE));
        assert_eq!(buffer.push_c_string(b"abcd"), Err(Errno::ERANGE));
        assert_eq!(buffer.push_c_string(b"a"), Ok(()));
        buffer.extend_truncated(b"bcd");
        assert_eq!((buffer.push(b'e'), buffer.written()), (Err(Errno::ERANGE), &b"a\0bc"[..]));
        assert_eq!(&bytes, b"a\0bc..");
    }

    #[test]
    fn an_empty_buffer_may_be_null() {
        // SAFETY: nothing fits.
        let mut buffer = unsafe { OutBuffer::<u8>::new(core::ptr::null_mut(), 0) };
        buffer.extend_truncated(b"text");
        assert_eq!(buffer.written(), b"");
    }
}
