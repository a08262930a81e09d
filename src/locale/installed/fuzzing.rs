//! What the fuzz target needs beyond the C interface.

#![allow(unsafe_code)]

use super::{alias, archive, known};
use crate::ffi::{c_bytes, export, slice};
use crate::locale_data::{ALL_MASK, Category, Items};
use core::ffi::c_char;

/// Has the next request read its files again. Their memory stays, so the fuzzer's runs are limited.
extern "C" fn forget_locales() {
    known::forget();
}
export!(forget_locales);

/// Looks for `name` in bytes that stand for both `locale-archive` and `locale.alias`, which are read only once.
unsafe extern "C" fn search_shared_files(start: *const u8, length: usize, name: *const c_char) {
    // SAFETY: the caller passes bytes and a string.
    let (bytes, name) = unsafe { (slice(start, length), c_bytes(name)) };
    let name = alias::expand(bytes, name).unwrap_or(name);
    for category in Category::in_mask(ALL_MASK) {
        core::hint::black_box(archive::find(bytes, name, category).and_then(|file| Items::parse(category, file)));
    }
}
export!(search_shared_files);
