//! The entry points of math.h, complex.h and fenv.h.

#[macro_use]
mod families;

mod bessel;
mod compiler;
mod complex;
mod exact;
mod fenv;
mod integer;
mod narrowing;
mod transcendental;
