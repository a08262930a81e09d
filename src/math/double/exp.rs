//! Exponentials.

use super::estimate::{Estimate, PAIR_ERROR, nearly, slowly};
use super::pair::Pair;
use super::tables::{
    self, EXP, EXP_ERROR, EXPM1, EXPM1_ERROR, POWERS_OF_TEN, POWERS_OF_TWO, QUICK_2_ERROR, QUICK_10_ERROR,
    QUICK_E_ERROR,
};
use super::{Unit, dispatch, exponent_of, is_below, is_short, is_within, power_of_two, small_integer};
use crate::arch::float::opaque;
use crate::math::precise::{self, Precise};
use crate::math::report;

/// The base of an exponential.
#[derive(Clone, Copy, PartialEq)]
enum Base {
    E,
    Two,
    Ten,
}

impl Base {
    #[inline(always)]
    fn log(self) -> Pair {
        match self {
            Self::E => Pair::of(1.0),
            Self::Two => tables::LN_2,
            Self::Ten => tables::LN_10,
        }
    }

    #[inline(always)]
    fn step(self) -> [f64; 2] {
        match self {
            Self::E => tables::EXP_STEP_E,
            Self::Two => tables::EXP_STEP_2,
            Self::Ten => tables::EXP_STEP_10,
        }
    }

    /// Up to 2^19 steps, the exact rest of `x`, and a small term in base e. The low part of `x` is below 2^-30, and only
    /// base e has one.
    #[inline(always)]
    fn steps_in(self, unit: impl Unit, x: Pair) -> (i64, f64, f64) {
        let step = self.step();
        // Just below half of a step that is a power of two, the difference from the first one would be inexact.
        if self == Self::Two && is_below(x.high, step[0] / 2.0) {
            core::hint::cold_path();
            return (0, x.high, -0.0);
        }
        let (count, steps) = unit.nearest_product(x.high, 1.0 / (step[0] + step[1] / self.log().high), 0.0);
        let small = if self == Self::Two { -0.0 } else { unit.mul_add(count, -step[1], x.low) };
        (steps, unit.mul_add(count, -step[0], x.high), small)
    }

    /// The exponent of two below which an argument has a result far from the ends of the range.
    #[inline(always)]
    fn safe_exponent(self) -> i32 {
        if self == Self::Ten { 8 } else { 9 }
    }

    /// The exponent of two from which on every argument has a result far out of range.
    #[inline(always)]
    fn last_exponent(self) -> i32 {
        if self == Self::Two { 11 } else { self.safe_exponent() + 1 }
    }

    /// Whether `x` could be an integer with an exact power.
    #[inline(always)]
    fn may_be_exact(self, x: f64) -> bool {
        self != Self::E && is_short(x)
    }

    /// The power if it is exact, or would be with more range.
    #[inline(always)]
    fn exact_power(self, x: f64) -> Option<f64> {
        match (self, small_integer(x)?) {
            (Self::Two, count @ -1022..1024) => Some(power_of_two(count)),
            (Self::Two, count) => Some(Precise::scaled_integer(false, 1, count).round()),
            (Self::Ten, count) => POWERS_OF_TEN.get(count as usize).copied(),
            (Self::E, _) => None,
        }
    }
}

/// `2^(steps/256)` as the table has it, which must be a normal number.
#[inline(always)]
fn at_step(steps: i64) -> f64 {
    f64::from_bits(POWERS_OF_TWO[steps as usize % 256].0.wrapping_add((steps << 44) as u64))
}

/// `2^(steps/256) * (1 + head + rest)`, with the first factor as the table has it.
#[derive(Clone, Copy)]
pub struct Power {
    steps: i64,
    head: f64,
    rest: f64,
}

/// An exponent as `steps log(2)/256 + head + small`, and the last two terms as one `double`.
#[derive(Clone, Copy)]
struct Reduced {
    steps: i64,
    head: f64,
    small: f64,
    r: f64,
}

impl Reduced {
    /// `x log(base)`.
    #[inline(always)]
    fn new(unit: impl Unit, base: Base, x: Pair) -> Self {
        let ((steps, rest, small), log) = (base.steps_in(unit, x), base.log());
        if base == Base::E {
            return Self { steps, head: rest, small, r: rest + small };
        }
        let Pair { high, low } = unit.product(rest, log.high);
        Self { steps, head: high, small: unit.mul_add(rest, log.low, low + small), r: high + small }
    }

    /// The power, given `(exp(r) - 1 - r)/r^2`.
    #[inline(always)]
    fn power(self, unit: impl Unit, curve: f64) -> Power {
        let table_error = POWERS_OF_TWO[self.steps as usize % 256].1;
        let small = unit.mul_add(table_error, 1.0 + self.r, self.small);
        Power { steps: self.steps, head: self.head, rest: unit.mul_add(self.r * self.r, curve, small) }
    }
}

impl Power {
    #[inline(always)]
    fn of(unit: impl Unit, base: Base, x: Pair) -> Self {
        let reduced = Reduced::new(unit, base, x);
        reduced.power(unit, unit.polynomial(reduced.r, &EXP))
    }

    /// `exp(x)` and `exp(-x)`, for an `x` below 2^10 in magnitude.
    #[inline(always)]
    pub fn with_inverse(unit: impl Unit, x: f64) -> (Self, Self) {
        let reduced @ Reduced { steps, head, small, r } = Reduced::new(unit, Base::E, Pair::of(x));
        let (even, odd) = (unit.mul_add(r * r, EXP[2], EXP[0]), unit.mul_add(r * r, EXP[3], EXP[1]));
        let inverse = Reduced { steps: -steps, head: -head, small: -small, r: -r };
        (reduced.power(unit, unit.mul_add(r, odd, even)), inverse.power(unit, unit.mul_add(-r, odd, even)))
    }

    /// `exp(x)` for an `x` below 2^10 in magnitude.
    #[inline(always)]
    pub fn of_e(unit: impl Unit, x: Pair) -> Self {
        Self::of(unit, Base::E, x)
    }

    /// The product with `2^exponent`.
    #[inline(always)]
    pub fn times_power_of_two(self, exponent: i32) -> Self {
        Self { steps: self.steps + i64::from(exponent) * 256, ..self }
    }

    /// The value with `start` for its first term, within `EXP_ERROR` (2^-67.6) times that term.
    #[inline(always)]
    fn starting_at(self, unit: impl Unit, start: Pair) -> Estimate {
        let linear = unit.offset_product(at_step(self.steps), self.head, start.high).plus_small(start.low);
        let value = Pair::new(linear.high, unit.mul_add(at_step(self.steps), self.rest, linear.low));
        Estimate::new(value, at_step(self.steps) * EXP_ERROR)
    }

    /// The value within a relative `EXP_ERROR` (2^-67.6), not normalized. It must be far from the ends of the range.
    #[inline(always)]
    pub fn estimate(self, unit: impl Unit) -> Estimate {
        self.starting_at(unit, Pair::of(at_step(self.steps)))
    }

    /// The value as an estimate near 1 and an exponent of two.
    #[inline(always)]
    pub fn split(self, unit: impl Unit) -> (Estimate, i32) {
        (Self { steps: self.steps & 255, ..self }.estimate(unit), (self.steps >> 8) as i32)
    }
}

/// Any exponential of an `x` that is tiny, far out of range, or not finite.
#[cold]
fn at_extreme(x: f64) -> f64 {
    if is_below(x, 1.0) || x.is_nan() {
        1.0 + x
    } else if x.is_infinite() {
        if x < 0.0 { 0.0 } else { x }
    } else if x < 0.0 {
        report::underflow(1.0)
    } else {
        report::overflow(1.0)
    }
}

/// `base^x` if a rough value tells, as it does for 199 arguments in 200. With fused multiply-add that is within a
/// relative `QUICK_E_ERROR` (2^-61.2), `QUICK_2_ERROR` (2^-61.1) or `QUICK_10_ERROR` (2^-60.8).
#[inline(always)]
fn quickly(unit: impl Unit, x: f64, base: Base, precise: fn(f64) -> Precise) -> Option<f64> {
    let (steps, rest, small) = base.steps_in(unit, Pair::of(x));
    let (leading, log) = (at_step(steps), base.log().high);
    let error = [QUICK_E_ERROR, QUICK_2_ERROR, QUICK_10_ERROR][base as usize];
    // The polynomial takes its argument in the base's own unit.
    let r = rest + small * (1.0 / log);
    let curve = [EXP[0], EXP[1] * log, EXP[2] * log * log, EXP[3] * log * log * log].map(|term| term * log * log);
    let small = unit.mul_add(r * r, unit.polynomial(r, &curve), small + POWERS_OF_TWO[steps as usize % 256].1);
    let (upper, lower) = (unit.mul_add(rest, log, small + error), unit.mul_add(rest, log, small - error));
    debug_assert!({
        let end = |excess: f64| Precise::of(leading) * Precise::of(excess).plus_one();
        end(upper).exceeds(precise(x)) && precise(x).exceeds(end(lower))
    });
    let upper = unit.mul_add(leading, upper, leading);
    if upper > unit.mul_add(leading, lower, leading) { None } else { Some(upper) }
}

/// `base^x`. The first attempt is [`quickly`], and the second within a relative `EXP_ERROR` (2^-67.6).
#[inline(always)]
fn exponential(unit: impl Unit, x: f64, base: Base, precise: fn(f64) -> Precise) -> f64 {
    if base.may_be_exact(x) {
        core::hint::cold_path();
        if let Some(power) = base.exact_power(x) {
            return power;
        }
    }
    if is_within(x, -56, base.safe_exponent()) {
        if unit.is_fused() {
            if let Some(power) = quickly(unit, x, base, precise) {
                return power;
            }
            core::hint::cold_path();
        }
        return Power::of(unit, base, Pair::of(opaque(x))).estimate(unit).round_or(precise, x);
    }
    core::hint::cold_path();
    if !is_within(x, base.safe_exponent(), base.last_exponent()) {
        return at_extreme(x);
    }
    let (estimate, exponent) = Power::of(unit, base, Pair::of(x)).split(unit);
    scaled_or(estimate, exponent, x, precise)
}

/// Rounds `estimate * 2^exponent`, or else `precise(x)`.
#[inline(always)]
pub fn scaled_or(estimate: Estimate, exponent: i32, x: f64, precise: fn(f64) -> Precise) -> f64 {
    /// Its arguments fit in registers, so that a caller needs no frame.
    #[inline(never)]
    fn round(value: Pair, error: f64, exponent: i32, x: f64, precise: fn(f64) -> Precise) -> f64 {
        Estimate::new(value, error)
            .checked(|| precise(x).scale(-exponent))
            .round_scaled(exponent)
            .unwrap_or_else(|| slowly(x, precise))
    }
    round(estimate.value, estimate.error, exponent, x, precise)
}

#[inline(always)]
fn exp_on(unit: impl Unit, x: f64) -> f64 {
    exponential(unit, x, Base::E, precise::exp)
}
dispatch!(pub fn exp(x: f64) -> f64 = exp_on);

#[inline(always)]
fn exp2_on(unit: impl Unit, x: f64) -> f64 {
    exponential(unit, x, Base::Two, precise::exp2)
}
dispatch!(pub fn exp2(x: f64) -> f64 = exp2_on);

#[inline(always)]
fn exp10_on(unit: impl Unit, x: f64) -> f64 {
    exponential(unit, x, Base::Ten, precise::exp10)
}
dispatch!(pub fn exp10(x: f64) -> f64 = exp10_on);

/// `base^x - 1`. The fast path is within `EXP_ERROR` (2^-67.6) times the power, or as good as [`near_zero`].
#[inline(always)]
fn less_one(unit: impl Unit, x: f64, base: Base, precise: fn(f64) -> Precise) -> f64 {
    let (small, large) = if base == Base::Ten { (-7, 3) } else { (-6, 5) };
    if base.may_be_exact(x) || !is_within(x, small, large) {
        return less_one_at_extreme(x, base, precise);
    }
    // The power is within 2^47 of 1, so that this finds what the difference loses.
    let power = Power::of(unit, base, Pair::of(x));
    let start = at_step(power.steps) - 1.0;
    let Estimate { value, error } = power.starting_at(unit, Pair::new(start, at_step(power.steps) - (start + 1.0)));
    Estimate::new(value, error + PAIR_ERROR).round_or(precise, x)
}

/// `base^x - 1` where that is below 1/54, within `EXPM1_ERROR` (2^-50.7) times its cube.
#[inline(always)]
fn near_zero(unit: impl Unit, x: f64, base: Base) -> Estimate {
    let Pair { high: r, low } = if base == Base::E { Pair::of(x) } else { unit.multiply(Pair::of(x), base.log()) };
    let quadratic = unit.offset_product(r, 0.5 * r, r).plus_small(unit.mul_add(low, r, low));
    let cube = r * r * r;
    let value = Pair::new(quadratic.high, unit.mul_add(cube, unit.polynomial(r, &EXPM1), quadratic.low));
    Estimate::new(value, unit.mul_add(cube, EXPM1_ERROR, r * PAIR_ERROR).abs())
}

#[inline(always)]
fn less_one_at_extreme_on(unit: impl Unit, x: f64, base: Base, precise: fn(f64) -> Precise) -> f64 {
    if is_below(x, power_of_two(if base == Base::Ten { -7 } else { -6 })) {
        return match exponent_of(x) {
            ..-54 if base == Base::E || x == 0.0 => nearly(x, x.is_sign_positive()),
            ..-900 => slowly(x, precise),
            -900..-200 => Estimate::linear(unit, opaque(x), base.log()).round_or(precise, x),
            _ => near_zero(unit, opaque(x), base).round_or(precise, x),
        };
    }
    if x.is_sign_negative() && !is_below(x, 64.0) && !x.is_nan() {
        return if x.is_finite() { report::approaching(-1.0) } else { -1.0 };
    }
    if is_below(x, 128.0) {
        if let Some(power) = base.exact_power(x) {
            return power - 1.0;
        }
        let Estimate { value, error } = Power::of(unit, base, Pair::of(opaque(x))).estimate(unit);
        let value = Pair::sum(value.high, -1.0).plus_small(value.low);
        return Estimate::new(value, error + PAIR_ERROR).round_or(precise, x);
    }
    if !is_within(x, 0, base.last_exponent()) {
        return at_extreme(x);
    }
    // The 1 is far below the error.
    let (estimate, exponent) = Power::of(unit, base, Pair::of(x)).split(unit);
    scaled_or(estimate, exponent, x, precise)
}
dispatch!(fn less_one_at_extreme(x: f64, base: Base, precise: fn(f64) -> Precise) -> f64 = less_one_at_extreme_on);

#[inline(always)]
fn expm1_on(unit: impl Unit, x: f64) -> f64 {
    less_one(unit, x, Base::E, precise::expm1)
}
dispatch!(pub fn expm1(x: f64) -> f64 = expm1_on);

#[inline(always)]
fn exp2m1_on(unit: impl Unit, x: f64) -> f64 {
    less_one(unit, x, Base::Two, precise::exp2m1)
}
dispatch!(pub fn exp2m1(x: f64) -> f64 = exp2m1_on);

#[inline(always)]
fn exp10m1_on(unit: impl Unit, x: f64) -> f64 {
    less_one(unit, x, Base::Ten, precise::exp10m1)
}
dispatch!(pub fn exp10m1(x: f64) -> f64 = exp10m1_on);
