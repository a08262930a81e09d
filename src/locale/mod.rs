//! Choosing a locale, and what it says: locale.h, langinfo.h and collation.

mod api;
mod info;
mod installed;
mod name;
mod name_parts;
mod object;
mod selection;

pub use crate::locale_data::Category;
pub use name::Name;
pub use name_parts::Parts;
pub use object::{LocaleObject, charset_of, current_locale, data_in, name_in};
