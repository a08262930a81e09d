//! Locale names that last as long as the process, so that no reader needs a lock and no locale owns memory.

#![allow(unsafe_code)]

use super::lasting;
use crate::ffi::c_str;
use crate::kernel::Result;
use core::ffi::{CStr, c_char};
use core::sync::atomic::{AtomicPtr, Ordering};

/// The name of a supported locale.
#[repr(transparent)]
#[derive(Clone, Copy)]
pub struct Name(*const c_char);

// SAFETY: the string is never changed or freed.
unsafe impl Sync for Name {}

impl Name {
    pub const C: Self = Self(c"C".as_ptr());
    pub const C_UTF8: Self = Self(c"C.UTF-8".as_ptr());

    pub fn as_c_str(self) -> &'static CStr {
        // SAFETY: a name is terminated and lasts for ever.
        unsafe { c_str(self.0) }
    }

    pub fn as_bytes(self) -> &'static [u8] {
        self.as_c_str().to_bytes()
    }

    #[inline]
    pub fn is_c(self) -> bool {
        // SAFETY: a name is terminated.
        unsafe { *self.0.cast::<u8>() == b'C' && *self.0.add(1) == 0 }
    }

    /// A lasting copy of `text`.
    pub fn keep(text: &[u8]) -> Result<Self> {
        lasting::keep_bytes(text).map(|copy| Self(copy.as_ptr().cast()))
    }
}

impl PartialEq for Name {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0 || self.as_c_str() == other.as_c_str()
    }
}

/// A name that threads share. It is all zeros until set, and then stands for "C".
pub struct SharedName(AtomicPtr<c_char>);

impl SharedName {
    pub const fn new() -> Self {
        Self(AtomicPtr::new(core::ptr::null_mut()))
    }

    pub fn get(&self) -> Name {
        let text = self.0.load(Ordering::Acquire);
        if text.is_null() { Name::C } else { Name(text) }
    }

    pub fn set(&self, name: Name) {
        self.0.store(name.0.cast_mut(), Ordering::Release);
    }
}
