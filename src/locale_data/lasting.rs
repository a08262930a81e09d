//! Memory that is never freed, so that no reader needs a lock. `setlocale` links no allocator for it.

#![allow(unsafe_code)]

use crate::ffi::slice_mut;
use crate::kernel::{Result, mem};
use crate::primitives::StaticCell;
use crate::sync::{GlobalMutex, Rank};

const ALIGNMENT: usize = align_of::<u64>();
/// Enough for one locale.
const FIRST_BLOCK_SIZE: usize = 8 << 10;
const LATER_BLOCK_SIZE: usize = 64 << 10;

static FIRST_BLOCK: StaticCell<[u64; FIRST_BLOCK_SIZE / ALIGNMENT]> = StaticCell::new([0; _]);
static POOL: GlobalMutex<Pool, { Rank::Locale as usize }> =
    GlobalMutex::new(Pool { free: core::ptr::null_mut(), room: 0 });

/// The zeroed rest of a block.
struct Pool {
    free: *mut u8,
    room: usize,
}

// SAFETY: the block belongs to no thread.
unsafe impl Send for Pool {}

/// `length` zeros, aligned for a pointer.
#[inline(never)]
pub fn zeroed(length: usize) -> Result<&'static mut [u8]> {
    let size = length.min(isize::MAX as usize).max(1).next_multiple_of(ALIGNMENT);
    let mut pool = POOL.lock();
    if pool.free.is_null() {
        *pool = Pool { free: FIRST_BLOCK.get().cast(), room: FIRST_BLOCK_SIZE };
    }
    if pool.room < size {
        let room = size.max(LATER_BLOCK_SIZE);
        *pool = Pool { free: mem::map_zeroed(room)?.as_ptr(), room };
    }
    let start = pool.free;
    *pool = Pool { free: start.wrapping_add(size), room: pool.room - size };
    // SAFETY: these bytes are handed out once, and never unmapped.
    Ok(unsafe { slice_mut(start, length) })
}

/// A copy of `bytes`, aligned for a pointer and followed by a zero.
#[inline(never)]
pub fn keep_bytes(bytes: &[u8]) -> Result<&'static [u8]> {
    let copy = zeroed(bytes.len() + 1)?;
    copy[..bytes.len()].copy_from_slice(bytes);
    Ok(&copy[..bytes.len()])
}

pub fn keep<T>(value: T) -> Result<&'static mut T> {
    const { assert!(align_of::<T>() <= ALIGNMENT) };
    let place = zeroed(size_of::<T>())?.as_mut_ptr().cast::<T>();
    // SAFETY: the place is new, large enough and aligned.
    unsafe {
        place.write(value);
        Ok(&mut *place)
    }
}

/// `count` values, each made from its index.
pub fn keep_each<T>(count: usize, make: impl Fn(usize) -> T) -> Result<&'static [T]> {
    const { assert!(align_of::<T>() <= ALIGNMENT) };
    let start = zeroed(size_of::<T>().saturating_mul(count))?.as_mut_ptr().cast::<T>();
    // SAFETY: the place is new, large enough and aligned.
    unsafe {
        (0..count).for_each(|index| start.add(index).write(make(index)));
        Ok(slice_mut(start, count))
    }
}
