//! Logarithms, and the inverse hyperbolic functions.

use super::careful;
use super::rounding::{fast_path, lies_in};
use super::tables::{self, POWERS_OF_TEN};
use crate::arch::float::Instructions;
use crate::math::double::{LOG_RANGE_START, Unit, power_of_two};
use core::f64::consts::{LN_2, LOG2_E, LOG10_2, LOG10_E};

/// What a logarithm needs to know of its base.
pub struct Base<const N: usize> {
    pub logs: &'static [[f64; 2]; 128],
    pub series: &'static [f64; N],
    pub log_of_2: f64,
}

const BASE_E: Base<4> = Base { logs: &tables::LOGS_E, series: &tables::LOG_E, log_of_2: LN_2 };
const BASE_2: Base<4> = Base { logs: &tables::LOGS_2, series: &tables::LOG_2, log_of_2: 1.0 };
const BASE_10: Base<4> = Base { logs: &tables::LOGS_10, series: &tables::LOG_10, log_of_2: LOG10_2 };

impl<const N: usize> Base<N> {
    /// The logarithm of `2^power * scaled`, where that lies in the interval with this index.
    #[inline(always)]
    fn of_parts(self, unit: impl Unit, power: i32, index: usize, scaled: f64) -> f64 {
        let [inverse, log] = self.logs[index % 128];
        let r = unit.mul_add(scaled, inverse, -1.0);
        unit.mul_add(unit.horner(r, self.series), r, unit.mul_add(power.into(), self.log_of_2, log))
    }

    /// The logarithm of a positive normal `x`.
    #[inline(always)]
    pub fn of(self, unit: impl Unit, x: f32) -> f64 {
        const RANGE_START: u32 = (f64::from_bits(LOG_RANGE_START) as f32).to_bits();
        let offset = x.to_bits().wrapping_sub(RANGE_START);
        let scaled = f32::from_bits(offset % (1 << 23) + RANGE_START);
        self.of_parts(unit, offset as i32 >> 23, (offset >> 16) as usize, scaled.into())
    }
}

/// The natural logarithm of a positive normal `double`.
#[inline(always)]
pub fn natural(unit: impl Unit, x: f64) -> f64 {
    let offset = x.to_bits().wrapping_sub(LOG_RANGE_START);
    let scaled = f64::from_bits(offset % (1 << 52) + LOG_RANGE_START);
    BASE_E.of_parts(unit, (offset as i64 >> 52) as i32, (offset >> 45) as usize, scaled)
}

#[inline(always)]
pub fn is_positive_normal(x: f32) -> bool {
    x.to_bits().wrapping_sub(f32::MIN_POSITIVE.to_bits()) < f32::INFINITY.to_bits() - f32::MIN_POSITIVE.to_bits()
}

#[inline(always)]
fn is_power_of_ten(x: f32) -> bool {
    POWERS_OF_TEN[(x.to_bits() >> 24) as usize % 32] == x.to_bits()
}

/// Whether `1 + x` is a positive `double`, exactly.
#[inline(always)]
fn adds_exactly(x: f32) -> bool {
    lies_in(x, power_of_two(-25), power_of_two(52)) && x.to_bits() < (-1f32).to_bits()
}

fast_path!(log(unit, x) if is_positive_normal(x) => BASE_E.of(unit, x), else careful::log(x));
fast_path!(log2(unit, x) if is_positive_normal(x) => BASE_2.of(unit, x), else careful::log2(x));
fast_path!(log10(unit, x) if is_positive_normal(x) && !is_power_of_ten(x) => BASE_10.of(unit, x),
    else careful::log10(x));

fast_path!(log1p(unit, x) if adds_exactly(x) => natural(unit, 1.0 + f64::from(x)), else careful::log1p(x));
fast_path!(log2p1(unit, x) if adds_exactly(x) && (1.0 + f64::from(x)).to_bits() << 12 != 0 =>
    natural(unit, 1.0 + f64::from(x)) * LOG2_E, else careful::log2p1(x));
fast_path!(log10p1(unit, x) if adds_exactly(x) && !is_power_of_ten(1.0 + x) =>
    natural(unit, 1.0 + f64::from(x)) * LOG10_E, else careful::log10p1(x));

// From 2^-11 on, the rounding of what these pass to the logarithm costs less than 2^-39.
fast_path!(asinh(unit, x) if lies_in(x, power_of_two(-11), f64::INFINITY) => {
    let size = f64::from(x.abs());
    natural(unit, size + unit.mul_add(size, size, 1.0).square_root()).copysign(x.into())
}, else careful::asinh(x));

fast_path!(acosh(unit, x) if x.to_bits() > 1f32.to_bits() && is_positive_normal(x) => {
    let x = f64::from(x);
    natural(unit, x + unit.mul_add(x, x, -1.0).square_root())
}, else careful::acosh(x));

fast_path!(atanh(unit, x) if lies_in(x, power_of_two(-11), 1.0) =>
    0.5 * natural(unit, (1.0 + f64::from(x)) / (1.0 - f64::from(x))), else careful::atanh(x));
