//! Sine, cosine and tangent.

use super::estimate::{Estimate, PAIR_ERROR, nearly, slowly};
use super::pair::Pair;
use super::tables::{COS, PI, REDUCTION_ERROR, SIN, SIN_ERROR, SINES, TAN, TAN_ERROR, TURNS_PER_RADIAN};
use super::unit::lowest_bit;
use super::{Unit, dispatch, is_below, is_within, power_of_two};
use crate::arch::float::{Instructions, opaque};
use crate::math::precise::{self, Precise};
use crate::math::report;
use crate::math::turns::fraction_of_turn;

const STEP: Pair = Pair::new(PI.high / 128.0, PI.low / 128.0);
const RIGHT_ANGLE_STEPS: i64 = 64;

#[derive(Clone, Copy, PartialEq)]
enum Wanted {
    Sine,
    Cosine,
    Tangent,
}

/// `steps` times pi/128, and `rest`, which is at most half a step and off by at most `error`.
#[derive(Clone, Copy)]
struct Angle {
    steps: i64,
    rest: Pair,
    error: f64,
}

impl Angle {
    /// Reduces an `x` below 2^20 by Cody and Waite's method. The first difference is exact.
    #[inline(always)]
    fn quickly(unit: impl Unit, x: f64) -> Self {
        let (count, steps) = unit.nearest_product(x, 1.0 / STEP.high, 0.0);
        let rest = Pair::new(unit.residual(x, count, STEP.high), count * -STEP.low);
        Self { steps, rest, error: x.abs() * REDUCTION_ERROR }
    }

    /// Reduces any finite `x` that isn't tiny.
    #[inline(always)]
    fn exactly(unit: impl Unit, x: f64) -> Self {
        let significand = x.to_bits() & ((1 << 52) - 1) | 1 << 52;
        let scale = (x.to_bits() >> 52 & 0x7ff) as i32 - 1075;
        let [_, low, high] = fraction_of_turn(significand.into(), scale, &TURNS_PER_RADIAN);
        let turns = u128::from(high) << 64 | u128::from(low);
        let turns = if x.is_sign_negative() { turns.wrapping_neg() } else { turns };
        // The signed fraction of a step, in pieces that convert exactly.
        let fraction = (turns << 8) as i128;
        let piece =
            |shift: u32| ((fraction >> shift) as i64 & ((1 << 44) - 1)) as f64 * power_of_two(shift as i32 - 128);
        let rest = Pair::sum((fraction >> 88) as i64 as f64 * power_of_two(-40), piece(44)) + Pair::of(piece(0));
        let steps = (turns.wrapping_add(1 << 119) >> 120) as i64;
        Self { steps, rest: unit.multiply(rest.normalized(), STEP), error: power_of_two(-124) }
    }

    /// The angle `x * pi`, for an `x` below 2^52.
    #[inline(always)]
    fn from_half_turns(unit: impl Unit, x: f64) -> Self {
        let fraction = x - 2.0 * unit.nearest(0.5 * x).0;
        // Just below half a step, the difference from the first one would be inexact.
        let (count, steps) = unit.nearest(fraction * 128.0);
        Self { steps, rest: unit.multiply(Pair::of(fraction - count / 128.0), PI), error: -0.0 }
    }

    /// The table's sine and cosine.
    #[inline(always)]
    fn at_step(self) -> (Pair, Pair) {
        (SINES[self.steps as usize % 256], SINES[(self.steps + RIGHT_ANGLE_STEPS) as usize % 256])
    }

    #[inline(always)]
    fn turned_by_right_angle(self) -> Self {
        Self { steps: self.steps + RIGHT_ANGLE_STEPS, ..self }
    }

    /// `value + slope * offset`, not normalized. `rounded` is the offset as one double.
    #[inline(always)]
    fn along(unit: impl Unit, value: Pair, slope: Pair, offset: Pair, rounded: f64) -> Pair {
        let linear = unit.offset_product(slope.high, offset.high, value.high);
        linear.plus_small(unit.mul_add(slope.high, offset.low, unit.mul_add(slope.low, rounded, value.low)))
    }

    /// The sine within a relative `SIN_ERROR` (2^-48.2) times the square of the rest, which is below 2^-6.3. It is not
    /// normalized.
    #[inline(always)]
    fn sin(self, unit: impl Unit) -> Estimate {
        let ((sine, cosine), r) = (self.at_step(), self.rest.round());
        let (linear, square) = (Self::along(unit, sine, cosine, self.rest, r), r * r);
        let curvature =
            unit.mul_add(cosine.high * r, unit.polynomial(square, &SIN), sine.high * unit.polynomial(square, &COS));
        let error = unit.mul_add(linear.high.abs(), unit.mul_add(square, SIN_ERROR, PAIR_ERROR), self.error);
        Estimate::new(Pair::new(linear.high, unit.mul_add(square, curvature, linear.low)), error)
    }

    /// The tangent within a relative `TAN_ERROR` (2^-62.6), as `(sine + t cosine)/(cosine - t sine)` for the rest's
    /// tangent.
    #[inline(always)]
    fn tan(self, unit: impl Unit) -> Estimate {
        let ((sine, cosine), r) = (self.at_step(), self.rest.round());
        let tangent = self.rest.plus_small(unit.odd_terms(r, &TAN));
        let numerator = Self::along(unit, sine, cosine, tangent, tangent.round()).normalized();
        let value = unit.divide(numerator, Self::along(unit, cosine, -sine, tangent, tangent.round()).normalized());
        let slope = unit.mul_add(value.high, value.high, 1.0);
        Estimate::new(value, unit.mul_add(value.high.abs(), TAN_ERROR, 2.0 * self.error * slope))
    }

    #[inline(always)]
    fn estimate(self, unit: impl Unit, wanted: Wanted) -> Estimate {
        match wanted {
            Wanted::Sine => self.sin(unit),
            Wanted::Cosine => self.turned_by_right_angle().sin(unit),
            Wanted::Tangent => self.tan(unit),
        }
    }
}

#[inline(always)]
fn is_moderate(x: f64) -> bool {
    is_within(x, -27, 20)
}

/// The fast path is as good as [`Angle::sin`] or [`Angle::tan`], at an angle within `REDUCTION_ERROR` (2^-102.2) times
/// `x`.
#[inline(always)]
fn of_radians(unit: impl Unit, x: f64, wanted: Wanted, precise: fn(f64) -> Precise) -> f64 {
    if is_moderate(x)
        && let Some(result) = Angle::quickly(unit, x).estimate(unit, wanted).checked(|| precise(x)).round()
    {
        return result;
    }
    core::hint::cold_path();
    unusual(x, wanted, precise)
}

/// For an `x` that is extreme, or near a zero of the function, or hard.
#[inline(always)]
fn unusual_on(unit: impl Unit, x: f64, wanted: Wanted, precise: fn(f64) -> Precise) -> f64 {
    if is_below(x, power_of_two(-27)) {
        return match wanted {
            Wanted::Cosine if x == 0.0 => 1.0,
            Wanted::Cosine => report::approaching(1.0),
            _ => nearly(x, wanted == Wanted::Tangent),
        };
    }
    if !x.is_finite() {
        return report::undefined_at(x);
    }
    if is_below(x, 1.0) {
        return slowly(x, precise);
    }
    let angle = Angle::exactly(unit, x);
    let angle = if wanted == Wanted::Cosine { angle.turned_by_right_angle() } else { angle };
    if wanted == Wanted::Tangent { angle.tan(unit) } else { angle.sin(unit) }.round_or(precise, x)
}
dispatch!(fn unusual(x: f64, wanted: Wanted, precise: fn(f64) -> Precise) -> f64 = unusual_on);

#[inline(always)]
fn sin_on(unit: impl Unit, x: f64) -> f64 {
    of_radians(unit, x, Wanted::Sine, precise::sin)
}
dispatch!(pub fn sin(x: f64) -> f64 = sin_on);

#[inline(always)]
fn cos_on(unit: impl Unit, x: f64) -> f64 {
    of_radians(unit, x, Wanted::Cosine, precise::cos)
}
dispatch!(pub fn cos(x: f64) -> f64 = cos_on);

#[inline(always)]
fn tan_on(unit: impl Unit, x: f64) -> f64 {
    of_radians(unit, x, Wanted::Tangent, precise::tan)
}
dispatch!(pub fn tan(x: f64) -> f64 = tan_on);

#[inline(always)]
fn sin_cos_on(unit: impl Unit, x: f64) -> (f64, f64) {
    #[cold]
    #[inline(never)]
    fn apart(x: f64) -> (f64, f64) {
        (sin(x), cos(x))
    }
    if is_moderate(x) {
        let angle = Angle::quickly(unit, x);
        if let (Some(sine), Some(cosine)) = (angle.sin(unit).round(), angle.estimate(unit, Wanted::Cosine).round()) {
            return (sine, cosine);
        }
    }
    apart(x)
}
dispatch!(pub fn sin_cos(x: f64) -> (f64, f64) = sin_cos_on);

/// `sin(pi x)`, normalized, for an `x` from 2^-200 to 2^52 in magnitude.
#[inline(always)]
pub fn sinpi_estimate(unit: impl Unit, x: f64) -> Estimate {
    Angle::from_half_turns(unit, x).sin(unit).normalized()
}

/// A function of `pi x` where `x` is extreme or a multiple of 1/2, or for the tangent of 1/4.
#[inline(never)]
fn on_an_axis(x: f64, wanted: Wanted, precise: fn(f64) -> Precise) -> f64 {
    if !x.is_finite() {
        return report::undefined_at(x);
    }
    if x != 0.0 && is_below(x, 0.25) {
        return if wanted == Wanted::Cosine { report::approaching(1.0) } else { slowly(x, precise) };
    }
    let eighths = if is_below(x, power_of_two(54)) { (opaque(x) * 4.0).truncate() & 7 } else { 0 };
    match (wanted, eighths) {
        (Wanted::Sine | Wanted::Tangent, 0) | (Wanted::Sine, 4) => 0f64.copysign(x),
        (Wanted::Tangent, 4) => 0f64.copysign(-x),
        (Wanted::Tangent, 2) => report::pole(1.0),
        (Wanted::Tangent, 6) => report::pole(-1.0),
        (Wanted::Cosine, 2 | 6) => 0.0,
        (Wanted::Sine, 2) | (Wanted::Cosine, 0) | (Wanted::Tangent, 1 | 5) => 1.0,
        _ => -1.0,
    }
}

/// The fast path is as good as [`Angle::sin`] or [`Angle::tan`].
#[inline(always)]
fn of_half_turns(unit: impl Unit, x: f64, wanted: Wanted, precise: fn(f64) -> Precise) -> f64 {
    let smallest = if wanted == Wanted::Cosine { -30 } else { -200 };
    if is_within(x, smallest, 51) && lowest_bit(x) < if wanted == Wanted::Tangent { -2 } else { -1 } {
        Angle::from_half_turns(unit, x).estimate(unit, wanted).round_or(precise, x)
    } else {
        on_an_axis(x, wanted, precise)
    }
}

#[inline(always)]
fn sinpi_on(unit: impl Unit, x: f64) -> f64 {
    of_half_turns(unit, x, Wanted::Sine, precise::sinpi)
}
dispatch!(pub fn sinpi(x: f64) -> f64 = sinpi_on);

#[inline(always)]
fn cospi_on(unit: impl Unit, x: f64) -> f64 {
    of_half_turns(unit, x, Wanted::Cosine, precise::cospi)
}
dispatch!(pub fn cospi(x: f64) -> f64 = cospi_on);

#[inline(always)]
fn tanpi_on(unit: impl Unit, x: f64) -> f64 {
    of_half_turns(unit, x, Wanted::Tangent, precise::tanpi)
}
dispatch!(pub fn tanpi(x: f64) -> f64 = tanpi_on);
