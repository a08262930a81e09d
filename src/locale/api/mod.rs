//! The C entry points.

#![allow(unsafe_code)]

mod characters;
mod collate;
mod ctype;
mod langinfo;
mod locale;
mod strings;
mod uchar;
mod wctype;

/// The bits of a `wchar_t`, which is signed on only one architecture.
#[inline]
fn code_of(character: crate::ffi::WChar) -> u32 {
    u32::from_ne_bytes(character.to_ne_bytes())
}
