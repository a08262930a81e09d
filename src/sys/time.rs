//! Time values and clocks.

use super::{Result, syscall};
use core::ffi::c_int;

/// `struct timespec`.
#[repr(C)]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Timespec {
    pub tv_sec: i64,
    pub tv_nsec: i64,
}

/// `struct timeval`.
#[repr(C)]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Timeval {
    pub tv_sec: i64,
    pub tv_usec: i64,
}

/// The time on `clock`.
pub fn now(clock: c_int) -> Result<Timespec> {
    let mut time = Timespec::default();
    // SAFETY: the kernel fills the local.
    unsafe { syscall!(clock_gettime, clock, &raw mut time) }.map(|_| time)
}
