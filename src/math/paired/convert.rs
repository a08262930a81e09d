//! Conversions between pairs and the formats of up to 64 bits of precision.

use crate::math::double::{Pair, is_within, power_of_two};
use crate::math::format::Format;
use crate::math::wide::Wide;

const SIGN: u64 = 1 << 63;
const FRACTION: u64 = (1 << 52) - 1;
const X87_BIAS: i32 = 0x3fff;

/// A normal number of the x87 format: `significand * 2^(exponent - 63)`, with the top bit set.
#[derive(Clone, Copy)]
pub struct Extended {
    pub significand: u64,
    /// Twice the exponent, plus the sign. With only two fields the compiler keeps a value in registers.
    scale_and_sign: i32,
}

impl Extended {
    #[inline(always)]
    pub fn new(negative: bool, exponent: i32, significand: u64) -> Self {
        Self { significand, scale_and_sign: exponent << 1 | i32::from(negative) }
    }

    /// `x`, if it is normal and has that format.
    #[inline(always)]
    pub fn of<F: Format>(x: F) -> Option<Self> {
        let (significand, top) = (x.stored() as u64, (x.stored() >> 64) as u16);
        let field = i32::from(top & 0x7fff);
        let is_normal = F::PRECISION == 64 && significand >= SIGN && (1..0x7fff).contains(&field);
        is_normal.then_some(Self::new(top > 0x7fff, field - X87_BIAS, significand))
    }

    /// `integer * 2^scale`, for a positive integer.
    #[inline(always)]
    pub fn scaled_integer(negative: bool, integer: u64, scale: i32) -> Self {
        let shift = (integer | 1).leading_zeros();
        Self::new(negative, scale + 63 - shift as i32, integer << shift)
    }

    #[inline(always)]
    pub fn exponent(self) -> i32 {
        self.scale_and_sign >> 1
    }

    #[inline(always)]
    pub fn is_negative(self) -> bool {
        self.scale_and_sign & 1 != 0
    }

    /// 1 or -1.
    #[inline(always)]
    pub fn sign(self) -> f64 {
        f64::from_bits(u64::from(self.is_negative()) << 63 | 1f64.to_bits())
    }

    #[inline(always)]
    pub fn abs(self) -> Self {
        Self::new(false, self.exponent(), self.significand)
    }

    #[inline(always)]
    pub fn with_exponent(self, exponent: i32) -> Self {
        Self::new(self.is_negative(), exponent, self.significand)
    }

    /// The magnitude as an odd integer and the exponent of two that scales it.
    #[inline(always)]
    pub fn odd_part(self) -> (u64, i32) {
        let zeros = (self.significand | SIGN).trailing_zeros();
        (self.significand >> zeros, self.exponent() - 63 + zeros as i32)
    }

    /// The value, if it is an integer below 2^15 in magnitude.
    #[inline(always)]
    pub fn small_integer(self) -> Option<i32> {
        if !(0..15).contains(&self.exponent()) || self.significand << (self.exponent() + 1) != 0 {
            return None;
        }
        let magnitude = (self.significand >> (63 - self.exponent())) as i32;
        Some(if self.is_negative() { -magnitude } else { magnitude })
    }

    /// The exact value, for an exponent within 900 of zero. The high part is its leading 53 bits.
    #[inline(always)]
    pub fn pair(self) -> Pair {
        let power = u64::from(self.is_negative()) << 63 | ((self.exponent() + 1023) as u64) << 52;
        let last_place = f64::from_bits(power - (63 << 52));
        Pair::new(
            f64::from_bits(power | self.significand << 1 >> 12),
            f64::from(self.significand as i32 & 0x7ff) * last_place,
        )
    }

    /// The product with `2^scale` in `F`, which is the x87 format, if it is normal there.
    #[inline(always)]
    fn store<F: Format>(self, scale: i32) -> Option<F> {
        let field = self.exponent() + scale + X87_BIAS;
        let top = u32::from(self.is_negative()) << 15 | field as u32;
        (1..0x7fff).contains(&field).then_some(F::from_stored(u128::from(top) << 64 | u128::from(self.significand)))
    }

    /// Rounds a pair in the current direction, unless the result leaves the binade of the high part or is at its end.
    #[inline(always)]
    fn round_within_binade(value: Pair) -> Option<Self> {
        let bits = value.high.to_bits();
        // A sum with this has the last place of the result and its sign, so it rounds in the same way.
        let rounder = f64::from_bits(bits & !FRACTION) * (1.5 * power_of_two(-11));
        let rest = (value.low + rounder).to_bits().wrapping_sub(rounder.to_bits());
        let significand = (bits << 11 | SIGN).wrapping_add(rest);
        (significand > SIGN).then_some(Self::new(bits >= SIGN, value.high.unbiased_exponent(), significand))
    }

    /// Rounds any pair but zero.
    #[inline(never)]
    fn round(value: Pair) -> Self {
        let value = value.normalized();
        let (sign, magnitude) = (value.high.to_bits() & SIGN, value.high.to_bits() & !SIGN);
        // A power of two from which the low part takes away counts to the binade below it.
        let field = (magnitude - ((sign ^ value.low.to_bits()) >> 63)) >> 52;
        let leading = u128::from(magnitude - (field << 52) + (1 << 52)) << 11;
        let rounder = f64::from_bits(sign | field << 52) * (1.5 * power_of_two(-11));
        let rest = (value.low + rounder).to_bits() as i32;
        let total = leading.wrapping_add_signed(rest.into());
        let shift = (total | 1).leading_zeros();
        Self::new(sign != 0, field as i32 - 1023 + 64 - shift as i32, (total << shift >> 64) as u64)
    }
}

/// The exact value of an `x` that is zero, or normal and from `2^-limit` to below `2^limit`. binary128 has none.
#[inline(always)]
pub fn load<F: Format>(x: F, limit: i32) -> Option<Pair> {
    let value = match F::PRECISION {
        // The conversion instruction would wait for whatever last wrote to its register.
        24 if (F::SMALLEST_NORMAL..F::INFINITE).contains(&x.magnitude()) => {
            f64::from_bits(u64::from(x.has_sign()) << 63 | (((x.magnitude() as u64) << 29) + ((1023 - 127) << 52)))
        }
        24 if x.magnitude() == 0 => f64::from_bits(u64::from(x.has_sign()) << 63),
        53 => f64::from_bits(x.bits() as u64),
        64 => {
            return match Extended::of(x) {
                Some(x) => (-limit..limit).contains(&x.exponent()).then(|| x.pair()),
                None => (x.magnitude() == 0).then_some(Pair::of(if x.has_sign() { -0.0 } else { 0.0 })),
            };
        }
        _ => return None,
    };
    (is_within(value, -limit, limit) || x.magnitude() == 0).then_some(Pair::of(value))
}

/// `pair * 2^exponent`: a result that is yet to be rounded.
#[derive(Clone, Copy)]
pub struct Scaled {
    /// Zero, with the sign of its high part; or from 2^-900 to 2^900, with a low part below 2^-20 of the high.
    pub pair: Pair,
    pub exponent: i32,
}

impl Scaled {
    #[inline(always)]
    pub fn new(value: Pair, exponent: i32) -> Self {
        Self { pair: value, exponent }
    }

    /// A value whose rounding to the x87 format raises no flag if it is in range.
    #[inline(always)]
    pub fn exact(x: Extended) -> Self {
        Self { pair: x.with_exponent(0).pair(), exponent: x.exponent() }
    }

    #[inline(always)]
    pub fn times_sign_of(self, x: f64) -> Self {
        Self { pair: self.pair.times_sign_of(x), ..self }
    }

    /// The rounded value, unless that is near or beyond the ends of the range.
    #[inline(always)]
    fn round_in_range<F: Format>(self) -> Option<F> {
        let Pair { high, low } = self.pair;
        if high == 0.0 {
            core::hint::cold_path();
            return Some(F::signed(high.is_sign_negative(), 0));
        }
        if F::PRECISION == 64 {
            let rounded = Extended::round_within_binade(self.pair).unwrap_or_else(|| Extended::round(self.pair));
            return rounded.store(self.exponent);
        }
        if !(2 - F::BIAS..F::BIAS - 1).contains(&(high.unbiased_exponent() + self.exponent)) {
            return None;
        }
        let value = high + low;
        let value = if self.exponent == 0 {
            value
        } else {
            f64::from_bits(value.to_bits().wrapping_add((self.exponent as u64) << 52))
        };
        Some(F::with_bits(if F::PRECISION == 24 { (value as f32).bits() } else { value.bits() }))
    }

    #[inline(always)]
    fn widen(self) -> Wide {
        (Wide::of(self.pair.high) + Wide::of(self.pair.low)).scale(self.exponent)
    }

    /// Rounds as [`Wide::round`] does.
    #[inline(always)]
    pub fn round<F: Format>(self) -> F {
        #[cold]
        #[inline(never)]
        fn at_the_ends<F: Format>(pair: Pair, exponent: i32) -> F {
            Scaled { pair, exponent }.widen().round()
        }
        self.round_in_range().unwrap_or_else(|| at_the_ends(self.pair, self.exponent))
    }

    /// Rounds a part of a complex result. That leaves `errno` alone, and isn't exact if it is subnormal.
    #[inline(always)]
    pub fn round_part<F: Format>(self) -> F {
        #[cold]
        #[inline(never)]
        fn at_the_ends<F: Format>(pair: Pair, exponent: i32) -> F {
            Scaled { pair, exponent }.widen().or_slightly_more().round_without_errno()
        }
        self.round_in_range().unwrap_or_else(|| at_the_ends(self.pair, self.exponent))
    }
}

impl From<Pair> for Scaled {
    #[inline(always)]
    fn from(value: Pair) -> Self {
        Self::new(value, 0)
    }
}
