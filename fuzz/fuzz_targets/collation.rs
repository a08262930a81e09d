//! Strings in the host's locales, compared with glibc, and those locales' `LC_COLLATE` files with bytes changed.
#![no_main]

use keel_fuzz::{Input, Library, call, compare, widen};
use std::ffi::{CStr, c_char, c_int};
use std::sync::LazyLock;

const NAMES: [&CStr; 6] = [c"cs_CZ", c"hu_HU", c"th_TH.utf8", c"en_US.utf8", c"hu_HU.utf8", c"ja_JP.utf8"];

/// Each locale in keel and in glibc.
static LOCALES: LazyLock<[[usize; 2]; 6]> = LazyLock::new(|| {
    NAMES.map(|name| {
        [Library::Keel, Library::Glibc].map(|library| {
            // SAFETY: the name is a string.
            let locale = unsafe { call!(library, newlocale(libc::LC_COLLATE_MASK, name.as_ptr(), 0usize) -> usize) };
            assert!(locale != 0, "locales-all is installed");
            locale
        })
    })
});

/// The files that are small enough to copy for each run.
static FILES: LazyLock<[Vec<u8>; 3]> = LazyLock::new(|| {
    std::array::from_fn(|index| {
        std::fs::read(format!("/usr/lib/locale/{}/LC_COLLATE", NAMES[index].to_str().unwrap())).unwrap()
    })
});

fn observe(library: Library, locale: usize, [left, right]: [&CStr; 2]) -> ([c_int; 2], Vec<u8>, Vec<u32>) {
    let (wide_left, wide_right) = (widen(left), widen(right));
    // SAFETY: the strings are terminated, and each key gets the room that is passed.
    unsafe {
        let order = call!(library, strcoll_l(left.as_ptr(), right.as_ptr(), locale) -> c_int);
        let wide_order = call!(library, wcscoll_l(wide_left.as_ptr(), wide_right.as_ptr(), locale) -> c_int);
        let mut key = vec![1u8; 1 + call!(library, strxfrm_l(0usize, left.as_ptr(), 0usize, locale) -> usize)];
        call!(library, strxfrm_l(key.as_mut_ptr(), left.as_ptr(), key.len(), locale) -> usize);
        let mut wide = vec![1u32; 1 + call!(library, wcsxfrm_l(0usize, wide_left.as_ptr(), 0usize, locale) -> usize)];
        call!(library, wcsxfrm_l(wide.as_mut_ptr(), wide_left.as_ptr(), wide.len(), locale) -> usize);
        ([order.signum(), wide_order.signum()], key, wide)
    }
}

fn try_damaged(original: &[u8], changes: &[u8], strings: [&CStr; 2]) {
    let mut file = original.to_vec();
    for &[item, low, high, byte] in changes.as_chunks().0 {
        // The last of the twenty places is the header.
        let start =
            original[8..84].as_chunks().0.get(usize::from(item % 20)).map_or(0, |&word| u32::from_le_bytes(word));
        file[(start as usize + usize::from(u16::from_le_bytes([low, high]))) % original.len()] = byte;
    }
    let wide = strings.map(widen);
    let (narrow, wide): ([*const c_char; 2], _) = (strings.map(CStr::as_ptr), [wide[0].as_ptr(), wide[1].as_ptr()]);
    // SAFETY: the file has that length, and the strings are terminated.
    unsafe { call!(Library::Keel, exercise_collation(file.as_ptr(), file.len(), &narrow, &wide)) };
}

fn check(data: &[u8]) {
    let mut input = Input(data);
    let (choice, start) = (usize::from(input.byte()) % 9, input.string());
    let strings = [input.string(), input.string()];
    let strings = strings.map(|end| std::ffi::CString::new([start.as_bytes(), end.as_bytes()].concat()).unwrap());
    let strings = [&*strings[0], &*strings[1]];
    match LOCALES.get(choice) {
        Some(locales) => {
            _ = compare((NAMES[choice], strings), |it| observe(it, locales[it as usize], strings), |_| true)
        }
        None => try_damaged(&FILES[choice - NAMES.len()], input.0, strings),
    }
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| check(data));
