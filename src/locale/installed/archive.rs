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
