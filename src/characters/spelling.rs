//! What a wide stream writes for a character that its encoding lacks.

#![forbid(unsafe_code)]

use super::Charset;
use crate::locale_data::try_spellings;
use crate::primitives::{Hook, InlineBytes};

type Spelling = InlineBytes<32>;

static SPELL: Hook<fn(Charset, u32) -> Option<Spelling>> = Hook::new();

/// Has [`Charset::spell`] look at the locale, as it must once there is one with tables.
pub fn enable_spelling() {
    SPELL.arm(|charset, code| {
        try_spellings(code, |codes| {
            let mut spelling = Spelling::new();
            codes.iter().try_for_each(|&code| spelling.extend(&charset.encode(code)?).ok()).map(|()| spelling)
        })?
    });
}

impl Charset {
    /// The locale's first spelling of `code` that this encoding has.
    #[inline]
    pub fn spell(self, code: u32) -> Option<Spelling> {
        SPELL.get()?(self, code)
    }
}
