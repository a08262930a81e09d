//! `%s`, `%c` and `%m`, converting between bytes and wide characters where the format's kind differs.

#![forbid(unsafe_code)]

use super::field::{Prefix, print_ascii, print_field};
use super::integer::print_integer;
use super::output::Output;
use super::spec::{Spec, flag};
use crate::ffi::WChar;
use crate::locale::{Decoded, MbState, current_charset};
use crate::stdio::arguments::Pointer;
use crate::stdio::unit::{Length, Unit};
use crate::string::{error_name, error_text};
use crate::sys::{Errno, Result};

fn takes_wide(spec: &Spec) -> bool {
    spec.length.is_long() || spec.letter.is_ascii_uppercase()
}

#[inline(always)]
pub fn print_string<U: Unit>(output: &mut Output<U>, spec: &Spec, string: Pointer) -> Result<()> {
    const NULL: &[u8] = b"(null)";
    let limit = spec.precision.unwrap_or(isize::MAX as usize);
    let bytes = if string.is_null() {
        if limit < NULL.len() { &[] } else { NULL }
    } else if U::IS_WIDE || takes_wide(spec) {
        return print_converted(output, spec, &|emit| convert_string(string, takes_wide(spec), limit, emit));
    } else {
        string.bytes(limit)
    };
    if spec.width != 0 {
        return print_ascii(output, spec, None, bytes);
    }
    output.check_room(bytes.len())?;
    output.write_ascii(bytes);
    Ok(())
}

#[inline]
pub fn print_character<U: Unit>(output: &mut Output<U>, spec: &Spec, code: u32) -> Result<()> {
    if !U::IS_WIDE && !takes_wide(spec) && spec.width == 0 {
        output.push(U::from(code as u8));
        return Ok(());
    }
    print_converted(output, spec, &|emit| match (takes_wide(spec), U::IS_WIDE) {
        (true, _) => emit_wide(code, usize::MAX, emit).map(drop),
        (false, true) => match current_charset().decode(&[code as u8]) {
            Decoded::Char(code, _) => emit_wide(code, 1, emit).map(drop),
            _ => Err(Errno::EILSEQ),
        },
        (false, false) => {
            emit(U::from(code as u8));
            Ok(())
        }
    })
}

type Emit<'a, U> = &'a mut dyn FnMut(U);

/// Writes a field of the units that `produce` emits. It runs twice: first to count them and to find any fault.
#[inline(never)]
fn print_converted<U: Unit>(
    output: &mut Output<U>,
    spec: &Spec,
    produce: &dyn Fn(Emit<U>) -> Result<()>,
) -> Result<()> {
    let mut length = 0;
    produce(&mut |_| length += 1)?;
    print_field(output, spec, Prefix::default(), false, length, |output| _ = produce(&mut |unit| output.push(unit)))
}

/// Emits the units of a wide character if they fit in `room`, and gives the room that is left.
#[inline(never)]
fn emit_wide<U: Unit>(code: u32, room: usize, emit: Emit<U>) -> Result<usize> {
    if U::IS_WIDE {
        emit(U::from_code(code));
        return Ok(room - 1);
    }
    let bytes = current_charset().encode(code).ok_or(Errno::EILSEQ)?;
    let Some(room) = room.checked_sub(bytes.len()) else { return Ok(0) };
    bytes.iter().for_each(|&byte| emit(byte.into()));
    Ok(room)
}

/// Emits whole characters of `string`, in at most `room` units, and reads no further than that takes.
fn convert_string<U: Unit>(string: Pointer, is_wide: bool, mut room: usize, emit: Emit<U>) -> Result<()> {
    let (mut wide, mut bytes) = (string.elements::<WChar>(), string.elements::<u8>());
    while room != 0 {
        let code = if is_wide || !U::IS_WIDE {
            wide.next().map(Unit::code)
        } else if bytes.peek() == 0 {
            None
        } else {
            let Decoded::Char(code, _) = MbState::new().feed(current_charset(), &mut bytes) else {
                return Err(Errno::EILSEQ);
            };
            Some(code)
        };
        room = code.map_or(Ok(0), |code| emit_wide(code, room, emit))?;
    }
    Ok(())
}

/// `%m` is the message for `error`, and `%#m` its name.
#[inline(never)]
pub fn print_error<U: Unit>(output: &mut Output<U>, spec: &Spec, error: Errno) -> Result<()> {
    let message = error_text(error);
    let text = if spec.has(flag::ALTERNATE) {
        let Some(name) = error_name(error) else {
            return print_integer(output, &Spec { letter: b'd', length: Length::Default, ..*spec }, error.0 as u64);
        };
        name.to_bytes()
    } else {
        &message
    };
    print_ascii(output, spec, None, &text[..text.len().min(spec.precision.unwrap_or(usize::MAX))])
}
