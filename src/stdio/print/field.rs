//! Padding a value to its width.

#![forbid(unsafe_code)]

use super::output::Output;
use super::spec::{Spec, flag};
use crate::stdio::unit::Unit;
use crate::sys::Result;

/// What stands before any zeros: a sign, and the letter of `0x` or `0b`.
#[derive(Clone, Copy, Default)]
pub struct Prefix {
    pub sign: Option<u8>,
    pub radix: Option<u8>,
}

/// Writes all that precedes a body of `length` units, and gives the number of spaces that must follow it.
#[inline(never)]
fn open<U: Unit>(
    output: &mut Output<U>,
    spec: &Spec,
    prefix: Prefix,
    may_pad_zeros: bool,
    length: usize,
) -> Result<usize> {
    let length = length + usize::from(prefix.sign.is_some()) + 2 * usize::from(prefix.radix.is_some());
    let padding = spec.width.saturating_sub(length);
    output.check_room(length + padding)?;
    let (before, zeros, after) = match spec.flags & (flag::LEFT | flag::ZERO) {
        flag::ZERO if may_pad_zeros => (0, padding, 0),
        0 | flag::ZERO => (padding, 0, 0),
        _ => (0, 0, padding),
    };
    output.fill(b' ', before);
    if let Some(sign) = prefix.sign {
        output.push(sign.into());
    }
    if let Some(radix) = prefix.radix {
        output.write_ascii(&[b'0', radix]);
    }
    output.fill(b'0', zeros);
    Ok(after)
}

/// Writes a field whose body, which `write_body` writes, is `length` units long.
#[inline(always)]
pub fn print_field<U: Unit>(
    output: &mut Output<U>,
    spec: &Spec,
    prefix: Prefix,
    may_pad_zeros: bool,
    length: usize,
    write_body: impl FnOnce(&mut Output<U>),
) -> Result<()> {
    let after = open(output, spec, prefix, may_pad_zeros, length)?;
    write_body(output);
    output.fill(b' ', after);
    Ok(())
}

/// Writes a field of ASCII text.
#[inline(never)]
pub fn print_ascii<U: Unit>(output: &mut Output<U>, spec: &Spec, sign: Option<u8>, text: &[u8]) -> Result<()> {
    print_field(output, spec, Prefix { sign, radix: None }, false, text.len(), |output| output.write_ascii(text))
}
