//! Floating-point instructions.
