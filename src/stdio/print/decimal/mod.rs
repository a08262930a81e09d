//! Correctly rounded decimal digits of a binary value: by one wide multiplication where that decides them, and from
//! the exact expansion otherwise.

#![forbid(unsafe_code)]

mod exact;
mod fast;

use super::float::Float;
use crate::arch::fenv::{Rounding, rounding};
use crate::sys::Result;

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

/// What is cut off, against half a unit of the last digit kept.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Rest {
    Zero,
    BelowHalf,
    Half,
    AboveHalf,
}

impl Rest {
    /// Compares `leading` with `half`. `has_more` says that something other than zeros follows it.
    #[inline]
    pub fn new(leading: u64, half: u64, has_more: bool) -> Self {
        let is_between = has_more || (leading != 0 && leading != half);
        match (leading >= half, is_between) {
            (false, false) => Self::Zero,
            (false, true) => Self::BelowHalf,
            (true, false) => Self::Half,
            (true, true) => Self::AboveHalf,
        }
    }
}

/// Which way a magnitude is rounded.
#[derive(Clone, Copy, Debug)]
pub enum Direction {
    Nearest,
    Up,
    Down,
}

impl Direction {
    /// The direction that the current rounding mode gives `value`.
    #[inline]
    pub fn of(value: &Float) -> Self {
        match (rounding(), value.is_negative) {
            (Rounding::Nearest, _) => Self::Nearest,
            (Rounding::Upward, false) | (Rounding::Downward, true) => Self::Up,
            _ => Self::Down,
        }
    }

    #[inline]
    pub fn rounds_up(self, rest: Rest, last_is_odd: bool) -> bool {
        match self {
            Self::Nearest => rest as u8 + u8::from(last_is_odd) > Rest::Half as u8,
            Self::Up => rest != Rest::Zero,
            Self::Down => false,
        }
    }
}

/// Hands `consume` the digits of `value`, which is finite, rounded at `cut` in the current mode.
#[inline(always)]
pub fn with_decimal(value: &Float, cut: Cut, consume: &mut dyn FnMut(Decimal) -> Result<()>) -> Result<()> {
    let direction = Direction::of(value);
    let mut buffer = [0; _];
    let quick =
        if value.significand == 0 { Some(Decimal::ZERO) } else { fast::round(value, cut, direction, &mut buffer) };
    match quick {
        Some(decimal) => consume(decimal),
        None => exact::with_rounded(value, cut, direction, consume),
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
        _ = exact::with_rounded(&value.into(), cut, direction, &mut |decimal| {
            found = Some(trimmed(decimal));
            Ok(())
        });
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
