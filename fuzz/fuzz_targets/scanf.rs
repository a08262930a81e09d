//! scanf: any format on any text, as a string, a wide string and a stream.
#![no_main]

use keel_fuzz::{Input, Library, Text, VaList, call, compare, has_any, longest_number, widen};
use std::ffi::{CStr, c_int, c_void};

const MOST_CONVERSIONS: usize = 6;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Source {
    String,
    Wide,
    Stream,
}

/// The result, and what each argument then points to.
fn scan(library: Library, source: Source, format: &CStr, text: &CStr) -> (c_int, Vec<Text>) {
    library.use_utf8(true);
    let mut targets = vec![vec![0u128; text.count_bytes() / 4 + 2]; MOST_CONVERSIONS];
    // A position may name any of 4,096 arguments.
    let pair_count = if has_any(format.to_bytes(), "$") { 2048 } else { MOST_CONVERSIONS };
    let mut address = |index: usize| targets[index % MOST_CONVERSIONS].as_mut_ptr().addr() as u128;
    let arguments: Vec<_> = (0..pair_count).map(|pair| address(2 * pair) | address(2 * pair + 1) << 64).collect();
    let list = &mut VaList::new(&arguments);
    // SAFETY: each target has room for the whole text in wide characters.
    let result = unsafe {
        match source {
            Source::String => call!(library, __isoc99_vsscanf(text.as_ptr(), format.as_ptr(), list) -> c_int),
            Source::Wide => {
                call!(library, __isoc99_vswscanf(widen(text).as_ptr(), widen(format).as_ptr(), list) -> c_int)
            }
            Source::Stream => {
                let mut buffer = [0u8; 3];
                let file = call!(library, fmemopen(text.as_ptr(), text.count_bytes(), c"r".as_ptr()) -> *mut c_void);
                call!(library, setvbuf(file, buffer.as_mut_ptr(), libc::_IOFBF, buffer.len()));
                let result = call!(library, __isoc99_vfscanf(file, format.as_ptr(), list) -> c_int);
                call!(library, fclose(file));
                result
            }
        }
    };
    let bytes = |target: &Vec<u128>| {
        let mut bytes: Vec<_> = target.iter().flat_map(|word| word.to_le_bytes()).collect();
        // The x87 format leaves six bytes unspecified.
        if has_any(format.to_bytes(), "L") {
            bytes[10..16].fill(0);
        }
        bytes.truncate(bytes.iter().rposition(|&byte| byte != 0).map_or(0, |last| last + 1));
        Text(bytes)
    };
    (result, targets.iter().map(bytes).collect())
}

/// The width and the letter of each conversion, if ISO C defines them all.
fn conversions(mut format: &[u8]) -> Option<Vec<(&[u8], u8)>> {
    let mut found = Vec::new();
    while let Some(start) = format.iter().position(|&byte| byte == b'%') {
        format = &format[start + 1..];
        if let Some(rest) = format.strip_prefix(b"%") {
            format = rest;
            continue;
        }
        format = format.strip_prefix(b"*").unwrap_or(format);
        let width = format.split_off(..format.iter().take_while(|byte| byte.is_ascii_digit()).count())?;
        let modifiers = ["hh", "h", "ll", "l", "j", "z", "t", "L"];
        let modifier = modifiers.into_iter().find(|modifier| format.starts_with(modifier.as_bytes())).unwrap_or("");
        let allowed: &[u8] = match modifier {
            "" | "l" => b"diouxXaAeEfFgGcs[n",
            "L" => b"aAeEfFgG",
            _ => b"diouxXn",
        };
        let letter = *format.get(modifier.len()).filter(|letter| allowed.contains(letter))?;
        format = &format[modifier.len() + 1..];
        if letter == b'[' {
            format = format.strip_prefix(b"^").unwrap_or(format).get(1..)?;
            format = &format[format.iter().position(|&byte| byte == b']')? + 1..];
        }
        found.push((width, letter));
    }
    Some(found)
}

/// glibc accepts too few characters for `%c` and the mere start of a number, and stops before a NaN's parentheses.
fn suits_glibc(format: &[u8], text: &[u8], result: c_int) -> bool {
    let Some(conversions) = conversions(format) else { return false };
    let text = text.to_ascii_lowercase();
    let has_letter = |letters: &[u8]| conversions.iter().any(|(_, letter)| letters.contains(letter));
    let assigned_all = !has_any(format, "*") && result as usize == conversions.len();
    let may_stop_early = has_letter(b"aAeEfFgGixX") && has_any(&text, "e 0x")
        || conversions.iter().any(|&(width, letter)| letter == b'c' && !width.is_empty());
    format.is_ascii()
        && text.is_ascii()
        && longest_number(format) < 9
        && !has_any(&text, "nan(")
        && (assigned_all || !may_stop_early)
}

fn check(data: &[u8]) {
    unsafe extern "C" {
        safe fn __lsan_disable();
        safe fn __lsan_enable();
    }
    let mut input = Input(data);
    let (source, format, text) =
        (input.pick(&[Source::String, Source::Wide, Source::Stream]), input.string(), input.string());
    let written = format.as_bytes();
    if written.iter().filter(|&&byte| byte == b'%').count() > MOST_CONVERSIONS
        || source == Source::Stream && text.is_empty()
    {
        return;
    }
    if has_any(written, "m") {
        // There is no telling which targets now own a block.
        __lsan_disable();
        scan(Library::Keel, source, &format, &text);
        return __lsan_enable();
    }
    let observe = |library| scan(library, source, &format, &text);
    compare((source, &format, &text), observe, |(result, _)| suits_glibc(written, text.as_bytes(), *result));
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| check(data));
