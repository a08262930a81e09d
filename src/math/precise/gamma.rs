//! The gamma function and its logarithm, away from the poles.

use super::exp::power_of_e;
use super::fixed::Fixed;
use super::log::natural;
use super::tables::{INVERSE_GAMMA, PI, STIRLING, STIRLING_OFFSET};
use super::{Precise, sinpi};

/// Whether `|x|` is at least 16.
fn is_large(x: f64) -> bool {
    Precise::of(x).exponent > 4
}

/// `lgamma(|x|)` for a large `x`.
fn stirling(x: f64) -> Precise {
    let x = Precise::of(x).abs();
    let first_term = (x * Precise::integer(12)).inverse();
    let series = first_term * (first_term * Precise::integer(96)).square().fitted(&STIRLING, 10);
    (x - Precise::ONE.scale(-1)) * natural(x) - x + STIRLING_OFFSET + series
}

/// `1/(gamma(x) gamma(-x))`.
fn reflection(x: f64) -> Precise {
    -Precise::of(x) * sinpi(x) / PI
}

/// A numerator and a denominator of gamma, for an `x` that isn't large.
fn by_recurrence(x: f64) -> (Precise, Precise) {
    let (whole, offset) = Precise::of(x).split(0);
    let inverse = offset.fitted(&INVERSE_GAMMA, 22);
    // The factors lie between `x` and zero, so that they are exact.
    let shifts = if whole > 0 { 1 - whole..0 } else { 0..1 - whole };
    let product = shifts.fold(Precise::ONE, |product, shift| product * Precise::of(x + shift as f64));
    if whole > 0 { (product, inverse) } else { (Precise::ONE, product * inverse) }
}

pub fn tgamma(x: f64) -> Precise {
    let argument = Precise::of(x);
    if argument.exponent < -120 && argument.significand == Fixed::LEADING {
        // Only Euler's constant keeps this from being 1/x exactly.
        return Precise { exponent: 2 - argument.exponent, ..argument }.nudged(argument.negative);
    }
    if !is_large(x) {
        let (numerator, denominator) = by_recurrence(x);
        return numerator / denominator;
    }
    let gamma = power_of_e(stirling(x));
    if x > 0.0 { gamma } else { (gamma * reflection(x)).inverse() }
}

/// The logarithm of the magnitude of gamma.
pub fn lgamma(x: f64) -> Precise {
    if !is_large(x) {
        let (numerator, denominator) = by_recurrence(x);
        natural((numerator / denominator).abs())
    } else if x > 0.0 {
        stirling(x)
    } else {
        -(stirling(x) + natural(reflection(x).abs()))
    }
}
