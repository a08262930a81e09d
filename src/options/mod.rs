//! Command lines: `getopt`, `getsubopt` and argp.

mod api;
mod argp;
mod scanner;
mod text;
