//! The forms of ISO 2022, in which escape sequences choose among sets of 94 by 94 characters.

#![forbid(unsafe_code)]

mod chinese;
mod japanese;
mod japanese_2004;
mod korean;

pub use chinese::Iso2022Cn;
pub use japanese::Iso2022Jp2;
pub use japanese_2004::Iso2022Jp3;
pub use korean::Iso2022Kr;

use super::double_byte::{Definition, DoubleByte};
use super::encoding::{Step, Written, put};
use crate::ffi::OutBuffer;

const ESCAPE: u8 = 0x1b;

/// A row and a cell, each from 0x21 to 0x7e.
type Cell = [u8; 2];

/// The sequence that EUC has for `cell`.
fn euc_sequence(cell: Cell) -> u16 {
    u16::from_be_bytes(cell) | 0x8080
}

/// The cell of the last two bytes of a sequence of EUC.
fn cell_of(sequence: u32) -> Option<Cell> {
    let bytes = (sequence as u16).to_be_bytes();
    bytes.iter().all(|&byte| byte >= 0xa1).then_some(bytes.map(|byte| byte & 0x7f))
}

fn code_in(set: &'static Definition, cell: Cell) -> Option<u32> {
    DoubleByte(set).code_of(euc_sequence(cell)).map(u32::from)
}

fn cell_in(set: &'static Definition, code: u32) -> Option<Cell> {
    cell_of(DoubleByte(set).sequence_of(code)?.into())
}

/// The cell at the start of `input`, or else the fault.
fn read_cell(input: &[u8]) -> Result<Cell, Step> {
    match *input {
        [row @ 0x21..=0x7e, cell @ 0x21..=0x7e, ..] => Ok([row, cell]),
        [] | [0x21..=0x7e] => Err(Step::INCOMPLETE),
        _ => Err(Step::invalid(1)),
    }
}

/// What the escape sequence at the start of `input` chooses, and its length. Any other is only text.
fn read_escape<T: Copy>(escapes: &[(&[u8], T)], input: &[u8]) -> Result<Option<(T, usize)>, Step> {
    let [ESCAPE, rest @ ..] = input else { return Ok(None) };
    match escapes.iter().find(|(escape, _)| rest.starts_with(escape)) {
        None if escapes.iter().any(|(escape, _)| escape.starts_with(rest)) => Err(Step::INCOMPLETE),
        found => Ok(found.map(|&(escape, choice)| (choice, 1 + escape.len()))),
    }
}

/// Writes the first of `escapes` that makes `choice`, unless that is `current`.
fn choose<T: Copy + PartialEq>(escapes: &[(&[u8], T)], current: &mut T, choice: T, output: &mut OutBuffer) -> Written {
    if let Some((escape, _)) = escapes.iter().find(|entry| *current != choice && entry.1 == choice) {
        let mut bytes = [ESCAPE; 4];
        bytes[1..=escape.len()].copy_from_slice(escape);
        put(output, &bytes[..=escape.len()])?;
        *current = choice;
    }
    Ok(())
}

/// The character of a byte in the Roman half of JIS X 0201.
fn roman_code(byte: u8) -> u32 {
    match byte {
        b'\\' => '¥'.into(),
        b'~' => '‾'.into(),
        _ => byte.into(),
    }
}

/// Lines must end in ASCII, so only graphic characters are written in the Roman half.
fn roman_byte(code: u32) -> Option<u8> {
    [code as u8, b'\\', b'~'].into_iter().find(|&byte| (0x21..0x80).contains(&byte) && roman_code(byte) == code)
}

/// How far the half-width katakana are from their bytes.
const KANA_OFFSET: u32 = 0xff40;

fn kana_code(byte: u8) -> Option<u32> {
    (0x21..0x60).contains(&byte).then_some(KANA_OFFSET + u32::from(byte))
}

fn kana_byte(code: u32) -> Option<u8> {
    u8::try_from(code.checked_sub(KANA_OFFSET)?).ok().filter(|&byte| kana_code(byte).is_some())
}
