//! `vfork` and `clone`.
