//! Approximations that know their error, and the test of whether one rounds as the true value does.

use super::pair::Pair;
use super::{Unit, exponent_of, power_of_two};
use crate::arch::fenv;
use crate::arch::float::opaque;
use crate::math::precise::Precise;
use crate::math::report;

/// More than the relative error of a few operations on normalized pairs, in any rounding mode.
pub const PAIR_ERROR: f64 = power_of_two(-99);

/// A value, and a bound on its distance from the true one. The bound allows for the test's rounding of the low part.
#[derive(Clone, Copy)]
pub struct Estimate {
    pub value: Pair,
    pub error: f64,
}

impl Estimate {
    #[inline(always)]
    pub fn new(value: Pair, error: f64) -> Self {
        Self { value, error }
    }

    #[inline(always)]
    pub fn relative(value: Pair, error: f64) -> Self {
        Self::new(value, value.high.abs() * error)
    }

    /// `slope * x`, for a function whose next term is below 2^-101 of that.
    #[inline(always)]
    pub fn linear(unit: impl Unit, x: f64, slope: Pair) -> Self {
        Self::relative(unit.multiply(Pair::of(x), slope), PAIR_ERROR)
    }

    #[inline(always)]
    pub fn normalized(self) -> Self {
        Self::new(self.value.normalized(), self.error)
    }

    /// Adds a term of a few ulps, for which the bounds of the kernels leave room once.
    #[inline(always)]
    pub fn plus_small(self, term: f64) -> Self {
        Self::new(self.value.plus_small(term), self.error)
    }

    #[inline(always)]
    pub fn times_sign_of(self, x: f64) -> Self {
        Self::new(self.value.times_sign_of(x), self.error)
    }

    /// The product with a positive power of two.
    #[inline(always)]
    pub fn scaled(self, factor: f64) -> Self {
        Self::new(self.value.scaled(factor), self.error * factor)
    }

    /// The product with a positive constant.
    #[inline(always)]
    pub fn times(self, unit: impl Unit, factor: Pair) -> Self {
        let value = unit.multiply(self.value.normalized(), factor);
        Self::new(value, unit.mul_add(self.error, factor.high, value.high.abs() * PAIR_ERROR))
    }

    /// `larger - self`, which takes the room that [`Self::plus_small`] would.
    #[inline(always)]
    pub fn taken_from(self, larger: Pair) -> Self {
        let value = Pair::ordered_sum(larger.high, -self.value.high).plus_small(larger.low - self.value.low);
        Self::new(value, self.error + larger.high * PAIR_ERROR)
    }

    /// The normalized sum of normalized estimates.
    #[inline(always)]
    pub fn plus(self, other: Self) -> Self {
        let sum = self.value + other.value;
        let rounding = (self.value.high.abs() + other.value.high.abs()) * PAIR_ERROR;
        Self::new(Pair::sum(sum.high, sum.low), self.error + other.error + rounding)
    }

    /// Debug builds assert that the bound holds.
    #[inline(always)]
    pub fn checked(self, truth: impl FnOnce() -> Precise) -> Self {
        if cfg!(debug_assertions) {
            let (high, low) = (Precise::of(self.value.high), Precise::of(self.value.low));
            let room = Precise::of(self.error) - Precise::of(self.value.low.abs()).scale(-52);
            assert!(room.exceeds(truth() - high - low) && self.error > 0.0);
        }
        self
    }

    /// The correctly rounded result, if both ends of the interval give it.
    #[inline(always)]
    pub fn round(self) -> Option<f64> {
        let Pair { high, low } = self.value;
        let (upper, lower) = (high + (low + self.error), high + (low - self.error));
        if upper > lower { None } else { Some(upper) }
    }

    /// The correctly rounded result, from `precise(x)` if need be.
    #[inline(always)]
    pub fn round_or(self, precise: fn(f64) -> Precise, x: f64) -> f64 {
        match self.checked(|| precise(x)).round() {
            Some(result) => result,
            None => slowly(x, precise),
        }
    }

    /// The same as [`Self::round`] for the product with `2^exponent`, which may be out of range. The value is within
    /// a factor of 256 of 1.
    #[inline(never)]
    pub fn round_scaled(self, exponent: i32) -> Option<f64> {
        let scale = |x: f64| opaque(x * power_of_two(exponent / 2)) * power_of_two(exponent - exponent / 2);
        let rounded = self.round()?;
        match exponent_of(rounded) + exponent {
            1024.. => Some(report::overflow(rounded)),
            ..-1080 => Some(report::underflow(rounded)),
            // Whether this underflows depends on the processor.
            -1022 if rounded.to_bits() << 12 == 0 => None,
            -1022.. => Some(scale(rounded)),
            _ => {
                // Beside the smallest normal number, the sum has the last place of a subnormal one.
                let normal = power_of_two(-1022 - exponent).copysign(rounded);
                let Pair { high, low } = self.value.normalized();
                let sum = Pair::ordered_sum(normal, high).plus_small(low);
                let sum = Self::new(sum, self.error + normal.abs() * PAIR_ERROR).round()?;
                let magnitude = sum.to_bits() - normal.to_bits();
                fenv::raise(fenv::UNDERFLOW);
                if magnitude == 0 {
                    report::range_error();
                }
                Some(f64::from_bits(magnitude).copysign(rounded))
            }
        }
    }
}

impl core::ops::Neg for Estimate {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self::new(-self.value, self.error)
    }
}

/// Rounds `precise(x)`.
#[cold]
#[inline(never)]
pub fn slowly(x: f64, precise: fn(f64) -> Precise) -> f64 {
    precise(x).round()
}

/// The result of a function that differs from a finite `x` by less than 2^-54 of it, and only at zero not at all.
#[inline(never)]
pub fn nearly(x: f64, away_from_zero: bool) -> f64 {
    if exponent_of(x) > -900 {
        x + opaque(x) * if away_from_zero { power_of_two(-60) } else { -power_of_two(-60) }
    } else if x == 0.0 {
        x
    } else {
        Precise::of(x).nudged(away_from_zero).round()
    }
}
