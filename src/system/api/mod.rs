//! The C entry points for the system.

#![allow(unsafe_code)]

mod administration;
mod configuration;
mod events;
mod host;
mod memory;
mod mntent;
mod raw;
mod version;
mod waiting;
