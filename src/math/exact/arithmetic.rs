//! The basic operations: an instruction where there is one, and extended precision otherwise.

use crate::arch::fenv;
use crate::arch::float::{Direction, Fused, Instructions};
use crate::ffi::{LongDouble, Quad};
use crate::math::format::Format;
use crate::math::report;
use crate::math::wide::{self, Wide};
use core::ops::Sub;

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

impl<F: Format + Instructions + Sub<Output = F> + From<i16>> Arithmetic for F {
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
}

#[inline]
pub fn sqrt<F: Arithmetic>(x: F) -> F {
    if x.has_sign() && x.magnitude() != 0 && x.is_number() {
        return F::signed(report::domain_error().is_sign_negative(), F::INFINITE | F::QUIET);
    }
    x.root()
}

pub fn fdim<F: Arithmetic>(x: F, y: F) -> F {
    if x.is_number() && y.is_number() && !y.precedes(x) { F::with_bits(0) } else { x.minus(y) }
}
