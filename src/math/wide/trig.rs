//! Sine, cosine and tangent.

use super::Wide;
use super::tables::{COS, PI, SIN, TURNS_PER_RADIAN};
use crate::math::turns::fraction_of_turn;

/// `quadrant` right angles and `rest` radians, which is at most pi/4 in magnitude.
#[derive(Clone, Copy)]
struct Angle {
    quadrant: u32,
    rest: Wide,
}

impl Angle {
    fn from_radians(x: Wide) -> Self {
        if !x.exceeds(PI.scale(-2)) {
            return Self { quadrant: 0, rest: x };
        }
        let words = fraction_of_turn::<7>(x.significand, x.exponent() - 127, &TURNS_PER_RADIAN);
        let join = |index: usize| u128::from(words[index + 1]) << 64 | u128::from(words[index]);
        let quadrant = (join(5).wrapping_add(1 << 125) >> 126) as u32;
        // What is left, as a signed fraction of a right angle.
        let (high, low) = (join(5) << 2 | join(3) >> 126, join(3) << 2 | join(1) >> 126);
        let negative = (high as i128) < 0;
        let rest = Wide::from_halves(negative, -1, if negative { (!high, !low) } else { (high, low) }) * PI.scale(-1);
        Self {
            quadrant: if x.is_negative() { quadrant.wrapping_neg() } else { quadrant },
            rest: rest.negated_if(x.is_negative()),
        }
    }

    fn from_half_turns(x: Wide) -> Self {
        let doubled = x.scale(1);
        let quadrant = doubled.nearest() as u32;
        if doubled.is_integer() {
            return Self { quadrant, rest: Wide::ZERO };
        }
        let fraction = if doubled.exponent() < -1 {
            doubled
        } else {
            let signed_bits = (doubled.significand << (doubled.exponent() + 1)) as i128;
            Wide::fixed(signed_bits, 128).negated_if(x.is_negative())
        };
        Self { quadrant, rest: fraction * PI.scale(-1) }
    }

    fn sin(self) -> Wide {
        let square = self.rest.square();
        let value = if self.quadrant & 1 == 0 {
            self.rest + self.rest * square * square.series(&SIN)
        } else {
            Wide::ONE + square * square.series(&COS)
        };
        value.negated_if(self.quadrant & 2 != 0)
    }

    fn cos(self) -> Wide {
        Self { quadrant: self.quadrant.wrapping_add(1), ..self }.sin()
    }
}

/// A finite `x` as a number of right angles, modulo 4, and a rest of at most pi/4.
pub fn reduce_angle(x: Wide) -> (u32, Wide) {
    let angle = Angle::from_radians(x);
    (angle.quadrant % 4, angle.rest)
}

/// The sine and the cosine.
pub fn sin_cos(x: Wide) -> (Wide, Wide) {
    if !x.is_ordinary() {
        return (sin(x), cos(x));
    }
    let angle = Angle::from_radians(x);
    (angle.sin(), angle.cos())
}

pub fn sin(x: Wide) -> Wide {
    if x.is_finite() { Angle::from_radians(x).sin().with_zero_sign(x.is_negative()) } else { x.undefined() }
}

pub fn cos(x: Wide) -> Wide {
    if x.is_finite() { Angle::from_radians(x).cos() } else { x.undefined() }
}

pub fn tan(x: Wide) -> Wide {
    if x.exponent() < -64 {
        return x.or_slightly_more();
    }
    let (sine, cosine) = sin_cos(x);
    sine / cosine
}

pub fn sinpi(x: Wide) -> Wide {
    if x.is_finite() { Angle::from_half_turns(x).sin().with_zero_sign(x.is_negative()) } else { x.undefined() }
}

pub fn cospi(x: Wide) -> Wide {
    if x.is_finite() { Angle::from_half_turns(x).cos().with_zero_sign(false) } else { x.undefined() }
}

pub fn tanpi(x: Wide) -> Wide {
    let (sine, cosine) = (sinpi(x), cospi(x));
    if cosine.is_zero() { Wide::pole(sine.is_negative()) } else { (sine / cosine).snapped() }
}

impl Wide {
    fn with_zero_sign(self, negative: bool) -> Self {
        if self.is_zero() { self.with_sign(negative) } else { self }
    }
}
