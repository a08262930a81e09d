//! Exponentials and logarithms.

use super::{Quick, RANGE, clamped, finish};
use crate::math::double::{Pair, Unit, is_below, power_of_two};
use crate::math::paired::{self, Extended, LN_2, LN_10, LOG2_E, LOG10_E, Scaled, Twin};

/// The highest power of ten that the format holds.
const EXACT_TENS: i32 = 27;

pub(super) fn integer(value: i32) -> Quick {
    if value == 0 {
        return Some(Scaled { pair: Pair::of(0.0), exponent: 0 });
    }
    Some(Scaled::exact(Extended::scaled_integer(value < 0, value.unsigned_abs().into(), 0)))
}

#[inline(always)]
pub(super) fn exponential<U: Unit>(x: Twin<U>) -> Quick {
    if is_below(x.high(), 16_384.0) { Some(paired::exp_on(x.unit, x.pair)) } else { None }
}

#[inline(always)]
pub fn exp(unit: impl Unit, x: Extended) -> Quick {
    exponential(clamped(unit, x))
}

#[inline(always)]
pub fn exp2(unit: impl Unit, x: Extended) -> Quick {
    match x.small_integer() {
        Some(exponent) => Some(Scaled { pair: Pair::of(1.0), exponent }),
        None => exponential(clamped(unit, x) * LN_2),
    }
}

#[inline(always)]
pub fn exp10(unit: impl Unit, x: Extended) -> Quick {
    match x.small_integer() {
        Some(count @ 0..=EXACT_TENS) => {
            Some(Scaled::exact(Extended::scaled_integer(false, 5u64.pow(count as u32), count)))
        }
        _ => exponential(clamped(unit, x) * LN_10),
    }
}

/// `exp(x) - 1` for an `x` that isn't extremely small.
#[inline(always)]
fn less_one<U: Unit>(x: Twin<U>) -> Quick {
    if is_below(x.high(), 64.0) {
        finish(paired::expm1(x))
    } else if x.high() < 0.0 {
        Some(Pair::new(-1.0, power_of_two(-100)).into())
    } else {
        is_below(x.high(), 16_384.0).then(|| paired::exp(x.pair))
    }
}

#[inline(always)]
pub fn expm1(unit: impl Unit, x: Extended) -> Quick {
    if x.exponent() < -RANGE { None } else { less_one(clamped(unit, x)) }
}

/// `x`, unless it is extreme or an integer, where the functions below may be exact.
#[inline(always)]
fn fractional<U: Unit>(unit: U, x: Extended) -> Option<Twin<U>> {
    if x.exponent() < -RANGE || x.odd_part().1 >= 0 { None } else { Some(Twin::new(unit, x.pair())) }
}

#[inline(always)]
pub fn exp2m1(unit: impl Unit, x: Extended) -> Quick {
    less_one(fractional(unit, x)? * LN_2)
}

#[inline(always)]
pub fn exp10m1(unit: impl Unit, x: Extended) -> Quick {
    less_one(fractional(unit, x)? * LN_10)
}

/// The natural logarithm of the magnitude.
#[inline(always)]
pub(super) fn logarithm<U: Unit>(unit: U, x: Extended) -> Twin<U> {
    Twin::new(unit, paired::log(x.abs().with_exponent(0).pair(), x.exponent()))
}

#[inline(always)]
pub fn log(unit: impl Unit, x: Extended) -> Quick {
    match (x.is_negative(), x.odd_part()) {
        (true, _) => None,
        (_, (1, 0)) => integer(0),
        _ => Some(Scaled { pair: logarithm(unit, x).pair, exponent: 0 }),
    }
}

#[inline(always)]
pub fn log2(unit: impl Unit, x: Extended) -> Quick {
    match (x.is_negative(), x.odd_part()) {
        (true, _) => None,
        (_, (1, exponent)) => integer(exponent),
        _ => finish(logarithm(unit, x) * LOG2_E),
    }
}

#[inline(always)]
pub fn log10(unit: impl Unit, x: Extended) -> Quick {
    match (x.is_negative(), x.odd_part()) {
        (true, _) => None,
        (_, (odd, count @ 0..=EXACT_TENS)) if odd == 5u64.pow(count as u32) => integer(count),
        _ => finish(logarithm(unit, x) * LOG10_E),
    }
}

#[inline(always)]
pub fn log1p(unit: impl Unit, x: Extended) -> Quick {
    match x.exponent() {
        exponent if exponent < -RANGE => None,
        0.. if x.is_negative() => None,
        RANGE.. => finish(logarithm(unit, x)),
        _ => finish(paired::log1p(Twin::new(unit, x.pair()))),
    }
}

/// `log(1 + x)`, unless that may be exact in base 2 or 10.
#[inline(always)]
fn inexact_log1p<U: Unit>(unit: U, x: Extended) -> Option<Twin<U>> {
    // Next to a negative power of two, x is a run of ones.
    if x.is_negative()
        && (x.exponent() >= 0 || (x.exponent() == -1 && x.odd_part().0.wrapping_add(1) & x.odd_part().0 == 0))
    {
        return None;
    }
    Some(paired::log1p(fractional(unit, x)?))
}

#[inline(always)]
pub fn log2p1(unit: impl Unit, x: Extended) -> Quick {
    finish(inexact_log1p(unit, x)? * LOG2_E)
}

#[inline(always)]
pub fn log10p1(unit: impl Unit, x: Extended) -> Quick {
    finish(inexact_log1p(unit, x)? * LOG10_E)
}
