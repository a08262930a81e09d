//! The return from signal handlers.
