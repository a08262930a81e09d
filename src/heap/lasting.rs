//! Values that are made on first use and never freed.

#![allow(unsafe_code)]

use crate::heap::HeapBox;
use crate::kernel::Result;
use core::ptr::null_mut;
use core::sync::atomic::AtomicPtr;
use core::sync::atomic::Ordering::{AcqRel, Acquire};

/// A slot for such a value. It takes no lock, so threads that race may each make one, of which the first stays.
pub struct Lasting<T>(AtomicPtr<T>);

impl<T: Sync + 'static> Lasting<T> {
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self(AtomicPtr::new(null_mut()))
    }

    pub fn get_or_make(&self, make: impl FnOnce() -> Result<T>) -> Result<&'static T> {
        let mut value = self.0.load(Acquire);
        if value.is_null() {
            value = HeapBox::new(make()?)?.into_raw();
            if let Err(first) = self.0.compare_exchange(null_mut(), value, AcqRel, Acquire) {
                // SAFETY: no other thread has seen this box.
                drop(unsafe { HeapBox::from_raw(core::mem::replace(&mut value, first)) });
            }
        }
        // SAFETY: what the slot holds is never changed or freed.
        Ok(unsafe { &*value })
    }
}
