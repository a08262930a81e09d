//! `%d`, `%i`, `%u`, `%o`, `%x`, `%b` and `%p`.

#![forbid(unsafe_code)]

use super::field::{Prefix, print_field, print_plain};
use super::spec::{Kind, Spec, flag};
use super::{FormatUnit, Output, digits};

/// Writes the integer in the low bits of `argument`.
#[inline(never)]
pub fn print_integer<U: FormatUnit>(output: &mut Output<U>, spec: &Spec, argument: u64) {
    let spare_bits = if spec.kind == Kind::Pointer { 0 } else { 64 - spec.length.bits() };
    let mut prefix = Prefix { allows_zeros: spec.precision < 0, ..Prefix::default() };
    let mut value = argument << spare_bits >> spare_bits;
    let mut least_zeros = 0;
    let mut buffer = [0; 64];
    let start = if let Kind::Signed | Kind::Unsigned = spec.kind {
        if spec.kind == Kind::Signed {
            let signed = (argument << spare_bits) as i64 >> spare_bits;
            (prefix.sign, value) = (spec.sign(signed < 0), signed.unsigned_abs());
        }
        buffer.last_chunk_mut().map_or(0, |end| 64 - end.len() + digits::decimal(value, end))
    } else {
        match spec.kind {
            Kind::Pointer if value == 0 => return print_plain(output, spec, b"(nil)"),
            Kind::Pointer => (prefix.sign, prefix.radix) = (spec.sign(false), b'x'),
            _ if !spec.has(flag::ALTERNATE) => {}
            Kind::Octal => least_zeros = 1,
            _ => prefix.radix = if value == 0 { 0 } else { spec.letter },
        }
        let bits = if spec.kind == Kind::Binary { 1 } else { 4 - u32::from(spec.kind == Kind::Octal) };
        digits::power_of_two(value, bits, spec.letter, &mut buffer)
    };

    let digits = buffer.get(start..).unwrap_or_default();
    let zeros = spec.precision_or(1).saturating_sub(digits.len()).max(least_zeros);
    if spec.width as usize | zeros | usize::from(prefix.radix | spec.flags & flag::OF_LOCALE) != 0 {
        if spec.has(flag::OF_LOCALE)
            && let Some(print) = U::integer_printer()
        {
            return print(output, spec, prefix, digits);
        }
        return print_field(output, spec, prefix, zeros, digits);
    }
    if prefix.sign != 0 {
        output.push(prefix.sign.into());
    }
    output.write_ascii(digits);
}
