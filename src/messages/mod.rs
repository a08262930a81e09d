//! Translated messages.
