//! The exponential, what is made of it, the logarithm and the root.

use super::{Complex, multiply};
use crate::math::wide::{LOG10_E, Wide, atan2, cosh, exp, hypot, log, log1p, sin_cos, sinh, tanh};

/// What stands for the sine or cosine of an angle that isn't finite. An infinite one is invalid.
fn no_value(angle: Wide) -> Wide {
    if angle.is_nan() { angle } else { Wide::invalid() }
}

/// `a cos(angle) + i b sin(angle)`, where a zero factor wins over an infinity or a NaN.
fn polar(a: Wide, b: Wide, angle: Wide) -> Complex {
    if angle.is_zero() {
        return Complex::new(a, angle.negated_if(b.is_negative() && !b.is_nan()));
    }
    if angle.is_finite() {
        let (sine, cosine) = sin_cos(angle);
        return Complex::new(a * cosine, b * sine);
    }
    let nan = no_value(angle);
    let re = if a.is_zero() {
        a
    } else if a.is_infinite() {
        Wide::INFINITY
    } else {
        nan
    };
    Complex::new(re, if b.is_zero() { Wide::ZERO } else { nan })
}

pub fn cexp(z: Complex) -> Complex {
    let length = exp(z.re);
    if length.is_zero() && !z.im.is_finite() {
        return Complex::new(length, length.with_sign(z.im.is_negative()));
    }
    polar(length, length.abs(), z.im)
}

pub fn ccosh(z: Complex) -> Complex {
    polar(cosh(z.re), sinh(z.re), z.im)
}

pub fn csinh(z: Complex) -> Complex {
    polar(sinh(z.re), cosh(z.re), z.im)
}

pub fn ctanh(z: Complex) -> Complex {
    if z.im.is_zero() {
        return Complex::new(tanh(z.re), z.im);
    }
    if !z.im.is_finite() {
        if z.re.is_infinite() {
            return Complex::new(tanh(z.re), Wide::ZERO.with_sign(z.im.is_negative()));
        }
        let nan = no_value(z.im);
        return Complex::new(if z.re.is_zero() { z.re } else { nan }, nan);
    }
    let (sine, cosine) = sin_cos(z.im);
    let growth = sinh(z.re);
    let denominator = growth.square() + cosine.square();
    let re = if z.re.is_infinite() { tanh(z.re) } else { growth * cosh(z.re) / denominator };
    Complex::new(re, sine * cosine / denominator)
}

pub fn ccos(z: Complex) -> Complex {
    ccosh(Complex::new(-z.im, z.re))
}

pub fn csin(z: Complex) -> Complex {
    z.rotated(csinh)
}

pub fn ctan(z: Complex) -> Complex {
    z.rotated(ctanh)
}

pub fn clog(z: Complex) -> Complex {
    let re = if z.is_zero() {
        -Wide::ONE / Wide::ZERO
    } else if !z.is_finite() {
        hypot(z.re, z.im)
    } else if (-1..=0).contains(&z.re.exponent().max(z.im.exponent())) {
        log1p(z.norm_less_one()).scale(-1)
    } else {
        log(z.re.square() + z.im.square()).scale(-1)
    };
    Complex::new(re, atan2(z.im, z.re))
}

pub fn clog10(z: Complex) -> Complex {
    let natural = clog(z);
    Complex::new(natural.re * LOG10_E, natural.im * LOG10_E)
}

pub fn cpow(z: Complex, w: Complex) -> Complex {
    if w.is_zero() && z.is_finite() {
        return Complex::new(Wide::ONE, Wide::ZERO);
    }
    cexp(multiply(w, clog(z)))
}

pub fn csqrt(z: Complex) -> Complex {
    if z.im.is_infinite() {
        return Complex::new(Wide::INFINITY, z.im);
    }
    if z.is_zero() {
        return Complex::new(Wide::ZERO, z.im);
    }
    let larger = (z.re.abs() + hypot(z.re, z.im)).scale(-1).sqrt();
    let smaller = z.im.abs() / larger.scale(1);
    let (re, im) = if z.re.is_negative() { (smaller, larger) } else { (larger, smaller) };
    Complex::new(re, im.with_sign(z.im.is_negative()))
}
