//! Signal masks and actions, in the kernel's own form.

use super::process::{self, Pid};
use super::{Result, syscall};
use core::ffi::c_int;
use linux_raw_sys::general::{SIG_BLOCK, SIG_SETMASK, SIG_UNBLOCK};

/// The signal that cancels a thread. Programs never see it.
pub const SIGCANCEL: c_int = 32;
/// The signal that runs a system call in every thread. Programs never see it.
pub const SIGBROADCAST: c_int = 33;

/// The kernel's signal set: bit `n - 1` stands for signal `n`.
pub type Mask = u64;

/// The mask holding only `signal`, which is from 1 to 64.
#[inline]
pub const fn bit(signal: c_int) -> Mask {
    1 << (signal - 1)
}

/// The signals that the library keeps for itself.
pub const INTERNAL: Mask = bit(SIGCANCEL) | bit(SIGBROADCAST);

/// `sigset_t`. The kernel uses only the first word.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct SigSet {
    pub mask: Mask,
    pub unused: [u64; 15],
}

/// The kernel's `struct sigaction`. The default value is `SIG_DFL`.
#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct Action {
    pub handler: usize,
    pub flags: u64,
    pub restorer: usize,
    pub mask: Mask,
}

#[inline]
fn change_mask(how: u32, mask: Mask) -> Mask {
    let mut old: Mask = 0;
    // SAFETY: both sets are locals of the size given.
    _ = unsafe { syscall!(rt_sigprocmask, how, &raw const mask, &raw mut old, size_of::<Mask>()) };
    old
}

/// Blocks `mask` in the calling thread, and returns the old mask.
#[inline]
pub fn block(mask: Mask) -> Mask {
    change_mask(SIG_BLOCK, mask)
}

/// Unblocks `mask` in the calling thread, and returns the old mask.
#[inline]
pub fn unblock(mask: Mask) -> Mask {
    change_mask(SIG_UNBLOCK, mask)
}

/// Replaces the calling thread's mask, and returns the old one.
#[inline]
pub fn set_mask(mask: Mask) -> Mask {
    change_mask(SIG_SETMASK, mask)
}

/// Installs `action` exactly as given, if any, and returns the old one.
///
/// # Safety
/// A handler in it may run at any moment, and comes with a restorer.
#[inline]
pub unsafe fn swap_action(signal: c_int, action: Option<&Action>) -> Result<Action> {
    let mut old = Action::default();
    let new = action.map_or(core::ptr::null(), core::ptr::from_ref);
    // SAFETY: both structs have the kernel's layout; the caller vouches for the handler.
    unsafe { syscall!(rt_sigaction, signal, new, &raw mut old, size_of::<Mask>()) }.map(|_| old)
}

/// Sends `signal` to a thread of this process.
#[inline]
pub fn send_to_thread(thread: Pid, signal: c_int) -> Result<()> {
    // SAFETY: the call touches no memory.
    unsafe { syscall!(tgkill, process::id(), thread, signal) }.map(drop)
}
