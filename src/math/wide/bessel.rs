//! Bessel functions of integer order.

use super::tables::{EULER, INVERSE_ROOT_PI, J0, J1, PI};
use super::{Wide, log, sin_cos};

/// An exponent beyond the range of every format.
const OUT_OF_RANGE: i32 = 17_000;
const ALL_BITS: i32 = 128;

/// The order and the positive argument of a function, and how many bits of its amplitude are wanted.
#[derive(Clone, Copy)]
struct Problem {
    order: i64,
    x: Wide,
    bits: i32,
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    First,
    Second,
}

/// The quotient by a small positive integer, which is quicker to find than by any number.
fn divided(value: Wide, divisor: i64) -> Wide {
    let divisor = u128::from(divisor as u64).max(1);
    let high = value.significand / divisor;
    let low = ((value.significand - high * divisor) << 64) / divisor;
    if value.is_zero() { value } else { Wide::from_halves(value.is_negative(), value.exponent(), (high, low << 64)) }
}

impl Problem {
    /// Whether Hankel's expansion for `order` has small enough terms, and no large ones.
    fn is_asymptotic(self, order: i64) -> bool {
        self.x.exceeds(Wide::integer((order * order / 2).max(i64::from(self.bits) * 3 / 8)))
    }

    /// Hankel's asymptotic expansion.
    fn hankel(self, kind: Kind, order: i64) -> Wide {
        let (mut even, mut odd, mut term) = (Wide::ONE, Wide::ZERO, Wide::ONE);
        let eight_x = self.x.scale(3);
        for k in 1..2 * i64::from(ALL_BITS) {
            let factor = Wide::integer(2 * (order - k) + 1) * Wide::integer(2 * (order + k) - 1);
            term = (term * factor / (eight_x * Wide::integer(k))).negated_if(k % 2 == 0);
            let sum = if k % 2 == 0 { &mut even } else { &mut odd };
            *sum = *sum + term;
            if term.exponent() < -self.bits {
                break;
            }
        }
        // The phase is x - pi/4, less a right angle for each order and one more for the second kind.
        let (sine, cosine) = sin_cos(self.x);
        let (mut sine, mut cosine) = (sine - cosine, sine + cosine);
        for _ in 0..(order + i64::from(kind == Kind::Second)) % 4 {
            (sine, cosine) = (-cosine, sine);
        }
        (even * cosine - odd * sine) * INVERSE_ROOT_PI / self.x.sqrt()
    }

    /// The function from its values for the orders 0 and 1, by the recurrence.
    fn climb(self, mut values: [Wide; 2]) -> Wide {
        if self.order == 0 {
            return values[0];
        }
        let two_over_x = Wide::ONE.scale(1) / self.x;
        for order in 1..self.order {
            if values[1].exponent() > OUT_OF_RANGE {
                break;
            }
            values = [values[1], Wide::integer(order) * two_over_x * values[1] - values[0]];
        }
        values[1]
    }

    /// Miller's method: shows `visit` a multiple of J for each order down to 0, and returns the factor.
    fn miller(self, highest: i64, mut visit: impl FnMut(i64, Wide)) -> Wide {
        // J has decayed enough where the other solution of the recurrence has grown enough.
        let (mut start, mut before, mut growth) = (highest.max(self.x.nearest()) + 1, 0.0, 1.0);
        let rough_x = f64::from((self.x.significand >> 96) as u32)
            * f64::from_bits(((self.x.exponent().max(-200) + 1023 - 31) as u64) << 52);
        while growth < f64::from_bits(((self.bits + 1024) as u64) << 52) {
            (before, growth) = (growth, 2.0 * start as f64 / rough_x * growth - before);
            start += 1;
        }
        let two_over_x = Wide::ONE.scale(1) / self.x;
        let (mut above, mut value, mut even_sum) = (Wide::ZERO, Wide::ONE, Wide::ZERO);
        for order in (1..=start).rev() {
            visit(order, value);
            if order % 2 == 0 {
                even_sum = even_sum + value;
            }
            (above, value) = (value, Wide::integer(order) * two_over_x * value - above);
        }
        visit(0, value);
        value + even_sum.scale(1)
    }

    /// Y of the orders 0 and 1, from Neumann's series.
    fn neumann(self) -> [Wide; 2] {
        let (mut j, mut sums) = ([Wide::ZERO; 2], [Wide::ZERO; 2]);
        let factor = self.miller(1, |order, value| {
            let (k, parity) = (order / 2, order as usize % 2);
            let term = match order {
                0 | 1 => return j[parity] = value,
                _ if parity == 0 => divided(value.scale(1), k),
                _ => divided(value * Wide::integer(order), k * (k + 1)),
            };
            sums[parity] = sums[parity] + term.negated_if(k % 2 == 0);
        });
        let logarithm = log(self.x.scale(-1)) + EULER;
        let values = [logarithm * j[0] + sums[0], (logarithm - Wide::ONE) * j[1] - j[0] / self.x + sums[1]];
        values.map(|value| value / (factor * PI.scale(-1)))
    }

    /// J of the order 0 or 1 for an `x` below 2, from its power series.
    fn near_origin(self) -> Wide {
        let half = self.x.scale(-1);
        let square = half.square();
        if self.order == 0 {
            Wide::ONE - square + square.square() * square.series(&J0)
        } else {
            half + half * square * (square * square.series(&J1) - Wide::HALF)
        }
    }

    /// Whether the bound `(e x / 2n)^n` of J is out of range.
    fn vanishes(self) -> bool {
        let order = Wide::integer(self.order);
        let bound = || order * (log(self.x / order.scale(1)) + Wide::ONE);
        order.exceeds(self.x) && bound().is_negative() && bound().exceeds(Wide::integer(OUT_OF_RANGE.into()))
    }

    fn solve(self, kind: Kind) -> Wide {
        if kind == Kind::First && self.order < 2 && self.x.exponent() < 1 {
            self.near_origin()
        } else if self.is_asymptotic(self.order) {
            self.hankel(kind, self.order)
        } else if self.vanishes() {
            if kind == Kind::First { Wide::ONE.scale(-OUT_OF_RANGE) } else { -Wide::ONE.scale(OUT_OF_RANGE) }
        } else if self.is_asymptotic(1) && (kind == Kind::Second || self.x.exceeds(Wide::integer(self.order))) {
            self.climb([self.hankel(kind, 0), self.hankel(kind, 1)])
        } else if kind == Kind::Second {
            self.climb(self.neumann())
        } else {
            let mut wanted = Wide::ZERO;
            let factor = self.miller(self.order, |order, value| {
                if order == self.order {
                    wanted = value;
                }
            });
            wanted / factor
        }
    }
}

/// Solves with a few bits more than `precision`, and again with all of them near a zero.
fn bessel(kind: Kind, order: i32, x: Wide, precision: u32) -> Wide {
    let problem = Problem { order: i64::from(order).abs(), x, bits: precision as i32 + 15 };
    let mut value = problem.solve(kind);
    if x.exceeds(Wide::integer(problem.order).scale(-1))
        && x.exponent() >= -1
        && value.exponent() < -7 - x.exponent() / 2
    {
        value = Problem { bits: ALL_BITS, ..problem }.solve(kind);
    }
    value.or_slightly_more()
}

/// The function of the first kind, good for a format with `precision` bits.
pub fn jn(order: i32, x: Wide, precision: u32) -> Wide {
    let value = if x.is_nan() {
        return x;
    } else if order == 0 && x.exponent() < -64 {
        Wide::ONE - x.square()
    } else if x.is_ordinary() {
        bessel(Kind::First, order, x.abs(), precision)
    } else {
        Wide::ZERO
    };
    value.negated_if(order & 1 != 0 && (order < 0) != x.is_negative())
}

/// The function of the second kind, good for a format with `precision` bits.
pub fn yn(order: i32, x: Wide, precision: u32) -> Wide {
    let value = if x.is_nan() || x.is_below_zero() {
        return x.undefined();
    } else if x.is_zero() {
        Wide::pole(true)
    } else if x.is_finite() {
        bessel(Kind::Second, order, x, precision)
    } else {
        Wide::ZERO
    };
    value.negated_if(order & 1 != 0 && order < 0)
}
