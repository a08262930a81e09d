//! keel: a C library for static Linux programs on x86_64 and aarch64. See `docs/architecture.md`.

#![cfg_attr(not(test), no_std)]

// The base.
mod arch;
mod ffi;
mod heap;
mod kernel;
mod primitives;
mod runtime;
mod sync;

// The parts that topics share.
mod brackets;
mod characters;
mod collation;
mod locale_data;
mod nscd;
mod records;
mod text_file;

// The topics.
mod accounts;
mod aio;
mod argp;
mod argz;
mod backtrace;
mod crypt;
mod ctype;
mod dlfcn;
mod environment;
mod error_reporting;
mod events;
mod fortify;
mod fs;
mod getopt;
mod glob;
mod iconv;
mod ipc;
mod jumps;
mod loader;
mod locale;
mod logins;
mod machine;
mod malloc;
mod math;
mod mman;
mod monetary;
mod mount;
mod multibyte;
mod net;
mod nsswitch;
mod number_parsing;
mod obstack;
mod process;
mod random;
mod regex;
mod sched;
mod signal;
mod sort_search;
mod stdio;
mod string;
mod syslog;
mod terminal;
mod thread;
mod time;
mod timers;
mod translation;
mod wordexp;

#[cfg(test)]
mod tests {
    use std::hint::black_box;

    #[test]
    #[should_panic = "checked"]
    fn unit_tests_have_debug_assertions() {
        debug_assert!(black_box(false), "checked");
    }

    #[test]
    #[should_panic = "overflow"]
    fn unit_tests_have_overflow_checks() {
        black_box(black_box(u8::MAX) + 1);
    }
}
