//! Integers as digits. Each function fills the end of a buffer, and says where its digits start. Zero has none.

#![forbid(unsafe_code)]

/// Room for the decimal digits of a `u64`, in blocks of eight.
pub type DecimalBuffer = [u8; 32];

const ZEROS: u64 = u64::from_le_bytes([b'0'; 8]);

/// The eight digits of a number below 10^8 as values, the first one lowest. Each step halves all lanes at once.
#[inline(always)]
fn split_eight(number: u32) -> u64 {
    let fours = u64::from(number / 10_000) | u64::from(number % 10_000) << 32;
    let hundreds = (fours * 10_486) >> 20 & 0x7f_0000_007f;
    let twos = hundreds | (fours - hundreds * 100) << 16;
    let tens = (twos * 103) >> 10 & 0x000f_000f_000f_000f;
    tens | (twos - tens * 10) << 8
}

/// The digits come in whole blocks of eight, so zeros may precede them.
#[inline(never)]
pub fn decimal(mut number: u64, buffer: &mut DecimalBuffer) -> usize {
    const BLOCK: u64 = 100_000_000;
    let (mut start, mut digits) = (buffer.len(), 0);
    while number != 0 {
        digits = split_eight((number % BLOCK) as u32);
        (start, number) = (start - 8, number / BLOCK);
        buffer.as_chunks_mut().0[start / 8 % 4] = (digits | ZEROS).to_le_bytes();
    }
    start + digits.trailing_zeros() as usize / 8 % 8
}

/// The digit with `value`, below 16. `letter` is any letter of the case wanted.
#[inline(always)]
pub fn hexadecimal_digit(value: u8, letter: u8) -> u8 {
    b"0123456789ABCDEF"[usize::from(value % 16)] | letter & 0x20
}

/// Digits of `bits` bits each.
#[inline]
pub fn power_of_two(mut number: u64, bits: u32, letter: u8, buffer: &mut [u8; 64]) -> usize {
    let mut start = buffer.len();
    while number != 0 {
        start -= 1;
        buffer[start % 64] = hexadecimal_digit(number as u8 & ((1 << bits) - 1), letter);
        number >>= bits;
    }
    start
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    #[test]
    fn every_half_block_splits() {
        for half in 0..10_000 {
            for number in [half * 10_000 + 9_999, 99_990_000 + half] {
                assert_eq!((split_eight(number) | ZEROS).to_le_bytes(), format!("{number:08}").as_bytes());
            }
        }
    }

    proptest! {
        #[test]
        fn decimals_match_std(number: u64, shift in 0..64) {
            let (number, mut buffer) = (number >> shift, [0; _]);
            let start = decimal(number, &mut buffer);
            let expected = number.to_string();
            prop_assert_eq!(&buffer[start..], expected.trim_start_matches('0').as_bytes());
        }
    }
}
