//! The `_ZGV` names. Each function gets a module with its entry points.

#![allow(unsafe_code, improper_ctypes_definitions)]

use super::lanes::Lanes;
use crate::arch::simd::{Kernel, Register, vector_entry_points};

macro_rules! vector_functions {
    ($arguments:literal $parameters:tt: $($name:ident $single:ident = $($function:ident)::+,)*) => {$(
        vector_functions!(@one $arguments $parameters $name $single $($function)::+);
    )*};
    (@one $arguments:literal ($x:ident $(, $y:ident)?) $name:ident $single:ident $($function:ident)::+) => {
        mod $name {
            use super::{Kernel, Lanes, Register, vector_entry_points};

            unsafe extern "C" {
                safe fn $name($x: f64 $(, $y: f64)?) -> f64;
                safe fn $single($x: f32 $(, $y: f32)?) -> f32;
            }

            struct Function;

            impl Kernel for Function {
                #[inline(always)]
                fn apply<R: Register>($x: R, _second: R) -> (R, R::Mask) {
                    $(let $y = _second;)?
                    let (results, is_special) = crate::math::vector::$($function)::+(Lanes($x) $(, Lanes($y))?);
                    (results.0, is_special)
                }

                fn single($x: f32, _second: f32) -> f32 {
                    $(let $y = _second;)?
                    $single($x $(, $y)?)
                }

                fn double($x: f64, _second: f64) -> f64 {
                    $(let $y = _second;)?
                    $name($x $(, $y)?)
                }
            }

            vector_entry_points!(Function, $arguments, $name);
        }
    };
}

vector_functions! { "v" (x):
    acos acosf = inverse_trig::acos,
    acosh acoshf = log::acosh,
    asin asinf = inverse_trig::asin,
    asinh asinhf = log::asinh,
    atan atanf = inverse_trig::atan,
    atanh atanhf = log::atanh,
    cbrt cbrtf = roots::cbrt,
    cos cosf = trig::cos,
    cosh coshf = exp::cosh,
    erf erff = erf::erf,
    erfc erfcf = erf::erfc,
    exp expf = exp::exp,
    exp10 exp10f = exp::exp10,
    exp2 exp2f = exp::exp2,
    expm1 expm1f = exp::expm1,
    log logf = log::log,
    log10 log10f = log::log10,
    log1p log1pf = log::log1p,
    log2 log2f = log::log2,
    sin sinf = trig::sin,
    sinh sinhf = exp::sinh,
    tan tanf = trig::tan,
    tanh tanhf = exp::tanh,
}

vector_functions! { "vv" (x, y):
    atan2 atan2f = inverse_trig::atan2,
    hypot hypotf = roots::hypot,
    pow powf = log::pow,
}

#[cfg(target_arch = "x86_64")]
mod sincos {
    use super::{cos, sin, vector_entry_points};

    vector_entry_points!(@sincos sin cos);
}

#[cfg(target_arch = "aarch64")]
vector_functions! { "v" (x):
    acospi acospif = inverse_trig::acospi,
    asinpi asinpif = inverse_trig::asinpi,
    atanpi atanpif = inverse_trig::atanpi,
    cospi cospif = trig::cospi,
    exp10m1 exp10m1f = exp::exp10m1,
    exp2m1 exp2m1f = exp::exp2m1,
    log10p1 log10p1f = log::log10p1,
    log2p1 log2p1f = log::log2p1,
    logp1 logp1f = log::log1p,
    rsqrt rsqrtf = roots::rsqrt,
    sinpi sinpif = trig::sinpi,
    tanpi tanpif = trig::tanpi,
}

#[cfg(target_arch = "aarch64")]
vector_functions! { "vv" (x, y):
    atan2pi atan2pif = inverse_trig::atan2pi,
}
