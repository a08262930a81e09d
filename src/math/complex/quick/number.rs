//! What the formulas compute in.

use crate::arch::float::Instructions;
use crate::math::double::{self, Pair, Unit, is_below, power_of_two};
use crate::math::paired::{self, Angle, Scaled, Twin};
use core::ops::{Add, Div, Mul, Neg, Sub};

/// A double, or a pair of them. The functions are exact at zero, and keep its sign.
pub trait Number:
    Copy
    + Add<Output = Self>
    + Add<f64, Output = Self>
    + Sub<Output = Self>
    + Sub<f64, Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Neg<Output = Self>
{
    /// The exponentials take arguments up to this in magnitude, where every result is out of range.
    const LARGEST_EXPONENT: f64;

    fn high(self) -> f64;
    /// A constant of the same kind.
    fn constant(self, value: Pair) -> Self;
    /// The product with a power of two, or its negative.
    fn scaled(self, factor: f64) -> Self;
    /// The product with `2^exponent`, as a result.
    fn result(self, exponent: i32) -> Scaled;
    /// The sum with a value of the same sign.
    fn plus(self, other: Self) -> Self;
    fn root(self) -> Self;
    /// The value, and an exponent of two that scales it.
    fn exponential(self) -> (Self, i32);
    /// `sinh` and `cosh`, and an exponent of two that scales both. It is zero unless they are as good as equal.
    fn sinh_cosh(self) -> (Self, Self, i32);
    fn sine_cosine(self) -> (Self, Self);
    /// Those of `self * pi`, below 2^41.
    fn sine_cosine_of_half_turns(self) -> (Self, Self);
    fn log1p(self) -> Self;
    /// `atan2(self, x)`.
    fn angle_from(self, x: Self) -> Self;
    /// `log(self^2 + y^2)` of the parts of an argument, if that is good for `precision` bits.
    fn log_of_norm(self, y: Self, precision: u32) -> Option<Self>;
    /// A bound on the error in this logarithm or angle.
    fn error(self) -> f64;

    #[inline(always)]
    fn is_zero(self) -> bool {
        self.high().to_bits() << 1 == 0
    }

    #[inline(always)]
    fn with_sign_of(self, x: f64) -> Self {
        self.scaled(f64::from_bits((self.high().to_bits() ^ x.to_bits()) & 1 << 63 | 1f64.to_bits()))
    }

    #[inline(always)]
    fn size(self) -> Self {
        self.with_sign_of(1.0)
    }
}

impl Number for f64 {
    const LARGEST_EXPONENT: f64 = 220.0;

    #[inline(always)]
    fn high(self) -> f64 {
        self
    }

    #[inline(always)]
    fn constant(self, value: Pair) -> Self {
        value.high
    }

    #[inline(always)]
    fn scaled(self, factor: f64) -> Self {
        self * factor
    }

    #[inline(always)]
    fn result(self, exponent: i32) -> Scaled {
        Scaled { pair: Pair::of(self), exponent }
    }

    #[inline(always)]
    fn plus(self, other: Self) -> Self {
        self + other
    }

    #[inline(always)]
    fn root(self) -> Self {
        self.square_root()
    }

    #[inline(always)]
    fn exponential(self) -> (Self, i32) {
        (double::exp(self), 0)
    }

    #[inline(always)]
    fn sinh_cosh(self) -> (Self, Self, i32) {
        let growth = double::expm1(self.abs());
        let decay = 1.0 / (growth + 1.0);
        let sinh = 0.5 * (growth + growth * decay);
        (sinh.copysign(self), sinh + decay, 0)
    }

    #[inline(always)]
    fn sine_cosine(self) -> (Self, Self) {
        double::sin_cos(self)
    }

    #[inline(always)]
    fn sine_cosine_of_half_turns(self) -> (Self, Self) {
        (double::sinpi(self), double::cospi(self))
    }

    #[inline(always)]
    fn log1p(self) -> Self {
        double::log1p(self)
    }

    #[inline(always)]
    fn angle_from(self, x: Self) -> Self {
        double::atan2(self, x)
    }

    #[inline(always)]
    fn log_of_norm(self, y: Self, _: u32) -> Option<Self> {
        // The squares of floats are exact, and so is the first difference.
        let (a, b) = (self * self, y * y);
        let (large, small) = if a > b { (a, b) } else { (b, a) };
        if is_below(a + b - 1.0, 0.125) {
            let excess = large - 1.0 + small;
            return Some(if excess == 0.0 { 0.0 } else { double::log1p(excess) });
        }
        Some(double::log(a + b))
    }

    #[inline(always)]
    fn error(self) -> f64 {
        self.abs() * power_of_two(-48)
    }
}

/// Without fused multiply-add, [`Unit::product`] may be off in the last bit of its low part. This isn't.
#[inline(always)]
fn exact_square(x: f64) -> Pair {
    let head = f64::from_bits((x.to_bits() + (1 << 26)) & u64::MAX << 27);
    let (tail, square) = (x - head, x * x);
    Pair::new(square, head * head - square + 2.0 * head * tail + tail * tail)
}

impl<U: Unit> Number for Twin<U> {
    const LARGEST_EXPONENT: f64 = 32_000.0;

    #[inline(always)]
    fn high(self) -> f64 {
        self.pair.high
    }

    #[inline(always)]
    fn constant(self, value: Pair) -> Self {
        self.with(value)
    }

    #[inline(always)]
    fn scaled(self, factor: f64) -> Self {
        Twin::scaled(self, factor)
    }

    #[inline(always)]
    fn result(self, exponent: i32) -> Scaled {
        Scaled::new(self.pair, exponent)
    }

    #[inline(always)]
    fn plus(self, other: Self) -> Self {
        Twin::plus(self, other)
    }

    #[inline(always)]
    fn root(self) -> Self {
        self.sqrt()
    }

    #[inline(always)]
    fn exponential(self) -> (Self, i32) {
        if self.is_zero() {
            return (self.with(Pair::of(1.0)), 0);
        }
        let power = paired::exp(self.pair);
        (self.with(power.pair), power.exponent)
    }

    #[inline(always)]
    fn sinh_cosh(self) -> (Self, Self, i32) {
        let (sinh, cosh, exponent) = paired::sinh_cosh(self.pair);
        (self.with(sinh), self.with(cosh), exponent)
    }

    #[inline(always)]
    fn sine_cosine(self) -> (Self, Self) {
        let (sine, cosine) = paired::sin_cos(self.pair);
        (self.with(sine), self.with(cosine))
    }

    #[inline(always)]
    fn sine_cosine_of_half_turns(self) -> (Self, Self) {
        let angle = Angle::from_half_turns(self);
        (self.with(angle.sin(self.unit)), self.with(angle.cos(self.unit)))
    }

    #[inline(always)]
    fn log1p(self) -> Self {
        paired::log1p(self)
    }

    #[inline(always)]
    fn angle_from(self, x: Self) -> Self {
        self.with(paired::atan2(self.pair, x.pair))
    }

    #[inline(always)]
    fn log_of_norm(self, y: Self, precision: u32) -> Option<Self> {
        let (a, b) = (self * self, y * y);
        // A term that is too small to show could make a power of it underflow.
        let is_lopsided = a.high().to_bits().abs_diff(b.high().to_bits()) > 200 << 52;
        let norm = if !is_lopsided {
            a.plus(b)
        } else if a.high() > b.high() {
            a
        } else {
            b
        };
        if !is_below(norm.high() - 1.0, power_of_two(-24)) {
            return Some(self.with(paired::log(norm.pair, 0)));
        }
        let (large, small) = if self.high().abs() > y.high().abs() { (self, y) } else { (y, self) };
        if large.high().abs() == 1.0 && large.pair.low == 0.0 {
            return Some(paired::log1p(small * small));
        }
        // Once the largest terms have cancelled, the sum is good to 2^-127, or to 2^-152 if it is below 2^-50.
        let (a, b) = (exact_square(large.high()), exact_square(small.high()));
        let mut excess = self.with(Pair::sum(a.high, -1.0)) + b.high + a.low + b.low;
        for Pair { high, low } in [large.pair, small.pair] {
            excess = excess + self.unit.product(2.0 * high, low) + low * low;
        }
        if is_below(excess.high(), power_of_two(precision as i32 - 146)) { None } else { Some(paired::log1p(excess)) }
    }

    #[inline(always)]
    fn error(self) -> f64 {
        (self.high().abs() * power_of_two(-68)).min(power_of_two(-76))
    }
}
