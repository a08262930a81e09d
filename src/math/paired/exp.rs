//! The exponential, and what is made of it.

use super::tables::{LN_2, POWERS_OF_TWO};
use super::{Scaled, Twin};
use crate::math::double::{Pair, Unit, dispatch, is_below, power_of_two};

/// Below this, 1 + x as a pair keeps too few bits of x, and three terms of a series are enough.
pub(super) const TINY: f64 = power_of_two(-28);

const STEP: Pair = Pair::new(LN_2.high / 128.0, LN_2.low / 128.0);

/// `(exp(r) - 1 - r - r^2/2)/r^3`.
const SERIES: [f64; 5] = [1.0 / 6.0, 1.0 / 24.0, 1.0 / 120.0, 1.0 / 720.0, 1.0 / 5040.0];

/// `exp(x)` to 2^-75, for an `x` that is zero or from 2^-250 to 2^15 in magnitude. The pair is from 0.99 to 2.
#[inline(always)]
pub fn exp_on(unit: impl Unit, x: Pair) -> Scaled {
    let (count, steps) = unit.nearest(x.high * (1.0 / STEP.high));
    let (r, low) = (unit.residual(x.high, count, STEP.high), unit.mul_add(count, -STEP.low, x.low));
    let quadratic = unit.offset_product(r, 0.5 * r, r);
    let rest = unit.mul_add(r * r * r, unit.polynomial(r, &SERIES), quadratic.low);
    let rest = unit.mul_add(rest, low, rest + unit.mul_add(quadratic.high, low, low));
    let step = POWERS_OF_TWO[steps as usize % 128];
    let sum = unit.offset_product(step.high, quadratic.high, step.high);
    let low = unit.mul_add(step.high, rest, unit.mul_add(step.low, quadratic.high, step.low) + sum.low);
    Scaled { pair: Pair::ordered_sum(sum.high, low), exponent: (steps >> 7) as i32 }
}
dispatch!(pub fn exp(x: Pair) -> Scaled = exp_on);

/// `exp(x) - 1`, for an `x` from 2^-250 to 2^8 in magnitude.
#[inline(always)]
pub fn expm1<U: Unit>(x: Twin<U>) -> Twin<U> {
    if is_below(x.high(), TINY) {
        return x + x.high() * x.high() * (0.5 + x.high() * (1.0 / 6.0));
    }
    let power = exp(x.pair);
    x.with(power.pair).scaled(power_of_two(power.exponent)) - 1.0
}

/// `sinh(x)` and `cosh(x)`, and an exponent of two that scales both. It is zero unless they are as good as equal.
#[inline(always)]
fn sinh_cosh_on(unit: impl Unit, x: Pair) -> (Pair, Pair, i32) {
    if is_below(x.high, TINY) {
        let half_square = 0.5 * x.high * x.high;
        return (x.plus_small(x.high * half_square * (1.0 / 3.0)), Pair::new(1.0, half_square), 0);
    }
    let power = exp_on(unit, x.times_sign_of(x.high));
    if power.exponent > 60 {
        return (power.pair.times_sign_of(x.high), power.pair, power.exponent - 1);
    }
    let growth = power.pair.scaled(power_of_two(power.exponent - 1));
    let decay = unit.divide(Pair::of(0.25), growth);
    let sinh = Pair::ordered_sum(growth.high, -decay.high).plus_small(growth.low - decay.low);
    let cosh = Pair::ordered_sum(growth.high, decay.high).plus_small(growth.low + decay.low);
    (sinh.normalized().times_sign_of(x.high), cosh, 0)
}
dispatch!(pub fn sinh_cosh(x: Pair) -> (Pair, Pair, i32) = sinh_cosh_on);
