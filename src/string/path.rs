//! The parts of a path, as POSIX's `basename` and `dirname` define them.

#![forbid(unsafe_code)]

use core::ops::Range;

fn without_trailing_slashes(path: &[u8]) -> &[u8] {
    &path[..path.iter().rposition(|&byte| byte != b'/').map_or(0, |last| last + 1)]
}

/// Where the text after the last slash starts.
pub fn after_last_slash(path: &[u8]) -> usize {
    path.iter().rposition(|&byte| byte == b'/').map_or(0, |slash| slash + 1)
}

/// The last component, or `None` if that is `.`.
pub fn last_component(path: &[u8]) -> Option<Range<usize>> {
    match without_trailing_slashes(path) {
        [] => path.len().checked_sub(1).map(|last| last..path.len()),
        trimmed => Some(after_last_slash(trimmed)..trimmed.len()),
    }
}

/// The parent directory, or `None` if that is `.`.
pub fn parent(path: &[u8]) -> Option<Range<usize>> {
    let directory = match without_trailing_slashes(path) {
        [] => path,
        trimmed => &path[..after_last_slash(trimmed)],
    };
    match (without_trailing_slashes(directory).len(), directory.len()) {
        (_, 0) => None,
        // Exactly two leading slashes may name another root.
        (0, 2) => Some(0..2),
        (length, _) => Some(0..length.max(1)),
    }
}
