//! Cutting a fuzzer's bytes into options and strings.

use std::ffi::{CStr, CString, c_char};
use std::fmt;

/// The bytes that haven't been used. Past their end, everything is zero or empty.
pub struct Input<'a>(pub &'a [u8]);

impl Input<'_> {
    pub fn bytes<const N: usize>(&mut self) -> [u8; N] {
        std::array::from_fn(|_| self.byte())
    }

    pub fn byte(&mut self) -> u8 {
        self.0.split_off_first().copied().unwrap_or(0)
    }

    pub fn flag(&mut self) -> bool {
        self.byte() & 1 != 0
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[usize::from(self.byte()) % choices.len()]
    }

    /// The text up to the next zero byte, in a block of its own so that the sanitizer sees an overrun.
    pub fn string(&mut self) -> CString {
        let text = self.0.split(|&byte| byte == 0).next().unwrap_or_default();
        self.0 = self.0.get(text.len() + 1..).unwrap_or_default();
        CString::new(text).unwrap()
    }

    /// One of the four rounding modes, as the x87 and SSE units number them.
    pub fn rounding_mode(&mut self) -> i32 {
        i32::from(self.byte() & 3) << 10
    }
}

/// Bytes that print as text.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Text(pub Vec<u8>);

impl Text {
    /// # Safety
    /// `text` is a string, or null, which counts as empty.
    pub unsafe fn at(text: *const c_char) -> Self {
        // SAFETY: the caller's promise.
        if text.is_null() { Self::default() } else { Self(unsafe { CStr::from_ptr(text) }.to_bytes().into()) }
    }

    /// # Safety
    /// `list` is an array of strings that ends with null.
    pub unsafe fn list(list: *mut *mut c_char) -> Vec<Self> {
        // SAFETY: the caller's promise.
        unsafe {
            (0..).map(|index| *list.add(index)).take_while(|text| !text.is_null()).map(|text| Self::at(text)).collect()
        }
    }
}

impl fmt::Debug for Text {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "\"{}\"", self.0.escape_ascii())
    }
}

/// A terminated wide string, in which invalid UTF-8 becomes U+FFFD.
pub fn widen(text: &CStr) -> Vec<u32> {
    text.to_string_lossy().chars().map(u32::from).chain([0]).collect()
}

/// Whether `text` holds one of the `pieces`, which spaces separate.
pub fn has_any(text: &[u8], pieces: &str) -> bool {
    pieces.split(' ').any(|piece| text.windows(piece.len()).any(|window| window == piece.as_bytes()))
}

/// The length of the longest run of digits.
pub fn longest_number(text: &[u8]) -> usize {
    text.split(|byte| !byte.is_ascii_digit()).map(<[u8]>::len).max().unwrap_or(0)
}
