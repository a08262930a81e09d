//! The locks of process-wide state. `fork` holds them all, so the child finds that state whole.

use super::{Guard, Hook, Lock};
use crate::sys::signal::without_handlers;
use core::cell::UnsafeCell;

/// The global locks, in the order they are taken: a holder may only take later ones.
#[derive(Clone, Copy)]
pub enum Rank {
    Aio,
    Timers,
    NamedSemaphores,
    Syslog,
    LoginRecords,
    Names,
    Accounts,
    Messages,
    StreamList,
    Timezone,
    Locale,
    Environment,
    Random,
    ForkHandlers,
    ExitHandlers,
    ThreadStacks,
    Heap,
    // Signal handlers may take the rest. Those are held only with handlers kept out, and come last so that `fork` never
    // holds one while it waits for an interrupted thread.
    QuickExitHandlers,
    Threads,
}

const RANKS: usize = Rank::Threads as usize + 1;

static LOCKS: [Lock; RANKS] = [const { Lock::new() }; RANKS];
static CHILD_HOOKS: [Hook<fn()>; RANKS] = [const { Hook::new() }; RANKS];

/// A static value behind the lock of rank `RANK`, written `GlobalMutex<T, { Rank::Heap as usize }>`.
pub struct GlobalMutex<T, const RANK: usize>(UnsafeCell<T>);

// SAFETY: the lock lets one thread at a time reach the value.
unsafe impl<T: Send, const RANK: usize> Sync for GlobalMutex<T, RANK> {}

impl<T, const RANK: usize> GlobalMutex<T, RANK> {
    /// A mutex holding `value`.
    pub const fn new(value: T) -> Self {
        Self(UnsafeCell::new(value))
    }

    /// Waits for the lock, which all mutexes of this rank share. It isn't recursive.
    #[inline]
    pub fn lock(&self) -> Guard<'_, T> {
        Guard::acquire(&LOCKS[RANK], &self.0)
    }
}

/// Has `repair` run in the child of every later `fork`, with all locks free. Call it while holding `rank`'s lock.
#[inline]
pub fn after_fork_in_child(rank: Rank, repair: fn()) {
    CHILD_HOOKS[rank as usize].arm(repair);
}

/// Runs `fork` with every global lock held, and then the repairs if `is_child` says that this is the child.
pub fn with_all_global_locks<T>(fork: impl FnOnce() -> T, is_child: impl FnOnce(&T) -> bool) -> T {
    let repair = |result: T| {
        if is_child(&result) {
            CHILD_HOOKS.iter().rev().for_each(Hook::run);
        }
        result
    };
    // A lone thread holds a lock here only when it forks from a signal handler, and must then go on holding it.
    if super::is_single_threaded() {
        return repair(fork());
    }
    // A signal that comes during the system call would otherwise be handled with every lock held.
    without_handlers(|_| {
        LOCKS.iter().for_each(Lock::acquire);
        let result = fork();
        // SAFETY: they were all taken above.
        LOCKS.iter().for_each(|lock| unsafe { lock.release() });
        repair(result)
    })
}
