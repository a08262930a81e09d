//! Streams that were opened with `,ccs=NAME`. UTF-8 needs nothing new. Other encodings take all of `iconv`, so only a
//! program that has called [`enable_recoding`] has them.

use super::{Orientation, Stream, Whence, flag, state};
use crate::characters::Charset;
use crate::ffi::{OutBuffer, WChar};
use crate::heap::{HeapBox, HeapVec};
use crate::iconv::StreamCodec;
use crate::kernel::{Errno, Result};
use crate::primitives::{Hook, InlineBytes};
use crate::stdio::unit::Unit;
use core::mem::ManuallyDrop;

/// What a stream in an encoding of its own does in place of the usual.
pub(super) struct Recoder {
    pub get: fn(&Stream) -> Result<Option<u32>>,
    pub push_back: fn(&Stream, u32) -> Result<()>,
    pub write: fn(&Stream, &[WChar]) -> Result<()>,
    pub seek: fn(&Stream, i64, Whence) -> Result<()>,
    end: fn(&Stream),
}

static RECODER: Hook<&'static Recoder> = Hook::new();

pub fn enable_recoding() {
    RECODER.arm(&Recoder { get, push_back, write, seek, end });
}

/// Whether the text of a mode names UTF-8, which is the only encoding that every program has.
#[inline(always)]
pub fn names_utf8(text: &[u8]) -> Result<bool> {
    let (mut last_bytes, mut has_name) = (0u64, false);
    for &byte in text.iter().filter(|&&byte| byte != b'-') {
        last_bytes = last_bytes << 8 | u64::from(byte | 0x20);
        has_name |= last_bytes as u32 == u32::from_be_bytes(*b"ccs=");
    }
    if has_name == (last_bytes == u64::from_be_bytes(*b"ccs=utf8")) { Ok(has_name) } else { Err(Errno::EINVAL) }
}

/// The encoding that the text of a mode names, if any.
pub fn codec_of_mode(text: &[u8]) -> Result<Option<StreamCodec>> {
    text.split(|&byte| byte == b',').find_map(|option| option.strip_prefix(b"ccs=")).map(StreamCodec::new).transpose()
}

pub(super) struct Recoding {
    codec: StreamCodec,
    /// The character that was read last, and how many bytes it took.
    latest: (u32, usize),
    /// The characters that were pushed back, each with the number of bytes that stand for it among the pushed ones.
    /// Those keep the position right, and go when a seek discards them.
    pushed: HeapVec<(u32, usize)>,
    /// Whether text has been written that may still need an ending.
    is_writing: bool,
}

impl Stream {
    /// Has a stream that was just opened take wide characters in UTF-8, if that is `wanted`.
    #[inline(always)]
    pub fn start_utf8(&self, wanted: bool) {
        self.orientation.set(if wanted { Orientation::Wide } else { Orientation::Undecided } as i32);
        self.encoding.set(Charset::Utf8.encoding_number());
    }

    /// The same for any encoding. If memory runs out here, each use of the stream reports that.
    pub fn start_recoding(&self, codec: StreamCodec) {
        self.orientation.set(Orientation::Wide as i32);
        self.set_state(state::RECODED);
        _ = self.with_extras(|extras| {
            let recoding = HeapBox::new(Recoding { codec, latest: (0, 0), pushed: HeapVec::new(), is_writing: false })?;
            extras.recoding = Some(ManuallyDrop::new(recoding));
            Ok(())
        });
    }

    #[inline(always)]
    pub(super) fn end_recoding(&self) {
        if let Some(recoder) = RECODER.get() {
            (recoder.end)(self);
        }
    }

    #[inline(always)]
    pub(super) fn recoder(&self) -> Option<&'static Recoder> {
        if self.has_state(state::RECODED) { RECODER.get() } else { None }
    }

    /// `work` must leave the stream alone.
    fn with_recoding<T>(&self, work: impl FnOnce(&mut Recoding) -> Result<T>) -> Result<T> {
        self.with_extras(|extras| work(extras.recoding.as_mut().ok_or(Errno::ENOMEM)?))
    }

    fn has_pushed_bytes(&self) -> bool {
        self.has(flag::IN_PUSHBACK) && !self.window().is_empty()
    }
}

/// Pushes the bytes that stand for a character. They differ from the last that were read, which would be stepped over.
fn push_stand_in(stream: &Stream, length: usize) -> Result<()> {
    let unlike_latest = if stream.has_pushed_bytes() { 0 } else { stream.consumed().last().map_or(0, |byte| !byte) };
    stream.push_back(&[unlike_latest; LONGEST_SEQUENCE][..length])
}

/// No character or shift sequence is longer.
const LONGEST_SEQUENCE: usize = 4;

fn push_back(stream: &Stream, code: u32) -> Result<()> {
    let has_pushed_bytes = stream.has_pushed_bytes();
    let length = stream.with_recoding(|recoding| {
        recoding.pushed.truncate(if has_pushed_bytes { usize::MAX } else { 0 });
        recoding.pushed.reserve(1)?;
        Ok(if recoding.latest.0 == code { recoding.latest.1.clamp(1, LONGEST_SEQUENCE) } else { 1 })
    })?;
    push_stand_in(stream, length)?;
    stream.with_recoding(|recoding| recoding.pushed.push((code, length)))
}

fn get(stream: &Stream) -> Result<Option<u32>> {
    let has_pushed_bytes = stream.has_pushed_bytes();
    let pushed = stream.with_recoding(|recoding| {
        recoding.pushed.truncate(if has_pushed_bytes { usize::MAX } else { 0 });
        Ok(recoding.pushed.pop())
    })?;
    let found = match pushed {
        Some((code, length)) => {
            stream.consume(length.min(stream.window().len()));
            Some((code, length))
        }
        None => read(stream)?,
    };
    stream.with_recoding(|recoding| Ok(found.inspect(|&found| recoding.latest = found).map(|found| found.0)))
}

/// Decodes the next character, and says how many bytes it took.
fn read(stream: &Stream) -> Result<Option<(u32, usize)>> {
    // The start of a sequence that the last window cut off.
    let mut bytes = InlineBytes::<{ 2 * LONGEST_SEQUENCE }>::new();
    loop {
        if stream.peek().inspect_err(|_| _ = stream.push_back(&bytes))?.is_none() {
            return if bytes.is_empty() { Ok(None) } else { Err(stream.fail(Errno::EILSEQ)) };
        }
        let (carried, window) = (bytes.len(), stream.window());
        bytes.extend(&window[..window.len().min(LONGEST_SEQUENCE)])?;
        let (used, outcome) = stream.with_recoding(|recoding| Ok(recoding.codec.decode(&bytes)))?;
        if outcome == Ok(None) {
            stream.consume(bytes.len() - carried);
            let mut rest = InlineBytes::new();
            rest.extend(&bytes[used..])?;
            bytes = rest;
            continue;
        }
        stream.consume(used.saturating_sub(carried));
        stream.push_back(bytes.get(used..carried).unwrap_or_default())?;
        return outcome.map(|code| code.map(|code| (code, used))).map_err(|error| stream.fail(error));
    }
}

fn send(stream: &Stream, code: Option<u32>) -> Result<()> {
    let mut bytes = [0; 256];
    let mut output = OutBuffer::from(&mut bytes[..]);
    let encode = |recoding: &mut Recoding| {
        recoding.is_writing = code.is_some();
        recoding.codec.encode(code, &mut output)
    };
    stream.with_recoding(encode).map_err(|error| stream.fail(error))?;
    if code.is_none() && output.written().is_empty() { Ok(()) } else { stream.write_all(output.written()) }
}

fn write(stream: &Stream, characters: &[WChar]) -> Result<()> {
    characters.iter().try_for_each(|character| send(stream, Some(character.code())))
}

/// Writes a last shift, or a character that was held back for a mark, where it belongs.
fn end_text(stream: &Stream) -> Result<()> {
    if stream.with_recoding(|recoding| Ok(recoding.is_writing))? { send(stream, None) } else { Ok(()) }
}

fn seek(stream: &Stream, offset: i64, whence: Whence) -> Result<()> {
    end_text(stream)?;
    stream.seek_bytes(offset, whence)?;
    // Only at the start is the state known.
    if stream.position() == Ok(0) {
        stream.with_recoding(|recoding| {
            recoding.codec.restart_decoding();
            Ok(())
        })?;
    }
    Ok(())
}

/// Returns the file to its initial state. The flush that follows reports a device that takes nothing.
fn end(stream: &Stream) {
    if stream.has_state(state::RECODED) {
        _ = end_text(stream);
        _ = stream.with_extras(|extras| Ok(extras.recoding.take().map(ManuallyDrop::into_inner)));
    }
}
