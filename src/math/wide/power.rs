//! Powers and roots.

use super::Wide;
use super::exp::{exp, exp_of_sum};
use super::log::{NEAR_ZERO, curvature, log, split_log};
use crate::ffi::Quad;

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

/// `exp(head + tail)`, where that may be a short number.
fn power_from_log(head: Wide, tail: Wide) -> Wide {
    let power = exp_of_sum(head, tail);
    // So close to 1, no power is a short number.
    if head.exponent() < -66 { power } else { power.snapped() }
}

pub fn pow(x: Wide, y: Wide) -> Wide {
    if y == Wide::ONE.scale(1) {
        return x.square();
    }
    special_power(x, y).unwrap_or_else(|| {
        let (head, tail) = split_log(x.abs());
        power_from_log(y * head, y * tail).with_sign(x.is_negative() && is_odd_integer(y))
    })
}

pub fn pown(x: Wide, n: i64) -> Wide {
    pow(x, Wide::integer(n))
}

/// `exp(y log(x))`, which is undefined wherever that product is.
pub fn powr(x: Wide, y: Wide) -> Wide {
    if x.is_nan() || y.is_nan() {
        x.either_nan(y)
    } else if x.is_below_zero() || (y.is_zero() && !x.is_ordinary()) || (x == Wide::ONE && y.is_infinite()) {
        x.undefined()
    } else {
        pow(x.abs(), y)
    }
}

/// `(1 + x)^n`.
pub fn compoundn(x: Wide, n: i64) -> Wide {
    if x.is_below_zero() && x.exceeds(Wide::ONE) {
        return x.undefined();
    }
    let (base, count) = (Wide::ONE + x, Wide::integer(n));
    if let Some(power) = special_power(if x.is_nan() { x } else { base }, count) {
        return power;
    }
    if x.exponent() < NEAR_ZERO {
        let (head, tail) = count.exact_product(x);
        return power_from_log(head, tail + count * curvature(x));
    }
    // The logarithm is precise enough only for an argument that is no longer than a format.
    let short = base.truncated(Quad::PRECISION);
    let (head, tail) = split_log(short);
    power_from_log(count * head, count * (tail + (base - short) / short))
}

pub fn rootn(x: Wide, n: i64) -> Wide {
    let is_even = n % 2 == 0;
    if n == 0 || (is_even && x.is_below_zero()) {
        return Wide::ZERO.undefined();
    }
    let x = if is_even && x.is_zero() { x.abs() } else { x };
    if !x.is_ordinary() || n.unsigned_abs() == 1 {
        return match n {
            1.. => x,
            _ if x.is_zero() => Wide::pole(x.is_negative()),
            _ => Wide::ONE / x,
        };
    }
    // Taking out a power of two keeps the logarithm of the root below 1, and so its error small.
    let whole = i64::from(x.exponent()) / n;
    let logarithm = log(x.abs().scale(-(whole * n) as i32)) / Wide::integer(n);
    power_from_log(logarithm, Wide::ZERO).scale(whole as i32).with_sign(x.is_negative())
}

pub fn rsqrt(x: Wide) -> Wide {
    if x.is_zero() {
        Wide::pole(x.is_negative())
    } else if x.is_negative() {
        x.undefined()
    } else {
        Wide::ONE / x.sqrt()
    }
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
