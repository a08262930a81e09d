//! The gamma function and its logarithm.

use super::exp_log::integer;
use super::tables::{LGAMMA, STIRLING, STIRLING_OFFSET};
use super::{Quick, RANGE};
use crate::math::double::{Pair, Unit, dispatch, is_below};
use crate::math::paired::{self, Angle, Extended, PI, Scaled, Twin};

/// Stirling's formula takes over here.
const LARGE: f64 = 8.0;

/// `gamma(x)` as `exp(logarithm) * numerator / denominator`.
struct Factors<U> {
    logarithm: Twin<U>,
    numerator: Twin<U>,
    denominator: Twin<U>,
}

impl<U: Unit> Factors<U> {
    /// For an `x` that is no pole, within the range, and below 2^40 if it is negative.
    #[inline(always)]
    fn of(x: Twin<U>) -> Self {
        let (size, one) = (x.abs(), x.with(Pair::of(1.0)));
        let (logarithm, mut numerator, mut denominator);
        (numerator, denominator) = (one, one);
        if size.high() >= LARGE {
            let inverse = size.inverse();
            let rest = inverse * STIRLING.at(inverse * inverse) + STIRLING_OFFSET;
            logarithm = (size - 0.5) * paired::log(size.pair, 0) - size + rest;
        } else {
            let (whole, count) = x.unit.nearest(size.high());
            let offset = size.offset_from(whole);
            logarithm = offset * LGAMMA.at(offset);
            match count {
                0 => denominator = size * (size + 1.0),
                1 => denominator = size,
                _ => {
                    for step in 2..count as i32 {
                        numerator = numerator * (offset + f64::from(step));
                    }
                }
            }
        }
        if x.high() > 0.0 {
            return Self { logarithm, numerator, denominator };
        }
        let sine = Angle::from_half_turns(x).sin(x.unit);
        Self { logarithm: -logarithm, numerator: denominator * PI, denominator: numerator * size * sine }
    }
}

#[inline(always)]
fn is_pole(x: Extended) -> bool {
    x.is_negative() && x.odd_part().1 >= 0
}

#[inline(always)]
pub fn tgamma(unit: impl Unit, x: Extended) -> Quick {
    // x multiplies the error of its logarithm.
    if !(-RANGE..9).contains(&x.exponent()) || is_pole(x) {
        return None;
    }
    if let Some(count @ ..=26) = x.small_integer() {
        let factorial: u128 = (2..count as u128).product();
        let zeros = factorial.trailing_zeros();
        return Some(Scaled::exact(Extended::scaled_integer(false, (factorial >> zeros) as u64, zeros as i32)));
    }
    let Factors { logarithm, numerator, denominator } = Factors::of(Twin::new(unit, x.pair()));
    let power = paired::exp(logarithm.pair);
    Some(Scaled::new((numerator / denominator * power.pair).pair, power.exponent))
}

#[inline(always)]
fn lgamma_on(unit: impl Unit, x: Extended) -> Option<(Scaled, bool)> {
    if !(-RANGE..if x.is_negative() { 40 } else { RANGE }).contains(&x.exponent()) || is_pole(x) {
        return None;
    }
    if let Some(1 | 2) = x.small_integer() {
        return Some((integer(0)?, false));
    }
    let near = Twin::new(unit, x.pair());
    let Factors { logarithm, numerator, denominator } = Factors::of(near);
    if near.high() >= LARGE {
        return Some((logarithm.pair.into(), false));
    }
    // Next to 1 the quotient would lose what little its logarithm is made of.
    let (ratio, sign) =
        if !x.is_negative() && near.high() < 2.0 { (denominator, -1.0) } else { (numerator / denominator, 1.0) };
    let value = logarithm + paired::log(ratio.abs().pair, 0).scaled(sign);
    // Near its negative zeros, the terms cancel.
    if x.is_negative() && is_below(value.high(), 0.125) { None } else { Some((value.pair.into(), ratio.high() < 0.0)) }
}
dispatch!(
    /// The logarithm of the magnitude of gamma, and whether gamma is negative.
    pub fn lgamma(x: Extended) -> Option<(Scaled, bool)> = lgamma_on
);
