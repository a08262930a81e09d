//! Remainders.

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

pub fn fmod<F: Format>(x: F, y: F) -> F {
    if !is_defined(x, y) {
        return undefined(x, y);
    }
    if x.magnitude() < y.magnitude() {
        return x;
    }
    let ((dividend, dividend_field), (divisor, field)) = (integer_and_field(x), integer_and_field(y));
    assemble(x.has_sign(), divide::<F>(dividend, dividend_field - field, divisor).1, field)
}

/// The remainder from the nearest quotient, and that quotient's sign and three low bits.
pub fn remquo<F: Format>(x: F, y: F) -> (F, i32) {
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
