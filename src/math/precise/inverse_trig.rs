//! The inverses of sine, cosine and tangent. They count in half turns, so that a tiny angle shows beside an axis.

use super::Precise;
use super::tables::{ASIN, INVERSE_PI, PI};
use super::trig::sine_at;

/// A number of steps of pi/64 that is within 2^-5 of the arcsine, for a sine in the first octant.
fn nearby_steps(sine: Precise) -> i64 {
    let sine = sine.fraction().0 >> 32;
    let cube = (((sine * sine) >> 32) * sine) >> 32;
    let angle = sine + cube * 55 / 256;
    ((angle * 163 + (1 << 34)) >> 35) as i64
}

/// The angle of a point on the unit circle.
#[inline(never)]
fn half_turns(y: Precise, x: Precise) -> Precise {
    let steep = y.exceeds(x);
    let (sine, cosine) = if steep { (x.abs(), y.abs()) } else { (y.abs(), x.abs()) };
    let steps = nearby_steps(sine);
    let rest = sine * sine_at(32 - steps) - cosine * sine_at(steps);
    let rest = rest * INVERSE_PI * rest.square().series(&ASIN, 10);
    let axis = if steep { 32 } else { 64 * i64::from(x.negative) };
    let is_before = steep != x.negative;
    let steps = if is_before { axis - steps } else { axis + steps };
    (Precise::integer(steps).scale(-6) + rest.negated_if(is_before)).negated_if(y.negative)
}

/// `sqrt(1 - x^2)`.
fn other_leg(x: Precise) -> Precise {
    (Precise::ONE - x.square()).root()
}

pub fn asinpi(x: f64) -> Precise {
    half_turns(Precise::of(x), other_leg(Precise::of(x)))
}

pub fn acospi(x: f64) -> Precise {
    half_turns(other_leg(Precise::of(x)), Precise::of(x))
}

pub fn atan2pi(y: f64, x: f64) -> Precise {
    let (y, x) = (Precise::of(y), Precise::of(x));
    let scale = (x.square() + y.square()).inverse_root();
    half_turns(y * scale, x * scale)
}

pub fn atanpi(x: f64) -> Precise {
    atan2pi(x, 1.0)
}

pub fn asin(x: f64) -> Precise {
    asinpi(x) * PI
}

pub fn acos(x: f64) -> Precise {
    acospi(x) * PI
}

pub fn atan(x: f64) -> Precise {
    atanpi(x) * PI
}

pub fn atan2(y: f64, x: f64) -> Precise {
    atan2pi(y, x) * PI
}

/// What rounds as `atan2` does, if one coordinate is over 2^60 times the other.
pub fn angle_near_axis(y: f64, x: f64) -> Option<Precise> {
    let (up, across) = (Precise::of(y), Precise::of(x));
    match up.exponent - across.exponent {
        -60..=60 => None,
        61.. => Some(PI.scale(-1).negated_if(up.negative)),
        _ if across.negative => Some(PI.negated_if(up.negative)),
        scale => {
            // The angle is below the quotient by a relative 2^-120 at most, and an inexact quotient is further than
            // 2^-108 from any number of 54 bits.
            let (dividend, divisor) = (u128::from(up.significand.0) << 62, u128::from(across.significand.0 | 1 << 63));
            let quotient = Precise::scaled_integer(up.negative, (dividend / divisor) as u64, scale - 62);
            Some(quotient.nudged(!dividend.is_multiple_of(divisor)))
        }
    }
}

/// What rounds as `atan2pi` does, if the angle is within 2^-60 of a right or a straight one.
pub fn half_turns_near_axis(y: f64, x: f64) -> Option<Precise> {
    let (up, across) = (Precise::of(y), Precise::of(x));
    match up.exponent - across.exponent {
        61.. => Some(Precise::ONE.scale(-1).nudged(across.negative)),
        ..-60 if across.negative => Some(Precise::ONE.nudged(false)),
        _ => None,
    }
    .map(|half_turns| half_turns.negated_if(up.negative))
}
