//! The categories of a locale.

#![forbid(unsafe_code)]

use core::ffi::c_int;

/// The number of `LC_*` values. That of `LC_ALL` lies among them, and its slot is unused.
pub const SLOTS: usize = 13;
pub const LC_ALL: c_int = 6;
pub const ALL_MASK: c_int = (1 << SLOTS) - 1 - (1 << LC_ALL);

/// An `LC_*` value other than `LC_ALL`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Category(u8);

impl Category {
    pub const CTYPE: Self = Self(0);
    pub const NUMERIC: Self = Self(1);
    pub const TIME: Self = Self(2);
    pub const COLLATE: Self = Self(3);
    pub const MONETARY: Self = Self(4);
    pub const MESSAGES: Self = Self(5);

    pub const VARIABLES: &[u8] = b"LC_CTYPE LC_NUMERIC LC_TIME LC_COLLATE LC_MONETARY LC_MESSAGES LC_ALL LC_PAPER \
        LC_NAME LC_ADDRESS LC_TELEPHONE LC_MEASUREMENT LC_IDENTIFICATION";

    pub fn new(number: c_int) -> Option<Self> {
        ((0..SLOTS as c_int).contains(&number) && number != LC_ALL).then_some(Self(number as u8))
    }

    /// The categories whose bits are in `mask`.
    pub fn in_mask(mask: c_int) -> impl Iterator<Item = Self> {
        (0..SLOTS as u8).filter(move |slot| (mask & ALL_MASK) >> slot & 1 != 0).map(Self)
    }

    #[inline]
    pub fn slot(self) -> usize {
        usize::from(self.0).min(SLOTS - 1)
    }

    /// The category's name, such as `LC_TIME`.
    #[inline(never)]
    pub fn variable(self) -> &'static [u8] {
        super::parts_of(Self::VARIABLES, b' ').nth(self.slot()).unwrap_or_default()
    }
}
