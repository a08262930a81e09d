//! The inverse circular functions. Each is a multiple of pi/4, and a series in an argument of at most a half.

use super::lanes::{HUGE, Lanes, Outcome, Pair, TINY};
use super::tables::{QUARTER_PI, asin_tail, atan_tail};
use crate::arch::simd::Register;

/// `eighths` of a turn plus `angle`.
#[inline(always)]
fn turned<R: Register>(eighths: Lanes<R>, angle: Pair<R>) -> Pair<R> {
    let sum = (eighths * QUARTER_PI[0]).plus_smaller(angle.high);
    Pair { high: sum.high, low: eighths.mul_add(QUARTER_PI[1], sum.low) + angle.low }
}

/// The arcsine of `size` where that is below a half. Elsewhere, minus its arccosine: -2 asin sqrt((1 - size) / 2).
#[inline(always)]
fn small_arcsine<R: Register>(size: Lanes<R>) -> (Pair<R>, R::Mask) {
    let (is_large, half_rest) = (size.is_not_less(0.5), size.mul_add(-0.5, 0.5));
    let (square, root) = ((size * size).min(half_rest), half_rest.sqrt());
    let high = size.or_where(is_large, root * -2.0);
    let lost = (root.residual(root, -half_rest) * root.rough_inverse(0)).only_where(is_large);
    (Pair { high, low: (high * square).mul_add(asin_tail(square), lost) }, is_large)
}

#[inline(always)]
fn arcsine_of_size<R: Register>(x: Lanes<R>) -> Pair<R> {
    let (angle, is_large) = small_arcsine(x.abs());
    turned(x.constant(2.0).only_where(is_large), angle)
}

#[inline(always)]
fn arccosine<R: Register>(x: Lanes<R>) -> Pair<R> {
    let (angle, is_large) = small_arcsine(x.abs());
    let flip = x.sign() ^ -0.0;
    let eighths = (x.constant(2.0) ^ flip).only_where(is_large) + 2.0;
    turned(eighths, Pair { high: angle.high ^ flip, low: angle.low ^ flip })
}

#[inline(always)]
pub fn asin<R: Register>(x: Lanes<R>) -> Outcome<R> {
    (arcsine_of_size(x).round() | x.sign(), x.abs().is_not_less(1.0))
}

#[inline(always)]
pub fn acos<R: Register>(x: Lanes<R>) -> Outcome<R> {
    (arccosine(x).round(), x.abs().is_not_less(1.0))
}

/// The arctangent of a quotient of at most a half.
#[inline(always)]
fn small_arctangent<R: Register>(dividend: Lanes<R>, divisor: Pair<R>) -> Pair<R> {
    let high = dividend / divisor.high;
    let square = high * high;
    let rest = (-high).mul_add(divisor.low, (-high).residual(divisor.high, dividend));
    Pair { high, low: (high * square).mul_add(atan_tail(square), rest * divisor.high.rough_inverse(0)) }
}

/// The point (1, size) is turned back by none, one or two eighths.
#[inline(always)]
fn arctangent_of_size<R: Register>(x: Lanes<R>) -> Pair<R> {
    let (size, one) = (x.abs().min(HUGE), x.constant(1.0));
    let (sine, cosine) = (one.only_where(x.abs().is_not_less(0.5)), one.only_where(x.abs().is_less(2.0)));
    let high = size.mul_add(sine, cosine);
    let divisor = Pair { high, low: size.mul_add(sine, cosine - high) };
    turned(sine + (one - cosine), small_arctangent(size.mul_add(cosine, -sine), divisor))
}

#[inline(always)]
pub fn atan<R: Register>(x: Lanes<R>) -> Outcome<R> {
    (arctangent_of_size(x).round() | x.sign()).always()
}

/// The angle of the point (x, |y|), and the lanes whose quotients could leave the range.
#[inline(always)]
fn upper_angle<R: Register>(y: Lanes<R>, x: Lanes<R>) -> (Pair<R>, R::Mask) {
    let (up, across) = (y.abs(), x.abs());
    let (is_steep, is_flat) = ((up + up).is_not_less(across), up.is_less(across + across));
    let dividend = up.only_where(is_flat) - across.only_where(is_steep);
    let divisor = across.only_where(is_flat).plus(up.only_where(is_steep));
    // Counted from the vertical, so that a negative x only changes the sign.
    let one = x.constant(1.0);
    let from_vertical = (one.only_where(is_steep) - one.only_where(is_flat) - 1.0) ^ x.sign();
    let is_special = x.0.either(up.min(across).is_less(TINY), (up + across).is_not_less(HUGE));
    (turned(from_vertical + 2.0, small_arctangent(dividend ^ x.sign(), divisor)), is_special)
}

#[inline(always)]
pub fn atan2<R: Register>(y: Lanes<R>, x: Lanes<R>) -> Outcome<R> {
    let (angle, is_special) = upper_angle(y, x);
    (angle.round() | y.sign(), is_special)
}

#[cfg(target_arch = "aarch64")]
pub use half_turns::{acospi, asinpi, atan2pi, atanpi};

#[cfg(target_arch = "aarch64")]
mod half_turns {
    use super::{Lanes, Outcome, Register, arccosine, arcsine_of_size, arctangent_of_size, upper_angle};
    use crate::math::vector::tables::INVERSE_PI;

    #[inline(always)]
    pub fn asinpi<R: Register>(x: Lanes<R>) -> Outcome<R> {
        (
            arcsine_of_size(x).normalized().scaled(INVERSE_PI) | x.sign(),
            x.0.either(x.is_tiny(), x.abs().is_not_less(1.0)),
        )
    }

    #[inline(always)]
    pub fn acospi<R: Register>(x: Lanes<R>) -> Outcome<R> {
        (arccosine(x).normalized().scaled(INVERSE_PI), x.abs().is_not_less(1.0))
    }

    #[inline(always)]
    pub fn atanpi<R: Register>(x: Lanes<R>) -> Outcome<R> {
        (arctangent_of_size(x).normalized().scaled(INVERSE_PI) | x.sign(), x.is_tiny())
    }

    #[inline(always)]
    pub fn atan2pi<R: Register>(y: Lanes<R>, x: Lanes<R>) -> Outcome<R> {
        let (angle, is_special) = upper_angle(y, x);
        (angle.normalized().scaled(INVERSE_PI) | y.sign(), is_special)
    }
}
