//! The C entry points.

#![allow(unsafe_code)]

mod inet;
mod socket;
