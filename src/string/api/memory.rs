//! The functions that compilers call by themselves.

use crate::arch::string;
use crate::ffi::export;
use core::ffi::{c_char, c_int, c_void};

unsafe extern "C" fn memmove(to: *mut c_void, from: *const c_void, size: usize) -> *mut c_void {
    // SAFETY: both objects have `size` bytes.
    unsafe { string::copy(to.cast(), from.cast(), size) }.cast()
}
export!(memmove, memcpy);

unsafe extern "C" fn memset(to: *mut c_void, byte: c_int, size: usize) -> *mut c_void {
    // SAFETY: the object has `size` bytes.
    unsafe { string::fill(to.cast(), byte as u8, size) }.cast()
}
export!(memset);

unsafe extern "C" fn memcmp(left: *const c_void, right: *const c_void, size: usize) -> c_int {
    // SAFETY: both objects have `size` bytes.
    unsafe { string::compare(left.cast(), right.cast(), size) }
}
export!(memcmp, bcmp, __memcmpeq);

unsafe extern "C" fn strlen(text: *const c_char) -> usize {
    // SAFETY: the string is terminated.
    unsafe { string::length(text.cast()) }
}
export!(strlen);
