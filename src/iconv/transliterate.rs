//! ASCII spellings for `//TRANSLIT`.

#![forbid(unsafe_code)]

/// Sorted words: 17 bits of character, 12 of position in `TEXT` and 3 of length.
static INDEX: &[u8] = include_bytes!("tables/spellings.index");
static TEXT: &[u8] = include_bytes!("tables/spellings.text");

pub const LONGEST_SPELLING: usize = 7;

/// The nearest ASCII for `code`, which is empty for an accent, and a question mark if nothing is near.
pub fn spelling(code: u32) -> &'static [u8] {
    let words = INDEX.as_chunks().0;
    let Ok(index) = words.binary_search_by_key(&code, |&word| u32::from_le_bytes(word) >> 15) else { return b"?" };
    let word = u32::from_le_bytes(words[index]) as usize;
    &TEXT[word >> 3 & 0xfff..][..word & LONGEST_SPELLING]
}
