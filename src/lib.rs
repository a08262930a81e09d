//! keel: a C library for static Linux programs on x86_64 and aarch64. See `docs/architecture.md`.

#![cfg_attr(not(test), no_std)]

// The base.
pub mod arch;
pub mod ffi;
pub mod runtime;
pub mod sync;
pub mod sys;

// The topics.
pub mod accounts;
pub mod aio;
pub mod collections;
pub mod crypt;
pub mod diagnostics;
pub mod dl;
pub mod environment;
pub mod fortify;
pub mod fs;
pub mod iconv;
pub mod ipc;
pub mod locale;
pub mod malloc;
pub mod math;
pub mod messages;
pub mod net;
pub mod num;
pub mod obstack;
pub mod options;
pub mod pattern;
pub mod process;
pub mod random;
pub mod regex;
pub mod signal;
pub mod stdio;
pub mod string;
pub mod system;
pub mod terminal;
pub mod thread;
pub mod time;
