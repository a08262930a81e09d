//! The hyperbolic functions and their inverses, for arguments that aren't tiny.

use super::log::natural;
use super::{Precise, exp, expm1};

const ONE: Precise = Precise::ONE;

pub fn sinh(x: f64) -> Precise {
    let growth = expm1(x.abs());
    (growth + growth / (growth + ONE)).scale(-1).negated_if(x.is_sign_negative())
}

pub fn cosh(x: f64) -> Precise {
    let power = exp(x);
    (power + power.inverse()).scale(-1)
}

pub fn tanh(x: f64) -> Precise {
    let growth = expm1(x + x);
    growth / (growth + ONE.scale(1))
}

pub fn asinh(x: f64) -> Precise {
    let x = Precise::of(x);
    natural(x.abs() + (x.square() + ONE).root()).negated_if(x.negative)
}

pub fn acosh(x: f64) -> Precise {
    let x = Precise::of(x);
    natural(x + (x.square() - ONE).root())
}

pub fn atanh(x: f64) -> Precise {
    let x = Precise::of(x);
    natural((ONE + x) / (ONE - x)).scale(-1)
}
