//! A stub resolver.

#![forbid(unsafe_code)]

pub mod config;
mod hosts;
pub mod message;
pub mod name;
mod search;
mod transport;

pub use config::Config;
pub use hosts::{host_by_name, name_of_address};
pub use transport::{Exchange, Resolver};
