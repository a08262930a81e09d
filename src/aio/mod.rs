//! Asynchronous I/O, done by threads. See `docs/threads.md`.

#![allow(unsafe_code)]

mod api;
mod completion;
mod lanes;
mod request;
