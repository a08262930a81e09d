//! The error function and its complement.

use super::Precise;
use super::exp::power_of_e;
use super::fixed::Fixed;
use super::tables::{ERF, ERF_PIECES, ERF_SLOPE, SCALED_ERFC, TAYLOR_FACTORS};

/// Up to 6 in magnitude.
pub fn erf(x: f64) -> Precise {
    let x = Precise::of(x);
    if x.exponent <= -2 {
        return x * ERF_SLOPE * (-x.square()).series(&ERF, 4);
    }
    let (halves, offset) = x.abs().split(1);
    offset.fitted(&ERF_PIECES[(halves as usize).clamp(1, ERF_PIECES.len()) - 1], 11).negated_if(x.negative)
}

/// `erfc` from 2 on, by the Taylor series of `E(x) = erfc(x) exp(x^2)` around the nearest eighth.
fn tail(x: Precise) -> Precise {
    let (eighths, offset) = x.split(3);
    // `E' = 2 x E - 2/sqrt(pi)` gives each derivative from the two before. Their signs alternate, and these are their
    // magnitudes over 8^n.
    let mut derivative = SCALED_ERFC[(eighths as usize).clamp(16, 224) - 16];
    let mut earlier_term = ERF_SLOPE.scale(-6).fraction();
    let mut coefficients = [Fixed::ZERO; TAYLOR_FACTORS.len()];
    for (n, (coefficient, &factor)) in (1..).zip(coefficients.iter_mut().zip(&TAYLOR_FACTORS)) {
        *coefficient = derivative * factor;
        let next = earlier_term - derivative.times(eighths as u64);
        // From here on the derivatives are lost in their rounding errors.
        if next.has_leading_bit() {
            break;
        }
        (earlier_term, derivative) = (derivative.times(n), next.shifted_right(5).0);
    }
    Precise::normalized(false, 17, (-offset).polynomial::<true>(&coefficients, 10)) * power_of_e(-x.square())
}

/// From -6 to 28.
pub fn erfc(x: f64) -> Precise {
    if x < 2.0 { Precise::ONE - erf(x) } else { tail(Precise::of(x)) }
}
