//! The arctangent.

use super::tables::{ARCTANGENTS, PI};
use crate::math::double::{Pair, Unit, dispatch, is_below, power_of_two};
use core::hint::select_unpredictable;

/// `(atan(r) - r)/r^3` in `r^2`.
const SERIES: [f64; 4] = [-1.0 / 3.0, 1.0 / 5.0, -1.0 / 7.0, 1.0 / 9.0];

/// `atan(y/x)` for `0 <= y <= x`, not normalized.
#[inline(always)]
fn first_octant(unit: impl Unit, y: Pair, x: Pair) -> Pair {
    let ratio = y.high / x.high;
    if is_below(ratio, power_of_two(-60)) {
        // The cubic term shows only as a rounding.
        return unit.divide(y, x).plus_small(ratio * -power_of_two(-100));
    }
    let (count, index) = unit.nearest(ratio * 128.0);
    let center = count / 128.0;
    let along = unit.multiply(Pair::of(center), x);
    let above = Pair::sum(y.high - along.high, y.low - along.low);
    let across = unit.multiply(Pair::of(center), y);
    let Pair { high: r, low } =
        unit.divide(above, Pair::ordered_sum(x.high, across.high).plus_small(x.low + across.low));
    let (base, square) = (ARCTANGENTS[(index as usize).min(128)], r * r);
    let sum = Pair::ordered_sum(base.high, r);
    let small = sum.low + base.low + unit.mul_add(low, -square, low);
    Pair::new(sum.high, unit.mul_add(r * square, unit.horner(square, &SERIES), small))
}

#[inline(always)]
fn atan2_on(unit: impl Unit, y: Pair, x: Pair) -> Pair {
    let backward = x.high.is_sign_negative();
    if y.high == 0.0 && !backward {
        return Pair::of(y.high);
    }
    let (across, up) = (x.times_sign_of(x.high), y.times_sign_of(y.high));
    let steep = up.high.to_bits() > across.high.to_bits();
    let [small, large] = [[up, across][usize::from(steep)], [across, up][usize::from(steep)]];
    let axis = PI.scaled(f64::from(select_unpredictable(steep, 1, 2 * i32::from(backward))) * 0.5);
    let offset = first_octant(unit, small, large).times_sign_of(f64::from_bits(u64::from(steep != backward) << 63));
    Pair::ordered_sum(axis.high, offset.high).plus_small(axis.low + offset.low).normalized().times_sign_of(y.high)
}
dispatch!(
    /// The angle of a point other than the origin, to 2^-68 of itself and to 2^-76.
    pub fn atan2(y: Pair, x: Pair) -> Pair = atan2_on
);
