//! A locale's ways of writing the characters that an encoding lacks.

#![forbid(unsafe_code)]

use super::{Category, Items, current_data};

/// The items of `LC_CTYPE`. Each index holds places in the table after it, where strings end in a zero.
const COUNT: usize = 0x3d;
const SOURCE_INDEX: usize = 0x3e;
const SOURCES: usize = 0x3f;
const SPELLING_INDEX: usize = 0x40;
const SPELLINGS: usize = 0x41;
const DEFAULT_LENGTH: usize = 0x42;
const DEFAULT: usize = 0x43;

/// The spellings of `code`, one after another up to an empty one.
fn listed(items: &Items<'static>, code: u32) -> Option<&'static [u32]> {
    let (index, sources) = (items.words(SOURCE_INDEX).get(..items.word(COUNT) as usize)?, items.words(SOURCES));
    let source = |place: u32| sources.get(place as usize..)?.first_chunk::<2>().copied();
    let entry = index.binary_search_by_key(&Some([code, 0]), |&place| source(place)).ok()?;
    items.words(SPELLINGS).get(*items.words(SPELLING_INDEX).get(entry)? as usize..)
}

/// Offers each spelling of `code` to `attempt`, and last the locale's mark for a missing character, until it gives a
/// result. Gives nothing at all if the calling thread's `LC_CTYPE` is built in.
pub fn try_spellings<T>(code: u32, mut attempt: impl FnMut(&[u32]) -> Option<T>) -> Option<Option<T>> {
    let items = &current_data(Category::CTYPE)?.items;
    let spellings = listed(items, code).into_iter().flat_map(|list| list.split(|&code| code == 0));
    // The first may be empty, for a character that is dropped.
    let spellings = spellings.enumerate().take_while(|(number, spelling)| *number == 0 || !spelling.is_empty());
    let default = items.words(DEFAULT).get(..items.word(DEFAULT_LENGTH) as usize).filter(|mark| !mark.is_empty());
    Some(spellings.map(|entry| entry.1).chain(default).find_map(&mut attempt))
}
