//! Choosing a locale, and what it says: locale.h, langinfo.h and collation.

mod answer;
mod api;
mod info;
mod installed;
mod name_parts;
mod object;
mod selection;

pub use crate::locale_data::{Category, LocaleObject, Name, data_in};
pub use installed::without_alias;
pub use name_parts::Parts;
pub use object::{current_locale, name_in};
