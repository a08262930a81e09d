//! The inverse circular and hyperbolic functions, by Kahan's formulas.

use super::{Complex, csqrt};
use crate::math::wide::{PI, Wide, asinh, atan2, log1p};

/// The roots of `1 - z` and `1 + z`, and the imaginary part of `asin(z)`, for a finite `z`.
fn roots_and_height(z: Complex) -> (Complex, Complex, Wide) {
    let below = csqrt(Complex::new(Wide::ONE - z.re, -z.im));
    let above = csqrt(Complex::new(Wide::ONE + z.re, z.im));
    (below, above, asinh(below.re * above.im - below.im * above.re).with_sign(z.im.is_negative()))
}

/// The imaginary part of `asin(z)` for a `z` that isn't finite.
fn height_at_non_finite(z: Complex) -> Wide {
    if z.is_infinite() { Wide::INFINITY.with_sign(z.im.is_negative()) } else { z.re.either_nan(z.im) }
}

pub fn casin(z: Complex) -> Complex {
    if !z.is_finite() {
        return Complex::new(if z.re.is_zero() { z.re } else { atan2(z.re, z.im.abs()) }, height_at_non_finite(z));
    }
    let (below, above, height) = roots_and_height(z);
    Complex::new(atan2(z.re, (below.re * above.re - below.im * above.im).abs()), height)
}

pub fn cacos(z: Complex) -> Complex {
    if !z.is_finite() {
        let re = if z.re.is_zero() { PI.scale(-1) } else { atan2(z.im.abs(), z.re) };
        return Complex::new(re, -height_at_non_finite(z));
    }
    let (below, above, height) = roots_and_height(z);
    Complex::new(atan2(below.re, above.re).scale(1), -height)
}

pub fn casinh(z: Complex) -> Complex {
    z.rotated(casin)
}

pub fn cacosh(z: Complex) -> Complex {
    let angle = cacos(z);
    Complex::new(angle.im.abs(), angle.re.with_sign(z.im.is_negative() && !z.im.is_nan()))
}

pub fn catanh(z: Complex) -> Complex {
    if !z.is_finite() {
        let nan = z.re.either_nan(z.im);
        let re = if z.is_infinite() || z.re.is_zero() { Wide::ZERO.with_sign(z.re.is_negative()) } else { nan };
        return Complex::new(
            re,
            if z.is_infinite() && !z.im.is_nan() { PI.scale(-1).with_sign(z.im.is_negative()) } else { nan },
        );
    }
    let x = z.re.abs();
    let re = log1p(x.scale(2) / ((Wide::ONE - x).square() + z.im.square())).scale(-2);
    Complex::new(re.with_sign(z.re.is_negative()), atan2(z.im.scale(1), Wide::ZERO - z.norm_less_one()).scale(-1))
}

pub fn catan(z: Complex) -> Complex {
    z.rotated(catanh)
}
