//! Taking numbers apart and putting them together.

use super::Arithmetic;
use crate::arch::fenv;
use crate::math::format::Format;
use crate::math::report;
use crate::math::wide::Wide;

/// A scale factor beyond which every number leaves the range.
const SCALE_LIMIT: i64 = 1 << 16;

/// `x` with its exponent replaced, and the exponent that it had. `None` unless it is finite and not zero.
#[inline]
fn with_exponent<F: Format>(x: F, exponent: i32) -> Option<(F, i32)> {
    if (1 - F::BIAS..=F::BIAS).contains(&x.unbiased_exponent()) {
        let field = (exponent + F::BIAS) as u128 * F::SMALLEST_NORMAL;
        return Some((F::with_bits(x.bits() & !F::INFINITE | field), x.unbiased_exponent()));
    }
    core::hint::cold_path();
    let shift = match x.magnitude() {
        magnitude if (1..F::SMALLEST_NORMAL).contains(&magnitude) => F::PRECISION - 1 - magnitude.ilog2(),
        _ => return None,
    };
    let magnitude = (x.magnitude() << shift) % F::SMALLEST_NORMAL + (exponent + F::BIAS) as u128 * F::SMALLEST_NORMAL;
    Some((F::signed(x.has_sign(), magnitude), 1 - F::BIAS - shift as i32))
}

pub fn frexp<F: Format>(x: F) -> (F, i32) {
    with_exponent(x, -1).map_or_else(|| (x.quieted(), 0), |(fraction, exponent)| (fraction, exponent + 1))
}

/// `x` scaled into [1, 2).
pub fn significand<F: Format>(x: F) -> F {
    with_exponent(x, 0).map_or_else(|| x.quieted(), |(scaled, _)| scaled)
}

/// The exponent of `x` as an integer type whose largest value is `largest`.
pub fn ilogb<F: Format>(x: F, largest: i64) -> i64 {
    if let Some((_, exponent)) = with_exponent(x, 0) {
        return exponent.into();
    }
    report::domain_error();
    // `FP_ILOGB0` and `FP_ILOGBNAN` differ between the architectures.
    match x.magnitude() {
        magnitude if magnitude != F::INFINITE && cfg!(target_arch = "x86_64") => -largest - 1,
        0 => -largest,
        _ => largest,
    }
}

pub fn logb<F: Arithmetic>(x: F) -> F {
    match with_exponent(x, 0) {
        Some((_, exponent)) => F::from_integer(exponent as i16),
        None if x.magnitude() == 0 => {
            fenv::raise(fenv::DIVIDE_BY_ZERO);
            F::signed(true, F::INFINITE)
        }
        None => F::with_bits(x.magnitude()).quieted(),
    }
}

/// `x * 2^power`.
#[inline]
pub fn scale<F: Format>(x: F, power: i64) -> F {
    let power = power.clamp(-SCALE_LIMIT, SCALE_LIMIT) as i32;
    let is_normal = |exponent: i32| (1 - F::BIAS..=F::BIAS).contains(&exponent);
    if is_normal(x.unbiased_exponent()) && is_normal(x.unbiased_exponent() + power) {
        return F::with_bits(x.bits().wrapping_add((power as u128).wrapping_mul(F::SMALLEST_NORMAL)));
    }
    Wide::of(x).scale(power).round()
}

/// `x * 2^power`, where `power` must be an integer or infinite.
pub fn scalb<F: Format>(x: F, power: F) -> F {
    let (x, power) = (Wide::of(x), Wide::of(power));
    let scaled = if x.is_nan() || power.is_nan() {
        x.either_nan(power)
    } else if !power.is_integer()
        || (power.is_infinite() && if power.is_negative() { x.is_infinite() } else { x.is_zero() })
    {
        x.undefined()
    } else if power.is_infinite() {
        if power.is_negative() { Wide::ZERO } else { Wide::INFINITY }.with_sign(x.is_negative())
    } else {
        x.scale(power.limited(SCALE_LIMIT.ilog2() as i32).nearest() as i32)
    };
    scaled.round()
}

/// A quiet NaN whose payload is `tag`, if that is a whole number as `strtoull` reads it in base 0.
pub fn nan<F: Format>(tag: &[u8]) -> F {
    let (digits, radix) = match tag {
        [b'0', b'x' | b'X', digits @ ..] => (digits, 16),
        [b'0', ..] => (tag, 8),
        _ => (tag, 10),
    };
    let payload = digits.iter().try_fold(0u64, |payload, &digit| {
        Some(payload.saturating_mul(radix.into()).saturating_add(char::from(digit).to_digit(radix)?.into()))
    });
    F::with_bits(F::INFINITE | F::QUIET | (u128::from(payload.unwrap_or(0)) % F::QUIET))
}
