//! The functions of math.h that approximate.

#![allow(unsafe_code)]

use crate::ffi::{LongDouble, Quad, export};
use crate::math::format::Format;
use crate::math::wide::{self, Wide};
use crate::math::{double, long, single};
use crate::primitives::StaticCell;
use core::ffi::{c_int, c_longlong};

/// Exports the functions that have the same name in `double`, `single` and `long`.
macro_rules! approximations {
    (@ $(#$names:tt)? $name:ident = $function:ident($($x:ident),*)) => {
        family!($(#$names)? $name($($x: F),*) -> F,
            { double::$function($($x),*) }
            { single::$function($($x),*) }
            { long::$function($($x),*) });
    };
    ($arguments:tt: $($(#$names:tt)? $name:ident),* $(,)?) => {
        $(approximations!(@ $(#$names)? $name = $name $arguments);)*
    };
}

approximations! { (x):
    #[finite] acos, #[finite] acosh, #[finite] asin, asinh, atan, #[finite] atanh, cbrt, cos, #[finite] cosh, cospi,
    erf, erfc, #[finite] exp, #[finite] exp10, #[finite] exp2, expm1, #[finite] log, #[finite] log10, #[finite] log2,
    #[each_type("log1p", ""), each_type("logp1", "")] log1p,
    sin, #[finite] sinh, sinpi, tan, tanh, tanpi, tgamma,
    acospi, asinpi, atanpi, exp2m1, exp10m1, log2p1, log10p1, rsqrt,
}
approximations! { (x, y): #[finite] atan2, #[finite] hypot, #[finite] pow, atan2pi, powr }
approximations!(@ #[classic] pow10 = exp10(x));

family!(pown(x: F, n: c_longlong) -> F,
    { double::pown(x, n) } { single::pown(x, n) } { wide::pown(Wide::of(x), n).round() });
family!(rootn(x: F, n: c_longlong) -> F,
    { double::rootn(x, n) } { single::rootn(x, n) } { wide::rootn(Wide::of(x), n).round() });
family!(compoundn(x: F, n: c_longlong) -> F,
    { double::compoundn(x, n) } { single::compoundn(x, n) } { wide::compoundn(Wide::of(x), n).round() });

/// The functions with two results.
trait Paired: Format {
    fn sin_cos(x: Self) -> (Self, Self) {
        long::sin_cos(x)
    }

    fn lgamma(x: Self) -> (Self, bool) {
        long::lgamma(x)
    }
}

macro_rules! paired {
    ($format:ty, $sin_cos:expr, $lgamma:expr) => {
        impl Paired for $format {
            #[inline(always)]
            fn sin_cos(x: Self) -> (Self, Self) {
                $sin_cos(x)
            }

            fn lgamma(x: Self) -> (Self, bool) {
                $lgamma(x)
            }
        }
    };
}
paired!(f64, double::sin_cos, double::lgamma);
paired!(f32, single::sin_cos, single::lgamma);
impl Paired for LongDouble {}
impl Paired for Quad {}

static SIGNGAM: StaticCell<c_int> = StaticCell::new(0);
export!(SIGNGAM as signgam, __signgam);

/// # Safety
/// `sign` may be written.
unsafe fn lgamma_with_sign<F: Paired>(x: F, sign: *mut c_int) -> F {
    let (value, negative) = F::lgamma(x);
    // SAFETY: the caller vouches for `sign`.
    unsafe { sign.write(if negative { -1 } else { 1 }) };
    value
}

in_each_format! {
    fn sincos(x: F, sine: *mut F, cosine: *mut F) {
        // SAFETY: the caller lends both for writing.
        unsafe { (*sine, *cosine) = <F as Paired>::sin_cos(x) };
    }
    #[each_type("lgamma", "_r"), each_format("__lgamma", "_r_finite")]
    fn lgamma_r(x: F, sign: *mut c_int) -> F {
        // SAFETY: the caller lends `sign` for writing.
        unsafe { lgamma_with_sign(x, sign) }
    }
    fn lgamma(x: F) -> F {
        // SAFETY: this function needn't be thread-safe.
        unsafe { lgamma_with_sign(x, SIGNGAM.get()) }
    }
    #[classic] fn gamma(x: F) -> F {
        // SAFETY: this function needn't be thread-safe.
        unsafe { lgamma_with_sign(x, SIGNGAM.get()) }
    }
}

/// The magnitude of a value of `tgamma`, with its sign stored apart.
///
/// # Safety
/// `sign` may be written.
unsafe fn with_sign_apart<F: Format>(value: F, sign: *mut c_int) -> F {
    // SAFETY: the caller vouches for `sign`.
    unsafe { sign.write(if value.has_sign() { -1 } else { 1 }) };
    F::with_bits(value.magnitude())
}

family!(#[each_format("__gamma", "_r_finite")] gamma_r(x: F, sign: *mut c_int) -> F,
    // SAFETY: the caller lends `sign` for writing.
    { unsafe { with_sign_apart(double::tgamma(x), sign) } }
    // SAFETY: as above.
    { unsafe { with_sign_apart(single::tgamma(x), sign) } }
    // SAFETY: as above.
    { unsafe { with_sign_apart(long::tgamma(x), sign) } });
