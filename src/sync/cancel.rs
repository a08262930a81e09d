//! Keeping the library's own state whole when a thread is cancelled. Cancellation doesn't unwind or run `Drop`.

use super::per_thread;
use core::cell::Cell;
use core::ffi::c_void;

/// A step of clean-up on a thread's stack.
#[repr(C)]
pub struct Cleanup {
    pub routine: unsafe extern "C" fn(*mut c_void),
    pub argument: *mut c_void,
    pub outer: *mut Cleanup,
}

per_thread!(
    /// The innermost step. A thread that is cancelled or exits runs the chain from here.
    pub static CLEANUPS: Cell<*mut Cleanup> = Cell::new(core::ptr::null_mut())
);

per_thread!(
    /// Whether cancellation is off, as `pthread_setcancelstate` sets it.
    pub static DISABLED: Cell<bool> = Cell::new(false)
);

/// Runs `work`; if the thread is cancelled inside it, `undo` runs on the way out.
///
/// # Safety
/// Neither `longjmp` nor an exception leaves `work`.
#[inline]
pub unsafe fn on_cancel<T, U: FnMut()>(mut undo: U, work: impl FnOnce() -> T) -> T {
    unsafe extern "C" fn run<U: FnMut()>(undo: *mut c_void) {
        // SAFETY: the closure lives in a frame that the ending thread hasn't left.
        unsafe { (*undo.cast::<U>())() }
    }
    let outer = CLEANUPS::with(Cell::get);
    let mut step = Cleanup { routine: run::<U>, argument: (&raw mut undo).cast(), outer };
    CLEANUPS::with(|innermost| innermost.set(&raw mut step));
    let result = work();
    CLEANUPS::with(|innermost| innermost.set(outer));
    result
}

/// Runs `work` with cancellation off.
#[inline]
pub fn disabled<T>(work: impl FnOnce() -> T) -> T {
    let was_disabled = DISABLED::with(|state| state.replace(true));
    let result = work();
    DISABLED::with(|state| state.set(was_disabled));
    result
}
