//! Sleeping on a word of memory.

use super::syscall;
use core::sync::atomic::AtomicU32;
use linux_raw_sys::general::{FUTEX_WAIT_PRIVATE, FUTEX_WAKE_PRIVATE};

/// Sleeps while `word` holds `expected`. It may return early.
#[inline]
pub fn wait(word: &AtomicU32, expected: u32) {
    // SAFETY: the kernel only reads the word.
    _ = unsafe { syscall!(futex, word.as_ptr(), FUTEX_WAIT_PRIVATE, expected, 0) };
}

/// Wakes up to `count` threads of this process that sleep on `word`, which may have been freed by now.
#[inline]
pub fn wake(word: *const AtomicU32, count: i32) {
    // SAFETY: the kernel uses only the address.
    _ = unsafe { syscall!(futex, word, FUTEX_WAKE_PRIVATE, count) };
}
