//! Locales, character classes and multibyte conversion.
