//! scanf, narrow and wide. As ISO C has it, a field is the longest run that could still become a match, and the
//! conversion fails if that isn't one: `1e+` and `0x` are no numbers.

#![forbid(unsafe_code)]

mod input;
mod localized;
mod spec;
mod text;

pub use input::{Input, PushBack, StreamInput};
pub use localized::{READERS, Readers};

use super::arguments::{Arguments, Class, Pointer};
use super::unit::{Length, Unit};
use crate::characters::{self, current_charset};
use crate::ffi::{CCursor, LongDouble};
use crate::kernel::Errno;
use crate::number_parsing::{self, Head, Parsed, Source, finish_float, parse_integer, read_head};
use input::Field;
use spec::{Set, Spec};
use text::scan_text;

/// Which edition of C the format follows.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Dialect {
    /// `%as` and `%a[` allocate.
    Gnu89,
    C99,
    /// `0b` starts a binary number.
    C23,
}

/// Gives the readers that know installed locales, once one has been loaded.
pub type FindReaders = fn() -> Option<&'static Readers>;

/// What a scan did.
pub struct Outcome {
    /// How many values were stored, or none if the input ended or failed before the first.
    pub assigned: Option<usize>,
    /// What `errno` becomes.
    pub error: Option<Errno>,
}

/// Why a scan stops early.
#[derive(Clone, Copy)]
enum Failure {
    Mismatch,
    EndOfInput,
    Error(Errno),
}

impl From<Errno> for Failure {
    fn from(error: Errno) -> Self {
        Self::Error(error)
    }
}

/// Matches `input` against `format`, and stores the values through `arguments`.
#[inline(never)]
pub fn scan<I: Input>(
    input: I,
    format: CCursor<I::Unit>,
    arguments: Arguments,
    dialect: Dialect,
    readers: FindReaders,
) -> Outcome {
    let mut scanner = Scanner { input, arguments, dialect, readers, next_unnamed: 0, assigned: 0, error: None };
    let result = scanner.run(format);
    if let Err(Failure::Error(error)) = scanner.input.finish().map_err(Failure::Error).and(result) {
        scanner.error = Some(error);
    }
    let has_failed_input = matches!(result, Err(Failure::EndOfInput | Failure::Error(_)));
    Outcome { assigned: (scanner.assigned != 0 || !has_failed_input).then_some(scanner.assigned), error: scanner.error }
}

#[inline(always)]
fn is_space<U: Unit>(unit: U) -> bool {
    match unit.code() {
        code @ 0x80.. => U::IS_WIDE && characters::Class::Space.contains(current_charset(), code),
        code => matches!(code as u8, b' ' | b'\t'..=b'\r'),
    }
}

struct Scanner<'a, I> {
    input: I,
    arguments: Arguments<'a>,
    dialect: Dialect,
    readers: FindReaders,
    next_unnamed: usize,
    assigned: usize,
    error: Option<Errno>,
}

impl<I: Input> Scanner<'_, I> {
    #[inline(always)]
    fn run(&mut self, mut format: CCursor<I::Unit>) -> Result<(), Failure> {
        while let Some(unit) = format.next() {
            if unit.byte() == b'%' {
                let mut spec = Spec::read(&mut format).ok_or(Failure::Mismatch)?;
                if self.dialect == Dialect::Gnu89 {
                    spec.read_allocating_text(&mut format);
                }
                self.convert(&spec, &mut format)?;
            } else if is_space(unit) {
                self.skip_spaces();
            } else {
                self.expect(unit)?;
            }
        }
        Ok(())
    }

    #[inline(always)]
    fn skip_spaces(&mut self) {
        while self.input.peek().is_some_and(is_space) {
            self.input.advance();
        }
    }

    #[inline]
    fn expect(&mut self, unit: I::Unit) -> Result<(), Failure> {
        if self.input.peek().ok_or(Failure::EndOfInput)? != unit {
            return Err(Failure::Mismatch);
        }
        self.input.advance();
        Ok(())
    }

    #[inline(always)]
    fn target(&mut self, spec: &Spec) -> Option<Pointer> {
        spec.assigns.then(|| {
            let index = spec.position.checked_sub(1).unwrap_or(self.next_unnamed);
            self.next_unnamed += usize::from(spec.position == 0);
            self.arguments.seek(index, |_| Class::Integer);
            self.arguments.take(Class::Integer).pointer()
        })
    }

    #[inline(always)]
    fn convert(&mut self, spec: &Spec, format: &mut CCursor<I::Unit>) -> Result<(), Failure> {
        if !matches!(spec.letter, b'c' | b'C' | b'[' | b'n') {
            self.skip_spaces();
        }
        if spec.letter == b'%' {
            return self.expect(b'%'.into());
        }
        let target = self.target(spec);
        if spec.letter == b'n' {
            target.inspect(|target| target.store_integer(spec.length, self.input.taken() as u64));
            return Ok(());
        }
        let start = self.input.taken();
        let result = match spec.letter {
            b'd' | b'i' | b'u' | b'o' | b'x' | b'X' | b'b' | b'p' => self.scan_integer(spec, target),
            b'a' | b'A' | b'e' | b'E' | b'f' | b'F' | b'g' | b'G' => self.scan_float(spec, target),
            b'c' | b'C' => scan_text(&mut self.input, spec, target, |_| true),
            b's' | b'S' => scan_text(&mut self.input, spec, target, |unit| !is_space(unit)),
            b'[' => {
                let set = Set::read(format).ok_or(Failure::Mismatch)?;
                scan_text(&mut self.input, spec, target, |unit| set.contains(unit))
            }
            _ => return Err(Failure::Mismatch),
        };
        match result {
            Ok(()) => self.assigned += usize::from(spec.assigns),
            Err(Failure::Mismatch) if self.input.taken() == start && self.input.peek().is_none() => {
                return Err(Failure::EndOfInput);
            }
            Err(_) => {}
        }
        result
    }

    /// The value of a number that fills its whole field.
    #[inline(always)]
    fn whole<T>(&mut self, parsed: Option<Parsed<(T, bool)>>) -> Result<T, Failure> {
        let (value, is_out_of_range) =
            parsed.filter(|parsed| parsed.end == self.input.taken()).ok_or(Failure::Mismatch)?.value;
        if is_out_of_range {
            self.error = Some(Errno::ERANGE);
        }
        Ok(value)
    }

    #[inline(always)]
    fn scan_integer(&mut self, spec: &Spec, target: Option<Pointer>) -> Result<(), Failure> {
        let field = &mut Field::new(&mut self.input, spec.width);
        let parsed = match spec.letter {
            b'd' | b'u' | b'i' if spec.is_localized() => {
                parse_localized_integer(field, spec, self.dialect, (self.readers)())
            }
            b'd' | b'u' => parse_integer(field, 10, false),
            b'p' if field.peek() == b'(' => return scan_null(field, target),
            b'i' => parse_other_integer(field, 0, self.dialect == Dialect::C23),
            b'o' => parse_other_integer(field, 8, false),
            b'b' => parse_other_integer(field, 2, true),
            _ => parse_other_integer(field, 16, false),
        };
        let to_bits = |integer: number_parsing::Integer| match spec.letter {
            b'd' | b'i' => (integer.to_signed().0 as u64, integer.to_signed().1),
            _ => integer.to_unsigned(),
        };
        let value = self.whole(parsed.map(|parsed| parsed.map(to_bits)))?;
        target.inspect(|target| {
            target.store_integer(if spec.letter == b'p' { Length::Long } else { spec.length }, value)
        });
        Ok(())
    }

    #[inline(never)]
    fn scan_float(&mut self, spec: &Spec, target: Option<Pointer>) -> Result<(), Failure> {
        let localized = (self.readers)().and_then(|readers| {
            (readers.float)(&mut Field::new(&mut self.input, spec.width), spec, I::Unit::IS_WIDE, target)
        });
        let is_out_of_range = localized.unwrap_or_else(|| {
            let mut field = Field::new(&mut self.input, spec.width);
            let head = read_head(&mut field);
            // Only a copy has its address taken, so the field itself stays in registers.
            store_float(&mut { field }, head, spec.length, target)
        });
        if is_out_of_range.ok_or(Failure::Mismatch)? {
            self.error = Some(Errno::ERANGE);
        }
        Ok(())
    }
}

/// Stores a number that fills its whole field, and says whether it was out of range.
#[inline(always)]
fn store_float(source: &mut dyn Source, head: Head, length: Length, target: Option<Pointer>) -> Option<bool> {
    match length {
        Length::LongLong => store_rarer::<LongDouble>(source, head, target),
        Length::Long => store_as::<f64>(source, head, target),
        _ => store_rarer::<f32>(source, head, target),
    }
}

#[inline(never)]
fn store_rarer<F: number_parsing::Float>(source: &mut dyn Source, head: Head, target: Option<Pointer>) -> Option<bool> {
    store_as::<F>(source, head, target)
}

#[inline(always)]
fn store_as<F: number_parsing::Float>(source: &mut dyn Source, head: Head, target: Option<Pointer>) -> Option<bool> {
    let (value, is_out_of_range) = finish_float::<F>(source, head).filter(|parsed| parsed.end == source.taken())?.value;
    if let Some(target) = target {
        target.store(value);
    }
    Some(is_out_of_range)
}

#[cold]
#[inline(never)]
fn parse_localized_integer<I: Input>(
    field: &mut Field<I>,
    spec: &Spec,
    dialect: Dialect,
    readers: Option<&Readers>,
) -> Option<Parsed<number_parsing::Integer>> {
    let (base, has_binary) = (if spec.letter == b'i' { 0 } else { 10 }, dialect == Dialect::C23);
    match readers {
        Some(readers) => {
            let value = (readers.integer)(field, spec, I::Unit::IS_WIDE, (base, has_binary))?;
            Some(Parsed { value, end: field.taken() })
        }
        None => parse_other_integer(field, base, has_binary),
    }
}

#[inline(never)]
fn parse_other_integer(
    field: &mut impl Source,
    base: u32,
    binary_prefix: bool,
) -> Option<Parsed<number_parsing::Integer>> {
    parse_integer(field, base, binary_prefix)
}

/// Matches what printf writes for a null pointer.
#[cold]
fn scan_null(field: &mut impl Source, target: Option<Pointer>) -> Result<(), Failure> {
    for &expected in b"(nil)" {
        if field.peek().to_ascii_lowercase() != expected {
            return Err(Failure::Mismatch);
        }
        field.advance();
    }
    target.inspect(|target| target.store(0usize));
    Ok(())
}
