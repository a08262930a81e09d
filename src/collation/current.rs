//! Keeping an order with its locale's data, and finding the one in force.

#![allow(unsafe_code)]

use super::Order;
use crate::arch;
use crate::ffi::CCursor;
use crate::kernel::Result;
use crate::locale_data::{CURRENT_LOCALE, Category, LocaleData, LocaleObject, data_in, gate, lasting};
use core::ffi::c_int;
use core::ptr;
use core::sync::atomic::Ordering::Relaxed;

/// Gives new `LC_COLLATE` data its order, and tells whether the file is understood.
pub fn prepare(data: &LocaleData) -> Result<bool> {
    if Order::is_absent(data.items) {
        return Ok(true);
    }
    let Some(order) = Order::new(data.items) else { return Ok(false) };
    // Whatever hands the data to another thread orders this store too.
    data.derived.store(ptr::from_mut(lasting::keep(order)?).cast(), Relaxed);
    Ok(true)
}

/// The order of `LC_COLLATE` data. Without one, strings compare by their codes.
#[inline]
pub fn order_of(data: Option<&'static LocaleData>) -> Option<&'static Order<'static>> {
    let data = data.filter(|data| data.items.category() == Category::COLLATE)?;
    // SAFETY: only `prepare` stores anything in this category's data, and that lasts.
    unsafe { data.derived.load(Relaxed).cast::<Order>().as_ref() }
}

/// # Safety
/// As for [`data_in`].
#[inline]
pub unsafe fn order_in(locale: *mut LocaleObject) -> Option<&'static Order<'static>> {
    // SAFETY: the caller's promise.
    order_of(unsafe { data_in(locale, Category::COLLATE) })
}

type Compare = unsafe extern "C" fn(*const u8, *const u8, *mut LocaleObject) -> c_int;

gate!(fn narrow_collator() -> Compare = collate;);

/// # Safety
/// As for [`compare_strings_in`].
unsafe extern "C" fn collate(left: *const u8, right: *const u8, locale: *mut LocaleObject) -> c_int {
    // SAFETY: the caller's promise.
    unsafe {
        match order_in(locale) {
            Some(order) => order.compare(CCursor::new(left), CCursor::new(right)),
            None => arch::string::compare_strings(left, right),
        }
    }
}

/// `strcoll_l`.
///
/// # Safety
/// Both strings are terminated, and `locale` is as for [`data_in`].
#[inline(always)]
pub unsafe fn compare_strings_in(left: *const u8, right: *const u8, locale: *mut LocaleObject) -> c_int {
    // SAFETY: the caller's promise.
    unsafe {
        match narrow_collator() {
            Some(collate) => collate(left, right, locale),
            None => arch::string::compare_strings(left, right),
        }
    }
}

/// `strcoll`.
#[inline(always)]
pub fn compare_strings(left: CCursor, right: CCursor) -> c_int {
    // SAFETY: a cursor stands in a terminated string.
    unsafe { compare_strings_in(left.as_ptr(), right.as_ptr(), CURRENT_LOCALE) }
}
