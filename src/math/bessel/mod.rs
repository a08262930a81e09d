//! The Bessel functions: in pairs of doubles, and in extended precision where those are too short or have no range.
//!
//! Below 16, the orders 0 and 1 have a polynomial for each short interval, with any zero nearby as a factor. From there
//! on they are a modulus times the cosine of a phase. The other orders follow by the recurrence.

mod first_orders;
mod piece;
mod recurrence;
#[rustfmt::skip]
mod tables;

use super::double::Pair;
use super::format::Format;
use super::paired::{Scaled, load};
use super::wide::{self, Wide};
use first_orders::{Function, for_double, precisely};
pub use first_orders::{J0, J1, Y0, Y1};

/// Arguments within this many binades of 1 take the quick ways.
const RANGE: i32 = 200;

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    First,
    Second,
}

#[inline(never)]
fn in_wide<F: Format>(kind: Kind, order: i32, x: F) -> F {
    match kind {
        Kind::First => wide::jn(order, Wide::of(x), F::PRECISION),
        Kind::Second => wide::yn(order, Wide::of(x), F::PRECISION),
    }
    .round()
}

/// The magnitude of an `x` that the quick ways take, and the sign by which the value there must be multiplied.
#[inline(always)]
fn reflect<F: Format>(kind: Kind, order: i32, x: F) -> Option<(Pair, f64)> {
    let value = load(x, RANGE)?;
    let negative = value.high.is_sign_negative();
    if value.high.to_bits() << 1 == 0 || (kind == Kind::Second && negative) {
        return None;
    }
    let flips = order & 1 != 0 && (order < 0) != negative;
    let magnitude = if F::PRECISION > 53 { value.times_sign_of(value.high) } else { Pair::of(value.high.abs()) };
    Some((magnitude, f64::from_bits(u64::from(flips) << 63 | 1f64.to_bits())))
}

/// One of the functions of the orders 0 and 1.
#[inline(always)]
pub fn of_first_order<F: Format>(function: &'static Function, x: F) -> F {
    if let Some((magnitude, sign)) = reflect(function.kind, function.order, x) {
        if F::PRECISION == 24
            && let Some(value) = function.in_doubles(magnitude.high)
        {
            return F::with_bits(((value * sign) as f32).bits());
        }
        if F::PRECISION == 53 {
            return F::with_bits(for_double(function, magnitude.high, sign).bits());
        }
        if let Some(value) = precisely(function, magnitude, F::PRECISION) {
            return Scaled::from(value.scaled(sign)).round();
        }
    }
    in_wide(function.kind, function.order, x)
}

/// The function of any order.
#[inline(always)]
pub fn of_order<F: Format>(kind: Kind, order: i32, x: F) -> F {
    let first = if kind == Kind::First { [&J0, &J1] } else { [&Y0, &Y1] };
    if let 0 | 1 = order {
        return of_first_order(first[order as usize], x);
    }
    if let Some((magnitude, sign)) = reflect(kind, order, x) {
        let order = order.unsigned_abs();
        // J is below (e x/2n)^n, and Y about the inverse of J pi n.
        let bits = i64::from(order) * i64::from(magnitude.high.unbiased_exponent() + 2 - (order | 1).ilog2() as i32);
        if bits < -i64::from(F::BIAS) - 80 {
            let (sign, exponent) = if kind == Kind::First { (sign, -2 * F::BIAS) } else { (-sign, 2 * F::BIAS) };
            return Scaled::new(Pair::of(sign), exponent).round();
        }
        if F::PRECISION == 24
            && let Some(value) = recurrence::in_doubles(first, order, magnitude.high)
        {
            return F::with_bits(((value * sign) as f32).bits());
        }
        if let Some(value) = recurrence::solve(first, order, magnitude, F::PRECISION, F::BIAS) {
            return value.times_sign_of(sign).round();
        }
    }
    in_wide(kind, order, x)
}
