//! Decimal to binary by one 128-bit multiplication, in the manner of Eisel and Lemire.
//!
//! A power of five is split into an exact word and a 128-bit power of 5^27, which keeps the tables under 700 bytes.

use super::round::Unrounded;

/// 5 to this power is the largest that fits in a word.
pub const STEP: usize = 27;

/// 5^0 to 5^27.
pub static SMALL_POWERS: [u64; STEP + 1] = {
    let mut powers = [1; STEP + 1];
    let mut index = 1;
    while index <= STEP {
        powers[index] = powers[index - 1] * 5;
        index += 1;
    }
    powers
};

/// The table reaches over the whole range of `double`.
const STEPS_BELOW_ONE: usize = 13;
const STEPS: usize = 25;

/// The leading 128 bits of 5^(27 * (index - 13)), rounded down.
static LARGE_POWERS: [u128; STEPS] = {
    let mut powers = [0; STEPS];
    let mut index = 0;
    while index < STEPS {
        powers[index] = leading_bits_of_power((index as i32 - STEPS_BELOW_ONE as i32) * STEP as i32);
        index += 1;
    }
    powers
};

/// Computes a table entry at compile time, in fixed point with 1,024 bits on each side.
const fn leading_bits_of_power(mut exponent: i32) -> u128 {
    const LIMBS: usize = 32;
    let mut limbs = [0u64; LIMBS];
    limbs[LIMBS / 2] = 1;
    while exponent != 0 {
        let (mut index, mut carry) = (0, 0u128);
        while index < LIMBS {
            if exponent > 0 {
                let product = limbs[index] as u128 * 5 + carry;
                (limbs[index], carry) = (product as u64, product >> 64);
            } else {
                let dividend = carry << 64 | limbs[LIMBS - 1 - index] as u128;
                (limbs[LIMBS - 1 - index], carry) = ((dividend / 5) as u64, dividend % 5);
            }
            index += 1;
        }
        exponent -= exponent.signum();
    }
    let mut top = LIMBS - 1;
    while limbs[top] == 0 {
        top -= 1;
    }
    let shift = limbs[top].leading_zeros();
    ((limbs[top] as u128) << 64 | limbs[top - 1] as u128) << shift | (limbs[top - 2] as u128) >> (64 - shift)
}

/// The floor of log2(5^exponent), for exponents within the table's reach.
#[inline]
fn binary_exponent_of_power(exponent: i64) -> i64 {
    (exponent * 152_170) >> 16
}

/// The upper half of the product, too small by less than 3.
#[inline]
fn multiply_high(left: u128, right: u128) -> u128 {
    let halves = |value: u128| (value >> 64, u128::from(value as u64));
    let ((left_high, left_low), (right_high, right_low)) = (halves(left), halves(right));
    left_high * right_high + ((left_high * right_low) >> 64) + ((left_low * right_high) >> 64)
}

/// A value that rounds to `precision` bits as `digits * 10^exponent` does, if the estimate is close enough to tell.
///
/// `digits` isn't zero. If `truncated`, it has 19 digits and the true value is a fraction more.
#[inline(always)]
pub fn of_decimal(digits: u64, exponent: i64, truncated: bool, precision: u32) -> Option<Unrounded> {
    let position = u32::try_from(exponent + (STEPS_BELOW_ONE * STEP) as i64).ok()? as usize;
    let (large, small_exponent) = (*LARGE_POWERS.get(position / STEP)?, position % STEP);
    let large_exponent = exponent - small_exponent as i64;
    let exact_part = Unrounded::new(u128::from(digits) * u128::from(SMALL_POWERS[small_exponent]), exponent);
    if large_exponent == 0 && !truncated {
        return Some(exact_part);
    }

    let product = multiply_high(exact_part.significand, large);
    let top_bit = (product >> 127) as i64;
    let low = if top_bit == 0 { product << 1 } else { product };
    let high = low.wrapping_add(if truncated { 1 << 69 } else { 8 });
    // Representable values and the midpoints between them are the multiples of this bit. None may be in reach.
    if (low.wrapping_sub(1) ^ high) >> (127 - precision) == 0 {
        let exponent = exact_part.exponent + binary_exponent_of_power(large_exponent) + top_bit;
        return Some(Unrounded { significand: low, exponent });
    }

    // Most often that is because the value is exact, like 0.25.
    let divisor = *SMALL_POWERS.get(usize::try_from(-exponent).ok().filter(|_| !truncated)?)?;
    (digits.checked_rem(divisor)? == 0).then(|| Unrounded::new((digits / divisor).into(), exponent))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn tables_match_floating_point_powers() {
        for (index, &bits) in LARGE_POWERS.iter().enumerate() {
            let exponent = (index as i64 - STEPS_BELOW_ONE as i64) * STEP as i64;
            let logarithm = (bits as f64).log2() - 127.0 + binary_exponent_of_power(exponent) as f64;
            assert!((logarithm - exponent as f64 * 5f64.log2()).abs() < 1e-9, "5^{exponent}");
        }
        assert_eq!(LARGE_POWERS[STEPS_BELOW_ONE + 2], 5u128.pow(54) << 2);
    }
}
