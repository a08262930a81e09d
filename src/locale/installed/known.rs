//! The locales that have been found, so that each is read once.

#![allow(unsafe_code)]

use crate::kernel::Result;
use crate::locale::selection::Choice;
use crate::locale_data::{Category, SLOTS, lasting};
use core::sync::atomic::AtomicPtr;
use core::sync::atomic::Ordering::{Acquire, Relaxed, Release};

struct Entry {
    earlier: *mut Entry,
    /// The value of `LOCPATH` under which it was found.
    path: &'static [u8],
    choice: Choice,
}

static LATEST: [AtomicPtr<Entry>; SLOTS] = [const { AtomicPtr::new(core::ptr::null_mut()) }; SLOTS];

pub fn find(category: Category, name: &[u8], path: &[u8]) -> Option<Choice> {
    let mut next = LATEST[category.slot()].load(Acquire);
    // SAFETY: an entry that is in a list is never changed or freed.
    while let Some(entry) = unsafe { next.as_ref() } {
        if entry.choice.name.as_bytes() == name && entry.path == path {
            return Some(entry.choice);
        }
        next = entry.earlier;
    }
    None
}

/// Threads that race may each add a name, which only wastes a little memory.
pub fn add(category: Category, path: &[u8], choice: Choice) -> Result<()> {
    let latest = &LATEST[category.slot()];
    let entry = lasting::keep(Entry { earlier: latest.load(Relaxed), path: lasting::keep_bytes(path)?, choice })?;
    while let Err(newer) = latest.compare_exchange(entry.earlier, entry, Release, Relaxed) {
        entry.earlier = newer;
    }
    Ok(())
}

#[cfg(feature = "beside-glibc")]
pub fn forget() {
    LATEST.iter().for_each(|latest| latest.store(core::ptr::null_mut(), Release));
}
