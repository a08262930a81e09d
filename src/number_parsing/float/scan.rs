//! The syntax of floating-point numbers.

use super::round::Unrounded;
use crate::number_parsing::integer::parse_integer;
use crate::number_parsing::source::{Parsed, Source, peek_digit, take, take_sign};

/// Larger than any count of digits, so an exponent that stops growing here still overflows every format.
const EXPONENT_LIMIT: i64 = 1 << 56;

/// The first 19 significant digits of a decimal number, which stand for `value * 10^exponent`.
#[derive(Clone, Copy)]
pub struct Digits {
    pub value: u64,
    pub exponent: i64,
    pub any: bool,
    pub after_point: bool,
}

impl Digits {
    /// The least value that leaves no room for another digit.
    const FULL: u64 = 10u64.pow(18);

    #[inline]
    pub fn new(after_zero: bool) -> Self {
        Self { value: 0, exponent: 0, any: after_zero, after_point: false }
    }

    /// Takes digits and a decimal point, and says whether they all fitted.
    #[inline(always)]
    pub fn fill(&mut self, source: &mut (impl Source + ?Sized)) -> bool {
        let mut fitted = self.take_run(source).1;
        if fitted && source.take_point() {
            self.after_point = true;
            let count;
            (count, fitted) = self.take_run(source);
            self.exponent = -count;
        }
        fitted
    }

    #[inline(always)]
    fn take_run(&mut self, source: &mut (impl Source + ?Sized)) -> (i64, bool) {
        let start = source.taken();
        let fitted = loop {
            if self.value >= Self::FULL {
                break peek_digit(source, 10).is_none();
            }
            let Some(digit) = source.take_digit() else { break true };
            self.value = self.value * 10 + digit;
        };
        let count = source.taken() - start;
        self.any |= count != 0;
        (count as i64, fitted)
    }
}

/// Reads the optional exponent that starts with `letter`.
#[inline(always)]
pub fn exponent(source: &mut (impl Source + ?Sized), letter: u8) -> Parsed<i64> {
    let absent = Parsed { value: 0, end: source.taken() };
    if !take(source, letter) {
        return absent;
    }
    let negative = take_sign(source);
    if peek_digit(source, 10).is_none() {
        return absent;
    }
    let mut value = 0;
    while let Some(digit) = peek_digit(source, 10) {
        value = (value * 10 + digit as i64).min(EXPONENT_LIMIT);
        source.advance();
    }
    Parsed { value: if negative { -value } else { value }, end: source.taken() }
}

/// Reads a hexadecimal number from its `x` on. `None` stands for zero.
pub fn hexadecimal(source: &mut dyn Source) -> Parsed<Option<Unrounded>> {
    let end_of_zero = source.taken();
    source.advance();
    let (mut bits, mut scale) = (0u128, 0i64);
    let (mut any, mut after_point) = (false, false);
    loop {
        if let Some(digit) = peek_digit(source, 16) {
            if bits >> 124 == 0 {
                bits = bits << 4 | u128::from(digit);
            } else {
                bits |= u128::from(digit != 0);
                scale += 4;
            }
            scale -= 4 * i64::from(after_point);
            any = true;
            source.advance();
        } else if !after_point && source.take_point() {
            after_point = true;
        } else if any {
            return exponent(source, b'p').map(|written| (bits != 0).then(|| Unrounded::new(bits, scale + written)));
        } else {
            return Parsed { value: None, end: end_of_zero };
        }
    }
}

/// A value that is written in letters.
pub enum Special {
    Infinity,
    /// With its payload.
    Nan(u64),
}

fn take_word(source: &mut dyn Source, word: &[u8]) -> bool {
    word.iter().all(|&letter| take(source, letter))
}

/// Reads an infinity or a NaN.
pub fn special(source: &mut dyn Source) -> Option<Parsed<Special>> {
    let is_nan = source.peek() | 0x20 == b'n';
    take_word(source, if is_nan { b"nan" } else { b"inf" }).then_some(())?;
    let short_end = source.taken();
    let (value, is_long) = if is_nan {
        let payload = nan_payload(source);
        (Special::Nan(payload.unwrap_or(0)), payload.is_some())
    } else {
        (Special::Infinity, take_word(source, b"inity"))
    };
    Some(Parsed { value, end: if is_long { source.taken() } else { short_end } })
}

/// Reads a word in parentheses. Its value is zero unless the whole word is an integer.
fn nan_payload(source: &mut dyn Source) -> Option<u64> {
    take(source, b'(').then_some(())?;
    let number = peek_digit(source, 10).and_then(|_| parse_integer(source, 0, false));
    while source.peek().is_ascii_alphanumeric() || source.peek() == b'_' {
        source.advance();
    }
    let payload = number.filter(|number| number.end == source.taken()).map_or(0, |number| number.value.to_unsigned().0);
    take(source, b')').then_some(payload)
}
