//! Powers and roots.

use super::exp_log::{exponential, logarithm};
use super::{Quick, clamped};
use crate::math::double::{self, Pair, Unit, power_of_two};
use crate::math::paired::{Extended, Scaled, Twin};

/// Integer powers up to this one are found by multiplying. No higher one of an odd number above 1 fits the format.
const MULTIPLIED: i32 = 64;

/// The square root of the magnitude, if that is exact.
#[inline(always)]
fn exact_root(x: Extended) -> Option<Extended> {
    let (odd, scale) = x.odd_part();
    if scale % 2 != 0 || odd % 8 != 1 {
        return None;
    }
    let root = odd.isqrt();
    (root * root == odd).then(|| Extended::scaled_integer(false, root, scale / 2))
}

/// `x^count` for a count that isn't zero, if that is exact or the count is small.
#[inline(always)]
fn integer_power(unit: impl Unit, x: Extended, count: i32) -> Quick {
    let (odd, scale) = x.odd_part();
    let is_short = odd == 1 || (count > 0 && odd.ilog2() as i32 * count < 64);
    if is_short && let Some(power) = odd.checked_pow(count.unsigned_abs()) {
        let scale = (scale * count).clamp(-1 << 16, 1 << 16);
        return Some(Scaled::exact(Extended::scaled_integer(x.is_negative() && count % 2 != 0, power, scale)));
    }
    if count.abs() > MULTIPLIED {
        return None;
    }
    let base = Twin::new(unit, x.with_exponent(0).pair());
    let mut power = base;
    for bit in (0..(count.unsigned_abs() | 1).ilog2()).rev() {
        power = power * power;
        if count.unsigned_abs() >> bit & 1 != 0 {
            power = power * base;
        }
    }
    Some(Scaled::new(if count < 0 { power.inverse() } else { power }.pair, x.exponent() * count))
}

#[inline(always)]
pub fn pow(unit: impl Unit, mut x: Extended, mut y: Extended) -> Quick {
    if x.is_negative() && y.odd_part().1 < 0 {
        return None;
    }
    // A power can be exact only if x has the exact root that the denominator of y asks for.
    while (-14..0).contains(&y.odd_part().1)
        && let Some(root) = exact_root(x)
    {
        (x, y) = (root, y.with_exponent(y.exponent() + 1));
    }
    if let Some(count) = y.small_integer()
        && let Some(power) = integer_power(unit, x, count)
    {
        return Some(power);
    }
    // y multiplies the error of the logarithm.
    if y.exponent() >= 9 || x.odd_part() == (1, 0) {
        return None;
    }
    let power = exponential(logarithm(unit, x) * clamped(unit, y.with_exponent(y.exponent().max(-90))))?;
    Some(if x.is_negative() && y.odd_part().1 == 0 { power.times_sign_of(-1.0) } else { power })
}

#[inline(always)]
pub fn powr(unit: impl Unit, x: Extended, y: Extended) -> Quick {
    if x.is_negative() { None } else { pow(unit, x, y) }
}

#[inline(always)]
pub fn rsqrt(unit: impl Unit, x: Extended) -> Quick {
    if x.is_negative() {
        return None;
    }
    let fraction = Twin::new(unit, x.with_exponent(x.exponent() & 1).pair());
    Some(Scaled::new(fraction.sqrt().inverse().pair, -(x.exponent() >> 1)))
}

/// The cube root, if that is exact.
#[inline(always)]
fn exact_cube_root(x: Extended) -> Option<Extended> {
    const fn cubes_modulo(modulus: u64) -> u64 {
        let (mut set, mut root) = (0, 0);
        while root < modulus {
            set |= 1 << (root * root * root % modulus);
            root += 1;
        }
        set
    }
    let (odd, scale) = x.odd_part();
    let may_be_cube = const { cubes_modulo(63) } >> (odd % 63) & const { cubes_modulo(61) } >> (odd % 61) & 1 != 0;
    if !(may_be_cube & (scale % 3 == 0)) {
        return None;
    }
    let cube = |root: u64| u128::from(root * root) * u128::from(root);
    let bits = (0..=(odd | 1).ilog2() / 3).rev();
    let root = bits.fold(0, |root, bit| if cube(root | 1 << bit) <= odd.into() { root | 1 << bit } else { root });
    (cube(root) == odd.into()).then(|| Extended::scaled_integer(x.is_negative(), root, scale / 3))
}

#[inline(always)]
pub fn cbrt(unit: impl Unit, x: Extended) -> Quick {
    if let Some(root) = exact_cube_root(x) {
        return Some(Scaled::exact(root));
    }
    let fraction = x.with_exponent(x.exponent().rem_euclid(3)).pair();
    let root = double::cbrt(fraction.high);
    let square = unit.product(root, root);
    let shortfall = unit.residual(fraction.high, square.high, root) + unit.mul_add(-square.low, root, fraction.low);
    Some(Scaled::new(Pair::new(root, shortfall / (3.0 * square.high)), x.exponent().div_euclid(3)))
}

#[inline(always)]
pub fn hypot_on(unit: impl Unit, x: Extended, y: Extended) -> Quick {
    let exponent = x.exponent().max(y.exponent());
    let a = Twin::new(unit, x.with_exponent((x.exponent() - exponent).max(-45)).pair());
    let b = Twin::new(unit, y.with_exponent((y.exponent() - exponent).max(-45)).pair());
    let length = Scaled::new((a * a).plus(b * b).sqrt().pair, exponent);
    // This close to a number of the format, the result may be exactly that.
    let last_places = length.pair.low * power_of_two(63);
    let may_be_exact = length.pair.low != 0.0 && (last_places - unit.nearest(last_places).0).abs() < power_of_two(-36);
    if may_be_exact { None } else { Some(length) }
}
