//! The basic operations: an instruction where there is one, and extended precision otherwise.

use crate::arch::fenv;
use crate::arch::float::{Direction, Fused, Instructions};
use crate::ffi::{LongDouble, Quad};
use crate::math::format::Format;
use crate::math::report;
use crate::math::wide::{self, Wide};
use core::ops::{Mul, Sub};

/// A format with its basic operations.
pub trait Arithmetic: Format {
    #[inline]
    fn from_integer(value: i16) -> Self {
        let Some(exponent) = value.unsigned_abs().checked_ilog2() else { return Self::with_bits(0) };
        // The leading bit adds one to the exponent field.
        let significand = u128::from(value.unsigned_abs() << (15 - exponent)) << (Self::PRECISION - 16);
        Self::signed(value < 0, (Self::BIAS as u128 + u128::from(exponent) - 1) * Self::SMALLEST_NORMAL + significand)
    }

    fn minus(self, other: Self) -> Self {
        wide::apply_to_two(self, other, Sub::sub)
    }

    /// The square root of a value that isn't below zero.
    fn root(self) -> Self {
        Wide::of(self).sqrt().round()
    }

    /// `self * factor + addend`, rounded once.
    fn fma(self, factor: Self, addend: Self) -> Self {
        software_fma(self, factor, addend)
    }

    /// The result of [`Instructions::to_integer`], if the processor has that.
    fn rounded_by_instruction(self, _: Direction) -> Option<Self> {
        None
    }

    /// The result of [`Instructions::truncate`], if the processor has that.
    fn truncated_by_instruction(self) -> Option<i64> {
        None
    }

    /// The larger or the smaller of two numbers, with -0 below +0, if the processor compares the format.
    fn extreme_by_instruction(self, _other: Self, _larger: bool) -> Option<Self> {
        None
    }

    /// `integer * 2^scale`, where the processor has the format. The power is normal, and the product exact.
    fn scaled_by_instruction(_integer: i64, _scale: i32) -> Option<Self> {
        None
    }
}

#[inline(never)]
fn software_fma<F: Format>(x: F, factor: F, addend: F) -> F {
    // With a NaN to add, IEEE 754 leaves this flag open. glibc raises it where no instruction decides.
    if matches!((x.magnitude(), factor.magnitude()), (0, other) | (other, 0) if other == F::INFINITE) {
        fenv::raise(fenv::INVALID);
    }
    Wide::of(x).mul_add(Wide::of(factor), Wide::of(addend)).round_without_errno()
}

impl Arithmetic for LongDouble {}
impl Arithmetic for Quad {}

/// A format that the processor computes in.
pub trait Hardware: Format + Instructions + PartialOrd + Sub<Output = Self> + Mul<Output = Self> + From<i16> {
    fn convert(integer: i64) -> Self;
}

impl Hardware for f32 {
    #[inline(always)]
    fn convert(integer: i64) -> Self {
        integer as Self
    }
}

impl Hardware for f64 {
    #[inline(always)]
    fn convert(integer: i64) -> Self {
        integer as Self
    }
}

impl<F: Hardware> Arithmetic for F {
    #[inline]
    fn from_integer(value: i16) -> Self {
        value.into()
    }

    #[inline]
    fn minus(self, other: Self) -> Self {
        // Overflow, which sets `errno`, needs an operand in the last binade.
        if self.unbiased_exponent().max(other.unbiased_exponent()) < Self::BIAS {
            return self - other;
        }
        wide::apply_to_two(self, other, Sub::sub)
    }

    #[inline]
    fn root(self) -> Self {
        self.square_root()
    }

    #[inline]
    fn fma(self, factor: Self, addend: Self) -> Self {
        match Fused::detect() {
            Some(fused) => self.fused_mul_add(fused, factor, addend),
            None => software_fma(self, factor, addend),
        }
    }

    #[inline(always)]
    fn rounded_by_instruction(self, direction: Direction) -> Option<Self> {
        Some(self.to_integer(Fused::detect()?, direction))
    }

    #[inline(always)]
    fn truncated_by_instruction(self) -> Option<i64> {
        Some(self.truncate())
    }

    #[inline(always)]
    fn extreme_by_instruction(self, other: Self, larger: bool) -> Option<Self> {
        self.partial_cmp(&other)?;
        // The two choices differ only between zeros.
        let choice = |a: Self, b: Self| if (larger && a > b) || (!larger && a < b) { a } else { b }.bits();
        let (first, second) = (choice(self, other), choice(other, self));
        Some(Self::with_bits(if larger { first & second } else { first | second }))
    }

    #[inline(always)]
    fn scaled_by_instruction(integer: i64, scale: i32) -> Option<Self> {
        Some(Self::convert(integer) * Self::with_bits((scale + Self::BIAS) as u128 * Self::SMALLEST_NORMAL))
    }
}

#[inline]
pub fn sqrt<F: Arithmetic>(x: F) -> F {
    if x.has_sign() && x.magnitude() != 0 && x.is_number() {
        return F::signed(report::domain_error().is_sign_negative(), F::INFINITE | F::QUIET);
    }
    x.root()
}

#[inline]
pub fn fdim<F: Arithmetic>(x: F, y: F) -> F {
    if y.magnitude() < F::INFINITE
        && let Some(larger) = x.extreme_by_instruction(y, true)
    {
        return F::with_bits(larger.minus(y).magnitude());
    }
    if x.is_number() && y.is_number() && !y.precedes(x) { F::with_bits(0) } else { x.minus(y) }
}
