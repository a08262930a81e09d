//! Signals and non-local jumps.
