//! Complex functions, computed in extended precision, with the special values of C's Annex G. `quick` has those of
//! ordinary arguments.

mod arithmetic;
mod exponential;
mod inverse;
pub mod quick;

pub use arithmetic::{Quick, divide, multiply};
pub use exponential::{ccos, ccosh, cexp, clog, clog10, cpow, csin, csinh, csqrt, ctan, ctanh};
pub use inverse::{cacos, cacosh, casin, casinh, catan, catanh};

use super::format::Format;
use super::wide::Wide;

/// A complex number. Both ABIs pass `float _Complex` and `double _Complex` as they do this struct.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct Complex<T = Wide> {
    pub re: T,
    pub im: T,
}

impl<T> Complex<T> {
    #[inline]
    pub fn new(re: T, im: T) -> Self {
        Self { re, im }
    }
}

impl<F: Format> Complex<F> {
    /// The exact value.
    pub fn widen(self) -> Complex {
        Complex::new(Wide::of(self.re), Wide::of(self.im))
    }

    /// The projection on the Riemann sphere.
    #[inline(always)]
    pub fn project(self) -> Self {
        if self.re.magnitude() == F::INFINITE || self.im.magnitude() == F::INFINITE {
            return Self::new(F::with_bits(F::INFINITE), F::signed(self.im.has_sign(), 0));
        }
        self
    }
}

impl Complex {
    /// Rounds both parts, leaving `errno` alone.
    pub fn round<F: Format>(self) -> Complex<F> {
        Complex::new(self.re.round_without_errno(), self.im.round_without_errno())
    }

    /// Whether either part is infinite, even if the other is a NaN.
    fn is_infinite(self) -> bool {
        self.re.is_infinite() || self.im.is_infinite()
    }

    fn is_finite(self) -> bool {
        self.re.is_finite() && self.im.is_finite()
    }

    fn is_zero(self) -> bool {
        self.re.is_zero() && self.im.is_zero()
    }

    /// `-i function(i self)`, which turns an odd hyperbolic function into its circular one, and back.
    fn rotated(self, function: fn(Self) -> Self) -> Self {
        let value = function(Self::new(self.im, self.re));
        Self::new(value.im, value.re)
    }

    /// `|self|^2 - 1`, accurate even near the unit circle.
    fn norm_less_one(self) -> Wide {
        let (large, small) = if self.re.exceeds(self.im) { (self.re, self.im) } else { (self.im, self.re) };
        let (large, small) = (large.exact_product(large), small.exact_product(small));
        large.0 - Wide::ONE + small.0 + large.1 + small.1
    }
}
