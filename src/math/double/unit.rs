//! Arithmetic with and without fused multiply-add. Each function is written once and compiled for both.

use super::pair::Pair;
use crate::arch::fenv::Rounding;
use crate::arch::float::{Direction, Fused, Instructions, rounded_bits};

/// Adding this rounds to an integer and leaves that in the low bits.
pub const ROUNDER: f64 = 1.5 * power_of_two(52);

/// `2^exponent`, for an exponent in the normal range.
#[inline(always)]
pub const fn power_of_two(exponent: i32) -> f64 {
    f64::from_bits(((exponent + 1023) as u64) << 52)
}

/// Whether `2^low <= |x| < 2^high`.
#[inline(always)]
pub fn is_within(x: f64, low: i32, high: i32) -> bool {
    ((x.to_bits() >> 52) as u32 & 0x7ff).wrapping_sub((low + 1023) as u32) < (high - low) as u32
}

/// Whether `|x| < limit`.
#[inline(always)]
pub fn is_below(x: f64, limit: f64) -> bool {
    x.to_bits() << 1 < limit.to_bits() << 1
}

/// The exponent field less its bias.
#[inline(always)]
pub fn exponent_of(x: f64) -> i32 {
    (x.to_bits() >> 52 & 0x7ff) as i32 - 1023
}

/// Whether `x` has at most 21 bits, as the arguments with exact results do.
#[inline(always)]
pub fn is_short(x: f64) -> bool {
    x.to_bits() as u32 == 0
}

/// `x` if it is an integer from 1 to 2^12 in magnitude. It raises no flag.
#[inline(always)]
pub fn small_integer(x: f64) -> Option<i32> {
    if is_within(x, 0, 12) && lowest_bit(x) >= 0 { Some(x.truncate() as i32) } else { None }
}

/// The exponent of the lowest bit that is set in a normal `x`.
#[inline(always)]
pub fn lowest_bit(x: f64) -> i32 {
    (x.to_bits() >> 52 & 0x7ff) as i32 - 1075 + (x.to_bits() | 1 << 52).trailing_zeros() as i32
}

/// A way to multiply and add.
pub trait Unit: Copy {
    /// Whether `mul_add` rounds once.
    fn is_fused(self) -> bool;
    /// `a * b + c`, rounded once or twice.
    fn mul_add(self, a: f64, b: f64, c: f64) -> f64;
    /// `a * b` without rounding error.
    fn product(self, a: f64, b: f64) -> Pair;
    /// `c - a * b` where the two nearly cancel, without the error of rounding the product.
    fn residual(self, c: f64, a: f64, b: f64) -> f64;
    /// `a * b + c` without rounding error, where `c` is zero or at least twice the product.
    fn offset_product(self, a: f64, b: f64, c: f64) -> Pair;
    /// The nearest integer to a moderate `x`, in any rounding mode.
    fn nearest(self, x: f64) -> (f64, i64);

    /// An integer within 1/2 + 2^-16 of `x * factor + addend`, in any rounding mode, and the same modulo 2^32. It must
    /// be below 2^34, and the addend a multiple of 2^-16.
    #[inline(always)]
    fn nearest_product(self, x: f64, factor: f64, addend: f64) -> (f64, i64) {
        const FRACTION_BITS: u32 = 16;
        let rounder = ROUNDER / f64::from(1 << FRACTION_BITS);
        let sum = self.mul_add(x, factor, rounder + 0.5 + addend);
        (rounded_bits(sum, 0, u64::MAX << FRACTION_BITS) - rounder, ((sum.to_bits() >> FRACTION_BITS) as i32).into())
    }

    /// The polynomial with these coefficients, lowest first.
    #[inline(always)]
    fn polynomial<const N: usize>(self, x: f64, coefficients: &[f64; N]) -> f64 {
        // Taking the terms in pairs halves the chain of dependent steps.
        let square = x * x;
        let mut index = (N - 1) & !1;
        let mut sum =
            if N % 2 == 1 { coefficients[index] } else { self.mul_add(x, coefficients[N - 1], coefficients[index]) };
        while index > 0 {
            index -= 2;
            sum = self.mul_add(sum, square, self.mul_add(x, coefficients[index + 1], coefficients[index]));
        }
        sum
    }

    /// The same in the fewest instructions, one after the other.
    #[inline(always)]
    fn horner<const N: usize>(self, x: f64, coefficients: &[f64; N]) -> f64 {
        let mut sum = coefficients[N - 1];
        for &coefficient in coefficients[..N - 1].iter().rev() {
            sum = self.mul_add(sum, x, coefficient);
        }
        sum
    }

    /// `x + x^3 p(x^2)`, less the `x`.
    #[inline(always)]
    fn odd_terms<const N: usize>(self, x: f64, coefficients: &[f64; N]) -> f64 {
        let square = x * x;
        x * square * self.polynomial(square, coefficients)
    }

    /// The product of normalized pairs.
    #[inline(always)]
    fn multiply(self, a: Pair, b: Pair) -> Pair {
        let product = self.product(a.high, b.high);
        Pair::new(product.high, self.mul_add(a.high, b.low, self.mul_add(a.low, b.high, product.low)))
    }

    /// The quotient of normalized pairs.
    #[inline(always)]
    fn divide(self, a: Pair, b: Pair) -> Pair {
        let inverse = 1.0 / b.high;
        let high = a.high * inverse;
        Pair::new(high, (self.residual(a.high, high, b.high) + self.mul_add(-high, b.low, a.low)) * inverse)
    }
}

/// Separate multiplication and addition.
#[derive(Clone, Copy)]
pub struct Plain;

impl Unit for Plain {
    #[inline(always)]
    fn is_fused(self) -> bool {
        false
    }

    #[inline(always)]
    fn mul_add(self, a: f64, b: f64, c: f64) -> f64 {
        a * b + c
    }

    #[inline(always)]
    fn product(self, a: f64, b: f64) -> Pair {
        let (high, a, b) = (a * b, Pair::halves(a), Pair::halves(b));
        Pair::new(high, a.high * b.high - high + a.high * b.low + a.low * b.high + a.low * b.low)
    }

    #[inline(always)]
    fn residual(self, c: f64, a: f64, b: f64) -> f64 {
        let product = self.product(a, b);
        c - product.high - product.low
    }

    #[inline(always)]
    fn offset_product(self, a: f64, b: f64, c: f64) -> Pair {
        let product = self.product(a, b);
        Pair::ordered_sum(c, product.high).plus_small(product.low)
    }

    #[inline(always)]
    fn nearest(self, x: f64) -> (f64, i64) {
        // Adding 1/2 itself would carry the number just below it up to 1.
        let integer = (x + 0.5f64.next_down().copysign(x)).truncate();
        (integer as f64, integer)
    }
}

impl Unit for Fused {
    #[inline(always)]
    fn is_fused(self) -> bool {
        true
    }

    #[inline(always)]
    fn mul_add(self, a: f64, b: f64, c: f64) -> f64 {
        Fused::mul_add(self, a, b, c)
    }

    #[inline(always)]
    fn product(self, a: f64, b: f64) -> Pair {
        Pair::new(a * b, self.mul_add(a, b, -(a * b)))
    }

    #[inline(always)]
    fn residual(self, c: f64, a: f64, b: f64) -> f64 {
        self.mul_add(-a, b, c)
    }

    #[inline(always)]
    fn offset_product(self, a: f64, b: f64, c: f64) -> Pair {
        let high = self.mul_add(a, b, c);
        Pair::new(high, self.mul_add(a, b, c - high))
    }

    #[inline(always)]
    fn nearest(self, x: f64) -> (f64, i64) {
        let integer = x.to_integer(self, Direction::Fixed(Rounding::Nearest));
        (integer, integer.truncate())
    }
}

/// Defines a function that calls `$generic` with the best [`Unit`] that the processor has.
///
/// `$generic`, and whatever it passes the unit to, must be `#[inline(always)]` and use no closures: only then are
/// they compiled with the fused instructions.
macro_rules! dispatch {
    (
        $(#[$about:meta])*
        $visibility:vis fn $name:ident($($argument:ident: $type:ty),*) -> $result:ty = $generic:ident
    ) => {
        $(#[$about])*
        #[inline(always)]
        $visibility fn $name($($argument: $type),*) -> $result {
            #[inline(never)]
            fn first_or_plain($($argument: $type),*) -> $result {
                match $crate::arch::float::Fused::detect() {
                    Some(_) => $name($($argument),*),
                    None => $generic($crate::math::double::Plain, $($argument),*),
                }
            }
            match $crate::arch::float::Fused::known() {
                Some(fused) => $crate::arch::float::with_fused!($generic(fused $(, $argument: $type)*) -> $result),
                None => first_or_plain($($argument),*),
            }
        }
    };
}
pub(crate) use dispatch;
