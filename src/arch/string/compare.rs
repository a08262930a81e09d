//! Comparing memory and strings.

#![allow(unsafe_code)]

use super::{PAGE, Vector};
use crate::arch::vector::{Narrow, with_widest_vector};
use crate::primitives::Hook;
use core::ffi::c_int;

/// Takes over the caseless comparisons once a locale has been loaded whose cases aren't ASCII's.
pub static OTHER_CASELESS: Hook<unsafe extern "C" fn(*const u8, *const u8, usize) -> c_int> = Hook::new();

/// Two objects read side by side. `TEXT` stops at a terminator, and `CASELESS` folds ASCII letters.
#[derive(Clone, Copy)]
struct Pair<const TEXT: bool, const CASELESS: bool>(*const u8, *const u8);

/// The bit that tells the cases apart, in the bytes that are letters.
#[inline(always)]
unsafe fn case_bits<V: Vector>(bytes: V) -> V {
    // SAFETY: a `V` exists, so its instructions do.
    unsafe {
        let case_bit = V::splat(b'a' - b'A');
        let from_a = bytes.or(case_bit).sub(V::splat(b'a'));
        from_a.min(V::splat(b'z' - b'a')).equal(from_a).and(case_bit)
    }
}

impl<const TEXT: bool, const CASELESS: bool> Pair<TEXT, CASELESS> {
    /// Zero in the bytes that end the comparison, in the `INDEX`th vectors from `offset`.
    #[inline(always)]
    unsafe fn going<V: Vector, const INDEX: isize>(self, offset: usize) -> V {
        // SAFETY: the caller knows that both vectors are mapped.
        unsafe {
            let (left, right) = (V::load::<INDEX>(self.0.wrapping_add(offset)), self.1.wrapping_add(offset));
            let same = if CASELESS {
                left.or(case_bits(left)).equal(V::load::<INDEX>(right).or(case_bits(left)))
            } else {
                left.equal_at::<INDEX>(right)
            };
            if TEXT { same.min(left) } else { same }
        }
    }

    /// The mask of the zeros in a result of `going`, which without `TEXT` is itself a comparison.
    #[inline(always)]
    unsafe fn ends<V: Vector>(going: V) -> u64 {
        // SAFETY: a `V` exists, so its instructions do.
        unsafe { if TEXT { going.zeros() } else { going.mask() ^ u64::MAX >> (64 - V::BYTES * V::MASK_BITS) } }
    }

    /// The offset at which the comparison ends, if that is in the vectors at `offset`.
    #[inline(always)]
    unsafe fn end_in_vector<V: Vector>(self, offset: usize) -> Option<usize> {
        // SAFETY: the caller knows that both vectors are mapped.
        let ends = unsafe { Self::ends(self.going::<V, 0>(offset)) };
        if ends != 0 { Some(offset + V::first(ends)) } else { None }
    }

    /// The offset at which the comparison ends, if that is from `offset` to `stop`, which is at least a vector.
    #[inline(always)]
    unsafe fn end_in_range<V: Vector>(self, mut offset: usize, stop: usize) -> Option<usize> {
        // SAFETY: the caller knows that both objects are mapped up to `stop`, and equal before `offset`.
        unsafe {
            while !V::IS_FALLBACK && offset + 4 * V::BYTES <= stop {
                let low = self.going::<V, 0>(offset).min(self.going::<V, 1>(offset));
                if Self::ends(low.min(self.going::<V, 2>(offset).min(self.going::<V, 3>(offset)))) != 0 {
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
        if CASELESS && left != right {
            c_int::from(left.to_ascii_lowercase()) - c_int::from(right.to_ascii_lowercase())
        } else {
            c_int::from(left) - c_int::from(right)
        }
    }

    /// The bytes from `offset` to the nearer end of a page.
    #[inline(always)]
    fn room(self, offset: usize) -> usize {
        PAGE - ((self.0.addr() + offset) % PAGE).max((self.1.addr() + offset) % PAGE)
    }

    #[inline(always)]
    unsafe fn result(self, end: usize, limit: usize) -> c_int {
        // SAFETY: the caller knows that both objects reach an end that is within the limit.
        if end < limit { unsafe { self.difference(end) } } else { 0 }
    }

    /// Compares the first two vectors, which settles most comparisons. Failing that, says where to go on.
    #[inline(always)]
    unsafe fn compare_start<V: Vector>(self, limit: usize) -> Result<c_int, usize> {
        if limit == 0 || self.room(0) < 2 * V::BYTES {
            core::hint::cold_path();
            return Err(0);
        }
        // SAFETY: both vectors lie in the objects' first pages.
        unsafe {
            let first = Self::ends(self.going::<V, 0>(0));
            if first != 0 || limit <= V::BYTES {
                return Ok(self.result(V::first(first), limit));
            }
            let second = Self::ends(self.going::<V, 1>(0));
            if second != 0 || limit <= 2 * V::BYTES {
                return Ok(self.result(V::BYTES + V::first(second), limit));
            }
        }
        Err(2 * V::BYTES)
    }

    /// `compare_start` for objects that are known to have `size` bytes, so that only short ones need care for pages.
    #[inline(always)]
    unsafe fn compare_sized<V: Vector>(self, size: usize) -> Result<c_int, usize> {
        // SAFETY: each vector lies within the objects, or within their first pages.
        unsafe {
            if size.wrapping_sub(1) < V::BYTES - 1 {
                if self.room(0) < V::BYTES {
                    core::hint::cold_path();
                    return Err(0);
                }
                let ends = Self::ends(self.going::<V, 0>(0)) & ((1 << (size * V::MASK_BITS)) - 1);
                return Ok(if ends == 0 { 0 } else { self.difference(V::first(ends)) });
            }
            if size.wrapping_sub(V::BYTES) > V::BYTES {
                core::hint::cold_path();
                let end = if size == 0 { None } else { self.end_in_vector::<V>(0) };
                return end.map(|end| self.difference(end)).ok_or(V::BYTES);
            }
            let (first, last) = (self.going::<V, 0>(0), self.going::<V, -1>(size));
            if Self::ends(first.and(last)) == 0 {
                return Ok(0);
            }
            let (offset, going) = if Self::ends(first) != 0 { (0, first) } else { (size - V::BYTES, last) };
            Ok(self.difference(offset + V::first(Self::ends(going))))
        }
    }

    /// Compares objects that are equal before `offset`.
    #[inline(always)]
    unsafe fn compare_rest<V: Vector>(self, mut offset: usize, limit: usize) -> c_int {
        // SAFETY: reads stay within pages that both objects are known to reach.
        unsafe {
            while offset < limit {
                let stop = if TEXT { limit.min(offset + self.room(offset)) } else { limit };
                if stop < V::BYTES {
                    // Vectors that end at `stop` start before the objects, which does no harm within their pages.
                    let before = V::BYTES - stop;
                    if !V::IS_FALLBACK && (self.0.addr() % PAGE).min(self.1.addr() % PAGE) >= before {
                        match Self::ends(self.going::<V, -1>(stop)) >> (before * V::MASK_BITS) {
                            0 => offset = stop,
                            ends => return self.difference(V::first(ends)),
                        }
                        continue;
                    }
                    if self.difference(offset) != 0 || TEXT && *self.0.add(offset) == 0 {
                        return self.difference(offset);
                    }
                    offset += 1;
                    continue;
                }
                // Stepping back over equal bytes aligns the loads on one side.
                let aligned = offset.saturating_sub((self.0.addr() + offset) % V::BYTES);
                if let Some(end) = self.end_in_range::<V>(aligned, stop) {
                    return self.difference(end);
                }
                offset = stop;
            }
        }
        0
    }
}

type Memory = Pair<false, false>;
type Strings = Pair<true, false>;
type Caseless = Pair<true, true>;

/// How many bytes two strings have in common at their start.
///
/// # Safety
/// Both are terminated.
#[inline(always)]
pub unsafe fn common_length(left: *const u8, right: *const u8) -> usize {
    let (pair, mut offset): (Strings, _) = (Pair(left, right), 0);
    loop {
        // SAFETY: both strings reach `offset`, and a vector is read only within their pages.
        unsafe {
            if pair.room(offset) >= Narrow::BYTES {
                match pair.end_in_vector::<Narrow>(offset) {
                    Some(end) => return end,
                    None => offset += Narrow::BYTES,
                }
            } else if pair.difference(offset) != 0 || *left.add(offset) == 0 {
                return offset;
            } else {
                offset += 1;
            }
        }
    }
}

// The rest of each comparison is out of line, so that its start saves no registers.
with_widest_vector! {
    #[inline(never)]
    unsafe fn rest_of_memory<V>(left: *const u8, right: *const u8, limit: usize, offset: usize) -> c_int {
        Memory::compare_rest::<V>(Pair(left, right), offset, limit)
    }

    #[inline(never)]
    unsafe fn rest_of_strings<V>(left: *const u8, right: *const u8, limit: usize, offset: usize) -> c_int {
        Strings::compare_rest::<V>(Pair(left, right), offset, limit)
    }

    #[inline(never)]
    unsafe fn rest_caseless<V>(left: *const u8, right: *const u8, limit: usize, offset: usize) -> c_int {
        Caseless::compare_rest::<V>(Pair(left, right), offset, limit)
    }

    /// `memcmp`.
    pub unsafe fn compare<V>(left: *const u8, right: *const u8, size: usize) -> c_int {
        match Memory::compare_sized::<V>(Pair(left, right), size) {
            Ok(order) => order,
            Err(at) => rest_of_memory(left, right, size, at),
        }
    }

    /// `strcmp`.
    pub unsafe fn compare_strings<V>(left: *const u8, right: *const u8) -> c_int {
        let limit = usize::MAX;
        match Strings::compare_start::<V>(Pair(left, right), limit) {
            Ok(order) => order,
            Err(at) => rest_of_strings(left, right, limit, at),
        }
    }

    /// `strncmp`.
    pub unsafe fn compare_strings_up_to<V>(left: *const u8, right: *const u8, limit: usize) -> c_int {
        match Strings::compare_start::<V>(Pair(left, right), limit) {
            Ok(order) => order,
            Err(at) => rest_of_strings(left, right, limit, at),
        }
    }

    /// `strcasecmp`.
    pub unsafe fn compare_strings_caseless<V>(left: *const u8, right: *const u8) -> c_int {
        let limit = usize::MAX;
        if let Some(compare) = OTHER_CASELESS.get() {
            core::hint::cold_path();
            return compare(left, right, limit);
        }
        match Caseless::compare_start::<V>(Pair(left, right), limit) {
            Ok(order) => order,
            Err(at) => rest_caseless(left, right, limit, at),
        }
    }

    /// `strncasecmp`.
    pub unsafe fn compare_strings_caseless_up_to<V>(left: *const u8, right: *const u8, limit: usize) -> c_int {
        if let Some(compare) = OTHER_CASELESS.get() {
            core::hint::cold_path();
            return compare(left, right, limit);
        }
        match Caseless::compare_start::<V>(Pair(left, right), limit) {
            Ok(order) => order,
            Err(at) => rest_caseless(left, right, limit, at),
        }
    }
}
