//! The C entry points for files.

#![allow(unsafe_code)]

mod io;
