//! Moving bytes between a stream and its descriptor or device.

use super::{Stream, flag};
use crate::sys::{self, Errno, Result, syscall_cancellable};
use core::ffi::c_int;
use core::mem::MaybeUninit;
use core::sync::atomic::Ordering::Relaxed;

/// What a seek counts from, with the value of its `SEEK_` macro.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Whence {
    Start,
    Current,
    End,
}

impl Whence {
    pub fn from_c(whence: c_int) -> Result<Self> {
        [Self::Start, Self::Current, Self::End].get(whence as usize).copied().ok_or(Errno::EINVAL)
    }
}

/// What a stream without a descriptor reads and writes.
pub trait Device {
    /// Fills the start of `buffer`, and says how much. Zero is the end of the file.
    fn read(&self, buffer: &mut [MaybeUninit<u8>]) -> Result<usize>;
    /// Takes the start of `bytes`, and says how much.
    fn write(&self, bytes: &[u8]) -> Result<usize>;
    /// Moves the position, and returns the new one.
    fn seek(&self, offset: i64, whence: Whence) -> Result<i64>;
    /// Runs after the program has flushed this very stream.
    fn flushed(&self) {}
    /// Runs once, before the device is dropped.
    fn close(&self) -> Result<()>;
    /// Whether output can still matter once the program ends.
    fn outlives_program(&self) -> bool {
        true
    }
}

/// What a stream may be blocked in.
#[derive(Clone, Copy)]
pub(super) enum Activity {
    Idle,
    Receiving,
    Sending,
}

impl Stream {
    #[inline]
    pub(super) fn device(&self) -> Option<&dyn Device> {
        // SAFETY: the stream owns its device until it is closed.
        self.device.get().map(|device| unsafe { device.as_ref() })
    }

    #[inline]
    pub(super) fn set_activity(&self, activity: Activity) {
        self.activity.store(activity as u8, Relaxed);
    }

    /// Writes once, and at least one byte.
    #[inline(never)]
    pub(super) fn send(&self, bytes: &[u8]) -> Result<usize> {
        self.set_activity(Activity::Sending);
        let result = match self.device() {
            Some(device) => device.write(bytes),
            // SAFETY: the kernel only reads the bytes, and the lock is released on cancellation.
            None => unsafe { syscall_cancellable!(write, self.fd.get(), bytes.as_ptr(), bytes.len()) },
        };
        self.set_activity(Activity::Idle);
        if result == Ok(0) { Err(Errno::EIO) } else { result }
    }

    /// Reads once, and sets the indicator that goes with an error or the end of the file.
    pub(super) fn receive(&self, buffer: &mut [MaybeUninit<u8>]) -> Result<usize> {
        self.set_activity(Activity::Receiving);
        let result = match self.device() {
            Some(device) => device.read(buffer),
            // SAFETY: the kernel writes only inside the buffer, and the lock is released on cancellation.
            None => unsafe { syscall_cancellable!(read, self.fd.get(), buffer.as_mut_ptr(), buffer.len()) },
        };
        self.set_activity(Activity::Idle);
        if result == Ok(0) {
            self.set(flag::AT_END);
        }
        result.map_err(|error| self.fail(error))
    }

    /// Moves the offset of the descriptor or device, whatever is buffered.
    pub(super) fn move_offset(&self, offset: i64, whence: Whence) -> Result<i64> {
        match self.device() {
            Some(device) => device.seek(offset, whence),
            None => sys::io::seek(self.fd.get(), offset, whence as c_int),
        }
    }
}
