//! The error function and its complement.

use super::Wide;
use super::exp::exp_of_sum;
use super::tables::INVERSE_ROOT_PI;

/// `x exp(-x^2) / sqrt(pi)`.
fn common_factor(x: Wide) -> Wide {
    let (head, tail) = x.exact_product(x);
    x * exp_of_sum(-head, -tail) * INVERSE_ROOT_PI
}

/// `erf` for `|x|` below 2, from the sum of `(2 x^2)^n / (2n + 1)!!`. It is kept as a fraction to save divisions.
fn by_series(x: Wide) -> Wide {
    let ratio = x.square().scale(1);
    let terms = if ratio.exponent() >= 0 { 56 } else { 30.min(128 / -ratio.exponent() + 2) };
    let (mut numerator, mut denominator) = (Wide::ONE, Wide::ONE);
    for n in (1..=i64::from(terms)).rev() {
        denominator = denominator * Wide::integer(2 * n + 1);
        numerator = denominator + ratio * numerator;
    }
    common_factor(x).scale(1) * numerator / denominator
}

/// `erfc` from 2 on, by the even part of Laplace's continued fraction.
fn by_continued_fraction(x: Wide) -> Wide {
    if x.is_infinite() {
        return Wide::ZERO;
    }
    let x = x.limited(8);
    let whole = (x - Wide::HALF).nearest();
    let square = x.square();
    let (mut numerator, mut denominator) = (Wide::ONE, Wide::ZERO);
    for n in (0..400 / (whole * whole) + 100 / whole + 10).rev() {
        let partial = Wide::integer((n + 1) * (2 * n + 1)).scale(-1);
        let next = (square + Wide::integer(4 * n + 1).scale(-1)) * numerator - partial * denominator;
        (numerator, denominator) = (next, numerator);
    }
    common_factor(x) * denominator / numerator
}

pub fn erf(x: Wide) -> Wide {
    if x.is_zero() || x.is_nan() {
        x
    } else if x.exponent() < -66 {
        (x * INVERSE_ROOT_PI).scale(1).or_slightly_more()
    } else if x.exponent() < 1 {
        by_series(x).or_slightly_more()
    } else {
        (Wide::ONE - by_continued_fraction(x.abs())).with_sign(x.is_negative())
    }
}

pub fn erfc(x: Wide) -> Wide {
    if x.is_negative() || x.exponent() < 1 || x.is_nan() {
        Wide::ONE - erf(x)
    } else {
        by_continued_fraction(x).or_slightly_more()
    }
}
