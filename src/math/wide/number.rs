//! The extended-precision type.

use crate::arch::fenv;
use crate::math::report;

pub(super) const LEADING: u128 = 1 << 127;
const QUIET: u128 = 1 << 126;
// Exponents beyond those of any number, ordered so that comparing exponents compares magnitudes.
const ZERO_EXPONENT: i32 = -(1 << 28);
const INFINITE_EXPONENT: i32 = 1 << 28;
const NAN_EXPONENT: i32 = INFINITE_EXPONENT + 1;

/// `significand * 2^(exponent - 127)` with the top bit set; or a zero, an infinity or a NaN. It never overflows.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Wide {
    pub significand: u128,
    /// Twice the exponent, plus the sign. With only two fields the compiler keeps a value in registers.
    scale_and_sign: i32,
}

impl Wide {
    pub const ZERO: Self = Self::new(false, ZERO_EXPONENT, 0);
    pub const HALF: Self = Self::new(false, -1, LEADING);
    pub const ONE: Self = Self::new(false, 0, LEADING);
    pub const INFINITY: Self = Self::new(false, INFINITE_EXPONENT, LEADING);
    pub const NAN: Self = Self::new(false, NAN_EXPONENT, LEADING | QUIET);

    #[inline]
    pub const fn new(negative: bool, exponent: i32, significand: u128) -> Self {
        Self { significand, scale_and_sign: exponent << 1 | negative as i32 }
    }

    #[inline]
    pub fn exponent(self) -> i32 {
        self.scale_and_sign >> 1
    }

    /// The sign bit.
    #[inline]
    pub fn is_negative(self) -> bool {
        self.scale_and_sign & 1 != 0
    }

    #[inline]
    pub fn with_significand(self, significand: u128) -> Self {
        Self { significand, ..self }
    }

    /// `magnitude * 2^scale`.
    #[inline]
    pub fn scaled_integer(negative: bool, magnitude: u128, scale: i32) -> Self {
        if magnitude == 0 {
            return Self::ZERO.with_sign(negative);
        }
        let shift = magnitude.leading_zeros();
        Self::new(negative, scale + 127 - shift as i32, magnitude << shift)
    }

    /// `units * 2^-fraction_bits`.
    pub fn fixed(units: i128, fraction_bits: i32) -> Self {
        Self::scaled_integer(units < 0, units.unsigned_abs(), -fraction_bits)
    }

    #[inline]
    pub fn integer(value: i64) -> Self {
        Self::scaled_integer(value < 0, value.unsigned_abs().into(), 0)
    }

    #[inline]
    pub fn is_zero(self) -> bool {
        self.exponent() == ZERO_EXPONENT
    }

    #[inline]
    pub fn is_finite(self) -> bool {
        self.exponent() < INFINITE_EXPONENT
    }

    #[inline]
    pub fn is_infinite(self) -> bool {
        self.exponent() == INFINITE_EXPONENT
    }

    #[inline]
    pub fn is_nan(self) -> bool {
        self.exponent() == NAN_EXPONENT
    }

    #[inline]
    pub fn is_signaling(self) -> bool {
        self.is_nan() && self.significand & QUIET == 0
    }

    /// Whether the value is finite and not zero.
    #[inline]
    pub fn is_ordinary(self) -> bool {
        self.is_finite() && !self.is_zero()
    }

    /// Whether the value is a number below zero.
    #[inline]
    pub fn is_below_zero(self) -> bool {
        self.is_negative() && !self.is_zero() && !self.is_nan()
    }

    /// The exponent of the lowest bit that is set, of an ordinary value.
    #[inline]
    pub fn lowest_bit(self) -> i32 {
        self.exponent() - 127 + self.significand.trailing_zeros() as i32
    }

    /// Whether a number has no fraction.
    #[inline]
    pub fn is_integer(self) -> bool {
        self.is_zero() || self.lowest_bit() >= 0
    }

    /// Whether the magnitude is above that of `other`. A NaN exceeds every number.
    #[inline]
    pub fn exceeds(self, other: Self) -> bool {
        (self.exponent(), self.significand) > (other.exponent(), other.significand)
    }

    #[inline]
    pub fn with_sign(self, negative: bool) -> Self {
        Self { scale_and_sign: self.scale_and_sign & !1 | i32::from(negative), ..self }
    }

    #[inline]
    pub fn negated_if(self, condition: bool) -> Self {
        self.with_sign(self.is_negative() != condition)
    }

    #[inline]
    pub fn abs(self) -> Self {
        self.with_sign(false)
    }

    /// The product with `2^power`.
    #[inline]
    pub fn scale(self, power: i32) -> Self {
        if self.is_ordinary() { Self { scale_and_sign: self.scale_and_sign + 2 * power, ..self } } else { self }
    }

    /// The number, or `2^exponent` with its sign if that is closer to zero.
    #[inline]
    pub fn limited(self, exponent: i32) -> Self {
        if self.exponent() < exponent { self } else { Self::new(self.is_negative(), exponent, LEADING) }
    }

    /// The leading `bits` bits.
    #[inline]
    pub fn truncated(self, bits: u32) -> Self {
        self.with_significand(self.significand & !(u128::MAX >> bits))
    }

    /// The nearest integer modulo 2^64, of a finite value.
    pub fn nearest(self) -> i64 {
        let magnitude = match self.exponent() {
            ..-1 => 0,
            -1..127 => (self.significand >> (126 - self.exponent())).wrapping_add(1) >> 1,
            _ => self.significand.unbounded_shl((self.exponent() - 127) as u32),
        };
        if self.is_negative() { (magnitude as i64).wrapping_neg() } else { magnitude as i64 }
    }

    /// The value marked as inexact, and so slightly larger in magnitude, if it is ordinary.
    #[inline]
    pub fn or_slightly_more(self) -> Self {
        self.with_significand(self.significand | u128::from(self.is_ordinary()))
    }

    /// The value made slightly smaller in magnitude, if it is ordinary.
    pub fn or_slightly_less(self) -> Self {
        if self.is_ordinary() { self - self.scale(-200) } else { self }
    }

    /// Removes the error from a result that is a short number, such as the cube root of 27.
    pub fn snapped(self) -> Self {
        const TOLERANCE: u32 = 117;
        if !self.is_ordinary() {
            return self;
        }
        let short = (self + Self::new(self.is_negative(), self.exponent() - TOLERANCE as i32, LEADING))
            .truncated(TOLERANCE - 1);
        if short == short.truncated(65) { short } else { self }
    }

    /// The result of an operation on two values of which one is a NaN.
    #[cold]
    pub fn either_nan(self, other: Self) -> Self {
        if self.is_signaling() || other.is_signaling() {
            fenv::raise(fenv::INVALID);
        }
        let nan = if self.is_nan() { self } else { other };
        nan.with_significand(nan.significand | QUIET)
    }

    /// The result of an invalid operation.
    #[cold]
    pub fn invalid() -> Self {
        Self::NAN.with_sign(report::invalid().is_sign_negative())
    }

    /// The result for an argument that is a NaN or outside the domain.
    #[cold]
    pub fn undefined(self) -> Self {
        if self.is_nan() { self } else { Self::NAN.with_sign(report::domain_error().is_sign_negative()) }
    }

    /// An exact infinity from a finite argument.
    #[cold]
    pub fn pole(negative: bool) -> Self {
        fenv::raise(fenv::DIVIDE_BY_ZERO);
        report::range_error();
        Self::INFINITY.with_sign(negative)
    }
}
