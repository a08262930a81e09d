//! Wide characters on a stream. The buffer always holds bytes, in the encoding of the moment the stream became wide.

use super::{LineKind, Stream, flag, state};
use crate::characters::{Charset, Decoded, Spelling, current_charset};
use crate::ffi::{OutBuffer, WChar, errno};
use crate::kernel::{Errno, Result};
use crate::locale_data::gate;
use crate::primitives::InlineBytes;
use crate::stdio::unit::Unit;

type WriteWide = fn(&Stream, &[WChar]) -> Result<()>;
gate! {
    fn spelling_writer() -> WriteWide = |stream, text| stream.write_encoded(stream.charset(), text, Charset::spell);
}

/// What a stream is used for, with the sign that `fwide` gives it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Orientation {
    Bytes = -1,
    Undecided = 0,
    Wide = 1,
}

impl Stream {
    /// Gives an undecided stream the orientation `wanted`, and returns the one in force.
    #[inline]
    pub fn orient(&self, wanted: Orientation) -> Orientation {
        if self.orientation() == Orientation::Undecided {
            self.orientation.set(wanted as i32);
            if wanted == Orientation::Wide {
                self.encoding.set(current_charset().encoding_number());
            }
        }
        self.orientation()
    }

    #[inline]
    fn orientation(&self) -> Orientation {
        match self.orientation.get() {
            ..0 => Orientation::Bytes,
            0 => Orientation::Undecided,
            1.. => Orientation::Wide,
        }
    }

    #[inline(always)]
    pub(super) fn orient_for_bytes(&self) {
        if self.orientation.get() == Orientation::Undecided as i32 {
            self.orientation.set(Orientation::Bytes as i32);
        }
    }

    /// Runs `work`, which writes bytes, and leaves an undecided stream undecided.
    pub fn keeping_orientation<T>(&self, work: impl FnOnce() -> T) -> T {
        let was_undecided = self.orientation() == Orientation::Undecided;
        let result = work();
        if was_undecided {
            self.orientation.set(Orientation::Undecided as i32);
            // The next write must take the path that orients.
            self.close_write_window();
        }
        result
    }

    /// Has a new stream hand its device each `wchar_t` at once and unconverted.
    pub fn pass_wide_characters_through(&self) {
        self.orientation.set(Orientation::Wide as i32);
        self.set(flag::UNBUFFERED);
        self.set_state(state::RAW_WIDE | state::NEVER_BUFFERED);
        self.place_buffer(self.buffer.get(), self.capacity.get());
    }

    fn charset(&self) -> Charset {
        match self.orient(Orientation::Wide) {
            Orientation::Wide => Charset::with_encoding(self.encoding.get()),
            _ => current_charset(),
        }
    }

    /// Writes `characters`, with the locale's spelling or a question mark for each that the encoding lacks.
    pub fn write_wide(&self, characters: &[WChar]) -> Result<()> {
        if let Some(device) = self.device().filter(|_| self.has_state(state::RAW_WIDE)) {
            return device.write_wide(characters).map_err(|error| self.fail(error));
        }
        if let Some(recoder) = self.recoder() {
            return (recoder.write)(self, characters);
        }
        match spelling_writer() {
            Some(write) => write(self, characters),
            None => self.write_encoded(self.charset().built_in(), characters, |_, _| None),
        }
    }

    #[inline(always)]
    fn write_encoded(
        &self,
        charset: Charset,
        characters: &[WChar],
        spell: impl Fn(Charset, u32) -> Option<Spelling>,
    ) -> Result<()> {
        let mut batch = InlineBytes::<1024>::new();
        for &character in characters {
            let encoded = charset.encode(character.code());
            let spelled = if encoded.is_none() { spell(charset, character.code()) } else { None };
            let bytes = encoded.as_deref().or(spelled.as_deref()).unwrap_or(b"?");
            if batch.extend(bytes).is_err() {
                self.write_all(&batch)?;
                batch.truncate(0);
                batch.extend(bytes)?;
            }
        }
        self.write_all(&batch)
    }

    /// Takes the next character. Of an invalid sequence it takes the bytes that can't start another.
    #[inline]
    pub fn get_wide(&self) -> Result<Option<u32>> {
        if let Some(recoder) = self.recoder() {
            return (recoder.get)(self);
        }
        let charset = self.charset();
        match charset.decode(self.window()) {
            Decoded::Char(code, length) => {
                self.consume(length);
                Ok(Some(code))
            }
            _ => self.get_wide_bytewise(charset),
        }
    }

    fn get_wide_bytewise(&self, charset: Charset) -> Result<Option<u32>> {
        let mut bytes = [0; 4];
        for taken in 0..bytes.len() {
            match self.peek().inspect_err(|_| _ = self.push_back(&bytes[..taken]))? {
                Some(byte) => bytes[taken] = byte,
                None if taken == 0 => return Ok(None),
                None => break,
            }
            let decoded = charset.decode(&bytes[..=taken]);
            self.consume(usize::from(decoded != Decoded::Invalid || taken == 0));
            match decoded {
                Decoded::Char(code, _) => return Ok(Some(code)),
                Decoded::Invalid => break,
                Decoded::Incomplete => {}
            }
        }
        Err(self.fail(Errno::EILSEQ))
    }

    /// Reads a line, or as much of it as `line` has room for.
    pub fn read_wide_line_into(&self, line: &mut OutBuffer<WChar>) -> Result<()> {
        self.orient(Orientation::Wide);
        while line.room() != 0 && line.written().last() != Some(&b'\n'.into()) {
            match self.get_wide() {
                Ok(Some(code)) => line.push(Unit::from_code(code))?,
                Ok(None) => break,
                Err(Errno::EILSEQ) => return Err(Errno::EILSEQ),
                Err(error) if !line.written().is_empty() && self.ends_line(error, LineKind::Terminated) => {
                    errno::set(error);
                    break;
                }
                Err(error) => {
                    // The next read starts the line anew.
                    _ = line.written().iter().rev().try_for_each(|unit| self.push_back_wide(unit.code()));
                    return Err(error);
                }
            }
        }
        Ok(())
    }

    /// Makes the character `code` the next to be read.
    pub fn push_back_wide(&self, code: u32) -> Result<()> {
        if let Some(recoder) = self.recoder() {
            return (recoder.push_back)(self, code);
        }
        self.push_back(&self.charset().encode(code).ok_or(Errno::EILSEQ)?)
    }
}
