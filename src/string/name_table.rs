//! Numbered strings kept in one piece, with no table of pointers to relocate.

#![forbid(unsafe_code)]

use core::ffi::CStr;

/// The string at `index` among the terminated strings of `table`, unless it is empty.
pub fn nth(table: &'static str, index: i32) -> Option<&'static CStr> {
    let entry = table.as_bytes().split_inclusive(|&byte| byte == 0).nth(index.try_into().ok()?)?;
    CStr::from_bytes_until_nul(entry).ok().filter(|text| !text.is_empty())
}

/// Defines the tables `NAMES` and `DESCRIPTIONS` from pairs numbered from zero.
macro_rules! names_and_descriptions {
    ($($name:literal $description:literal,)*) => {
        const NAMES: &str = concat!($($name, "\0"),*);
        const DESCRIPTIONS: &str = concat!($($description, "\0"),*);
    };
}
pub(super) use names_and_descriptions;
