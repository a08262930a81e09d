//! Results that come with an exception flag and `errno`.
//!
//! The functions report errors here, on their cold paths, so that entry points needn't examine every result.

use crate::arch::float::opaque;
use crate::ffi::errno;
use crate::kernel::Errno;

/// Sets `errno` for a result that overflowed, was a pole, or underflowed to zero.
#[cold]
pub fn range_error() {
    errno::set(Errno::ERANGE);
}

/// The processor's NaN for an invalid operation.
#[cold]
pub fn invalid() -> f64 {
    opaque(opaque(0.0) / 0.0)
}

/// The result for an argument outside the domain.
#[cold]
#[inline(never)]
pub fn domain_error() -> f64 {
    errno::set(Errno::EDOM);
    invalid()
}

/// A zero, an infinity or a NaN as its own result. Plain `x + x` could be computed early, and overflow.
#[inline]
pub fn unchanged(x: f64) -> f64 {
    opaque(x) + x
}

/// The result for an `x` that is a NaN or outside the domain.
#[cold]
#[inline(never)]
pub fn undefined_at(x: f64) -> f64 {
    if x.is_nan() { unchanged(x) } else { domain_error() }
}

/// An exact infinity with the sign of `sign`.
#[cold]
#[inline(never)]
pub fn pole(sign: f64) -> f64 {
    range_error();
    opaque(1f64.copysign(sign)) / 0.0
}

/// A result too large for the format, with the sign of `sign`.
#[cold]
#[inline(never)]
pub fn overflow(sign: f64) -> f64 {
    range_error();
    opaque(f64::MAX.copysign(sign)) * f64::MAX
}

/// A result far below the smallest number, with the sign of `sign`.
#[cold]
#[inline(never)]
pub fn underflow(sign: f64) -> f64 {
    range_error();
    opaque(f64::MIN_POSITIVE.copysign(sign)) * f64::MIN_POSITIVE
}

/// A result a little closer to zero than `limit`, which is about 1.
#[inline]
pub fn approaching(limit: f64) -> f64 {
    limit - opaque(f64::MIN_POSITIVE).copysign(limit)
}

/// The result of an odd function that tends to 1, for an `x` that is large, infinite or a NaN.
#[inline(never)]
pub fn saturated(x: f64) -> f64 {
    if x.is_finite() {
        approaching(1f64.copysign(x))
    } else if x.is_nan() {
        unchanged(x)
    } else {
        1f64.copysign(x)
    }
}
