//! Amounts with a locale's symbol, signs and groups. Only a program that loads a locale links this.

#![forbid(unsafe_code)]

use super::format::{Spec, repeat};
use crate::ffi::OutBuffer;
use crate::kernel::Result;
use crate::locale_data::{Items, LocaleData, Punctuation, Symbol};
use crate::stdio::{Float, Magnitude, format_fixed};

// The items of `LC_MONETARY`. Where there are two, the second is for international amounts.
const SYMBOLS: [usize; 2] = [1, 0];
const POSITIVE_SIGN: usize = 5;
const NEGATIVE_SIGN: usize = 6;
const FRACTION_DIGITS: [usize; 2] = [8, 7];
/// `p_cs_precedes`, which the separation and then the same two for negative amounts follow.
const SYMBOL_PRECEDES: [usize; 2] = [9, 0x10];
/// `p_sign_posn`, which `n_sign_posn` follows.
const SIGN_POSITIONS: [usize; 2] = [13, 0x14];
const UNSPECIFIED: u8 = 0xff;

/// What stands on each side of the digits: `S` the sign, `C` the currency symbol, and `9` the digits themselves.
/// `1` and `2` are a space if `sep_by_space` has that value; `a` and `b` are the same, but belong to the symbol.
/// There is a layout for each `sign_posn`, first with the symbol behind and then with it in front.
const LAYOUTS: &[u8] = b"(9aC) S9aC 9aC2S 91SbC 9aC2S (Ca9) S2Ca9 Ca9S S2Ca9 CbS19";

struct Amount {
    size: Float,
    is_negative: bool,
    is_finite: bool,
}

/// The items of `LC_MONETARY`, or none for the C locale's.
struct Conventions<'a>(Option<&'a Items<'a>>);

impl<'a> Conventions<'a> {
    #[inline(never)]
    fn text(&self, index: usize) -> &'a [u8] {
        self.0.map_or(b"", |items| items.text(index))
    }

    #[inline(never)]
    fn byte(&self, index: usize) -> u8 {
        self.0.map_or(UNSPECIFIED, |items| items.byte(index))
    }
}

/// How amounts of one sign are written.
struct Side<'a> {
    sign: &'a [u8],
    layout: &'static [u8],
    separation: u8,
    symbol_precedes: bool,
    position: u8,
    is_negative: bool,
}

impl<'a> Side<'a> {
    #[inline(never)]
    fn new(items: &Conventions<'a>, spec: &Spec, is_negative: bool) -> Self {
        let (kind, side) = (usize::from(spec.is_international), usize::from(is_negative));
        let sign = match items.text(if is_negative { NEGATIVE_SIGN } else { POSITIVE_SIGN }) {
            [] if is_negative => b"-",
            sign => sign,
        };
        let symbol_precedes = items.byte(SYMBOL_PRECEDES[kind] + 2 * side) != 0;
        let separation =
            Some(items.byte(SYMBOL_PRECEDES[kind] + 2 * side + 1)).filter(|&value| value <= 2).unwrap_or(0);
        let position = match items.byte(SIGN_POSITIONS[if spec.has_sign_style { 0 } else { kind }] + side) {
            _ if spec.has_parentheses => 0,
            position @ ..5 => position,
            _ => 1,
        };
        // 2 asks for a space between the sign and the symbol, which may be on different sides of the digits.
        let are_apart = position == 0 || position == 1 + u8::from(symbol_precedes);
        let separation = if separation == 2 && are_apart { 0 } else { separation };
        let layout = LAYOUTS.split(|&byte| byte == b' ').nth(usize::from(position + 5 * u8::from(symbol_precedes)));
        Self { sign, layout: layout.unwrap_or_default(), separation, symbol_precedes, position, is_negative }
    }

    /// The room that lining amounts up allows for what precedes the digits.
    #[inline(never)]
    fn lead(&self, symbol: &[u8]) -> usize {
        let sign = match self.position {
            0 => self.is_negative.into(),
            1 => self.sign.len(),
            3 | 4 if self.symbol_precedes => self.sign.len(),
            _ => 0,
        };
        sign + if self.symbol_precedes { symbol.len() + usize::from(self.separation != 0) } else { 0 }
    }
}

fn write_digits(
    output: &mut OutBuffer,
    spec: &Spec,
    amount: &Amount,
    places: usize,
    punctuation: &Punctuation,
) -> Result<()> {
    let length = format_fixed(&mut |_| Ok(()), amount.size, places)?;
    let whole_length = if amount.is_finite { length - places - usize::from(places != 0) } else { length };
    let grouping = if spec.is_ungrouped { Default::default() } else { punctuation.grouping };
    // As on glibc, groups widen the field even if they have no separator.
    let is_grouped = amount.is_finite && !punctuation.separator.bytes.is_empty();
    let (mut separators, mut group) = if is_grouped { grouping.split(whole_length) } else { (0, length) };
    if let Some(least) = spec.whole_digits.map(|least| least.min(output.room())) {
        let wanted = least + grouping.split(least).0 + places + usize::from(places != 0);
        repeat(output, if amount.is_finite { spec.fill } else { b' ' }, wanted.saturating_sub(length + separators))?;
    }
    let mut write_piece = |piece: &[u8]| {
        piece.iter().try_for_each(|&byte| {
            if group == 0 && separators != 0 {
                separators -= 1;
                group = grouping.size(separators);
                output.extend(punctuation.separator.bytes)?;
            }
            group = group.saturating_sub(1);
            output.extend(if byte == b'.' { punctuation.point.bytes } else { core::slice::from_ref(&byte) })
        })
    };
    format_fixed(&mut write_piece, amount.size, places).map(drop)
}

#[inline(never)]
fn write_unpadded(
    output: &mut OutBuffer,
    spec: &Spec,
    amount: &Amount,
    (money, numbers): (Option<&LocaleData>, Option<&LocaleData>),
) -> Result<()> {
    let (items, kind) = (&Conventions(money.map(|data| &data.items)), usize::from(spec.is_international));
    let (symbol, space) = match items.text(SYMBOLS[kind]) {
        code if spec.is_international => code.split_at(code.len().min(3)),
        symbol => (symbol, &b" "[..]),
    };
    let mut punctuation =
        items.0.map_or(Punctuation { point: Symbol::NONE, ..Punctuation::of_numbers(None) }, Punctuation::of_money);
    if punctuation.point.bytes.is_empty() {
        punctuation.point = Punctuation::of_numbers(numbers).point;
    }
    let usual_places = Some(items.byte(FRACTION_DIGITS[kind])).filter(|&places| places != UNSPECIFIED).unwrap_or(2);
    let places = spec.places.unwrap_or(usual_places.into()).min(output.room());
    let [side, other] =
        [amount.is_negative, !amount.is_negative].map(|is_negative| Side::new(items, spec, is_negative));
    if spec.whole_digits.is_some() {
        repeat(output, b' ', other.lead(symbol).saturating_sub(side.lead(symbol)))?;
    }
    for part in side.layout {
        let text = match (part, side.separation) {
            (b'9', _) => write_digits(output, spec, amount, places, &punctuation).map(|()| &b""[..])?,
            (b'(' | b')', _) if side.is_negative => core::slice::from_ref(part),
            (b'S', _) => side.sign,
            (b'1', 1) | (b'2', 2) => b" ",
            _ if spec.omits_symbol => b"",
            (b'C', _) => symbol,
            (b'a', 1) | (b'b', 2) => space,
            _ => b"",
        };
        output.extend(text)?;
    }
    Ok(())
}

/// Writes an amount by a locale's `LC_MONETARY` and `LC_NUMERIC`.
pub fn write_amount(
    output: &mut OutBuffer,
    spec: &Spec,
    value: &Float,
    data: (Option<&LocaleData>, Option<&LocaleData>),
) -> Result<()> {
    let mut amount = Amount { size: *value, is_negative: false, is_finite: value.magnitude == Magnitude::Finite };
    amount.is_negative = core::mem::take(&mut amount.size.is_negative);
    let start = output.written().len();
    write_unpadded(output, spec, &amount, data)?;
    let length = output.written().len() - start;
    let padding = spec.width.saturating_sub(length);
    repeat(output, b' ', padding)?;
    if !spec.is_left_justified {
        let field = output.written_mut().get_mut(start..).unwrap_or_default();
        (0..length).rev().for_each(|index| field.swap(index, index + padding));
    }
    Ok(())
}
