//! The 192-bit floating-point type, and its conversions.

use super::fixed::Fixed;
use crate::math::wide::Wide;

/// Below the exponent of any number, so that comparing exponents compares magnitudes.
const ZERO_EXPONENT: i32 = -(1 << 28);

/// `significand * 2^exponent`, where the significand is a fraction from 1/2 on; or zero.
#[derive(Clone, Copy, Debug)]
pub struct Precise {
    pub(super) significand: Fixed,
    pub(super) exponent: i32,
    pub(super) negative: bool,
}

impl Precise {
    pub const ZERO: Self = Self::new(false, ZERO_EXPONENT, Fixed::ZERO);
    pub const ONE: Self = Self::new(false, 1, Fixed::LEADING);

    #[inline(always)]
    pub(super) const fn new(negative: bool, exponent: i32, significand: Fixed) -> Self {
        Self { significand, exponent, negative }
    }

    /// `fraction * 2^exponent`.
    #[inline(always)]
    pub(super) fn normalized(negative: bool, exponent: i32, fraction: Fixed) -> Self {
        let (exponent, fraction) = match fraction {
            Fixed(1.., ..) => (exponent, fraction),
            Fixed(0, 1.., _) => (exponent - 64, Fixed(fraction.1, fraction.2, 0)),
            Fixed(0, 0, 1..) => (exponent - 128, Fixed(fraction.2, 0, 0)),
            Fixed::ZERO => return Self::ZERO,
        };
        let shift = fraction.0.leading_zeros();
        Self::new(negative, exponent - shift as i32, fraction.shifted_left(shift))
    }

    /// `magnitude * 2^scale`.
    #[inline(always)]
    pub fn scaled_integer(negative: bool, magnitude: u64, scale: i32) -> Self {
        if magnitude == 0 {
            return Self::ZERO;
        }
        let shift = magnitude.leading_zeros();
        Self::new(negative, scale + 64 - shift as i32, Fixed(magnitude << shift, 0, 0))
    }

    #[inline(always)]
    pub fn integer(value: i64) -> Self {
        Self::scaled_integer(value < 0, value.unsigned_abs(), 0)
    }

    /// The exact value of a finite `x`.
    #[inline(always)]
    pub fn of(x: f64) -> Self {
        let (magnitude, scale) = integer_and_scale(x);
        Self::scaled_integer(x.is_sign_negative(), magnitude, scale)
    }

    /// Whether the magnitude is above that of `other`.
    #[inline(always)]
    pub fn exceeds(self, other: Self) -> bool {
        (self.exponent, self.significand) > (other.exponent, other.significand)
    }

    #[inline(always)]
    pub fn negated_if(self, condition: bool) -> Self {
        Self { negative: self.negative != condition, ..self }
    }

    #[inline(always)]
    pub(super) fn abs(self) -> Self {
        Self { negative: false, ..self }
    }

    /// The product with `2^power`.
    #[inline(always)]
    pub fn scale(self, power: i32) -> Self {
        Self { exponent: self.exponent + power, ..self }
    }

    /// The magnitude, which is below 1, as a fraction.
    #[inline(always)]
    pub(super) fn fraction(self) -> Fixed {
        self.significand.shifted_right(self.exponent.unsigned_abs()).0
    }

    /// The nearest number of steps of `2^-bits`, which must be below 2^62, and what is left.
    #[inline(always)]
    pub(super) fn split(self, bits: i32) -> (i64, Self) {
        let steps = (self.significand.0.unbounded_shr((63 - self.exponent - bits) as u32) + 1) >> 1;
        let rest = self - Self::scaled_integer(self.negative, steps, -bits);
        (if self.negative { -(steps as i64) } else { steps as i64 }, rest)
    }

    /// The value, which isn't zero, with a magnitude that is larger or smaller by far less than any format shows.
    #[inline]
    pub fn nudged(self, away_from_zero: bool) -> Self {
        let significand = if away_from_zero { self.significand } else { self.significand - Fixed(0, 0, 1) };
        Self::normalized(self.negative, self.exponent, significand.odd_if(true))
    }

    /// The leading `bits` bits with the sign, and the last of them set if any later one is.
    #[inline(always)]
    fn to_odd(self, bits: u32) -> i64 {
        let Fixed(first, second, third) = self.significand;
        let magnitude = (first >> (64 - bits) | u64::from(first << bits | second | third != 0)) as i64;
        if self.negative { -magnitude } else { magnitude }
    }

    /// Rounds in the current direction and raises the flags. Overflow, and underflow to zero, set `errno`.
    #[inline(never)]
    pub fn round(self) -> f64 {
        if (-950..1020).contains(&self.exponent) {
            return self.to_odd(63) as f64 * f64::from_bits(((self.exponent - 63 + 1023) as u64) << 52);
        }
        let significand = self.significand.upper() | u128::from(self.significand.2 != 0);
        Wide::scaled_integer(self.negative, significand, self.exponent - 128).round()
    }

    /// A `double` that rounds to `float` as this does. It raises no flag.
    #[inline(never)]
    pub fn for_narrowing(self) -> f64 {
        self.to_odd(53) as f64 * f64::from_bits(((self.exponent.clamp(-500, 500) - 53 + 1023) as u64) << 52)
    }
}

/// The magnitude of a finite `x` as `integer * 2^scale`.
#[inline(always)]
pub(super) fn integer_and_scale(x: f64) -> (u64, i32) {
    let field = (x.to_bits() >> 52 & 0x7ff) as i32;
    (x.to_bits() & ((1 << 52) - 1) | u64::from(field != 0) << 52, field.max(1) - 1075)
}
