//! Roots: an estimate, and one correction from its residual.

use super::lanes::{Both, Lanes, Outcome};
use super::tables::{CUBE_ROOT_OF_POWER, rough_cbrt};
use crate::arch::simd::Register;

/// Up to this, a residual neither underflows nor overflows.
const MOST_EXPONENT: Both = Both(96.0, 960.0);

#[inline(always)]
pub fn cbrt<R: Register>(x: Lanes<R>) -> Outcome<R> {
    let size = x.abs();
    let exponent = size.exponent();
    let thirds = exponent.mul_add(1.0 / 3.0, Lanes::<R>::ROUNDER);
    let left = (thirds - Lanes::<R>::ROUNDER).mul_add(-3.0, exponent);
    let factor = left.mul_add(left.mul_add(CUBE_ROOT_OF_POWER[1], CUBE_ROOT_OF_POWER[0]), 1.0);
    let root =
        rough_cbrt(x.fraction() | 1.0) * (factor.add_bits(thirds.shift_left(Lanes::<R>::FRACTION_BITS)) | x.sign());
    // A zero mustn't trap, though its lane is computed again.
    let divisor = size.max(Both(1e-30, 1e-300)) | x.sign();
    let third_of_error = (-(root * root)).residual(root, x) * (x.constant(1.0 / 3.0) / divisor);
    ((root * third_of_error).mul_add(third_of_error.mul_add(2.0, 1.0), root), size.is_beyond(MOST_EXPONENT))
}

#[inline(always)]
pub fn hypot<R: Register>(x: Lanes<R>, y: Lanes<R>) -> Outcome<R> {
    let square = y.times(y);
    let sum = x.mul_add(x, square.high);
    let lost = if R::IS_FUSED { square.low } else { square.low + x.times(x).low };
    let root = sum.sqrt();
    (((-root).residual(root, sum) + lost).mul_add(root.rough_inverse(-1), root), sum.is_beyond(MOST_EXPONENT))
}

#[cfg(target_arch = "aarch64")]
#[inline(always)]
pub fn rsqrt<R: Register>(x: Lanes<R>) -> Outcome<R> {
    let estimate = x.constant(1.0) / x.sqrt();
    let root = x.times(estimate);
    let error = (-root.low).mul_add(estimate, (-root.high).residual(estimate, 1.0));
    ((estimate * 0.5).mul_add(error, estimate), x.is_beyond(MOST_EXPONENT))
}
