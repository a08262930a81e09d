//! The math library and the floating-point environment.

mod api;
