//! Conversions between UTF-8 and wide strings, judged by Rust's own.
#![no_main]

use keel_fuzz::{Input, Library, call};
use std::ptr::null_mut;

const KEEL: Library = Library::Keel;

/// Decodes at most `limit` bytes at a time into `room` characters at a time, until the end or an error.
fn decode(text: &[u8], limit: usize, room: usize) -> Option<Vec<u32>> {
    let (mut next, mut state, mut output) = (text.as_ptr(), 0u64, Vec::new());
    while !next.is_null() {
        let mut buffer = vec![0u32; room];
        // SAFETY: the text is terminated, and the buffer has the room.
        let count = unsafe {
            call!(KEEL, mbsnrtowcs(buffer.as_mut_ptr(), &raw mut next, limit, room, &raw mut state) -> usize)
        };
        output.extend(buffer.get(..count)?);
    }
    Some(output)
}

/// The reverse of [`decode`].
fn encode(text: &[u32], limit: usize, room: usize) -> Option<Vec<u8>> {
    let (mut next, mut state, mut output) = (text.as_ptr(), 0u64, Vec::new());
    while !next.is_null() {
        let mut buffer = vec![0u8; room];
        // SAFETY: the text is terminated, and the buffer has the room.
        let count = unsafe {
            call!(KEEL, wcsnrtombs(buffer.as_mut_ptr(), &raw mut next, limit, room, &raw mut state) -> usize)
        };
        output.extend(buffer.get(..count)?);
    }
    Some(output)
}

/// Decodes to UTF-16 from at most `limit` bytes at a time.
fn decode_to_utf16(mut text: &[u8], limit: usize) -> Option<Vec<u16>> {
    let (mut state, mut unit, mut output) = (0u64, 0u16, Vec::new());
    loop {
        let piece = text[..limit.min(text.len())].to_vec();
        // SAFETY: the piece has the length.
        match unsafe { call!(KEEL, mbrtoc16(&raw mut unit, piece.as_ptr(), piece.len(), &raw mut state) -> isize) } {
            0 => return Some(output),
            -1 => return None,
            -2 => text = &text[piece.len()..],
            length => {
                output.push(unit);
                text = &text[length.max(0) as usize..];
            }
        }
    }
}

fn check(data: &[u8]) {
    let mut input = Input(data);
    let [limit, room] = input.bytes().map(|byte| usize::from(byte) + 1);
    let (units, text) = (input.0.as_chunks().0, input.string());
    let (bytes, valid) = (text.as_bytes_with_nul(), text.to_str().ok());
    let characters = valid.map(|text| text.chars().map(u32::from).collect::<Vec<_>>());
    assert_eq!(decode(bytes, limit, room), characters);
    assert_eq!(decode_to_utf16(bytes, limit), valid.map(|text| text.encode_utf16().collect()));
    // SAFETY: the text is terminated.
    let count = unsafe { call!(KEEL, mbstowcs(null_mut::<u32>(), text.as_ptr(), 0usize) -> usize) };
    assert_eq!(count, characters.as_ref().map_or(usize::MAX, Vec::len));

    let any_units = units.iter().map(|&unit| u32::from_le_bytes(unit)).take_while(|&unit| unit != 0).collect();
    for mut wide in [any_units, characters.unwrap_or_default()] {
        let expected = wide.iter().map(|&unit| char::from_u32(unit)).collect::<Option<String>>();
        wide.push(0);
        assert_eq!(encode(&wide, limit, room + 3), expected.map(String::into_bytes));
    }
}

libfuzzer_sys::fuzz_target!(init: KEEL.use_utf8(true), |data: &[u8]| check(data));
