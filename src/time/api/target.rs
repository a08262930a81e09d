//! The caller's array, narrow or wide, as the writer of a locale's dates sees it.

#![allow(unsafe_code)]

use crate::characters::{Charset, charset_of, to_lower, to_upper};
use crate::ffi::{OrErrno, OutBuffer, c_bytes, slice, wide_str};
use crate::kernel::{Errno, Result};
use crate::locale_data::{Category, LocaleObject, data_in};
use crate::time::calendar::Tm;
use crate::time::format::localized::{self, LONGEST_CONVERSION, Target};
use core::ptr::null_mut;

/// `strftime` or `wcsftime` in the C locale.
pub type Standard = unsafe extern "C" fn(*mut u8, usize, *const u8, *const Tm) -> usize;

struct Array {
    /// Null if the text is only measured.
    start: *mut u8,
    size: usize,
    is_wide: bool,
    standard: Standard,
    locale: *mut LocaleObject,
    change_case: fn(Charset, u32, bool) -> u32,
}

impl Array {
    fn place(&self, index: usize) -> *mut u8 {
        self.start.wrapping_add(if self.is_wide { index.wrapping_mul(4) } else { index })
    }

    #[inline(never)]
    fn convert(&self, buffer: *mut u8, size: usize, conversion: &[u8], fields: &Tm) -> usize {
        let mut format = [0u32; LONGEST_CONVERSION + 1];
        for (index, &byte) in conversion.iter().take(LONGEST_CONVERSION).enumerate() {
            let (word, shift) = if self.is_wide { (index, 0) } else { (index / 4, index % 4 * 8) };
            format[word] |= u32::from(byte) << shift;
        }
        // SAFETY: the format is terminated; this file passes buffers that have the size, and the caller's fields.
        unsafe { (self.standard)(buffer, size, format.as_ptr().cast(), fields) }
    }
}

impl Target for Array {
    fn store(&mut self, index: usize, code: u32) -> Result<()> {
        // SAFETY: the caller of `write_in_locale` lends the array.
        unsafe {
            match self.place(index) {
                _ if index >= self.size => return Err(Errno::ERANGE),
                _ if self.start.is_null() => {}
                place if self.is_wide => place.cast::<u32>().write(code),
                place => place.write(code as u8),
            }
        }
        Ok(())
    }

    fn store_standard(&mut self, index: Option<usize>, conversion: &[u8], fields: &Tm) -> Result<usize> {
        let measure = || self.convert(null_mut(), usize::MAX, conversion, fields);
        let Some(index) = index.filter(|_| !self.start.is_null()) else { return Ok(measure()) };
        match self.convert(self.place(index), self.size.saturating_sub(index), conversion, fields) {
            0 if measure() != 0 => Err(Errno::ERANGE),
            length => Ok(length),
        }
    }

    fn change_case(&self, code: u32, to_upper: bool) -> u32 {
        // SAFETY: the caller of `write_in_locale` passes a live locale.
        (self.change_case)(unsafe { charset_of(self.locale) }, code, to_upper)
    }

    fn small_value(&self, letter: u8, fields: &Tm) -> Option<usize> {
        let mut text = [0u32; 16];
        let length = self.convert(text.as_mut_ptr().cast(), text.len(), &[b'%', b'-', letter], fields);
        let units = if self.is_wide { [text[0], text[1]] } else { [text[0] & 0xff, text[0] >> 8 & 0xff] };
        let digit = |unit: &u32| char::from_u32(*unit)?.to_digit(10);
        units.get(..length)?.iter().try_fold(0, |value, unit| Some(value * 10 + digit(unit)? as usize))
    }
}

/// `strftime_l` or `wcsftime_l`, given the same function of the C locale.
///
/// # Safety
/// As for that function, with null for the current locale.
#[inline(never)]
unsafe fn write_in_locale(mut array: Array, format: *const u8, fields: *const Tm) -> usize {
    // SAFETY: the caller's promise.
    unsafe {
        let Some(data) = data_in(array.locale, Category::TIME) else {
            return (array.standard)(array.start, array.size, format, fields);
        };
        let is_wide = array.is_wide;
        let format = if is_wide { slice(format, 4 * wide_str(format.cast()).len()) } else { c_bytes(format.cast()) };
        let fields = fields.as_ref().unwrap_or(&Tm::ZERO);
        let mut space = [0; 256];
        let mut plain = OutBuffer::from(&mut space[..]);
        if !is_wide
            && localized::simplify(format, fields, &data.items, 0, &mut plain).is_some()
            && plain.push(0).is_ok()
        {
            return (array.standard)(array.start, array.size, plain.written().as_ptr(), fields);
        }
        localized::write(&mut array, is_wide, format, fields, &data.items).or_errno_with(0)
    }
}

/// # Safety
/// As for [`write_in_locale`].
pub unsafe extern "C" fn write<const IS_WIDE: bool>(
    start: *mut u8,
    size: usize,
    format: *const u8,
    fields: *const Tm,
    locale: *mut LocaleObject,
    standard: Standard,
) -> usize {
    let change_case = |charset: Charset, code: u32, wants_upper| match IS_WIDE {
        true if wants_upper => to_upper(charset, code),
        true => to_lower(charset, code),
        false => charset.change_byte_case(code as i32, wants_upper) as u32,
    };
    // SAFETY: the caller's promise.
    unsafe { write_in_locale(Array { start, size, is_wide: IS_WIDE, standard, locale, change_case }, format, fields) }
}
