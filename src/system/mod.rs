//! Memory mappings, waiting for events, and the machine's configuration and administration.

mod api;
mod conf_names;
mod configuration;
mod kernel;
mod mount_table;
mod processors;
