//! Exponentials.

use super::Precise;
use super::tables::{EXP, LN_2, LOG2_10, LOG2_E, POWERS_OF_TWO};

/// Exponents are cut off at this power of two, which is far out of range.
const LIMIT: i32 = 13;

/// `2^x` as a power of `2^(1/64)`, and the rest. Both are exact for an integer.
#[inline(never)]
fn terms(x: Precise) -> (Precise, Precise) {
    let (steps, rest) = Precise { exponent: x.exponent.min(LIMIT), ..x }.split(6);
    let power = Precise::new(false, (steps >> 6) as i32 + 1, POWERS_OF_TWO[steps as usize % 64]);
    if !rest.exceeds(Precise::ZERO) {
        return (power, Precise::ZERO);
    }
    let r = rest * LN_2;
    (power, power * r * r.series(&EXP, 7))
}

/// `2^x`.
pub(super) fn power_of_two(x: Precise) -> Precise {
    let (power, rest) = terms(x);
    power + rest
}

/// `2^x - 1`.
fn excess(x: Precise) -> Precise {
    let (power, rest) = terms(x);
    power - Precise::ONE + rest
}

/// `exp(x)`.
pub(super) fn power_of_e(x: Precise) -> Precise {
    power_of_two(x * LOG2_E)
}

pub fn exp(x: f64) -> Precise {
    power_of_e(Precise::of(x))
}

pub fn exp2(x: f64) -> Precise {
    power_of_two(Precise::of(x))
}

pub fn exp10(x: f64) -> Precise {
    power_of_two(Precise::of(x) * LOG2_10)
}

pub fn expm1(x: f64) -> Precise {
    excess(Precise::of(x) * LOG2_E)
}

pub fn exp2m1(x: f64) -> Precise {
    excess(Precise::of(x))
}

pub fn exp10m1(x: f64) -> Precise {
    excess(Precise::of(x) * LOG2_10)
}
