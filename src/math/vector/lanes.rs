//! Arithmetic on registers and constants, and on sums of two registers.

use crate::arch::simd::{Register, Table};
use core::ops::{Add, BitAnd, BitOr, BitXor, Div, Mul, Neg, Sub};

/// A constant, for `float` and for `double`.
#[derive(Clone, Copy)]
pub struct Both(pub f64, pub f64);

impl Both {
    #[inline(always)]
    pub const fn get<R: Register>(self) -> f64 {
        if R::IS_DOUBLE { self.1 } else { self.0 }
    }
}

/// A constant, as its bits.
#[derive(Clone, Copy)]
pub struct Bits(pub u64);

/// Below this a square, or the low part of a product, may underflow.
pub const TINY: Both = Both(1e-15, 1e-140);
/// Above this a square may overflow.
pub const HUGE: Both = Both(1e15, 1e140);

#[derive(Clone, Copy)]
pub struct Lanes<R>(pub R);

/// The results, and the lanes in which they are wrong.
pub type Outcome<R> = (Lanes<R>, <R as Register>::Mask);

pub trait Operand<R>: Copy {
    fn like(self, other: Lanes<R>) -> R;
}

impl<R: Register> Operand<R> for Lanes<R> {
    #[inline(always)]
    fn like(self, _: Self) -> R {
        self.0
    }
}

impl<R: Register> Operand<R> for f64 {
    #[inline(always)]
    fn like(self, other: Lanes<R>) -> R {
        other.0.splat(self)
    }
}

impl<R: Register> Operand<R> for Both {
    #[inline(always)]
    fn like(self, other: Lanes<R>) -> R {
        other.0.splat(self.get::<R>())
    }
}

impl<R: Register> Operand<R> for Bits {
    #[inline(always)]
    fn like(self, other: Lanes<R>) -> R {
        other.0.splat_bits(self.0)
    }
}

macro_rules! operators {
    ($($trait:ident $name:ident $method:ident),*) => {$(
        impl<R: Register, O: Operand<R>> $trait<O> for Lanes<R> {
            type Output = Self;
            #[inline(always)]
            fn $name(self, other: O) -> Self {
                Self(self.0.$method(other.like(self)))
            }
        }
    )*};
}
operators!(Add add add, Sub sub sub, Mul mul mul, Div div div, BitAnd bitand and, BitOr bitor or, BitXor bitxor xor);

impl<R: Register> Neg for Lanes<R> {
    type Output = Self;
    /// Written so, it becomes part of a fused instruction.
    #[inline(always)]
    fn neg(self) -> Self {
        self.constant(-0.0) - self
    }
}

macro_rules! binary_methods {
    ($($name:ident -> $result:ty = $wrap:expr;)*) => {$(
        #[inline(always)]
        pub fn $name(self, other: impl Operand<R>) -> $result {
            $wrap(self.0.$name(other.like(self)))
        }
    )*};
}

impl<R: Register> Lanes<R> {
    pub const FRACTION_BITS: u32 = if R::IS_DOUBLE { 52 } else { 23 };
    pub const SIGN_PLACE: u32 = if R::IS_DOUBLE { 63 } else { 31 };
    pub const BIAS: u64 = if R::IS_DOUBLE { 1023 } else { 127 };
    /// How many bits choose a table's row.
    pub const ROW_BITS: u32 = if R::IS_DOUBLE { 4 } else { 3 };
    /// Adding this rounds to an integer, and leaves that in the lowest bits.
    pub const ROUNDER: f64 = (3u64 << (Self::FRACTION_BITS - 1)) as f64;

    binary_methods! {
        min -> Self = Self;
        max -> Self = Self;
        add_bits -> Self = Self;
        sub_bits -> Self = Self;
        is_less -> R::Mask = core::convert::identity;
        is_not_less -> R::Mask = core::convert::identity;
    }

    #[inline(always)]
    pub fn constant(self, value: impl Operand<R>) -> Self {
        Self(value.like(self))
    }

    /// `self * factor + addend`, where it doesn't matter whether the product is rounded.
    #[inline(always)]
    pub fn mul_add(self, factor: impl Operand<R>, addend: impl Operand<R>) -> Self {
        Self(self.0.mul_add(factor.like(self), addend.like(self)))
    }

    /// What rounding took from `self * factor`, by Dekker's method.
    #[inline(always)]
    fn unfused_error(self, factor: Self) -> Self {
        const UPPER_HALF: Bits = Bits(u64::MAX << 27);
        let (a, b) = (self & UPPER_HALF, factor & UPPER_HALF);
        (a * b - self * factor) + a * (factor - b) + (self - a) * b + (self - a) * (factor - b)
    }

    /// `self * factor + addend`, where the two nearly cancel.
    #[inline(always)]
    pub fn residual(self, factor: impl Operand<R>, addend: impl Operand<R>) -> Self {
        let sum = self.mul_add(factor, addend);
        if R::IS_FUSED { sum } else { sum + self.unfused_error(self.constant(factor)) }
    }

    /// `self * factor + small`, as good as rounded once.
    #[inline(always)]
    pub fn product_plus(self, factor: impl Operand<R>, small: Self) -> Self {
        self.mul_add(factor, if R::IS_FUSED { small } else { small + self.unfused_error(self.constant(factor)) })
    }

    #[inline(always)]
    pub fn sqrt(self) -> Self {
        Self(self.0.sqrt())
    }

    /// `2^power / self` within 6%, and finite for zero.
    #[inline(always)]
    pub fn rough_inverse(self, power: i64) -> Self {
        let exponent = (2 * Self::BIAS).wrapping_add_signed(power);
        self.constant(Bits((exponent << Self::FRACTION_BITS) - (13 << (Self::FRACTION_BITS - 7)))).sub_bits(self)
    }

    #[inline(always)]
    pub fn abs(self) -> Self {
        self & Bits((1 << Self::SIGN_PLACE) - 1)
    }

    /// Only the sign bit.
    #[inline(always)]
    pub fn sign(self) -> Self {
        self ^ self.abs()
    }

    #[inline(always)]
    pub fn shift_left(self, count: u32) -> Self {
        Self(self.0.shift_left(count))
    }

    #[inline(always)]
    pub fn shift_right(self, count: u32) -> Self {
        Self(self.0.shift_right(count))
    }

    /// The exponent of a positive normal number.
    #[inline(always)]
    pub fn exponent(self) -> Self {
        match self.0.exponent() {
            Some(exponent) => Self(exponent),
            None => (self.shift_right(Self::FRACTION_BITS) | Self::ROUNDER) - (Self::ROUNDER + Self::BIAS as f64),
        }
    }

    /// Only the bits of the fraction.
    #[inline(always)]
    pub fn fraction(self) -> Self {
        self & Bits((1 << Self::FRACTION_BITS) - 1)
    }

    #[inline(always)]
    pub fn or_where(self, mask: R::Mask, other: impl Operand<R>) -> Self {
        Self(self.0.or_where(mask, other.like(self)))
    }

    #[inline(always)]
    pub fn only_where(self, mask: R::Mask) -> Self {
        Self(self.0.only_where(mask))
    }

    #[inline(always)]
    pub fn look_up(self, table: &Table) -> [Self; 2] {
        let [first, second] = self.0.look_up(table);
        [Self(first), Self(second)]
    }

    /// Whether a lane is a NaN, or isn't between the limits.
    #[inline(always)]
    pub fn is_outside(self, low: impl Operand<R>, high: impl Operand<R>) -> R::Mask {
        self.0.either(self.constant(low).is_not_less(self), self.is_not_less(high))
    }

    /// Whether a lane is anything but a positive number with an exponent of at most `limit` in size.
    #[inline(always)]
    pub fn is_beyond(self, limit: Both) -> R::Mask {
        let limit = limit.get::<R>() as u64;
        let (low, high) =
            ((Self::BIAS - limit) << Self::FRACTION_BITS, (Self::BIAS + limit + 1) << Self::FRACTION_BITS);
        let least_integer = 1u64 << Self::SIGN_PLACE;
        let moved = self.add_bits(Bits(least_integer - low));
        match moved.0.is_greater_as_integer(self.0.splat_bits(least_integer + (high - low - 1))) {
            Some(mask) => mask,
            None => self.is_outside(Bits(low), Bits(high)),
        }
    }

    /// Whether a lane is below [`TINY`] in size, and not zero.
    #[inline(always)]
    pub fn is_tiny(self) -> R::Mask {
        self.abs().sub_bits(Bits(1)).is_less(TINY)
    }

    /// The outcome of a function that has no special lanes.
    #[inline(always)]
    pub fn always(self) -> Outcome<R> {
        (self, self.constant(1.0).is_less(0.0))
    }

    /// The exact sum, if `self` is zero or not the smaller.
    #[inline(always)]
    pub fn plus_smaller(self, other: impl Operand<R>) -> Pair<R> {
        let high = self + other;
        Pair { high, low: (self - high) + other }
    }

    /// The exact sum.
    #[inline(always)]
    pub fn plus(self, other: impl Operand<R>) -> Pair<R> {
        let high = self + other;
        let taken = high - self;
        Pair { high, low: (self - (high - taken)) + (self.constant(other) - taken) }
    }

    /// The exact product.
    #[inline(always)]
    pub fn times(self, other: impl Operand<R>) -> Pair<R> {
        let high = self * other;
        Pair { high, low: self.residual(other, -high) }
    }

    /// `self * factor + larger`, nearly exactly. The last may also be zero.
    #[inline(always)]
    pub fn times_plus(self, factor: impl Operand<R>, larger: impl Operand<R>) -> Pair<R> {
        let high = self.mul_add(factor, larger);
        Pair { high, low: self.residual(factor, self.constant(larger) - high) }
    }
}

/// A sum that isn't rounded yet. The low part may be as much as a fifth of the high one.
#[derive(Clone, Copy)]
pub struct Pair<R> {
    pub high: Lanes<R>,
    pub low: Lanes<R>,
}

impl<R: Register> Pair<R> {
    #[inline(always)]
    pub fn round(self) -> Lanes<R> {
        self.high + self.low
    }

    /// The same sum, with a low part that is below the high one's last place.
    #[inline(always)]
    pub fn normalized(self) -> Self {
        self.high.plus_smaller(self.low)
    }

    #[inline(always)]
    pub fn and_low(self, more: Lanes<R>) -> Self {
        Self { low: self.low + more, ..self }
    }

    /// The rounded product with a constant in two parts.
    #[inline(always)]
    pub fn scaled(self, [high, low]: [Both; 2]) -> Lanes<R> {
        self.high.product_plus(high, self.low.mul_add(high, self.high * low))
    }

    /// What is left after `quotient` times `divisor`. Both pairs must be normalized.
    #[inline(always)]
    pub fn remainder(self, divisor: Self, quotient: Lanes<R>) -> Lanes<R> {
        (-quotient).residual(divisor.high, self.high) + (-quotient).mul_add(divisor.low, self.low)
    }
}

/// Horner's rule in `$square`, on pairs of coefficients.
macro_rules! in_pairs {
    ($x:ident, $square:ident; $last:literal) => {
        $x.constant($last)
    };
    ($x:ident, $square:ident; $first:literal, $last:literal) => {
        $x.mul_add($last, $first)
    };
    ($x:ident, $square:ident; $first:literal, $second:literal, $($rest:literal),+) => {
        $square.mul_add($crate::math::vector::lanes::in_pairs!($x, $square; $($rest),+), $x.mul_add($second, $first))
    };
}
pub(super) use in_pairs;

/// Defines a polynomial, from its coefficients for `float` and for `double`, lowest first. The lowest is added last,
/// so that only one rounding is of the result's size.
macro_rules! polynomial {
    (
        $(#[$about:meta])* $name:ident: [$single:literal, $($singles:literal),+], [$double:literal, $($doubles:literal),+]
    ) => {
        $(#[$about])*
        #[inline(always)]
        #[allow(unused_variables)]
        pub fn $name<R: $crate::arch::simd::Register>(x: super::lanes::Lanes<R>) -> super::lanes::Lanes<R> {
            let square = x * x;
            if R::IS_DOUBLE {
                x.mul_add(super::lanes::in_pairs!(x, square; $($doubles),+), $double)
            } else {
                x.mul_add(super::lanes::in_pairs!(x, square; $($singles),+), $single)
            }
        }
    };
}
pub(super) use polynomial;
