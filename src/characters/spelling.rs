//! What a wide stream writes for a character that its encoding lacks.

#![forbid(unsafe_code)]

use super::Charset;
use crate::locale_data::try_spellings;
use crate::primitives::InlineBytes;

pub type Spelling = InlineBytes<32>;

impl Charset {
    /// The installed locale's first spelling of `code` that this encoding has.
    #[inline(never)]
    pub fn spell(self, code: u32) -> Option<Spelling> {
        try_spellings(code, |codes| {
            let mut spelling = Spelling::new();
            codes.iter().try_for_each(|&code| spelling.extend(&self.encode(code)?).ok()).map(|()| spelling)
        })?
    }
}
