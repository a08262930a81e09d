//! Functions given as a polynomial for each of many short intervals.

use super::Unit;
use super::pair::Pair;

/// An expansion around one point, with `N` coefficients after the slope.
pub struct Piece<const N: usize> {
    value: Pair,
    pub slope: Pair,
    rest: [f64; N],
}

impl<const N: usize> Piece<N> {
    pub const fn new(value: Pair, slope: Pair, rest: [f64; N]) -> Self {
        Self { value, slope, rest }
    }

    /// The value at `offset` from the point.
    #[inline(always)]
    pub fn at(&self, unit: impl Unit, offset: f64) -> Pair {
        let linear = unit.product(self.slope.high, offset);
        let low = unit.mul_add(self.slope.low, offset, self.value.low + linear.low);
        let sum = Pair::ordered_sum(self.value.high, linear.high).plus_small(low);
        Pair::new(sum.high, unit.mul_add(offset * offset, unit.polynomial(offset, &self.rest), sum.low))
    }
}

/// The number nearest to `x` with `bits` bits after its leading one, and how many such lie from 1/2 up to it.
#[inline(always)]
pub fn geometric_center(x: f64, bits: u32) -> (f64, usize) {
    let shift = 52 - bits;
    let count = (x.to_bits() + (1 << (shift - 1))) >> shift;
    (f64::from_bits(count << shift), (count - (0.5f64.to_bits() >> shift)) as usize)
}
