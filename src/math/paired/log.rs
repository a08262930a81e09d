//! The logarithm.

use super::Twin;
use super::exp::TINY;
use super::tables::{LOG_OF_2, LOGS};
use crate::math::double::{Pair, Unit, dispatch, is_below, power_of_two};

/// `(log(1 + r) - r + r^2/2)/r^3`.
const SERIES: [f64; 7] = [1.0 / 3.0, -1.0 / 4.0, 1.0 / 5.0, -1.0 / 6.0, 1.0 / 7.0, -1.0 / 8.0, 1.0 / 9.0];

#[inline(always)]
fn log_on(unit: impl Unit, x: Pair, exponent: i32) -> Pair {
    // x is 2^power c (1 + r), with the nearest c in the table.
    let steps = (x.high.to_bits() + (1 << 44)) >> 45;
    let (power, index) = ((steps >> 7) as i32 - 1023, steps as usize % 128);
    let [inverse, head, tail] = LOGS[index];
    let ratio = unit.multiply(x, Pair::of(inverse * power_of_two(-power)));
    let Pair { high: r, low } = Pair::ordered_sum(ratio.high - 1.0, ratio.low);
    let count = f64::from(power + exponent + i32::from(index >= 64));
    let quadratic = unit.offset_product(r, -0.5 * r, r);
    let sum = Pair::ordered_sum(unit.mul_add(count, LOG_OF_2[0], head), quadratic.high);
    let small = unit.mul_add(count, LOG_OF_2[1], tail) + unit.mul_add(low, -r, low) + quadratic.low + sum.low;
    Pair::ordered_sum(sum.high, unit.mul_add(r * r * r, unit.polynomial(r, &SERIES), small))
}
dispatch!(
    /// `log(x * 2^exponent)` for a positive `x` that isn't within 2^-250 of 1. A result below 2^9 is also
    /// within 2^-76.
    pub fn log(x: Pair, exponent: i32) -> Pair = log_on
);

/// `log(1 + x)` for an `x` above -1.
#[inline(always)]
pub fn log1p<U: Unit>(x: Twin<U>) -> Twin<U> {
    if is_below(x.high(), power_of_two(-120)) {
        x
    } else if is_below(x.high(), TINY) {
        x + x.high() * x.high() * (x.high() * (1.0 / 3.0) - 0.5)
    } else {
        // Only next to -1 does the sum need normalizing.
        let sum = x.pair + Pair::of(1.0);
        x.with(log(if x.high() < -0.5 { sum.normalized() } else { sum }, 0))
    }
}
