//! Correctly rounded decimal digits of a binary value: by one wide multiplication where that decides them, and from
//! the exact expansion otherwise.

#![forbid(unsafe_code)]

mod exact;
mod fast;

use super::float::Float;
use crate::arch::fenv::{Rounding, rounding};

/// The value `0.digits * 10^point`. The first digit isn't 0; zero has no digits, and its point is 1.
#[derive(Clone, Copy, Debug)]
pub struct Decimal<'a> {
    pub digits: &'a [u8],
    pub point: isize,
}

impl<'a> Decimal<'a> {
    const ZERO: Self = Self { digits: &[], point: 1 };

    #[inline]
    fn new(digits: &'a [u8], point: isize) -> Self {
        if digits.is_empty() { Self::ZERO } else { Self { digits, point } }
    }
}

/// Where to round. No digit lies beyond it afterwards.
#[derive(Clone, Copy, Debug)]
pub enum Cut {
    /// After this many digits, at least one.
    Significant(usize),
    /// This many places after the point.
    Places(usize),
}

/// What is cut off, in quarters of the last digit kept: none, less than half, half, or more.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Rest(u8);

impl Rest {
    pub const ZERO: Self = Self(0);
    const BELOW_HALF: Self = Self(1);
    const HALF: Self = Self(2);

    /// Compares `leading` with `half`. `has_more` says that something other than zeros follows it.
    #[inline(always)]
    pub fn new(leading: u64, half: u64, has_more: bool) -> Self {
        let is_between = has_more | ((leading != 0) & (leading != half));
        Self(2 * u8::from(leading >= half) + u8::from(is_between))
    }
}

/// Which way a magnitude is rounded. The values are the thresholds of `rounds_up`.
#[derive(Clone, Copy, Debug)]
pub enum Direction {
    Up = 1,
    Nearest = 2 * Rest::HALF.0 as isize,
    Down = 7,
}

impl Direction {
    /// The direction that the current rounding mode gives `value`.
    #[inline(never)]
    pub fn of(value: &Float) -> Self {
        let (mode, outward) = (rounding(), if value.is_negative { Rounding::Downward } else { Rounding::Upward });
        if mode == Rounding::Nearest {
            Self::Nearest
        } else if mode == outward {
            Self::Up
        } else {
            Self::Down
        }
    }

    #[inline(always)]
    pub fn rounds_up(self, rest: Rest, last_is_odd: bool) -> bool {
        2 * rest.0 + u8::from(last_is_odd) > self as u8
    }
}

/// Takes digits, which last only for the call.
pub trait Consumer {
    fn consume(&mut self, decimal: &Decimal);
}

impl<F: FnMut(&Decimal)> Consumer for F {
    fn consume(&mut self, decimal: &Decimal) {
        self(decimal);
    }
}

/// Hands `consumer` the digits of `value`, which is finite, rounded at `cut` in the current mode.
#[inline(always)]
pub fn with_decimal(value: &Float, cut: Cut, consumer: &mut impl Consumer) {
    let direction = Direction::of(value);
    let mut buffer = [0; _];
    match if value.significand == 0 { Some(Decimal::ZERO) } else { fast::round(value, cut, direction, &mut buffer) } {
        Some(decimal) => consumer.consume(&decimal),
        None => exact::with_rounded(value, cut, direction, consumer),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    fn trimmed(decimal: Decimal) -> (String, isize) {
        (String::from_utf8_lossy(decimal.digits).trim_end_matches('0').into(), decimal.point)
    }

    fn exactly(value: f64, cut: Cut, direction: Direction) -> (String, isize) {
        let mut found = None;
        exact::with_rounded(&value.into(), cut, direction, &mut |decimal: &Decimal| found = Some(trimmed(*decimal)));
        found.unwrap()
    }

    fn values() -> impl Strategy<Value = f64> {
        let any_bits = (1..f64::INFINITY.to_bits()).prop_map(f64::from_bits);
        let short = (1..100_000, -30..30).prop_map(|(digits, power)| f64::from(digits) * 10f64.powi(power));
        let halves = (1..100_000, 0..20).prop_map(|(digits, power)| f64::from(digits) / f64::from(1 << power));
        prop_oneof![any_bits, short, halves]
    }

    proptest! {
        #[test]
        fn the_expansion_matches_std(value in values(), places in 0usize..800) {
            let text = format!("{value:.places$e}").replace('.', "");
            let (digits, power) = text.split_once('e').unwrap();
            let expected = (digits.trim_end_matches('0').into(), power.parse::<isize>().unwrap() + 1);
            prop_assert_eq!(exactly(value, Cut::Significant(places + 1), Direction::Nearest), expected);
        }

        #[test]
        fn the_fast_path_matches_the_expansion(value in values()) {
            for direction in [Direction::Nearest, Direction::Up, Direction::Down] {
                for cut in (0..20).flat_map(|count| [Cut::Significant(count + 1), Cut::Places(count)]) {
                    if let Some(decimal) = fast::round(&value.into(), cut, direction, &mut [0; _]) {
                        prop_assert_eq!(trimmed(decimal), exactly(value, cut, direction));
                    }
                }
            }
        }
    }
}
