//! The basic operations: an instruction where there is one, and extended precision otherwise.

use crate::arch::fenv::Rounding;
use crate::arch::float::{Fused, Instructions};
use crate::ffi::LongDouble;
use crate::math::format::Format;
use crate::math::wide::Wide;

/// A format with its basic operations.
pub trait Arithmetic: Format {
    /// The square root of a value that isn't below zero.
    fn root(self) -> Self {
        Wide::of(self).sqrt().round()
    }

    /// `self * factor + addend`, rounded once.
    fn fma(self, factor: Self, addend: Self) -> Self {
        software_fma(self, factor, addend)
    }

    /// The result of [`Instructions::to_integer`], if the processor has that.
    fn rounded_by_instruction(self, _: Option<Rounding>) -> Option<Self> {
        None
    }

    /// The result of [`Instructions::truncate`], if the processor has that.
    fn truncated_by_instruction(self) -> Option<i64> {
        None
    }
}

#[inline(never)]
fn software_fma<F: Format>(x: F, factor: F, addend: F) -> F {
    Wide::of(x).mul_add(Wide::of(factor), Wide::of(addend)).round_without_errno()
}

impl Arithmetic for LongDouble {}

impl<F: Format + Instructions> Arithmetic for F {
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
    fn rounded_by_instruction(self, rounding: Option<Rounding>) -> Option<Self> {
        Some(self.to_integer(Fused::detect()?, rounding))
    }

    #[inline(always)]
    fn truncated_by_instruction(self) -> Option<i64> {
        Some(self.truncate())
    }
}

#[inline]
pub fn sqrt<F: Arithmetic>(x: F) -> F {
    if x.has_sign() && x.magnitude() != 0 && x.is_number() {
        return F::signed(crate::math::report::domain_error().is_sign_negative(), F::INFINITE | F::QUIET);
    }
    x.root()
}

pub fn fdim<F: Format>(x: F, y: F) -> F {
    if x.is_number() && y.is_number() && !y.precedes(x) { F::with_bits(0) } else { (Wide::of(x) - Wide::of(y)).round() }
}
