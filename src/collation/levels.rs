//! Comparing two strings level by level, by all the rules.

#![forbid(unsafe_code)]

use super::elements::Unit;
use super::row::Row;
use super::tables::Order;
use crate::ffi::CCursor;
use core::cmp::Ordering::{self, Equal};
use core::ops::Range;

/// The weights of a string at one level, in the order in which they count.
///
/// A run of backward elements is read as glibc's `strcoll` reads it, though its `strxfrm` doesn't: the last but one is
/// left out unless the run ends the string, and the earlier ones are counted from the latest weight.
#[derive(Default)]
struct Reader<'a> {
    /// The first element that hasn't been looked at.
    ahead: usize,
    /// What is left of a run, and whether the element before `ahead` is then still to come.
    run: Range<usize>,
    has_follower: bool,
    /// What is left of the latest element's weights, and how many elements on it was. At the end, neither is anything.
    pending: &'a [u8],
    distance: usize,
}

impl<'a> Reader<'a> {
    /// The index of the next element. `origin` is where a run is taken to start.
    fn next_index<T: Unit>(&mut self, row: &mut Row<T>, origin: &mut usize) -> usize {
        if let Some(index) = self.run.next_back() {
            return index;
        }
        if core::mem::take(&mut self.has_follower) {
            return self.ahead - 1;
        }
        let first = self.ahead;
        let end = if row.order.backward_at(row.level).is_empty() { first } else { row.end_of_run(first) };
        if end == first {
            self.ahead += 1;
            return first;
        }
        self.has_follower = row.get(end).is_some();
        self.run = *origin..*origin + (end - first - 1).saturating_sub(self.has_follower.into());
        self.ahead = end + usize::from(self.has_follower);
        *origin = self.ahead;
        end - 1
    }

    /// The next weight, or zero at the end.
    #[inline(never)]
    fn next<T: Unit>(&mut self, row: &mut Row<'a, T>) -> u32 {
        let (mut origin, mut distance) = (self.ahead, 0);
        while self.pending.is_empty() {
            let index = self.next_index(row, &mut origin);
            let Some(&element) = row.from(index).first() else {
                self.distance = 0;
                return 0;
            };
            distance += 1;
            (self.pending, self.distance) = (row.weights.of(element), distance);
        }
        row.weights.take_one(&mut self.pending)
    }
}

/// Where the rows may start to differ at their level, unless they are alike to the end.
fn first_difference<T: Unit>([left, right]: &mut [Row<T>; 2]) -> Option<usize> {
    let (weights, mut index) = (left.weights, 0);
    loop {
        let (ours, theirs) = (&*left.from(index), &*right.from(index));
        let pairs = ours.iter().zip(theirs);
        let alike = pairs
            .take_while(|&(&a, &b)| a == b || a.rule_set() == b.rule_set() && weights.of(a) == weights.of(b))
            .count();
        if ours.len().max(theirs.len()) == 0 {
            return None;
        }
        index += alike;
        if alike < ours.len().max(theirs.len()) {
            break;
        }
    }
    // What comes before a forward element with weights has no bearing on what comes after it.
    while let Some(element) = left.get(index.saturating_sub(1)).filter(|_| index != 0)
        && (left.order.backward_at(left.level).holds(element) || weights.of(element).is_empty())
    {
        index -= 1;
    }
    Some(index)
}

fn compare_level<T: Unit>(rows: &mut [Row<T>; 2]) -> Ordering {
    let Some(ahead) = first_difference(rows) else { return Equal };
    let counts_positions = rows[0].order.counts_positions(rows[0].level);
    let (mut left, mut right) = (Reader { ahead, ..Reader::default() }, Reader { ahead, ..Reader::default() });
    loop {
        let (left_weight, right_weight) = (left.next(&mut rows[0]), right.next(&mut rows[1]));
        if counts_positions && left.distance != right.distance {
            return left.distance.cmp(&right.distance);
        }
        if left_weight != right_weight || left_weight == 0 {
            return left_weight.cmp(&right_weight);
        }
        if counts_positions && left.pending.is_empty() != right.pending.is_empty() {
            return left.pending.len().cmp(&right.pending.len());
        }
    }
}

/// Compares from `first_level` on.
#[inline(never)]
pub fn compare_levels<T: Unit>(order: &Order, [left, right]: [CCursor<T>; 2], first_level: usize) -> Ordering {
    let mut rows = [Row::new(order, left), Row::new(order, right)];
    for level in 0..order.levels {
        let ordering = if level < first_level { Equal } else { compare_level(&mut rows) };
        if ordering != Equal {
            return ordering;
        }
        rows.iter_mut().for_each(Row::next_level);
    }
    Equal
}
