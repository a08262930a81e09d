//! printf, narrow and wide: a parser, a converter for each kind of value, and one writer. Nothing here allocates.

mod decimal;
mod digits;
mod field;
mod float;
mod integer;
mod output;
mod positions;
mod spec;
mod text;

pub use decimal::{Cut, Decimal, with_decimal};
pub use float::{Float, Magnitude, print_float};
pub use output::{Output, Sink};
pub use spec::{Conversion, Spec};

use super::arguments::Arguments;
use super::unit::{Length, Unit};
use crate::ffi::{CCursor, errno};
use crate::sys::{Errno, Result};
use positions::Positions;
use spec::flag;

/// Writes `format`, with its conversions applied to `arguments`.
#[inline]
pub fn print<U: Unit>(output: &mut Output<U>, format: CCursor<U>, arguments: &mut Arguments) -> Result<()> {
    // A sink may change `errno` before `%m` is reached.
    Printer { format, rest: format, arguments, error: errno::get() }.run(output, None)
}

struct Printer<'a, U> {
    format: CCursor<'a, U>,
    rest: CCursor<'a, U>,
    arguments: &'a mut Arguments,
    error: Errno,
}

impl<'a, U: Unit> Printer<'a, U> {
    #[inline(never)]
    fn run(&mut self, output: &mut Output<U>, mut positions: Option<&mut Positions>) -> Result<()> {
        let mut conversion = Conversion::new();
        loop {
            let Some(start) = self.copy_text(output) else { return Ok(()) };
            match self.rest.peek().byte() {
                letter @ (b'd' | b's' | b'u' | b'x' | b'c' | b'g' | b'f') if positions.is_none() => {
                    self.rest.advance();
                    conversion.spec = Spec::plain(letter);
                }
                _ => {
                    conversion.read(&mut self.rest)?;
                    if positions.is_none() && conversion.has_positions() {
                        self.rest = start;
                        return self.run_with_positions(output);
                    }
                    self.select_arguments(&mut conversion, positions.as_deref_mut());
                }
            }
            if !self.convert(output, &conversion.spec)? {
                output.write(self.rest.since(start));
            }
        }
    }

    #[cold]
    #[inline(never)]
    fn run_with_positions(&mut self, output: &mut Output<U>) -> Result<()> {
        let mut positions = Positions::new();
        positions.learn(self.format)?;
        positions.resume_at(self.arguments.taken());
        self.run(output, Some(&mut positions))
    }

    /// Copies the text up to the next `%`, steps over that, and says where it was.
    #[inline(always)]
    fn copy_text(&mut self, output: &mut Output<U>) -> Option<CCursor<'a, U>> {
        let is_plain = |cursor: CCursor<U>| !matches!(cursor.peek().byte(), 0 | b'%');
        let mut end = self.rest;
        while is_plain(end) {
            end.advance();
        }
        match end.since(self.rest) {
            [] => {}
            &[unit] => output.push(unit),
            text => output.write(text),
        }
        self.rest = end;
        self.rest.next().map(|_| end)
    }

    /// Reads the arguments of `*`, and makes the value's argument the next.
    #[inline(always)]
    fn select_arguments(&mut self, conversion: &mut Conversion, mut positions: Option<&mut Positions>) {
        let mut select = |arguments: &mut Arguments, position| {
            if let Some(positions) = &mut positions {
                positions.select(arguments, position);
            }
        };
        let spec = &mut conversion.spec;
        if let Some(position) = conversion.width_at {
            select(self.arguments, position);
            let width = self.arguments.integer() as i32;
            spec.width = width.unsigned_abs() as usize;
            spec.flags |= if width < 0 { flag::LEFT } else { 0 };
        }
        if let Some(position) = conversion.precision_at {
            select(self.arguments, position);
            spec.precision = usize::try_from(self.arguments.integer() as i32).ok();
        }
        if let Some(positions) = positions.filter(|_| spec.class().is_some()) {
            positions.select(self.arguments, conversion.value_at);
        }
    }

    /// Writes one value, and says whether the conversion is a known one.
    #[inline(always)]
    fn convert(&mut self, output: &mut Output<U>, spec: &Spec) -> Result<bool> {
        let arguments = &mut *self.arguments;
        match spec.letter {
            b'd' | b'i' | b'u' | b'o' | b'x' | b'X' | b'b' | b'B' | b'p' => {
                integer::print_integer(output, spec, arguments.integer())?
            }
            b's' | b'S' => text::print_string(output, spec, arguments.pointer())?,
            b'c' | b'C' => text::print_character(output, spec, arguments.integer() as u32)?,
            b'a' | b'A' | b'e' | b'E' | b'f' | b'F' | b'g' | b'G' => {
                let is_long = spec.length == Length::LongLong;
                let value = if is_long { Float::from(&arguments.long_double()) } else { arguments.double().into() };
                print_float(output, spec, &value)?
            }
            b'm' => text::print_error(output, spec, self.error)?,
            b'n' => {
                output.check_room(0)?;
                arguments.count_pointer().store_integer(spec.length, output.length() as u64);
            }
            b'%' => output.push(b'%'.into()),
            _ => return Ok(false),
        }
        Ok(true)
    }
}

/// Hands `sink` what `%.*f` makes of `value`, which comes from a `f64` or a `&LongDouble`, and gives its length.
pub fn format_fixed(sink: Sink, value: Float, places: usize) -> Result<usize> {
    let spec = Spec { precision: Some(places.min(i32::MAX as usize)), ..Spec::plain(b'f') };
    Output::to_sink(sink, |output| print_float(output, &spec, &value))
}
