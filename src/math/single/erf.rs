//! The error function and its complement.

use super::careful;
use super::rounding::{fast_path, lies_in};
use crate::math::double::{Unit, erf_piece, power_of_two};

#[inline(always)]
fn approximate(unit: impl Unit, x: f32) -> f64 {
    let (piece, offset) = erf_piece(x.abs().into());
    piece.roughly_at(unit, offset).copysign(x.into())
}

fast_path!(erf(unit, x) if lies_in(x, power_of_two(-100), 4.5) => approximate(unit, x), else careful::erf(x));
// Up to 2, the difference loses 8 bits at most.
fast_path!(erfc(unit, x) if lies_in(x, power_of_two(-100), if x.is_sign_negative() { 4.5 } else { 2.0 }) =>
    1.0 - approximate(unit, x), else careful::erfc(x));
