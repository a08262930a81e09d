//! The error functions, from a polynomial for each of a few ranges.

use super::exp::Reduced;
use super::lanes::{Bits, Both, Lanes, Outcome, Pair};
use super::tables::{BASE_E, ERF_PIECES, ERF_STEP, ERFC_PIECES};
use crate::arch::simd::{Register, Table};

/// The polynomial of `row` at `offset` from its centre. That for `float` has only the first `single_count` tables.
#[inline(always)]
fn piece<R: Register>(row: Lanes<R>, offset: Lanes<R>, tables: &[Table], single_count: usize) -> Pair<R> {
    let (count, square) = (if R::IS_DOUBLE { tables.len() } else { single_count }, offset * offset);
    let mut tail = offset;
    macro_rules! steps {
        ($($index:literal)*) => {$(
            if $index < count {
                let [even, odd] = row.look_up(&tables[$index]);
                let terms = offset.mul_add(odd, even);
                tail = if $index + 1 == count { terms } else { tail.mul_add(square, terms) };
            }
        )*};
    }
    steps!(8 7 6 5 4 3 2);
    let ([value, rest_of_value], [slope, rest_of_slope]) = (row.look_up(&tables[0]), row.look_up(&tables[1]));
    let sum = offset.times_plus(slope, value);
    Pair { high: sum.high, low: square.mul_add(tail, offset.mul_add(rest_of_slope, rest_of_value) + sum.low) }
}

#[inline(always)]
pub fn erf<R: Register>(x: Lanes<R>) -> Outcome<R> {
    let (size, step) = (x.abs().min(Both(3.98, 6.05)), ERF_STEP.get::<R>());
    let row = size.mul_add(1.0 / step, Lanes::<R>::ROUNDER);
    let offset = (row - Lanes::<R>::ROUNDER).mul_add(-step, size);
    (piece(row, offset, &ERF_PIECES, 5).round() | x.sign(), x.is_tiny())
}

/// e^(-x^2) times a smooth factor, whose ranges widen as x grows. For a negative x, 2 less that.
#[inline(always)]
pub fn erfc<R: Register>(x: Lanes<R>) -> Outcome<R> {
    const SHIFT: Both = Both(3.0, 2.0);
    let (size, dropped) = (x.max(-6.0).abs(), Lanes::<R>::FRACTION_BITS - 2);
    let rounded = (size + SHIFT).add_bits(Bits(1 << (dropped - 1))) & Bits(u64::MAX << dropped);
    let row = rounded.sub_bits(SHIFT).shift_right(dropped);
    let factor = piece(row, size - (rounded - SHIFT), &ERFC_PIECES, 6);
    let square = (-size).times(size);
    let mut power = Reduced::new(square.high, BASE_E);
    power.more = power.more + square.low;
    let (Pair { high, low }, sign) = (power.times(factor), x.sign());
    let start = x.constant(1.0) - (x.constant(1.0) | sign);
    (start.plus_smaller(high ^ sign).and_low(low ^ sign).round(), x.is_not_less(Both(7.99, 25.5)))
}
