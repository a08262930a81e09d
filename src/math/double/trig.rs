//! Sine, cosine and tangent.

use super::pair::Pair;
use super::tables::{ANGLE_STEP, COS, PI, SIN, SINES, TURNS_PER_RADIAN};
use super::unit::lowest_bit;
use super::{Unit, dispatch, is_below, is_within, power_of_two};
use crate::arch::float::{Instructions, opaque};
use crate::math::report;
use crate::math::turns::fraction_of_turn;
use crate::math::wide::{self, Wide};

const STEPS_PER_RADIAN: f64 = 64.0 / PI.high;

/// `steps` times pi/64, and `rest`, which is at most half a step.
#[derive(Clone, Copy)]
struct Angle {
    steps: i64,
    rest: Pair,
}

impl Angle {
    /// Reduces by Cody and Waite's method, unless `x` is extreme or so near a step that too few bits remain.
    #[inline(always)]
    fn quickly(unit: impl Unit, x: f64) -> Option<Self> {
        if !is_within(x, -27, 20) {
            return None;
        }
        let (count, steps) = unit.nearest(x * STEPS_PER_RADIAN);
        let first = unit.mul_add(count, -ANGLE_STEP[0], x);
        let high = unit.mul_add(count, -ANGLE_STEP[1], first);
        let low = unit.mul_add(count, -ANGLE_STEP[2], unit.mul_add(count, -ANGLE_STEP[1], first - high));
        if is_below(high, power_of_two(-27)) { None } else { Some(Self { steps, rest: Pair::new(high, low) }) }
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
        let fraction = (turns << 7) as i128;
        let piece =
            |shift: u32| ((fraction >> shift) as i64 & ((1 << 44) - 1)) as f64 * power_of_two(shift as i32 - 128);
        let rest = Pair::sum((fraction >> 88) as i64 as f64 * power_of_two(-40), piece(44)) + Pair::of(piece(0));
        let steps = (turns.wrapping_add(1 << 120) >> 121) as i64;
        Self { steps, rest: unit.multiply(rest.normalized(), PI.scaled(1.0 / 64.0)) }
    }

    /// The angle `x * pi`, for an `x` below 2^52.
    #[inline(always)]
    fn from_half_turns(unit: impl Unit, x: f64) -> Self {
        let fraction = x - 2.0 * unit.nearest(0.5 * x).0;
        let (count, steps) = unit.nearest(fraction * 64.0);
        Self { steps, rest: unit.multiply(Pair::of(fraction - count / 64.0), PI) }
    }

    /// The sine to about 2^-60, not normalized.
    #[inline(always)]
    fn sin(self, unit: impl Unit) -> Pair {
        let (sine, cosine) = (SINES[self.steps as usize % 128], SINES[(self.steps + 32) as usize % 128]);
        let r = self.rest.round();
        let square = r * r;
        let linear = unit.offset_product(cosine.high, self.rest.high, sine.high);
        let low = unit.mul_add(cosine.high, self.rest.low, unit.mul_add(cosine.low, r, sine.low));
        let curvature =
            unit.mul_add(cosine.high * r, unit.polynomial(square, &SIN), sine.high * unit.polynomial(square, &COS));
        Pair::new(linear.high, unit.mul_add(square, curvature, linear.low + low))
    }

    #[inline(always)]
    fn cos(self, unit: impl Unit) -> Pair {
        Self { steps: self.steps + 32, ..self }.sin(unit)
    }

    #[inline(always)]
    fn tan(self, unit: impl Unit) -> f64 {
        unit.divide(self.sin(unit).normalized(), self.cos(unit).normalized()).round()
    }
}

#[inline(always)]
fn sin_on(unit: impl Unit, x: f64) -> f64 {
    match Angle::quickly(unit, x) {
        Some(angle) => angle.sin(unit).round(),
        None => unusual(x, Wanted::Sine),
    }
}
dispatch!(pub fn sin(x: f64) -> f64 = sin_on);

#[inline(always)]
fn cos_on(unit: impl Unit, x: f64) -> f64 {
    match Angle::quickly(unit, x) {
        Some(angle) => angle.cos(unit).round(),
        None => unusual(x, Wanted::Cosine),
    }
}
dispatch!(pub fn cos(x: f64) -> f64 = cos_on);

#[inline(always)]
fn tan_on(unit: impl Unit, x: f64) -> f64 {
    match Angle::quickly(unit, x) {
        Some(angle) => angle.tan(unit),
        None => unusual(x, Wanted::Tangent),
    }
}
dispatch!(pub fn tan(x: f64) -> f64 = tan_on);

#[inline(always)]
fn sin_cos_on(unit: impl Unit, x: f64) -> (f64, f64) {
    match Angle::quickly(unit, x) {
        Some(angle) => (angle.sin(unit).round(), angle.cos(unit).round()),
        None => (unusual(x, Wanted::Sine), unusual(x, Wanted::Cosine)),
    }
}
dispatch!(pub fn sin_cos(x: f64) -> (f64, f64) = sin_cos_on);

#[derive(Clone, Copy, PartialEq)]
enum Wanted {
    Sine,
    Cosine,
    Tangent,
}

#[inline(always)]
fn unusual_on(unit: impl Unit, x: f64, wanted: Wanted) -> f64 {
    if is_below(x, power_of_two(-27)) {
        return match wanted {
            Wanted::Cosine if x == 0.0 => 1.0,
            Wanted::Cosine => report::approaching(1.0),
            _ => report::nearly(x),
        };
    }
    if !x.is_finite() {
        return report::undefined_at(x);
    }
    let mut angle = Angle::exactly(unit, x);
    match wanted {
        Wanted::Sine => {}
        Wanted::Cosine => angle.steps += 32,
        Wanted::Tangent => return angle.tan(unit),
    }
    angle.sin(unit).round()
}
dispatch!(fn unusual(x: f64, wanted: Wanted) -> f64 = unusual_on);

#[inline(always)]
fn sinpi_pair_on(unit: impl Unit, x: f64) -> Pair {
    Angle::from_half_turns(unit, x).sin(unit).normalized()
}
dispatch!(
    /// `sin(pi x)` for an `x` from 2^-200 to 2^52 in magnitude.
    pub fn sinpi_pair(x: f64) -> Pair = sinpi_pair_on
);

/// Whether `x` is neither extreme nor a multiple of 1/2, where the signs of zeros and the poles need care.
#[inline(always)]
fn is_between_axes(x: f64) -> bool {
    is_within(x, -200, 51) && lowest_bit(x) < -1
}

/// `sin(pi x)` or `cos(pi x)` where [`is_between_axes`] is false.
#[inline(never)]
fn on_an_axis(x: f64, wanted: Wanted) -> f64 {
    if !x.is_finite() {
        return report::undefined_at(x);
    }
    if x != 0.0 && is_below(x, 0.5) {
        let angle = Wide::of(x) * wide::PI;
        return if wanted == Wanted::Sine { angle.or_slightly_more().round() } else { report::approaching(1.0) };
    }
    let right_angles = if is_below(x, power_of_two(54)) { (opaque(x) + x).truncate() } else { 0 };
    match (right_angles + i64::from(wanted == Wanted::Cosine)) & 3 {
        1 => 1.0,
        3 => -1.0,
        _ if wanted == Wanted::Sine => 0f64.copysign(x),
        _ => 0.0,
    }
}

#[inline(always)]
fn sinpi_on(unit: impl Unit, x: f64) -> f64 {
    if is_between_axes(x) { sinpi_pair_on(unit, x).high } else { on_an_axis(x, Wanted::Sine) }
}
dispatch!(pub fn sinpi(x: f64) -> f64 = sinpi_on);

#[inline(always)]
fn cospi_on(unit: impl Unit, x: f64) -> f64 {
    if is_between_axes(x) { Angle::from_half_turns(unit, x).cos(unit).round() } else { on_an_axis(x, Wanted::Cosine) }
}
dispatch!(pub fn cospi(x: f64) -> f64 = cospi_on);

#[inline(always)]
fn tanpi_on(unit: impl Unit, x: f64) -> f64 {
    if is_between_axes(x) {
        return Angle::from_half_turns(unit, x).tan(unit);
    }
    let sine = on_an_axis(x, Wanted::Sine);
    match on_an_axis(x, Wanted::Cosine) {
        0.0 => report::pole(sine),
        -1.0 => -sine,
        _ => sine,
    }
}
dispatch!(pub fn tanpi(x: f64) -> f64 = tanpi_on);
