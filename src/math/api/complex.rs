//! complex.h.

#![allow(unsafe_code)]

use crate::math::complex::{Complex, quick};
use crate::math::format::Format;
use crate::math::{double, single};

in_short_formats! {
    fn creal(z: Complex<F>) -> F { z.re }
    fn cimag(z: Complex<F>) -> F { z.im }
    fn conj(z: Complex<F>) -> Complex<F> { Complex::new(z.re, F::with_bits(z.im.bits() ^ F::SIGN)) }
}
in_short_formats!(cabs(z: Complex<F>) -> F, { double::hypot(z.re, z.im) } { single::hypot(z.re, z.im) });
in_short_formats!(carg(z: Complex<F>) -> F, { double::atan2(z.im, z.re) } { single::atan2(z.im, z.re) });

/// `z` itself. x86_64 returns both parts in one register, and this keeps the compiler from joining them in memory.
#[inline(always)]
fn joined(z: Complex<f32>) -> Complex<f32> {
    if !cfg!(target_arch = "x86_64") {
        return z;
    }
    let whole = f64::from_bits(u64::from(z.im.to_bits()) << 32 | u64::from(z.re.to_bits()));
    // SAFETY: the sizes agree, and any bits are two floats.
    unsafe { core::mem::transmute(crate::arch::float::opaque(whole)) }
}

/// Exports functions from complex numbers to one. The shims pass the parts apart, so that they stay in registers.
macro_rules! complex_functions {
    ($($names:tt $name:ident($($z:ident = $x:ident $y:ident),*) = $function:path;)*) => {$(
        mod $name {
            use super::*;
            in_format!(binary64: f64,
                $name($($z: Complex<F>),*) -> Complex<F> { $function($($z),*) } as ["" "f64" "f32x"] $names);
            in_format!(binary32: f32,
                $name($($z: Complex<F>),*) -> Complex<F> { joined($function($($z),*)) } as ["f" "f32"] $names);
            in_format!(long_double: crate::ffi::LongDouble,
                $name($($x: F, $y: F),*) -> Complex<F> { $function($(Complex::new($x, $y)),*) } as ["l"] [shimmed]);
            #[cfg(target_arch = "x86_64")]
            in_format!(binary128: crate::ffi::Quad,
                $name($($x: F, $y: F),*) -> Complex<F> { $function($(Complex::new($x, $y)),*) } as ["f128"] [shimmed]);
        }
    )*};
    ($($name:ident),*) => {
        complex_functions! { $([] $name(z = x y) = quick::$name;)* }
    };
}

complex_functions!(
    cacos, cacosh, casin, casinh, catan, catanh, ccos, ccosh, cexp, clog, csin, csinh, csqrt, ctan, ctanh
);
complex_functions! {
    [] cproj(z = x y) = Complex::project;
    [] cpow(z = x y, w = u v) = quick::cpow;
    [each_type("clog10", ""), each_format("__clog10", "")] clog10(z = x y) = quick::clog10;
}
