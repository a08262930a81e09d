//! The names that `iconv_open` takes. Case and punctuation don't matter.

#![forbid(unsafe_code)]

use super::codec::Codec;
use super::double_byte::{BIG5, CP932, CP949, DoubleByte, EUC_KR, GB2312, GBK, SHIFT_JIS};
use super::gb18030::Gb18030;
use super::iso2022::{Iso2022Cn, Iso2022Jp2, Iso2022Jp3, Iso2022Kr};
use super::japanese::{EucJp, Iso2022Jp};
use super::mapped::Mapped;
use super::unicode::{Order, Utf8, Utf16, Utf32};
use super::unpack::{Direction, Packed};
use super::utf7::Utf7;
use crate::characters::current_charset;
use crate::kernel::{Errno, Result};
use crate::primitives::InlineBytes;
use core::cmp::Ordering;

/// The letters and digits of `name`, in capitals.
fn word_of(name: &[u8]) -> Option<InlineBytes<32>> {
    let mut word = InlineBytes::new();
    let mut kept = name.iter().filter(|byte| byte.is_ascii_alphanumeric());
    kept.try_for_each(|byte| word.push(byte.to_ascii_uppercase())).ok()?;
    Some(word).filter(|word| !word.is_empty())
}

/// `name` without a year, as `ISO_8859-1:1987` has.
fn without_year(name: &[u8]) -> &[u8] {
    name.split(|&byte| byte == b':').next().unwrap_or_default()
}

fn line_with(names: &[u8], word: &[u8]) -> Option<usize> {
    names.split(|&byte| byte == b'\n').position(|line| line.split(|&byte| byte == b' ').any(|other| other == word))
}

/// The number of the line of `names` that has `name` among its words.
pub fn position_among(names: &[u8], name: &[u8]) -> Option<usize> {
    line_with(names, &word_of(without_year(name))?)
}

/// Whether `name` stands for UTF-8.
pub fn is_utf8(name: &[u8]) -> bool {
    position_among(b"UTF8", name).is_some()
}

const fn utf16(order: Order, has_pairs: bool) -> Codec {
    Codec::Utf16(Utf16 { order, has_pairs })
}

macro_rules! named_codecs {
    ($($names:literal => $codec:expr,)*) => {
        const NAMES: &str = concat!($($names, "\n"),*);
        static CODECS: &[Codec] = &[$($codec),*];
    };
}

named_codecs! {
    "UTF8 ISOIR193 ISO10646UTF8 OSF05010001" => Codec::Utf8(Utf8),
    "UTF16" => utf16(Order::Marked, true),
    "UTF16LE" => utf16(Order::Little, true),
    "UTF16BE" => utf16(Order::Big, true),
    "UNICODE CSUNICODE" => utf16(Order::Marked, false),
    "UCS2 UCS2LE UNICODELITTLE ISO10646UCS2 OSF00010100 OSF00010101 OSF00010102" => utf16(Order::Little, false),
    "UCS2BE UNICODEBIG" => utf16(Order::Big, false),
    "UTF32" => Codec::Utf32(Utf32(Order::Marked)),
    "UTF32LE UCS4LE WCHART" => Codec::Utf32(Utf32(Order::Little)),
    "UTF32BE UCS4BE UCS4 CSUCS4 ISO10646UCS4 ISO10646 1064611993 OSF00010104 OSF00010105 OSF00010106" => Codec::Utf32(Utf32(Order::Big)),
    "UTF7" => Codec::Utf7(Utf7::new(false)),
    "UTF7IMAP" => Codec::Utf7(Utf7::new(true)),
    "SHIFTJIS SJIS MSKANJI CSSHIFTJIS" => Codec::DoubleByte(DoubleByte(&SHIFT_JIS)),
    "CP932 MS932 WINDOWS31J CSWINDOWS31J SJISWIN SJISOPEN" => Codec::DoubleByte(DoubleByte(&CP932)),
    "EUCJP UJIS CSEUCPKDFMTJAPANESE OSF00030010" => Codec::EucJp(EucJp),
    "ISO2022JP CSISO2022JP" => Codec::Iso2022Jp(Iso2022Jp::Ascii),
    "GB2312 EUCCN CSGB2312 CNGB" => Codec::DoubleByte(DoubleByte(&GB2312)),
    "GBK CP936 MS936 WINDOWS936 GB13000" => Codec::DoubleByte(DoubleByte(&GBK)),
    "GB18030" => Codec::Gb18030(Gb18030),
    "BIG5 BIGFIVE CNBIG5 CP950" => Codec::DoubleByte(DoubleByte(&BIG5)),
    "EUCKR CSEUCKR OSF0004000A" => Codec::DoubleByte(DoubleByte(&EUC_KR)),
    "CP949 MSCP949 UHC OSF100203B5" => Codec::DoubleByte(DoubleByte(&CP949)),
    "ISO2022KR CSISO2022KR" => Codec::Iso2022Kr(Iso2022Kr::INITIAL),
}

/// Sorted lines of a word, a space and the number of its packed set.
static PACKED_NAMES: &[u8] = include_bytes!("tables/sets.names");
/// The forms of ISO 2022 that draw on packed sets.
const ISO_2022_NAMES: &[u8] = b"ISO2022JP2 CSISO2022JP2\nISO2022JP3\nISO2022CN CSISO2022CN\nISO2022CNEXT";

fn packed_named(word: &[u8]) -> Option<Packed> {
    let mut lines = PACKED_NAMES;
    while !lines.is_empty() {
        let start = lines[..lines.len() / 2].iter().rposition(|&byte| byte == b'\n').map_or(0, |end| end + 1);
        let (earlier, rest) = lines.split_at(start);
        let (other, rest) = rest.split_at(rest.iter().position(|&byte| byte == b' ')?);
        let ([_, digits @ .., _], later) = rest.split_first_chunk::<5>()?;
        lines = match word.cmp(other) {
            Ordering::Less => earlier,
            Ordering::Equal => return Some(Packed(digits.iter().fold(0, |number, digit| 10 * number + digit % 16))),
            Ordering::Greater => later,
        };
    }
    None
}

fn codec_named(name: &[u8], direction: Direction) -> Option<Result<Codec>> {
    let word = word_of(name)?;
    if let Some(set) = packed_named(&word) {
        return Some(Mapped::new(set, direction).map(Codec::Mapped));
    }
    if let Some(position) = line_with(NAMES.as_bytes(), &word) {
        return CODECS.get(position).copied().map(Ok);
    }
    Some(match line_with(ISO_2022_NAMES, &word)? {
        0 => Iso2022Jp2::new(direction).map(Codec::Iso2022Jp2),
        1 => Iso2022Jp3::new(direction).map(Codec::Iso2022Jp3),
        position => Iso2022Cn::new(position == 3, direction).map(Codec::Iso2022Cn),
    })
}

/// The encoding that `text` starts by naming, in its initial state. The empty name is the locale's encoding.
pub fn codec(text: &[u8], direction: Direction) -> Result<Codec> {
    let mut parts = text.split(|byte| matches!(byte, b'/' | b','));
    let (name, second) = (parts.next().unwrap_or_default(), parts.next().unwrap_or_default());
    if name.is_empty() {
        return codec(current_charset().name().to_bytes(), direction);
    }
    // A few names have a slash, as `ISO-10646/UTF8` does, and in `ISO_5427:1981` the year counts.
    let both = text.get(..=name.len() + second.len()).filter(|_| !second.is_empty());
    both.into_iter()
        .chain([name, without_year(name)])
        .find_map(|name| codec_named(name, direction))
        .unwrap_or(Err(Errno::EINVAL))
}
