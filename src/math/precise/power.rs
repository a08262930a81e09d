//! Powers and roots, and which of them are exact.

use super::exp::power_of_two;
use super::number::integer_and_scale;
use super::{Precise, log2, log2p1};
use crate::arch::float::Instructions;

/// The magnitude of a finite `x` other than zero, as `odd * 2^scale`.
#[inline(always)]
fn odd_and_scale(x: f64) -> (u64, i32) {
    let (integer, scale) = integer_and_scale(x);
    let zeros = integer.trailing_zeros() % 64;
    (integer >> zeros, scale + zeros as i32)
}

/// The square root of `odd * 2^scale`, if that is such a number. If it is, no flag is raised.
#[inline(always)]
fn exact_square_root((odd, scale): (u64, i32)) -> Option<(u64, i32)> {
    let root = (odd as i64 as f64).square_root().truncate() as u64;
    (root * root == odd && scale % 2 == 0).then_some((root, scale / 2))
}

/// `|x|^y` if it is in range or nearly so, and has at most 64 bits. Both are finite and not zero, and `|x|` isn't 1.
#[inline(always)]
pub fn exact_power(x: f64, y: f64) -> Option<Precise> {
    let (mut base, (count, count_scale)) = (odd_and_scale(x), odd_and_scale(y));
    if count >= 1 << 11 || count_scale > 11 {
        return None;
    }
    for _ in count_scale..0 {
        base = exact_square_root(base)?;
    }
    let ((odd, scale), count) = (base, count << count_scale.max(0));
    if count >= 1 << 11 || (odd != 1 && (y.is_sign_negative() || u64::from(odd.ilog2()) * count >= 64)) {
        return None;
    }
    let scale = scale * count as i32;
    Some(Precise::scaled_integer(
        false,
        odd.checked_pow(count as u32)?,
        if y.is_sign_negative() { -scale } else { scale },
    ))
}

/// `|x|^(1/n)` if it is exact. `x` is finite and not zero, and `|n|` is at least 2.
#[inline(always)]
pub fn exact_root(x: f64, n: i64) -> Option<Precise> {
    let (mut odd, scale) = odd_and_scale(x);
    let n = i32::try_from(n).unwrap_or(i32::MAX);
    let root_scale = scale.checked_div(n).filter(|root_scale| root_scale * n == scale)?;
    if odd != 1 {
        // 3^34 has too many bits.
        let n = u32::try_from(n).ok().filter(|&n| n < 34)?;
        for _ in 0..n.trailing_zeros() {
            odd = exact_square_root((odd, 0))?.0;
        }
        odd = odd_root(odd, n >> n.trailing_zeros())?;
    }
    Some(Precise::scaled_integer(false, odd, root_scale))
}

/// The root of an odd number below 2^53 for an odd `n`, if it is an integer.
fn odd_root(odd: u64, n: u32) -> Option<u64> {
    if n == 1 {
        return Some(odd);
    }
    // The root has at most 18 bits. Modulo 2^bits it is the power whose exponent is the inverse of `n`.
    let bits = odd.ilog2() / n + 1;
    let inverse = (0..3).fold(n, |inverse, _| inverse.wrapping_mul(2u32.wrapping_sub(n.wrapping_mul(inverse))));
    let root = odd.wrapping_pow(inverse % (1 << bits)) % (1 << bits);
    (root.checked_pow(n) == Some(odd)).then_some(root)
}

/// `|x|^y`.
pub fn pow(x: f64, y: Precise) -> Precise {
    power_of_two(y * log2(x.abs()))
}

/// `(1 + x)^n`, where `1 + x` is no `double` and `|n|` is at least 2.
pub fn compoundn(x: f64, n: i64) -> Precise {
    // The 1 may be all that keeps the power of a huge `x` from being exact.
    if Precise::of(x).exponent > 128
        && n.unsigned_abs() < 16
        && let Some(power) = exact_power(x, n as f64)
    {
        return power.nudged(n > 0);
    }
    power_of_two(Precise::integer(n) * log2p1(x))
}

/// `|x|^(1/n)`.
pub fn rootn(x: f64, n: i64) -> Precise {
    power_of_two(log2(x.abs()) / Precise::integer(n))
}

pub fn cbrt(x: f64) -> Precise {
    rootn(x, 3).negated_if(x.is_sign_negative())
}

pub fn rsqrt(x: f64) -> Precise {
    Precise::of(x).inverse_root()
}
