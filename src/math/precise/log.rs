//! Logarithms.

use super::Precise;
use super::tables::{INVERSES, LN_2, LOG, LOG2_E, LOG10_E, LOGS};

/// `log(1 + r)` for `|r|` up to 1/190.
#[inline(always)]
fn near_zero(r: Precise) -> Precise {
    r * (-r).series(&LOG, 7)
}

/// The power of two that scales a positive `x` into [0.75, 1.5), and the logarithm of the rest.
#[inline(never)]
fn parts(x: Precise) -> (Precise, Precise) {
    let is_upper_half = x.significand.0 >> 62 == 3;
    let power = x.exponent - i32::from(!is_upper_half);
    let index = ((x.significand.0 >> (55 + u32::from(is_upper_half))) as usize).div_ceil(2).clamp(96, 192) - 96;
    let r = x * Precise::scaled_integer(false, INVERSES[index].into(), -15 - power) - Precise::ONE;
    (Precise::integer(power.into()), LOGS[index] + near_zero(r))
}

pub(super) fn natural(x: Precise) -> Precise {
    let (power, rest) = parts(x);
    power * LN_2 + rest
}

/// It is exact for a power of two.
pub(super) fn binary(x: Precise) -> Precise {
    let (power, rest) = parts(x);
    power + rest * LOG2_E
}

pub fn log(x: f64) -> Precise {
    natural(Precise::of(x))
}

pub fn log2(x: f64) -> Precise {
    binary(Precise::of(x))
}

pub fn log10(x: f64) -> Precise {
    log(x) * LOG10_E
}

pub fn log1p(x: f64) -> Precise {
    let x = Precise::of(x);
    if x.exponent <= -8 { near_zero(x) } else { natural(Precise::ONE + x) }
}

pub fn log2p1(x: f64) -> Precise {
    let x = Precise::of(x);
    match x.exponent {
        ..=-8 => near_zero(x) * LOG2_E,
        // The 1 would get lost, though it may be all that keeps the logarithm from being an integer.
        100.. => binary(x) + LOG2_E / x,
        _ => binary(Precise::ONE + x),
    }
}

pub fn log10p1(x: f64) -> Precise {
    log1p(x) * LOG10_E
}
