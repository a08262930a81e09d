//! Sockets and name lookup.
