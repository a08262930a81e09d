//! Decimal to binary by exact division. Digits past those that can decide a rounding are only scanned.

use super::big::Big;
use super::powers_of_five::SMALL_POWERS;
use super::round::Unrounded;
use crate::number_parsing::source::Source;

/// How many decimal digits always fit in a limb.
const LIMB_DIGITS: i64 = 19;

/// Zeroed space for two big integers, and the limits of the format that it is sized for.
pub struct Workspace<'a> {
    limbs: &'a mut [u64],
    deciding_digits: i64,
    /// Beyond 2 to this power or its inverse, every value overflows or is far below the least subnormal.
    binary_range: i64,
}

impl<'a> Workspace<'a> {
    /// A bound on the significant digits of any value at which a rounding, or the underflow flag, changes.
    pub const fn deciding_digits(precision: u32, bias: i64) -> i64 {
        let precision = precision as i64 + 2;
        (precision + bias) * 7 / 10 + precision / 3 + LIMB_DIGITS
    }

    /// The limbs needed to keep `digits` digits. The largest power of five is about as long.
    pub const fn limbs(digits: i64) -> usize {
        2 * (digits / LIMB_DIGITS + 8) as usize
    }

    #[inline]
    pub fn new(limbs: &'a mut [u64], deciding_digits: i64, bias: i64) -> Self {
        Self { limbs, deciding_digits, binary_range: bias + 128 }
    }
}

/// What `Decimal::append` read.
#[derive(Default)]
pub struct Tail {
    pub digits_before_point: i64,
    pub digits_kept: i64,
    pub nonzero: bool,
}

/// The significant digits of a number, as an integer.
pub struct Decimal<'a> {
    digits: Big<'a>,
    divisor: Big<'a>,
    dropped_nonzero: bool,
    deciding_digits: i64,
    binary_range: i64,
}

impl<'a> Decimal<'a> {
    /// Starts with `head`, which isn't zero.
    pub fn new(workspace: Workspace<'a>, head: u64) -> Self {
        let Workspace { limbs, deciding_digits, binary_range } = workspace;
        let (first, second) = limbs.split_at_mut(limbs.len() / 2);
        let (digits, divisor) = (Big::new(first, head), Big::new(second, 1));
        Self { digits, divisor, dropped_nonzero: false, deciding_digits, binary_range }
    }

    /// Reads the digits that follow a head of 19.
    pub fn append(&mut self, source: &mut dyn Source, mut after_point: bool) -> Tail {
        let mut tail = Tail::default();
        loop {
            let (value, count) = source.take_digits();
            tail.digits_before_point += if after_point { 0 } else { i64::from(count) };
            tail.nonzero |= value != 0;
            if LIMB_DIGITS + tail.digits_kept < self.deciding_digits {
                self.digits.multiply_add(SMALL_POWERS[count as usize] << count, value);
                tail.digits_kept += i64::from(count);
            } else {
                self.dropped_nonzero |= value != 0;
            }
            if i64::from(count) < LIMB_DIGITS {
                if after_point || !source.take_point() {
                    return tail;
                }
                after_point = true;
            }
        }
    }

    /// The digits times `10^exponent`.
    pub fn scale(self, exponent: i64) -> Unrounded {
        let Self { mut digits, mut divisor, dropped_nonzero, binary_range, .. } = self;
        // The factor is log2(10) to within 2^-17, which is a fraction of a bit over the widest range.
        let magnitude = digits.bits() as i64 + ((exponent.clamp(-1 << 30, 1 << 30) * 217_706) >> 16);
        if magnitude.abs() > binary_range {
            return Unrounded::new(1, magnitude);
        }
        let scaled = if exponent < 0 { &mut divisor } else { &mut digits };
        scaled.multiply_by_power_of_five(exponent.unsigned_abs() as usize);

        // The divisor gets whole limbs and the dividend one bit less, so the quotient has 127 or 128 bits.
        let width = divisor.bits().max(digits.bits() + 1).next_multiple_of(64);
        let (digits_shift, divisor_shift) = (width - 1 - digits.bits(), width - divisor.bits());
        digits.shift_left(digits_shift);
        divisor.shift_left(divisor_shift);
        let high = digits.next_quotient_limb(&divisor);
        let low = digits.next_quotient_limb(&divisor) | u64::from(dropped_nonzero || !digits.is_zero());
        let scale = exponent + divisor_shift as i64 - digits_shift as i64 - 128;
        Unrounded::new(u128::from(high) << 64 | u128::from(low), scale)
    }
}
