//! 192-bit fixed-point numbers.

use core::ops::{Add, Mul, Sub};

/// Three words, highest first. Sums wrap, and a product is that of two fractions.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Fixed(pub u64, pub u64, pub u64);

#[inline(always)]
fn product(a: u64, b: u64) -> u128 {
    u128::from(a) * u128::from(b)
}

/// The product of two 128-bit fractions, at most 3 units too low.
#[inline(always)]
fn short_product(a: u128, b: u128) -> u128 {
    let (a_high, b_high) = ((a >> 64) as u64, (b >> 64) as u64);
    product(a_high, b_high) + (product(a_high, b as u64) >> 64) + (product(a as u64, b_high) >> 64)
}

impl Fixed {
    pub const ZERO: Self = Self(0, 0, 0);
    /// Only the highest bit.
    pub const LEADING: Self = Self(1 << 63, 0, 0);

    #[inline(always)]
    fn join(upper: u128, last: u64) -> Self {
        Self((upper >> 64) as u64, upper as u64, last)
    }

    /// The first two words.
    #[inline(always)]
    pub fn upper(self) -> u128 {
        u128::from(self.0) << 64 | u128::from(self.1)
    }

    #[inline(always)]
    fn lower(self) -> u128 {
        u128::from(self.1) << 64 | u128::from(self.2)
    }

    #[inline(always)]
    pub fn has_leading_bit(self) -> bool {
        (self.0 as i64) < 0
    }

    /// Sets the last bit if `condition` holds.
    #[inline(always)]
    pub fn odd_if(self, condition: bool) -> Self {
        Self(self.0, self.1, self.2 | u64::from(condition))
    }

    /// Shifts left by less than 64.
    #[inline(always)]
    pub fn shifted_left(self, count: u32) -> Self {
        let high_word = |words: u128| (words << (count % 64) >> 64) as u64;
        Self(high_word(self.upper()), high_word(self.lower()), self.2 << (count % 64))
    }

    /// Shifts right, and tells whether any bit was lost.
    #[inline(always)]
    pub fn shifted_right(self, count: u32) -> (Self, bool) {
        let (kept, lost) = match count {
            ..64 => (self, 0),
            64..128 => (Self(0, self.0, self.1), self.2),
            128..192 => (Self(0, 0, self.0), self.1 | self.2),
            _ => (Self::ZERO, self.0 | self.1 | self.2),
        };
        let low_word = |words: u128| (words >> (count % 64)) as u64;
        let lost = lost | kept.2 & ((1 << (count % 64)) - 1);
        (Self(kept.0 >> (count % 64), low_word(kept.upper()), low_word(kept.lower())), lost != 0)
    }

    /// The product with an integer, wrapping.
    #[inline(always)]
    pub fn times(self, factor: u64) -> Self {
        let last = product(self.2, factor);
        Self::join(self.upper().wrapping_mul(factor.into()).wrapping_add(last >> 64), last as u64)
    }

    /// The polynomial with these coefficients at the fraction `self`, or at its negative.
    ///
    /// The first `long` coefficients count with three words, as many again with two, and any others with one. With
    /// `SIGNED` they and the result are in two's complement, and none counts with one; without it no partial sum may be
    /// negative.
    #[inline(never)]
    pub fn horner<const SIGNED: bool, const NEGATIVE: bool>(self, coefficients: &[Self], long: usize) -> Self {
        let (first, later) = coefficients.split_at(long.min(coefficients.len()));
        let (middle, last) = later.split_at(if SIGNED { later.len() } else { long.min(later.len()) });
        let mut word = 0;
        for coefficient in last.iter().rev() {
            let term = (product(word, self.0) >> 64) as u64;
            word = if NEGATIVE { coefficient.0.wrapping_sub(term) } else { coefficient.0.wrapping_add(term) };
        }
        let mut short = u128::from(word) << 64;
        for coefficient in middle.iter().rev() {
            let correction = if SIGNED && (short as i128) < 0 { self.upper() } else { 0 };
            let (term, upper) = (short_product(short, self.upper()).wrapping_sub(correction), coefficient.upper());
            short = if NEGATIVE { upper.wrapping_sub(term) } else { upper.wrapping_add(term) };
        }
        let mut sum = Self::join(short, 0);
        for &coefficient in first.iter().rev() {
            let term = sum * self - if SIGNED && sum.has_leading_bit() { self } else { Self::ZERO };
            sum = if NEGATIVE { coefficient - term } else { coefficient + term };
        }
        sum
    }
}

impl Add for Fixed {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        let (last, carry) = self.2.overflowing_add(other.2);
        let (middle, carry) = self.1.carrying_add(other.1, carry);
        Self(self.0.carrying_add(other.0, carry).0, middle, last)
    }
}

impl Sub for Fixed {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        let (last, borrow) = self.2.overflowing_sub(other.2);
        let (middle, borrow) = self.1.borrowing_sub(other.1, borrow);
        Self(self.0.borrowing_sub(other.0, borrow).0, middle, last)
    }
}

impl Mul for Fixed {
    type Output = Self;

    /// At most 5 units too low.
    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        let high_word = |a: u64, b: u64| (product(a, b) >> 64) as u64;
        let below = |words: u128| Self(0, (words >> 64) as u64, words as u64);
        // A product leaves room for two more words.
        let first = product(self.0, other.1) + u128::from(high_word(self.0, other.2));
        let second =
            product(self.1, other.0) + u128::from(high_word(self.2, other.0)) + u128::from(high_word(self.1, other.1));
        Self::join(product(self.0, other.0), 0) + below(first) + below(second)
    }
}
