//! Polynomials whose first coefficients are pairs.

use super::Twin;
use crate::math::double::{Pair, Plain, Unit};

/// A polynomial, lowest coefficient first.
pub struct Series<const PAIRS: usize, const DOUBLES: usize> {
    pub head: [Pair; PAIRS],
    pub tail: [f64; DOUBLES],
}

impl<const PAIRS: usize, const DOUBLES: usize> Series<PAIRS, DOUBLES> {
    pub const fn new(head: [Pair; PAIRS], tail: [f64; DOUBLES]) -> Self {
        Self { head, tail }
    }

    /// The value at an `x` that is zero or at least 2^-400 in magnitude.
    #[inline(always)]
    pub fn at<U: Unit>(&self, x: Twin<U>) -> Twin<U> {
        let unit = x.unit;
        let mut sum = self.head[PAIRS - 1] + Pair::of(x.high() * unit.polynomial(x.high(), &self.tail));
        for coefficient in self.head[..PAIRS - 1].iter().rev() {
            // The low part of the sum comes last, so that the rest needn't wait for it.
            let product = unit.product(sum.high, x.high());
            let next = Pair::sum(coefficient.high, product.high);
            let small = unit.mul_add(sum.high, x.pair.low, product.low) + coefficient.low + next.low;
            sum = Pair::new(next.high, unit.mul_add(sum.low, x.high(), small));
        }
        x.with(sum)
    }

    /// The same with the terms from the square on as doubles, and so to about 2^-52 of those. The constant
    /// term must be zero or outweigh the others. The result isn't normalized.
    #[inline(always)]
    pub fn roughly_at<U: Unit>(&self, x: Twin<U>) -> Pair {
        let (unit, high) = (x.unit, x.high());
        let mut curvature = unit.polynomial(high, &self.tail);
        for coefficient in self.head[2..].iter().rev() {
            curvature = unit.mul_add(curvature, high, coefficient.high);
        }
        let [constant, slope] = [self.head[0], self.head[1]];
        let product = unit.product(slope.high, high);
        let linear = Pair::ordered_sum(constant.high, product.high);
        let low = unit.mul_add(slope.high, x.pair.low, product.low + constant.low) + linear.low;
        Pair::new(linear.high, unit.mul_add(high * high, curvature, unit.mul_add(high, slope.low, low)))
    }

    /// The sum of the first `TERMS` terms, in doubles.
    #[inline(always)]
    pub fn in_doubles<const TERMS: usize>(&self, x: f64) -> f64 {
        let coefficient = |power: usize| if power < PAIRS { self.head[power].high } else { self.tail[power - PAIRS] };
        Plain.polynomial::<TERMS>(x, &core::array::from_fn(coefficient))
    }
}

/// The number and the value of the multiple of 1/16 that is nearest to a moderate `x`, which isn't below zero.
#[inline(always)]
pub fn grid_point(unit: impl Unit, x: f64) -> (usize, f64) {
    let (count, index) = unit.nearest(16.0 * x);
    (index as usize, count / 16.0)
}

/// Divides each binade from `start` on into `2^bits` pieces. Returns the number and the middle of that of `x`.
#[inline(always)]
pub fn geometric_piece(x: f64, start: f64, bits: u32) -> (usize, f64) {
    let shift = 52 - bits;
    let count = x.to_bits() >> shift;
    (count.wrapping_sub(start.to_bits() >> shift) as usize, f64::from_bits((2 * count + 1) << (shift - 1)))
}
