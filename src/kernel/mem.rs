//! Mapping memory.

use super::{Fd, MapFlags, Protection, RemapFlags, Result, syscall};
use core::ptr::NonNull;

/// # Safety
/// `address` comes from a mapping call in which the kernel chose the place, so it isn't zero.
#[inline]
unsafe fn mapped(address: usize) -> NonNull<u8> {
    // SAFETY: the caller's promise.
    unsafe { NonNull::new_unchecked(address as *mut u8) }
}

/// Maps `size` bytes of zeroed, private, writable memory.
#[inline]
pub fn map_zeroed(size: usize) -> Result<NonNull<u8>> {
    // SAFETY: the kernel picks unused addresses.
    unsafe {
        syscall!(mmap, 0, size, Protection::READ | Protection::WRITE, MapFlags::PRIVATE | MapFlags::ANONYMOUS, -1, 0)
            .map(|at| mapped(at))
    }
}

/// Maps the first `size` bytes of `file` for reading.
#[inline]
pub fn map_file(file: Fd, size: usize) -> Result<NonNull<u8>> {
    // SAFETY: the kernel picks unused addresses.
    unsafe { syscall!(mmap, 0, size, Protection::READ, MapFlags::PRIVATE, file, 0).map(|at| mapped(at)) }
}

/// Resizes a mapping, moving it if need be.
///
/// # Safety
/// The caller owns the mapping, and keeps no pointer into it.
#[inline]
pub unsafe fn remap(start: NonNull<u8>, size: usize, new_size: usize) -> Result<NonNull<u8>> {
    // SAFETY: the caller's promise.
    unsafe { syscall!(mremap, start.as_ptr(), size, new_size, RemapFlags::MAYMOVE).map(|at| mapped(at)) }
}

/// Removes a mapping.
///
/// # Safety
/// Nothing uses the memory afterwards.
#[inline]
pub unsafe fn unmap(start: *mut u8, size: usize) -> Result<()> {
    // SAFETY: the caller's promise.
    unsafe { syscall!(munmap, start, size) }.map(drop)
}

/// Changes the protection of whole pages.
///
/// # Safety
/// Nothing accesses them in a way that is now forbidden.
#[inline]
pub unsafe fn protect(start: *mut u8, size: usize, protection: Protection) -> Result<()> {
    // SAFETY: the caller's promise.
    unsafe { syscall!(mprotect, start, size, protection) }.map(drop)
}
