//! Deciding whether an approximation in `double` is good enough to round to `float`.

use crate::math::double::{is_within, power_of_two};
use crate::math::report;

/// How many more bits a `double` has.
const EXTRA_BITS: u32 = 29;

/// Whether a value that is within `2^error_bits` of its own last places rounds as the true one does, in any mode.
/// It must be in the normal range of `float`, or zero.
#[inline(always)]
pub fn is_clear(value: f64, error_bits: u32) -> bool {
    (value.to_bits() as u32).wrapping_add(1 << error_bits) & ((1 << (EXTRA_BITS - 1)) - (2 << error_bits)) != 0
}

/// Whether the result of a `double` function rounds to nearest, and underflows, as the true value does.
#[inline]
pub fn is_decisive(value: f64) -> bool {
    const MARGIN: u32 = 4;
    let from_midpoint = (value.to_bits() as u32).wrapping_add(MARGIN + (1 << (EXTRA_BITS - 1))) % (1 << EXTRA_BITS);
    from_midpoint > 2 * MARGIN && !is_within(value, -151, -126)
}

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

/// Defines correctly rounded functions from those of the same names in `double` and in extended precision.
macro_rules! through_double {
    ($($visibility:vis $name:ident),*) => {$(
        #[inline(never)]
        $visibility fn $name(x: f32) -> f32 {
            use $crate::math::single::rounding::{is_decisive, narrow};
            let value = $crate::math::double::$name(x.into());
            if is_decisive(value) { narrow(value) } else { $crate::math::wide::apply(x, $crate::math::wide::$name) }
        }
    )*};
}
pub(super) use through_double;
