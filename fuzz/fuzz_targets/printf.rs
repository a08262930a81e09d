//! printf and strfmon: any format, and one conversion of any number.
#![no_main]

use keel_fuzz::{Input, Library, Text, VaList, call, compare, has_any, longest_number, widen};
use std::ffi::{CStr, CString, c_int};
use std::sync::LazyLock;

/// Addresses near this one are small numbers when read as `int`, so they suit every conversion and every star.
const MIDDLE: usize = 0x2000_0000_0000;

static ANY_ARGUMENTS: LazyLock<Vec<u128>> = LazyLock::new(|| {
    let flags = libc::MAP_PRIVATE | libc::MAP_ANONYMOUS | libc::MAP_FIXED_NOREPLACE;
    // SAFETY: the mapping replaces nothing.
    let start =
        unsafe { libc::mmap((MIDDLE - 4096) as *mut _, 8192, libc::PROT_READ | libc::PROT_WRITE, flags, -1, 0) };
    assert_eq!(start.addr(), MIDDLE - 4096);
    let address = |index: usize| MIDDLE.wrapping_add_signed([8, 0, -16, 40, 72][index % 5]) as u128;
    (0..1 << 14).map(|index| address(2 * index) | address(2 * index + 1) << 64).collect()
});

/// What the arguments point to: text that is valid both as a narrow string and as a wide one.
fn targets() -> &'static mut [u32; 28] {
    LazyLock::force(&ANY_ARGUMENTS);
    // SAFETY: the memory is mapped, and no earlier reference is still in use.
    unsafe { &mut *((MIDDLE - 16) as *mut _) }
}

#[derive(Debug)]
struct Call<'a> {
    format: &'a CStr,
    size: usize,
    is_wide: bool,
    rounding_mode: c_int,
}

impl Call<'_> {
    fn print(&self, library: Library, arguments: &[u128]) -> (c_int, Text) {
        *targets() = std::array::from_fn(|index| [0x61, 0x4142, 0x1_4142, 0, 0x7a, 0x20, 0, 0][index % 8]);
        library.use_utf8(true);
        library.take_errno();
        let (list, wide_format) = (&mut VaList::new(arguments), widen(self.format));
        let (mut narrow, mut wide) = (vec![1u8; self.size], vec![1u32; self.size]);
        // SAFETY: the buffers have the size, and the arguments suit the format.
        let length = unsafe {
            call!(Library::Keel, fesetround(self.rounding_mode));
            let length = match self.is_wide {
                true => call!(library, vswprintf(wide.as_mut_ptr(), self.size, wide_format.as_ptr(), list) -> c_int),
                false => call!(library, vsnprintf(narrow.as_mut_ptr(), self.size, self.format.as_ptr(), list) -> c_int),
            };
            call!(Library::Keel, fesetround(0));
            length
        };
        let stored = usize::try_from(length + i32::from(length < i32::MAX)).unwrap_or(0).min(self.size);
        let wide_bytes =
            wide[..stored].iter().flat_map(|&unit| char::from_u32(unit).unwrap_or('?').to_string().into_bytes());
        (length, Text(if self.is_wide { wide_bytes.collect() } else { narrow[..stored].into() }))
    }
}

/// Whether each conversion of `format` is defined, takes the next argument, and ends in one of the `letters`.
fn is_defined(mut format: &[u8], letters: &[u8]) -> bool {
    let skip =
        |text: &mut &[u8], set: &[u8]| *text = &text[text.iter().take_while(|byte| set.contains(byte)).count()..];
    let skip_amount = |text: &mut &[u8]| match text.strip_prefix(b"*") {
        Some(rest) => *text = rest,
        None => skip(text, b"0123456789"),
    };
    while let Some(start) = format.iter().position(|&byte| byte == b'%') {
        format = &format[start + 1..];
        if let Some(rest) = format.strip_prefix(b"%") {
            format = rest;
            continue;
        }
        skip(&mut format, b"-+ #0'");
        skip_amount(&mut format);
        if let Some(rest) = format.strip_prefix(b".") {
            format = rest;
            skip_amount(&mut format);
        }
        let modifiers = ["hh", "h", "ll", "l", "j", "z", "t", "L"];
        let modifier = modifiers.into_iter().find(|modifier| format.starts_with(modifier.as_bytes())).unwrap_or("");
        let allowed: &[u8] = match modifier {
            "" => b"diouxXbBaAeEfFgGcspn",
            "l" => b"diouxXbBaAeEfFgGsn",
            "L" => b"aAeEfFgG",
            _ => b"diouxXbBn",
        };
        match format.get(modifier.len()) {
            Some(letter) if allowed.contains(letter) && letters.contains(letter) => {
                format = &format[modifier.len() + 1..]
            }
            _ => return false,
        }
    }
    true
}

/// glibc allocates for wide fields, and drops the zeros of `%#g` when rounding carries.
fn suits_glibc(format: &[u8]) -> bool {
    longest_number(format) <= 4 && !(format.contains(&b'#') && has_any(format, "g G"))
}

/// Sets the x87 format's integer bit as the exponent requires.
fn valid_long_double(bits: u128) -> u128 {
    bits & !(1 << 63) | u128::from(bits >> 64 & 0x7fff != 0) << 63
}

/// Runs `work` while keel takes the path for registered conversions, which all leave the work to the library.
fn with_registered_letters(work: impl FnOnce()) {
    extern "C" fn decline(_file: usize, _info: usize, _arguments: usize) -> c_int {
        -2
    }
    let register = |render: *const ()| {
        for &letter in b"dfsx%" {
            // SAFETY: the function is null or suits any conversion.
            unsafe { call!(Library::Keel, register_printf_specifier(c_int::from(letter), render, 0usize) -> c_int) };
        }
    };
    register(decline as *const ());
    work();
    register(std::ptr::null());
}

fn argument_types(library: Library, format: &CStr) -> (usize, [c_int; 8]) {
    let mut types = [-1; _];
    // SAFETY: the array has the length.
    (unsafe { call!(library, parse_printf_format(format.as_ptr(), 8usize, types.as_mut_ptr()) -> usize) }, types)
}

fn check(data: &[u8]) {
    let mut input = Input(data);
    let (kind, size, is_wide, rounding_mode) = (input.byte() % 3, input.byte(), input.flag(), input.rounding_mode());
    let size = if size < 64 { size.into() } else { 6000 };
    let bits = if kind == 0 { 0 } else { u128::from_le_bytes(input.bytes()) };
    let format = input.string();
    let text = format.as_bytes();
    match kind {
        0 => {
            let call = Call { format: &format, size, is_wide, rounding_mode };
            // The arguments are invalid as long doubles, and `%n` changes the strings into invalid wide ones.
            let is_comparable = is_defined(text, b"diouxXbBaAeEfFgGcspn")
                && !has_any(text, "L")
                && suits_glibc(text)
                && !(has_any(text, "n") && has_any(text, "s"))
                && !(is_wide && has_any(text, "c"));
            let print = |library| call.print(library, &ANY_ARGUMENTS);
            compare(&call, print, |_| is_comparable);
            with_registered_letters(|| _ = compare(&call, print, |_| is_comparable));
            compare(&call, |library| argument_types(library, &format), |_| is_comparable);
        }
        1 => {
            let format = CString::new([b"%", text].concat()).unwrap();
            if has_any(text, "* %") || !is_defined(format.as_bytes(), b"diouxXbBaAeEfFgGp") {
                return;
            }
            let call = Call { format: &format, size, is_wide, rounding_mode };
            let bits = if has_any(text, "L") { valid_long_double(bits) } else { bits };
            compare((&call, bits), |library| call.print(library, &[bits]), |_| suits_glibc(text));
        }
        _ => {
            let (mut buffer, amounts) = (vec![0u8; size], vec![bits; text.len()]);
            let list = &mut VaList::new(&amounts);
            // SAFETY: the buffer has the size, and there are more amounts than conversions.
            let length = unsafe {
                call!(Library::Keel, __keel_vstrfmon(buffer.as_mut_ptr(), size, 0usize, format.as_ptr(), list) -> isize)
            };
            assert!(length == -1 || buffer[length as usize] == 0);
        }
    }
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| check(data));
