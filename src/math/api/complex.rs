//! complex.h.

use crate::ffi::LongDouble;
use crate::math::complex::{self, Complex, Quick};
use crate::math::format::Format;
use crate::math::{double, single, wide};

in_each_format! {
    fn [creal crealf __keel_creall](z: Complex<F>) -> F { z.re }
    fn [cimag cimagf __keel_cimagl](z: Complex<F>) -> F { z.im }
    fn [conj conjf __keel_conjl](z: Complex<F>) -> Complex<F> {
        Complex::new(z.re, F::with_bits(z.im.bits() ^ F::SIGN))
    }
    fn [cproj cprojf __keel_cprojl](z: Complex<F>) -> Complex<F> { z.project() }
    fn [cpow cpowf __keel_cpowl](z: Complex<F>, w: Complex<F>) -> Complex<F> {
        complex::cpow(z.widen(), w.widen()).round()
    }
    fn [cacos cacosf __keel_cacosl](z: Complex<F>) -> Complex<F> { complex::cacos(z.widen()).round() }
    fn [cacosh cacoshf __keel_cacoshl](z: Complex<F>) -> Complex<F> { complex::cacosh(z.widen()).round() }
    fn [casin casinf __keel_casinl](z: Complex<F>) -> Complex<F> { complex::casin(z.widen()).round() }
    fn [casinh casinhf __keel_casinhl](z: Complex<F>) -> Complex<F> { complex::casinh(z.widen()).round() }
    fn [catan catanf __keel_catanl](z: Complex<F>) -> Complex<F> { complex::catan(z.widen()).round() }
    fn [catanh catanhf __keel_catanhl](z: Complex<F>) -> Complex<F> { complex::catanh(z.widen()).round() }
    fn [clog10 clog10f __keel_clog10l](z: Complex<F>) -> Complex<F> { complex::clog10(z.widen()).round() }
}

in_format!(f64, cabs(z: Complex<F>) -> F { double::hypot(z.re, z.im) });
in_format!(f32, cabsf(z: Complex<F>) -> F { single::hypot(z.re, z.im) });
in_format!(LongDouble, __keel_cabsl(z: Complex<F>) -> F { wide::apply_to_two(z.re, z.im, wide::hypot) });

in_format!(f64, carg(z: Complex<F>) -> F { double::atan2(z.im, z.re) });
in_format!(f32, cargf(z: Complex<F>) -> F { single::atan2(z.im, z.re) });
in_format!(LongDouble, __keel_cargl(z: Complex<F>) -> F { wide::apply_to_two(z.im, z.re, wide::atan2) });

/// Exports the functions that have a quick way for ordinary `double` and `float` arguments.
macro_rules! with_shortcuts {
    ($($double:ident $single:ident $long:ident),* $(,)?) => {$(
        in_format!(f64, $double(z: Complex<F>) -> Complex<F> { F::evaluate(z, double::$double, complex::$double) });
        in_format!(f32, $single(z: Complex<F>) -> Complex<F> { F::evaluate(z, double::$double, complex::$double) });
        in_format!(LongDouble, $long(z: Complex<F>) -> Complex<F> { complex::$double(z.widen()).round() });
    )*};
}

with_shortcuts! {
    ccos ccosf __keel_ccosl,
    ccosh ccoshf __keel_ccoshl,
    cexp cexpf __keel_cexpl,
    clog clogf __keel_clogl,
    csin csinf __keel_csinl,
    csinh csinhf __keel_csinhl,
    csqrt csqrtf __keel_csqrtl,
    ctan ctanf __keel_ctanl,
    ctanh ctanhf __keel_ctanhl,
}
