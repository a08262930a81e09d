//! The math library and the floating-point environment. `docs/math.md` describes the methods and their accuracy.

mod api;
mod bessel;
mod complex;
mod double;
mod exact;
mod format;
mod long;
mod paired;
mod precise;
mod report;
mod single;
mod turns;
mod vector;
mod wide;
