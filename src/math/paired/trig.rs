//! Sine and cosine.

use super::Twin;
use super::tables::{ANGLE_STEP, PI, SINES};
use crate::math::double::{Pair, Unit, dispatch, is_below, power_of_two};
use crate::math::wide::{self, Wide};

/// `(sin(r) - r)/r^3` and `(cos(r) - 1 + r^2/2)/r^4`, in `r^2`.
const SINE: [f64; 3] = [-1.0 / 6.0, 1.0 / 120.0, -1.0 / 5040.0];
const COSINE: [f64; 3] = [1.0 / 24.0, -1.0 / 720.0, 1.0 / 40320.0];

/// `steps` times pi/256, and `rest`, which is at most about half a step.
#[derive(Clone, Copy)]
pub struct Angle {
    steps: i64,
    rest: Pair,
}

impl Angle {
    /// Cody and Waite's reduction of an `x` below 2^40. Beside rounding the rest, it is off by 2^-155 of `x`.
    #[inline(always)]
    fn reduce(unit: impl Unit, x: Pair) -> Self {
        let (count, steps) = unit.nearest(x.high * (1.0 / ANGLE_STEP[0]));
        let (first, second) = (unit.product(count, ANGLE_STEP[0]), unit.product(count, ANGLE_STEP[1]));
        let excess = Pair::sum(first.low, second.high).plus_small(unit.mul_add(count, ANGLE_STEP[2], second.low));
        Self { steps, rest: (Pair::sum(x.high - first.high, x.low) - excess).normalized() }
    }

    /// Any `x` that is zero or at least 2^-200 in magnitude.
    #[inline(always)]
    pub fn of(unit: impl Unit, x: Pair) -> Self {
        if is_below(x.high, power_of_two(24)) {
            // This shorter way is off by 2^-104 of x.
            let (count, steps) = unit.nearest(x.high * (1.0 / ANGLE_STEP[0]));
            let high = unit.residual(x.high, count, ANGLE_STEP[0]);
            if !is_below(high, x.high * power_of_two(-33)) {
                return Self { steps, rest: Pair::ordered_sum(high, unit.mul_add(count, -ANGLE_STEP[1], x.low)) };
            }
        }
        core::hint::cold_path();
        exactly(x)
    }

    /// `x * pi`, for an `x` below 2^41.
    #[inline(always)]
    pub fn from_half_turns<U: Unit>(x: Twin<U>) -> Self {
        let (count, steps) = x.unit.nearest(x.high() * 256.0);
        Self { steps, rest: (x.with(Pair::sum(x.high() - count / 256.0, x.pair.low)) * PI).pair }
    }

    /// The sum with an angle below 1, to 2^-100.
    #[inline(always)]
    pub fn plus(self, unit: impl Unit, small: Pair) -> Self {
        let sum = self.rest + small;
        let (count, steps) = unit.nearest(sum.high * (1.0 / ANGLE_STEP[0]));
        let whole = unit.multiply(Pair::of(count), Pair::new(ANGLE_STEP[0], ANGLE_STEP[1]));
        Self { steps: self.steps + steps, rest: Pair::ordered_sum(sum.high - whole.high, sum.low - whole.low) }
    }

    /// The sum with so many times pi/4.
    #[inline(always)]
    pub fn plus_octants(self, count: i64) -> Self {
        Self { steps: self.steps + 64 * count, ..self }
    }

    #[inline(always)]
    fn sine_of_steps(steps: i64) -> Pair {
        let index = steps as usize % 256;
        SINES[index.min(256 - index)].times_sign_of(f64::from_bits((steps as u64) << 55))
    }

    /// The sine, to 2^-68 of itself and to 2^-75.
    #[inline(always)]
    pub fn sin(self, unit: impl Unit) -> Pair {
        let (sine, cosine) = (Self::sine_of_steps(self.steps), Self::sine_of_steps(self.steps + 128));
        let Pair { high: r, low } = self.rest;
        let square = unit.product(r, r);
        let odd =
            unit.mul_add(r * square.high, unit.horner(square.high, &SINE), unit.mul_add(-0.5 * square.high, low, low));
        let even =
            square.high * square.high * unit.horner(square.high, &COSINE) - unit.mul_add(r, low, 0.5 * square.low);
        let linear = unit.product(cosine.high, r);
        let first = Pair::ordered_sum(sine.high, linear.high);
        let second = unit.offset_product(sine.high, -0.5 * square.high, first.high);
        let from_table = unit.mul_add(cosine.low, r, unit.mul_add(sine.low, -0.5 * square.high, sine.low));
        let small = unit.mul_add(sine.high, even, (linear.low + first.low) + (second.low + from_table));
        Pair::ordered_sum(second.high, unit.mul_add(cosine.high, odd, small))
    }

    #[inline(always)]
    pub fn cos(self, unit: impl Unit) -> Pair {
        self.plus_octants(2).sin(unit)
    }
}

#[inline(always)]
fn exactly_on(unit: impl Unit, x: Pair) -> Angle {
    if is_below(x.high, power_of_two(40)) {
        let angle = Angle::reduce(unit, x);
        if !is_below(angle.rest.high, x.high * power_of_two(-84)) {
            return angle;
        }
    }
    let (right_angles, rest) = wide::reduce_angle(Wide::of(x.high) + Wide::of(x.low));
    let place = power_of_two(rest.exponent().max(-900) - 52).copysign(if rest.is_negative() { -1.0 } else { 1.0 });
    let (high, low) = ((rest.significand >> 75) as i64, (rest.significand << 53 >> 75) as i64);
    let rest = Pair::new(high as f64, low as f64 * power_of_two(-53)).scaled(place);
    Angle::reduce(unit, rest).plus_octants(2 * i64::from(right_angles))
}
dispatch!(fn exactly(x: Pair) -> Angle = exactly_on);

#[inline(always)]
fn sin_cos_on(unit: impl Unit, x: Pair) -> (Pair, Pair) {
    if is_below(x.high, power_of_two(-60)) {
        let half_square = 0.5 * x.high * x.high;
        return (x.plus_small(x.high * half_square * (-1.0 / 3.0)), Pair::new(1.0, -half_square));
    }
    let angle = Angle::of(unit, x);
    (angle.sin(unit), angle.cos(unit))
}
dispatch!(
    /// The sine and the cosine of an `x` that is zero or at least 2^-300 in magnitude.
    pub fn sin_cos(x: Pair) -> (Pair, Pair) = sin_cos_on
);
