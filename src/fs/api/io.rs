//! Reading and writing.

use crate::ffi::export_system_calls;
use crate::sys::{Fd, syscall_cancellable};
use core::ffi::c_void;

export_system_calls! {
    /// Reads up to `size` bytes.
    fn read(fd: Fd, buffer: *mut c_void, size: usize) -> isize = syscall_cancellable!(read, fd, buffer, size);
    /// Writes up to `size` bytes.
    fn write(fd: Fd, buffer: *const c_void, size: usize) -> isize = syscall_cancellable!(write, fd, buffer, size);
}
