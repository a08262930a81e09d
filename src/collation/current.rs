//! Keeping a collator with its locale's data, and finding the one in force.

#![allow(unsafe_code)]

use super::tables::Order;
use super::{Collator, CollatorRef};
use crate::arch;
use crate::ffi::CCursor;
use crate::kernel::Result;
use crate::locale_data::{Category, LocaleData, current_data, lasting};
use core::ffi::c_int;
use core::ptr;
use core::sync::atomic::AtomicBool;
use core::sync::atomic::Ordering::Relaxed;

/// Whether any collator has been made. Testing it keeps the C locale quick.
static ANY: AtomicBool = AtomicBool::new(false);

/// Gives new `LC_COLLATE` data its collator, and tells whether the file is understood.
pub fn prepare(data: &LocaleData) -> Result<bool> {
    if Order::is_absent(data.items) {
        return Ok(true);
    }
    let Some(order) = Order::new(data.items) else { return Ok(false) };
    let collator: CollatorRef = lasting::keep(&*lasting::keep(order)? as &dyn Collator)?;
    // Whatever hands the data to another thread orders these stores too.
    data.derived.store(ptr::from_ref(collator).cast_mut().cast(), Relaxed);
    ANY.store(true, Relaxed);
    Ok(true)
}

/// The collator of `LC_COLLATE` data. Without one, strings compare by their codes.
#[inline]
pub fn collator_of(data: Option<&'static LocaleData>) -> Option<CollatorRef> {
    let data = data.filter(|data| data.items.category() == Category::COLLATE)?;
    // SAFETY: only `prepare` stores anything in this category's data, and that lasts.
    unsafe { data.derived.load(Relaxed).cast::<&dyn Collator>().as_ref() }
}

/// The calling thread's collator.
#[inline]
pub fn current_collator() -> Option<CollatorRef> {
    if ANY.load(Relaxed) { collator_of(current_data(Category::COLLATE)) } else { None }
}

/// `strcoll`, for cursors at the start of their strings.
#[inline(always)]
pub fn compare_strings(collator: Option<CollatorRef>, left: CCursor, right: CCursor) -> c_int {
    match collator {
        // SAFETY: a cursor stands in a terminated string.
        None => unsafe { arch::string::compare_strings(left.as_ptr(), right.as_ptr()) },
        Some(collator) => {
            core::hint::cold_path();
            collator.compare(left, right)
        }
    }
}
