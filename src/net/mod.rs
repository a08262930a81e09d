//! Sockets, the names of hosts and services, the resolver and syslog. See `docs/names.md`.

mod api;
mod ip_text;
