//! Sine, cosine and tangent.

use super::Precise;
use super::fixed::Fixed;
use super::number::integer_and_scale;
use super::tables::{COS, PI, SIN, SINES, TURNS_PER_RADIAN};
use crate::math::turns::fraction_of_turn;

/// `sin(steps pi/64)`.
#[inline]
pub(super) fn sine_at(steps: i64) -> Precise {
    SINES[32 - (steps & 63).abs_diff(32) as usize].negated_if(steps & 64 != 0)
}

/// A number of steps of pi/64, and the sine and cosine of the rest.
struct Angle {
    steps: i64,
    sine: Precise,
    cosine: Precise,
}

impl Angle {
    #[inline(never)]
    fn new(steps: i64, rest: Precise) -> Self {
        let square = -rest.square();
        Self { steps, sine: rest * square.series(&SIN, 10), cosine: square.series(&COS, 10) }
    }

    fn from_radians(x: f64) -> Self {
        if Precise::of(x).exponent <= -6 {
            return Self::new(0, Precise::of(x));
        }
        // No double is within 2^-62 of a multiple of pi/2, so that 256 bits leave enough.
        let (integer, scale) = integer_and_scale(x);
        let [_, fourth, third, second, first] = fraction_of_turn(integer.into(), scale, &TURNS_PER_RADIAN);
        let steps = first.wrapping_add(1 << 56) >> 57;
        let first = first.wrapping_sub(steps << 57);
        let is_short = (first as i64) < 0;
        let [first, second, third, fourth] =
            [first, second, third, fourth].map(|word| if is_short { !word } else { word });
        let turns = Precise::normalized(is_short, 0, Fixed(first, second, third))
            + Precise::scaled_integer(is_short, fourth, -256);
        let negative = x.is_sign_negative();
        Self::new(if negative { -(steps as i64) } else { steps as i64 }, (turns * PI).scale(1).negated_if(negative))
    }

    /// For an `x` below 2^52.
    fn from_half_turns(x: f64) -> Self {
        let (steps, rest) = Precise::of(x).split(6);
        Self::new(steps, rest * PI)
    }

    #[inline(never)]
    fn sine_after(&self, more_steps: i64) -> Precise {
        sine_at(self.steps + more_steps) * self.cosine + sine_at(self.steps + more_steps + 32) * self.sine
    }

    fn tangent(&self) -> Precise {
        self.sine_after(0) / self.sine_after(32)
    }
}

pub fn sin(x: f64) -> Precise {
    Angle::from_radians(x).sine_after(0)
}

pub fn cos(x: f64) -> Precise {
    Angle::from_radians(x).sine_after(32)
}

pub fn tan(x: f64) -> Precise {
    Angle::from_radians(x).tangent()
}

pub fn sinpi(x: f64) -> Precise {
    Angle::from_half_turns(x).sine_after(0)
}

pub fn cospi(x: f64) -> Precise {
    Angle::from_half_turns(x).sine_after(32)
}

pub fn tanpi(x: f64) -> Precise {
    Angle::from_half_turns(x).tangent()
}
