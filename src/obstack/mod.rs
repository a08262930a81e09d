//! Stacks of objects. The header's inline functions do all but the management of chunks.

#![allow(unsafe_code)]

mod api;
mod chunks;
