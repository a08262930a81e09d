//! `locale.alias`: lines of an alias and a locale's name.

#![forbid(unsafe_code)]

use crate::locale_data::parts_of;

/// The name that `alias` stands for, whatever its case.
#[inline(never)]
pub fn expand<'a>(file: &'a [u8], alias: &[u8]) -> Option<&'a [u8]> {
    let is_blank = |byte: &u8| *byte <= b' ';
    parts_of(file, b'\n').find_map(|line| {
        let mut words = line.split(is_blank).filter(|word| !word.is_empty());
        let first = words.next().filter(|first| first.len() == alias.len() && !first.starts_with(b"#"))?;
        first.iter().zip(alias).all(|(known, given)| known.eq_ignore_ascii_case(given)).then(|| words.next())?
    })
}
