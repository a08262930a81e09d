//! Crochemore and Perrin's two-way search: linear time in constant space.

#![forbid(unsafe_code)]

use core::cmp::Ordering;

/// The start and period of the suffix of `needle` that comes last in the order where `later` means later.
fn maximal_suffix<T: Copy + Ord>(needle: &[T], key: impl Fn(T) -> T, later: Ordering) -> (usize, usize) {
    let (mut best, mut rival, mut matched, mut period) = (0, 1, 0, 1);
    while let Some(&next) = needle.get(rival + matched) {
        match key(next).cmp(&key(needle[best + matched])) {
            Ordering::Equal if matched + 1 < period => matched += 1,
            Ordering::Equal => (rival, matched) = (rival + period, 0),
            order if order == later => (best, rival, matched, period) = (rival, rival + 1, 0, 1),
            _ => {
                (rival, matched) = (rival + matched + 1, 0);
                period = rival - best;
            }
        }
    }
    (best, period)
}

/// The first place where `haystack` holds `needle`, comparing elements by `key`.
pub fn find<T: Copy + Ord>(haystack: &[T], needle: &[T], key: impl Fn(T) -> T + Copy) -> Option<usize> {
    if needle.is_empty() {
        return Some(0);
    }
    let (split, period) =
        maximal_suffix(needle, key, Ordering::Greater).max(maximal_suffix(needle, key, Ordering::Less));
    let periodic = needle[..split].iter().zip(&needle[period..]).all(|(&left, &right)| key(left) == key(right));
    let (shift, kept) =
        if periodic { (period, needle.len() - period) } else { (split.max(needle.len() - split) + 1, 0) };

    // The first `known` elements are already known to match at `position`.
    let (mut position, mut known) = (0, 0);
    loop {
        let window = haystack.get(position..position + needle.len())?;
        let differs = |&index: &usize| key(window[index]) != key(needle[index]);
        if let Some(index) = (split.max(known)..needle.len()).find(differs) {
            (position, known) = (position + index - split + 1, 0);
        } else if (known..split).rfind(differs).is_some() {
            (position, known) = (position + shift, kept);
        } else {
            return Some(position);
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(ProptestConfig::with_cases(5_000))]
        #[test]
        fn agrees_with_brute_force(haystack in vec(0..2u8, 0..60), needle in vec(0..2u8, 1..9)) {
            let expected = haystack.windows(needle.len()).position(|window| window == needle);
            prop_assert_eq!(super::find(&haystack, &needle, |byte| byte), expected);
        }
    }
}
