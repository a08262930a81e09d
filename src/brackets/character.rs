//! Characters as patterns see them: a byte that is part of no character stands for itself.

#![forbid(unsafe_code)]

use crate::characters::{Charset, Decoded, to_lower, to_upper};

/// What is added to such a byte to set it apart from every character.
const INVALID_BASE: u32 = 0x11_0000;

pub fn is_invalid_byte(code: u32) -> bool {
    code >= INVALID_BASE
}

/// The character that starts at `index`, and its length.
#[inline]
pub fn char_at(charset: Charset, text: &[u8], index: usize) -> Option<(u32, usize)> {
    let first = u32::from(*text.get(index)?);
    match charset.decode(&text[index..]) {
        Decoded::Char(code, length) => Some((code, length)),
        _ => Some((INVALID_BASE + first, 1)),
    }
}

/// The character that ends at `index`, and its length.
#[inline]
pub fn char_before(charset: Charset, text: &[u8], index: usize) -> Option<(u32, usize)> {
    let before = text.get(..index)?;
    let last = *before.last()?;
    let longest = if last < 0x80 { 1 } else { charset.max_length().min(index) };
    let whole =
        (2..=longest).find_map(|length| char_at(charset, before, index - length).filter(|found| found.1 == length));
    whole.or_else(|| char_at(charset, before, index - 1))
}

/// What `byte` is when it stands alone.
pub fn char_of_byte(charset: Charset, byte: u8) -> u32 {
    char_at(charset, &[byte], 0).map_or(0, |(code, _)| code)
}

/// The byte that `code` is, if it is only one.
pub fn byte_of(charset: Charset, code: u32) -> Option<u8> {
    match charset.encode(code).as_deref() {
        Some(&[byte]) => Some(byte),
        _ => u8::try_from(code.checked_sub(INVALID_BASE)?).ok(),
    }
}

/// `code` in upper or lower case. Patterns share this one copy.
#[inline(never)]
pub fn in_case(charset: Charset, code: u32, is_upper: bool) -> u32 {
    if is_upper { to_upper(charset, code) } else { to_lower(charset, code) }
}
