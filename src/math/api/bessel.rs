//! The Bessel functions.

#![allow(unsafe_code)]

use crate::math::format::Format;
use crate::math::wide::{self, Wide};
use core::ffi::c_int;

in_each_format! {
    #[finite] fn j0(x: F) -> F { wide::jn(0, Wide::of(x), F::PRECISION).round() }
    #[finite] fn j1(x: F) -> F { wide::jn(1, Wide::of(x), F::PRECISION).round() }
    #[finite] fn jn(order: c_int, x: F) -> F { wide::jn(order, Wide::of(x), F::PRECISION).round() }
    #[finite] fn y0(x: F) -> F { wide::yn(0, Wide::of(x), F::PRECISION).round() }
    #[finite] fn y1(x: F) -> F { wide::yn(1, Wide::of(x), F::PRECISION).round() }
    #[finite] fn yn(order: c_int, x: F) -> F { wide::yn(order, Wide::of(x), F::PRECISION).round() }
}
