//! Remainders.

use super::Arithmetic;
use crate::math::format::Format;
use crate::math::wide::Wide;

/// A magnitude as an integer and the exponent field that goes with it.
#[inline]
fn integer_and_field<F: Format>(x: F) -> (u128, u32) {
    let field = ((x.magnitude() / F::SMALLEST_NORMAL) as u32).max(1);
    (x.magnitude() - u128::from(field - 1) * F::SMALLEST_NORMAL, field)
}

/// The reverse of [`integer_and_field`], for an integer that is no wider than the format.
#[inline]
fn assemble<F: Format>(negative: bool, integer: u128, field: u32) -> F {
    let Some(top) = integer.checked_ilog2() else { return F::signed(negative, 0) };
    let shift = (F::PRECISION - 1 - top).min(field - 1);
    F::signed(negative, u128::from(field - 1 - shift) * F::SMALLEST_NORMAL + (integer << shift))
}

/// Divides `dividend * 2^shift`. Returns the low bits of the quotient, and the remainder.
#[inline]
fn divide<F: Format>(dividend: u128, mut shift: u32, divisor: u128) -> (u32, u128) {
    if F::PRECISION + shift <= 64 {
        let (dividend, divisor) = ((dividend as u64) << shift, (divisor as u64).max(1));
        return ((dividend / divisor) as u32, (dividend % divisor).into());
    }
    let (mut quotient, mut remainder) = (0u32, dividend);
    loop {
        let step = shift.min(128 - F::PRECISION).min(63);
        let digits = (remainder << step) / divisor.max(1);
        remainder = (remainder << step) - digits * divisor;
        quotient = quotient.unbounded_shl(step).wrapping_add(digits as u32);
        shift -= step;
        if shift == 0 {
            return (quotient, remainder);
        }
    }
}

#[inline]
fn is_defined<F: Format>(x: F, y: F) -> bool {
    x.magnitude() < F::INFINITE && y.is_number() && y.magnitude() != 0
}

#[cold]
#[inline(never)]
fn undefined<F: Format>(x: F, y: F) -> F {
    let (x, y) = (Wide::of(x), Wide::of(y));
    if x.is_nan() || y.is_nan() { x.either_nan(y) } else { x.undefined() }.round()
}

/// Two magnitudes as integers of 63 bits at most, and the exponent of their unit: if they are that close, and far from
/// the ends of the range. It takes no branch on which is larger.
#[inline(always)]
fn aligned<F: Format>(x: F, y: F) -> Option<(u64, u64, i32)> {
    let (precision, exponents) = (F::PRECISION as i32, [x.unbiased_exponent(), y.unbiased_exponent()]);
    let (lowest, highest) = (exponents[0].min(exponents[1]), exponents[0].max(exponents[1]));
    if highest - lowest + precision > 63 || lowest < precision - F::BIAS || highest >= F::BIAS {
        return None;
    }
    let integer =
        |z: F| ((z.bits() % F::SMALLEST_NORMAL + F::SMALLEST_NORMAL) as u64) << (z.unbiased_exponent() - lowest);
    Some((integer(x), integer(y), lowest + 1 - precision))
}

/// `remainder * 2^scale` with the sign of `x`, or the opposite one if it is negative.
#[inline(always)]
fn signed_like<F: Arithmetic>(x: F, remainder: i64, scale: i32) -> Option<F> {
    F::scaled_by_instruction(remainder, scale).map(|value| F::with_bits(value.bits() ^ x.bits() & F::SIGN))
}

#[inline]
pub fn fmod<F: Arithmetic>(x: F, y: F) -> F {
    if x.magnitude() < y.magnitude() && y.is_number() {
        return x;
    }
    let quick =
        aligned(x, y).and_then(|(dividend, divisor, scale)| signed_like(x, (dividend % divisor.max(1)) as i64, scale));
    quick.unwrap_or_else(|| any_fmod(x, y))
}

/// For an `x` that isn't the smaller.
#[inline(never)]
fn any_fmod<F: Format>(x: F, y: F) -> F {
    if !is_defined(x, y) {
        return undefined(x, y);
    }
    let ((dividend, dividend_field), (divisor, field)) = (integer_and_field(x), integer_and_field(y));
    assemble(x.has_sign(), divide::<F>(dividend, dividend_field - field, divisor).1, field)
}

/// The remainder from the nearest quotient, and that quotient's sign and three low bits.
#[inline]
pub fn remquo<F: Arithmetic>(x: F, y: F) -> (F, i32) {
    let quick = aligned(x, y).and_then(|(dividend, divisor, scale)| {
        let (quotient, remainder) = (dividend / divisor.max(1), dividend % divisor.max(1));
        let rounds_up = 2 * remainder + quotient % 2 > divisor;
        let remainder = remainder as i64 - core::hint::select_unpredictable(rounds_up, divisor as i64, 0);
        let quotient = ((quotient + u64::from(rounds_up)) % 8) as i32;
        Some((signed_like(x, remainder, scale)?, if x.has_sign() == y.has_sign() { quotient } else { -quotient }))
    });
    quick.unwrap_or_else(|| any_remquo(x, y))
}

#[inline(never)]
fn any_remquo<F: Format>(x: F, y: F) -> (F, i32) {
    if !is_defined(x, y) {
        return (undefined(x, y), 0);
    }
    let ((dividend, dividend_field), (divisor, divisor_field)) = (integer_and_field(x), integer_and_field(y));
    if y.magnitude() == F::INFINITE || dividend_field + 1 < divisor_field {
        return (x, 0);
    }
    let field = dividend_field.min(divisor_field);
    let divisor = divisor << (divisor_field - field);
    let (quotient, remainder) =
        if field < divisor_field { (0, dividend) } else { divide::<F>(dividend, dividend_field - field, divisor) };
    let rounds_up = 2 * remainder + u128::from(quotient & 1) > divisor;
    let remainder = assemble(x.has_sign() != rounds_up, if rounds_up { divisor - remainder } else { remainder }, field);
    let quotient = (quotient.wrapping_add(rounds_up.into()) % 8) as i32;
    (remainder, if x.has_sign() == y.has_sign() { quotient } else { -quotient })
}
