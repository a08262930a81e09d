//! A string as a row of elements that can be read in any order, with no memory but the stack's.

#![forbid(unsafe_code)]

use super::elements::Unit;
use super::tables::{Element, Order, Weights};
use crate::ffi::CCursor;

const BLOCK: usize = 64;
const MARKS: usize = 8;

/// Holds one block of elements at a time. They can only be found forwards, so going back starts from a mark.
pub struct Row<'a, T> {
    pub order: &'a Order<'a>,
    pub weights: &'a Weights<'a>,
    pub level: usize,
    /// Their offsets count bytes, and lead to the weights at `level`.
    elements: [Element; BLOCK],
    count: usize,
    /// The number of the next block, and its text.
    next: (usize, CCursor<'a, T>),
    start: CCursor<'a, T>,
    /// Mark `n` is at the latest block but the first whose number is a multiple of 4 to the power of `n + 1`.
    marks: Option<[CCursor<'a, T>; MARKS]>,
}

#[inline(always)]
fn fill<T: Unit>(order: &Order, elements: &mut [Element], text: &mut CCursor<T>) -> usize {
    let (mut rest, mut count) = (*text, 0);
    while let Some(slot) = elements.get_mut(count)
        && let Some(element) = T::next_element(order, &mut rest)
    {
        *slot = Element(element.0.wrapping_add((element.offset() * (size_of::<T>() - 1)) as u32));
        count += 1;
    }
    *text = rest;
    count
}

impl<'a, T: Unit> Row<'a, T> {
    #[inline(always)]
    pub fn new(order: &'a Order<'a>, start: CCursor<'a, T>) -> Self {
        let weights = T::weights(order);
        Self { order, weights, level: 0, elements: [Element(0); _], count: 0, next: (0, start), start, marks: None }
    }

    #[inline(always)]
    pub fn next_level(&mut self) {
        self.level += 1;
        self.weights.pass_level(&mut self.elements[..self.count.min(BLOCK)]);
    }

    /// The elements from `index` to the end of their block.
    #[inline(always)]
    pub fn from(&mut self, index: usize) -> &mut [Element] {
        if index / BLOCK + 1 != self.next.0 {
            self.load(index / BLOCK);
        }
        self.elements[..self.count.min(BLOCK)].get_mut(index % BLOCK..).unwrap_or_default()
    }

    /// Whether the string is known to end before the element `index`.
    #[inline(always)]
    pub fn ends_before(&self, index: usize) -> bool {
        self.count < BLOCK && index + BLOCK >= self.next.0 * BLOCK + self.count
    }

    #[inline(never)]
    pub fn get(&mut self, index: usize) -> Option<Element> {
        self.from(index).first().copied()
    }

    #[inline(never)]
    fn load(&mut self, wanted: usize) {
        if wanted < self.next.0 {
            let mark = (wanted ^ (self.next.0 - 1) | 1).ilog2() as usize / 2;
            self.next = match self.marks.as_ref().and_then(|marks| marks.get(mark)) {
                Some(&text) if wanted >> (2 * mark + 2) != 0 => (wanted >> (2 * mark + 2) << (2 * mark + 2), text),
                _ => (0, self.start),
            };
        }
        while self.next.0 <= wanted {
            let (number, text) = &mut self.next;
            if *number != 0 {
                let marks = self.marks.get_or_insert([*text; _]);
                marks.iter_mut().take(number.trailing_zeros() as usize / 2).for_each(|mark| *mark = *text);
            }
            self.count = fill(self.order, &mut self.elements, text);
            *number += 1;
        }
        (0..self.level).for_each(|_| self.weights.pass_level(&mut self.elements[..self.count.min(BLOCK)]));
    }

    /// The index of the first element from `index` on that doesn't count backwards, or of the end.
    #[inline(never)]
    pub fn end_of_run(&mut self, mut index: usize) -> usize {
        let backward = self.order.backward_at(self.level);
        loop {
            let ahead = self.from(index);
            let count = ahead.iter().take_while(|&&element| backward.holds(element)).count();
            index += count;
            if count == 0 || count < ahead.len() {
                return index;
            }
        }
    }
}
