//! The functions that approximate, for `long double` and `_Float128`.

use super::format::Format;
use super::wide::{self, Wide};

macro_rules! in_wide {
    ($($name:ident($($x:ident),*)),* $(,)?) => {$(
        pub fn $name<F: Format>($($x: F),*) -> F {
            wide::$name($(Wide::of($x)),*).round()
        }
    )*};
}

in_wide! {
    acos(x), acosh(x), acospi(x), asin(x), asinh(x), asinpi(x), atan(x), atanh(x), atanpi(x), cbrt(x), cos(x), cosh(x),
    cospi(x), erf(x), erfc(x), exp(x), exp10(x), exp10m1(x), exp2(x), exp2m1(x), expm1(x), log(x), log10(x), log10p1(x),
    log1p(x), log2(x), log2p1(x), rsqrt(x), sin(x), sinh(x), sinpi(x), tan(x), tanh(x), tanpi(x), tgamma(x),
    atan2(y, x), atan2pi(y, x), hypot(x, y), pow(x, y), powr(x, y),
}

pub fn sin_cos<F: Format>(x: F) -> (F, F) {
    let (sine, cosine) = wide::sin_cos(Wide::of(x));
    (sine.round(), cosine.round())
}

/// The logarithm of the magnitude of gamma, and whether gamma is negative.
pub fn lgamma<F: Format>(x: F) -> (F, bool) {
    let (value, negative) = wide::lgamma(Wide::of(x));
    (value.round(), negative)
}
