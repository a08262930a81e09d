//! GB 18030-2022: a double-byte set, and four bytes for all the rest of Unicode.

#![forbid(unsafe_code)]

use super::double_byte::{DoubleByte, GB18030};
use super::encoding::{Encoding, Refusal, Step, Written, put, put_sequence};
use crate::ffi::OutBuffer;

/// For each of the four bytes, its least value and how many it has. Together they count a position.
const DIGITS: [(u8, u8); 4] = [(0x81, 126), (b'0', 10), (0x81, 126), (b'0', 10)];
/// The position of U+10000, from which the characters are in order.
const SUPPLEMENTARY: u32 = 189_000;

static CODE_RUNS: &[u8] = include_bytes!("tables/gb18030_runs.decode");
static POSITION_RUNS: &[u8] = include_bytes!("tables/gb18030_runs.encode");

/// Looks `key` up in sorted records of a first key, a last key and the first value.
fn look_up(runs: &[u8], key: u32) -> Option<u32> {
    let number = |bytes| u32::from(u16::from_le_bytes(bytes));
    let runs = runs.as_chunks::<2>().0.as_chunks::<3>().0;
    let [first, _, value] = runs.get(runs.partition_point(|run| number(run[1]) < key))?.map(number);
    Some(value + key.checked_sub(first)?)
}

fn decode_four_bytes(input: &[u8]) -> Step {
    let mut position = 0;
    for (index, (least, count)) in DIGITS.into_iter().enumerate() {
        match input.get(index).map(|byte| byte.wrapping_sub(least)) {
            Some(digit) if digit < count => position = position * u32::from(count) + u32::from(digit),
            Some(_) => return Step::invalid(1),
            None => return Step::INCOMPLETE,
        }
    }
    let code = match position.checked_sub(SUPPLEMENTARY) {
        Some(offset) => (offset < 0x10_0000).then_some(0x1_0000 + offset),
        None => look_up(CODE_RUNS, position),
    };
    Step::found(code, 4)
}

#[derive(Clone, Copy)]
pub struct Gb18030;

impl Encoding for Gb18030 {
    fn decode(&mut self, lead: u8, input: &[u8]) -> Step {
        match input {
            [0x81..=0xfe, b'0'..=b'9', ..] => decode_four_bytes(input),
            _ => DoubleByte(&GB18030).decode(lead, input),
        }
    }

    fn encode(&mut self, code: u32, output: &mut OutBuffer) -> Written {
        if let sequence @ Some(_) = DoubleByte(&GB18030).sequence_of(code) {
            return put_sequence(output, sequence);
        }
        let supplementary = code.checked_sub(0x1_0000).map(|offset| SUPPLEMENTARY + offset);
        let mut position = supplementary.or_else(|| look_up(POSITION_RUNS, code)).ok_or(Refusal::Unmappable)?;
        let mut bytes = [0; 4];
        for (byte, (least, count)) in bytes.iter_mut().zip(DIGITS).rev() {
            *byte = least + (position % u32::from(count)) as u8;
            position /= u32::from(count);
        }
        put(output, &bytes)
    }
}
