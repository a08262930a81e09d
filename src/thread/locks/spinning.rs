//! Waiting briefly without sleeping. That pays only while the awaited thread is running on another processor.

use crate::sync::per_thread;
use core::cell::Cell;

const ROUNDS: u32 = 6;
const LONGEST_REST: u8 = 63;

struct History {
    /// How many spins to leave out after the next that fails. It doubles with each failure in a row.
    rest: Cell<u8>,
    to_skip: Cell<u8>,
}

per_thread!(static HISTORY: History = History { rest: Cell::new(0), to_skip: Cell::new(0) });

/// Whether `is_ready` comes true soon. Looking ever less often leaves a busy owner undisturbed.
#[inline]
pub fn spin_until(mut is_ready: impl FnMut() -> bool) -> bool {
    HISTORY::with(|history| {
        if let Some(fewer) = history.to_skip.get().checked_sub(1) {
            history.to_skip.set(fewer);
            return false;
        }
        let succeeded = (0..ROUNDS).any(|round| {
            (0..2 << round).for_each(|_| core::hint::spin_loop());
            is_ready()
        });
        if succeeded {
            history.rest.set(0);
        } else {
            history.to_skip.set(history.rest.replace((history.rest.get() * 2 + 1).min(LONGEST_REST)));
        }
        succeeded
    })
}
