//! The vector searches, for safe code.

#![allow(unsafe_code)]

use crate::arch::string;

#[inline]
fn offset_in(bytes: &[u8], found: *const u8) -> Option<usize> {
    let offset = (!found.is_null()).then(|| found.addr() - bytes.as_ptr().addr())?;
    // SAFETY: the searches return only addresses inside the slice. Saying so spares callers a bounds check.
    unsafe { core::hint::assert_unchecked(offset < bytes.len()) };
    Some(offset)
}

/// The index of the first `byte`.
#[inline]
pub fn find_byte(bytes: &[u8], byte: u8) -> Option<usize> {
    // SAFETY: the slice is readable.
    offset_in(bytes, unsafe { string::find(bytes.as_ptr(), byte, bytes.len()) })
}

/// The index of the last `byte`.
#[inline]
pub fn find_last_byte(bytes: &[u8], byte: u8) -> Option<usize> {
    // SAFETY: the slice is readable.
    offset_in(bytes, unsafe { string::find_last(bytes.as_ptr(), byte, bytes.len()) })
}
