//! Conversions between the formats and extended precision.

use super::Wide;
use super::arithmetic::shift_right_sticky;
use super::number::LEADING;
use crate::arch::fenv;
use crate::math::format::{Format, rounds_away};
use crate::math::report;

impl Wide {
    /// The exact value of `x`.
    pub fn of<F: Format>(x: F) -> Self {
        let (negative, exponent) = (x.has_sign(), x.unbiased_exponent());
        let significand = x.bits() << (128 - F::PRECISION) | LEADING;
        if exponent == -F::BIAS {
            Self::scaled_integer(negative, x.magnitude(), 2 - F::BIAS - F::PRECISION as i32)
        } else if exponent <= F::BIAS {
            Self::new(negative, exponent, significand)
        } else {
            if x.is_number() { Self::INFINITY } else { Self::NAN }.with_sign(negative).with_significand(significand)
        }
    }

    /// Rounds in the current direction and raises the flags. Overflow, and underflow to zero, set `errno`.
    pub fn round<F: Format>(self) -> F {
        let (bits, out_of_range) = self.round_to_bits(F::PRECISION, F::EXPONENT_BITS);
        if out_of_range {
            report::range_error();
        }
        F::signed(self.is_negative(), bits)
    }

    /// Rounds as arithmetic does, leaving `errno` alone.
    pub fn round_without_errno<F: Format>(self) -> F {
        F::signed(self.is_negative(), self.round_to_bits(F::PRECISION, F::EXPONENT_BITS).0)
    }

    /// The bits of the rounded magnitude, and whether it overflowed or vanished.
    #[inline(never)]
    fn round_to_bits(self, precision: u32, exponent_bits: u32) -> (u128, bool) {
        let dropped = 128 - precision;
        let infinite = ((1 << exponent_bits) - 1) << (precision - 1);
        if !self.is_ordinary() {
            let significand = if self.is_nan() { self.either_nan(self).significand } else { 0 };
            return (if self.is_zero() { 0 } else { infinite | (significand & !LEADING) >> dropped }, false);
        }
        let round = |significand: u128| {
            let (kept, rest) = (significand >> dropped, significand << precision);
            let away =
                rest != 0 && rounds_away(fenv::rounding(), self.is_negative(), kept & 1 != 0, rest.cmp(&LEADING));
            kept + u128::from(away)
        };
        let highest = (1 << (exponent_bits - 1)) - 1;
        let lowest = 1 - highest;
        let shortfall = (lowest - self.exponent()).max(0) as u32;
        let significand = shift_right_sticky(self.significand, shortfall);
        // The leading bit, and any carry out of it, add to the exponent field.
        let field = (self.exponent().clamp(lowest, highest + 1) - lowest) as u128;
        let bits = (field << (precision - 1)) + round(significand);
        if bits >= infinite {
            fenv::raise(fenv::OVERFLOW);
            return (infinite - 1 + (round(u128::MAX) >> precision), true);
        }
        if significand << precision != 0 {
            let escapes = fenv::TINY_AFTER_ROUNDING && shortfall == 1 && round(self.significand) >> precision != 0;
            fenv::raise(if shortfall > 0 && !escapes { fenv::UNDERFLOW } else { fenv::INEXACT });
        }
        (bits, bits == 0)
    }
}
