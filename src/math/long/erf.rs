//! The error function and its complement.

use super::tables::{ERF, ERFC};
use super::{Quick, RANGE, clamped, finish};
use crate::math::double::{Pair, Unit, power_of_two};
use crate::math::paired::{self, Extended, Scaled, Twin, geometric_piece, grid_point};

/// The grid of polynomials for `erf` ends here.
const TAIL: f64 = 1.5;

/// `erf(x)` for an `x` that isn't below zero, if the grid has it.
#[inline(always)]
fn on_the_grid<U: Unit>(x: Twin<U>) -> Option<Twin<U>> {
    if x.high() >= TAIL {
        return None;
    }
    let (index, point) = grid_point(x.unit, x.high());
    Some(ERF.get(index)?.at(x.offset_from(point)))
}

/// `erfc(x)` for an `x` from the end of the grid to below 128.
#[inline(always)]
fn tail<U: Unit>(x: Twin<U>) -> Quick {
    let (index, middle) = geometric_piece(x.high(), TAIL, 1);
    let factor = ERFC.get(index)?.at(x.offset_from(middle));
    let decay = paired::exp((-x * x).pair);
    Some(Scaled::new((factor * decay.pair).pair, decay.exponent))
}

/// `limit - erfc(x)` for an `x` beyond the grid where that isn't saturated, with the given sign.
#[inline(always)]
fn short_of<U: Unit>(limit: f64, x: Twin<U>, sign: f64) -> Quick {
    let tail = tail(x)?;
    finish((x.with(tail.pair).scaled(-power_of_two(tail.exponent)) + limit).scaled(sign))
}

#[inline(always)]
pub fn erf(unit: impl Unit, x: Extended) -> Quick {
    let size = clamped(unit, x.abs());
    match on_the_grid(size) {
        // The function is linear where the argument was clamped.
        Some(value) => Some(Scaled::new(value.pair.scaled(x.sign()), (x.exponent() + RANGE).min(0))),
        None => short_of(1.0, size, x.sign()),
    }
}

#[inline(always)]
pub fn erfc(unit: impl Unit, x: Extended) -> Quick {
    let size = clamped(unit, x.abs());
    match on_the_grid(size) {
        Some(value) => Some((Pair::of(1.0) - value.pair.scaled(x.sign())).into()),
        None if x.is_negative() => short_of(2.0, size, 1.0),
        None => tail(size),
    }
}
