//! Reading numbers that have groups, or a locale's own digits, by showing the parsers the C locale's spelling.

#![forbid(unsafe_code)]

use super::source::Source;
use crate::characters::current_charset;
use crate::locale_data::{Category, Grouping, LocaleData, Punctuation, Symbol, current_data};
use crate::primitives::InlineBytes;

/// The most digits and separators that are examined for groups. The largest `long double` has fewer.
const LONGEST_GROUPED: usize = 8000;

/// What the symbols of [`Notation`] stand for, in order.
const MEANINGS: &[u8; 14] = b".,0123456789.,";
const OTHER: u8 = u8::MAX;

/// Narrow or wide text, with one unit of look-ahead.
pub trait Units {
    /// The next unit, or zero at the end.
    fn peek_unit(&mut self) -> u32;
    fn skip_unit(&mut self);
    /// Puts back the last unit that was skipped, which was this byte.
    fn put_back(&mut self, byte: u8);
}

/// The symbols that a number may have beyond ASCII's digits and letters, each packed. Those that it may not are zero.
pub struct Notation {
    symbols: [u32; MEANINGS.len()],
    grouping: Grouping<'static>,
    is_wide: bool,
}

impl Notation {
    #[inline(never)]
    pub fn new(numeric: Option<&'static LocaleData>, has_groups: bool, is_wide: bool) -> Self {
        let Punctuation { point, separator, grouping } = Punctuation::of_numbers(numeric);
        let mut symbols = [0; _];
        symbols[0] = point.packed(is_wide);
        if has_groups {
            symbols[1] = separator.packed(is_wide);
        }
        Self { symbols, grouping, is_wide }
    }

    /// That of scanf in the calling thread's locale.
    pub fn for_scanning(has_groups: bool, has_own_digits: bool, is_wide: bool) -> Self {
        let mut notation = Self::new(current_data(Category::NUMERIC), has_groups, is_wide);
        let charset = current_charset();
        if let Some(table) =
            charset.rules().filter(|_| has_own_digits).and_then(|rules| rules.mapping_named(b"to_inpunct"))
        {
            let count = MEANINGS.len() - usize::from(notation.symbols[1] == 0);
            for (symbol, &meaning) in notation.symbols.iter_mut().zip(MEANINGS).take(count).skip(2) {
                let code = table.get(meaning.into());
                let bytes = charset.encode(code).filter(|_| code != meaning.into());
                *symbol = bytes.map_or(0, |bytes| Symbol { bytes: &bytes, code }.packed(is_wide));
            }
        }
        notation
    }

    /// What the next symbol stands for, and its length. It leaves the input as it was.
    #[inline(never)]
    fn next_in(&self, units: &mut dyn Units) -> (u8, usize) {
        let first = units.peek_unit();
        let (mut seen, mut skipped) = (first, 0);
        let meaning = loop {
            if let Some(index) = self.symbols.iter().position(|&symbol| symbol == seen && seen != 0) {
                break Some(MEANINGS[index]);
            }
            if self.is_wide || first < 0x80 || skipped == 3 {
                break None;
            }
            let mask = !(u32::MAX << (8 * (skipped + 1)));
            if !self.symbols.iter().any(|symbol| symbol & mask == seen) {
                break None;
            }
            units.skip_unit();
            skipped += 1;
            match units.peek_unit() {
                0 => break None,
                byte => seen |= byte << (8 * skipped),
            }
        };
        (0..skipped).rev().for_each(|index| units.put_back((seen >> (8 * index)) as u8));
        match (meaning, u8::try_from(first)) {
            (Some(meaning), _) => (meaning, skipped + 1),
            (None, Ok(b'.' | b',') | Err(_)) => (OTHER, 1),
            (None, Ok(byte)) => (byte, 1),
        }
    }
}

/// Whether `run` has no commas, or has them just where `grouping` puts them.
fn is_well_grouped(run: &[u8], grouping: Grouping) -> bool {
    let (mut index, mut length) = (0, 0);
    for &byte in run.iter().rev() {
        match byte {
            b',' if length == grouping.size(index) && matches!(length, 1..127) => (index, length) = (index + 1, 0),
            b',' => return false,
            _ => length += 1,
        }
    }
    index == 0 || length != 0 && (length <= grouping.size(index) || grouping.size(index) >= 127)
}

/// A [`Source`] over text in some notation.
///
/// It first reads any sign and grouped digits. If those are badly grouped, the text ends after their longest sound start.
pub struct Localized<'a> {
    units: &'a mut dyn Units,
    notation: &'a Notation,
    /// The sign and the digits, with a comma for each separator.
    run: InlineBytes<LONGEST_GROUPED>,
    run_taken: usize,
    is_cut_short: bool,
    /// It counts units, but one for each digit.
    taken: usize,
}

impl Localized<'_> {
    /// Runs `parse`. What [`Source::taken`] tells it counts from the start of `units`.
    #[inline(never)]
    pub fn read(units: &mut dyn Units, notation: &Notation, parse: &mut dyn FnMut(&mut dyn Source)) {
        let mut source =
            Localized { units, notation, run: InlineBytes::new(), run_taken: 0, is_cut_short: false, taken: 0 };
        if notation.symbols[1] != 0 {
            source.read_run();
        }
        parse(&mut source);
    }

    #[inline(never)]
    fn skip_symbol(&mut self) -> (u8, usize) {
        let (meaning, length) = self.notation.next_in(self.units);
        (0..length).for_each(|_| self.units.skip_unit());
        (meaning, length)
    }

    fn read_run(&mut self) {
        let sign_length = usize::from(matches!(self.peek(), b'+' | b'-'));
        while let (byte, _) = self.notation.next_in(self.units)
            && (self.run.len() < sign_length || byte.is_ascii_digit() || byte == b',' && self.run.len() > sign_length)
            && self.run.push(byte).is_ok()
        {
            self.skip_symbol();
        }
        let digits = self.run.get(sign_length..).unwrap_or_default();
        let is_sound =
            |length: &usize| is_well_grouped(digits.get(..*length).unwrap_or_default(), self.notation.grouping);
        let length = (0..digits.len() + 1).rfind(is_sound).unwrap_or(0);
        self.is_cut_short = length != digits.len();
        self.run.truncate(sign_length + length);
    }
}

impl Source for Localized<'_> {
    #[inline(never)]
    fn peek(&mut self) -> u8 {
        match self.run.get(self.run_taken) {
            Some(&byte) => byte,
            None if self.is_cut_short => 0,
            None => self.notation.next_in(self.units).0,
        }
    }

    #[inline(never)]
    fn advance(&mut self) {
        self.taken += 1;
        if self.run_taken < self.run.len() {
            self.run_taken += 1;
            if self.run.get(self.run_taken) == Some(&b',') {
                let separator = self.notation.symbols[1];
                self.run_taken += 1;
                self.taken += if self.notation.is_wide { 1 } else { 4 - separator.leading_zeros() as usize / 8 };
            }
        } else if let (b'.', length) = self.skip_symbol() {
            self.taken += length - 1;
        }
    }

    fn taken(&self) -> usize {
        self.taken
    }
}
