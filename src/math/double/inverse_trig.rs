//! The inverses of sine, cosine and tangent.

use super::pair::Pair;
use super::tables::{ARCTANGENTS, ASIN, ATAN, PI};
use super::{Unit, dispatch, is_below, is_within, power_of_two};
use crate::arch::float::opaque;
use crate::math::report;

const RIGHT_ANGLE: Pair = Pair::new(PI.high / 2.0, PI.low / 2.0);

/// `angle - smaller`, where `angle` is the larger in magnitude.
#[inline(always)]
fn less(angle: Pair, smaller: Pair) -> Pair {
    Pair::ordered_sum(angle.high, -smaller.high).plus_small(angle.low - smaller.low)
}

/// `atan(y/x)` for `0 < y <= x`, not normalized. No product of the two may leave the range.
#[inline(always)]
fn first_octant(unit: impl Unit, y: f64, x: f64) -> Pair {
    let (count, index) = unit.nearest(y / x * 64.0);
    let center = count / 64.0;
    let rest = unit.divide(Pair::of(unit.residual(y, center, x)), unit.offset_product(center, y, x));
    let base = ARCTANGENTS[(index as usize).min(64)];
    Pair::ordered_sum(base.high, rest.high).plus_small(base.low + rest.low + unit.odd_terms(rest.high, &ATAN))
}

#[inline(always)]
fn atan_on(unit: impl Unit, x: f64) -> f64 {
    let angle = if is_within(x, -27, 0) {
        first_octant(unit, x.abs(), 1.0)
    } else if is_within(x, 0, 60) {
        less(RIGHT_ANGLE, first_octant(unit, 1.0, x.abs()))
    } else if is_below(x, 1.0) {
        return report::nearly(x);
    } else if x.is_nan() {
        return report::unchanged(x);
    } else {
        RIGHT_ANGLE
    };
    angle.times_sign_of(x).round()
}
dispatch!(pub fn atan(x: f64) -> f64 = atan_on);

#[inline(always)]
fn atan2_on(unit: impl Unit, y: f64, x: f64) -> f64 {
    // Bit patterns order magnitudes, and choosing by them needs no branch.
    let (across, up) = (x.abs().to_bits(), y.abs().to_bits());
    let (small, large) = (f64::from_bits(across.min(up)), f64::from_bits(across.max(up)));
    if !(is_within(small, -500, 500) && is_within(large, -500, 500) && across.abs_diff(up) < 64 << 52) {
        return unusual_atan2(y, x);
    }
    let steep = up > across;
    let backward = x.is_sign_negative();
    let axis = RIGHT_ANGLE.scaled(f64::from(u8::from(steep) + 2 * u8::from(backward && !steep)));
    let direction = f64::from_bits(u64::from(steep == backward) << 63);
    less(axis, first_octant(unit, small, large).times_sign_of(direction)).times_sign_of(y).round()
}
dispatch!(pub fn atan2(y: f64, x: f64) -> f64 = atan2_on);

/// `atan2` along an axis, or with a coordinate that is extreme.
#[inline(never)]
fn unusual_atan2(y: f64, x: f64) -> f64 {
    if x.is_nan() || y.is_nan() {
        return opaque(x) + y;
    }
    if x.is_infinite() && y.is_infinite() {
        return atan2(1f64.copysign(y), 1f64.copysign(x));
    }
    let (across, up) = (x.abs(), y.abs());
    let (small, large) = if up > across { (across, up) } else { (up, across) };
    let lift = if large < 1.0 { power_of_two(600) } else { power_of_two(-600) };
    let comparable = small != 0.0 && large.is_finite() && large.to_bits() - small.to_bits() < 64 << 52;
    if comparable {
        atan2(y * opaque(lift), x * opaque(lift))
    } else if up > across {
        RIGHT_ANGLE.times_sign_of(y).round()
    } else if x.is_sign_negative() {
        PI.times_sign_of(y).round()
    } else if y == 0.0 || x.is_infinite() {
        0f64.copysign(y)
    } else {
        let ratio = opaque(y) / x;
        if ratio == 0.0 {
            report::range_error();
        }
        report::nearly(ratio)
    }
}

/// `acos(|x|)` for `|x|` from 1/2 to below 1, not normalized.
#[inline(always)]
fn from_the_end(unit: impl Unit, x: f64) -> Pair {
    let square = 0.5 - 0.5 * x.abs();
    let root = unit.root(Pair::of(square));
    let excess = square * unit.polynomial(square, &ASIN);
    Pair::new(root.high, unit.mul_add(root.high, excess, unit.mul_add(root.low, excess, root.low))).scaled(2.0)
}

#[inline(always)]
fn asin_on(unit: impl Unit, x: f64) -> f64 {
    if is_within(x, -27, -1) {
        x + unit.odd_terms(x, &ASIN)
    } else if is_within(x, -1, 0) {
        less(RIGHT_ANGLE, from_the_end(unit, x)).times_sign_of(x).round()
    } else if is_below(x, 1.0) {
        report::nearly(x)
    } else if x.abs() == 1.0 {
        RIGHT_ANGLE.times_sign_of(x).round()
    } else {
        report::undefined_at(x)
    }
}
dispatch!(pub fn asin(x: f64) -> f64 = asin_on);

#[inline(always)]
fn acos_on(unit: impl Unit, x: f64) -> f64 {
    if is_within(x, -60, -1) {
        less(RIGHT_ANGLE, Pair::new(x, unit.odd_terms(x, &ASIN))).round()
    } else if is_within(x, -1, 0) {
        let axis = PI.scaled(f64::from(u8::from(x.is_sign_negative())));
        less(axis, from_the_end(unit, x).times_sign_of(-x)).round()
    } else if is_below(x, 1.0) {
        opaque(RIGHT_ANGLE.high) + RIGHT_ANGLE.low
    } else if x == 1.0 {
        0.0
    } else if x == -1.0 {
        opaque(PI.high) + PI.low
    } else {
        report::undefined_at(x)
    }
}
dispatch!(pub fn acos(x: f64) -> f64 = acos_on);
