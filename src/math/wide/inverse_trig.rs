//! The inverses of sine, cosine and tangent.

use super::Wide;
use super::tables::{ARCTANGENTS, ATAN, PI};

/// The arctangent on [0, 1].
fn first_octant(ratio: Wide) -> Wide {
    if ratio.exponent() < -66 {
        return ratio.or_slightly_less();
    }
    let index = ratio.scale(4).nearest();
    let center = Wide::integer(index).scale(-4);
    let rest = if index == 0 { ratio } else { (ratio - center) / (Wide::ONE + ratio * center) };
    let square = rest.square();
    Wide::fixed(ARCTANGENTS[index as usize], 127) + (rest + rest * square * square.series(&ATAN))
}

/// The angle of a point, in the unit of `half_turn` and of `first_octant`.
#[inline(always)]
fn angle_of(y: Wide, x: Wide, half_turn: Wide, first_octant: impl Fn(Wide) -> Wide) -> Wide {
    if x.is_nan() || y.is_nan() {
        return y.either_nan(x);
    }
    let angle = if y.is_zero() {
        Wide::ZERO
    } else if y.abs() == x.abs() {
        half_turn.scale(-2)
    } else if y.exceeds(x) {
        half_turn.scale(-1) - first_octant((x / y).abs())
    } else {
        first_octant((y / x).abs())
    };
    if x.is_negative() { half_turn - angle } else { angle }.with_sign(y.is_negative())
}

pub fn atan2(y: Wide, x: Wide) -> Wide {
    angle_of(y, x, PI, first_octant)
}

pub fn atan2pi(y: Wide, x: Wide) -> Wide {
    angle_of(y, x, Wide::ONE, |ratio| first_octant(ratio) / PI)
}

pub fn atanpi(x: Wide) -> Wide {
    atan2pi(x, Wide::ONE)
}

pub fn atan(x: Wide) -> Wide {
    atan2(x, Wide::ONE)
}

/// `sqrt(1 - x^2)`.
fn other_leg(x: Wide) -> Wide {
    ((Wide::ONE - x) * (Wide::ONE + x)).sqrt()
}

pub fn asin(x: Wide) -> Wide {
    if x.exponent() < -64 {
        x.or_slightly_more()
    } else if x.exceeds(Wide::ONE) {
        x.undefined()
    } else {
        atan2(x, other_leg(x))
    }
}

pub fn acos(x: Wide) -> Wide {
    if x.exceeds(Wide::ONE) { x.undefined() } else { atan2(other_leg(x), x) }
}

pub fn asinpi(x: Wide) -> Wide {
    if x.exceeds(Wide::ONE) { x.undefined() } else { atan2pi(x, other_leg(x)) }
}

pub fn acospi(x: Wide) -> Wide {
    if x.exceeds(Wide::ONE) { x.undefined() } else { atan2pi(other_leg(x), x) }
}
