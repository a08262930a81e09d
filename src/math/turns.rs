//! The exact reduction of an angle of any size, by Payne and Hanek's method.

/// The fraction of a turn in `significand * 2^scale` radians, lowest word first. `table` holds the bits of 1/(2 pi).
///
/// As many low bits are wrong as the significand is wide.
#[inline(always)]
pub fn fraction_of_turn<const WORDS: usize>(significand: u128, scale: i32, table: &[u64]) -> [u64; WORDS] {
    let word = |index: i32| u128::from(table.get(index as usize).copied().unwrap_or(0));
    // Earlier bits of the table contribute only whole turns.
    let window: [u64; WORDS] = core::array::from_fn(|place| {
        let index = (scale >> 6) + (WORDS - 1 - place) as i32;
        ((word(index) << 64 | word(index + 1)) << (scale & 63) >> 64) as u64
    });
    let mut product = [0; WORDS];
    for (place, factor) in [significand as u64, (significand >> 64) as u64].into_iter().enumerate() {
        let mut carry = 0;
        for (sum, &word) in product[place..].iter_mut().zip(&window) {
            (*sum, carry) = word.carrying_mul_add(factor, carry, *sum);
        }
    }
    product
}
