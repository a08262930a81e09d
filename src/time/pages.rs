//! Memory straight from the kernel, so that local time neither links the allocator nor depends on it.

#![allow(unsafe_code)]

use crate::kernel::{self, Errno, OpenFlags, Result, retry_interrupted};
use core::ffi::CStr;
use core::ops::Deref;
use core::ptr::NonNull;
use linux_raw_sys::general::{S_IFMT, S_IFREG};

/// The bytes of a file.
pub struct FileCopy {
    start: NonNull<u8>,
    length: usize,
    mapped: usize,
}

// SAFETY: the copy owns its mapping.
unsafe impl Send for FileCopy {}

pub fn is_regular(status: &kernel::fs::Stat) -> bool {
    status.st_mode & S_IFMT == S_IFREG
}

impl FileCopy {
    /// A file that is part of the program.
    pub fn embedded(bytes: &'static [u8]) -> Self {
        Self { start: NonNull::from(bytes).cast(), length: bytes.len(), mapped: 0 }
    }

    /// Reads a regular file of at most `limit` bytes. Any other is `EINVAL`, and opening one never waits.
    pub fn read(path: &CStr, limit: usize) -> Result<Self> {
        let file = kernel::fs::open_private(path, OpenFlags::RDONLY | OpenFlags::NONBLOCK, 0)?;
        let status = kernel::fs::status(file.fd())?;
        let size = status.st_size as usize;
        if !is_regular(&status) || size > limit {
            return Err(Errno::EINVAL);
        }
        let mapped = size.max(1);
        let mut copy = Self { start: kernel::mem::map_zeroed(mapped).map_err(|_| Errno::ENOMEM)?, length: 0, mapped };
        // SAFETY: the mapping is new, and this long.
        let space = unsafe { core::slice::from_raw_parts_mut(copy.start.as_ptr(), size) };
        while copy.length < size {
            match retry_interrupted(|| kernel::io::read(file.fd(), &mut space[copy.length..]))? {
                0 => break,
                count => copy.length += count,
            }
        }
        Ok(copy)
    }
}

impl Deref for FileCopy {
    type Target = [u8];

    #[inline]
    fn deref(&self) -> &[u8] {
        // SAFETY: the mapping is at least this long.
        unsafe { core::slice::from_raw_parts(self.start.as_ptr(), self.length) }
    }
}

impl Drop for FileCopy {
    fn drop(&mut self) {
        if self.mapped != 0 {
            // SAFETY: the copy owns its mapping.
            _ = unsafe { kernel::mem::unmap(self.start.as_ptr(), self.mapped) };
        }
    }
}

/// Zone abbreviations. They are kept for ever, because programs hold on to `tm_zone` and `tzname`.
pub struct NamePool {
    kept: &'static [u8],
    free: *mut u8,
    room: usize,
}

// SAFETY: the pool owns its free space, and what it has handed out never changes.
unsafe impl Send for NamePool {}

impl Default for NamePool {
    fn default() -> Self {
        Self::new()
    }
}

impl NamePool {
    /// Holds the names of every zone in the world several times over. Only the pages in use cost memory.
    const BLOCK: usize = 1 << 16;

    pub const fn new() -> Self {
        Self { kept: &[], free: core::ptr::null_mut(), room: 0 }
    }

    /// A lasting copy of `text`, with a terminator. Loading a zone again finds its earlier copy.
    pub fn keep(&mut self, text: &[u8]) -> Result<&'static [u8]> {
        let size = text.len() + 1;
        let is_copy = |place: &&[u8]| place.last() == Some(&0) && place.iter().zip(text).all(|(kept, new)| kept == new);
        if let Some(copy) = self.kept.windows(size).find(is_copy) {
            return Ok(copy);
        }
        if size > self.room {
            let room = size.max(Self::BLOCK);
            *self = Self { kept: &[], free: kernel::mem::map_zeroed(room).map_err(|_| Errno::ENOMEM)?.as_ptr(), room };
        }
        let used = self.kept.len();
        // SAFETY: the free space is zeroed, has room, follows what is kept, and is never unmapped.
        unsafe {
            self.free.copy_from_nonoverlapping(text.as_ptr(), text.len());
            self.kept = core::slice::from_raw_parts(self.free.sub(used), used + size);
            self.free = self.free.add(size);
        }
        self.room -= size;
        Ok(&self.kept[used..])
    }
}
