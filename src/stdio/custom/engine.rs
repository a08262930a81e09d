//! printf for formats in which the program has a say: one pass to learn the arguments' types, and one to write.

#![forbid(unsafe_code)]

use super::directive::Directive;
use super::info::code;
use super::program::render;
use super::scratch::Scratch;
use super::usage::Usage;
use super::values::Values;
use crate::ffi::{CCursor, WChar};
use crate::kernel::{Errno, Result};
use crate::stdio::arguments::Argument;
use crate::stdio::print::{FormatUnit, Output, Printer};
use crate::stdio::unit::MOST_ARGUMENTS;
use crate::sync::cancel;
use core::ffi::c_int;

/// Has every printf function come here first.
pub fn take_over() {
    u8::other_engine().arm(print);
    WChar::other_engine().arm(print);
}

fn print<U: FormatUnit>(printer: &mut Printer<U>, output: &mut Output<U>) {
    let mut rest = printer.format;
    let mut directives = core::iter::from_fn(|| Directive::next(&mut rest)?.ok());
    if printer.format.as_ptr().is_null() || !directives.any(|directive| directive.is_custom()) {
        printer.print_standard(output);
    } else if let Err(error) = print_custom(printer, output) {
        // An error of the output's own came first.
        output.fail(output.status().err().unwrap_or(error));
    }
}

/// What a format says about its arguments.
struct Plan {
    /// One for each conversion.
    usages: Scratch<Usage>,
    /// An argument that the format never mentions counts as an integer.
    types: Scratch<c_int>,
    sizes: Scratch<c_int>,
}

impl Plan {
    /// Stops at a fault in `format`, which the second pass reports.
    fn learn<U: FormatUnit>(&mut self, mut format: CCursor<U>) -> Result<()> {
        let mut next_unnamed = 0;
        while let Some(Ok(directive)) = Directive::next(&mut format) {
            let usage = Usage::of(&directive, &mut next_unnamed);
            if usage.end() > next_unnamed.max(MOST_ARGUMENTS) {
                return Err(Errno::EINVAL);
            }
            self.usages.grow(self.usages.len() + 1)?;
            self.usages.last_mut().into_iter().for_each(|last| *last = usage);
            self.types.grow(usage.end())?;
            self.sizes.grow(usage.end())?;
            usage.record(&directive, &mut self.types, self.sizes.get_mut(usage.first..).unwrap_or_default());
        }
        Ok(())
    }
}

#[inline(never)]
fn print_custom<U: FormatUnit>(printer: &mut Printer<U>, output: &mut Output<U>) -> Result<()> {
    let mut plan =
        Plan { usages: Scratch::new(Usage::default()), types: Scratch::new(code::INT), sizes: Scratch::new(0) };
    plan.learn(printer.format)?;
    let mut values = Values::new();
    values.take(&mut printer.arguments, &plan.types, &plan.sizes)?;
    let mut write = || write_planned(printer, output, &plan.usages, &values.arguments);
    // Cancellation would leak the memory, and printf need not be a cancellation point.
    if plan.usages.is_on_heap() || values.is_on_heap() { cancel::disabled(write) } else { write() }
}

#[inline(never)]
fn write_planned<U: FormatUnit>(
    printer: &mut Printer<U>,
    output: &mut Output<U>,
    usages: &[Usage],
    arguments: &[Argument],
) -> Result<()> {
    let (mut rest, mut usages) = (printer.format, usages.iter());
    loop {
        let text = rest;
        while rest.peek().code() != 0 && rest.peek().byte() != b'%' {
            rest.advance();
        }
        output.write(rest.since(text));
        output.status()?;
        let start = rest;
        let Some(directive) = Directive::next(&mut rest) else { return Ok(()) };
        let (directive, usage) = (directive?, usages.next().ok_or(Errno::EINVAL)?);
        let directive = with_stars(directive, usage, arguments)?;
        let own = arguments.get(usage.first..usage.first + usage.count).unwrap_or_default();
        if !render(output, &directive, own)? {
            let argument = own.first().copied().unwrap_or(Argument::ZERO);
            printer.convert(output, &directive.conversion.spec, || rest.since(start), |_| argument);
        }
        output.status()?;
    }
}

/// Fills in the width and the precision that are arguments.
fn with_stars(mut directive: Directive, usage: &Usage, arguments: &[Argument]) -> Result<Directive> {
    let star = |index: Option<usize>| Some(arguments.get(index?)?.integer() as c_int);
    let spec = &mut directive.conversion.spec;
    if let Some(width) = star(usage.width) {
        width.checked_abs().ok_or(Errno::EOVERFLOW)?;
        spec.set_signed_width(width);
    }
    spec.precision = star(usage.precision).unwrap_or(spec.precision);
    Ok(directive)
}
