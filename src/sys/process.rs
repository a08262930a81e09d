//! Process and thread identity, and the end of the process.

use super::{Result, Sysno, syscall};
use crate::sync::Hook;
use core::ffi::c_int;

/// `pid_t`.
pub type Pid = c_int;

/// The process id.
#[inline]
pub fn id() -> Pid {
    // SAFETY: the call touches no memory and can't fail.
    unsafe { syscalls::raw::syscall0(Sysno::getpid as usize) as Pid }
}

/// The calling thread's id, asked of the kernel.
#[inline]
pub fn thread_id() -> Pid {
    // SAFETY: the call touches no memory and can't fail.
    unsafe { syscalls::raw::syscall0(Sysno::gettid as usize) as Pid }
}

/// Ends every thread at once.
#[inline]
pub fn exit(status: c_int) -> ! {
    // SAFETY: the call doesn't return.
    _ = unsafe { syscall!(exit_group, status) };
    crate::arch::cpu::trap()
}

type CredentialCall = unsafe fn(Sysno, [usize; 3]) -> Result<usize>;

/// Makes a system call in every thread. Armed when the second thread starts.
pub static CALL_IN_ALL_THREADS: Hook<CredentialCall> = Hook::new();

/// Makes a call that changes credentials, which the kernel keeps per thread and POSIX per process.
///
/// # Safety
/// Any pointer among the arguments is valid for the call.
pub unsafe fn change_credentials(call: Sysno, arguments: [usize; 3]) -> Result<usize> {
    // SAFETY: the caller's promise.
    unsafe {
        match CALL_IN_ALL_THREADS.get() {
            Some(in_all_threads) => in_all_threads(call, arguments),
            None => super::call(call as usize, arguments),
        }
    }
}
