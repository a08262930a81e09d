//! The basic operations, rounded once to a format that is no wider than that of their operands.
//!
//! [`Wide`] rounds to odd and has at least two bits more than any format, so rounding its results again is correct.

use super::Arithmetic;
use crate::math::format::Format;
use crate::math::report;
use crate::math::wide::Wide;

/// Applies an operation that raises the flags, and adds the `errno` of a function.
#[inline]
fn operate<F: Format, R: Format>(x: F, y: F, operation: impl Fn(Wide, Wide) -> Wide) -> R {
    let (x, y) = (Wide::of(x), Wide::of(y));
    let result = operation(x, y);
    if result.is_nan() && !x.is_nan() && !y.is_nan() {
        report::domain_error();
    } else if result.is_infinite() && x.is_finite() && y.is_finite() {
        report::range_error();
    }
    result.round()
}

pub fn add<F: Format, R: Format>(x: F, y: F) -> R {
    operate(x, y, Wide::sum_in_current_mode)
}

pub fn sub<F: Format, R: Format>(x: F, y: F) -> R {
    operate(x, y, |x, y| x.sum_in_current_mode(y.negated_if(!y.is_nan())))
}

pub fn mul<F: Format, R: Format>(x: F, y: F) -> R {
    operate(x, y, |x, y| x * y)
}

pub fn div<F: Format, R: Format>(x: F, y: F) -> R {
    operate(x, y, |x, y| x / y)
}

pub fn sqrt<F: Format, R: Format>(x: F) -> R {
    let x = Wide::of(x);
    if x.is_below_zero() { x.undefined() } else { x.sqrt() }.round()
}

/// Like `fma`, this leaves `errno` alone.
pub fn fma<F: Arithmetic, R: Format>(x: F, factor: F, addend: F) -> R {
    if !addend.is_number() {
        // Whether an invalid product is reported then depends on the operands' format and the processor.
        return Wide::of(x.fma(factor, addend)).round_without_errno();
    }
    Wide::of(x).mul_add(Wide::of(factor), Wide::of(addend)).round_without_errno()
}
