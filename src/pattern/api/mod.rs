//! The C entry points for patterns.

#![allow(unsafe_code)]

mod fnmatch;
mod glob;
mod word_list;
mod wordexp;
