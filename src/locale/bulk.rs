//! Converting runs of text between multibyte and wide characters.

#![forbid(unsafe_code)]

use super::{Charset, Decoded};
use crate::ffi::OutBuffer;

/// How many ASCII characters are converted at once. The compiler turns such blocks into vector instructions.
const BLOCK: usize = 16;

/// Decodes until the output is full or no whole, valid character is next. Returns how many bytes that took.
pub fn decode_text(charset: Charset, input: &[u8], output: &mut OutBuffer<u32>) -> usize {
    let mut rest = input;
    if charset == Charset::Utf8 {
        rest = decode_blocks(rest, output);
    }
    while let Decoded::Char(code, length) = charset.decode(rest)
        && output.push(code).is_ok()
    {
        rest = &rest[length..];
    }
    input.len() - rest.len()
}

/// Decodes UTF-8 for as long as neither end is near, and returns the rest.
#[inline(always)]
fn decode_blocks<'a>(mut rest: &'a [u8], output: &mut OutBuffer<u32>) -> &'a [u8] {
    while let Some(window) = rest.first_chunk::<{ BLOCK + 3 }>()
        && let Some(block) = window.first_chunk::<BLOCK>()
        && output.room() >= BLOCK
    {
        if block.is_ascii() {
            _ = output.extend(&block.map(u32::from));
            rest = &rest[BLOCK..];
            continue;
        }
        let mut used = 0;
        while used < BLOCK {
            let Decoded::Char(code, length) = Charset::Utf8.decode_with(|index| Some(window[used + index])) else {
                return &rest[used..];
            };
            _ = output.push(code);
            used += length;
        }
        rest = &rest[used..];
    }
    rest
}

/// Encodes until the next character doesn't fit or has no bytes. Returns how many characters that took.
pub fn encode_text(charset: Charset, input: &[u32], output: &mut OutBuffer) -> usize {
    let mut done = 0;
    for block in input.chunks(BLOCK) {
        let is_narrowed = <&[u32; BLOCK]>::try_from(block).is_ok_and(|block| {
            block.iter().fold(0, |bits, code| bits | code) < 0x80
                && output.extend(&block.map(|code| code as u8)).is_ok()
        });
        if !is_narrowed
            && let Some(stop) =
                block.iter().position(|&code| charset.encode(code).is_none_or(|bytes| bytes.write_to(output).is_err()))
        {
            return done + stop;
        }
        done += block.len();
    }
    done
}
