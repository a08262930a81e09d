//! The gamma function and its logarithm.

use super::exp::exp_of_sum;
use super::log::split_log;
use super::tables::{LGAMMA, LGAMMA_ZEROS, PI, STIRLING, STIRLING_OFFSET};
use super::{Wide, exp, log, log1p, sinpi};

/// Whether `|x|` is large enough for Stirling's series.
fn is_large(x: Wide) -> bool {
    x.exponent() >= 5
}

/// `lgamma` of a large positive `x`, as two parts.
fn stirling(x: Wide) -> (Wide, Wide) {
    let (head, tail) = split_log(x);
    let inverse = Wide::ONE / x;
    let rest = inverse * inverse.scale(4).square().series(&STIRLING) + STIRLING_OFFSET;
    ((x - Wide::HALF) * head - x, (x - Wide::HALF) * tail + rest)
}

/// `gamma(x) gamma(-x)`.
fn reflection(x: Wide) -> Wide {
    -PI / (x * sinpi(x))
}

/// An argument that isn't large, as `whole + offset` with an offset of at most 1/2.
struct Shifted {
    whole: i64,
    offset: Wide,
}

impl Shifted {
    fn new(x: Wide) -> Self {
        let whole = x.nearest();
        Self { whole, offset: x - Wide::integer(whole) }
    }

    /// `lgamma(2 + offset)`.
    fn log_near_two(&self) -> Wide {
        self.offset * self.offset.series(&LGAMMA)
    }

    /// The product by which the recurrence leads from `2 + offset` up to the argument, or up from it.
    fn product(&self) -> Wide {
        (self.whole.min(2)..self.whole.max(2)).fold(Wide::ONE, |product, k| product * (self.offset + Wide::integer(k)))
    }

    /// `lgamma` near a negative zero, where its terms cancel: each is taken as its change from that zero.
    fn log_near_zero(&self) -> Option<Wide> {
        let &(zero, zero_tail) =
            LGAMMA_ZEROS.get((-2 * self.whole - 5 + i64::from(self.offset.is_negative())) as usize)?;
        let distance = self.offset - zero - zero_tail;
        let (mut value, mut slope) = (Wide::ZERO, Wide::ZERO);
        for &coefficient in LGAMMA.iter().rev() {
            value = value * self.offset + Wide::fixed(coefficient, 127);
            slope = slope * zero + value;
        }
        let growth = (self.whole..2).fold(Wide::ZERO, |growth, k| {
            let change = distance / (zero + Wide::integer(k));
            growth + change + growth * change
        });
        Some(slope * distance - log1p(growth))
    }
}

pub fn tgamma(x: Wide) -> Wide {
    if x.is_zero() {
        return Wide::pole(x.is_negative());
    }
    if x.is_nan() || (x.is_negative() && x.is_integer()) {
        return x.undefined();
    }
    if x.is_infinite() {
        return x;
    }
    if is_large(x) {
        let (head, tail) = stirling(x.abs());
        let gamma = exp_of_sum(head, tail);
        return if x.is_negative() { reflection(x) / gamma } else { gamma };
    }
    let shifted = Shifted::new(x);
    let (gamma, product) = (exp(shifted.log_near_two()), shifted.product());
    if shifted.whole >= 2 { gamma * product } else { gamma / product }
}

/// The logarithm of the magnitude of gamma, and whether gamma is negative.
pub fn lgamma(x: Wide) -> (Wide, bool) {
    if !x.is_finite() {
        return (x.square(), false);
    }
    if x.is_zero() || (x.is_negative() && x.is_integer()) {
        return (Wide::pole(false), x.is_zero() && x.is_negative());
    }
    if is_large(x) {
        let (head, tail) = stirling(x.abs());
        if !x.is_negative() {
            return (head + tail, false);
        }
        let reflection = reflection(x);
        return (log(reflection.abs()) - (head + tail), reflection.is_negative());
    }
    let shifted = Shifted::new(x);
    let product = shifted.product();
    let value = shifted.log_near_two() + log(product.abs()).negated_if(shifted.whole < 2);
    let refined = if x.is_negative() && value.exponent() < -4 { shifted.log_near_zero() } else { None };
    (refined.unwrap_or(value), product.is_negative())
}
