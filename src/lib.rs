//! keel: a C library for static Linux programs on x86_64 and aarch64. See `docs/architecture.md`.

#![cfg_attr(not(test), no_std)]

// The base.
mod arch;
mod ffi;
mod runtime;
mod sync;
mod sys;

// The topics.
mod accounts;
mod aio;
mod collections;
mod crypt;
mod diagnostics;
mod dl;
mod environment;
mod fortify;
mod fs;
mod iconv;
mod ipc;
mod locale;
mod malloc;
mod math;
mod messages;
mod net;
mod num;
mod obstack;
mod options;
mod pattern;
mod process;
mod random;
mod regex;
mod signal;
mod stdio;
mod string;
mod system;
mod terminal;
mod thread;
mod time;
