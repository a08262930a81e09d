//! The hyperbolic functions and their inverses.

use super::{Wide, exp, expm1, log1p};

const ONE: Wide = Wide::ONE;

/// Whether the cubic term of an odd function is too small to show.
fn is_tiny(x: Wide) -> bool {
    x.exponent() < -60
}

pub fn sinh(x: Wide) -> Wide {
    if is_tiny(x) || !x.is_finite() {
        return x.or_slightly_more();
    }
    let growth = expm1(x.abs());
    (growth + growth / (growth + ONE)).scale(-1).with_sign(x.is_negative())
}

pub fn cosh(x: Wide) -> Wide {
    if x.is_ordinary() && is_tiny(x) {
        return ONE.or_slightly_more();
    }
    let power = exp(x.abs());
    (power + ONE / power).scale(-1)
}

pub fn tanh(x: Wide) -> Wide {
    if is_tiny(x) || x.is_nan() {
        return x.or_slightly_less();
    }
    let decay = expm1(-x.abs().scale(1));
    let ratio = (decay / (decay + ONE.scale(1))).with_sign(x.is_negative());
    if x.is_finite() && ratio.exponent() == 0 { ratio.or_slightly_less() } else { ratio }
}

pub fn asinh(x: Wide) -> Wide {
    if is_tiny(x) || !x.is_finite() {
        return x.or_slightly_less();
    }
    log1p(x.abs() + x.square() / (ONE + (ONE + x.square()).sqrt())).with_sign(x.is_negative())
}

pub fn acosh(x: Wide) -> Wide {
    if x.is_negative() || x.exponent() < 0 {
        return x.undefined();
    }
    let excess = x - ONE;
    log1p(excess + (excess * (x + ONE)).sqrt())
}

pub fn atanh(x: Wide) -> Wide {
    if is_tiny(x) {
        x.or_slightly_more()
    } else if x.exceeds(ONE) {
        x.undefined()
    } else if x.exponent() == 0 {
        Wide::pole(x.is_negative())
    } else {
        log1p(x.abs().scale(1) / (ONE - x.abs())).scale(-1).with_sign(x.is_negative())
    }
}
