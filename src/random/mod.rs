//! Pseudo-random sequences, and random bytes from the kernel.

mod additive;
mod api;
mod congruential;
