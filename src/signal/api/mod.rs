//! The C entry points.

#![allow(unsafe_code)]

mod action;
mod context;
pub mod jump;
mod mask;
mod names;
mod send;
mod sets;
mod wait;
