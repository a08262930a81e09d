//! The logarithm of the gamma function.

use super::careful;
use super::log::natural;
use super::rounding::{convert, is_clear, lies_in};
use super::tables::{STIRLING, STIRLING_OFFSET};
use crate::math::double::{Unit, dispatch, lgamma_piece, power_of_two};

/// For a positive `x`. Nothing is rounded at 1 and 2.
#[inline(always)]
fn approximate(unit: impl Unit, x: f32) -> f64 {
    let (is_small, is_moderate, x) = (lies_in(x, 0.0, 0.5), lies_in(x, 0.5, 8.0), f64::from(x));
    if is_moderate {
        let (piece, offset) = lgamma_piece(x, 0.0);
        piece.roughly_at(unit, offset)
    } else if is_small {
        let (piece, offset) = lgamma_piece(x, 1.0);
        piece.roughly_at(unit, offset) - natural(unit, x)
    } else {
        let inverse = 1.0 / x;
        let series = unit.mul_add(inverse, unit.horner(inverse * inverse, &STIRLING), STIRLING_OFFSET);
        unit.mul_add(x - 0.5, natural(unit, x) - 1.0, series)
    }
}

#[inline(always)]
fn lgamma_on(unit: impl Unit, x: f32) -> (f32, bool) {
    if x.is_sign_positive()
        && lies_in(x, power_of_two(-126), power_of_two(100))
        && let value = approximate(unit, x)
        && is_clear(value)
    {
        return (convert(value), false);
    }
    careful::lgamma(x)
}
dispatch!(
    /// The logarithm of the magnitude of gamma, and whether gamma is negative.
    pub fn lgamma(x: f32) -> (f32, bool) = lgamma_on
);
