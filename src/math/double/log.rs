//! Logarithms.

use super::pair::Pair;
use super::tables::{self, LOG, LOG_E_OF_2, LOG_PRECISE, LOGS_E};
use super::{Unit, dispatch, is_below, power_of_two};
use crate::math::report;

/// The low end of the range [0.705, 1.41) to which arguments are scaled. It puts 1 in the middle of an interval.
const RANGE_START: u64 = 0x3fe6_9000_0000_0000;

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
fn reduce(unit: impl Unit, bits: u64, logs: &[[f64; 3]; 128], log_of_2: [f64; 2]) -> (Pair, f64) {
    let offset = bits.wrapping_sub(RANGE_START);
    let [inverse, head, tail] = logs[(offset >> 45) as usize % 128];
    let power = offset as i64 >> 52;
    let scaled = f64::from_bits(bits.wrapping_sub((power << 52) as u64));
    let k = f64::from(power as i32);
    let coarse = Pair::new(unit.mul_add(k, log_of_2[0], head), unit.mul_add(k, log_of_2[1], tail));
    (coarse, unit.residual(-1.0, scaled, -inverse))
}

/// The natural logarithm to about 2^-59, not normalized.
#[inline(always)]
fn natural(unit: impl Unit, bits: u64) -> Pair {
    let (coarse, r) = reduce(unit, bits, &LOGS_E, LOG_E_OF_2);
    let sum = Pair::ordered_sum(coarse.high, r).plus_small(coarse.low);
    Pair::new(sum.high, unit.mul_add(r * r, unit.polynomial(r, &LOG), sum.low))
}

/// The natural logarithm to about 2^-68, normalized.
#[inline(always)]
pub fn precise_log(unit: impl Unit, bits: u64) -> Pair {
    let (coarse, r) = reduce(unit, bits, &LOGS_E, LOG_E_OF_2);
    let linear = Pair::ordered_sum(coarse.high, r).plus_small(coarse.low);
    let quadratic = unit.offset_product(r, -0.5 * r, linear.high).plus_small(linear.low);
    Pair::ordered_sum(quadratic.high, unit.mul_add(r * r * r, unit.polynomial(r, &LOG_PRECISE), quadratic.low))
}

#[inline(always)]
fn log_of_pair_on(unit: impl Unit, x: Pair) -> Pair {
    natural(unit, x.high.to_bits()).plus_small(x.low / x.high)
}
dispatch!(
    /// The natural logarithm of a positive normalized pair, not normalized.
    pub fn log_of_pair(x: Pair) -> Pair = log_of_pair_on
);

/// The bits of `x` if its logarithm needs computing, or else that logarithm.
#[inline(always)]
fn screen(x: f64) -> Result<u64, f64> {
    if is_positive_normal(x) && x.to_bits() != 1f64.to_bits() {
        return Ok(x.to_bits());
    }
    core::hint::cold_path();
    if x.to_bits().wrapping_sub(1) < f64::MIN_POSITIVE.to_bits() { Ok(normalized_bits(x)) } else { Err(at_special(x)) }
}

/// Any logarithm at 1, whose +0 a sum would miss when rounding downward, or of what isn't a positive number.
#[cold]
#[inline(never)]
fn at_special(x: f64) -> f64 {
    match x {
        1.0 => 0.0,
        0.0 => report::pole(-1.0),
        f64::INFINITY => x,
        _ => report::undefined_at(x),
    }
}

#[inline(always)]
fn log_on(unit: impl Unit, x: f64) -> f64 {
    match screen(x) {
        Ok(bits) => natural(unit, bits).round(),
        Err(result) => result,
    }
}
dispatch!(pub fn log(x: f64) -> f64 = log_on);

#[inline(always)]
fn in_base(unit: impl Unit, x: f64, logs: &[[f64; 3]; 128], log_of_2: [f64; 2], slope: Pair) -> f64 {
    let (coarse, r) = match screen(x) {
        Ok(bits) => reduce(unit, bits, logs, log_of_2),
        Err(result) => return result,
    };
    let linear = unit.product(r, slope.high);
    let sum =
        Pair::ordered_sum(coarse.high, linear.high).plus_small(unit.mul_add(r, slope.low, linear.low) + coarse.low);
    sum.high + unit.mul_add(linear.high * r, unit.polynomial(r, &LOG), sum.low)
}

#[inline(always)]
fn log2_on(unit: impl Unit, x: f64) -> f64 {
    in_base(unit, x, &tables::LOGS_2, tables::LOG_2_OF_2, tables::LOG_2_OF_E)
}
dispatch!(pub fn log2(x: f64) -> f64 = log2_on);

#[inline(always)]
fn log10_on(unit: impl Unit, x: f64) -> f64 {
    in_base(unit, x, &tables::LOGS_10, tables::LOG_10_OF_2, tables::LOG_10_OF_E)
}
dispatch!(pub fn log10(x: f64) -> f64 = log10_on);

#[inline(always)]
fn log1p_on(unit: impl Unit, x: f64) -> f64 {
    if is_below(x, power_of_two(-9)) {
        if is_below(x, power_of_two(-54)) {
            report::nearly(x)
        } else {
            unit.mul_add(x * x, unit.polynomial(x, &LOG), x)
        }
    } else if is_below(x, if x.is_sign_negative() { 1.0 } else { power_of_two(64) }) {
        log_of_pair_on(unit, Pair::sum(1.0, x)).round()
    } else {
        log(if x == -1.0 { 0.0 } else { x })
    }
}
dispatch!(pub fn log1p(x: f64) -> f64 = log1p_on);
