//! The cube root and the hypotenuse.

use super::log::normalized_bits;
use super::tables::{CBRT, CUBE_ROOTS};
use super::{Unit, dispatch, is_within, power_of_two};
use crate::arch::float::opaque;
use crate::math::{report, wide};

#[inline(always)]
fn cbrt_on(unit: impl Unit, x: f64) -> f64 {
    /// The binomial series of `(cbrt(1 + e) - 1)/e`.
    const SERIES: [f64; 4] = [1.0 / 3.0, -1.0 / 9.0, 5.0 / 81.0, -10.0 / 243.0];
    if x == 0.0 || !x.is_finite() {
        return report::unchanged(x);
    }
    let bits = normalized_bits(x.abs());
    let exponent = (bits as i64 >> 52) as i32 - 1023;
    let (third, left_over) = (exponent.div_euclid(3), exponent.rem_euclid(3));
    let fraction = f64::from_bits(bits & ((1 << 52) - 1) | 1f64.to_bits());
    let estimate = unit.polynomial(fraction, &CBRT) * CUBE_ROOTS[left_over as usize];
    // With 17 bits, its cube is exact.
    let short = f64::from_bits((estimate.to_bits() + (1 << 35)) & u64::MAX << 36);
    let cube = short * short * short;
    let excess = (fraction * power_of_two(left_over) - cube) / cube;
    let root = short.copysign(x) * power_of_two(third);
    unit.mul_add(root * excess, unit.polynomial(excess, &SERIES), root)
}
dispatch!(pub fn cbrt(x: f64) -> f64 = cbrt_on);

#[inline(always)]
fn hypot_on(unit: impl Unit, x: f64, y: f64) -> f64 {
    if is_within(x, -400, 400) && is_within(y, -400, 400) {
        unit.root(unit.product(x, x) + unit.product(y, y)).round()
    } else if x == 0.0 || y == 0.0 {
        opaque(x).abs() + y.abs()
    } else {
        wide::apply_to_two(x, y, wide::hypot)
    }
}
dispatch!(pub fn hypot(x: f64, y: f64) -> f64 = hypot_on);
