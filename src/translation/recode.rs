//! Bringing translations into the encoding that the program wants.

#![forbid(unsafe_code)]

use crate::characters::{Charset, Decoded, current_charset};
use crate::ffi::OutBuffer;
use crate::heap::HeapVec;
use crate::iconv::{Converter, UpperHalf, is_utf8};
use crate::kernel::{Errno, Result};

/// Converts `text` from the encoding `source` to `target`.
pub type Recode = fn(target: &[u8], source: &[u8], text: &[u8]) -> Result<HeapVec<u8>>;

/// A [`Recode`] to UTF-8 from the single-byte encodings, which links few tables.
pub fn from_single_byte(_: &[u8], source: &[u8], text: &[u8]) -> Result<HeapVec<u8>> {
    let table = UpperHalf::named(source).ok_or(Errno::EINVAL)?;
    let mut converted = HeapVec::with_capacity(text.len())?;
    for &byte in text {
        converted.extend(&table.decode(byte).and_then(|code| Charset::Utf8.encode(code)).ok_or(Errno::EILSEQ)?)?;
    }
    Ok(converted)
}

/// A [`Recode`] to the calling thread's single-byte encoding, from UTF-8 or another such.
fn to_current_encoding(_: &[u8], source: &[u8], text: &[u8]) -> Result<HeapVec<u8>> {
    let recoded = if is_utf8(source) { None } else { Some(from_single_byte(b"", source, text)?) };
    let (mut rest, charset) = (recoded.as_deref().unwrap_or(text), current_charset());
    let mut converted = HeapVec::with_capacity(rest.len())?;
    while !rest.is_empty() {
        let Decoded::Char(code, length) = Charset::Utf8.decode(rest) else { return Err(Errno::EILSEQ) };
        match charset.encode(code) {
            Some(bytes) => converted.extend(&bytes)?,
            None => converted.extend(charset.spell(code).as_deref().unwrap_or(b"?"))?,
        }
        rest = &rest[length..];
    }
    Ok(converted)
}

/// The calling thread's encoding and the way to it, if that is an installed locale's and isn't UTF-8.
pub fn current_encoding() -> Option<(&'static [u8], Recode)> {
    let charset = Some(current_charset()).filter(|charset| !charset.is_utf8() && charset.rules().is_some())?;
    Some((charset.name().to_bytes(), to_current_encoding))
}

/// A [`Recode`] between any encodings, which links all of `iconv`.
pub fn with_iconv(target: &[u8], source: &[u8], mut text: &[u8]) -> Result<HeapVec<u8>> {
    let mut converter = Converter::new(target, source)?;
    converter.transliterate();
    let (mut converted, mut buffer) = (HeapVec::new(), [0; 256]);
    while !text.is_empty() {
        let mut output = OutBuffer::from(&mut buffer[..]);
        match converter.convert(&mut text, &mut output) {
            Ok(_) | Err(Errno::E2BIG) => converted.extend(output.written())?,
            Err(error) => return Err(error),
        }
    }
    Ok(converted)
}
