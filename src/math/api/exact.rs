//! The functions of math.h whose results are exact or rounded once.

#![allow(unsafe_code)]

use crate::arch::fenv::Rounding;
use crate::arch::float::Direction;
use crate::ffi::{LongDouble, c_bytes};
use crate::math::exact::{self, Arithmetic, Bounds, Inexact, Nans, Pick, pick, to_integer};
use crate::math::format::Format;
use core::ffi::{c_char, c_int, c_long, c_longlong, c_uint};

/// Stores the second of two results and returns the first.
///
/// # Safety
/// `place` may be written.
#[inline]
unsafe fn store_second<A, B>((first, second): (A, B), place: *mut B) -> A {
    // SAFETY: the caller vouches for `place`.
    unsafe { place.write(second) };
    first
}

/// Stores a result if there is one, and returns 0; or else stores `fallback` if there is one, and returns 1.
///
/// # Safety
/// `place` may be written.
#[inline]
unsafe fn store_or_fail<F: Copy>(result: Option<F>, fallback: Option<F>, place: *mut F) -> c_int {
    if let Some(value) = result.or(fallback) {
        // SAFETY: the caller vouches for `place`.
        unsafe { place.write(value) };
    }
    result.is_none().into()
}

in_short_formats! {
    fn fabs(x: F) -> F { F::with_bits(x.magnitude()) }
    fn copysign(x: F, y: F) -> F { F::signed(y.has_sign(), x.magnitude()) }
}

in_each_format! {
    #[finite] fn sqrt(x: F) -> F { exact::sqrt(x) }
    fn fma(x: F, y: F, z: F) -> F { x.fma(y, z) }
    fn fdim(x: F, y: F) -> F { exact::fdim(x, y) }

    fn ceil(x: F) -> F { to_integer(x, Direction::Fixed(Rounding::Upward)) }
    fn floor(x: F) -> F { to_integer(x, Direction::Fixed(Rounding::Downward)) }
    fn trunc(x: F) -> F { to_integer(x, Direction::Fixed(Rounding::TowardZero)) }
    fn roundeven(x: F) -> F { to_integer(x, Direction::Fixed(Rounding::Nearest)) }
    fn nearbyint(x: F) -> F { to_integer(x, Direction::CurrentQuietly) }
    fn rint(x: F) -> F { to_integer(x, Direction::Current) }
    fn round(x: F) -> F { exact::round(x) }
    fn lrint(x: F) -> c_long { exact::lrint(x) }
    fn llrint(x: F) -> c_longlong { exact::lrint(x) }
    fn lround(x: F) -> c_long { exact::lround(x) }
    fn llround(x: F) -> c_longlong { exact::lround(x) }
    fn modf(x: F, whole: *mut F) -> F {
        // SAFETY: the caller lends `whole` for writing.
        unsafe { store_second(exact::modf(x), whole) }
    }

    #[finite] fn fmod(x: F, y: F) -> F { exact::fmod(x, y) }
    #[finite] fn remainder(x: F, y: F) -> F { exact::remquo(x, y).0 }
    #[classic] fn drem(x: F, y: F) -> F { exact::remquo(x, y).0 }
    fn remquo(x: F, y: F, quotient: *mut c_int) -> F {
        // SAFETY: the caller lends `quotient` for writing.
        unsafe { store_second(exact::remquo(x, y), quotient) }
    }

    fn frexp(x: F, exponent: *mut c_int) -> F {
        // SAFETY: the caller lends `exponent` for writing.
        unsafe { store_second(exact::frexp(x), exponent) }
    }
    #[classic] fn significand(x: F) -> F { exact::significand(x) }
    fn logb(x: F) -> F { exact::logb(x) }
    fn ilogb(x: F) -> c_int { exact::ilogb(x, c_int::MAX.into()) as c_int }
    fn llogb(x: F) -> c_long { exact::ilogb(x, c_long::MAX) }
    fn ldexp(x: F, power: c_int) -> F { exact::scale(x, power.into()) }
    fn scalbn(x: F, power: c_int) -> F { exact::scale(x, power.into()) }
    fn scalbln(x: F, power: c_long) -> F { exact::scale(x, power) }
    #[classic finite] fn scalb(x: F, power: F) -> F { exact::scalb(x, power) }
    fn nan(tag: *const c_char) -> F {
        // SAFETY: the caller passes a string.
        exact::nan(unsafe { c_bytes(tag) })
    }

    fn getpayload(x: &F) -> F { exact::payload(*x) }
    fn setpayload(result: *mut F, payload: F) -> c_int {
        // SAFETY: the caller lends `result` for writing.
        unsafe { store_or_fail(exact::with_payload(payload, true), Some(F::with_bits(0)), result) }
    }
    fn setpayloadsig(result: *mut F, payload: F) -> c_int {
        // SAFETY: the caller lends `result` for writing.
        unsafe { store_or_fail(exact::with_payload(payload, false), Some(F::with_bits(0)), result) }
    }
    fn canonicalize(result: *mut F, x: *const F) -> c_int {
        // SAFETY: the caller lends `x` for reading and `result`, which may be the same, for writing.
        unsafe { store_or_fail(Some(*x).filter(|x| x.is_canonical()).map(F::quieted), None, result) }
    }
    fn totalorder(x: &F, y: &F) -> c_int { (!y.precedes(*x)).into() }
    fn totalordermag(x: &F, y: &F) -> c_int { (x.magnitude() <= y.magnitude()).into() }

    fn nextafter(x: F, y: F) -> F { exact::next_after(x, y) }
    fn nextup(x: F) -> F { exact::next_toward_infinity(x, false) }
    fn nextdown(x: F) -> F { exact::next_toward_infinity(x, true) }

    fn fmax(x: F, y: F) -> F { pick(x, y, Pick::Larger, Nans::QuietLose) }
    fn fmaxmag(x: F, y: F) -> F { pick(x, y, Pick::LargerMagnitude, Nans::QuietLose) }
    fn fmaximum(x: F, y: F) -> F { pick(x, y, Pick::Larger, Nans::Win) }
    fn fmaximum_num(x: F, y: F) -> F { pick(x, y, Pick::Larger, Nans::Lose) }
    fn fmaximum_mag(x: F, y: F) -> F { pick(x, y, Pick::LargerMagnitude, Nans::Win) }
    fn fmaximum_mag_num(x: F, y: F) -> F { pick(x, y, Pick::LargerMagnitude, Nans::Lose) }
    fn fmin(x: F, y: F) -> F { pick(x, y, Pick::Smaller, Nans::QuietLose) }
    fn fminmag(x: F, y: F) -> F { pick(x, y, Pick::SmallerMagnitude, Nans::QuietLose) }
    fn fminimum(x: F, y: F) -> F { pick(x, y, Pick::Smaller, Nans::Win) }
    fn fminimum_num(x: F, y: F) -> F { pick(x, y, Pick::Smaller, Nans::Lose) }
    fn fminimum_mag(x: F, y: F) -> F { pick(x, y, Pick::SmallerMagnitude, Nans::Win) }
    fn fminimum_mag_num(x: F, y: F) -> F { pick(x, y, Pick::SmallerMagnitude, Nans::Lose) }

    #[internal] fn __fpclassify(x: F) -> c_int { exact::classify(x) }
    #[internal] fn __signbit(x: F) -> c_int { x.has_sign().into() }
    #[internal] fn __issignaling(x: F) -> c_int { x.is_signaling().into() }
    #[internal] fn __iseqsig(x: F, y: F) -> c_int { exact::is_equal_signaling(x, y).into() }
    #[classic] fn finite(x: F) -> c_int { (x.magnitude() < F::INFINITE).into() }
    #[internal] fn __finite(x: F) -> c_int { (x.magnitude() < F::INFINITE).into() }
    #[classic] fn isinf(x: F) -> c_int { exact::infinity_sign(x) }
    #[internal] fn __isinf(x: F) -> c_int { exact::infinity_sign(x) }
    #[classic] fn isnan(x: F) -> c_int { (!x.is_number()).into() }
    #[internal] fn __isnan(x: F) -> c_int { (!x.is_number()).into() }
}

in_format!(f64, __keel_nexttoward(x: F, y: LongDouble) -> F { exact::next_after(x, y) });
in_format!(f32, __keel_nexttowardf(x: F, y: LongDouble) -> F { exact::next_after(x, y) });
#[cfg(target_arch = "x86_64")]
in_format!(LongDouble, __keel___iscanonicall(x: F) -> c_int { x.is_canonical().into() });

/// Exports the `fromfp` family twice: C23 changed their results from integers to the type of the argument.
macro_rules! bounded_roundings {
    ($($name:ident $c23_name:ident: $bounds:ident $integer:ty, $inexact:ident;)*) => {
        in_each_format! {$(
            fn $name(x: F, direction: c_int, width: c_uint) -> $integer {
                Bounds::$bounds(width).convert(x, direction, Inexact::$inexact) as _
            }
            fn $c23_name(x: F, direction: c_int, width: c_uint) -> F {
                Bounds::$bounds(width).round(x, direction, Inexact::$inexact)
            }
        )*}
    };
}

bounded_roundings! {
    fromfp __c23_fromfp: signed i64, Silent;
    fromfpx __c23_fromfpx: signed i64, Raised;
    ufromfp __c23_ufromfp: unsigned u64, Silent;
    ufromfpx __c23_ufromfpx: unsigned u64, Raised;
}
