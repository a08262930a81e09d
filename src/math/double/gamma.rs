//! The gamma function and its logarithm.

use super::estimate::{Estimate, PAIR_ERROR, slowly};
use super::exp::Power;
use super::log::refined_log;
use super::pair::Pair;
use super::piece::{BIAS, LongPiece, geometric_center, piece_at};
use super::pow::{signed_exp, with_error_of};
use super::tables::{FACTORIALS, LGAMMA, LOG_PI, STIRLING, STIRLING_ERROR, STIRLING_OFFSET, TWELFTH};
use super::trig::sinpi_estimate;
use super::unit::lowest_bit;
use super::{Unit, dispatch, is_below, is_short, is_within, power_of_two, small_integer};
use crate::arch::float::{Instructions, opaque};
use crate::math::{precise, report};

/// `lgamma` from 8 on, within `STIRLING_ERROR` (2^-65.5) and `x` times the error of [`refined_log`].
#[inline(always)]
fn stirling(unit: impl Unit, x: f64) -> Estimate {
    let log = refined_log(unit, x.to_bits());
    let factor = Pair::ordered_sum(log.value.high, -1.0).plus_small(log.value.low);
    let main = unit.multiply(Pair::ordered_sum(x, -0.5), factor);
    // Beside a larger `x` the series doesn't show, and its cube could underflow.
    let limited = x.min(power_of_two(64));
    let (inverse, first) = (1.0 / limited, unit.divide(TWELFTH, Pair::of(limited)));
    let series = Pair::ordered_sum(STIRLING_OFFSET.high, first.high).plus_small(STIRLING_OFFSET.low + first.low);
    let sum = Pair::ordered_sum(main.high, series.high).plus_small(main.low + series.low);
    Estimate::new(sum.plus_small(unit.odd_terms(inverse, &STIRLING)), unit.mul_add(x, log.error, STIRLING_ERROR))
}

/// The piece for `lgamma(shift + x)`, where the sum is from 1/2 to 8, and the offset in it.
#[inline(always)]
pub fn lgamma_piece(x: f64, shift: f64) -> (&'static LongPiece<8>, f64) {
    let (center, index) = geometric_center(shift - BIAS + x, 4, 0.5);
    (piece_at(&LGAMMA, index), x - (center - shift))
}

/// `lgamma(shift + x)` within the bound of `LGAMMA` (2^-65.1).
#[inline(always)]
fn from_pieces(unit: impl Unit, x: f64, shift: f64) -> Estimate {
    let (piece, offset) = lgamma_piece(x, shift);
    piece.at(unit, offset)
}

/// `lgamma` of a positive `x` within 2^900 of 1. Its high part alone may be off by 2^-17.
#[inline(always)]
fn of_positive(unit: impl Unit, x: f64) -> Estimate {
    if is_within(x, -1, 3) {
        from_pieces(unit, x, 0.0)
    } else if !is_below(x, 1.0) {
        stirling(unit, x)
    } else {
        // The first term doesn't show for a smaller `x`.
        from_pieces(unit, x.max(power_of_two(-120)), 1.0).plus(-refined_log(unit, x.to_bits()))
    }
}

/// The normalized logarithm of the magnitude of gamma for a negative `x` from 2^-200 on that is no integer.
#[inline(always)]
fn of_negative_on(unit: impl Unit, x: f64) -> Estimate {
    let sine = sinpi_estimate(unit, x);
    let product = unit.multiply(sine.value, Pair::of(x));
    let log = refined_log(unit, product.high.abs().to_bits());
    let error = log.error + sine.error / sine.value.high.abs() + PAIR_ERROR;
    let log = Estimate::new(log.value.plus_small(product.low / product.high), error);
    Estimate::new(LOG_PI, 0.0).plus(-log).plus(-of_positive(unit, -x).normalized())
}
dispatch!(fn of_negative(x: f64) -> Estimate = of_negative_on);

#[inline(always)]
fn is_pole(x: f64) -> bool {
    x == 0.0 || (x.is_sign_negative() && x.is_finite() && lowest_bit(x) >= 0)
}

/// Whether gamma is negative at a negative `x` that is no pole.
#[inline(always)]
fn is_gamma_negative(x: f64) -> bool {
    x.truncate() % 2 == 0
}

#[inline(always)]
fn is_moderate_and_positive(x: f64) -> bool {
    x.is_sign_positive() && is_within(x, -900, 900)
}

/// The logarithm of the magnitude of gamma, and whether gamma is negative. The fast path is as good as [`of_positive`],
/// less the relative error of a sine where `x` is negative.
#[inline(always)]
fn lgamma_on(unit: impl Unit, x: f64) -> (f64, bool) {
    if is_moderate_and_positive(x) && x.to_bits() != 1f64.to_bits() && x.to_bits() != 2f64.to_bits() {
        (of_positive(unit, x).round_or(precise::lgamma, x), false)
    } else {
        unusual_lgamma(x)
    }
}
dispatch!(pub fn lgamma(x: f64) -> (f64, bool) = lgamma_on);

#[inline(never)]
fn unusual_lgamma(x: f64) -> (f64, bool) {
    if !x.is_finite() {
        (opaque(x) * x, false)
    } else if x == 1.0 || x == 2.0 {
        (0.0, false)
    } else if is_pole(x) {
        (report::pole(1.0), x == 0.0 && x.is_sign_negative())
    } else if is_within(x, -200, 52) {
        (of_negative(x).round_or(precise::lgamma, x), is_gamma_negative(x))
    } else {
        (slowly(x, precise::lgamma), x.is_sign_negative())
    }
}

/// The fast path is within a relative `EXP_ERROR` (2^-67.6), and the absolute error of `lgamma`'s.
#[inline(always)]
fn tgamma_on(unit: impl Unit, x: f64) -> f64 {
    if is_short(x)
        && let Some(count) = small_integer(x)
        && let Some(&factorial) = FACTORIALS.get((count - 1) as usize)
    {
        return factorial;
    }
    if !(x.is_sign_positive() && is_within(x, -200, 8)) {
        return unusual_tgamma(x);
    }
    let log = of_positive(unit, x).normalized();
    if is_within(log.value.high, -56, 9) {
        with_error_of(unit, Power::of_e(unit, log.value).estimate(unit), log).round_or(precise::tgamma, x)
    } else {
        from_log(x, log.value, log.error, 1.0)
    }
}
dispatch!(pub fn tgamma(x: f64) -> f64 = tgamma_on);

#[inline(never)]
fn from_log(x: f64, log: Pair, error: f64, sign: f64) -> f64 {
    // Near a zero of the logarithm, even its sign is in doubt.
    let quick = if is_below(log.high, power_of_two(-56)) { None } else { signed_exp(log, error, sign) };
    quick.unwrap_or_else(|| slowly(x, precise::tgamma))
}

#[inline(never)]
fn unusual_tgamma(x: f64) -> f64 {
    if x == 0.0 {
        report::pole(x)
    } else if is_pole(x) || x == f64::NEG_INFINITY {
        report::domain_error()
    } else if !x.is_finite() {
        report::unchanged(x)
    } else if is_below(x, power_of_two(-200)) {
        slowly(x, precise::tgamma)
    } else if x.is_sign_positive() {
        report::overflow(1.0)
    } else {
        let log = of_negative(x);
        from_log(x, log.value, log.error, if is_gamma_negative(x) { -1.0 } else { 1.0 })
    }
}
