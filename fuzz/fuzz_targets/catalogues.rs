//! The files of `gettext`, with their plural rules, and of `catgets`. glibc trusts them, so nothing is compared.
#![no_main]

use keel_fuzz::{Input, Library, Text, call, sandbox};
use std::ffi::{CStr, c_char, c_int, c_void};

const KEEL: Library = Library::Keel;

/// A valid catalogue with this header, and three forms of the message `a`.
fn catalogue_with(header: &[u8]) -> Vec<u8> {
    let strings = [b"", &b"a\0as"[..], header, b"0\0\xe9\0\xc3\xa9"];
    let mut words = vec![0x9504_12de, 0, 2, 28, 44, 0, 0];
    let mut offset = 60;
    for string in strings {
        words.extend([string.len() as u32, offset]);
        offset += string.len() as u32 + 1;
    }
    words.iter().flat_map(|word| word.to_le_bytes()).chain(strings.join(&0)).chain([0]).collect()
}

fn translate(file: &[u8], message: &CStr, number: u64, codeset: &CStr) {
    sandbox::write("de/LC_MESSAGES/d.mo", file);
    let domain = c"d".as_ptr();
    // SAFETY: all are strings, and no translation is used after the catalogues are dropped.
    unsafe {
        call!(KEEL, bindtextdomain(domain, c"/etc".as_ptr()));
        if !codeset.is_empty() {
            call!(KEEL, bind_textdomain_codeset(domain, codeset.as_ptr()));
        }
        for message in [message.as_ptr(), c"a".as_ptr()] {
            Text::at(call!(KEEL, dgettext(domain, message) -> *const c_char));
            Text::at(call!(KEEL, dngettext(domain, message, message, number) -> *const c_char));
        }
        call!(KEEL, forget_catalogues());
    }
}

fn get_message(file: &[u8], [set, number]: [c_int; 2]) {
    sandbox::write("catalogue", file);
    // SAFETY: the path and the default are strings, and `catgets` accepts a failed handle.
    unsafe {
        let catalogue = call!(KEEL, catopen(c"/etc/catalogue".as_ptr(), 0) -> *mut c_void);
        Text::at(call!(KEEL, catgets(catalogue, set, number, c"".as_ptr()) -> *const c_char));
        call!(KEEL, catclose(catalogue));
    }
}

fn prepare() {
    sandbox::enter();
    // SAFETY: the name is a string.
    assert!(unsafe { call!(KEEL, setlocale(libc::LC_ALL, c"de_DE.UTF-8".as_ptr()) -> usize) } != 0);
}

fn check(data: &[u8]) {
    let mut input = Input(data);
    let (kind, codeset) =
        (input.byte() % 3, input.pick(&[c"", c"UTF-8", c"ASCII", c"UTF-16", c"UTF-7", c"ISO-2022-JP", c"?"]));
    let (number, message) = (u64::from_le_bytes(input.bytes()), input.string());
    match kind {
        0 => translate(input.0, &message, number, codeset),
        1 => translate(&catalogue_with(message.as_bytes()), c"", number, codeset),
        _ => get_message(input.0, [number as c_int, (number >> 32) as c_int]),
    }
}

libfuzzer_sys::fuzz_target!(init: prepare(), |data: &[u8]| check(data));
