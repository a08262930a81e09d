//! The floating-point formats, seen as IEEE bit patterns.

use crate::arch::fenv::{self, Rounding};
use crate::ffi::{LongDouble, Quad};
use core::cmp::Ordering;

/// A binary floating-point type.
pub trait Format: Copy {
    /// Bits of precision, the leading one included.
    const PRECISION: u32;
    const EXPONENT_BITS: u32;

    const BIAS: i32 = (1 << (Self::EXPONENT_BITS - 1)) - 1;
    const SIGN: u128 = Self::SMALLEST_NORMAL << Self::EXPONENT_BITS;
    const SMALLEST_NORMAL: u128 = 1 << (Self::PRECISION - 1);
    const ONE: u128 = Self::SMALLEST_NORMAL * Self::BIAS as u128;
    const INFINITE: u128 = Self::SIGN - Self::SMALLEST_NORMAL;
    const QUIET: u128 = Self::SMALLEST_NORMAL >> 1;

    /// Sign, exponent and fraction, without a leading bit.
    fn bits(self) -> u128;
    fn with_bits(bits: u128) -> Self;

    /// The bits as they are in memory, where the x87 format has its leading bit too.
    #[inline]
    fn stored(self) -> u128 {
        self.bits()
    }

    #[inline]
    fn from_stored(stored: u128) -> Self {
        Self::with_bits(stored)
    }

    /// Whether this is the usual encoding of its value. Only the x87 format has others.
    #[inline]
    fn is_canonical(self) -> bool {
        true
    }

    /// Whether `self` comes first in IEEE 754's total order, which has -0 below +0 and NaNs at both ends.
    #[inline]
    fn precedes(self, other: Self) -> bool {
        let key = |x: Self| if x.has_sign() { !(x.magnitude() as i128) } else { x.magnitude() as i128 };
        key(self) < key(other)
    }

    #[inline]
    fn magnitude(self) -> u128 {
        self.bits() & !Self::SIGN
    }

    #[inline]
    fn has_sign(self) -> bool {
        self.bits() & Self::SIGN != 0
    }

    #[inline]
    fn signed(negative: bool, magnitude: u128) -> Self {
        Self::with_bits(if negative { Self::SIGN | magnitude } else { magnitude })
    }

    /// The exponent field less the bias.
    #[inline]
    fn unbiased_exponent(self) -> i32 {
        (self.magnitude() >> (Self::PRECISION - 1)) as i32 - Self::BIAS
    }

    #[inline]
    fn is_number(self) -> bool {
        self.magnitude() <= Self::INFINITE
    }

    #[inline]
    fn is_signaling(self) -> bool {
        !self.is_number() && self.bits() & Self::QUIET == 0
    }

    /// The value as the result of an operation: a signaling NaN turns quiet and raises `INVALID`.
    #[inline]
    fn quieted(self) -> Self {
        if self.is_signaling() {
            core::hint::cold_path();
            fenv::raise(fenv::INVALID);
            return Self::with_bits(self.bits() | Self::QUIET);
        }
        self
    }
}

macro_rules! hardware_format {
    ($type:ty, $bits:ty, $exponent_bits:literal) => {
        impl Format for $type {
            const PRECISION: u32 = <$type>::MANTISSA_DIGITS;
            const EXPONENT_BITS: u32 = $exponent_bits;

            #[inline]
            fn bits(self) -> u128 {
                self.to_bits().into()
            }

            #[inline]
            fn with_bits(bits: u128) -> Self {
                Self::from_bits(bits as $bits)
            }

            #[inline]
            fn precedes(self, other: Self) -> bool {
                self.total_cmp(&other).is_lt()
            }
        }
    };
}
hardware_format!(f32, u32, 8);
hardware_format!(f64, u64, 11);

impl Format for LongDouble {
    const PRECISION: u32 = LongDouble::PRECISION;
    const EXPONENT_BITS: u32 = 15;

    #[inline]
    fn bits(self) -> u128 {
        let sign = if self.is_negative() { Self::SIGN } else { 0 };
        let has_leading_bit = self.significand() >= Self::SMALLEST_NORMAL;
        if self.exponent() != 0 && !has_leading_bit {
            // The x87 unit treats these encodings as signaling NaNs.
            return sign | Self::INFINITE | 1;
        }
        sign | (u128::from(self.exponent().max(has_leading_bit.into())) * Self::SMALLEST_NORMAL) | self.fraction()
    }

    #[inline]
    fn with_bits(bits: u128) -> Self {
        Self::from_fields(bits & Self::SIGN != 0, ((bits & Self::INFINITE) / Self::SMALLEST_NORMAL) as u32, bits)
    }

    #[inline]
    fn stored(self) -> u128 {
        self.0
    }

    #[inline]
    fn from_stored(stored: u128) -> Self {
        Self(stored)
    }

    #[inline]
    fn is_canonical(self) -> bool {
        (self.exponent() != 0) == (self.significand() >= Self::SMALLEST_NORMAL)
    }
}

impl Format for Quad {
    const PRECISION: u32 = Quad::PRECISION;
    const EXPONENT_BITS: u32 = 15;

    #[inline]
    fn bits(self) -> u128 {
        self.0
    }

    #[inline]
    fn with_bits(bits: u128) -> Self {
        Self(bits)
    }
}

/// Whether an inexact magnitude rounds up, given whether its kept part is odd and how the rest compares with a half.
#[inline]
pub fn rounds_away(rounding: Rounding, negative: bool, odd: bool, rest: Ordering) -> bool {
    match rounding {
        Rounding::Nearest => rest.is_gt() || (rest.is_eq() && odd),
        Rounding::Upward => !negative,
        Rounding::Downward => negative,
        Rounding::TowardZero => false,
    }
}
