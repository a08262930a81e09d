//! The status of files.

use crate::ffi::export_system_calls;
use crate::sys::fs::Stat;
use crate::sys::{Fd, syscall};
use core::ffi::{c_char, c_int, c_uint};
use linux_raw_sys::general::{AT_SYMLINK_NOFOLLOW, statx as Statx};

export_system_calls! {
    /// Reads the status of `path`.
    fn stat | stat64(path: *const c_char, status: *mut Stat) -> c_int = syscall!(newfstatat, Fd::CWD, path, status, 0);
    /// Reads the status of `path`, without following a final symbolic link.
    fn lstat | lstat64(path: *const c_char, status: *mut Stat) -> c_int =
        syscall!(newfstatat, Fd::CWD, path, status, AT_SYMLINK_NOFOLLOW);
    /// Reads the status of an open file.
    fn fstat | fstat64(fd: Fd, status: *mut Stat) -> c_int = syscall!(fstat, fd, status);
    /// Reads the status of `path`, relative to `directory`.
    fn fstatat | fstatat64(directory: Fd, path: *const c_char, status: *mut Stat, flags: c_int) -> c_int =
        syscall!(newfstatat, directory, path, status, flags);
    /// Reads the parts of the extended status that `mask` asks for.
    fn statx(directory: Fd, path: *const c_char, flags: c_int, mask: c_uint, status: *mut Statx) -> c_int =
        syscall!(statx, directory, path, flags, mask, status);
}

// Objects built against glibc before 2.33 call these. The struct has only ever had one version here.
export_system_calls! {
    /// `stat`.
    fn __xstat | __xstat64(_version: c_int, path: *const c_char, status: *mut Stat) -> c_int =
        syscall!(newfstatat, Fd::CWD, path, status, 0);
    /// `lstat`.
    fn __lxstat | __lxstat64(_version: c_int, path: *const c_char, status: *mut Stat) -> c_int =
        syscall!(newfstatat, Fd::CWD, path, status, AT_SYMLINK_NOFOLLOW);
    /// `fstat`.
    fn __fxstat | __fxstat64(_version: c_int, fd: Fd, status: *mut Stat) -> c_int = syscall!(fstat, fd, status);
    /// `fstatat`.
    fn __fxstatat | __fxstatat64(
        _version: c_int, directory: Fd, path: *const c_char, status: *mut Stat, flags: c_int,
    ) -> c_int = syscall!(newfstatat, directory, path, status, flags);
}
