//! Classes, order and neighbours.

use super::Arithmetic;
use crate::arch::fenv;
use crate::math::format::Format;
use crate::math::report;
use crate::math::wide::Wide;

/// The value of the `FP_` macro for the class of `x`.
pub fn classify<F: Format>(x: F) -> i32 {
    match x.magnitude() {
        0 => 2,
        magnitude if magnitude < F::SMALLEST_NORMAL => 3,
        magnitude if magnitude < F::INFINITE => 4,
        magnitude => i32::from(magnitude == F::INFINITE),
    }
}

/// `x == y`, where a NaN is a domain error.
pub fn is_equal_signaling<F: Format>(x: F, y: F) -> bool {
    if !(x.is_number() && y.is_number()) {
        report::domain_error();
        return false;
    }
    x.bits() == y.bits() || x.magnitude() | y.magnitude() == 0
}

/// Which of two numbers is wanted.
#[derive(Clone, Copy, PartialEq)]
pub enum Pick {
    Larger,
    Smaller,
    LargerMagnitude,
    SmallerMagnitude,
}

/// Which NaNs give way to a number.
#[derive(Clone, Copy, PartialEq)]
pub enum Nans {
    Win,
    QuietLose,
    Lose,
}

#[inline(always)]
pub fn pick<F: Arithmetic>(x: F, y: F, wanted: Pick, nans: Nans) -> F {
    if F::PRECISION < 64 && matches!(wanted, Pick::Larger | Pick::Smaller) {
        return x.extreme_by_instruction(y, wanted == Pick::Larger).unwrap_or_else(|| pick_with_nan(x, y, nans));
    }
    if !(x.is_number() && y.is_number()) {
        return pick_with_nan(x, y, nans);
    }
    let by_magnitude =
        matches!(wanted, Pick::LargerMagnitude | Pick::SmallerMagnitude) && x.magnitude() != y.magnitude();
    let ascending = if by_magnitude { x.magnitude() < y.magnitude() } else { x.precedes(y) };
    let takes_second = ascending == matches!(wanted, Pick::Larger | Pick::LargerMagnitude);
    F::with_bits(core::hint::select_unpredictable(takes_second, y.bits(), x.bits()))
}

#[cold]
#[inline(never)]
fn pick_with_nan<F: Format>(x: F, y: F, nans: Nans) -> F {
    let nan_wins = nans == Nans::Win || (nans == Nans::QuietLose && (x.is_signaling() || y.is_signaling()));
    let (x, y) = (x.quieted(), y.quieted());
    if x.is_number() == nan_wins { y } else { x }
}

/// The neighbour of `x` below or above it, with no flag raised for a number.
#[inline]
pub fn next_toward_infinity<F: Format>(x: F, negative: bool) -> F {
    if (1..F::INFINITE).contains(&x.magnitude()) {
        F::with_bits(x.bits() + 1 - 2 * u128::from(x.has_sign() != negative))
    } else if x.magnitude() == 0 {
        F::signed(negative, 1)
    } else if x.is_number() && x.has_sign() != negative {
        F::with_bits(x.bits() - 1)
    } else {
        x.quieted()
    }
}

#[inline(always)]
pub fn next_after<F: Format, G: Format>(x: F, target: G) -> F {
    let has_normal_neighbours = (F::SMALLEST_NORMAL + 1..F::INFINITE - 1).contains(&x.magnitude());
    if F::PRECISION == G::PRECISION && has_normal_neighbours && target.is_number() && x.bits() != target.bits() {
        let grows = (x.has_sign() == target.has_sign()) & (x.magnitude() < target.magnitude());
        return F::with_bits(x.bits() - 1 + 2 * u128::from(grows));
    }
    next_after_any(x, target)
}

#[inline(never)]
fn next_after_any<F: Format, G: Format>(x: F, target: G) -> F {
    let (from, target) = (Wide::of(x), Wide::of(target));
    if from.is_nan() || target.is_nan() {
        return from.either_nan(target).round();
    }
    if from == target || (from.is_zero() && target.is_zero()) {
        return F::signed(target.is_negative(), x.magnitude());
    }
    let next = next_toward_infinity(x, if from.exceeds(target) { !from.is_negative() } else { target.is_negative() });
    if !(F::SMALLEST_NORMAL..F::INFINITE).contains(&next.magnitude()) {
        fenv::raise(if next.magnitude() == F::INFINITE { fenv::OVERFLOW } else { fenv::UNDERFLOW });
        if !from.is_zero() {
            report::range_error();
        }
    }
    next
}

/// 1 or -1 for an infinity, and 0 for anything else.
pub fn infinity_sign<F: Format>(x: F) -> i32 {
    i32::from(x.magnitude() == F::INFINITE) * if x.has_sign() { -1 } else { 1 }
}
