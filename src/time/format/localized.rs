//! Dates in a locale's words, layouts, eras and numerals. Only a program that loads a locale links this.
//!
//! Whatever the locale leaves as it is goes back to the C locale's writer, one conversion at a time.

use super::field::{NaturalCase, takes_modifier, two_digits};
use super::style::Style;
use crate::ffi::OutBuffer;
use crate::kernel::Result;
use crate::locale_data::Items;
use crate::number_parsing::Source;
use crate::primitives::InlineBytes;
use crate::time::calendar::Tm;
use crate::time::era::{Era, format_item, item, take_text};

/// How many of the locale's formats one conversion may expand to. A damaged locale's could lead to each other.
const MOST_EXPANSIONS: u8 = 16;

/// The length of `%`, three flags, a width and a letter.
pub const LONGEST_CONVERSION: usize = 15;

/// An array of narrow or wide characters, with the C locale's writer for that kind.
pub trait Target {
    fn store(&mut self, index: usize, code: u32) -> Result<()>;
    /// Stores one conversion at `index`, if there is one, and gives its length.
    fn store_standard(&mut self, index: Option<usize>, conversion: &[u8], fields: &Tm) -> Result<usize>;
    fn change_case(&self, code: u32, to_upper: bool) -> u32;
    /// The value of a conversion, if that is from 0 to 99.
    fn small_value(&self, letter: u8, fields: &Tm) -> Option<usize>;
}

/// What a conversion stands for. A text or a format is the bytes of terminated units.
enum Meaning<'a> {
    AsInC,
    /// No conversion, so it stands for itself.
    Unknown,
    Text(&'a [u8], NaturalCase),
    /// A text on which the `#` flag has no effect.
    Plain(&'a [u8]),
    Format(&'a [u8]),
    /// `%r` in a locale that has no format for it.
    DialTime,
    YearInEra(i64),
    /// A number, for which the locale may have a numeral.
    Numeral,
}

#[inline(never)]
fn meaning<'a>(items: &Items<'a>, is_wide: bool, (modifier, letter): (u8, u8), fields: &Tm) -> Meaning<'a> {
    let bytes = |index| items.bytes(if is_wide { item::wide(index) } else { index });
    let name = |first: usize, count, index: i32| match index as usize {
        index if index < count => Meaning::Text(bytes(first + index), NaturalCase::Mixed),
        _ => Meaning::AsInC,
    };
    let month = |within_date, alone| name(if modifier == b'O' { alone } else { within_date }, 12, fields.tm_mon);
    let half_of_day = |case| Meaning::Text(bytes(item::AM + usize::from(fields.tm_hour > 11)), case);
    match letter {
        _ if modifier != 0 && !takes_modifier(letter, modifier) => Meaning::Unknown,
        b'a' => name(item::SHORT_WEEKDAYS, 7, fields.tm_wday),
        b'A' => name(item::WEEKDAYS, 7, fields.tm_wday),
        b'b' | b'h' => month(item::SHORT_MONTHS, item::SHORT_LONE_MONTHS),
        b'B' => month(item::MONTHS, item::LONE_MONTHS),
        b'p' => half_of_day(NaturalCase::Upper),
        b'P' => half_of_day(NaturalCase::AlwaysLower),
        b'c' | b'x' | b'X' | b'r' => match format_item(items, letter, modifier == b'E') {
            Some(index) => Meaning::Format(bytes(index)),
            None if letter == b'r' => Meaning::DialTime,
            None => Meaning::Format(b""),
        },
        b'C' | b'y' | b'Y' if modifier == b'E' => {
            match Era::all(items).find(|era| era.contains(&[fields.tm_year, fields.tm_mon, fields.tm_mday])) {
                None => Meaning::AsInC,
                Some(era) if letter == b'C' => Meaning::Plain(era.texts[2 * usize::from(is_wide)]),
                Some(era) if letter == b'Y' => Meaning::Format(era.texts[2 * usize::from(is_wide) + 1]),
                Some(era) => Meaning::YearInEra(era.number_of(fields.tm_year)),
            }
        }
        _ if modifier == b'O' && b"CdegGHIjklmMSuUVwWy".contains(&letter) => Meaning::Numeral,
        b'C' | b'D' | b'F'..=b'I' | b'M' | b'R'..=b'W' | b'Y' | b'Z' | b'%' => Meaning::AsInC,
        b'd' | b'e' | b'g' | b'j'..=b'n' | b's'..=b'u' | b'w' | b'y' | b'z' => Meaning::AsInC,
        _ => Meaning::Unknown,
    }
}

/// The bytes of narrow or wide text, which ends with them or at a terminator. One writer then serves both kinds.
#[derive(Clone, Copy)]
struct Text<'a> {
    bytes: &'a [u8],
    is_wide: bool,
}

impl Iterator for Text<'_> {
    type Item = u32;

    #[inline(never)]
    fn next(&mut self) -> Option<u32> {
        let (code, rest) = match self.is_wide {
            true => self.bytes.split_first_chunk().map(|(unit, rest)| (u32::from_ne_bytes(*unit), rest))?,
            false => self.bytes.split_first().map(|(unit, rest)| (u32::from(*unit), rest))?,
        };
        (code != 0).then(|| self.bytes = rest).map(|()| code)
    }
}

impl Source for Text<'_> {
    fn peek(&mut self) -> u8 {
        { *self }.next().map_or(0, |code| code.min(0xff) as u8)
    }

    fn advance(&mut self) {
        self.next();
    }

    fn taken(&self) -> usize {
        self.bytes.len().wrapping_neg()
    }
}

struct Writer<'a> {
    target: &'a mut dyn Target,
    is_wide: bool,
    fields: &'a Tm,
    items: &'a Items<'a>,
    length: usize,
    is_measuring: bool,
    expansions_left: u8,
}

impl Writer<'_> {
    #[inline(never)]
    fn push(&mut self, code: u32, style: &Style) -> Result<()> {
        let code =
            if style.upper_case || style.lower_case { self.target.change_case(code, !style.lower_case) } else { code };
        self.length = self.length.saturating_add(1);
        if self.is_measuring { Ok(()) } else { self.target.store(self.length - 1, code) }
    }

    #[inline(never)]
    fn pad(&mut self, style: &Style, length: usize) -> Result<()> {
        let filler = if style.pads_with_zeros() { b'0' } else { b' ' };
        (length..style.width()).try_for_each(|_| self.push(filler.into(), &Style::PLAIN))
    }

    #[inline(never)]
    fn write_text(&mut self, bytes: &[u8], style: &Style) -> Result<()> {
        let mut text = Text { bytes, is_wide: self.is_wide };
        if style.width != 0 {
            self.pad(style, text.count())?;
        }
        text.try_for_each(|code| self.push(code, style))
    }

    #[inline(never)]
    fn write_standard(&mut self, letter: u8, style: &Style, fields: &Tm) -> Result<()> {
        let mut conversion = InlineBytes::<{ LONGEST_CONVERSION + 1 }>::new();
        let flags = [b'%', style.padding, b'^' * u8::from(style.upper_case), b'#' * u8::from(style.other_case)];
        flags.into_iter().filter(|&flag| flag != 0).try_for_each(|flag| conversion.push(flag))?;
        if style.width != 0 {
            conversion.push_decimal(style.width.into())?;
        }
        conversion.push(letter)?;
        let index = (!self.is_measuring).then_some(self.length);
        self.length = self.length.saturating_add(self.target.store_standard(index, &conversion, fields)?);
        Ok(())
    }

    /// Writes one of the locale's formats in place of a conversion.
    #[inline(never)]
    fn expand(&mut self, format: Text, style: &Style) -> Result<()> {
        let Some(expansions_left) = self.expansions_left.checked_sub(1) else { return Ok(()) };
        self.expansions_left = expansions_left;
        if style.width != 0 {
            let (start, was_measuring) = (self.length, core::mem::replace(&mut self.is_measuring, true));
            self.write_format(format, Some(style))?;
            let length = core::mem::replace(&mut self.length, start) - start;
            self.is_measuring = was_measuring;
            self.pad(style, length)?;
            if was_measuring {
                self.length = self.length.saturating_add(length);
                return Ok(());
            }
            self.expansions_left = expansions_left;
        }
        self.write_format(format, Some(style))
    }

    fn write_numeral(&mut self, letter: u8, style: &Style) -> Result<()> {
        let is_wide = self.is_wide;
        let bytes = self.items.bytes(if is_wide { item::wide(item::NUMERALS) } else { item::NUMERALS });
        let numeral = self.target.small_value(letter, self.fields).and_then(|value| {
            let mut rest = bytes;
            (0..=value).map(|_| take_text(&mut rest, if is_wide { 4 } else { 1 })).last()?
        });
        match numeral.filter(|&bytes| Text { bytes, is_wide }.peek() != 0) {
            Some(numeral) => self.write_text(numeral, style),
            None => self.write_standard(letter, style, self.fields),
        }
    }

    /// `outer` is the style of the conversion that the format stands for, unless it is the caller's.
    #[inline(never)]
    fn write_format(&mut self, mut format: Text, outer: Option<&Style>) -> Result<()> {
        let is_upper_case = outer.is_some_and(|outer| outer.upper_case);
        loop {
            let start = format.bytes;
            let Some(code) = format.next() else { return Ok(()) };
            if code != b'%'.into() {
                self.push(code, &Style { upper_case: is_upper_case, ..Style::PLAIN })?;
                continue;
            }
            let (mut style, letter) = Style::read(&mut format);
            if let Some(value) = two_digits(letter, self.fields).filter(|_| style == Style::PLAIN) {
                [value / 10, value % 10].into_iter().try_for_each(|digit| self.push((b'0' + digit).into(), &style))?;
                continue;
            }
            if outer.is_none() {
                self.expansions_left = MOST_EXPANSIONS;
            }
            style.upper_case |= is_upper_case;
            match meaning(self.items, self.is_wide, (style.modifier, letter), self.fields) {
                Meaning::AsInC => self.write_standard(letter, &style, self.fields),
                Meaning::Unknown => self.write_text(&start[..start.len() - format.bytes.len()], &style),
                Meaning::Plain(text) => self.write_text(text, &style),
                Meaning::Text(text, case) => {
                    let mut style = style.for_text_in(case);
                    style.lower_case &= !is_upper_case;
                    self.write_text(text, &style)
                }
                Meaning::Format(bytes) => {
                    style.modifier = if letter == b'Y' { b'E' } else { 0 };
                    self.expand(Text { bytes, is_wide: self.is_wide }, &style)
                }
                Meaning::DialTime => self.expand(Text { bytes: b"%I:%M:%S %p", is_wide: false }, &style),
                Meaning::YearInEra(number) => {
                    // The padding of `%EY` is also that of the `%Ey` within it.
                    if let Some(outer) = outer.filter(|outer| outer.modifier == b'E' && outer.padding != 0) {
                        style.padding = outer.padding;
                    }
                    // It is laid out like a day of the month.
                    self.write_standard(b'd', &style, &Tm { tm_mday: number as i32, ..*self.fields })
                }
                Meaning::Numeral => self.write_numeral(letter, &style),
            }?;
        }
    }
}

/// Writes the units that `format` holds and a terminator, by the `LC_TIME` in `items`. Gives the text's length.
pub fn write(target: &mut dyn Target, is_wide: bool, format: &[u8], fields: &Tm, items: &Items) -> Result<usize> {
    let mut writer = Writer { target, is_wide, fields, items, length: 0, is_measuring: false, expansions_left: 0 };
    writer.write_format(Text { bytes: format, is_wide }, None)?;
    writer.target.store(writer.length, 0).map(|()| writer.length)
}

/// Appends a format that makes the C locale's writer produce what `format` does here, which is much faster than
/// [`write`]. It gives up on flags, modifiers, long results and formats within formats within formats.
pub fn simplify(mut format: &[u8], fields: &Tm, items: &Items, depth: u8, plain: &mut OutBuffer) -> Option<()> {
    while let Some(&byte @ 1..=u8::MAX) = format.split_off_first() {
        if byte != b'%' {
            plain.push(byte).ok()?;
            continue;
        }
        let letter = *format.split_off_first()?;
        match meaning(items, false, (0, letter), fields) {
            Meaning::AsInC => plain.extend(&[b'%', letter]).ok()?,
            Meaning::Text(text, _) if letter != b'P' => {
                let mut name = text.iter().take_while(|&&byte| byte != 0);
                name.try_for_each(|&byte| plain.push(byte).ok().filter(|()| byte != b'%'))?;
            }
            Meaning::Format(inner) if depth < 2 => simplify(inner, fields, items, depth + 1, plain)?,
            _ => return None,
        }
    }
    Some(())
}
