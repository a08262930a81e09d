//! Rounding to an integer type without building the rounded number.

use crate::arch::fenv::Rounding;
use crate::math::format::{Format, rounds_away};
use crate::math::paired::Extended;

const HALF: u64 = 1 << 63;

/// A normal number below 2^61 in magnitude, parted at the point.
#[derive(Clone, Copy)]
pub struct Split {
    negative: bool,
    whole: u64,
    /// In units of 2^-64, with the last bit set if any below it are.
    fraction: u64,
}

impl Split {
    #[inline(always)]
    pub fn of<F: Format>(x: F) -> Option<Self> {
        let (negative, exponent, high, low) = if F::PRECISION == 64 {
            let x = Extended::of(x)?;
            (x.is_negative(), x.exponent(), x.significand, 0)
        } else {
            let significand = x.bits() << (128 - F::PRECISION);
            (x.has_sign(), x.unbiased_exponent(), (significand >> 64) as u64 | HALF, significand as u64)
        };
        let (whole, fraction) = match exponent {
            -1..61 => (high >> 1 >> (62 - exponent), high << (exponent + 1) | u64::from(low != 0)),
            ..-1 if exponent > -F::BIAS => (0, 1),
            _ => return None,
        };
        Some(Self { negative, whole, fraction })
    }

    #[inline(always)]
    pub fn has_fraction(self) -> bool {
        self.fraction != 0
    }

    #[inline(always)]
    fn integer(self, away: bool) -> i64 {
        let magnitude = (self.whole + u64::from(away)) as i64;
        core::hint::select_unpredictable(self.negative, -magnitude, magnitude)
    }

    #[inline(always)]
    pub fn rounded(self, rounding: Rounding) -> i64 {
        self.integer(
            self.has_fraction() & rounds_away(rounding, self.negative, self.whole & 1 != 0, self.fraction.cmp(&HALF)),
        )
    }

    /// The nearest integer, with ties away from zero.
    #[inline(always)]
    pub fn nearest_or_away(self) -> i64 {
        self.integer(self.fraction >= HALF)
    }
}
