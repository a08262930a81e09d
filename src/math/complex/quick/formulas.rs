//! The functions of `x + i y`, for results of `precision` bits. Only in `cpow` can anything cancel.

use super::Parts;
use super::number::Number;
use crate::math::double::{Pair, is_below, power_of_two};
use crate::math::paired::{LOG10_E, PI};

/// `(a cos(angle) + i b sin(angle)) 2^exponent`.
#[inline(always)]
fn polar<N: Number>(a: N, b: N, exponent: i32, angle: N) -> Parts {
    let (sine, cosine) = angle.sine_cosine();
    Some([(a * cosine).result(exponent), (b * sine).result(exponent)])
}

/// An exponent with the same effect as `x`, which isn't too large to compute with.
#[inline(always)]
fn moderate<N: Number>(x: N) -> N {
    if is_below(x.high(), N::LARGEST_EXPONENT) {
        x
    } else {
        x.constant(Pair::of(N::LARGEST_EXPONENT.copysign(x.high())))
    }
}

#[inline(always)]
pub fn cexp<N: Number>(x: N, y: N, _: u32) -> Parts {
    let (length, exponent) = moderate(x).exponential();
    polar(length, length, exponent, y)
}

#[inline(always)]
pub fn ccosh<N: Number>(x: N, y: N, _: u32) -> Parts {
    let (sinh, cosh, exponent) = moderate(x).sinh_cosh();
    polar(cosh, sinh, exponent, y)
}

#[inline(always)]
pub fn csinh<N: Number>(x: N, y: N, _: u32) -> Parts {
    let (sinh, cosh, exponent) = moderate(x).sinh_cosh();
    polar(sinh, cosh, exponent, y)
}

#[inline(always)]
pub fn ctanh<N: Number>(x: N, y: N, _: u32) -> Parts {
    let ((sinh, cosh, exponent), (sine, cosine)) = (moderate(x).sinh_cosh(), y.sine_cosine());
    let denominator = if exponent == 0 { (sinh * sinh).plus(cosine * cosine) } else { sinh * sinh };
    Some([(sinh * cosh / denominator).result(0), (sine * cosine / denominator).result(-2 * exponent)])
}

#[inline(always)]
fn logarithm<N: Number>(x: N, y: N, precision: u32) -> Option<(N, N)> {
    if x.is_zero() && y.is_zero() {
        return None;
    }
    Some((x.log_of_norm(y, precision)?.scaled(0.5), y.angle_from(x)))
}

#[inline(always)]
pub fn clog<N: Number>(x: N, y: N, precision: u32) -> Parts {
    let (re, im) = logarithm(x, y, precision)?;
    Some([re.result(0), im.result(0)])
}

#[inline(always)]
pub fn clog10<N: Number>(x: N, y: N, precision: u32) -> Parts {
    let (re, im) = logarithm(x, y, precision)?;
    Some([(re * x.constant(LOG10_E)).result(0), (im * x.constant(LOG10_E)).result(0)])
}

#[inline(always)]
pub fn cpow<N: Number>(x: N, y: N, u: N, v: N, precision: u32) -> Parts {
    if u.is_zero() && v.is_zero() {
        return None;
    }
    let (log, angle) = logarithm(x, y, precision)?;
    let (size_u, size_v) = (u.high().abs(), v.high().abs());
    let allowed = power_of_two(-2 - precision as i32);
    if size_u * log.error() + size_v * angle.error() > allowed {
        return None;
    }
    let (length, exponent) = moderate(u * log - v * angle).exponential();
    let (sine, cosine) = if v.is_zero()
        && !angle.is_zero()
        && (x.is_zero() || y.is_zero() || (x.size() - y.size()).is_zero())
    {
        // The angle is a multiple of pi/4, and a part of its multiple may be exactly zero.
        let octants = (angle.high() * (4.0 / PI.high) + 0.5f64.copysign(angle.high())) as i32;
        let half_turns = u * x.constant(Pair::of(f64::from(octants) / 4.0));
        let (sine, cosine) = half_turns.sine_cosine_of_half_turns();
        (
            if sine.is_zero() { sine.with_sign_of(half_turns.high()) } else { sine },
            if cosine.is_zero() { cosine.size() } else { cosine },
        )
    } else {
        let turn = u * angle + v * log;
        // The sum of two zeros has its sign from their high parts alone.
        let turn =
            if turn.is_zero() { x.constant(Pair::of(u.high() * angle.high() + v.high() * log.high())) } else { turn };
        let (sine, cosine) = turn.sine_cosine();
        if size_u * angle.error() + size_v * log.error() > allowed * sine.high().abs().min(cosine.high().abs()) {
            return None;
        }
        (sine, cosine)
    };
    Some([(length * cosine).result(exponent), (length * sine).result(exponent)])
}

#[inline(always)]
pub fn csqrt<N: Number>(x: N, y: N, _: u32) -> Parts {
    let length = if y.is_zero() {
        x.size()
    } else if x.is_zero() {
        y.size()
    } else {
        (x * x).plus(y * y).root()
    };
    let larger = length.plus(x.size()).scaled(0.5).root();
    let smaller = if y.is_zero() { y.size() } else { y.size() / larger.scaled(2.0) };
    let (re, im) = if x.high().is_sign_negative() { (smaller, larger) } else { (larger, smaller) };
    Some([re.result(0), im.with_sign_of(y.high()).result(0)])
}

/// For `asin(z) = a + i b`: `cos(a)` times the factor by which `x` is a multiple of `sin(a)`; and `|b|`.
///
/// These are Hull, Fairgrieve and Tang's formulas, in the mean distance from -1 and 1.
#[inline(always)]
fn leg_and_height<N: Number>(x: N, y: N) -> Option<(N, N)> {
    if is_below(x.high(), power_of_two(-20)) && is_below(y.high(), power_of_two(-20)) {
        // Here asin(z) is z + z^3/6.
        let (one, across, up) = (x.constant(Pair::of(1.0)), x.high() * x.high(), y.high() * y.high());
        return Some((one + 0.5 * (up - across), y.size() * (one + (0.5 * across - up * (1.0 / 6.0)))));
    }
    let (x, square) = (x.size(), y * y);
    let (far, near) = (x + 1.0, x - 1.0);
    // Each distance, plus or less its horizontal part.
    let near_sum = (near * near).plus(square).root().plus(near.size());
    if near_sum.is_zero() {
        return None;
    }
    let (far_excess, near_excess) = (square / (far * far).plus(square).root().plus(far), square / near_sum);
    let (to_one, to_x) = if near.high() < 0.0 { (near_excess, near_sum) } else { (near_sum, near_excess) };
    let (above_one, above_x) = (far_excess.plus(to_one).scaled(0.5), far_excess.plus(to_x).scaled(0.5));
    let height = above_one.plus((above_one * above_one).plus(above_one.scaled(2.0)).root()).log1p();
    Some(((above_x * above_x.plus(x.scaled(2.0))).root().size(), height.size()))
}

#[inline(always)]
pub fn casin<N: Number>(x: N, y: N, _: u32) -> Parts {
    let (leg, height) = leg_and_height(x, y)?;
    Some([x.angle_from(leg).result(0), height.with_sign_of(y.high()).result(0)])
}

#[inline(always)]
pub fn cacos<N: Number>(x: N, y: N, _: u32) -> Parts {
    let (leg, height) = leg_and_height(x, y)?;
    Some([leg.angle_from(x).result(0), height.with_sign_of(-y.high()).result(0)])
}

#[inline(always)]
pub fn cacosh<N: Number>(x: N, y: N, _: u32) -> Parts {
    let (leg, height) = leg_and_height(x, y)?;
    Some([height.result(0), leg.angle_from(x).with_sign_of(y.high()).result(0)])
}

#[inline(always)]
pub fn catanh<N: Number>(x: N, y: N, _: u32) -> Parts {
    let (size, square) = (x.size(), y * y);
    let near = size - 1.0;
    let distance = (near * near).plus(square);
    if distance.is_zero() {
        return None;
    }
    let im = y.scaled(2.0).angle_from(-(near * size.plus(x.constant(Pair::of(1.0))) + square)).scaled(0.5);
    let re = (size.scaled(4.0) / distance).log1p().scaled(0.25).with_sign_of(x.high());
    Some([re.result(0), im.result(0)])
}
