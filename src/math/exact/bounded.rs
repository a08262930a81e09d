//! Rounding to an integer of a given width: the `fromfp` family.

use super::integer::out_of_line;
use super::split::Split;
use super::{Arithmetic, round, to_integer};
use crate::arch::fenv::{self, Rounding};
use crate::arch::float::Direction;
use crate::math::report;
use crate::math::wide::Wide;

/// Whether a result that differs from the argument raises `INEXACT`.
#[derive(Clone, Copy, PartialEq)]
pub enum Inexact {
    Raised,
    Silent,
}

/// The range of an integer type.
#[derive(Clone, Copy)]
pub struct Bounds {
    width: u32,
    is_signed: bool,
}

/// The direction of an `FP_INT_` macro, or none for ties away from zero. Any other value means toward zero.
#[inline(always)]
fn rounding_of(direction: i32) -> Option<Rounding> {
    match direction {
        0 => Some(Rounding::Upward),
        1 => Some(Rounding::Downward),
        3 => None,
        4 => Some(Rounding::Nearest),
        _ => Some(Rounding::TowardZero),
    }
}

impl Bounds {
    pub fn signed(width: u32) -> Self {
        Self { width, is_signed: true }
    }

    pub fn unsigned(width: u32) -> Self {
        Self { width, is_signed: false }
    }

    fn contains(self, integer: Wide) -> bool {
        if self.width == 0 || !integer.is_finite() || (integer.is_below_zero() && !self.is_signed) {
            return false;
        }
        let is_negated_power = integer.is_negative() && integer.significand.is_power_of_two();
        i64::from(integer.exponent()) < i64::from(self.width) - i64::from(self.is_signed && !is_negated_power)
    }

    /// The end of a range of at most 64 bits, in two's complement.
    fn end(self, lower: bool) -> u64 {
        let largest = u64::MAX.unbounded_shr(u64::BITS - self.width + u32::from(self.is_signed));
        match lower {
            false => largest,
            true if self.is_signed && self.width != 0 => !largest,
            true => 0,
        }
    }

    /// `x` rounded, as C23 has it: outside the range that is a domain error and a NaN.
    pub fn round<F: Arithmetic>(self, x: F, direction: i32, inexact: Inexact) -> F {
        let integer = rounding_of(direction).map_or_else(|| round(x), |way| to_integer(x, Direction::Fixed(way)));
        if !self.contains(Wide::of(integer)) {
            return F::signed(report::domain_error().is_sign_negative(), F::INFINITE | F::QUIET);
        }
        if inexact == Inexact::Raised && integer.bits() != x.bits() {
            fenv::raise(fenv::INEXACT);
        }
        integer
    }

    /// `x` rounded, as TS 18661-1 has it: to at most 64 bits. A domain error gives the nearer end of the range.
    #[inline(always)]
    pub fn convert<F: Arithmetic>(self, x: F, direction: i32, inexact: Inexact) -> u64 {
        if let Some(split) = Split::of(x) {
            let integer = rounding_of(direction).map_or(split.nearest_or_away(), |way| split.rounded(way));
            let magnitude = if self.is_signed { (integer ^ integer >> 63) << 1 | 1 } else { integer | 1 };
            if magnitude > 0 && magnitude.ilog2() < self.width {
                if inexact == Inexact::Raised && split.has_fraction() {
                    fenv::raise(fenv::INEXACT);
                }
                return integer as u64;
            }
        }
        out_of_line(x, move |x| self.convert_any(x, direction, inexact))
    }

    fn convert_any<F: Arithmetic>(self, x: F, direction: i32, inexact: Inexact) -> u64 {
        let bounds = Self { width: self.width.min(u64::BITS), ..self };
        let integer = bounds.round(x, direction, inexact);
        if integer.is_number() { Wide::of(integer).nearest() as u64 } else { bounds.end(x.has_sign()) }
    }
}
