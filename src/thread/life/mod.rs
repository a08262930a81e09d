//! A thread from its creation to its end.

mod broadcast;
pub mod cancel;
pub mod cleanup;
mod create;
mod descriptor;
mod destructors;
mod end;
mod registry;
mod stack;

pub use cancel::test_cancel;
pub use create::{Routine, create, spawn_helper};
pub use descriptor::Handle;
pub use destructors::at_thread_exit;
pub use end::{KEY_DESTRUCTORS, detach, exit, join};
pub use registry::fork_count;
pub use stack::{Extent, first_thread_stack};

use crate::sys::signal::{self, INTERNAL};

/// Runs `work`, which gets the caller's mask, with none of the program's signal handlers able to interrupt it.
#[inline]
fn without_handlers<T>(work: impl FnOnce(signal::Mask) -> T) -> T {
    let mask = signal::block(!INTERNAL);
    let result = work(mask);
    signal::set_mask(mask);
    result
}
