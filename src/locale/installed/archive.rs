//! `locale-archive`: a hash table of names, each of which leads to the place and size of every category's file.

#![forbid(unsafe_code)]

use crate::ffi::as_words;
use crate::locale_data::Category;

const MAGIC: u32 = 0xde02_0109;

pub fn is_archive(archive: &[u8]) -> bool {
    as_words(archive).first() == Some(&MAGIC)
}

fn hash(name: &[u8]) -> u32 {
    match name.iter().fold(name.len() as u32, |hash, &byte| hash.rotate_left(9).wrapping_add(byte.into())) {
        0 => u32::MAX,
        hash => hash,
    }
}

/// The file of `category` in the locale `name`, whose codeset is spelled plainly.
pub fn find<'a>(archive: &'a [u8], name: &[u8], category: Category) -> Option<&'a [u8]> {
    let from = |offset: u32| archive.get(offset as usize..);
    let &[MAGIC, _serial, table_offset, _used, size @ 3..=u32::MAX, ..] = as_words(archive) else { return None };
    let table = as_words(from(table_offset)?).as_chunks::<3>().0.get(..size as usize)?;
    let hash = hash(name);
    let (mut index, step) = ((hash % size) as usize, (1 + hash % (size - 2)) as usize);
    for _ in 0..size {
        let &[entry_hash, name_offset @ 1..=u32::MAX, record_offset] = table.get(index)? else { return None };
        if entry_hash == hash && from(name_offset)?.strip_prefix(name).is_some_and(|rest| rest.starts_with(&[0])) {
            // A removed locale keeps its name and has no record. A record starts with a count of its names.
            let places = as_words(from(record_offset).filter(|_| record_offset != 0)?).get(1..)?;
            let &[offset, length] = places.as_chunks().0.get(category.slot())?;
            return from(offset)?.get(..length as usize);
        }
        index = (index + step) % table.len();
    }
    None
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    #[repr(align(4))]
    struct Aligned([u8; 80]);

    /// An archive with three slots, in which the locale "eo" has four bytes for `LC_CTYPE`.
    fn archive() -> Aligned {
        let mut words = [0; 20];
        words[..5].copy_from_slice(&[MAGIC, 0, 20, 1, 3]);
        words[5 + 3 * (hash(b"eo") % 3) as usize..][..3].copy_from_slice(&[hash(b"eo"), 56, 60]);
        words[14..19].copy_from_slice(&[u32::from_ne_bytes(*b"eo\0\0"), 1, 72, 4, u32::from_ne_bytes(*b"data")]);
        Aligned(words.map(u32::to_ne_bytes).as_flattened().try_into().unwrap())
    }

    #[test]
    fn finds_only_whole_names() {
        assert_eq!(find(&archive().0, b"eo", Category::CTYPE), Some(&b"data"[..]));
        assert_eq!(find(&archive().0, b"e", Category::CTYPE), None);
    }

    proptest! {
        #[test]
        fn a_damaged_archive_leads_nowhere_else(changes in prop::collection::vec((0..80usize, any::<u8>()), 1..6)) {
            let mut archive = archive();
            changes.into_iter().for_each(|(place, byte)| archive.0[place] = byte);
            prop_assert!(find(&archive.0, b"eo", Category::CTYPE).is_none_or(|file| file.len() <= 80));
            prop_assert_eq!(find(&archive.0, b"de_DE", Category::CTYPE), None);
        }
    }
}
