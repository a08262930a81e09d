//! The release of glibc whose ABI keel has. Prebuilt code, Rust's `std` among it, picks its workarounds by it.

use crate::ffi::export;
use core::ffi::c_char;

/// Agrees with the `__GLIBC_MINOR__` that `features.h` shows to C++.
unsafe extern "C" fn gnu_get_libc_version() -> *const c_char {
    c"2.36".as_ptr()
}
export!(gnu_get_libc_version);

unsafe extern "C" fn gnu_get_libc_release() -> *const c_char {
    c"stable".as_ptr()
}
export!(gnu_get_libc_release);
