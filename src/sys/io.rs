//! Reading and writing descriptors.

use super::{Errno, Fd, Result, retry_interrupted, syscall};
use core::ffi::{c_int, c_void};
use core::mem::MaybeUninit;

/// `struct iovec`.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct IoVec {
    pub iov_base: *mut c_void,
    pub iov_len: usize,
}

/// Reads once into `buffer`.
#[inline]
pub fn read(fd: Fd, buffer: &mut [u8]) -> Result<usize> {
    // SAFETY: the kernel writes only inside the buffer.
    unsafe { syscall!(read, fd, buffer.as_mut_ptr(), buffer.len()) }
}

/// Reads once into `buffer`, and returns the part that was filled.
#[inline]
pub fn read_uninit(fd: Fd, buffer: &mut [MaybeUninit<u8>]) -> Result<&mut [u8]> {
    // SAFETY: the kernel initialises as many bytes of the buffer as it reports.
    unsafe {
        let count = syscall!(read, fd, buffer.as_mut_ptr(), buffer.len())?;
        Ok(core::slice::from_raw_parts_mut(buffer.as_mut_ptr().cast(), count))
    }
}

/// Writes once.
#[inline]
pub fn write(fd: Fd, bytes: &[u8]) -> Result<usize> {
    // SAFETY: the kernel only reads the bytes.
    unsafe { syscall!(write, fd, bytes.as_ptr(), bytes.len()) }
}

/// Writes all of `bytes`, through interruptions and short writes.
pub fn write_all(fd: Fd, mut bytes: &[u8]) -> Result<()> {
    while !bytes.is_empty() {
        match retry_interrupted(|| write(fd, bytes))? {
            0 => return Err(Errno::EIO),
            count => bytes = bytes.get(count..).unwrap_or_default(),
        }
    }
    Ok(())
}

/// Moves the file offset, and returns the new one.
#[inline]
pub fn seek(fd: Fd, offset: i64, whence: c_int) -> Result<i64> {
    // SAFETY: the call touches no memory.
    unsafe { syscall!(lseek, fd, offset, whence) }.map(|position| position as i64)
}
