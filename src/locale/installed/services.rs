//! Preparing the other topics for a locale that has just been read.

#![allow(unsafe_code)]

use crate::characters::Rules;
use crate::kernel::Result;
use crate::locale_data::{Category, LocaleData, note_point, open_gates};
use crate::{collation, ctype, string};

/// Prepares for the use of a new locale's category, and says whether it is usable.
pub fn start(category: Category, data: &LocaleData) -> Result<bool> {
    // SAFETY: a program gets here only through `gates.c`.
    unsafe { open_gates() };
    match category {
        Category::CTYPE => {
            let Some(charset) = Rules::load(&data.items)? else { return Ok(false) };
            charset.attach_to(data);
            if charset.byte_tables().is_some_and(|tables| !tables.are_ascii) {
                ctype::follow_tables_of_locales();
                string::follow_cases_of_locales();
            }
        }
        Category::COLLATE => return collation::prepare(data),
        Category::NUMERIC if !note_point(data) => return Ok(false),
        _ => {}
    }
    Ok(true)
}
