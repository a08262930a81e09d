//! `iconv`. How the input and the output are cut into pieces must not change the result.
#![no_main]

use keel_fuzz::{Input, Library, Text, call, compare};
use std::ffi::{CString, c_int, c_void};
use std::ptr::null_mut;

/// The encodings on which glibc agrees in every detail come first.
const ENCODINGS: [&str; 47] = [
    "UTF-16LE",
    "UTF-16BE",
    "UTF-32BE",
    "ASCII",
    "ISO-8859-1",
    "ISO-8859-7",
    "CP1252",
    "KOI8-R",
    "SHIFT_JIS",
    "CP932",
    "EUC-JP",
    "GB2312",
    "GBK",
    "BIG5",
    "EUC-KR",
    "CP949",
    "IBM037",
    "IBM1140",
    "CP737",
    "ISO_6937",
    "JOHAB",
    "IBM933",
    "UTF-8",
    "UTF-16",
    "UTF-32",
    "UCS-2",
    "UNICODE",
    "WCHAR_T",
    "UTF-7",
    "ISO-2022-JP",
    "GB18030",
    "CP1255",
    "CP1258",
    "MACINTOSH",
    "TCVN",
    "UTF-7-IMAP",
    "BIG5-HKSCS",
    "EUC-TW",
    "EUC-JP-MS",
    "EUC-JISX0213",
    "SHIFT_JISX0213",
    "IBM1390",
    "ISO-2022-JP-2",
    "ISO-2022-JP-3",
    "ISO-2022-KR",
    "ISO-2022-CN",
    "ISO-2022-CN-EXT",
];
const AGREED_ENCODINGS: usize = 23;

#[derive(Clone, Copy, Debug)]
struct Conversion<'a> {
    to: &'a str,
    from: &'a str,
    text: &'a [u8],
    /// How much more input each call gets, and how much room.
    steps: [usize; 2],
}

impl Conversion<'_> {
    /// The output, and where the input stopped being convertible.
    fn run(&self, library: Library) -> Option<(Text, Option<usize>)> {
        let [to, from] = [self.to, self.from].map(|name| CString::new(name).ok());
        // SAFETY: both are strings.
        let converter = unsafe { call!(library, iconv_open(to?.as_ptr(), from?.as_ptr()) -> *mut c_void) };
        if converter.addr() == usize::MAX {
            return None;
        }
        let mut output = Vec::new();
        // Converts a piece, or flushes. Gives the bytes used, the bytes made and the error.
        let mut step = |piece: Option<&[u8]>, room: usize| {
            let (mut piece, mut buffer) = (piece.map(<[u8]>::to_vec), vec![0u8; room]);
            let (mut next, length) = piece.as_mut().map_or((null_mut(), 0), |piece| (piece.as_mut_ptr(), piece.len()));
            let (mut left, mut free, mut room_left) = (length, buffer.as_mut_ptr(), room);
            // SAFETY: each pointer comes with the size of its block.
            let result = unsafe {
                let (next, free) = (&raw mut next, &raw mut free);
                call!(library, iconv(converter, next, &raw mut left, free, &raw mut room_left) -> isize)
            };
            output.extend(&buffer[..room - room_left]);
            (length - left, room - room_left, if result < 0 { library.take_errno() } else { 0 as c_int })
        };
        let (mut start, mut end, mut room) = (0, 0, self.steps[1]);
        let stop = loop {
            let (used, made, error) = step(Some(&self.text[start..end]), room);
            start += used;
            room = if error == libc::E2BIG && used + made == 0 { room + 1 } else { self.steps[1] };
            assert!(room < self.steps[1] + 200, "no progress: {self:?}");
            match error {
                libc::E2BIG => {}
                libc::EILSEQ if !self.to.contains("IGNORE") => break Some(start),
                _ if end == self.text.len() => break (start < end).then_some(start),
                _ => end = self.text.len().min(end + self.steps[0]),
            }
        };
        assert_eq!(step(None, 16).2, 0);
        // SAFETY: the converter is open.
        unsafe { call!(library, iconv_close(converter)) };
        Some((Text(output), stop))
    }
}

fn check(data: &[u8]) {
    let mut input = Input(data);
    let (from, to, suffix) = (
        input.pick(&ENCODINGS),
        input.pick(&ENCODINGS),
        input.pick(&["", "", "//TRANSLIT", "//IGNORE", "//TRANSLIT//IGNORE"]),
    );
    let steps = input.bytes().map(|byte| usize::from(byte % 16) + 1);
    let target = format!("{to}{suffix}");
    let whole = Conversion { to: &target, from, text: input.0, steps: [1 << 12; 2] };
    let is_agreed = suffix.is_empty() && [from, to].iter().all(|name| ENCODINGS[..AGREED_ENCODINGS].contains(name));
    // glibc goes straight between these, without checking the text and with its own choice of characters.
    let is_direct = from == to || [from, to].iter().all(|name| matches!(*name, "GB2312" | "GBK" | "BIG5"));
    // glibc reports this invalid pair only after moving past it.
    let is_misplaced = from == "CP949" && input.0.windows(2).any(|pair| pair == [0xa2, 0xe8]);
    let outcome = compare(whole, |library| whole.run(library), |_| is_agreed && !is_direct && !is_misplaced);
    // A stateful decoder may have taken in the start of the character at which it stops.
    let is_stateful = ["UTF-7", "ISO-2022"].iter().any(|start| from.starts_with(start))
        || matches!(from, "UTF-16" | "UTF-32" | "UNICODE");
    let [outcome, in_pieces] = [outcome, Conversion { steps, ..whole }.run(Library::Keel)]
        .map(|outcome| outcome.map(|(output, stop)| (output, stop.map(|place| if is_stateful { 0 } else { place }))));
    // A mark joins its letter only if they come in one piece.
    if !matches!(from, "CP1255" | "CP1258" | "TCVN") {
        assert_eq!(outcome, in_pieces, "{whole:?} in steps of {steps:?}");
    }

    let name = String::from_utf8_lossy(input.0);
    Conversion { to: &name, from: &name, text: b"a", steps }.run(Library::Keel);
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| check(data));
