//! Locales, character classes and multibyte conversion.

mod api;
mod bulk;
mod charset;
mod class;
mod code_units;
mod ctype_tables;
mod current;
mod info;
mod name;
mod object;
mod selection;
mod unicode;
mod utf8_lanes;

pub use bulk::{decode_text, encode_text};
pub use charset::{Charset, Decoded, MbState};
pub use class::{Class, is_wide_space, to_lower, to_upper, width};
pub use code_units::{join_surrogates, split_surrogates};
pub use current::current_charset;
pub use name::Name;
pub use object::{LocaleObject, current_locale, name_in};
pub use selection::Category;
