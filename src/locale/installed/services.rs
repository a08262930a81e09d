//! Arming the hooks through which other topics follow a locale, so that only a program that loads one links that code.

#![forbid(unsafe_code)]

use crate::characters::{ByteTables, Rules};
use crate::kernel::Result;
use crate::locale::api;
use crate::locale_data::{Category, LocaleData};
use crate::{collation, ctype, string};

/// Prepares for the use of a new locale's category, and says whether it is usable.
pub fn start(category: Category, data: &LocaleData) -> Result<bool> {
    api::follow_locales();
    match category {
        Category::CTYPE => {
            let Some(charset) = Rules::load(&data.items)? else { return Ok(false) };
            charset.attach_to(data);
            crate::stdio::enable_spelling();
            if *charset.byte_tables() != ByteTables::ASCII {
                ctype::follow_tables_of_locales();
                string::follow_cases_of_locales();
            }
        }
        Category::COLLATE => return collation::prepare(data),
        _ => {}
    }
    Ok(true)
}
