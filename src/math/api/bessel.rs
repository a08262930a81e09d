//! The Bessel functions.

#![allow(unsafe_code)]

use crate::math::bessel::{J0, J1, Kind, Y0, Y1, of_first_order, of_order};
use core::ffi::c_int;

in_each_format! {
    #[finite] fn j0(x: F) -> F { of_first_order(&J0, x) }
    #[finite] fn j1(x: F) -> F { of_first_order(&J1, x) }
    #[finite] fn jn(order: c_int, x: F) -> F { of_order(Kind::First, order, x) }
    #[finite] fn y0(x: F) -> F { of_first_order(&Y0, x) }
    #[finite] fn y1(x: F) -> F { of_first_order(&Y1, x) }
    #[finite] fn yn(order: c_int, x: F) -> F { of_order(Kind::Second, order, x) }
}
