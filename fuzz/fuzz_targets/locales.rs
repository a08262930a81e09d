//! Compiled locales, `locale-archive` and `locale.alias`. glibc trusts them, so nothing is compared.
//!
//! A category's file is an installed one, with changes in and around its items.
#![no_main]

use keel_fuzz::{Input, Library, Text, VaList, blank_time, call, sandbox, widen};
use std::ffi::{CStr, c_char, c_int};
use std::ptr::null_mut;

const KEEL: Library = Library::Keel;
const FILES: [(c_int, &str, &str); 7] = [
    (libc::LC_CTYPE, "fa_IR/LC_CTYPE", "LC_CTYPE"),
    (libc::LC_CTYPE, "tr_TR/LC_CTYPE", "LC_CTYPE"),
    (libc::LC_NUMERIC, "ps_AF/LC_NUMERIC", "LC_NUMERIC"),
    (libc::LC_TIME, "ja_JP.utf8/LC_TIME", "LC_TIME"),
    (libc::LC_TIME, "th_TH/LC_TIME", "LC_TIME"),
    (libc::LC_MONETARY, "en_IN/LC_MONETARY", "LC_MONETARY"),
    (libc::LC_MESSAGES, "uk_UA.utf8/LC_MESSAGES/SYS_LC_MESSAGES", "LC_MESSAGES"),
];

fn damaged(mut file: Vec<u8>, input: &mut Input) -> Vec<u8> {
    let word = |file: &[u8], index: usize| u32::from_ne_bytes(file[4 * index..][..4].try_into().unwrap()) as usize;
    let starts: Vec<usize> = (0..word(&file, 1)).map(|index| word(&file, 2 + index)).chain([0]).collect();
    while !input.0.is_empty() {
        let place = starts[usize::from(input.byte()) % starts.len()] + usize::from(input.byte());
        let length = usize::from(input.byte() % 16);
        file.iter_mut().skip(place).take(length).for_each(|byte| *byte = input.byte());
    }
    file
}

/// # Safety
/// keel's locale isn't changed meanwhile.
unsafe fn use_everything(sample: &CStr) {
    let (mut text, mut wide, mut tm) = ([0 as c_char; 600], [0u32; 600], blank_time());
    let (text, wide, sample) = (text.as_mut_ptr(), wide.as_mut_ptr(), sample.as_ptr());
    let (mut real, mut whole) = (0f64, 0i64);
    let dates = c"%c|%Ec|%30EY|%EC%Ey|%Od|%^OB|%r|%p";
    (tm.tm_year, tm.tm_mday) = (123, 5);
    // SAFETY: the buffers have the sizes that are given, and each list has what its format names.
    unsafe {
        let pair = |first: u64, second: u64| [u128::from(first) | u128::from(second) << 64];
        let numbers = pair(1_234_567.5f64.to_bits(), 123_456_789_012_345);
        let places = pair((&raw mut real).expose_provenance() as u64, (&raw mut whole).expose_provenance() as u64);
        call!(KEEL, vsnprintf(text, 300usize, c"%I'.3f %I'20ld".as_ptr(), &mut VaList::new(&numbers)));
        let amounts = &mut VaList::new(&numbers);
        call!(KEEL, __keel_vstrfmon(text.add(300), 300usize, 0usize, c"%(#9n %i".as_ptr(), amounts));
        for input in [text.cast_const(), sample] {
            call!(KEEL, vsscanf(input, c"%I'lf %I'ld".as_ptr(), &mut VaList::new(&places)));
            call!(KEEL, __strtod_internal(input, null_mut::<*mut c_char>(), 1) -> f64);
            call!(KEEL, strtod(input, null_mut::<*mut c_char>()) -> f64);
        }
        call!(KEEL, wcsftime(wide, 600usize, widen(dates).as_ptr(), &raw const tm));
        if call!(KEEL, strftime(text, 600usize, dates.as_ptr(), &raw const tm) -> usize) != 0 {
            call!(KEEL, strptime(text, dates.as_ptr(), &raw mut tm));
        }
        call!(KEEL, strptime(sample, c"%EY%EC%Ey%Od%c".as_ptr(), &raw mut tm));
        call!(KEEL, rpmatch(sample));
        call!(KEEL, mbstowcs(wide, sample, 600usize));
        call!(KEEL, strcasestr(sample, c"Ii".as_ptr()));
        for item in [libc::CODESET, libc::RADIXCHAR, libc::DAY_7, libc::ERA, libc::CRNCYSTR, libc::YESEXPR] {
            Text::at(call!(KEEL, nl_langinfo(item) -> *const c_char));
        }
        for code in [0x69, 0xe4, 0x3a3, 0x4e00, 0x1_0400, u32::MAX] {
            call!(KEEL, iswalpha(code));
            call!(KEEL, towupper(code));
            call!(KEEL, wcwidth(code));
        }
    }
}

fn check(data: &[u8]) {
    let mut input = Input(data);
    let (kind, sample) = (usize::from(input.byte() % 8), input.string());
    let Some(&(category, source, name)) = FILES.get(kind) else {
        // The words make the archive aligned.
        let words: Vec<u32> = input.0.as_chunks().0.iter().map(|&word| u32::from_ne_bytes(word)).collect();
        // SAFETY: the name is a string, and the bytes are the vector's.
        return unsafe { call!(KEEL, search_shared_files(words.as_ptr(), 4 * words.len(), sample.as_ptr())) };
    };
    let file = std::fs::read(format!("/usr/lib/locale/{source}")).unwrap();
    sandbox::write(&format!("changed/{name}"), damaged(file, &mut input));
    // SAFETY: the names are strings, and nothing uses a locale after it is forgotten.
    Library::with_keel_environment(&[c"LOCPATH=/etc"], || unsafe {
        if call!(KEEL, setlocale(category, c"changed".as_ptr()) -> usize) != 0 {
            use_everything(&sample);
        }
        call!(KEEL, setlocale(libc::LC_ALL, c"C".as_ptr()));
        call!(KEEL, forget_locales());
    });
}

libfuzzer_sys::fuzz_target!(init: sandbox::enter(), |data: &[u8]| check(data));
