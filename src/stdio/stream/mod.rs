//! `FILE`: a buffer in front of a descriptor or a device, and the lock around it.

mod all;
mod buffering;
mod children;
mod layout;
mod list;
mod lock;
mod open;
mod owner;
mod passing;
mod patience;
mod position;
mod pushback;
mod read;
mod recoded;
mod refused;
mod spare;
mod standard;
mod transfer;
mod wide;
mod write;

pub use all::{finish_all, flush_all, flush_line_buffered};
pub use buffering::Buffering;
pub use layout::{File, Stream};
pub use lock::enable_locking;
pub use open::{close, open_descriptor, open_device, open_path};
pub use passing::with_passing_stream;
pub use read::LineKind;
pub use recoded::{codec_of_mode, enable_recoding, names_utf8};
pub use standard::{stderr, stdin, stdout};
pub use transfer::{Device, Whence};
pub use wide::Orientation;

use crate::heap::{HeapBox, HeapVec};
use crate::kernel::{Errno, Fd, Result};
use core::mem::ManuallyDrop;
use layout::{flag, state};

/// `BUFSIZ`, and the size of every stream's own buffer.
pub const BUFFER_SIZE: usize = 8192;

/// Memory that few streams need.
#[derive(Default)]
struct Extras {
    pushback: HeapVec<u8>,
    line: HeapVec<u8>,
    /// What has replaced the program's buffer.
    buffer: HeapVec<u8>,
    /// `end_recoding` drops it, so that other programs link no code for that.
    recoding: Option<ManuallyDrop<HeapBox<recoded::Recoding>>>,
}

/// A transfer that failed after `done` bytes.
#[derive(Clone, Copy, Debug)]
pub struct Partial {
    pub done: usize,
    pub error: Errno,
}

impl From<Partial> for Errno {
    #[inline]
    fn from(partial: Partial) -> Self {
        partial.error
    }
}

/// The descriptor of a stream that has none.
const NO_FD: Fd = Fd(-1);

impl File {
    /// The stream, without its lock.
    ///
    /// # Safety
    /// No other thread uses it meanwhile.
    #[inline(always)]
    #[allow(unsafe_code)]
    pub unsafe fn unlocked(&self) -> &Stream {
        &self.stream
    }

    /// The pointer that C knows.
    #[inline]
    pub const fn as_ptr(&self) -> *mut Self {
        core::ptr::from_ref(self).cast_mut()
    }
}

impl Stream {
    /// Whether any of `flags` is set.
    #[inline(always)]
    fn has(&self, flags: u32) -> bool {
        self.flags.get() & flags != 0
    }

    #[inline(always)]
    fn set(&self, flags: u32) {
        self.flags.update(|old| old | flags);
    }

    #[inline(always)]
    fn clear(&self, flags: u32) {
        self.flags.update(|old| old & !flags);
    }

    #[inline(always)]
    fn has_state(&self, bits: u8) -> bool {
        self.state.get() & bits != 0
    }

    /// Notes that the stream came from `setmntent`.
    pub fn mark_mount_table(&self) {
        self.set_state(state::MOUNT_TABLE);
    }

    pub fn is_mount_table(&self) -> bool {
        self.has_state(state::MOUNT_TABLE)
    }

    #[inline(always)]
    fn set_state(&self, bits: u8) {
        self.state.update(|old| old | bits);
    }

    #[inline(always)]
    fn clear_state(&self, bits: u8) {
        self.state.update(|old| old & !bits);
    }

    /// The end-of-file indicator.
    pub fn is_at_end(&self) -> bool {
        self.has(flag::AT_END)
    }

    /// The error indicator.
    pub fn has_failed(&self) -> bool {
        self.has(flag::FAILED)
    }

    /// Sets the error indicator.
    pub fn mark_failed(&self) {
        self.set(flag::FAILED);
    }

    /// Sets the error indicator, and passes `error` on.
    #[inline]
    fn fail(&self, error: Errno) -> Errno {
        self.mark_failed();
        error
    }

    /// Clears both indicators.
    pub fn clear_indicators(&self) {
        self.clear(flag::AT_END | flag::FAILED);
    }

    pub fn is_readable(&self) -> bool {
        !self.has(flag::NO_READS)
    }

    pub fn is_writable(&self) -> bool {
        !self.has(flag::NO_WRITES)
    }

    /// Whether the stream can only read, or last did.
    pub fn is_reading(&self) -> bool {
        self.has(flag::NO_WRITES) || self.last_read()
    }

    #[inline]
    fn last_read(&self) -> bool {
        !self.read_start.get().is_null() && !self.has(flag::WRITING)
    }

    /// Whether the stream can only write, or last did.
    pub fn is_writing(&self) -> bool {
        self.has(flag::NO_READS | flag::WRITING)
    }

    /// The descriptor, or `EBADF` if there is none.
    pub fn fd(&self) -> Result<Fd> {
        Some(self.fd.get()).filter(|&fd| fd != NO_FD).ok_or(Errno::EBADF)
    }

    /// Drops all buffered input and output.
    pub fn purge(&self) {
        self.drop_input();
        self.drop_output();
    }

    fn with_extras<T>(&self, work: impl FnOnce(&mut Extras) -> Result<T>) -> Result<T> {
        let mut extras = self.extras.take().map_or_else(|| HeapBox::new(Extras::default()), Ok)?;
        let result = work(&mut extras);
        self.extras.set(Some(extras));
        result
    }
}
