//! The basic operations. Each is within a relative 2^-187.

use super::Precise;
use super::fixed::Fixed;
use super::tables::INVERSE_ROOT;
use crate::arch::float::Instructions;
use core::hint::select_unpredictable;
use core::ops::{Add, Div, Mul, Neg, Sub};

impl Precise {
    #[inline(always)]
    pub(super) fn square(self) -> Self {
        self * self
    }

    #[inline]
    pub fn plus_one(self) -> Self {
        self + Self::ONE
    }

    /// The power series with these coefficients at an `x` below `2^-zeros`. The sum is from 1/2 to 2.
    #[inline(always)]
    pub(super) fn series(self, coefficients: &[Fixed], zeros: usize) -> Self {
        let sum = self.polynomial::<false>(coefficients, 64usize.div_ceil(zeros));
        let shift = u32::from(!sum.has_leading_bit());
        Self::new(false, 1 - shift as i32, sum.shifted_left(shift))
    }

    /// [`Fixed::horner`] at an `x` below 1.
    #[inline(always)]
    pub(super) fn polynomial<const SIGNED: bool>(self, coefficients: &[Fixed], long: usize) -> Fixed {
        let x = self.fraction();
        if self.negative {
            x.horner::<SIGNED, true>(coefficients, long)
        } else {
            x.horner::<SIGNED, false>(coefficients, long)
        }
    }

    /// The same for a positive sum and coefficients of either sign, in units of 2^-190.
    #[inline(never)]
    pub(super) fn fitted(self, coefficients: &[Fixed], long: usize) -> Self {
        Self::normalized(false, 2, self.polynomial::<true>(coefficients, long))
    }

    /// `1/sqrt(x)` for a positive `x`.
    #[inline(never)]
    pub(super) fn inverse_root(self) -> Self {
        let leading = (self.significand.0 >> (2 - (self.exponent & 1))) as i64 as f64;
        let guess = Self::of(1.0 / leading.square_root()).scale(31 - (self.exponent >> 1));
        guess * (Self::ONE - self * guess.square()).series(&INVERSE_ROOT, 48)
    }

    /// The square root of a positive `x`.
    #[inline(always)]
    pub(super) fn root(self) -> Self {
        self * self.inverse_root()
    }

    /// `1/x`, where `x` isn't zero. It is not exact even where it could be.
    #[inline(never)]
    pub(super) fn inverse(self) -> Self {
        let leading = (self.significand.0 >> 1) as i64 as f64;
        let guess = Self::of(1.0 / leading).scale(63 - self.exponent).negated_if(self.negative);
        guess * (Self::ONE - self * guess).series(&[Fixed::LEADING; 4], 48)
    }
}

impl Neg for Precise {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        self.negated_if(true)
    }
}

impl Add for Precise {
    type Output = Self;

    /// However small a term is, it leaves a trace on its side of the other.
    #[inline(never)]
    fn add(self, other: Self) -> Self {
        let (large, small) = if other.exceeds(self) { (other, self) } else { (self, other) };
        let (aligned, lost) = small.significand.shifted_right((large.exponent - small.exponent) as u32);
        if large.negative != small.negative {
            let difference = large.significand - aligned - Fixed(0, 0, lost.into());
            return Self::normalized(large.negative, large.exponent, difference.odd_if(lost));
        }
        let sum = large.significand + aligned;
        if sum >= aligned {
            return Self { significand: sum.odd_if(lost), ..large };
        }
        let (half, was_odd) = sum.shifted_right(1);
        Self::new(large.negative, large.exponent + 1, (Fixed::LEADING + half).odd_if(lost || was_odd))
    }
}

impl Sub for Precise {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl Mul for Precise {
    type Output = Self;

    /// A product of short numbers is exact.
    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        let product = self.significand * other.significand;
        let shift = !product.has_leading_bit();
        let doubled = product + product;
        // The exponents of zeros mustn't add up.
        let exponent = (self.exponent + other.exponent - i32::from(shift)).max(Self::ZERO.exponent);
        Self::new(self.negative != other.negative, exponent, select_unpredictable(shift, doubled, product))
    }
}

impl Div for Precise {
    type Output = Self;

    #[inline(always)]
    #[allow(clippy::suspicious_arithmetic_impl)]
    fn div(self, divisor: Self) -> Self {
        self * divisor.inverse()
    }
}
