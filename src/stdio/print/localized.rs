//! Numbers with a locale's decimal mark, groups and digits. Only a program that loads a locale links this.

#![forbid(unsafe_code)]

use super::field::{Prefix, open_field};
use super::float::Layout;
use super::spec::{Kind, Spec, flag};
use super::{Decimal, FormatUnit, Output};
use crate::characters::{Table, current_charset};
use crate::locale_data::{Category, Items, Punctuation, Symbol, current_data, packed_point};
use crate::stdio::unit::Unit;

// The items of `LC_CTYPE`.
const OUTDIGITS: usize = 0x29;
const WIDE_OUTDIGITS: usize = 0x33;

struct Numeral<'a> {
    spec: &'a Spec,
    digits: Decimal<'a>,
    /// How many digits follow the point.
    places: usize,
    exponent: &'a [u8],
}

pub type PrintInteger<U> = fn(&mut Output<U>, &Spec, Prefix, digits: &[u8]);
/// Writes a number unless the locale would write it as the C locale does, and says which.
pub type PrintFloat<U> = fn(&mut Layout<U>, &Decimal, places: usize, power: Option<isize>) -> bool;

/// What the `I` flag asks for.
#[derive(Clone, Copy)]
struct OwnDigits {
    items: &'static Items<'static>,
    punctuation: Option<&'static Table>,
}

type Emit<'a> = &'a mut dyn FnMut(Symbol);

struct Speller<'a> {
    number: &'a Numeral<'a>,
    punctuation: Punctuation<'static>,
    own_digits: Option<OwnDigits>,
    whole_length: usize,
    has_point: bool,
}

impl<'a> Speller<'a> {
    #[inline(never)]
    fn new(number: &'a Numeral) -> Self {
        let (spec, data) = (number.spec, current_data(Category::NUMERIC));
        let (is_float, is_hexadecimal_float) = (spec.kind == Kind::Float, spec.letter | 0x20 == b'a');
        let mut punctuation = Punctuation::of_numbers(data);
        if !spec.has(flag::GROUP) || spec.kind == Kind::Pointer || punctuation.separator.bytes.is_empty() {
            punctuation.grouping = Default::default();
        }
        let is_decimal = matches!(spec.kind, Kind::Signed | Kind::Unsigned) || is_float && !is_hexadecimal_float;
        let own_digits =
            current_data(Category::CTYPE).filter(|_| is_decimal && spec.has(flag::LOCAL_DIGITS)).map(|data| {
                let punctuation = current_charset().rules().and_then(|rules| rules.mapping_named(b"to_outpunct"));
                OwnDigits { items: &data.items, punctuation }
            });
        // A zero is written as a digit, unless the precision is zero.
        let least_digits = usize::from(is_float || spec.precision != 0);
        let whole_length = (number.digits.point.max(0) as usize).max(least_digits);
        let has_point = is_float && (number.places != 0 || spec.has(flag::ALTERNATE));
        Self { number, punctuation, own_digits, whole_length, has_point }
    }

    #[inline(never)]
    fn emit_byte(&self, byte: u8, emit: Emit) {
        match (self.own_digits, usize::from(byte.wrapping_sub(b'0'))) {
            (Some(own), value @ ..10) => emit(Symbol::read(own.items, OUTDIGITS + value, WIDE_OUTDIGITS + value)),
            _ => emit(Symbol { bytes: &[byte], code: byte.into() }),
        }
    }

    #[inline(never)]
    fn emit_mark(&self, mark: Symbol, emit: Emit) {
        let code = self.own_digits.and_then(|own| own.punctuation).map_or(mark.code, |table| table.get(mark.code));
        match (code != mark.code).then(|| current_charset().encode(code)).flatten() {
            Some(bytes) => emit(Symbol { bytes: &bytes, code }),
            None => emit(mark),
        }
    }

    /// Spells the number, but for the digits after the first `places` that follow the point.
    #[inline(never)]
    fn spell(&self, places: usize, emit: Emit) {
        let Decimal { digits, point } = self.number.digits;
        let digit_at = |index: isize| digits.get(index as usize).copied().unwrap_or(b'0');
        let (mut separators, mut group) = self.punctuation.grouping.split(self.whole_length);
        for index in point - self.whole_length as isize..point {
            if group == 0 {
                separators -= 1;
                group = self.punctuation.grouping.size(separators);
                self.emit_mark(self.punctuation.separator, emit);
            }
            self.emit_byte(digit_at(index), emit);
            group -= 1;
        }
        if self.has_point {
            self.emit_mark(self.punctuation.point, emit);
        }
        (point..point + places as isize).for_each(|index| self.emit_byte(digit_at(index), emit));
        self.number.exponent.iter().for_each(|&byte| self.emit_byte(byte, emit));
    }

    /// The zeros in front, and the length that counts towards the width. As on glibc, that is in characters for `%f`,
    /// `%e` and `%g` even in narrow text, and an integer's separators count towards its precision.
    #[inline(never)]
    fn measure(&self, is_wide: bool) -> (usize, usize) {
        let spec = self.number.spec;
        let counts_characters = is_wide || spec.kind == Kind::Float && spec.letter | 0x20 != b'a';
        let mut length = self.number.places;
        self.spell(0, &mut |symbol| length += if counts_characters { 1 } else { symbol.bytes.len() });
        if spec.kind == Kind::Float {
            return (0, length);
        }
        let marks_octal = spec.kind == Kind::Octal && spec.has(flag::ALTERNATE);
        let needs_zero = marks_octal && (length == 0 || !self.number.digits.digits.is_empty());
        let zeros = spec.precision_or(0).saturating_sub(length).max(needs_zero.into());
        (zeros, zeros + length)
    }
}

pub fn print_integer<U: Unit>(output: &mut Output<U>, spec: &Spec, prefix: Prefix, digits: &[u8]) {
    let digits = Decimal { digits, point: digits.len() as isize };
    print(output, prefix, &Numeral { spec, digits, places: 0, exponent: b"" });
}

pub fn print_float<U: FormatUnit>(
    layout: &mut Layout<U>,
    &digits: &Decimal,
    places: usize,
    power: Option<isize>,
) -> bool {
    let spec = layout.spec;
    let has_own_point = packed_point(current_data(Category::NUMERIC), U::IS_WIDE) != b'.'.into();
    let differs = !spec.has(flag::PORTABLE) && (has_own_point || spec.has(flag::OF_LOCALE));
    if differs {
        let mut buffer = [b'0'; _];
        let exponent = power.map_or(&[][..], |power| layout.spell_exponent(power, &mut buffer));
        print(layout.output, layout.prefix, &Numeral { spec, digits, places, exponent });
    }
    differs
}

#[inline(never)]
fn print<U: Unit>(output: &mut Output<U>, prefix: Prefix, number: &Numeral) {
    let (speller, &Numeral { spec, places, .. }) = (Speller::new(number), number);
    let (zeros, length) = speller.measure(U::IS_WIDE);
    if let Some(after) = open_field(output, spec, prefix, length) {
        output.fill(b'0', zeros);
        speller.spell(places, &mut |symbol| match U::IS_WIDE {
            true => output.push(U::from_code(symbol.code)),
            false => symbol.bytes.iter().for_each(|&byte| output.push(byte.into())),
        });
        output.fill(b' ', after);
    }
}
