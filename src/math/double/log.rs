//! Logarithms.

use super::estimate::{Estimate, PAIR_ERROR, nearly, slowly};
use super::pair::Pair;
use super::tables::{
    LOG, LOG_ERROR, LOG_FLOOR, LOG_OF_2, LOG2_E, LOG10_E, LOGS, POWERS_OF_TEN, REFINED_LOG, REFINED_LOG_ERROR,
    REFINED_LOG_FLOOR, SCALED_LOG_ERROR,
};
use super::{Unit, dispatch, exponent_of, is_below, is_within, power_of_two};
use crate::arch::float::opaque;
use crate::math::precise::{self, Precise};
use crate::math::report;

/// The low end of the range [0.705, 1.41) to which arguments are scaled. It puts 1 in the middle of an interval.
pub const RANGE_START: u64 = 0x3fe6_9000_0000_0000;

/// Whether `x` is positive, normal and finite.
#[inline(always)]
pub fn is_positive_normal(x: f64) -> bool {
    (x.to_bits() >> 52).wrapping_sub(1) < 0x7fe
}

/// The bits of a positive `x`, with an exponent field that wraps below zero if it is subnormal.
#[inline(always)]
pub fn normalized_bits(x: f64) -> u64 {
    let shift = x.to_bits().leading_zeros().saturating_sub(11);
    (x.to_bits() << shift).wrapping_sub(u64::from(shift) << 52)
}

/// Writes an argument as `2^k c (1 + r)`. Returns the logarithm of `2^k c` and `r`; all but the low part are exact.
#[inline(always)]
fn reduce(unit: impl Unit, bits: u64) -> (Pair, f64) {
    let offset = bits.wrapping_sub(RANGE_START);
    let [inverse, head, tail] = LOGS[(offset >> 45) as usize % 128];
    let power = offset as i64 >> 52;
    let scaled = f64::from_bits(bits.wrapping_sub((power << 52) as u64));
    let k = f64::from(power as i32);
    let coarse = Pair::new(unit.mul_add(k, LOG_OF_2[0], head), unit.mul_add(k, LOG_OF_2[1], tail));
    (coarse, unit.residual(-1.0, scaled, -inverse))
}

/// The natural logarithm, not normalized, and the square of `r`.
#[inline(always)]
fn terms(unit: impl Unit, bits: u64) -> (Pair, f64) {
    let (coarse, r) = reduce(unit, bits);
    let sum = Pair::ordered_sum(coarse.high, r).plus_small(coarse.low);
    (Pair::new(sum.high, unit.mul_add(r * r, unit.polynomial(r, &LOG), sum.low)), r * r)
}

/// The natural logarithm within `LOG_ERROR` (2^-50.0) times the square of `r`, and `LOG_FLOOR` (2^-82.6). It is not
/// normalized.
#[inline(always)]
pub fn natural(unit: impl Unit, bits: u64) -> Estimate {
    let (value, square) = terms(unit, bits);
    Estimate::new(value, unit.mul_add(square, LOG_ERROR, LOG_FLOOR))
}

/// The natural logarithm within `REFINED_LOG_ERROR` (2^-50.9) times the cube of `r`, and a relative
/// `REFINED_LOG_FLOOR` (2^-83.4). It is normalized.
#[inline(always)]
pub fn refined_log(unit: impl Unit, bits: u64) -> Estimate {
    let (coarse, r) = reduce(unit, bits);
    let linear = Pair::ordered_sum(coarse.high, r).plus_small(coarse.low);
    let quadratic = unit.offset_product(r, -0.5 * r, linear.high).plus_small(linear.low);
    let cube = r * r * r;
    let value = Pair::ordered_sum(quadratic.high, unit.mul_add(cube, unit.polynomial(r, &REFINED_LOG), quadratic.low));
    Estimate::new(value, unit.mul_add(cube.abs(), REFINED_LOG_ERROR, linear.high.abs() * REFINED_LOG_FLOOR))
}

/// The base of a logarithm.
#[derive(Clone, Copy, PartialEq)]
enum Base {
    E,
    Two,
    Ten,
}

impl Base {
    #[inline(always)]
    fn slope(self) -> Pair {
        match self {
            Self::E => Pair::of(1.0),
            Self::Two => LOG2_E,
            Self::Ten => LOG10_E,
        }
    }

    /// The logarithm of the number with these normalized bits, if it is an integer.
    #[inline(always)]
    fn exact_log(self, bits: u64) -> Option<f64> {
        let exponent = (bits as i64 >> 52) - 1023;
        // 1233/4096 is a little below log10(2).
        let digits = (exponent * 1233 + 4095) >> 12;
        match self {
            Self::E if bits == 1f64.to_bits() => Some(0.0),
            Self::Two if bits << 12 == 0 => Some(exponent as f64),
            Self::Ten if POWERS_OF_TEN[(digits as usize).min(22)].to_bits() == bits => Some(digits as f64),
            _ => None,
        }
    }

    /// The logarithm of `x (1 + excess)`, from the normalized bits of `x`. The excess is at most an ulp.
    #[inline(always)]
    fn estimate(self, unit: impl Unit, bits: u64, excess: f64) -> Estimate {
        if self == Self::E {
            return natural(unit, bits).plus_small(excess);
        }
        let ((value, square), slope) = (terms(unit, bits), self.slope());
        let product = unit.product(value.high, slope.high);
        let low = unit.mul_add(value.low + excess, slope.high, unit.mul_add(value.high, slope.low, product.low));
        let error = unit.mul_add(square, SCALED_LOG_ERROR * slope.high, LOG_FLOOR * slope.high);
        Estimate::new(Pair::new(product.high, low), error)
    }
}

/// The second attempt at the logarithm of `x (1 + excess)`, which near 1 is often needed, and then the last.
#[inline(always)]
fn again_on(unit: impl Unit, x: f64, excess: f64, base: Base, argument: f64, precise: fn(f64) -> Precise) -> f64 {
    let Estimate { value, error } = refined_log(unit, normalized_bits(x));
    let error = error + excess.abs() * power_of_two(-48);
    Estimate::new(value + Pair::of(excess), error).times(unit, base.slope()).round_or(precise, argument)
}
dispatch!(fn again(x: f64, excess: f64, base: Base, argument: f64, precise: fn(f64) -> Precise) -> f64 = again_on);

/// Any logarithm of what is no positive normal number.
#[cold]
#[inline(never)]
fn unusual(x: f64, base: Base, precise: fn(f64) -> Precise) -> f64 {
    match x {
        0.0 => report::pole(-1.0),
        f64::INFINITY => x,
        _ if x.is_nan() || x.is_sign_negative() => report::undefined_at(x),
        _ => base.exact_log(normalized_bits(x)).unwrap_or_else(|| again(x, 0.0, base, x, precise)),
    }
}

/// Before the change of base, the fast path is within `LOG_ERROR` (2^-50.0) times the square of `r`, or in bases 2 and
/// 10 `SCALED_LOG_ERROR` (2^-49.7) times that. `r` is below 2^-7.5.
#[inline(always)]
fn logarithm(unit: impl Unit, x: f64, base: Base, precise: fn(f64) -> Precise) -> f64 {
    if !is_positive_normal(x) {
        return unusual(x, base, precise);
    }
    if let Some(exact) = base.exact_log(x.to_bits()) {
        core::hint::cold_path();
        return exact;
    }
    if let Some(result) = base.estimate(unit, x.to_bits(), -0.0).checked(|| precise(x)).round() {
        return result;
    }
    core::hint::cold_path();
    again(x, 0.0, base, x, precise)
}

#[inline(always)]
fn log_on(unit: impl Unit, x: f64) -> f64 {
    logarithm(unit, x, Base::E, precise::log)
}
dispatch!(pub fn log(x: f64) -> f64 = log_on);

#[inline(always)]
fn log2_on(unit: impl Unit, x: f64) -> f64 {
    logarithm(unit, x, Base::Two, precise::log2)
}
dispatch!(pub fn log2(x: f64) -> f64 = log2_on);

#[inline(always)]
fn log10_on(unit: impl Unit, x: f64) -> f64 {
    logarithm(unit, x, Base::Ten, precise::log10)
}
dispatch!(pub fn log10(x: f64) -> f64 = log10_on);

/// The logarithm of `1 + x`. The fast path is as good as that of [`logarithm`].
#[inline(always)]
fn of_one_more(unit: impl Unit, x: f64, base: Base, precise: fn(f64) -> Precise) -> f64 {
    if !is_within(x, -12, 53) || x.to_bits() >= (-1f64).to_bits() {
        return of_one_more_at_extreme(x, base, precise);
    }
    let sum = 1.0 + x;
    let lost = x - (sum - 1.0);
    if base != Base::E
        && let Some(exact) = base.exact_log(sum.to_bits())
        && lost == 0.0
    {
        core::hint::cold_path();
        return exact;
    }
    if let Some(result) = base.estimate(unit, sum.to_bits(), lost / sum).checked(|| precise(x)).round() {
        return result;
    }
    core::hint::cold_path();
    again(sum, lost / sum, base, x, precise)
}

#[inline(always)]
fn of_one_more_at_extreme_on(unit: impl Unit, x: f64, base: Base, precise: fn(f64) -> Precise) -> f64 {
    if is_within(x, -200, -12) {
        let value = Pair::new(x, x * x * unit.polynomial(x, &LOG));
        let estimate = Estimate::new(value, unit.mul_add(x * x, LOG_ERROR, x.abs() * PAIR_ERROR));
        if base != Base::E {
            return estimate.times(unit, base.slope()).round_or(precise, x);
        }
        if exponent_of(x) >= -54 {
            return estimate.round_or(precise, x);
        }
    }
    if is_below(x, 1.0) {
        if base == Base::E || x == 0.0 {
            nearly(x, x.is_sign_negative())
        } else if is_within(x, -900, 0) {
            Estimate::linear(unit, opaque(x), base.slope()).round_or(precise, x)
        } else {
            slowly(x, precise)
        }
    } else if is_positive_normal(x) {
        let excess = 1.0 / opaque(x.min(power_of_two(200)));
        base.estimate(unit, x.to_bits(), excess).round_or(precise, x)
    } else {
        unusual(if x == -1.0 { 0.0 } else { x }, base, precise)
    }
}
dispatch!(
    fn of_one_more_at_extreme(x: f64, base: Base, precise: fn(f64) -> Precise) -> f64 = of_one_more_at_extreme_on
);

#[inline(always)]
fn log1p_on(unit: impl Unit, x: f64) -> f64 {
    of_one_more(unit, x, Base::E, precise::log1p)
}
dispatch!(pub fn log1p(x: f64) -> f64 = log1p_on);

#[inline(always)]
fn log2p1_on(unit: impl Unit, x: f64) -> f64 {
    of_one_more(unit, x, Base::Two, precise::log2p1)
}
dispatch!(pub fn log2p1(x: f64) -> f64 = log2p1_on);

#[inline(always)]
fn log10p1_on(unit: impl Unit, x: f64) -> f64 {
    of_one_more(unit, x, Base::Ten, precise::log10p1)
}
dispatch!(pub fn log10p1(x: f64) -> f64 = log10p1_on);
