//! Reading variadic arguments.

#![allow(unsafe_code)]

use super::{LongDouble, VaList};

impl VaList {
    /// The next argument as an integer or pointer. A type narrower than the one passed gets its low bits.
    ///
    /// # Safety
    /// The next argument is an integer or pointer, and `T` is one too.
    #[inline]
    pub unsafe fn integer<T: Copy>(&mut self) -> T {
        const { assert!(size_of::<T>() <= 8) };
        // SAFETY: the caller's promise; slots are eight bytes and little-endian.
        unsafe { self.integer_slot().cast::<T>().read() }
    }

    /// The next argument as a `double`.
    ///
    /// # Safety
    /// It is one.
    #[inline]
    pub unsafe fn double(&mut self) -> f64 {
        // SAFETY: the caller's promise.
        unsafe { self.double_slot().cast::<f64>().read() }
    }

    /// The next argument as a `long double`.
    ///
    /// # Safety
    /// It is one.
    #[inline]
    pub unsafe fn long_double(&mut self) -> LongDouble {
        // SAFETY: the caller's promise.
        unsafe { self.long_double_slot().cast::<LongDouble>().read() }
    }
}
