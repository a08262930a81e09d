//! The encoding of a wide stream that was opened with one.

#![forbid(unsafe_code)]

use super::codec::Codec;
use super::converter::Converter;
use super::encoding::Fault;
use super::names;
use super::unpack::Direction;
use crate::ffi::OutBuffer;
use crate::kernel::{Errno, Result};

/// Both directions of an encoding, and their states.
#[derive(Clone, Copy)]
pub struct StreamCodec {
    decoder: Codec,
    initial_decoder: Codec,
    /// From `wchar_t`.
    writer: Converter,
}

impl StreamCodec {
    pub fn new(name: &[u8]) -> Result<Self> {
        if name.is_empty() || name.contains(&b'/') {
            return Err(Errno::EINVAL);
        }
        let mut writer = Converter::new(name, b"WCHAR_T")?;
        writer.transliterate();
        // As on glibc there is no byte order mark, which would be wrong in a file that is appended to.
        writer.omit_byte_order_mark();
        let decoder = names::codec(name, Direction::Decode)?;
        Ok(Self { decoder, initial_decoder: decoder, writer })
    }

    /// Forgets the shifts and the byte order that were read.
    pub fn restart_decoding(&mut self) {
        self.decoder = self.initial_decoder;
    }

    /// Decodes at most one character. Returns how many bytes that took, and the character. None means that more
    /// input is needed, and an error has taken the bytes that are invalid.
    pub fn decode(&mut self, input: &[u8]) -> (usize, Result<Option<u32>>) {
        let mut code = [0];
        let mut codes = OutBuffer::from(&mut code[..]);
        match self.decoder.decode_run(input, &mut codes) {
            (used, Some(Fault::Invalid(length))) => (used + length, Err(Errno::EILSEQ)),
            (used, _) => (used, Ok(codes.written().first().copied())),
        }
    }

    /// Writes `code` or what stands for it. Without one, writes what ends the text.
    pub fn encode(&mut self, code: Option<u32>, output: &mut OutBuffer) -> Result<()> {
        let Some(code) = code else { return self.writer.reset(Some(output)) };
        let code = char::from_u32(code).map_or(b'?'.into(), u32::from);
        self.writer.convert(&mut &code.to_le_bytes()[..], output).map(drop)
    }
}
