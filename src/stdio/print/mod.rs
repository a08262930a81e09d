//! printf, narrow and wide: a parser, a converter for each kind of value, and one writer. Nothing here allocates.

#![forbid(unsafe_code)]

mod decimal;
mod digits;
mod field;
mod float;
mod integer;
pub mod localized;
mod positions;
mod spec;
mod text;

pub use super::output::{Output, Sink};
pub use decimal::{Cut, Decimal, with_decimal};
pub use float::{Float, Magnitude, print_float};
pub use spec::{Conversion, Kind, Source, Spec, flag};

use super::arguments::{Argument, Arguments, Class};
use super::unit::{Length, Unit};
use crate::ffi::{CCursor, errno};
use crate::kernel::{Errno, Result};
use crate::primitives::Hook;
use localized::{PrintFloat, PrintInteger};
use positions::Positions;

/// What prints in place of `Printer::print_standard`.
pub type Engine<U> = fn(&mut Printer<U>, &mut Output<U>);

/// What a format is made of.
pub trait FormatUnit: Unit + 'static {
    /// It is armed once the program registers something through printf.h.
    fn other_engine() -> &'static Hook<Engine<Self>>;
    /// These two exist once the program has loaded a locale.
    fn integer_printer() -> Option<PrintInteger<Self>>;
    fn float_printer() -> Option<PrintFloat<Self>>;
}

/// A format and its arguments.
pub struct Printer<'a, U> {
    pub format: CCursor<'a, U>,
    pub arguments: Arguments<'a>,
    /// What `%m` stands for. A sink may change `errno` before that is reached.
    error: Errno,
}

impl<'a, U: FormatUnit> Printer<'a, U> {
    #[inline(always)]
    pub fn new(format: CCursor<'a, U>, arguments: Arguments<'a>) -> Self {
        Self { format, arguments, error: errno::get() }
    }

    /// Writes the format, with its conversions applied to the arguments. A null format is an error.
    #[inline(always)]
    pub fn print(&mut self, output: &mut Output<U>) {
        match U::other_engine().get() {
            Some(engine) => {
                core::hint::cold_path();
                engine(self, output);
            }
            None => self.print_standard(output),
        }
    }

    /// `print`, whatever the program has registered.
    #[inline(always)]
    pub fn print_standard(&mut self, output: &mut Output<U>) {
        self.run(output, self.format, None);
    }

    #[inline(never)]
    fn run(&mut self, output: &mut Output<U>, mut rest: CCursor<U>, mut positions: Option<&mut Positions>) {
        if rest.as_ptr().is_null() {
            return output.fail(Errno::EINVAL);
        }
        while let Some(start) = copy_text(&mut rest, output) {
            let mut conversion = Conversion::plain(rest.peek().byte());
            if conversion.spec.kind.takes_argument() {
                rest.advance();
            } else {
                // A copy, so that the cursor itself can stay in registers.
                let mut after = rest;
                if let Err(error) = conversion.read(&mut after) {
                    return output.fail(error);
                }
                rest = after;
                if positions.is_none() && conversion.sources.iter().any(|source| source.0 > Source::NEXT.0) {
                    return self.run_with_positions(output, start);
                }
                self.read_stars(&mut conversion, positions.as_deref_mut());
            }
            let spec = &conversion.spec;
            let take = |printer: &mut Self| printer.take(conversion.sources[2], spec.class(), positions.as_deref_mut());
            self.convert(output, spec, || rest.since(start), take);
            if output.has_failed() {
                return;
            }
        }
    }

    #[inline(never)]
    fn run_with_positions(&mut self, output: &mut Output<U>, rest: CCursor<U>) {
        let mut positions = Positions::new();
        match positions.learn(self.format, self.arguments.taken()) {
            Ok(()) => self.run(output, rest, Some(&mut positions)),
            Err(error) => output.fail(error),
        }
    }

    #[inline(always)]
    fn take(&mut self, source: Source, class: Class, positions: Option<&mut Positions>) -> Argument {
        if class == Class::Integer && positions.is_none() {
            self.arguments.take(class)
        } else {
            self.take_any(source, class, positions)
        }
    }

    #[inline(never)]
    fn take_any(&mut self, source: Source, class: Class, positions: Option<&mut Positions>) -> Argument {
        if let Some(positions) = positions {
            positions.select(&mut self.arguments, source);
        }
        self.arguments.take(class)
    }

    #[inline(always)]
    fn read_stars(&mut self, conversion: &mut Conversion, mut positions: Option<&mut Positions>) {
        let Conversion { spec, sources: [width, precision, _] } = conversion;
        if *width != Source::NONE {
            spec.set_signed_width(self.take_any(*width, Class::Integer, positions.as_deref_mut()).integer() as i32);
        }
        if *precision != Source::NONE {
            spec.precision = self.take_any(*precision, Class::Integer, positions).integer() as i32;
        }
    }

    /// Writes one conversion. `written` gives its text in the format, and `take` its argument.
    #[inline(always)]
    pub fn convert<'text>(
        &mut self,
        output: &mut Output<U>,
        spec: &Spec,
        written: impl FnOnce() -> &'text [U],
        take: impl FnOnce(&mut Self) -> Argument,
    ) where
        U: 'text,
    {
        match spec.kind {
            Kind::Error => text::print_error(output, spec, self.error),
            Kind::Percent => output.push(b'%'.into()),
            Kind::Unknown | Kind::Length => output.write(written()),
            _ => {
                let argument = take(self);
                self.convert_argument(output, spec, argument);
            }
        }
    }

    #[inline(always)]
    fn convert_argument(&self, output: &mut Output<U>, spec: &Spec, argument: Argument) {
        match spec.kind {
            Kind::String => text::print_string(output, spec, argument.pointer()),
            Kind::Character => text::print_character(output, spec, argument.integer() as u32),
            Kind::Float if spec.length == Length::LongLong => {
                print_float(output, spec, &(&argument.long_double()).into())
            }
            Kind::Float => print_float(output, spec, &argument.double().into()),
            Kind::Count => {
                self.arguments.count_check.inspect(|check| check(self.format.as_ptr().addr()));
                argument.pointer().store_integer(spec.length, output.length() as u64);
            }
            _ => integer::print_integer(output, spec, argument.integer()),
        }
    }
}

/// Copies the text up to the next `%`, steps over that, and says where it was.
#[inline(always)]
fn copy_text<'a, U: Unit>(rest: &mut CCursor<'a, U>, output: &mut Output<U>) -> Option<CCursor<'a, U>> {
    let start = *rest;
    let (end, has_more) = loop {
        let here = *rest;
        match rest.next() {
            None => break (here, false),
            Some(unit) if unit.byte() == b'%' => break (here, true),
            Some(_) => {}
        }
    };
    if end.as_ptr() != start.as_ptr() {
        output.write(end.since(start));
    }
    has_more.then_some(end)
}

/// Hands `sink` what the C locale's `%.*f` makes of `value`, and gives its length.
#[inline(never)]
pub fn format_fixed(sink: Sink, value: Float, places: usize) -> Result<usize> {
    let spec = Spec { precision: places.min(i32::MAX as usize) as i32, flags: flag::PORTABLE, ..Spec::plain(b'f') };
    Output::to_sink(sink, |output| print_float(output, &spec, &value))
}
