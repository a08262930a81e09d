//! Signal names without their `SIG`.

#![forbid(unsafe_code)]

use super::numbers::{FIRST_REAL_TIME, check_public};
use crate::ffi::InlineBytes;
use crate::sys::signal::LAST;
use core::ffi::c_int;

const STANDARD: &[u8] = b"HUP INT QUIT ILL TRAP ABRT BUS FPE KILL USR1 SEGV USR2 PIPE ALRM TERM STKFLT CHLD CONT STOP \
    TSTP TTIN TTOU URG XCPU XFSZ VTALRM PROF WINCH POLL PWR SYS";

fn standard() -> impl Iterator<Item = &'static [u8]> {
    STANDARD.split(|&byte| byte == b' ')
}

/// The name of `signal`. Real-time signals count from the nearer end of their range.
pub fn name_of(signal: c_int) -> Option<InlineBytes<16>> {
    check_public(signal).ok()?;
    let (base, offset) = match standard().nth(signal as usize - 1) {
        Some(name) => (name, 0),
        None if signal <= (FIRST_REAL_TIME + LAST) / 2 => (&b"RTMIN"[..], signal - FIRST_REAL_TIME),
        None => (&b"RTMAX"[..], signal - LAST),
    };
    let mut name = InlineBytes::concat(&[base, if offset > 0 { b"+" } else { b"" }]).ok()?;
    if offset != 0 {
        name.push_decimal(offset.into()).ok()?;
    }
    Some(name)
}

fn decimal(digits: &[u8]) -> Option<c_int> {
    let append = |number: c_int, &digit: &u8| {
        number.checked_mul(10)?.checked_add(char::from(digit).to_digit(10)? as c_int).filter(|&sum| sum <= LAST)
    };
    digits.first().and(digits.iter().try_fold(0, append))
}

/// The signal that `name` stands for, which may also be its number.
pub fn number_of(name: &[u8]) -> Option<c_int> {
    let real_time = |signal: &c_int| *signal >= FIRST_REAL_TIME;
    let signal = match name {
        b"IOT" => 6,
        b"CLD" => 17,
        b"IO" => 29,
        b"RTMIN" => FIRST_REAL_TIME,
        b"RTMAX" => LAST,
        [b'R', b'T', b'M', b'I', b'N', b'+', offset @ ..] => FIRST_REAL_TIME + decimal(offset)?,
        [b'R', b'T', b'M', b'A', b'X', b'-', offset @ ..] => Some(LAST - decimal(offset)?).filter(real_time)?,
        _ => decimal(name).or_else(|| standard().zip(1..).find(|(known, _)| *known == name).map(|found| found.1))?,
    };
    check_public(signal).ok().map(|_| signal)
}
