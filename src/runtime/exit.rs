//! The orderly end of a program.

use crate::ffi::export;
use crate::sync::Hook;
use crate::sys;
use core::ffi::c_int;
use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// Runs the exiting thread's `thread_local` destructors.
pub static THREAD_DESTRUCTORS: Hook<fn()> = Hook::new();
/// Runs the registered exit handlers, given the exit status.
pub static HANDLERS: Hook<fn(c_int)> = Hook::new();
/// Flushes every stream.
pub static FLUSH_STREAMS: Hook<fn()> = Hook::new();

fn run_handlers(status: c_int) {
    if let Some(handlers) = HANDLERS.get() {
        handlers(status);
    }
}

/// Runs the fini array from its end. Each entry runs once, even if one of them calls `exit`.
fn run_finalizers() {
    unsafe extern "C" {
        static __fini_array_start: [extern "C" fn(); 0];
        static __fini_array_end: [extern "C" fn(); 0];
    }
    static STARTED: AtomicUsize = AtomicUsize::new(0);

    let start = (&raw const __fini_array_start).cast::<extern "C" fn()>();
    let end = (&raw const __fini_array_end).cast::<extern "C" fn()>();
    loop {
        let started = STARTED.load(Relaxed);
        // Compared before stepping back, since gold puts an empty array at address zero.
        let remaining_end = end.wrapping_sub(started);
        if remaining_end <= start {
            return;
        }
        STARTED.store(started + 1, Relaxed);
        // SAFETY: the linker brackets an array of functions.
        unsafe { (*remaining_end.wrapping_sub(1))() };
    }
}

/// Runs the destructors and handlers, flushes the streams, and ends the process.
pub extern "C" fn exit(status: c_int) -> ! {
    THREAD_DESTRUCTORS.run();
    run_handlers(status);
    run_finalizers();
    // A finalizer may have registered more.
    run_handlers(status);
    FLUSH_STREAMS.run();
    sys::process::exit(status)
}
export!(exit);

/// Ends the process at once.
extern "C" fn _exit(status: c_int) -> ! {
    sys::process::exit(status)
}
export!(_exit, _Exit);
