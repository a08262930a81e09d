//! Pairs with operators, for writing formulas.

use crate::arch::float::Instructions;
use crate::math::double::{Pair, Unit};
use core::ops::{Add, Div, Mul, Neg, Sub};

/// A normalized pair, and the unit that multiplies it.
///
/// Operations are good to about 2^-103 of their larger operand or their result. On doubles whose result is a double
/// they are exact, and raise no flag. A product or a quotient that is zero has the right sign in its high part.
#[derive(Clone, Copy)]
pub struct Twin<U> {
    pub pair: Pair,
    pub unit: U,
}

impl<U: Unit> Twin<U> {
    #[inline(always)]
    pub fn new(unit: U, pair: Pair) -> Self {
        Self { pair, unit }
    }

    /// Another value on the same unit.
    #[inline(always)]
    pub fn with(self, pair: Pair) -> Self {
        Self { pair, ..self }
    }

    #[inline(always)]
    pub fn high(self) -> f64 {
        self.pair.high
    }

    #[inline(always)]
    pub fn abs(self) -> Self {
        self.times_sign_of(self.high())
    }

    #[inline(always)]
    pub fn times_sign_of(self, x: f64) -> Self {
        self.with(self.pair.times_sign_of(x))
    }

    /// The product with a power of two, or its negative.
    #[inline(always)]
    pub fn scaled(self, factor: f64) -> Self {
        self.with(self.pair.scaled(factor))
    }

    /// The sum with a value that can't cancel it. Its high part doesn't wait for the low ones.
    #[inline(always)]
    pub fn plus(self, other: Self) -> Self {
        self.with(self.pair + other.pair)
    }

    /// The difference from a number that is zero or within a factor of two.
    #[inline(always)]
    pub fn offset_from(self, near: f64) -> Self {
        self.with(Pair::ordered_sum(self.high() - near, self.pair.low))
    }

    #[inline(always)]
    pub fn inverse(self) -> Self {
        self.with(self.unit.divide(Pair::of(1.0), self.pair))
    }

    /// The root of a value that isn't below zero.
    #[inline(always)]
    pub fn sqrt(self) -> Self {
        if self.high() == 0.0 {
            return self;
        }
        let high = self.high().square_root();
        self.with(Pair::new(high, (self.unit.residual(self.high(), high, high) + self.pair.low) / (high + high)))
    }
}

impl<U: Unit> Neg for Twin<U> {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        self.with(-self.pair)
    }
}

/// Defines an operator for a twin and a pair, and from that for a twin and a twin or a double.
macro_rules! operator {
    ($operator:ident $name:ident($a:ident, $b:ident) $body:block) => {
        impl<U: Unit> $operator<Pair> for Twin<U> {
            type Output = Self;

            #[inline(always)]
            fn $name(self, $b: Pair) -> Self {
                let $a = self;
                self.with($body)
            }
        }

        impl<U: Unit> $operator for Twin<U> {
            type Output = Self;

            #[inline(always)]
            fn $name(self, other: Self) -> Self {
                self.$name(other.pair)
            }
        }

        impl<U: Unit> $operator<f64> for Twin<U> {
            type Output = Self;

            #[inline(always)]
            fn $name(self, other: f64) -> Self {
                self.$name(Pair::of(other))
            }
        }
    };
}

operator!(Add add(a, b) { (a.pair + b).normalized() });
operator!(Sub sub(a, b) { (a.pair - b).normalized() });
operator!(Mul mul(a, b) { a.unit.multiply(a.pair, b) });
operator!(Div div(a, b) {
    let high = a.high() / b.high;
    Pair::new(high, (a.unit.residual(a.high(), high, b.high) + a.unit.mul_add(-high, b.low, a.pair.low)) / b.high)
});
