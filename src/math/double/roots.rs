//! The cube root, the inverse square root and the hypotenuse.
//!
//! Where a result could be exact they work in integers, which raise no flag.

use super::estimate::{Estimate, PAIR_ERROR, nearly};
use super::log::{is_positive_normal, normalized_bits};
use super::pair::Pair;
use super::tables::{CBRT, CBRT_ERROR, CUBE_ROOTS, INVERSE_ROOTS};
use super::{Unit, dispatch, is_within, power_of_two};
use crate::arch::fenv;
use crate::arch::float::{Instructions, opaque, rounded_bits};
use crate::math::precise::{self, Precise};
use crate::math::{report, wide};

/// The 53 bits and the exponent, from the normalized bits of a positive number.
#[inline(always)]
fn significand_and_exponent(bits: u64) -> (u64, i32) {
    (bits & ((1 << 52) - 1) | 1 << 52, (bits as i64 >> 52) as i32 - 1023)
}

/// A row of a table at a fraction of 24 bits.
#[inline(always)]
fn quadratic([constant, linear, square]: [i32; 3], fraction: u64) -> u64 {
    let fraction = (fraction % (1 << 24)) as i64;
    (i64::from(constant) + (((i64::from(linear) + ((i64::from(square) * fraction) >> 24)) * fraction) >> 24)) as u64
}

/// `root * cbrt(1 + excess)` within a relative `CBRT_ERROR` (2^-66.6).
#[inline(always)]
fn cbrt_estimate(unit: impl Unit, root: f64, excess: f64) -> Estimate {
    Estimate::relative(Pair::new(root, root * excess * unit.polynomial(excess, &CBRT)), CBRT_ERROR)
}

/// The fast path is within a relative `CBRT_ERROR` (2^-66.6).
#[inline(always)]
fn cbrt_on(unit: impl Unit, x: f64) -> f64 {
    if x == 0.0 || !x.is_finite() {
        return report::unchanged(x);
    }
    let (significand, exponent) = significand_and_exponent(normalized_bits(x.abs()));
    let (third, left_over) = ((exponent + 3 * 400) as u32 / 3, (exponent + 3 * 400) as u32 % 3);
    // An exact root has at most 18 bits, and this is the nearest such number or nearly.
    let row = CUBE_ROOTS[left_over as usize * 16 + (significand >> 48) as usize % 16];
    let short = (quadratic(row, significand >> 24) + (1 << 11)) >> 12;
    let cube = 2 * short * short * short;
    let difference = (significand << left_over).wrapping_sub(cube) as i64;
    let root = (short as i64 as f64 * power_of_two(third as i32 - 400 - 17)).copysign(x);
    if difference == 0 {
        return root;
    }
    cbrt_estimate(unit, root, difference as f64 / cube as i64 as f64).round_or(precise::cbrt, x)
}
dispatch!(pub fn cbrt(x: f64) -> f64 = cbrt_on);

/// The fast path is one step of Newton's method, within `PAIR_ERROR` (2^-99).
#[inline(always)]
fn rsqrt_on(unit: impl Unit, x: f64) -> f64 {
    if x.to_bits().wrapping_sub(1) >= f64::MAX.to_bits() {
        return wide::apply(x, wide::rsqrt);
    }
    let (significand, exponent) = significand_and_exponent(normalized_bits(x));
    let scale = power_of_two(-(exponent >> 1));
    let scaled = f64::from_bits(significand + ((1022 + (exponent & 1) as u64) << 52));
    if scaled == 1.0 {
        return scale;
    }
    let root = 1.0 / scaled.square_root();
    let square = unit.product(root, root);
    let shortfall = unit.mul_add(-scaled, square.low, unit.residual(1.0, scaled, square.high));
    Estimate::new(Pair::new(root, 0.5 * root * shortfall), PAIR_ERROR).scaled(scale).round_or(precise::rsqrt, x)
}
dispatch!(pub fn rsqrt(x: f64) -> f64 = rsqrt_on);

/// Legs whose exponents are further apart have a hypotenuse that is nearly the larger.
const FURTHEST: u32 = 27;

/// `4 sqrt(large^2 + (small/2^distance)^2)` for significands of 53 bits. Its last bit is set if it is inexact.
#[inline(always)]
fn hypotenuse(large: u64, small: u64, distance: u32) -> u64 {
    let high_word = |a: u64, b: u64| ((u128::from(a) * u128::from(b)) >> 64) as u64;
    let signed_high_word = |a: i64, b: i64| ((i128::from(a) * i128::from(b)) >> 64) as i64;
    let (across, up) = (large << 11, small << 11 >> distance);
    // The sum of squares, from 1 to 8, in units of 2^-61. Its inverse root has 21 good bits, in units of 2^-63.
    let sum = (high_word(across, across) >> 1) + (high_word(up, up) >> 1);
    let row = INVERSE_ROOTS[((sum >> 56) as usize).wrapping_sub(32).min(INVERSE_ROOTS.len() - 1)];
    let inverse = quadratic(row, sum >> 32) << 34;
    // With `e = 1 - guess * inverse` the root is `guess (1 + e/2 + 3 e^2/8)`, within 2^-57.
    let guess = high_word(sum, inverse);
    let half_e = ((1 << 59) - high_word(guess, inverse) as i64) << 4;
    let root = guess as i64 + signed_high_word(guess as i64, half_e + signed_high_word(half_e, half_e + half_e / 2));
    let nearest = (root as u64 + (1 << 6)) >> 7 << 1;
    // So little is left that the low words tell its sign.
    let square = u128::from(small << 2) * u128::from(small << 2);
    let is_cut = (small << 2).trailing_zeros() < distance;
    let left = (large << 2).wrapping_mul(large << 2).wrapping_sub(nearest.wrapping_mul(nearest));
    let left = left.wrapping_add((square >> (2 * distance % 64)) as u64 | u64::from(is_cut)) as i64;
    nearest.wrapping_add_signed(left.signum())
}

/// Whether the hypotenuse could be a `double`, from the bits of the legs. About one pair in five passes.
#[inline(always)]
fn may_be_exact(large: u64, small: u64, distance: u32) -> bool {
    let last_zeros = |bits: u64| (bits | 1 << 52).trailing_zeros();
    // Both legs are multiples of the larger's last place. In a Pythagorean triple, one has at least two more factors of
    // two than the other. A branch on either condition alone would be unpredictable.
    let twos = last_zeros(small).wrapping_sub(distance);
    (twos | twos.abs_diff(last_zeros(large)).wrapping_sub(2)) as i32 >= 0
}

/// The fast path is one step of Newton's method, within a relative `PAIR_ERROR` (2^-99). It rounds the squares, so where
/// the result may be exact it is taken only if the flag for that is raised anyway. Reading the flag is slow.
#[inline(always)]
fn hypot_on(unit: impl Unit, x: f64, y: f64) -> f64 {
    let [across, up] = [x, y].map(|leg| rounded_bits(leg, 0, u64::MAX >> 1).to_bits());
    let (large, small) = (across.max(up), across.min(up));
    let distance = ((large >> 52) - (small >> 52)) as u32;
    if is_within(f64::from_bits(large), -200, 200)
        && distance <= FURTHEST
        && (!may_be_exact(large, small, distance) || fenv::is_inexact_raised())
    {
        let (x, y) = (opaque(x), opaque(y));
        let (across, up) = (unit.product(x, x), unit.product(y, y));
        let (larger, smaller) = if across.high > up.high { (across.high, up.high) } else { (up.high, across.high) };
        let sum = Pair { high: across.high + up.high, low: across.low + up.low };
        let sum = sum.plus_small(larger - sum.high + smaller);
        let root = sum.high.square_root();
        let rest = (unit.residual(sum.high, root, root) + sum.low) / (root + root);
        if let Some(result) = Estimate::new(Pair::new(root, rest), root * PAIR_ERROR).round() {
            return result;
        }
    }
    unusual_hypot(x, y)
}
dispatch!(pub fn hypot(x: f64, y: f64) -> f64 = hypot_on);

#[inline(never)]
fn unusual_hypot(x: f64, y: f64) -> f64 {
    if !x.is_finite() || !y.is_finite() {
        return wide::apply_to_two(x, y, wide::hypot);
    }
    let (larger, smaller) = (x.abs().max(y.abs()), x.abs().min(y.abs()));
    if smaller == 0.0 {
        larger
    } else if is_positive_normal(smaller) && larger.to_bits() - smaller.to_bits() > 28 << 52 && larger < f64::MAX {
        nearly(larger, true)
    } else {
        precise_hypot(larger, smaller).round()
    }
}

/// The hypotenuse of finite legs that aren't zero, good enough to round to any format.
#[inline(never)]
pub fn precise_hypot(x: f64, y: f64) -> Precise {
    let (larger, smaller) = (x.abs().max(y.abs()), x.abs().min(y.abs()));
    let ((large, exponent), (small, lower_exponent)) =
        (significand_and_exponent(normalized_bits(larger)), significand_and_exponent(normalized_bits(smaller)));
    match (exponent - lower_exponent) as u32 {
        distance @ ..=FURTHEST => Precise::scaled_integer(false, hypotenuse(large, small, distance), exponent - 54),
        _ => Precise::of(larger).nudged(true),
    }
}
