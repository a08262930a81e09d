//! Deciding whether an approximation in `double` is good enough to round to `float`.

use crate::arch::float::opaque;
use crate::math::double::{is_within, power_of_two};
use crate::math::precise::Precise;
use crate::math::report;

/// How many more bits a `double` has.
const EXTRA_BITS: u32 = 29;
/// Every fast path is within a relative 2^-35, which is this many bits of a `double`.
const ERROR_BITS: u32 = 18;

/// Whether `low <= |x| < high`.
#[inline(always)]
pub fn lies_in(x: f32, low: f64, high: f64) -> bool {
    let (low, high) = ((low as f32).to_bits() << 1, (high as f32).to_bits() << 1);
    (x.to_bits() << 1).wrapping_sub(low) < high - low
}

/// Whether `x` has at most 11 bits, as the arguments with exact results do.
#[inline(always)]
pub fn is_short(x: f32) -> bool {
    x.to_bits().is_multiple_of(1 << 13)
}

/// Whether the value of a fast path rounds as the true one does, in any mode. It must be in the normal range of
/// `float`, or zero.
#[inline(always)]
pub fn is_clear(value: f64) -> bool {
    (value.to_bits() as u32).wrapping_add(1 << ERROR_BITS) & ((1 << (EXTRA_BITS - 1)) - (2 << ERROR_BITS)) != 0
}

/// Rounds a value that is clear. The compiler can't do it ahead of the test, which would make exact results inexact.
#[inline(always)]
pub fn convert(value: f64) -> f32 {
    opaque(value) as f32
}

/// Defines a function from a fast path, which is tried where a condition holds, and a careful one.
macro_rules! fast_path {
    ($(#[$about:meta])* $name:ident($unit:ident, $x:ident) if $condition:expr => $value:expr, else $careful:expr) => {
        $(#[$about])*
        #[inline(always)]
        pub fn $name(x: f32) -> f32 {
            #[inline(always)]
            fn on($unit: impl $crate::math::double::Unit, $x: f32) -> f32 {
                if $condition {
                    let value = $value;
                    if $crate::math::single::rounding::is_clear(value) {
                        return $crate::math::single::rounding::convert(value);
                    }
                }
                core::hint::cold_path();
                $careful
            }
            $crate::math::double::dispatch!(fn $name(x: f32) -> f32 = on);
            $name(x)
        }
    };
}
pub(super) use fast_path;

/// Rounds to `float`. Overflow, and underflow to zero, set `errno`.
#[inline]
pub fn narrow(value: f64) -> f32 {
    let narrowed = value as f32;
    if !is_within(value, -126, 127) {
        core::hint::cold_path();
        if value.is_finite()
            && value != 0.0
            && (narrowed == 0.0 || narrowed.is_infinite() || value.abs() >= power_of_two(128))
        {
            report::range_error();
        }
    }
    narrowed
}

/// Rounds a correctly rounded `double` again, or `precise()` where that would go wrong: halfway between two floats, and
/// among the subnormal ones, where it could seem exact.
#[inline(always)]
pub fn settle(value: f64, precise: impl FnOnce() -> Precise) -> f32 {
    let extra = value.to_bits() % (1 << EXTRA_BITS);
    if extra == 1 << (EXTRA_BITS - 1) || (extra == 0 && is_within(value, -151, -125)) {
        core::hint::cold_path();
        return narrow(precise().for_narrowing());
    }
    narrow(value)
}

/// The result of a function that differs from `x` by less than 2^-25 of it, and only at zero not at all.
#[inline(never)]
pub fn nearly(x: f32, away_from_zero: bool) -> f32 {
    narrow(opaque(x.into()) * if away_from_zero { 1.0 + power_of_two(-28) } else { 1.0 - power_of_two(-28) })
}
