//! The parts of a locale name.

#![forbid(unsafe_code)]

use crate::primitives::InlineBytes;

/// `language[_territory][.codeset][@modifier]`. Each part but the first is empty or starts with its separator.
pub struct Parts<'a> {
    pub language: &'a [u8],
    pub territory: &'a [u8],
    pub codeset: &'a [u8],
    pub modifier: &'a [u8],
}

impl<'a> Parts<'a> {
    pub fn of(name: &'a [u8]) -> Self {
        let cut = |text: &'a [u8], separator| {
            text.split_at(text.iter().position(|&byte| byte == separator).unwrap_or(text.len()))
        };
        let (rest, modifier) = cut(name, b'@');
        let (rest, codeset) = cut(rest, b'.');
        let (language, territory) = cut(rest, b'_');
        Self { language, territory, codeset, modifier }
    }

    /// Tries the folder names that may hold this locale's files, the most specific first.
    pub fn find_variant<T>(&self, mut attempt: impl FnMut([&[u8]; 4]) -> Option<T>) -> Option<T> {
        let plain_codeset = plain_codeset(self.codeset);
        let modifiers = &[self.modifier, b""][usize::from(self.modifier.is_empty())..];
        let territories = &[self.territory, b""][usize::from(self.territory.is_empty())..];
        let repeated = usize::from(self.codeset.is_empty()) + usize::from(*self.codeset == *plain_codeset);
        let codesets = &[self.codeset, &plain_codeset, b""][repeated..];
        modifiers.iter().find_map(|modifier| {
            territories.iter().find_map(|territory| {
                codesets.iter().find_map(|codeset| attempt([self.language, territory, codeset, modifier]))
            })
        })
    }
}

/// An encoding as `localedef` spells it in a name: `UTF-8` is `.utf8`, and `8859-1` is `.iso88591`.
#[inline(never)]
pub fn plain_codeset(codeset: &[u8]) -> InlineBytes<32> {
    let mut plain = InlineBytes::new();
    if !codeset.is_empty() {
        _ = plain.extend(if codeset.iter().any(u8::is_ascii_alphabetic) { b"." } else { b".iso" });
    }
    for byte in codeset.iter().filter(|byte| byte.is_ascii_alphanumeric()) {
        _ = plain.push(byte.to_ascii_lowercase());
    }
    plain
}
