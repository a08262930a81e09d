//! Sines, cosines and tangents. An angle is a whole number of quarter turns, and a rest of at most an eighth.

use super::lanes::{Bits, Both, Lanes, Outcome, Pair};
use super::tables::{COSINE_TAIL, INVERSE_PI, MINUS_HALF_PI, SINE_TAIL};
use crate::arch::simd::Register;

/// Below this, three parts of pi leave every rest precise enough.
const LIMIT: Both = Both(12_000.0, 1e7);

#[derive(Clone, Copy)]
struct Angle<R> {
    /// In the lowest bits.
    quarters: Lanes<R>,
    rest: Pair<R>,
}

/// Evaluates the polynomial in `square` whose coefficients `$coefficient` gives.
macro_rules! tail {
    ($square:expr, |$index:ident| $coefficient:expr) => {{
        macro_rules! at {
            ($place:literal) => {{
                let $index = $place;
                $coefficient
            }};
        }
        let mut sum = at!(2);
        if R::IS_DOUBLE {
            sum = $square.mul_add($square.mul_add($square.mul_add(at!(5), at!(4)), at!(3)), sum);
        }
        $square.mul_add($square.mul_add(sum, at!(1)), at!(0))
    }};
}

impl<R: Register> Angle<R> {
    #[inline(always)]
    fn of_radians(size: Lanes<R>) -> Self {
        let quarters = size.mul_add(2.0 * INVERSE_PI[0].get::<R>(), Lanes::<R>::ROUNDER);
        let count = quarters - Lanes::<R>::ROUNDER;
        let first = count.residual(MINUS_HALF_PI[0], size);
        let high = count.mul_add(MINUS_HALF_PI[1], first);
        let low = count.mul_add(MINUS_HALF_PI[2], count.mul_add(MINUS_HALF_PI[1], first - high));
        Self { quarters, rest: Pair { high, low } }
    }

    #[inline(always)]
    fn and_a_quarter(self) -> Self {
        Self { quarters: self.quarters.add_bits(Bits(1)), ..self }
    }

    /// The rest's square, and 1 less half of that.
    #[inline(always)]
    fn start_of_cosine(self) -> (Lanes<R>, Pair<R>) {
        let r = self.rest.high;
        (r * r, (r * -0.5).times_plus(r, 1.0))
    }

    /// Each lane takes the series of the sine or of the cosine, by its coefficients.
    #[inline(always)]
    fn sine(self) -> Lanes<R> {
        let (Pair { high: r, low }, is_cosine) = (self.rest, self.quarters.0.is_odd());
        let (square, start) = self.start_of_cosine();
        let series = tail!(square, |index| {
            Lanes(self.quarters.0.by_parity([SINE_TAIL[index].get::<R>(), COSINE_TAIL[index].get::<R>()]))
        });
        let small = (low * start.high).or_where(is_cosine, (-r).mul_add(low, start.low));
        let size = r.or_where(is_cosine, start.high) + (square * r.or_where(is_cosine, square)).mul_add(series, small);
        size ^ self.quarters.shift_right(1).shift_left(Lanes::<R>::SIGN_PLACE)
    }

    #[inline(always)]
    fn tangent(self) -> Lanes<R> {
        let (Pair { high: r, low }, is_odd) = (self.rest, self.quarters.0.is_odd());
        let (square, start) = self.start_of_cosine();
        let mut small = low * start.high;
        if !R::IS_FUSED {
            // Rounding twice as often leaves no room for the cube's errors.
            small = small + (r.times(r).low * r + square.times(r).low) * SINE_TAIL[0];
        }
        let sine_low = (square * r).mul_add(tail!(square, |index| r.constant(SINE_TAIL[index])), small);
        let series = tail!(square, |index| r.constant(COSINE_TAIL[index]));
        let cosine_low = (square * square).mul_add(series, (-r).mul_add(low, start.low));
        let (sine, cosine) = (r.plus_smaller(sine_low), start.high.plus_smaller(cosine_low));
        let dividend =
            Pair { high: sine.high.or_where(is_odd, cosine.high), low: sine.low.or_where(is_odd, cosine.low) };
        let divisor =
            Pair { high: cosine.high.or_where(is_odd, sine.high), low: cosine.low.or_where(is_odd, sine.low) };
        let quotient = dividend.high / divisor.high;
        dividend.remainder(divisor, quotient).mul_add(divisor.high.rough_inverse(0), quotient)
            ^ self.quarters.shift_left(Lanes::<R>::SIGN_PLACE)
    }
}

#[inline(always)]
pub fn sin<R: Register>(x: Lanes<R>) -> Outcome<R> {
    (Angle::of_radians(x.abs()).sine() ^ x.sign(), x.abs().is_not_less(LIMIT))
}

#[inline(always)]
pub fn cos<R: Register>(x: Lanes<R>) -> Outcome<R> {
    (Angle::of_radians(x).and_a_quarter().sine(), x.abs().is_not_less(LIMIT))
}

#[inline(always)]
pub fn tan<R: Register>(x: Lanes<R>) -> Outcome<R> {
    (Angle::of_radians(x.abs()).tangent() ^ x.sign(), x.abs().is_not_less(LIMIT))
}

#[cfg(target_arch = "aarch64")]
pub use half_turns::{cospi, sinpi, tanpi};

#[cfg(target_arch = "aarch64")]
mod half_turns {
    use super::{Angle, Lanes, Outcome, Register};
    use crate::math::vector::lanes::TINY;
    use crate::math::vector::tables::PI;

    /// The angle, and the lanes that are too large, or whole quarter turns, whose zeros have signs by rule.
    #[inline(always)]
    fn angle<R: Register>(x: Lanes<R>) -> (Angle<R>, R::Mask) {
        let quarters = x.mul_add(2.0, Lanes::<R>::ROUNDER);
        let rest = (quarters - Lanes::<R>::ROUNDER).mul_add(-0.5, x);
        let is_special = x.0.either(rest.abs().is_less(TINY), x.abs().is_not_less(Lanes::<R>::ROUNDER / 8.0));
        (Angle { quarters, rest: rest.times(PI[0]).and_low(rest * PI[1]) }, is_special)
    }

    #[inline(always)]
    pub fn sinpi<R: Register>(x: Lanes<R>) -> Outcome<R> {
        let (angle, is_special) = angle(x);
        (angle.sine(), is_special)
    }

    #[inline(always)]
    pub fn cospi<R: Register>(x: Lanes<R>) -> Outcome<R> {
        let (angle, is_special) = angle(x);
        (angle.and_a_quarter().sine(), is_special)
    }

    #[inline(always)]
    pub fn tanpi<R: Register>(x: Lanes<R>) -> Outcome<R> {
        let (angle, is_special) = angle(x);
        (angle.tangent(), is_special)
    }
}
