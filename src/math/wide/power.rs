//! Powers and roots.

use super::Wide;
use super::exp::{exp, exp_of_sum};
use super::log::{log, split_log};

fn is_odd_integer(y: Wide) -> bool {
    y.is_ordinary() && y.lowest_bit() == 0
}

/// `x^y` where it needs no computing: everything but ordinary arguments within the domain.
pub fn special_power(x: Wide, y: Wide) -> Option<Wide> {
    if (y.is_zero() && !x.is_signaling()) || (x == Wide::ONE && !y.is_signaling()) {
        return Some(Wide::ONE);
    }
    if x.is_nan() || y.is_nan() {
        return Some(x.either_nan(y));
    }
    let negative = x.is_negative() && is_odd_integer(y);
    if x.is_ordinary() && x.is_negative() && !y.is_integer() {
        Some(x.undefined())
    } else if x.abs() == Wide::ONE {
        Some(Wide::ONE.with_sign(negative))
    } else if x.is_ordinary() && y.is_finite() {
        None
    } else if x.exceeds(Wide::ONE) == y.is_negative() {
        Some(Wide::ZERO.with_sign(negative))
    } else if x.is_zero() && y.is_finite() {
        Some(Wide::pole(negative))
    } else {
        Some(Wide::INFINITY.with_sign(negative))
    }
}

pub fn pow(x: Wide, y: Wide) -> Wide {
    special_power(x, y).unwrap_or_else(|| {
        let (head, tail) = split_log(x.abs());
        let head = y * head;
        let power = exp_of_sum(head, y * tail);
        // So close to 1, no power is a short number.
        let power = if head.exponent() < -66 { power } else { power.snapped() };
        power.with_sign(x.is_negative() && is_odd_integer(y))
    })
}

pub fn cbrt(x: Wide) -> Wide {
    if !x.is_ordinary() {
        return x;
    }
    let third = x.exponent() / 3;
    exp(log(x.abs().scale(-3 * third)) / Wide::integer(3)).snapped().scale(third).with_sign(x.is_negative())
}

pub fn hypot(x: Wide, y: Wide) -> Wide {
    if (x.is_infinite() && !y.is_signaling()) || (y.is_infinite() && !x.is_signaling()) {
        Wide::INFINITY
    } else if x.is_zero() || y.is_zero() {
        (x + y).abs()
    } else {
        (x.square() + y.square()).sqrt()
    }
}
