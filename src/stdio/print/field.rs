//! Padding a value to its width.

#![forbid(unsafe_code)]

use super::Output;
use super::spec::{Spec, flag};
use crate::stdio::unit::Unit;

/// What a field has besides its body.
#[derive(Clone, Copy, Default)]
pub struct Prefix {
    /// Zero for none.
    pub sign: u8,
    /// The letter of `0x` or `0b`, or zero.
    pub radix: u8,
    /// Whether the `0` flag applies.
    pub allows_zeros: bool,
}

/// Writes all that precedes a body of `length` units, and gives the number of spaces that must follow it.
/// Gives none if the field is too long to write.
#[inline(never)]
pub fn open_field<U: Unit>(output: &mut Output<U>, spec: &Spec, prefix: Prefix, length: usize) -> Option<usize> {
    let length = length + usize::from(prefix.sign != 0) + 2 * usize::from(prefix.radix != 0);
    let mut padding = (spec.width as usize).saturating_sub(length);
    if !output.has_room(length + padding) {
        return None;
    }
    let after = if spec.has(flag::LEFT) { core::mem::take(&mut padding) } else { 0 };
    if !(prefix.allows_zeros && spec.has(flag::ZERO)) {
        output.fill(b' ', core::mem::take(&mut padding));
    }
    if prefix.sign != 0 {
        output.push(prefix.sign.into());
    }
    if prefix.radix != 0 {
        output.write_ascii(&[b'0', prefix.radix]);
    }
    output.fill(b'0', padding);
    Some(after)
}

/// Writes a field whose body is `zeros` zeros and then `text`, which is ASCII unless the output is narrow.
#[inline(never)]
pub fn print_field<U: Unit>(output: &mut Output<U>, spec: &Spec, prefix: Prefix, zeros: usize, text: &[u8]) {
    let Some(after) = open_field(output, spec, prefix, zeros + text.len()) else { return };
    output.fill(b'0', zeros);
    output.write_ascii(text);
    output.fill(b' ', after);
}

/// Writes a field of only `text`.
#[inline(always)]
pub fn print_plain<U: Unit>(output: &mut Output<U>, spec: &Spec, text: &[u8]) {
    print_field(output, spec, Prefix::default(), 0, text);
}
