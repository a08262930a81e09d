//! `setjmp` and `longjmp`.
