//! `wordexp` without commands. glibc's lacks most of the shell's syntax, so nothing is compared.
#![no_main]

use keel_fuzz::{Input, Library, Text, call, sandbox};
use std::ffi::{CString, c_char, c_int};

const WRDE_NOCMD: c_int = 1 << 2;
const WRDE_UNDEF: c_int = 1 << 5;

#[repr(C)]
struct Words {
    count: usize,
    list: *mut *mut c_char,
    reserved: usize,
}

fn make_home() {
    sandbox::enter();
    sandbox::write("passwd", "a:x:1:1::/etc/home:/bin/sh\n");
    sandbox::write("home/a b", "");
    std::env::set_current_dir("/etc/home").unwrap();
}

fn check(data: &[u8]) {
    let mut input = Input(data);
    let (flags, is_utf8) = (WRDE_NOCMD | c_int::from(input.byte()) & WRDE_UNDEF, input.flag());
    let text = input.string();
    let [value, separators] =
        ["a=", "IFS="].map(|name| CString::new([name.as_bytes(), input.string().as_bytes()].concat()).unwrap());
    // Without a slash, no pattern walks the machine's files.
    if data.contains(&b'/') && data.iter().any(|byte| b"*?[".contains(byte)) && !text.as_bytes().starts_with(b"\"$((") {
        return;
    }
    Library::Keel.use_utf8(is_utf8);
    let variables = [c"HOME=/etc/home", c"e=", c"n=-9223372036854775807", &value, &separators];
    // SAFETY: the text is a string, and success comes with a list.
    Library::with_keel_environment(&variables[..4 + usize::from(separators.count_bytes() > 4)], || unsafe {
        let mut words = Words { count: 0, list: std::ptr::null_mut(), reserved: 0 };
        if call!(Library::Keel, wordexp(text.as_ptr(), &raw mut words, flags) -> c_int) == 0 {
            assert_eq!(Text::list(words.list).len(), words.count);
        }
        call!(Library::Keel, wordfree(&raw mut words));
    });
}

libfuzzer_sys::fuzz_target!(init: make_home(), |data: &[u8]| check(data));
