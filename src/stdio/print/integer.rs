//! `%d`, `%i`, `%u`, `%o`, `%x`, `%b` and `%p`.

#![forbid(unsafe_code)]

use super::digits;
use super::field::{Prefix, print_ascii, print_field};
use super::output::Output;
use super::spec::{Spec, flag};
use crate::stdio::unit::Unit;
use crate::sys::Result;

/// Writes the integer in the low bits of `argument`.
#[inline(never)]
pub fn print_integer<U: Unit>(output: &mut Output<U>, spec: &Spec, argument: u64) -> Result<()> {
    let spare_bits = 64 - spec.length.bits();
    let mut prefix = Prefix::default();
    let value = match spec.letter {
        b'd' | b'i' => {
            let value = (argument << spare_bits) as i64 >> spare_bits;
            prefix.sign = spec.sign(value < 0);
            value.unsigned_abs()
        }
        b'p' if argument == 0 => return print_ascii(output, spec, None, b"(nil)"),
        b'p' => {
            prefix = Prefix { sign: spec.sign(false), radix: Some(b'x') };
            argument
        }
        _ => argument << spare_bits >> spare_bits,
    };

    let mut buffer = [0; 64];
    let start = match spec.letter {
        b'd' | b'i' | b'u' => buffer.last_chunk_mut().map_or(0, |end| 64 - end.len() + digits::decimal(value, end)),
        letter => {
            let bits = match letter | 0x20 {
                b'b' => 1,
                b'o' => 3,
                _ => 4,
            };
            if spec.has(flag::ALTERNATE) && value != 0 && !matches!(letter, b'o' | b'p') {
                prefix.radix = Some(letter);
            }
            digits::power_of_two(value, bits, letter, &mut buffer)
        }
    };

    let digits = buffer.get(start..).unwrap_or_default();
    let is_bare = spec.width == 0 && spec.precision.is_none() && spec.flags == 0 && spec.letter != b'p';
    if is_bare && value != 0 {
        if let Some(sign) = prefix.sign {
            output.push(sign.into());
        }
        output.write_ascii(digits);
        return Ok(());
    }
    let needs_zero = spec.letter == b'o' && spec.has(flag::ALTERNATE);
    let zeros = spec.precision.unwrap_or(1).saturating_sub(digits.len()).max(needs_zero.into());
    print_field(output, spec, prefix, spec.precision.is_none(), zeros + digits.len(), |output| {
        output.fill(b'0', zeros);
        output.write_ascii(digits);
    })
}
