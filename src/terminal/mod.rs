//! Terminals, pseudo-terminals and login records.

mod api;
mod device;
mod name;
mod password;
mod pty;
mod record;
mod record_file;
mod settings;
