//! The C entry points.

#![allow(unsafe_code)]

mod argp;
mod getopt;
