//! Ordering names by the numbers in them.

#![forbid(unsafe_code)]

use core::cmp::Ordering;

fn digits(text: &[u8]) -> usize {
    text.iter().take_while(|byte| byte.is_ascii_digit()).count()
}

/// The order of `strverscmp`: numbers compare by value, and those with leading zeros like fractions, so that
/// `000 < 00 < 01 < 010 < 09 < 0 < 1 < 9 < 10`.
pub fn compare_versions(left: &[u8], right: &[u8]) -> Ordering {
    let shared = left.iter().zip(right).take_while(|(left, right)| left == right).count();
    let (prefix, left) = left.split_at(shared);
    let right = &right[shared..];
    let number_so_far = &prefix[shared - prefix.iter().rev().take_while(|byte| byte.is_ascii_digit()).count()..];
    let starts_integer = |text: &[u8]| matches!(text.first(), Some(b'1'..=b'9'));

    let by_number = if starts_integer(number_so_far) {
        digits(left).cmp(&digits(right))
    } else if number_so_far.is_empty() {
        if starts_integer(left) && starts_integer(right) { digits(left).cmp(&digits(right)) } else { Ordering::Equal }
    } else if number_so_far.iter().all(|&digit| digit == b'0') {
        // Zeros that go on into a fraction come before zeros that end.
        (digits(left) == 0).cmp(&(digits(right) == 0))
    } else {
        Ordering::Equal
    };
    by_number.then_with(|| left.first().cmp(&right.first()))
}
