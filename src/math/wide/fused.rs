//! Operations on the whole 256 bits of a product.

use super::Wide;
use super::arithmetic::{full_product, shift_right_sticky};
use crate::arch::fenv::{self, Rounding};

/// A 256-bit significand as its high and low half.
type Halves = (u128, u128);

fn shift_halves_sticky((high, low): Halves, count: u32) -> Halves {
    match count {
        ..128 => (high >> count, high << 1 << (127 - count) | shift_right_sticky(low, count)),
        _ => (0, shift_right_sticky(high, count - 128) | u128::from(low != 0)),
    }
}

impl Wide {
    /// The product of two finite values as two parts whose sum is exact.
    pub fn exact_product(self, other: Self) -> (Self, Self) {
        let (high, low) = full_product(self.significand, other.significand);
        let (negative, exponent) = (self.is_negative() != other.is_negative(), self.exponent() + other.exponent());
        (Self::scaled_integer(negative, high, exponent - 126), Self::scaled_integer(negative, low, exponent - 254))
    }

    /// The sum as IEEE 754 has it: one that cancels is -0 when rounding downward.
    pub fn sum_in_current_mode(self, other: Self) -> Self {
        let sum = self + other;
        if sum.is_zero() && self.is_negative() != other.is_negative() { Self::cancelled() } else { sum }
    }

    fn cancelled() -> Self {
        Self::ZERO.with_sign(fenv::rounding() == Rounding::Downward)
    }

    /// `self * factor + addend`, rounded once, for values that come from a format.
    pub fn mul_add(self, factor: Self, addend: Self) -> Self {
        if addend.is_nan() {
            // An invalid product needn't be reported then, and processors differ.
            return addend.either_nan(if self.is_signaling() { self } else { factor });
        }
        if !(self.is_ordinary() && factor.is_ordinary() && addend.is_ordinary()) {
            return (self * factor).sum_in_current_mode(addend);
        }
        // The top bit is left clear for a carry. Spare low bits keep a shift exact wherever the terms can cancel.
        let product_exponent = self.exponent() + factor.exponent() + 1;
        let exponent = product_exponent.max(addend.exponent()) + 1;
        let product = full_product(self.significand, factor.significand);
        let product = shift_halves_sticky(product, (exponent - product_exponent) as u32);
        let aligned = shift_halves_sticky((addend.significand, 0), (exponent - addend.exponent()) as u32);
        let negative = self.is_negative() != factor.is_negative();
        if negative == addend.is_negative() {
            let (low, carry) = product.1.overflowing_add(aligned.1);
            return Self::from_halves(negative, exponent, (product.0 + aligned.0 + u128::from(carry), low));
        }
        if product == aligned {
            return Self::cancelled();
        }
        let (large, small) = (product.max(aligned), product.min(aligned));
        let (low, borrow) = large.1.overflowing_sub(small.1);
        Self::from_halves(negative == (product > aligned), exponent, (large.0 - small.0 - u128::from(borrow), low))
    }
}
