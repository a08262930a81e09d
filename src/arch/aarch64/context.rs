//! Switching between user contexts.
