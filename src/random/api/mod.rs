//! The C entry points for random numbers.

#![allow(unsafe_code)]

mod drand48;
mod entropy;
mod random;
