//! Comparing memory and strings.

use super::{PAGE, Vector};
use crate::arch::vector::{Narrow, with_widest_vector};
use core::ffi::c_int;

/// Two objects read side by side. `TEXT` stops at a terminator, and `CASELESS` folds ASCII letters.
#[derive(Clone, Copy)]
struct Pair<const TEXT: bool, const CASELESS: bool>(*const u8, *const u8);

#[inline(always)]
unsafe fn lowercase<V: Vector>(bytes: V) -> V {
    // SAFETY: a `V` exists, so its instructions do.
    unsafe {
        let from_a = bytes.sub(V::splat(b'A'));
        bytes.or(from_a.min(V::splat(b'Z' - b'A')).equal(from_a).and(V::splat(b'a' - b'A')))
    }
}

impl<const TEXT: bool, const CASELESS: bool> Pair<TEXT, CASELESS> {
    /// Zero in the bytes that end the comparison, in the `INDEX`th vectors from `offset`.
    #[inline(always)]
    unsafe fn going<V: Vector, const INDEX: isize>(self, offset: usize) -> V {
        // SAFETY: the caller knows that both vectors are mapped.
        unsafe {
            let left = V::load::<INDEX>(self.0.wrapping_add(offset));
            let right = V::load::<INDEX>(self.1.wrapping_add(offset));
            let same = if CASELESS { lowercase(left).equal(lowercase(right)) } else { left.equal(right) };
            if TEXT { same.min(left) } else { same }
        }
    }

    /// The offset at which the comparison ends, if that is in the vectors at `offset`.
    #[inline(always)]
    unsafe fn end_in_vector<V: Vector>(self, offset: usize) -> Option<usize> {
        // SAFETY: the caller knows that both vectors are mapped.
        let ends = unsafe { self.going::<V, 0>(offset).zeros() };
        if ends != 0 { Some(offset + V::first(ends)) } else { None }
    }

    /// The offset at which the comparison ends, if that is from `offset` to `stop`, which is at least a vector.
    #[inline(always)]
    unsafe fn end_in_range<V: Vector>(self, mut offset: usize, stop: usize) -> Option<usize> {
        // SAFETY: the caller knows that both objects are mapped up to `stop`, and equal before `offset`.
        unsafe {
            while offset + 4 * V::BYTES <= stop {
                let low = self.going::<V, 0>(offset).min(self.going::<V, 1>(offset));
                if low.min(self.going::<V, 2>(offset).min(self.going::<V, 3>(offset))).zeros() != 0 {
                    break;
                }
                offset += 4 * V::BYTES;
            }
            while offset + V::BYTES < stop {
                if let end @ Some(_) = self.end_in_vector::<V>(offset) {
                    return end;
                }
                offset += V::BYTES;
            }
            self.end_in_vector::<V>(stop - V::BYTES)
        }
    }

    #[inline(always)]
    unsafe fn difference(self, offset: usize) -> c_int {
        // SAFETY: the caller knows that both objects reach `offset`.
        let (left, right) = unsafe { (*self.0.add(offset), *self.1.add(offset)) };
        if CASELESS {
            c_int::from(left.to_ascii_lowercase()) - c_int::from(right.to_ascii_lowercase())
        } else {
            c_int::from(left) - c_int::from(right)
        }
    }

    /// The offset at which the comparison of two strings ends, or one from `limit` up.
    #[inline(always)]
    unsafe fn end_of_strings<V: Vector>(self, limit: usize) -> usize {
        let mut offset = 0;
        // SAFETY: reads stay within pages that both strings are known to reach.
        unsafe {
            if V::fits_in_page(self.0.addr() | self.1.addr()) {
                if let Some(end) = self.end_in_vector::<V>(0) {
                    return end;
                }
                offset = V::BYTES;
            }
            while offset < limit {
                let room = PAGE - ((self.0.addr() + offset) % PAGE).max((self.1.addr() + offset) % PAGE);
                let stop = limit.max(V::BYTES).min(offset + room);
                if stop < V::BYTES {
                    core::hint::cold_path();
                    if self.difference(offset) != 0 || *self.0.add(offset) == 0 {
                        break;
                    }
                    offset += 1;
                    continue;
                }
                // Most strings end before a whole block pays off.
                while offset < 3 * V::BYTES && offset + V::BYTES <= stop {
                    if let Some(end) = self.end_in_vector::<V>(offset) {
                        return end;
                    }
                    offset += V::BYTES;
                }
                if let Some(end) = self.end_in_range::<V>(offset, stop) {
                    return end;
                }
                offset = stop;
            }
        }
        offset
    }

    #[inline(always)]
    unsafe fn compare_up_to<V: Vector>(self, limit: usize) -> c_int {
        if limit == 0 {
            return 0;
        }
        // SAFETY: the caller passes two strings, or arrays of `limit` bytes.
        unsafe {
            let end = self.end_of_strings::<V>(limit);
            if end < limit { self.difference(end) } else { 0 }
        }
    }
}

type Memory = Pair<false, false>;

/// Compares from `size_of::<Word>()` to twice as many bytes, as two overlapping words.
#[inline(always)]
unsafe fn compare_words<Word: Into<u64>>(pair: Memory, size: usize) -> c_int {
    // SAFETY: both words lie inside the `size` bytes.
    unsafe {
        for offset in [0, size - size_of::<Word>()] {
            let left: u64 = pair.0.add(offset).cast::<Word>().read_unaligned().into();
            let different = left ^ pair.1.add(offset).cast::<Word>().read_unaligned().into();
            if different != 0 {
                return pair.difference(offset + different.trailing_zeros() as usize / 8);
            }
        }
    }
    0
}

/// `memcmp`.
///
/// # Safety
/// As for the C function.
#[inline(always)]
pub unsafe fn compare(left: *const u8, right: *const u8, size: usize) -> c_int {
    let pair: Memory = Pair(left, right);
    // SAFETY: each case reads only the `size` bytes.
    unsafe {
        match size {
            33.. => compare_long(left, right, size),
            16.. => {
                let end = pair.end_in_vector::<Narrow>(0).or_else(|| pair.end_in_vector::<Narrow>(size - 16));
                end.map_or(0, |end| pair.difference(end))
            }
            8.. => compare_words::<u64>(pair, size),
            4.. => compare_words::<u32>(pair, size),
            2.. => compare_words::<u16>(pair, size),
            1 => pair.difference(0),
            0 => 0,
        }
    }
}

with_widest_vector! {
    /// `memcmp` of more than 32 bytes.
    unsafe fn compare_long<V>(left: *const u8, right: *const u8, size: usize) -> c_int {
        let pair: Memory = Pair(left, right);
        if let Some(end) = pair.end_in_vector::<V>(0) {
            return pair.difference(end);
        }
        let aligned = if size > 8 * V::BYTES { V::BYTES - left.addr() % V::BYTES } else { V::BYTES };
        match pair.end_in_range::<V>(aligned, size) {
            Some(end) => pair.difference(end),
            None => 0,
        }
    }

    /// `strcmp`.
    pub unsafe fn compare_strings<V>(left: *const u8, right: *const u8) -> c_int {
        let pair = Pair::<true, false>(left, right);
        pair.difference(pair.end_of_strings::<V>(usize::MAX))
    }

    /// `strncmp`.
    pub unsafe fn compare_strings_up_to<V>(left: *const u8, right: *const u8, limit: usize) -> c_int {
        Pair::<true, false>(left, right).compare_up_to::<V>(limit)
    }

    /// `strncasecmp`.
    pub unsafe fn compare_strings_caseless<V>(left: *const u8, right: *const u8, limit: usize) -> c_int {
        Pair::<true, true>(left, right).compare_up_to::<V>(limit)
    }
}
