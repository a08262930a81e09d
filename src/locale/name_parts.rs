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
    #[inline(never)]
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
        let mut order = 0;
        loop {
            if let found @ Some(_) = attempt(self.next_variant(&plain_codeset, &mut order)?) {
                return found;
            }
        }
    }

    /// The codeset is simplified and dropped first, then the territory, and then the modifier.
    #[inline(never)]
    fn next_variant<'b>(&'b self, plain_codeset: &'b [u8], order: &mut usize) -> Option<[&'b [u8]; 4]> {
        while *order < 12 {
            let (codeset_form, has_territory, has_modifier) = (*order % 3, *order % 6 < 3, *order < 6);
            *order += 1;
            let codeset = [self.codeset, plain_codeset, b""][codeset_form];
            let is_repeated = codeset_form != 0 && codeset == self.codeset
                || !has_territory && self.territory.is_empty()
                || !has_modifier && self.modifier.is_empty();
            if !is_repeated {
                let territory = if has_territory { self.territory } else { b"" };
                return Some([self.language, territory, codeset, if has_modifier { self.modifier } else { b"" }]);
            }
        }
        None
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
