//! Terminals and login records.
