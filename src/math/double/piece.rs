//! Functions given as a polynomial for each of many short intervals.

use super::estimate::{Estimate, PAIR_ERROR};
use super::pair::Pair;
use super::{Unit, power_of_two};
use crate::arch::float::rounded_bits;

/// An argument less this chooses the interval. That keeps the offset exact, and the linear term below half the value,
/// in the interval next to the one around zero.
pub const BIAS: f64 = power_of_two(-14);

/// An expansion of a function that isn't negative, with `N` coefficients after the slope.
pub struct Piece<const N: usize> {
    value: Pair,
    slope: Pair,
    rest: [f64; N],
    /// In units of the square of the offset.
    error: f64,
}

impl<const N: usize> Piece<N> {
    pub const fn new(value: Pair, slope: Pair, rest: [f64; N], error: f64) -> Self {
        Self { value, slope, rest, error }
    }

    /// `axis + sign * value` at `offset` from the center, not normalized. The axis is the larger, and the sign 1 or -1.
    #[inline(always)]
    pub fn at(&self, unit: impl Unit, offset: f64, sign: f64, axis: Option<Pair>) -> Estimate {
        let linear = unit.offset_product(self.slope.high, offset, self.value.high);
        let linear = linear.plus_small(unit.mul_add(self.slope.low, offset, self.value.low));
        let (start, size) = match axis {
            Some(axis) => {
                let sum = Pair::ordered_sum(axis.high, sign * linear.high);
                (sum.plus_small(unit.mul_add(sign, linear.low, axis.low)), axis.high)
            }
            None => (linear.scaled(sign), linear.high),
        };
        let square = offset * offset;
        let value = Pair::new(start.high, unit.mul_add(square * sign, unit.polynomial(offset, &self.rest), start.low));
        Estimate::new(value, unit.mul_add(square, self.error, size * PAIR_ERROR))
    }

    /// The value from fewer terms, for the `float` functions.
    #[inline(always)]
    pub fn roughly_at(&self, unit: impl Unit, offset: f64) -> f64 {
        let rest = &self.rest;
        unit.polynomial(offset, &[self.value.high, self.slope.high, rest[0], rest[1], rest[2], rest[3], rest[4]])
    }
}

/// An expansion whose quadratic term is too large to be rounded, with `N` coefficients after it.
pub struct LongPiece<const N: usize> {
    leading: [Pair; 3],
    rest: [f64; N],
    /// In units of the cube of the offset.
    error: f64,
}

impl<const N: usize> LongPiece<N> {
    pub const fn new(leading: [Pair; 3], rest: [f64; N], error: f64) -> Self {
        Self { leading, rest, error }
    }

    /// The value at `offset` from the center, normalized.
    #[inline(always)]
    pub fn at(&self, unit: impl Unit, offset: f64) -> Estimate {
        let [value, slope, curvature] = self.leading;
        let sum = unit.offset_product(offset, unit.polynomial(offset, &self.rest), curvature.high);
        let sum = slope + unit.multiply(sum.plus_small(curvature.low), Pair::of(offset));
        let term = unit.multiply(sum, Pair::of(offset));
        let sum = Pair::ordered_sum(value.high, term.high).plus_small(value.low + term.low);
        Estimate::new(sum, unit.mul_add((offset * offset * offset).abs(), self.error, sum.high.abs() * PAIR_ERROR))
    }

    /// The same in one `double`, for the `float` functions.
    #[inline(always)]
    pub fn roughly_at(&self, unit: impl Unit, offset: f64) -> f64 {
        let ([value, slope, curvature], rest) = (self.leading.map(|term| term.high), &self.rest);
        unit.polynomial(offset, &[value, slope, curvature, rest[0], rest[1], rest[2], rest[3], rest[4], rest[5]])
    }
}

/// The number nearest to `key` with `bits` bits after its leading one, and how many such lie from `first` up to it.
#[inline(always)]
pub fn geometric_center(key: f64, bits: u32, first: f64) -> (f64, usize) {
    let shift = 52 - bits;
    let half = 1 << (shift - 1);
    (rounded_bits(key, half, u64::MAX << shift), (key.to_bits().wrapping_sub(first.to_bits() - half) >> shift) as usize)
}

/// The piece with an index that is known to be in range. A branch keeps the check out of the way of the loads.
#[inline(always)]
pub fn piece_at<T, const N: usize>(pieces: &'static [T; N], index: usize) -> &'static T {
    if index < N {
        return &pieces[index];
    }
    core::hint::cold_path();
    core::hint::black_box(&pieces[0])
}
