//! `long double` as bits. Shims pass it by pointer.

use crate::arch::long_double::{EXPLICIT_LEADING_BIT, PRECISION};

/// The bits of a `long double`: a sign, 15 bits of exponent and a significand.
#[repr(C, align(16))]
#[derive(Clone, Copy, Debug, Default)]
pub struct LongDouble(pub u128);

impl LongDouble {
    /// Bits of precision, the leading one included: 64 or 113.
    pub const PRECISION: u32 = PRECISION;
    /// The exponent field of 1.0.
    pub const BIAS: i32 = 0x3fff;
    /// The exponent field of infinities and NaNs.
    pub const SPECIAL_EXPONENT: u32 = 0x7fff;

    const FRACTION_MASK: u128 = (1 << (PRECISION - 1)) - 1;
    const EXPONENT_SHIFT: u32 = PRECISION - 1 + EXPLICIT_LEADING_BIT as u32;

    /// Assembles a value from IEEE-style fields. Bits of `fraction` from the leading one up are ignored.
    #[inline]
    pub const fn from_fields(negative: bool, exponent: u32, fraction: u128) -> Self {
        let leading = ((EXPLICIT_LEADING_BIT && exponent != 0) as u128) << (PRECISION - 1);
        let top = (negative as u128) << 15 | exponent as u128;
        Self(top << Self::EXPONENT_SHIFT | leading | fraction & Self::FRACTION_MASK)
    }

    /// The sign bit.
    #[inline]
    pub const fn is_negative(self) -> bool {
        self.0 >> (Self::EXPONENT_SHIFT + 15) & 1 != 0
    }

    /// The biased exponent field.
    #[inline]
    pub const fn exponent(self) -> u32 {
        (self.0 >> Self::EXPONENT_SHIFT) as u32 & Self::SPECIAL_EXPONENT
    }

    /// The significand without its leading bit.
    #[inline]
    pub const fn fraction(self) -> u128 {
        self.0 & Self::FRACTION_MASK
    }

    /// The significand with its leading bit, stored or implied.
    #[inline]
    pub const fn significand(self) -> u128 {
        if EXPLICIT_LEADING_BIT {
            self.0 & ((1 << PRECISION) - 1)
        } else {
            self.fraction() | ((self.exponent() != 0) as u128) << (PRECISION - 1)
        }
    }
}
