//! The C entry points for strings.

#![allow(unsafe_code)]

mod memory;
