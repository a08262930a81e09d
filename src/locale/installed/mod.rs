//! From a name to a locale: those that are built in, and those that the host's `localedef` compiled.

mod alias;
mod archive;
mod file;
#[cfg(feature = "beside-glibc")]
mod fuzzing;
mod known;
mod search;
mod services;

use super::name_parts::{Parts, plain_codeset};
use super::selection::{Choice, LONGEST_NAME, value_of};
use super::{Category, Name};
use crate::kernel::{Errno, Result};
use crate::locale_data::{Items, LocaleData, lasting};
use core::sync::atomic::AtomicPtr;
use search::Search;
pub use search::without_alias;

const LONGEST_UNINSTALLED_NAME: usize = 40;

/// Whether `name` is `language[_TERRITORY].UTF-8[@modifier]`, which works even where it isn't installed.
fn is_utf8_name(name: &[u8]) -> bool {
    #[inline(never)]
    fn is_code(code: &[u8]) -> bool {
        matches!(code.len(), 2 | 3) && code.iter().all(u8::is_ascii_alphanumeric)
    }
    let is_word = |word: &[u8]| word.iter().all(|&byte| byte.is_ascii_alphanumeric() || byte == b'-' || byte == b'_');
    let Parts { language, territory, codeset, modifier } = Parts::of(name);
    name.len() <= LONGEST_UNINSTALLED_NAME
        && match territory.get(1..) {
            Some(territory) => is_code(language) && is_code(territory),
            None => is_code(language) || matches!(language, b"C" | b"POSIX"),
        }
        && *plain_codeset(codeset) == *b".utf8"
        && modifier.get(1..).is_none_or(is_word)
}

/// Makes checked items ready for use, unless they are of a kind that isn't supported.
fn adopt(category: Category, items: Items<'static>) -> Result<Option<&'static LocaleData>> {
    let data = lasting::keep(LocaleData { items, derived: AtomicPtr::default() })?;
    Ok(services::start(category, data)?.then_some(data))
}

/// Finds the categories of one request.
pub struct Finder {
    search: Option<Search>,
}

impl Finder {
    pub fn new() -> Self {
        Self { search: None }
    }

    /// The locale called `name`. It is `ENOENT` if there is none.
    #[inline(never)]
    pub fn choose(&mut self, category: Category, name: &[u8]) -> Result<Choice> {
        match name {
            b"C" | b"POSIX" => return Ok(Choice { name: Name::C, data: None }),
            b"C.UTF-8" => return Ok(Choice { name: Name::C_UTF8, data: None }),
            [] | [b'.', ..] => return Err(Errno::ENOENT),
            _ if name.len() > LONGEST_NAME || name.iter().any(|byte| matches!(byte, b'/' | b';' | b'=')) => {
                return Err(Errno::ENOENT);
            }
            _ => {}
        }
        let search = self.search.get_or_insert_with(|| Search::new(value_of(b"LOCPATH").unwrap_or_default()));
        if let Some(choice) = known::find(category, name, search.path) {
            return Ok(choice);
        }
        let is_utf8 = is_utf8_name(name);
        let is_built_in = is_utf8 && name.starts_with(b"C.");
        let items = if is_built_in { None } else { search.find(category, name)? };
        let data = items.map_or(Ok(None), |items| adopt(category, items))?;
        if data.is_none() && !is_utf8 {
            return Err(Errno::ENOENT);
        }
        let choice = Choice { name: Name::keep(name)?, data };
        known::add(category, search.path, choice).map(|()| choice)
    }
}
