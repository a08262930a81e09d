//! Memory and string routines, written once over [`Vector`] and compiled for each width that the architecture has.
//!
//! Searches read past an object's end, but never into a page that the object doesn't reach. The loads are assembly,
//! so the compiler neither sees those reads nor turns a loop into a call to the function that it is part of.

mod compare;
mod copy;
mod search;
mod substring;

pub use compare::{
    OTHER_CASELESS, common_length, compare, compare_strings, compare_strings_caseless, compare_strings_caseless_up_to,
    compare_strings_up_to,
};
pub use copy::{copy, fill};
pub use search::{
    copy_string, find, find_in_string, find_last, find_last_in_string, find_or_end, length, span_inside, span_outside,
    span_outside_three, wide_length, wide_length_up_to,
};
pub use substring::{find_needle, find_pair};

/// The smallest page size of any architecture.
const PAGE: usize = 4096;

/// A register of bytes. Every method is unsafe because the processor may lack the instructions.
#[allow(unsafe_code)]
pub(super) trait Vector: Copy {
    const BYTES: usize;
    /// How many bits of a mask stand for one byte.
    const MASK_BITS: usize;
    /// Whether only old processors use this width, so that small code matters more than the last of the speed.
    const IS_FALLBACK: bool = false;

    /// Reads the `INDEX`th vector from `address`, at any alignment. The bytes need only be mapped.
    unsafe fn load<const INDEX: isize>(address: *const u8) -> Self;
    /// Writes the `INDEX`th vector from `address`, at any alignment.
    unsafe fn store<const INDEX: isize>(self, address: *mut u8);
    unsafe fn splat(byte: u8) -> Self;
    /// All ones in the bytes that are equal, and zero in the rest.
    unsafe fn equal(self, other: Self) -> Self;
    /// Like `equal`, for groups of four bytes.
    unsafe fn equal_words(self, other: Self) -> Self;
    unsafe fn min(self, other: Self) -> Self;
    unsafe fn sub(self, other: Self) -> Self;
    unsafe fn and(self, other: Self) -> Self;
    unsafe fn or(self, other: Self) -> Self;
    unsafe fn xor(self, other: Self) -> Self;
    /// The result of a comparison as bits, the first byte lowest.
    unsafe fn mask(self) -> u64;

    /// `equal` with a vector from memory, which may be one instruction.
    #[inline(always)]
    unsafe fn equal_at<const INDEX: isize>(self, address: *const u8) -> Self {
        // SAFETY: the caller knows that the vector is mapped.
        unsafe { self.equal(Self::load::<INDEX>(address)) }
    }

    /// `min` with a vector from memory, which may be one instruction.
    #[inline(always)]
    unsafe fn min_at<const INDEX: isize>(self, address: *const u8) -> Self {
        // SAFETY: the caller knows that the vector is mapped.
        unsafe { self.min(Self::load::<INDEX>(address)) }
    }

    /// The mask of the bytes that are zero.
    #[inline(always)]
    unsafe fn zeros(self) -> u64 {
        // SAFETY: the caller vouches for the instructions.
        unsafe { self.equal(Self::splat(0)).mask() }
    }

    /// The first byte in a mask, or a place past the vector's end if it is empty.
    #[inline(always)]
    fn first(mask: u64) -> usize {
        mask.trailing_zeros() as usize / Self::MASK_BITS
    }

    /// The last byte in a mask that isn't empty.
    #[inline(always)]
    fn last(mask: u64) -> usize {
        (63 ^ mask.leading_zeros()) as usize / Self::MASK_BITS
    }

    /// Whether a vector at `address` ends within its page.
    #[inline(always)]
    fn fits_in_page(address: usize) -> bool {
        address % PAGE <= PAGE - Self::BYTES
    }
}
