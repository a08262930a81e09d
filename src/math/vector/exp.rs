//! Exponentials and hyperbolic functions. An argument is a whole number of a table's rows, and a small rest.

use super::lanes::{Both, Lanes, Outcome, Pair};
use super::tables::{BASE_E, BASE_TEN, BASE_TWO, POWERS_OF_TWO, cosh_tail, exp_tail, expm1_tail, sinh_tail};
use crate::arch::simd::Register;

/// Below this, e^x and e^-x are normal numbers.
pub const LIMIT: Both = Both(87.0, 708.0);

/// A power: 2^(rows / rows of the table) times e^(rest times the base's logarithm + more).
#[derive(Clone, Copy)]
pub struct Reduced<R> {
    /// In the lowest bits.
    rows: Lanes<R>,
    /// The table's entry, from 1 to 2. `more` makes up for its rounding.
    entry: Lanes<R>,
    rest: Lanes<R>,
    pub more: Lanes<R>,
}

/// Multiplies `value` by the whole power of two in `rows`.
#[inline(always)]
fn scale<R: Register>(value: Lanes<R>, rows: Lanes<R>) -> Lanes<R> {
    value.add_bits(rows.shift_right(Lanes::<R>::ROW_BITS).shift_left(Lanes::<R>::FRACTION_BITS))
}

impl<R: Register> Reduced<R> {
    #[inline(always)]
    pub fn new(x: Lanes<R>, [rows_per_unit, width, rest_of_width, ..]: [Both; 5]) -> Self {
        let rows = x.mul_add(rows_per_unit, Lanes::<R>::ROUNDER);
        let count = rows - Lanes::<R>::ROUNDER;
        let [entry, lost] = rows.look_up(&POWERS_OF_TWO[0]);
        let more = if rest_of_width.1 == 0.0 { lost } else { count.mul_add(rest_of_width, lost) };
        Self { rows, entry, rest: count.mul_add(width, x), more }
    }

    /// e^r - 1, for all but the whole rows.
    #[inline(always)]
    fn growth(self, logarithm: Both) -> Lanes<R> {
        let r = if logarithm.1 == 1.0 { self.rest + self.more } else { self.rest.mul_add(logarithm, self.more) };
        (r * r).mul_add(exp_tail(r), r)
    }

    #[inline(always)]
    pub fn power(self, base: [Both; 5]) -> Lanes<R> {
        scale(self.entry.mul_add(self.growth(base[3]), self.entry), self.rows)
    }

    /// The power of e times `factor`.
    #[inline(always)]
    pub fn times(self, factor: Pair<R>) -> Pair<R> {
        let low = factor.round().mul_add(self.growth(BASE_E[3]), factor.low);
        let power = scale(self.entry, self.rows);
        let product = factor.high.times(power);
        Pair { high: product.high, low: low.mul_add(power, product.low) }
    }

    /// The power less one.
    #[inline(always)]
    fn less_one(self, [.., logarithm, rest_of_logarithm]: [Both; 5], is_below_one: bool) -> Pair<R> {
        let r = if logarithm.1 == 1.0 {
            Pair { high: self.rest, low: self.more }
        } else {
            self.rest.times(logarithm).and_low(self.rest.mul_add(rest_of_logarithm, self.more))
        };
        let (power, rounded) = (scale(self.entry, self.rows), r.round());
        let whole = if is_below_one { power.constant(-1.0).plus_smaller(power) } else { power.plus(-1.0) };
        let sum = power.times_plus(r.high, whole.high);
        sum.and_low(power.mul_add((rounded * rounded).mul_add(expm1_tail(rounded), r.low), whole.low))
    }
}

#[inline(always)]
pub fn exp<R: Register>(x: Lanes<R>) -> Outcome<R> {
    (Reduced::new(x, BASE_E).power(BASE_E), x.abs().is_not_less(LIMIT))
}

#[inline(always)]
pub fn exp2<R: Register>(x: Lanes<R>) -> Outcome<R> {
    (Reduced::new(x, BASE_TWO).power(BASE_TWO), x.abs().is_not_less(Both(125.5, 1021.5)))
}

#[inline(always)]
pub fn exp10<R: Register>(x: Lanes<R>) -> Outcome<R> {
    (Reduced::new(x, BASE_TEN).power(BASE_TEN), x.abs().is_not_less(Both(37.7, 307.4)))
}

#[inline(always)]
pub fn expm1<R: Register>(x: Lanes<R>) -> Outcome<R> {
    (Reduced::new(x, BASE_E).less_one(BASE_E, false).round() | x.sign(), x.abs().is_not_less(LIMIT))
}

#[cfg(target_arch = "aarch64")]
#[inline(always)]
fn power_less_one<R: Register>(x: Lanes<R>, base: [Both; 5], limit: Both) -> Outcome<R> {
    let result = Reduced::new(x, base).less_one(base, false).round() | x.sign();
    (result, x.0.either(x.is_tiny(), x.abs().is_not_less(limit)))
}

#[cfg(target_arch = "aarch64")]
#[inline(always)]
pub fn exp2m1<R: Register>(x: Lanes<R>) -> Outcome<R> {
    power_less_one(x, BASE_TWO, Both(125.5, 1021.5))
}

#[cfg(target_arch = "aarch64")]
#[inline(always)]
pub fn exp10m1<R: Register>(x: Lanes<R>) -> Outcome<R> {
    power_less_one(x, BASE_TEN, Both(37.7, 307.4))
}

/// What sinh and cosh share: for the whole rows, half of e^x and half of e^-x, and the rest.
struct Halves<R> {
    up: Lanes<R>,
    down: Lanes<R>,
    /// What the two lost in rounding.
    lost: [Lanes<R>; 2],
    rest: Pair<R>,
}

impl<R: Register> Halves<R> {
    #[inline(always)]
    fn new(size: Lanes<R>) -> Self {
        let [rows_per_unit, width, rest_of_width, ..] = BASE_E;
        let start = Lanes::<R>::ROUNDER - f64::from(1 << Lanes::<R>::ROW_BITS);
        let rows = size.mul_add(rows_per_unit, start);
        let count = rows - start;
        let opposite = size.constant(start) - count;
        let ([up, lost_up], [down, lost_down]) = (rows.look_up(&POWERS_OF_TWO[0]), opposite.look_up(&POWERS_OF_TWO[0]));
        let (up, down) = (scale(up, rows), scale(down, opposite));
        let rest = Pair { high: count.mul_add(width, size), low: count * rest_of_width };
        Self { up, down, lost: [lost_up, lost_down], rest }
    }
}

/// Above this, half of e^-x is no normal number.
const HALVES_LIMIT: Both = Both(86.0, 707.0);

#[inline(always)]
pub fn sinh<R: Register>(x: Lanes<R>) -> Outcome<R> {
    let Halves { up, down, lost, rest } = Halves::new(x.abs());
    let (sinh, cosh) = (up.plus_smaller(-down), up.plus_smaller(down));
    let r = rest.round();
    let square = r * r;
    let odd = (square * r).mul_add(sinh_tail(square), rest.low);
    let low = up.mul_add(lost[0], (-down).mul_add(lost[1], cosh.low.mul_add(r, sinh.low)));
    let low = (sinh.high * square).mul_add(cosh_tail(square), cosh.high.mul_add(odd, low));
    (cosh.high.times_plus(rest.high, sinh.high).and_low(low).round() | x.sign(), x.abs().is_not_less(HALVES_LIMIT))
}

#[inline(always)]
pub fn cosh<R: Register>(x: Lanes<R>) -> Outcome<R> {
    let Halves { up, down, lost, rest } = Halves::new(x.abs());
    let (cosh, r) = (up.plus_smaller(down), rest.round());
    let square = r * r;
    let odd = (square * r).mul_add(sinh_tail(square), r);
    let low = (up - down).mul_add(odd, up.mul_add(lost[0], down.mul_add(lost[1], cosh.low)));
    (cosh.high + (cosh.high * square).mul_add(cosh_tail(square), low), x.abs().is_not_less(HALVES_LIMIT))
}

/// -u / (u + 2), where u is e^-2|x| - 1.
#[inline(always)]
pub fn tanh<R: Register>(x: Lanes<R>) -> Outcome<R> {
    let u = Reduced::new(x.abs().min(20.0) * -2.0, BASE_E).less_one(BASE_E, true);
    let divisor = (u.high + 2.0) + u.low;
    let quotient = u.round() / divisor;
    let rest = (-quotient).residual(u.high, quotient.mul_add(-2.0, u.high)) + (-quotient).mul_add(u.low, u.low);
    (rest.mul_add(divisor.rough_inverse(0), quotient).abs() | x.sign()).always()
}
