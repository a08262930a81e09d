//! Thread entry, exit and cancellable system calls.
