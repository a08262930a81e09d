//! Encodings, character classes and Unicode's tables, for every topic that handles text.

mod bulk;
mod charset;
mod class;
mod code_units;
mod ctype_tables;
mod current;
mod rules;
mod single_byte;
mod spelling;
mod table;
mod unicode;
mod utf8_lanes;

pub use bulk::{decode_text, encode_text};
pub use charset::{Decoded, MbState};
pub use class::{Class, is_wide_space, to_lower, to_title, to_upper, width};
pub use code_units::{CodeUnit, join_surrogates, split_surrogates};
pub use ctype_tables::{ByteTables, ascii_case};
pub use current::{Charset, charset_of, current_charset, set_global_charset, set_thread_charset};
pub use rules::Rules;
pub use spelling::Spelling;
pub use table::Table;
pub use unicode::is_mark;

/// The bits of a `wchar_t`, which is signed on only one architecture.
#[inline]
pub fn code_of(character: crate::ffi::WChar) -> u32 {
    u32::from_ne_bytes(character.to_ne_bytes())
}
