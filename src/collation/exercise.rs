//! Using every table of a file that may be damaged, for the property tests and the fuzzer.

#![forbid(unsafe_code)]

use super::tables::Order;
use crate::ffi::{CCursor, OutBuffer};
use crate::locale_data::{Category, Items};

/// Whether the file is understood. The strings are terminated.
pub fn exercise(file: &[u8], narrow: [&[u8]; 2], wide: [&[u32]; 2]) -> Option<()> {
    let order = Order::new(Items::parse(Category::COLLATE, file)?)?;
    let (left, right) = (CCursor::within(narrow[0])?, CCursor::within(narrow[1])?);
    let (wide_left, wide_right) = (CCursor::within(wide[0])?, CCursor::within(wide[1])?);
    // The first comparison learns shortcuts, which the second takes.
    order.compare(left, right);
    order.compare(right, left);
    order.compare(wide_left, wide_right);
    let length = order.write_key(left, OutBuffer::from(&mut [0; 100][..]));
    assert_eq!(length, order.write_key(left, OutBuffer::from(&mut [][..])));
    order.write_key(wide_right, OutBuffer::from(&mut [0; 100][..]));
    let contraction = order.contraction_at(narrow[0]).or_else(|| order.contraction_after(0));
    let code = contraction.map_or(0, |contraction| contraction.code);
    order.is_between(wide_left.peek(), code, wide_right.peek());
    order.are_equivalent(wide_left.peek(), code);
    order.are_equivalent(code, wide_right.peek());
    Some(())
}
