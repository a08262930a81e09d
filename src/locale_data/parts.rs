//! Dividing text in little code, which every program that calls `setlocale` carries.

#![forbid(unsafe_code)]

/// Takes what precedes the first `separator`, and that too if there is one. `split` would be inlined at each use.
#[inline(never)]
pub fn take_until<'a>(text: &mut &'a [u8], separator: u8) -> &'a [u8] {
    let mut parts = text.splitn(2, |&byte| byte == separator);
    let first = parts.next().unwrap_or_default();
    *text = parts.next().unwrap_or_default();
    first
}

/// The parts of `text` between separators.
#[inline(always)]
pub fn parts_of(mut text: &[u8], separator: u8) -> impl Iterator<Item = &[u8]> {
    core::iter::from_fn(move || (!text.is_empty()).then(|| take_until(&mut text, separator)))
}
