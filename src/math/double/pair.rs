//! Numbers kept as the sum of two doubles.

use core::ops::{Add, Neg, Sub};

/// `high + low`. It is normalized when `low` is within a few units of the last place of `high`.
#[derive(Clone, Copy)]
pub struct Pair {
    pub high: f64,
    pub low: f64,
}

impl Pair {
    #[inline(always)]
    pub const fn new(high: f64, low: f64) -> Self {
        Self { high, low }
    }

    /// `x` alone. Its low part is -0, whose addition the compiler can drop.
    #[inline(always)]
    pub const fn of(x: f64) -> Self {
        Self::new(x, -0.0)
    }

    /// The leading 26 bits of `x`, and the others.
    #[inline(always)]
    pub fn halves(x: f64) -> Self {
        let high = f64::from_bits(x.to_bits() & u64::MAX << 27);
        Self::new(high, x - high)
    }

    /// `a + b` without rounding error.
    #[inline(always)]
    pub fn sum(a: f64, b: f64) -> Self {
        let high = a + b;
        let from_b = high - a;
        Self::new(high, (a - (high - from_b)) + (b - from_b))
    }

    /// `a + b` without rounding error, where `a` is zero or the larger.
    #[inline(always)]
    pub fn ordered_sum(a: f64, b: f64) -> Self {
        let high = a + b;
        Self::new(high, a - high + b)
    }

    /// Adds a term that may be rounded together with the low part.
    #[inline(always)]
    pub fn plus_small(self, term: f64) -> Self {
        Self::new(self.high, self.low + term)
    }

    #[inline(always)]
    pub fn normalized(self) -> Self {
        Self::ordered_sum(self.high, self.low)
    }

    /// The product with a power of two, or its negative.
    #[inline(always)]
    pub fn scaled(self, factor: f64) -> Self {
        Self::new(self.high * factor, self.low * factor)
    }

    /// The negative if `x` has a sign. Doing this before rounding keeps directed rounding on the right side.
    #[inline(always)]
    pub fn times_sign_of(self, x: f64) -> Self {
        self.scaled(1f64.copysign(x))
    }

    /// The sum as one double.
    #[inline(always)]
    pub fn round(self) -> f64 {
        self.high + self.low
    }
}

impl Add for Pair {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self::sum(self.high, other.high).plus_small(self.low + other.low)
    }
}

impl Neg for Pair {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self::new(-self.high, -self.low)
    }
}

impl Sub for Pair {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}
