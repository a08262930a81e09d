//! The multiplication and division that compilers leave to a library.

use super::Complex;
use crate::math::double::is_within;
use crate::math::format::Format;
use crate::math::wide::Wide;

/// `a b + c d`, accurate even where the products cancel.
fn dot(a: Wide, b: Wide, c: Wide, d: Wide) -> Wide {
    let rounded = (a * b).sum_in_current_mode(c * d);
    if ![a, b, c, d].iter().all(|factor| factor.is_ordinary()) {
        return rounded;
    }
    let (first, second) = (a.exact_product(b), c.exact_product(d));
    let exact = (first.0 + second.0) + (first.1 + second.1);
    if exact.is_zero() { rounded } else { exact }
}

impl Complex {
    fn plain_product(self, other: Self) -> Self {
        Self::new(dot(self.re, other.re, -self.im, other.im), dot(self.re, other.im, self.im, other.re))
    }

    /// The direction of an infinity, with parts 0 or 1; of anything else, the value with zeros for NaNs.
    fn direction(self) -> Self {
        let part = |part: Wide| match (part.is_infinite(), self.is_infinite() || part.is_nan()) {
            (true, _) => Wide::ONE.with_sign(part.is_negative()),
            (false, true) => Wide::ZERO.with_sign(part.is_negative()),
            (false, false) => part,
        };
        Self::new(part(self.re), part(self.im))
    }

    fn times(self, factor: Wide) -> Self {
        Self::new(self.re * factor, self.im * factor)
    }

    fn is_lost(self) -> bool {
        self.re.is_nan() && self.im.is_nan()
    }
}

pub fn multiply(z: Complex, w: Complex) -> Complex {
    let product = z.plain_product(w);
    if product.is_lost() && (z.is_infinite() || w.is_infinite()) {
        return z.direction().plain_product(w.direction()).times(Wide::INFINITY);
    }
    product
}

pub fn divide(z: Complex, w: Complex) -> Complex {
    let conjugate = Complex::new(w.re, -w.im);
    if w.is_zero() {
        return Complex::new(z.re / w.re, z.im / w.re);
    }
    if w.is_infinite() && z.is_finite() {
        return z.plain_product(conjugate.direction()).times(Wide::ZERO);
    }
    let (product, norm) = (multiply(z, conjugate), w.re.square() + w.im.square());
    Complex::new(product.re / norm, product.im / norm)
}

/// A format whose ordinary results can be computed in `double`.
pub trait Quick: Format + Into<f64> {
    fn narrow(value: f64) -> Self;

    #[inline]
    fn product(z: Complex<Self>, w: Complex<Self>) -> Complex<Self> {
        let [a, b, c, d]: [f64; 4] = [z.re, z.im, w.re, w.im].map(Into::into);
        let (re, im) = (a * c - b * d, a * d + b * c);
        if re.is_nan() && im.is_nan() {
            return multiply(z.widen(), w.widen()).round();
        }
        Complex::new(Self::narrow(re), Self::narrow(im))
    }

    #[inline]
    fn quotient(z: Complex<Self>, w: Complex<Self>) -> Complex<Self> {
        let parts @ [a, b, c, d]: [f64; 4] = [z.re, z.im, w.re, w.im].map(Into::into);
        if !parts.iter().all(|&part| is_within(part, -200, 200) || part == 0.0) || (c == 0.0 && d == 0.0) {
            return divide(z.widen(), w.widen()).round();
        }
        // Smith's method, which makes division by a real or an imaginary number a plain division of the parts.
        let (re, im) = if c.abs() >= d.abs() {
            let (ratio, scale) = (d / c, c + d * (d / c));
            ((a + b * ratio) / scale, (b - a * ratio) / scale)
        } else {
            let (ratio, scale) = (c / d, c * (c / d) + d);
            ((a * ratio + b) / scale, (b * ratio - a) / scale)
        };
        Complex::new(Self::narrow(re), Self::narrow(im))
    }
}

impl Quick for f32 {
    #[inline]
    fn narrow(value: f64) -> Self {
        value as f32
    }
}

impl Quick for f64 {
    #[inline]
    fn narrow(value: f64) -> Self {
        value
    }
}
