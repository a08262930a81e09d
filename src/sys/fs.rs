//! Opening and inspecting files.

use super::{Fd, OwnedFd, Result, retry_interrupted, syscall};
use core::ffi::CStr;
use core::mem::MaybeUninit;
use linux_raw_sys::general::{O_CLOEXEC, O_NOCTTY};

/// `struct stat`, which C and the kernel share.
pub use linux_raw_sys::general::stat as Stat;

/// Opens a file for the library's own use: it is closed on exec, and never becomes the controlling terminal.
pub fn open_private(path: &CStr, flags: u32, mode: u32) -> Result<OwnedFd> {
    // SAFETY: the kernel only reads the path.
    retry_interrupted(|| unsafe { syscall!(openat, Fd::CWD, path, flags | O_CLOEXEC | O_NOCTTY, mode) })
        .map(OwnedFd::new)
}

/// The status of `path`, relative to `directory`.
#[inline]
pub fn status_at(directory: Fd, path: &CStr, flags: u32) -> Result<Stat> {
    let mut status = MaybeUninit::<Stat>::uninit();
    // SAFETY: on success the kernel has filled the struct.
    unsafe { syscall!(newfstatat, directory, path, status.as_mut_ptr(), flags).map(|_| status.assume_init()) }
}

/// The status of an open file.
#[inline]
pub fn status(fd: Fd) -> Result<Stat> {
    let mut status = MaybeUninit::<Stat>::uninit();
    // SAFETY: on success the kernel has filled the struct.
    unsafe { syscall!(fstat, fd, status.as_mut_ptr()).map(|_| status.assume_init()) }
}
