//! The higher orders, by `f(n - 1) + f(n + 1) = f(n) 2n/x`.

use super::Kind;
use super::first_orders::{Function, precisely, roughly};
use crate::math::double::{Pair, Unit, dispatch, is_below, power_of_two};
use crate::math::paired::{Scaled, Twin};

/// Beyond this, rounding errors would add up to too much.
const HIGHEST_ORDER: u32 = 1 << 20;
/// Values are scaled down when they have grown by this many bits.
const RESCALING: i32 = 256;

/// The last two values of a run in either direction, times `2^-exponent`.
struct Run<U> {
    two_over_x: Twin<U>,
    before: Pair,
    value: Pair,
    exponent: i32,
}

impl<U: Unit> Run<U> {
    /// Steps on from the value of this order. The low parts gather the errors, and the high ones don't wait for them.
    #[inline(always)]
    fn step(&mut self, order: u32) {
        let factor = self.two_over_x * f64::from(order);
        let product = factor.unit.product(factor.high(), self.value.high);
        let next = Pair::sum(product.high, -self.before.high);
        let small = factor.unit.mul_add(factor.pair.low, self.value.high, product.low) - self.before.low + next.low;
        let next = Pair::new(next.high, factor.unit.mul_add(factor.high(), self.value.low, small));
        (self.before, self.value) = (self.value, next);
        if order.is_multiple_of(64) {
            (self.before, self.value) = (self.before.normalized(), self.value.normalized());
        }
        if !is_below(next.high, power_of_two(RESCALING)) {
            core::hint::cold_path();
            let shrink = power_of_two(-RESCALING);
            (self.before, self.value) = (self.before.scaled(shrink), self.value.scaled(shrink));
            self.exponent += RESCALING;
        }
    }
}

/// The stable way for Y, and for J up to the order `x`.
#[inline(always)]
fn upward<U: Unit>(first: [&Function; 2], order: u32, x: Twin<U>, precision: u32, range: i32) -> Option<Scaled> {
    /// The first two are good to 2^-68 of their amplitude at worst, and seldom that far off.
    const GOOD_BITS: i32 = 67;
    let beyond = (x.high() - f64::from(order)) * (x.high() + f64::from(order));
    // Being near their own zeros does them no harm.
    let [before, value] = if precision <= f64::MANTISSA_DIGITS && beyond < 0.0 {
        [roughly(first[0], x.high(), 0)?, roughly(first[1], x.high(), 0)?]
    } else {
        [precisely(first[0], x.pair, 0)?, precisely(first[1], x.pair, 0)?]
    };
    let mut run = Run { two_over_x: x.inverse().scaled(2.0), before, value, exponent: 0 };
    for order in 1..order {
        run.step(order);
        if run.exponent > range + RESCALING {
            break;
        }
    }
    let value = Pair::sum(run.value.high, run.value.low);
    if is_near_zero(value.high, beyond, GOOD_BITS - precision as i32) {
        None
    } else {
        Some(Scaled::new(value, run.exponent))
    }
}

/// Whether a value is below `2^-bits` of the amplitude, given `x^2` less the square of the order.
#[inline(always)]
fn is_near_zero(value: f64, beyond: f64, bits: i32) -> bool {
    // Where the function oscillates, the fourth power of its amplitude is about 0.4/beyond.
    if beyond <= 0.0 {
        return false;
    }
    let scaled = value * power_of_two(bits);
    scaled * scaled * beyond * scaled * scaled < 0.4
}

/// The upward way for a `float` that is in range, to 2^-29 of the value.
#[inline(never)]
pub fn in_doubles(first: [&Function; 2], order: u32, x: f64) -> Option<f64> {
    let steps = f64::from(order);
    if order > 1000 || (first[0].kind == Kind::First && steps > x) {
        return None;
    }
    let (mut before, mut value, two_over_x) = (first[0].in_doubles(x)?, first[1].in_doubles(x)?, 2.0 / x);
    for order in 1..order {
        (before, value) = (value, f64::from(order) * two_over_x * value - before);
        if !is_below(value, power_of_two(127)) {
            return None;
        }
    }
    if is_near_zero(value, (x - steps) * (x + steps), 10) { None } else { Some(value) }
}

/// Miller's method, for J of an order above `x`.
#[inline(always)]
fn downward<U: Unit>(first: [&Function; 2], order: u32, x: Twin<U>, precision: u32) -> Option<Scaled> {
    let two_over_x = x.inverse().scaled(2.0);
    // The error from starting at a finite order is the inverse square of how much the other solution has grown there.
    let (mut start, mut before, mut growth) = (order, 0.0, 1.0);
    while growth < power_of_two(precision as i32 / 2 + 6) {
        start += 1;
        (before, growth) = (growth, x.unit.mul_add(f64::from(start) * two_over_x.high(), growth, -before));
    }
    let mut run = Run { two_over_x, before: Pair::of(0.0), value: Pair::of(1.0), exponent: 0 };
    for order in (order + 1..=start).rev() {
        run.step(order);
    }
    let wanted = x.with(run.value.normalized());
    run.exponent = 0;
    for order in (1..=order).rev() {
        run.step(order);
    }
    // One of the last two is far from its zeros.
    let (function, found) =
        if run.value.high.abs() > run.before.high.abs() { (first[0], run.value) } else { (first[1], run.before) };
    Some(Scaled::new((wanted * precisely(function, x.pair, 0)? / found.normalized()).pair, -run.exponent))
}

#[inline(always)]
fn solve_on(unit: impl Unit, first: [&Function; 2], order: u32, x: Pair, precision: u32, range: i32) -> Option<Scaled> {
    // Far enough out, Hankel's expansion is quicker than so many steps.
    let steps = f64::from(order);
    if order > HIGHEST_ORDER || (order > 1000 && x.high > steps * steps) {
        None
    } else if first[0].kind == Kind::First && steps > x.high {
        downward(first, order, Twin::new(unit, x), precision)
    } else {
        upward(first, order, Twin::new(unit, x), precision, range)
    }
}
dispatch!(
    /// The value for a positive order and argument from those of the first two orders, if it is good for `precision`
    /// bits. Once it is beyond `2^range`, it is merely some such number.
    pub fn solve(first: [&Function; 2], order: u32, x: Pair, precision: u32, range: i32) -> Option<Scaled> = solve_on
);
