//! `fnmatch`, and `glob` in a small tree.
#![no_main]

use keel_fuzz::{Input, Library, Text, call, compare, has_any, sandbox};
use std::ffi::{CStr, CString, c_int};

const FNM_EXTMATCH: c_int = 1 << 5;
const GLOB_FLAGS: [c_int; 8] = [
    libc::GLOB_MARK,
    libc::GLOB_NOCHECK,
    libc::GLOB_NOESCAPE,
    libc::GLOB_PERIOD,
    libc::GLOB_BRACE,
    libc::GLOB_NOMAGIC,
    libc::GLOB_ONLYDIR,
    libc::GLOB_ERR,
];

fn make_tree() {
    sandbox::enter();
    for name in ["a", "ab", ".a", "*", "[", "\\", "é", "d/a", "d/.b", "d/d/b", ".d/a", "b b/{"] {
        sandbox::write(&format!("tree/{name}"), "");
    }
}

fn expand(library: Library, pattern: &CStr, flags: c_int) -> Option<Vec<Text>> {
    // SAFETY: the pattern is a string, and a result of zero comes with a list.
    unsafe {
        let mut found: libc::glob_t = std::mem::zeroed();
        let result = call!(library, glob(pattern.as_ptr(), flags, 0usize, &raw mut found) -> c_int);
        let paths = (result == 0).then(|| Text::list(found.gl_pathv));
        call!(library, globfree(&raw mut found));
        paths
    }
}

/// Whether each `[` starts a complete bracket expression of plain characters and ranges.
fn has_plain_brackets(mut pattern: &[u8]) -> bool {
    while let Some(start) = pattern.iter().position(|&byte| byte == b'[') {
        pattern = &pattern[start + 1..];
        let Some(end) = pattern.iter().position(|&byte| byte == b']') else { return false };
        if matches!(&pattern[..end], b"" | b"!" | b"^") || has_any(&pattern[..end], "[ \\ / ( ) | { } ,") {
            return false;
        }
    }
    true
}

fn check(data: &[u8]) {
    let mut input = Input(data);
    let (is_glob, flags, is_utf8, pattern, name) =
        (input.byte() % 4 == 0, input.byte(), input.flag(), input.string(), input.string());
    let text = pattern.as_bytes();
    let count = |wanted: u8| text.iter().filter(|&&byte| byte == wanted).count();
    // What malformed patterns match is unspecified, and glibc takes exponential time over long ones.
    let is_plain = text.is_ascii()
        && name.as_bytes().is_ascii()
        && has_plain_brackets(text)
        && !text.ends_with(b"\\")
        && text.len() <= 20;
    if is_glob {
        // The walk stays in the tree, and the number of its results stays small.
        if has_any(text, "..") || count(b'/') > 3 || count(b'{') > 6 || count(b'.') > 0 && has_any(text, "/") {
            return;
        }
        let flags = (0..8).filter(|bit| flags >> bit & 1 != 0).map(|bit| GLOB_FLAGS[bit]).sum();
        let pattern = CString::new([b"/etc/tree/", text].concat()).unwrap();
        let observe = |library: Library| (library.use_utf8(is_utf8), expand(library, &pattern, flags));
        let is_specified = flags & !(libc::GLOB_MARK | libc::GLOB_NOESCAPE | libc::GLOB_PERIOD | libc::GLOB_BRACE) == 0;
        // glibc also tries UTF-8 names byte by byte.
        compare((&pattern, flags), observe, |_| {
            is_plain
                && !is_utf8
                && is_specified
                && !text.ends_with(b"/")
                && !has_any(text, r"// \/")
                && !text.starts_with(b"/")
        });
    } else {
        let flags = c_int::from(flags & 0x3f);
        let observe = |library: Library| {
            library.use_utf8(is_utf8);
            // SAFETY: both are strings.
            unsafe { call!(library, fnmatch(pattern.as_ptr(), name.as_ptr(), flags) -> c_int) == 0 }
        };
        let has_groups = flags & FNM_EXTMATCH != 0 && count(b'(') > 0;
        compare((&pattern, &name, flags), observe, |_| {
            is_plain && (!has_groups || flags == FNM_EXTMATCH && name.count_bytes() <= 6)
        });
    }
}

libfuzzer_sys::fuzz_target!(init: make_tree(), |data: &[u8]| check(data));
