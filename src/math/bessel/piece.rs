//! A function on a short interval, as the distance from its nearest zero times a polynomial.

use crate::math::double::{Pair, Unit};
use crate::math::paired::{Series, Twin};

pub struct Piece {
    /// In three parts.
    zero: [f64; 3],
    /// In the distance from the middle of the interval.
    quotient: Series<4, 8>,
}

impl Piece {
    pub const fn new(zero: [f64; 3], quotient: Series<4, 8>) -> Self {
        Self { zero, quotient }
    }

    /// The value to 2^-69 of itself.
    #[inline(always)]
    pub fn at<U: Unit>(&self, x: Twin<U>, middle: f64) -> Twin<U> {
        let distance = x.with(Pair::sum(x.high(), -self.zero[0])) + Pair::sum(x.pair.low, -self.zero[1]) - self.zero[2];
        distance * self.quotient.at(x.offset_from(middle))
    }

    /// The value to 2^-59 of itself, unless `x` is very near the zero.
    #[inline(always)]
    pub fn roughly_at(&self, unit: impl Unit, x: f64, middle: f64) -> Option<Pair> {
        let distance = Pair::sum(x, -self.zero[0]).plus_small(-self.zero[1]);
        if distance.high.abs() < 1e-8 {
            return None;
        }
        Some(unit.multiply(distance, self.quotient.roughly_at(Twin::new(unit, Pair::of(x - middle))).normalized()))
    }

    /// The value at a `float`, to 2^-39 of itself.
    #[inline(always)]
    pub fn in_doubles(&self, x: f64, middle: f64) -> f64 {
        (x - self.zero[0] - self.zero[1]) * self.quotient.in_doubles::<8>(x - middle)
    }
}
