//! The C entry points for strings.

#![allow(unsafe_code)]

mod bits;
mod compare;
mod copy;
mod memory;
mod messages;
mod path;
mod search;
mod tokens;
mod unit;
