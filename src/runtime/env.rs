//! Reading the environment.

use super::auxv;
use crate::ffi::{CCursor, c_str, export};
use core::ffi::{CStr, c_char};
use core::sync::atomic::{AtomicPtr, Ordering::Acquire};

/// `environ`.
pub static ENVIRON: AtomicPtr<*mut c_char> = AtomicPtr::new(core::ptr::null_mut());
export!(ENVIRON as environ, __environ, _environ);

/// The value of the variable `name`.
pub fn get(name: &[u8]) -> Option<&'static CStr> {
    let mut slot = ENVIRON.load(Acquire);
    // SAFETY: the environment is null, or an array of strings that ends with null.
    unsafe {
        while !slot.is_null() && !(*slot).is_null() {
            let mut entry = CCursor::new((*slot).cast::<u8>());
            if name.iter().chain(b"=").all(|&byte| entry.next() == Some(byte)) {
                return Some(c_str(entry.as_ptr().cast()));
            }
            slot = slot.add(1);
        }
    }
    None
}

/// The value of a variable that names a path or an option, which a privileged program must not take from its caller.
pub fn get_trusted(name: &[u8]) -> Option<&'static CStr> {
    if auxv::is_secure() { None } else { get(name) }
}
