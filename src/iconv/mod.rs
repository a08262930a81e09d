//! Conversion between character sets.
