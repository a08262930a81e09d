//! The checking functions behind `_FORTIFY_SOURCE`.
