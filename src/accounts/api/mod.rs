//! The C entry points.

#![allow(unsafe_code)]

mod lock;
mod lookups;
mod membership;
mod streams;
