//! Arguments so small or so large that the result is next to a number that is known without computing.

use crate::arch::fenv;
use crate::math::format::{Format, rounds_away};
use crate::math::wide::Wide;
use core::cmp::Ordering;

/// On which side of that number the result lies.
#[derive(Clone, Copy, PartialEq)]
pub enum Side {
    /// Toward zero.
    Inside,
    Outside,
    /// Outside for a positive argument, and inside for a negative one.
    OutsideIfPositive,
    InsideIfPositive,
}

/// What a function does at zero.
#[derive(Clone, Copy)]
pub enum Small {
    /// It is as good as its argument.
    Same(Side),
    /// It is as good as 1.
    One(Side),
    Other,
}

/// What a function does far from zero.
#[derive(Clone, Copy)]
pub enum Large {
    /// It goes out of range above, and below as well: to zero, to -1, or like this or the negative.
    Grows(Below),
    /// It is as good as 1 or -1 from the first or the second of these on, for x87's format and for binary128.
    Saturates(u8, u8),
    /// It is 1 less such a function.
    Complement(u8, u8),
    Other,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Below {
    Vanishes,
    MinusOne,
    Even,
    Odd,
}

/// Rounds a value that is very slightly to one side of the normal number `near`, for the argument `x`.
#[inline(always)]
fn beside<F: Format>(near: F, side: Side, x: F) -> F {
    let outside = match side {
        Side::Inside | Side::Outside => side == Side::Outside,
        _ => (side == Side::OutsideIfPositive) != x.has_sign(),
    };
    fenv::raise(fenv::INEXACT);
    let rest = if outside { Ordering::Less } else { Ordering::Greater };
    if rounds_away(fenv::rounding(), near.has_sign(), false, rest) != outside {
        return near;
    }
    F::with_bits(if outside { near.bits() + 1 } else { near.bits() - 1 })
}

/// The exponent field less the bias, whatever the encoding.
#[inline(always)]
fn stored_exponent<F: Format>(x: F) -> i32 {
    (x.stored() >> if F::PRECISION == 64 { 64 } else { 112 }) as i32 % 0x8000 - F::BIAS
}

impl Small {
    #[inline(always)]
    pub fn value_at<F: Format>(self, x: F) -> Option<F> {
        let (near, side) = match self {
            Self::Same(side) => (x, side),
            Self::One(side) => (F::with_bits(F::ONE), side),
            Self::Other => return None,
        };
        // The next term is smaller by the square of x, unless its side depends on the sign.
        let bits = F::PRECISION as i32 + 4;
        if stored_exponent(x) >= if matches!(side, Side::Inside | Side::Outside) { -bits / 2 } else { -bits } {
            return None;
        }
        match x.magnitude() {
            0 => Some(near),
            magnitude => (F::SMALLEST_NORMAL + 1..F::ONE).contains(&magnitude).then(|| beside(near, side, x)),
        }
    }
}

/// The result beyond the range, on the side that the sign of `exponent` gives.
#[inline(never)]
fn out_of_range<F: Format>(negative: bool, exponent: i32) -> F {
    Wide::ONE.scale(exponent << 15).with_sign(negative).round()
}

impl Large {
    #[inline(always)]
    pub fn value_at<F: Format>(self, x: F) -> Option<F> {
        let threshold = match self {
            Self::Grows(_) => 1 << 15,
            Self::Saturates(x87, quad) | Self::Complement(x87, quad) => {
                u128::from(if F::PRECISION == 64 { x87 } else { quad })
            }
            Self::Other => return None,
        };
        let exponent = threshold.ilog2();
        let bits = F::ONE
            + u128::from(exponent) * F::SMALLEST_NORMAL
            + (threshold << (F::PRECISION - 1 - exponent)) % F::SMALLEST_NORMAL;
        if stored_exponent(x) < exponent as i32 || !(bits..F::INFINITE).contains(&x.magnitude()) {
            return None;
        }
        let negative = x.has_sign();
        Some(match self {
            Self::Grows(Below::Vanishes) if negative => out_of_range(false, -1),
            Self::Grows(Below::MinusOne) if negative => beside(F::signed(true, F::ONE), Side::Inside, x),
            Self::Grows(below) => out_of_range(negative && below == Below::Odd, 1),
            Self::Complement(..) if negative => beside(F::with_bits(F::ONE + F::SMALLEST_NORMAL), Side::Inside, x),
            Self::Complement(..) if x.unbiased_exponent() >= 7 => out_of_range(false, -1),
            Self::Complement(..) => return None,
            _ => beside(F::signed(negative, F::ONE), Side::Inside, x),
        })
    }
}
