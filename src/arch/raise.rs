//! Raising floating-point exceptions.

use super::fenv::{DIVIDE_BY_ZERO, INEXACT, INVALID, OVERFLOW, UNDERFLOW};
use super::float::{evaluate, opaque};

/// Raises `exceptions` by arithmetic, so enabled traps fire. Overflow and underflow bring `INEXACT` with them.
#[inline]
pub fn raise(exceptions: i32) {
    let divide_if = |exception: i32, dividend: f64, divisor: f64| {
        if exceptions & exception != 0 {
            evaluate(opaque(dividend) / divisor);
        }
    };
    divide_if(INVALID, 0.0, 0.0);
    divide_if(DIVIDE_BY_ZERO, 1.0, 0.0);
    divide_if(OVERFLOW, f64::MAX, 0.25);
    divide_if(UNDERFLOW, f64::MIN_POSITIVE, f64::from_bits(0x7000 << 48));
    divide_if(INEXACT, 1.0, 3.0);
}
