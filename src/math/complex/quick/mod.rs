//! The complex functions on ordinary arguments: in doubles for `float`, and in pairs of them for `double` and x87's
//! format. They leave all other arguments, results that cancel, and binary128 to extended precision.

mod axes;
mod formulas;
mod number;

use super::Complex;
use crate::math::double::{Pair, Unit, dispatch};
use crate::math::format::Format;
use crate::math::paired::{Scaled, Twin, load};

/// The real and the imaginary part, if they are quick to find.
type Parts = Option<[Scaled; 2]>;

#[inline(always)]
fn round<F: Format>([re, im]: [Scaled; 2]) -> Complex<F> {
    Complex::new(re.round_part(), im.round_part())
}

#[inline(never)]
fn in_wide<F: Format>(z: Complex<F>, function: fn(Complex) -> Complex) -> Complex<F> {
    function(z.widen()).round()
}

/// Defines functions from their formulas, which take parts that are zero or within so many binades of 1, and from
/// their values on the axes.
///
/// A function may also be a formula applied to `i z` (`turned`), or that divided by `i` (`rotated`).
macro_rules! functions {
    ($($formula:ident within $range:literal or $on_axis:ident $(, $way:ident $other:ident)?;)*) => {$(
        mod $formula {
            use super::*;

            #[inline(always)]
            fn in_pairs_on(unit: impl Unit, x: Pair, y: Pair, precision: u32) -> Parts {
                formulas::$formula(Twin::new(unit, x), Twin::new(unit, y), precision)
            }
            dispatch!(fn in_pairs(x: Pair, y: Pair, precision: u32) -> Parts = in_pairs_on);

            #[inline(always)]
            pub fn parts<F: Format>(re: F, im: F, negated: bool) -> Parts {
                let (x, y) = (load(re, $range)?, load(im, $range)?);
                let x = if negated { -x } else { x };
                let is_on_axis = x.high == 0.0 || y.high == 0.0;
                if F::PRECISION < 64 && is_on_axis && let parts @ Some(_) = axes::$on_axis(x.high, y.high) {
                    return parts;
                }
                if F::PRECISION == 24 { formulas::$formula(x.high, y.high, 24) } else { in_pairs(x, y, F::PRECISION) }
            }
        }

        functions!(@ $formula(z) = $formula::parts(z.re, z.im, false));
        $(functions!(@ $way $other $formula);)?
    )*};
    (@ turned $name:ident $formula:ident) => {
        functions!(@ $name(z) = $formula::parts(z.im, z.re, true));
    };
    (@ rotated $name:ident $formula:ident) => {
        functions!(@ $name(z) = $formula::parts(z.im, z.re, false).map(|[re, im]| [im, re]));
    };
    (@ $name:ident($z:ident) = $parts:expr) => {
        #[inline(always)]
        pub fn $name<F: Format>($z: Complex<F>) -> Complex<F> {
            match $parts {
                Some(parts) => round(parts),
                None => in_wide($z, super::$name),
            }
        }
    };
}

functions! {
    cexp within 200 or cexp;
    ccosh within 200 or none, turned ccos;
    csinh within 200 or none, rotated csin;
    ctanh within 200 or ctanh, rotated ctan;
    clog within 200 or clog;
    clog10 within 200 or none;
    csqrt within 200 or csqrt;
    casin within 100 or casin, rotated casinh;
    cacos within 100 or cacos;
    cacosh within 100 or cacosh;
    catanh within 100 or catanh, rotated catan;
}

#[inline(always)]
fn cpow_on(unit: impl Unit, parts: &[Pair; 4], precision: u32) -> Parts {
    let [x, y, u, v] = *parts;
    formulas::cpow(Twin::new(unit, x), Twin::new(unit, y), Twin::new(unit, u), Twin::new(unit, v), precision)
}
dispatch!(fn cpow_in_pairs(parts: &[Pair; 4], precision: u32) -> Parts = cpow_on);

#[inline(always)]
pub fn cpow<F: Format>(z: Complex<F>, w: Complex<F>) -> Complex<F> {
    let parts = || {
        let parts @ [x, y, u, v] = [load(z.re, 100)?, load(z.im, 100)?, load(w.re, 40)?, load(w.im, 40)?];
        let in_doubles = if F::PRECISION == 24 { formulas::cpow(x.high, y.high, u.high, v.high, 24) } else { None };
        in_doubles.or_else(|| cpow_in_pairs(&parts, F::PRECISION))
    };
    parts().map_or_else(|| super::cpow(z.widen(), w.widen()).round(), round)
}
