//! What a static program can offer of dynamic linking: a description of itself, and backtraces.

#![allow(unsafe_code)]

mod api;
mod object;
