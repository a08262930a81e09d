//! Logarithms, and what is made of them. An argument is a power of two, a point of a table, and a factor near 1.

use super::exp::{LIMIT, Reduced};
use super::lanes::{Both, HUGE, Lanes, Outcome, Pair};
use super::tables::{BASE_E, LN_2, LOG_START, LOG2_E, LOG10_E, LOGARITHMS, THIRD, log_tail, precise_log_tail};
use crate::arch::simd::Register;

struct Factors<R> {
    /// The logarithm of the power and the point.
    known: Pair<R>,
    /// The factor less 1, exactly.
    rest: Lanes<R>,
    /// One over the power and the point.
    inverse: Lanes<R>,
}

impl<R: Register> Factors<R> {
    #[inline(always)]
    fn of(x: Lanes<R>) -> Self {
        let moved = x.add_bits(x.constant(1.0).sub_bits(LOG_START));
        let row = moved.shift_right(Lanes::<R>::FRACTION_BITS - Lanes::<R>::ROW_BITS);
        let ([high, low], [inverse, _]) = (row.look_up(&LOGARITHMS[0]), row.look_up(&LOGARITHMS[1]));
        let (exponent, scaled) = (moved.exponent(), moved.fraction().add_bits(LOG_START));
        Self {
            known: Pair { high: exponent.mul_add(LN_2[0], high), low: exponent.mul_add(LN_2[1], low) },
            rest: scaled.residual(inverse, -1.0),
            inverse: inverse.add_bits(scaled).sub_bits(x),
        }
    }
}

/// Whether a lane is anything but a positive normal number, or one of the very largest.
#[inline(always)]
fn is_unusual<R: Register>(x: Lanes<R>) -> R::Mask {
    x.is_beyond(Both(126.0, 1022.0))
}

#[inline(always)]
fn logarithm<R: Register>(x: Lanes<R>) -> Pair<R> {
    let Factors { known, rest, .. } = Factors::of(x);
    let sum = known.high.plus_smaller(rest);
    Pair { high: sum.high, low: (rest * rest).mul_add(log_tail(rest), sum.low + known.low) }
}

/// The low part of `x` must be near the high one's last place, and `x` below [`HUGE`] squared.
#[inline(always)]
fn logarithm_of_pair<R: Register>(x: Pair<R>) -> Pair<R> {
    let Factors { known, rest, inverse } = Factors::of(x.high);
    let (sum, whole_rest) = (known.high.plus_smaller(rest), x.low.mul_add(inverse, rest));
    let low = (whole_rest * whole_rest).mul_add(log_tail(whole_rest), sum.low + known.low);
    Pair { high: sum.high, low: x.low.mul_add(inverse, low) }
}

#[inline(always)]
pub fn log<R: Register>(x: Lanes<R>) -> Outcome<R> {
    (logarithm(x).round(), is_unusual(x))
}

#[inline(always)]
pub fn log2<R: Register>(x: Lanes<R>) -> Outcome<R> {
    (logarithm(x).scaled(LOG2_E), is_unusual(x))
}

#[inline(always)]
pub fn log10<R: Register>(x: Lanes<R>) -> Outcome<R> {
    (logarithm(x).scaled(LOG10_E), is_unusual(x))
}

/// Where 1 is too small to change x, it is also too small to change the logarithm.
#[inline(always)]
fn logarithm_of_one_plus<R: Register>(x: Lanes<R>) -> Pair<R> {
    logarithm_of_pair(x.constant(1.0).plus_smaller(x))
}

#[inline(always)]
pub fn log1p<R: Register>(x: Lanes<R>) -> Outcome<R> {
    (logarithm_of_one_plus(x).round() | x.sign(), x.is_outside(-1.0, HUGE))
}

#[cfg(target_arch = "aarch64")]
#[inline(always)]
fn scaled_log1p<R: Register>(x: Lanes<R>, factor: [Both; 2]) -> Outcome<R> {
    // Where 1 + x keeps few bits of x, the low part is too coarse to be scaled.
    let (is_small, Pair { high, low }) = (x.abs().is_less(Both(1e-5, 1e-10)), logarithm_of_one_plus(x));
    let logarithm = Pair { high: high.or_where(is_small, x), low: low.or_where(is_small, x * x * -0.5) };
    let result = logarithm.normalized().scaled(factor) | x.sign();
    (result, x.0.either(x.is_tiny(), x.is_outside(-1.0, HUGE)))
}

#[cfg(target_arch = "aarch64")]
#[inline(always)]
pub fn log2p1<R: Register>(x: Lanes<R>) -> Outcome<R> {
    scaled_log1p(x, LOG2_E)
}

#[cfg(target_arch = "aarch64")]
#[inline(always)]
pub fn log10p1<R: Register>(x: Lanes<R>) -> Outcome<R> {
    scaled_log1p(x, LOG10_E)
}

/// A power multiplies the logarithm's error by up to 709, so the terms up to the cube are summed in pairs.
#[inline(always)]
pub fn pow<R: Register>(x: Lanes<R>, y: Lanes<R>) -> Outcome<R> {
    let Factors { known, rest, .. } = Factors::of(x);
    let square = rest.times(rest);
    let factor = rest.times_plus(THIRD[0], -0.5).and_low(rest * rest.mul_add(precise_log_tail(rest), THIRD[1]));
    let tail = square.high.times(factor.high);
    let first = known.high.plus_smaller(rest);
    let second = first.high.plus_smaller(tail.high);
    let small = square.low.mul_add(factor.round(), tail.low) + (first.low + known.low) + second.low;
    let logarithm = second.high.plus_smaller(square.high.mul_add(factor.low, small));
    let product = y.times(logarithm.high);
    let mut reduced = Reduced::new(product.high, BASE_E);
    reduced.more = reduced.more + y.mul_add(logarithm.low, product.low);
    (reduced.power(BASE_E), x.0.either(is_unusual(x), product.high.abs().is_not_less(LIMIT)))
}

/// Below this, an odd function whose slope is 1 rounds to its argument.
const LINEAR: Both = Both(2e-4, 1e-8);

/// The logarithm of `size` plus the root of `square`.
#[inline(always)]
fn logarithm_with_root<R: Register>(size: Lanes<R>, square: Pair<R>, is_root_larger: bool) -> Lanes<R> {
    let root = square.high.sqrt();
    let low = ((-root).residual(root, square.high) + square.low) / (root + root);
    let sum = if is_root_larger { root.plus_smaller(size) } else { size.plus_smaller(root) };
    logarithm_of_pair(sum.and_low(low)).round()
}

#[inline(always)]
pub fn asinh<R: Register>(x: Lanes<R>) -> Outcome<R> {
    let (size, square) = (x.abs(), x.times(x));
    let result = logarithm_with_root(size, square.high.plus(1.0).and_low(square.low), true);
    (result.or_where(size.is_less(LINEAR), size) | x.sign(), size.is_not_less(HUGE))
}

#[inline(always)]
pub fn acosh<R: Register>(x: Lanes<R>) -> Outcome<R> {
    let square = x.times(x);
    let less_one = square.high.plus_smaller(-1.0).and_low(square.low).normalized();
    (logarithm_with_root(x, less_one, false), x.is_outside(1.0, HUGE))
}

#[inline(always)]
pub fn atanh<R: Register>(x: Lanes<R>) -> Outcome<R> {
    let (size, one) = (x.abs(), x.constant(1.0));
    let (above, below) = (one.plus_smaller(size), one.plus_smaller(-size));
    let inverse = one / below.high;
    let high = above.high * inverse;
    let result = logarithm_of_pair(Pair { high, low: above.remainder(below, high) * inverse }).round() * 0.5;
    (result.or_where(size.is_less(LINEAR), size) | x.sign(), size.is_not_less(1.0))
}
