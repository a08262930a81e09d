//! The entry points of math.h, complex.h and fenv.h.

#![allow(unsafe_code)]

mod fenv;
