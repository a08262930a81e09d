//! Writing dates: `strftime`, `wcsftime` and `asctime`.

#![forbid(unsafe_code)]

mod field;
pub mod localized;
mod style;

use super::calendar::Tm;
use super::names::{MONTHS, Name, WEEKDAYS};
use crate::ffi::{CCursor, OutBuffer, WChar};
use crate::kernel::{Errno, Result};
use field::Field;
use style::Style;

/// An element of a narrow or a wide string.
pub trait Character: Copy + Default + PartialEq + From<u8> + TryInto<u8> {}
impl Character for u8 {}
impl Character for WChar {}

/// What is written about.
pub struct Moment<'a> {
    pub fields: &'a Tm,
    /// Gives the name of the zone. Programs often leave `tm_zone` unset, so it is read only on demand.
    pub zone_name: fn(&Tm) -> &[u8],
}

/// Writes `format` and a terminator. It fails if they don't fit, or the year is no `int`.
pub fn write<C: Character>(output: &mut OutBuffer<C>, mut format: CCursor<C>, moment: &Moment) -> Result<()> {
    loop {
        let start = format;
        let Some(character) = format.next() else { return output.push(C::default()) };
        if character != b'%'.into() {
            output.push(character)?;
            continue;
        }
        let letter = format.peek().try_into().unwrap_or(0);
        if let Some(value) = field::two_digits(letter, moment.fields) {
            format.advance();
            output.extend(&style::digit_pair(value))?;
            continue;
        }
        let (style, letter) = Style::read(&mut format);
        match field::of(letter, style.modifier, moment) {
            Some(field) => write_field(output, field, &style, moment)?,
            None => style.write_text(output, format.since(start))?,
        }
    }
}

/// The length of what [`write`] would write, if that and a terminator fit in `size`.
#[cold]
pub fn measure<C: Character>(size: usize, mut format: CCursor<C>, moment: &Moment) -> Result<usize> {
    let mut length = 0usize;
    while length < size {
        let start = format;
        let Some(character) = format.next() else { return Ok(length) };
        if character != b'%'.into() {
            length += 1;
            continue;
        }
        let (style, letter) = Style::read(&mut format);
        length = length.saturating_add(match field::of(letter, style.modifier, moment) {
            None => format.since(start).len().max(style.width()),
            Some(Field::Nothing) => 0,
            Some(Field::Text(text, _)) => text.len().max(style.width()),
            Some(field) => {
                // Any width past this only adds padding.
                const WIDEST: usize = 80;
                let mut space = [C::default(); 2 * WIDEST];
                let excess = style.width().saturating_sub(WIDEST);
                let mut text = OutBuffer::from(space.as_mut_slice());
                write_field(&mut text, field, &style.narrowed_by(excess), moment)?;
                text.written().len() + excess
            }
        });
    }
    Err(Errno::ERANGE)
}

#[inline]
fn write_field<C: Character>(output: &mut OutBuffer<C>, field: Field, style: &Style, moment: &Moment) -> Result<()> {
    match field {
        Field::Nothing => Ok(()),
        Field::Number(number) => style.write_number(output, number),
        Field::Text(text, case) => style.for_text_in(case).write_text(output, text),
        Field::Several(letters) => write_several(output, letters, style, moment),
        Field::Offset(is_west, number) => {
            output.push(if is_west { b'-' } else { b'+' }.into())?;
            style.narrowed_by(1).write_number(output, number)
        }
    }
}

/// Writes the expansion of a conversion such as `%T`.
#[inline(never)]
fn write_several<C: Character>(
    output: &mut OutBuffer<C>,
    letters: &[u8],
    style: &Style,
    moment: &Moment,
) -> Result<()> {
    if *style == Style::PLAIN {
        return write_letters(output, letters, style, moment);
    }
    if letters.starts_with(b"Y") && style.pads_with_zeros() {
        // In `%F` such a flag and the width are the year's.
        return write_letters(output, letters, &style.narrowed_by("-01-01".len()), moment);
    }
    // No expansion has more than six numbers, each of at most eleven characters.
    let mut space = [C::default(); 80];
    let mut text = OutBuffer::from(space.as_mut_slice());
    write_letters(&mut text, letters, &Style::PLAIN, moment)?;
    style.write_text(output, text.written())
}

fn write_letters<C: Character>(
    output: &mut OutBuffer<C>,
    letters: &[u8],
    first: &Style,
    moment: &Moment,
) -> Result<()> {
    let mut style = first;
    for &letter in letters {
        if !letter.is_ascii_alphabetic() {
            output.push(letter.into())?;
        } else if let Some(value) = field::two_digits(letter, moment.fields) {
            output.extend(&style::digit_pair(value))?;
        } else if let Some(field) = field::of(letter, 0, moment) {
            write_field(output, field, style, moment)?;
        }
        style = &Style::PLAIN;
    }
    Ok(())
}

/// Writes the line of `asctime` and a terminator. It fails if they don't fit.
pub fn write_line(output: &mut OutBuffer, fields: &Tm) -> Result<()> {
    let name = |names: &'static [Name], index: i32| names.get(index as usize).map_or(&b"???"[..], Name::abbreviated);
    i32::try_from(fields.year()).or(Err(Errno::EOVERFLOW))?;
    output.extend(name(&WEEKDAYS, fields.tm_wday))?;
    output.push(b' ')?;
    output.extend(name(&MONTHS, fields.tm_mon))?;
    Style::PLAIN.write_number(output, field::Number::spaced(fields.tm_mday.into(), 3))?;
    for (separator, value) in [(b' ', fields.tm_hour), (b':', fields.tm_min), (b':', fields.tm_sec)] {
        output.push(separator)?;
        Style::PLAIN.write_number(output, field::Number::new(value.into(), 2 + u8::from(value < 0)))?;
    }
    output.push(b' ')?;
    Style::PLAIN.write_number(output, field::Number::new(fields.year(), 1))?;
    output.push_c_string(b"\n")
}
