//! The `strtod` and `strtol` families, in every rounding mode and base.
#![no_main]

use keel_fuzz::{Input, Library, VaList, call, compare, has_any, widen};
use std::ffi::{CStr, c_char, c_int};
use std::ptr::null_mut;

/// The bits of the value, the length of the numeral and `errno`.
type Reading = (u64, usize, c_int);

fn read(library: Library, text: &CStr, base: c_int) -> [Reading; 6] {
    let wide = widen(text);
    macro_rules! reading {
        ($function:ident($start:expr $(, $base:expr)?) -> $type:ty, $bits:expr) => {{
            let mut end = $start.cast_mut();
            // SAFETY: the text is terminated, and the end lies within it.
            unsafe {
                let value = call!(library, $function($start, &raw mut end $(, $base)?) -> $type);
                ($bits(value), end.offset_from_unsigned($start), library.take_errno())
            }
        }};
    }
    [
        reading!(strtof(text.as_ptr()) -> f32, |value: f32| value.to_bits().into()),
        reading!(strtod(text.as_ptr()) -> f64, f64::to_bits),
        reading!(wcstod(wide.as_ptr()) -> f64, f64::to_bits),
        reading!(strtol(text.as_ptr(), base) -> i64, i64::cast_unsigned),
        reading!(strtoul(text.as_ptr(), base) -> u64, u64::from),
        reading!(wcstol(wide.as_ptr(), base) -> i64, i64::cast_unsigned),
    ]
}

/// Rust can't receive a `long double`, so glibc's comes through `sscanf`.
fn read_long_double(library: Library, numeral: &CStr) -> u128 {
    let mut bits = 0u128;
    let arguments = [(&raw mut bits).expose_provenance() as u128];
    // SAFETY: the numeral is terminated, and `bits` has room for the value.
    unsafe {
        match library {
            Library::Keel => call!(library, __keel_strtold(numeral.as_ptr(), null_mut::<*mut c_char>(), &raw mut bits)),
            Library::Glibc => {
                call!(library, __isoc99_vsscanf(numeral.as_ptr(), c"%Lf".as_ptr(), &mut VaList::new(&arguments)))
            }
        }
    }
    bits & ((1 << 80) - 1)
}

fn check(data: &[u8]) {
    let mut input = Input(data);
    let (mode, base, text) = (input.rounding_mode(), c_int::from(input.byte() % 37), input.string());
    // SAFETY: the mode is valid, and nothing here computes with floats.
    unsafe { call!(Library::Keel, fesetround(mode)) };

    // glibc misrounds some subnormal numbers, and reports a long NaN payload and a bad base differently.
    let is_plain = base != 1 && !has_any(text.as_bytes(), "(");
    let is_subnormal =
        |bits: u128, precision: u32, width: u32| (1..=1 << precision).contains(&(bits & ((1 << (width - 1)) - 1)));
    let [_, (_, length, _), ..] = compare(
        (mode, base, &text),
        |library| read(library, &text, base),
        |[float, double, ..]| {
            is_plain && !is_subnormal(float.0.into(), 23, 32) && !is_subnormal(double.0.into(), 52, 64)
        },
    );
    let numeral = Input(&text.as_bytes()[..length]).string();
    compare(
        (mode, &numeral),
        |library| read_long_double(library, &numeral),
        |&bits| is_plain && !is_subnormal(bits, 64, 80),
    );

    // SAFETY: as above.
    unsafe { call!(Library::Keel, fesetround(0)) };
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| check(data));
