//! Converting from one encoding to another, through batches of Unicode characters.

#![forbid(unsafe_code)]

use super::codec::Codec;
use super::encoding::{Fault, Refusal, TAGS, Written, put};
use super::names;
use super::transliterate::{LONGEST_SPELLING, spelling};
use super::unicode::{Order, Utf16, Utf32};
use super::unpack::Direction;
use crate::ffi::{OutBuffer, edited};
use crate::kernel::{Errno, Result};
use crate::locale_data::try_spellings;

/// Batches start small, because what follows an error has been decoded in vain.
const FIRST_BATCH: usize = 32;
const LARGEST_BATCH: usize = 256;

/// What the suffixes of the target's name ask for.
#[derive(Clone, Copy, Default)]
struct Options {
    transliterate: bool,
    ignore: bool,
    discard: bool,
}

/// What one call didn't convert exactly.
#[derive(Default)]
struct Losses {
    replaced: usize,
    ignored: bool,
}

/// What an `iconv_t` points to.
#[derive(Clone, Copy)]
pub struct Converter {
    decoder: Codec,
    encoder: Codec,
    initial: (Codec, Codec),
    options: Options,
}

impl Converter {
    /// A converter between the named encodings. An unknown name is `EINVAL`.
    pub fn new(target: &[u8], source: &[u8]) -> Result<Self> {
        let suffixes = target.split(|byte| matches!(byte, b'/' | b',')).skip(1);
        let has = |suffix: &[u8]| suffixes.clone().any(|part| edited::trimmed(part).eq_ignore_ascii_case(suffix));
        let (decoder, encoder) = (names::codec(source, Direction::Decode)?, names::codec(target, Direction::Encode)?);
        let options =
            Options { transliterate: has(b"TRANSLIT"), ignore: has(b"IGNORE"), discard: has(b"NON_IDENTICAL_DISCARD") };
        Ok(Self { decoder, encoder, initial: (decoder, encoder), options })
    }

    /// Has the converter act as if the target's name ended in `//TRANSLIT`.
    pub fn transliterate(&mut self) {
        self.options.transliterate = true;
    }

    pub fn omit_byte_order_mark(&mut self) {
        if let Codec::Utf16(Utf16 { order, .. }) | Codec::Utf32(Utf32(order)) = &mut self.encoder
            && *order == Order::Marked
        {
            *order = Order::Little;
        }
    }

    /// Converts `input` and moves past what was converted. Returns how many characters were replaced.
    ///
    /// As in glibc, `//IGNORE` goes on to the end and then reports `EILSEQ` if it left something out.
    pub fn convert(&mut self, input: &mut &[u8], output: &mut OutBuffer) -> Result<usize> {
        let mut losses = Losses::default();
        let mut buffer = [0; LARGEST_BATCH];
        let mut batch_size = FIRST_BATCH;
        while !input.is_empty() {
            let before = self.decoder;
            let mut batch = OutBuffer::from(&mut buffer[..batch_size.min(output.room().saturating_add(1))]);
            let (used, fault) = self.decoder.decode_run(input, &mut batch);
            if let Err((count, error)) = self.write(batch.written(), output, &mut losses) {
                // Decoding again only as far as was written finds the place and the state to resume from.
                self.decoder = before;
                *input = &input[self.decoder.decode_run(input, &mut OutBuffer::from(&mut buffer[..count])).0..];
                return Err(error);
            }
            *input = &input[used..];
            match fault {
                None => batch_size = LARGEST_BATCH.min(4 * batch_size),
                Some(Fault::Invalid(length)) if self.options.ignore => {
                    *input = &input[length..];
                    losses.ignored = true;
                }
                Some(Fault::Incomplete) if !losses.ignored => return Err(Errno::EINVAL),
                Some(_) => return Err(Errno::EILSEQ),
            }
        }
        if losses.ignored { Err(Errno::EILSEQ) } else { Ok(losses.replaced) }
    }

    /// Writes `codes`, or says how many were written before an error.
    fn write(&mut self, codes: &[u32], output: &mut OutBuffer, losses: &mut Losses) -> Result<(), (usize, Errno)> {
        let mut done = 0;
        while let Err((count, refusal)) = self.encoder.encode_run(&codes[done..], output) {
            done += count;
            match refusal {
                _ if refusal == Refusal::NoRoom || output.room() == 0 => return Err((done, Errno::E2BIG)),
                _ if TAGS.contains(&codes[done]) => {}
                _ if self.options.transliterate
                    && let Some(written) = self.write_spelling(codes[done], output) =>
                {
                    written.map_err(|_| (done, Errno::E2BIG))?;
                    losses.replaced += 1;
                }
                _ if self.options.discard => losses.replaced += 1,
                _ if self.options.ignore => losses.ignored = true,
                _ => return Err((done, Errno::EILSEQ)),
            }
            done += 1;
        }
        Ok(())
    }

    /// Writes all or nothing of the first spelling of `code` that the target has, if there is one.
    fn write_spelling(&mut self, code: u32, output: &mut OutBuffer) -> Option<Written> {
        let mut attempt = |codes: &[u32]| {
            // A locale's file may hold anything.
            codes.iter().try_for_each(|&code| char::from_u32(code).map(drop))?;
            let written = self.atomically(output, |encoder, staged| {
                encoder.encode_run(codes, staged).map_err(|_| Refusal::Unmappable)
            });
            Some(written).filter(|&written| written != Err(Refusal::Unmappable))
        };
        try_spellings(code, &mut attempt).unwrap_or_else(|| {
            let (text, mut codes) = (spelling(code), [0; LONGEST_SPELLING]);
            codes.iter_mut().zip(text).for_each(|(code, &byte)| *code = byte.into());
            attempt(&codes[..text.len()]).or_else(|| attempt(&[b'?'.into()]))
        })
    }

    /// Runs `write` so that either all its output and its change of state happen, or none.
    fn atomically(
        &mut self,
        output: &mut OutBuffer,
        write: impl FnOnce(&mut Codec, &mut OutBuffer) -> Written,
    ) -> Written {
        let (mut encoder, mut bytes) = (self.encoder, [0; 128]);
        let mut staged = OutBuffer::from(&mut bytes[..]);
        write(&mut encoder, &mut staged)?;
        put(output, staged.written()).map(|()| self.encoder = encoder)
    }

    /// Returns to the initial state, after writing what that takes if there is an `output`.
    pub fn reset(&mut self, output: Option<&mut OutBuffer>) -> Result<()> {
        if let Some(output) = output {
            self.atomically(output, Codec::finish).map_err(|_| Errno::E2BIG)?;
        }
        (self.decoder, self.encoder) = self.initial;
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;
    use proptest::sample::select;

    const NAMES: &[&str] = &[
        "UTF-8",
        "UTF-16",
        "UCS-2BE",
        "UTF-32",
        "UTF-7",
        "ASCII",
        "CP1252",
        "SJIS",
        "CP932",
        "EUC-JP",
        "ISO-2022-JP",
        "GB2312",
        "GBK",
        "GB18030",
        "BIG5",
        "EUC-KR",
        "UTF-7-IMAP",
        "IBM037",
        "IBM1390",
        "ISO_6937",
        "BIG5-HKSCS",
        "EUC-TW",
        "EUC-JISX0213",
        "ISO-2022-JP-2",
        "ISO-2022-JP-3",
        "ISO-2022-KR",
        "ISO-2022-CN-EXT",
    ];

    /// Converts with input that arrives `step` bytes at a time, into buffers of `room` bytes.
    fn convert(target: &str, source: &str, text: &[u8], step: usize, room: usize) -> Vec<u8> {
        let mut converter =
            Converter::new(format!("{target}//TRANSLIT//IGNORE").as_bytes(), source.as_bytes()).unwrap();
        let (mut result, mut pending, mut buffer) = (Vec::new(), Vec::new(), vec![0; room]);
        for piece in text.chunks(step) {
            pending.extend_from_slice(piece);
            let mut rest = &pending[..];
            loop {
                let mut output = OutBuffer::from(&mut buffer[..]);
                let outcome = converter.convert(&mut rest, &mut output);
                result.extend_from_slice(output.written());
                if outcome != Err(Errno::E2BIG) {
                    break;
                }
            }
            pending = rest.to_vec();
        }
        let mut output = OutBuffer::from(&mut buffer[..]);
        converter.reset(Some(&mut output)).unwrap();
        [&result, output.written()].concat()
    }

    #[test]
    fn a_fault_has_the_same_length_wherever_the_input_is_cut() {
        const BYTES: [u8; 9] = [0x1b, b'$', b'0', 0x81, 0x8e, 0x8f, 0xa1, 0xe0, 0xff];
        for source in NAMES {
            for number in 0..BYTES.len().pow(3) {
                let start = [1, BYTES.len(), BYTES.len().pow(2)].map(|place| BYTES[number / place % BYTES.len()]);
                let bytes = [&start[..], b"\xb0\xb1\xb2 a"].concat();
                let [cut, whole] = [1, 999].map(|step| convert("UTF-8", source, &bytes, step, 99));
                assert_eq!(cut, whole, "{source} {bytes:x?}");
            }
        }
    }

    proptest! {
        #[test]
        fn splitting_any_input_changes_nothing(
            target in select(NAMES), source in select(NAMES), text: String, noise: Vec<(usize, u8)>, step in 1..9usize,
        ) {
            let mut bytes = convert(source, "UTF-8", format!("{text}日本 é¥か゚Ê̄한").as_bytes(), 999, 999);
            for (place, byte) in noise.into_iter().take(6) {
                bytes.insert(place % bytes.len(), byte);
            }
            prop_assert_eq!(convert(target, source, &bytes, step, 16), convert(target, source, &bytes, 999, 9999));
        }

        #[test]
        fn unicode_forms_round_trip(name in select(&["UTF-7", "UTF-7-IMAP", "UTF-16", "UTF-32BE", "GB18030"]), text: String) {
            let bytes = convert(name, "UTF-8", text.as_bytes(), 3, 8);
            prop_assert_eq!(convert("UTF-8", name, &bytes, 1, 4), text.as_bytes());
        }
    }
}
