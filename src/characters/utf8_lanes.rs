//! UTF-8 conversion eight characters at a time, with no branch on their lengths.
//!
//! A batch is converted on the stack and copied out only if all of it was valid. The ends of a text, and the exact
//! place of an error, are left to the code that takes one character at a time.

#![forbid(unsafe_code)]

use super::Charset;
use crate::arch::lanes::{Lanes, Simd};
use crate::ffi::OutBuffer;

/// The most input elements in a batch.
const BATCH: usize = 128;
/// The bits that eight bytes of ASCII lack.
pub const TOP_BITS: u64 = 0x8080_8080_8080_8080;

// By the number of continuation bytes in a character.
const UNUSED_BITS: [u32; 4] = [24, 16, 8, 0];
const MARKERS: [u32; 4] = [0, 0xc080, 0xe0_8080, 0xf080_8080];
const MARKER_MASKS: [u32; 4] = [0x80, 0xe0c0, 0xf0_c0c0, 0xf8c0_c0c0];
const LEAST_CODES: [u32; 4] = [0, 0x80, 0x800, 0x1_0000];

/// For each set of eight bits, the positions of its zeros, followed by 0x80s.
static ZERO_POSITIONS: [[u8; 8]; 256] = {
    let mut table = [[0x80; 8]; 256];
    let mut set = 0;
    while set < 256 {
        let (mut zeros, mut count) = (!(set as u8), 0);
        while zeros != 0 {
            table[set][count] = zeros.trailing_zeros() as u8;
            (zeros, count) = (zeros & (zeros - 1), count + 1);
        }
        set += 1;
    }
    table
};

/// The bits of `mask` after shifting `lanes` right, or left for a negative `shift`.
#[inline(always)]
fn field(simd: Simd, lanes: Lanes, shift: i32, mask: u32) -> Lanes {
    let count = simd.splat(shift.unsigned_abs());
    (if shift < 0 { lanes.shift_left(count) } else { lanes.shift_right(count) }).and(simd.splat(mask))
}

/// Not zero where `codes` holds a surrogate or lies past U+10FFFF.
#[inline(always)]
fn non_scalars(simd: Simd, codes: Lanes) -> Lanes {
    let surrogates = simd.splat(0x800).greater(codes.xor(simd.splat(0xd800)));
    surrogates.or(field(simd, codes, 16, !0).greater(simd.splat(0x10)))
}

/// Stores four bytes, the first highest, for each character that starts in `text` before its last eight bytes.
/// Returns their number. Zeros follow, to the next multiple of eight.
#[inline(always)]
fn gather(simd: Simd, mut text: &[u8], words: &mut [u32; BATCH + 8]) -> usize {
    let mut count = 0;
    while let Some(&window) = text.first_chunk::<16>() {
        let bytes = u128::from_le_bytes(window) as u64;
        // The product collects one bit of each byte in its top byte.
        let continuations = ((bytes & !(bytes << 1) & TOP_BITS).wrapping_mul(0x0002_0408_1020_4081) >> 56) as u8;
        let starts = simd.widen(ZERO_POSITIONS[usize::from(continuations)]);
        let starts = starts.or(field(simd, starts, -8, !0));
        let indices = starts.or(field(simd, starts, -16, !0)).plus(simd.splat(0x0001_0203));
        words[count % BATCH..][..8].copy_from_slice(&indices.pick_bytes(window).to_array());
        count += continuations.count_zeros() as usize;
        text = &text[8..];
    }
    words[count..][..8].fill(0);
    count
}

/// Turns gathered words into characters, and returns how many continuation bytes they had if all are valid.
#[inline(always)]
fn decode_words(simd: Simd, groups: &mut [[u32; 8]]) -> Option<usize> {
    let (mut faults, mut total) = (simd.splat(0), simd.splat(0));
    for group in groups {
        let words = simd.load(*group);
        // The constant holds, in two bits for each value of the first four, how many continuation bytes follow.
        let extra = simd.splat(0xe500_0000).shift_right(field(simd, words, 27, 0x1e)).and(simd.splat(3));
        let payload = words.shift_right(extra.look_up(UNUSED_BITS)).xor(extra.look_up(MARKERS));
        let pairs = field(simd, payload, 0, 0x003f_007f).or(field(simd, payload, 2, 0x0fc0_0fc0));
        let codes = field(simd, pairs, 0, 0xfff).or(field(simd, pairs, 4, 0x00ff_f000));
        let overlong = extra.look_up(LEAST_CODES).greater(codes);
        faults = faults.or(payload.and(extra.look_up(MARKER_MASKS))).or(overlong).or(non_scalars(simd, codes));
        total = total.plus(extra);
        *group = codes.to_array();
    }
    faults.is_zero().then_some(total.to_array().iter().sum::<u32>() as usize)
}

/// Decodes a start of `text`, and returns the rest.
#[inline(always)]
pub fn decode<'a>(simd: Simd, charset: Charset, mut text: &'a [u8], output: &mut OutBuffer<u32>) -> &'a [u8] {
    let mut words = [0; BATCH + 8];
    loop {
        while let Some((block, later)) = text.split_first_chunk::<16>()
            && u128::from_le_bytes(*block) & (u128::from(TOP_BITS) << 64 | u128::from(TOP_BITS)) == 0
            && let &[first, second] = block.as_chunks().0
            && output.extend([simd.widen(first).to_array(), simd.widen(second).to_array()].as_flattened()).is_ok()
        {
            text = later;
        }
        let size = text.len().saturating_sub(8).min(output.room()).min(BATCH) & !7;
        if size == 0 || !charset.is_utf8() {
            return text;
        }
        let count = gather(simd, &text[..size + 8], &mut words);
        let end = size + text[size..].iter().take(3).take_while(|&&byte| byte & 0xc0 == 0x80).count();
        // Valid characters can't overlap, so if their lengths add up no byte is left between them.
        let extra = decode_words(simd, &mut words.as_chunks_mut().0[..count.div_ceil(8)]);
        if extra != Some(end - count) || output.extend(&words[..count]).is_err() {
            return text;
        }
        text = &text[end..];
    }
}

/// Writes the UTF-8 of `groups`, and returns its length if all are characters.
#[inline(always)]
fn encode_groups(simd: Simd, groups: &[[u32; 8]], bytes: &mut [u8; 4 * BATCH + 4]) -> Option<usize> {
    let (mut faults, mut length) = (simd.splat(0), 0);
    for &group in groups {
        let codes = simd.load(group);
        faults = faults.or(non_scalars(simd, codes));
        let extra = simd.splat(0).minus(codes.greater(simd.splat(0x7f)));
        let extra = extra.minus(codes.greater(simd.splat(0x7ff))).minus(codes.greater(simd.splat(0xffff)));
        let low = field(simd, codes, -24, 0x3f00_0000).or(field(simd, codes, -10, 0x003f_0000));
        let payload = low.or(field(simd, codes, 4, 0x3f00)).or(field(simd, codes, 18, 0x07));
        let markers = extra.look_up([0, 0x80c0, 0x80_80e0, 0x8080_80f0]).or(codes.and(extra.look_up([0x40, 0, 0, 0])));
        let sequences = payload.shift_right(extra.look_up(UNUSED_BITS)).or(markers);
        // Reading the lanes back from memory is faster than extracting them from their registers.
        let lanes = [sequences.to_array(), extra.to_array()];
        let [sequences, extras] = core::hint::black_box(&lanes);
        for (sequence, &extra) in sequences.iter().zip(extras) {
            bytes[length % (4 * BATCH)..][..4].copy_from_slice(&sequence.to_le_bytes());
            length += extra as usize + 1;
        }
    }
    faults.is_zero().then_some(length)
}

/// Encodes a start of `codes`, and returns the rest.
#[inline(always)]
pub fn encode<'a>(simd: Simd, charset: Charset, mut codes: &'a [u32], output: &mut OutBuffer) -> &'a [u32] {
    let mut bytes = [0; 4 * BATCH + 4];
    loop {
        while let &[first, second, ..] = codes.as_chunks().0
            && field(simd, simd.load(first).or(simd.load(second)), 0, !0x7f).is_zero()
            && output.extend(&simd.load(first).narrow(simd.load(second))).is_ok()
        {
            codes = &codes[16..];
        }
        let size = codes.len().min(output.room() / 4).min(BATCH) & !7;
        if size == 0 || !charset.is_utf8() {
            return codes;
        }
        match encode_groups(simd, codes[..size].as_chunks().0, &mut bytes) {
            Some(length) if output.extend(&bytes[..length]).is_ok() => codes = &codes[size..],
            _ => return codes,
        }
    }
}
