//! Bringing locale files into memory. A small one is copied, which costs less than a mapping and its page fault.

#![allow(unsafe_code)]

use crate::ffi::slice;
use crate::kernel::{Errno, OpenFlags, Result, fs, io, mem, retry_interrupted};
use crate::locale_data::lasting;
use core::ffi::CStr;
use linux_raw_sys::general::{S_IFDIR, S_IFREG};

const LARGEST_COPY: usize = 4096;

#[repr(align(8))]
struct Buffer([u8; LARGEST_COPY]);

/// The lasting contents of the regular file at `path`, aligned for words. It is `EINVAL` unless `is_wanted` agrees.
#[inline(never)]
pub fn load(path: &CStr, is_wanted: &dyn Fn(&[u8]) -> bool) -> Result<&'static [u8]> {
    let file = fs::open_private(path, OpenFlags::RDONLY | OpenFlags::NONBLOCK, 0)?;
    let status = fs::status(file.fd())?;
    match fs::file_type(&status) {
        S_IFREG => {}
        S_IFDIR => return Err(Errno::EISDIR),
        _ => return Err(Errno::EINVAL),
    }
    let size = status.st_size as usize;
    if let Some(space) = Buffer([0; _]).0.get_mut(..size) {
        let is_whole = retry_interrupted(|| io::read(file.fd(), space))? == size;
        return if is_whole && is_wanted(space) { lasting::keep_bytes(space) } else { Err(Errno::EINVAL) };
    }
    let start = mem::map_file(file.fd(), size)?.as_ptr();
    // SAFETY: the mapping is this long. Installers replace locale files, and don't write to them.
    let bytes = unsafe { slice(start, size) };
    if is_wanted(bytes) {
        return Ok(bytes);
    }
    // SAFETY: `is_wanted` could keep no reference to the mapping.
    _ = unsafe { mem::unmap(start, size) };
    Err(Errno::EINVAL)
}

/// Turns an error that says something about the file into `None`. Another try may succeed after any other.
pub fn if_usable<T>(result: Result<T>) -> Result<Option<T>> {
    match result {
        Err(error @ (Errno::ENOMEM | Errno::EMFILE | Errno::ENFILE)) => Err(error),
        result => Ok(result.ok()),
    }
}
