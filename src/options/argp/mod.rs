//! argp: parsing by a tree of option tables, and the help text that they describe.

mod entries;
mod help;
mod page;
pub mod parse;
pub mod report;
mod standard;
pub mod types;
