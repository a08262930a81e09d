//! Raising floating-point exceptions, and what else `fenv` and `float` share between the architectures.

use super::fenv::{DIVIDE_BY_ZERO, INEXACT, INVALID, OVERFLOW, Rounding, UNDERFLOW};
use super::float::{Fused, opaque};

/// Raises `exceptions` by arithmetic, so enabled traps fire. Overflow and underflow bring `INEXACT` with them.
#[inline]
pub fn raise(exceptions: i32) {
    let divide_if = |exception: i32, dividend: f64, divisor: f64| {
        if exceptions & exception != 0 {
            opaque(opaque(dividend) / divisor);
        }
    };
    divide_if(INVALID, 0.0, 0.0);
    divide_if(DIVIDE_BY_ZERO, 1.0, 0.0);
    divide_if(OVERFLOW, f64::MAX, 0.25);
    divide_if(UNDERFLOW, f64::MIN_POSITIVE, f64::from_bits(0x7000 << 48));
    divide_if(INEXACT, 1.0, 3.0);
}

/// How to round to an integer. Only `Current` raises `INEXACT`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Direction {
    Fixed(Rounding),
    Current,
    CurrentQuietly,
}

/// The operations that are one instruction for `f32` and `f64`. They raise the flags that IEEE 754 specifies.
pub trait Instructions: Copy {
    /// The square root.
    fn square_root(self) -> Self;
    /// `self * factor + addend`, rounded once.
    fn fused_mul_add(self, fused: Fused, factor: Self, addend: Self) -> Self;
    /// Rounds to an integer.
    fn to_integer(self, fused: Fused, direction: Direction) -> Self;
    /// The integer part.
    fn truncate(self) -> i64;
}
