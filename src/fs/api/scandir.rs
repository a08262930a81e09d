//! Listing a directory in order.

#![allow(unsafe_code)]

use crate::collation::compare_strings;
use crate::ffi::{CCursor, OrErrno, c_bytes, c_str, errno, export};
use crate::fs::sort::sort_pointers;
use crate::fs::{Directory, Dirent};
use crate::heap::{HeapVec, allocator};
use crate::kernel::{Errno, Fd, OpenFlags, Result};
use crate::sort_search::Compare;
use crate::string::compare_versions;
use core::ffi::{c_char, c_int};

type Filter = Option<unsafe extern "C" fn(*const Dirent) -> c_int>;

/// Appends a copy of each entry that `filter` keeps.
///
/// # Safety
/// `filter` is safe to call on an entry.
unsafe fn collect(mut directory: Directory, filter: Filter, kept: &mut HeapVec<*mut Dirent>) -> Result<()> {
    while let Some(entry) = directory.next_entry()? {
        // SAFETY: the caller's promise.
        if filter.is_none_or(|filter| unsafe { filter(entry.record().as_ptr().cast()) } != 0) {
            c_int::try_from(kept.len() + 1).or(Err(Errno::EOVERFLOW))?;
            kept.reserve(1)?;
            kept.push(HeapVec::from_slice(entry.record())?.into_raw().cast())?;
        }
    }
    Ok(())
}

/// Lists the entries of `path` that `filter` keeps, sorted by `compare`. The caller frees each and then the list.
unsafe extern "C" fn scandirat(
    parent: Fd,
    path: *const c_char,
    list: *mut *mut *mut Dirent,
    filter: Filter,
    compare: Option<Compare>,
) -> c_int {
    let mut kept = HeapVec::new();
    // SAFETY: the caller passes a string, a place for the list, and functions that take entries.
    let count = errno::preserved(|| unsafe {
        if let Err(error) =
            Directory::open_at(parent, c_str(path), OpenFlags::NONE).and_then(|it| collect(it, filter, &mut kept))
        {
            kept.iter().for_each(|entry| allocator::free(entry.cast()));
            return Err(error);
        }
        if let Some(compare) = compare {
            sort_pointers(&mut kept, compare);
        }
        let count = kept.len();
        list.write(kept.into_raw());
        Ok(count)
    });
    count.or_errno()
}
export!(scandirat, scandirat64);

/// `scandirat` in the working directory.
unsafe extern "C" fn scandir(
    path: *const c_char,
    list: *mut *mut *mut Dirent,
    filter: Filter,
    compare: Option<Compare>,
) -> c_int {
    // SAFETY: the caller promises the same.
    unsafe { scandirat(Fd::CWD, path, list, filter, compare) }
}
export!(scandir, scandir64);

/// # Safety
/// `entry` points to a pointer to an entry, which may end with its name.
unsafe fn name<'a>(entry: *mut *const Dirent) -> &'a [u8] {
    // SAFETY: the caller's promise.
    unsafe { c_bytes((&raw const (**entry).d_name).cast()) }
}

/// Orders entries by name, as the locale does.
unsafe extern "C" fn alphasort(left: *mut *const Dirent, right: *mut *const Dirent) -> c_int {
    // SAFETY: the caller passes two entries.
    let [left, right] = [left, right].map(|entry| unsafe { CCursor::new((&raw const (**entry).d_name).cast()) });
    compare_strings(left, right)
}
export!(alphasort, alphasort64);

/// Orders entries by name, with runs of digits as numbers.
unsafe extern "C" fn versionsort(left: *mut *const Dirent, right: *mut *const Dirent) -> c_int {
    // SAFETY: the caller passes two entries.
    unsafe { compare_versions(name(left), name(right)) as c_int }
}
export!(versionsort, versionsort64);
