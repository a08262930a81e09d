//! Numbered strings kept in one piece, with no table of pointers to relocate.

#![allow(unsafe_code)]

use core::ffi::CStr;

/// The string at `index` among the terminated strings of `table`, unless it is empty.
pub fn nth(table: &'static str, index: i32) -> Option<&'static CStr> {
    let (mut rest, mut ahead) = (table.as_bytes(), index);
    while ahead != 0 {
        ahead = ahead.wrapping_sub((*rest.split_off_first()? == 0).into());
    }
    // SAFETY: the rest of the table ends with a terminator.
    matches!(rest, [(1..), .., 0]).then(|| unsafe { crate::ffi::c_str(rest.as_ptr().cast()) })
}

/// Defines the tables `NAMES` and `DESCRIPTIONS` from pairs numbered from zero.
macro_rules! names_and_descriptions {
    ($($name:literal $description:literal,)*) => {
        const NAMES: &str = concat!($($name, "\0"),*);
        const DESCRIPTIONS: &str = concat!($($description, "\0"),*);
    };
}
pub(super) use names_and_descriptions;
