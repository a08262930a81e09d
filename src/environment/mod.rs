//! Changing the environment. `runtime::env` reads it.

mod api;
mod strings;
mod table;

pub use table::set;
