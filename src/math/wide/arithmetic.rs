//! The basic operations, rounding to odd. Special values behave, and raise flags, as in IEEE 754.

use super::Wide;
use super::number::LEADING;
use crate::arch::fenv;
use core::ops::{Add, Div, Mul, Neg, Sub};

/// Shifts right, and sets the last bit if any were lost.
#[inline]
pub fn shift_right_sticky(value: u128, count: u32) -> u128 {
    let kept = value.unbounded_shr(count);
    kept | u128::from(kept.unbounded_shl(count) != value)
}

/// The high and the low half of a product.
#[inline]
pub fn full_product(a: u128, b: u128) -> (u128, u128) {
    let (low, high) = a.carrying_mul(b, 0);
    (high, low)
}

/// Divides `remainder * 2^64` by a `divisor` that is above `remainder` and has its top bit set.
#[inline]
fn divide_step(remainder: u128, divisor: u128) -> (u128, u128) {
    // This estimate is at most 2 too high (Knuth's algorithm D).
    let mut digit = (remainder / (divisor >> 64)).min(u64::MAX.into());
    let mut product = full_product(digit, divisor);
    while product > (remainder >> 64, remainder << 64) {
        let (low, borrow) = product.1.overflowing_sub(divisor);
        product = (product.0 - u128::from(borrow), low);
        digit -= 1;
    }
    (digit, (remainder << 64).wrapping_sub(product.1))
}

impl Wide {
    /// The value of a 256-bit significand whose top bit stands for `2^exponent`. A zero is positive.
    #[inline]
    pub(super) fn from_halves(negative: bool, exponent: i32, (high, low): (u128, u128)) -> Self {
        if high == 0 {
            return Self::scaled_integer(negative && low != 0, low, exponent - 255);
        }
        let shift = high.leading_zeros();
        let significand = high << shift | low >> 1 >> (127 - shift) | u128::from(low << shift != 0);
        Self::new(negative, exponent - shift as i32, significand)
    }

    #[inline]
    pub fn square(self) -> Self {
        self * self
    }

    /// The square root of a value that isn't below zero.
    pub fn sqrt(self) -> Self {
        if !self.is_ordinary() {
            return self;
        }
        let even = self.exponent() & 1 == 0;
        let square = if even { (self.significand >> 1, self.significand << 127) } else { (self.significand, 0) };
        // One step of Newton's method from the upper half of the root is at most 1 too high.
        let upper = square.0.isqrt();
        let lower = ((square.0 - upper * upper) << 63 | square.1 >> 65) / upper;
        let mut root = upper << 64 | lower.min(u64::MAX.into());
        while full_product(root, root) > square {
            root -= 1;
        }
        Self::new(false, self.exponent() >> 1, root | u128::from(full_product(root, root) != square))
    }

    /// The polynomial with these coefficients, in units of 2^-127. The argument and all partial sums are below 1.
    #[inline(never)]
    pub(super) fn series(self, coefficients: &[i128]) -> Self {
        let leading_zeros = (-1 - self.exponent()) as u32;
        let x = self.significand.unbounded_shr(leading_zeros);
        let visible = coefficients.len().min(128 / leading_zeros.max(1) as usize + 1);
        let sum = coefficients[..visible].iter().rev().fold(0i128, |sum, coefficient| {
            let product = full_product(sum as u128, x).0.wrapping_sub(if sum < 0 { x } else { 0 }) as i128;
            if self.is_negative() { coefficient - product } else { coefficient + product }
        });
        Self::fixed(sum, 127)
    }
}

impl Neg for Wide {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        self.negated_if(true)
    }
}

impl Add for Wide {
    type Output = Self;

    /// A sum that cancels is +0.
    #[inline(never)]
    fn add(self, other: Self) -> Self {
        let (large, small) = if other.exceeds(self) { (other, self) } else { (self, other) };
        let opposite = large.is_negative() != small.is_negative();
        if large.is_nan() {
            return self.either_nan(other);
        }
        if large.is_infinite() || small.is_zero() {
            return match opposite && large.exponent() == small.exponent() {
                false => large,
                true if large.is_zero() => Self::ZERO,
                true => Self::invalid(),
            };
        }
        let distance = (large.exponent() - small.exponent()) as u32;
        let (high, low) = match distance {
            ..128 => (small.significand >> distance, small.significand << 1 << (127 - distance)),
            _ => (0, shift_right_sticky(small.significand, distance - 128)),
        };
        if opposite {
            let difference = (large.significand - high - u128::from(low != 0), low.wrapping_neg());
            return Self::from_halves(large.is_negative(), large.exponent(), difference);
        }
        match large.significand.overflowing_add(high) {
            (sum, false) => large.with_significand(sum | u128::from(low != 0)),
            (sum, true) => Self::new(
                large.is_negative(),
                large.exponent() + 1,
                LEADING | sum >> 1 | sum & 1 | u128::from(low != 0),
            ),
        }
    }
}

impl Sub for Wide {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        self + other.negated_if(!other.is_nan())
    }
}

impl Mul for Wide {
    type Output = Self;

    #[inline(never)]
    fn mul(self, other: Self) -> Self {
        let negative = self.is_negative() != other.is_negative();
        if self.is_ordinary() && other.is_ordinary() {
            let (high, low) = full_product(self.significand, other.significand);
            let exponent = self.exponent() + other.exponent();
            return if high >= LEADING {
                Self::new(negative, exponent + 1, high | u128::from(low != 0))
            } else {
                Self::new(negative, exponent, high << 1 | u128::from(low != 0))
            };
        }
        if self.is_nan() || other.is_nan() {
            return self.either_nan(other);
        }
        match (self.is_zero() || other.is_zero(), self.is_infinite() || other.is_infinite()) {
            (true, true) => Self::invalid(),
            (true, false) => Self::ZERO.with_sign(negative),
            (false, _) => Self::INFINITY.with_sign(negative),
        }
    }
}

impl Div for Wide {
    type Output = Self;

    #[inline(never)]
    fn div(self, divisor: Self) -> Self {
        if !divisor.is_ordinary() {
            if divisor.is_zero() && self.is_ordinary() {
                fenv::raise(fenv::DIVIDE_BY_ZERO);
            }
            let inverse = if divisor.is_zero() { Self::INFINITY } else { Self::ZERO };
            return self * if divisor.is_nan() { divisor } else { inverse.with_sign(divisor.is_negative()) };
        }
        if !self.is_ordinary() {
            return self * divisor;
        }
        let whole = self.significand >= divisor.significand;
        let fraction = self.significand - if whole { divisor.significand } else { 0 };
        let (upper, remainder) = divide_step(fraction, divisor.significand | LEADING);
        let (lower, remainder) = divide_step(remainder, divisor.significand | LEADING);
        let quotient = upper << 64 | lower | u128::from(remainder != 0);
        let significand = if whole { LEADING | quotient >> 1 | quotient & 1 } else { quotient };
        Self::new(
            self.is_negative() != divisor.is_negative(),
            self.exponent() - divisor.exponent() - i32::from(!whole),
            significand,
        )
    }
}
