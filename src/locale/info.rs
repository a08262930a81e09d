//! The items of `nl_langinfo`, by glibc's numbers.

#![forbid(unsafe_code)]

use super::{Category, Name};
use crate::characters::Charset;
use crate::locale_data::{Items, Kind};
use core::ffi::CStr;

const TIME_TEXT: &[u8] = b"Sun\0Mon\0Tue\0Wed\0Thu\0Fri\0Sat\0\
    Sunday\0Monday\0Tuesday\0Wednesday\0Thursday\0Friday\0Saturday\0\
    Jan\0Feb\0Mar\0Apr\0May\0Jun\0Jul\0Aug\0Sep\0Oct\0Nov\0Dec\0\
    January\0February\0March\0April\0May\0June\0July\0August\0September\0October\0November\0December\0\
    AM\0PM\0%a %b %e %H:%M:%S %Y\0%m/%d/%y\0%H:%M:%S\0%I:%M:%S %p\0%a %b %e %H:%M:%S %Z %Y\0\0";

// Positions among the strings of `TIME_TEXT`.
const SHORT_MONTHS: usize = 14;
const MONTHS: usize = 26;
const DATE_FORMAT: usize = 44;
const NOTHING: usize = 45;

static TIME_STARTS: [u16; NOTHING + 1] = {
    let mut starts = [0; NOTHING + 1];
    let (mut offset, mut count) = (0, 1);
    while count < starts.len() {
        offset += 1;
        if TIME_TEXT[offset - 1] == 0 {
            starts[count] = offset as u16;
            count += 1;
        }
    }
    starts
};

static WIDE_TIME_TEXT: [u32; TIME_TEXT.len()] = {
    let mut text = [0; TIME_TEXT.len()];
    let mut index = 0;
    while index < text.len() {
        text[index] = TIME_TEXT[index] as u32;
        index += 1;
    }
    text
};

static DIGITS: [[u8; 2]; 10] =
    [*b"0\0", *b"1\0", *b"2\0", *b"3\0", *b"4\0", *b"5\0", *b"6\0", *b"7\0", *b"8\0", *b"9\0"];
static WIDE_DIGITS: [[u32; 2]; 10] =
    [[48, 0], [49, 0], [50, 0], [51, 0], [52, 0], [53, 0], [54, 0], [55, 0], [56, 0], [57, 0]];

/// An item's value. The strings are terminated.
pub enum Info {
    Text(&'static [u8]),
    WideText(&'static [u32]),
    /// A number that C receives in place of the pointer.
    Word(u32),
}

fn text(text: &'static CStr) -> Info {
    Info::Text(text.to_bytes_with_nul())
}

fn time_item(index: usize) -> Info {
    let (position, is_wide) = match index {
        0x00..0x2c => (index, false),
        0x34..0x60 => (index - 0x34, true),
        0x60..0x65 => (NOTHING, true),
        0x6c | 0x6d => (DATE_FORMAT, index == 0x6d),
        0x6f..0x87 => (MONTHS + (index - 0x6f) % 12, index >= 0x7b),
        0x87..0x9f => (SHORT_MONTHS + (index - 0x87) % 12, index >= 0x93),
        _ => (NOTHING, false),
    };
    let start = usize::from(TIME_STARTS[position]);
    if is_wide { Info::WideText(&WIDE_TIME_TEXT[start..]) } else { Info::Text(&TIME_TEXT[start..]) }
}

/// The value of an installed locale's item, unless it lacks that or the library has its own answer.
pub fn installed_item(items: &Items<'static>, category: Category, index: usize) -> Option<Info> {
    match Kind::of(category, index) {
        // glibc allows for six bytes, which UTF-8 no longer has.
        Kind::Word if category == Category::CTYPE && index == 0xd => Some(Info::Word(items.word(index).min(4))),
        Kind::Word => Some(Info::Word(items.word(index))),
        // An empty item, such as `ERA` in most locales, is read as a string.
        _ => Some(items.bytes(index)).filter(|bytes| !bytes.is_empty()).map(Info::Text),
    }
}

/// The value of `item` in the built-in locale `name`. An unknown item is the empty string.
pub fn item(item: i32, name: Name) -> Info {
    let charset = if name.is_c() { Charset::Ascii } else { Charset::Utf8 };
    match item {
        _ if item & 0xffff == 0xffff => text(name.as_c_str()),
        0xd => Info::Word(charset.max_length() as u32), // MB_CUR_MAX
        0xe | 0x1_0005 | 0x2_006e | 0x3_0012 | 0x4_002d | 0x5_0004 => text(charset.name()), // each CODESET
        0x7_0002 | 0x8_0006 | 0x9_000c | 0xa_0004 | 0xb_0001 | 0xc_000f => text(charset.name()),
        0x13 | 0x1e => Info::Word(1), // the numbers of sets of digits
        0x14..0x1e => Info::Text(&DIGITS[item as usize - 0x14]), // digits to read
        0x1f..0x29 => Info::WideText(&WIDE_DIGITS[item as usize - 0x1f]),
        0x29..0x33 => Info::Text(&DIGITS[item as usize - 0x29]), // digits to write
        0x33..0x3d => Info::Word(WIDE_DIGITS[item as usize - 0x33][0]),
        0x3d | 0x42 | 0x44 | 0x46 | 0x47 | 0x3_000d => Info::Word(0), // absent tables, and unusual case maps
        0x1_0000 => text(c"."),                                       // RADIXCHAR
        0x1_0003 => Info::Word(b'.'.into()),                          // the same, wide
        0x1_0004 | 0x4_002b | 0x4_002c => Info::Word(0),              // the other wide separators
        0x2_0032 | 0x3_0000 => Info::Word(0),                         // the numbers of eras and of collation rules
        0x2_0065 => text(c"\x07"),                                    // days in a week
        0x2_0066 => Info::Word(1997_1130),                            // a date on which a week starts
        0x2_0067 => text(c"\x04"),                                    // the fewest days in a year's first week
        0x2_0068 | 0x2_006a | 0xb_0000 => text(c"\x01"),              // first weekday, calendar direction, metric units
        0x2_0069 => text(c"\x02"),                                    // first workday
        0x2_0000..0x3_0000 => time_item(item as usize & 0xffff),
        0x4_000f => text(c"-"),                                           // CRNCYSTR
        0x4_0007..=0x4_0015 | 0x4_0018..=0x4_0025 => text(c"\xff"),       // monetary numbers, all unspecified
        0x4_0026 | 0x4_0028 => Info::Word(1_0101),                        // each currency's first day
        0x4_0027 | 0x4_0029 => Info::Word(9999_1231),                     // and its last
        0x4_002a => Info::WideText(&[1, 1, 0]),                           // the rate between them
        0x5_0000 => text(c"^[yY]"),                                       // YESEXPR
        0x5_0001 => text(c"^[nN]"),                                       // NOEXPR
        0x7_0000 => Info::Word(297),                                      // paper height
        0x7_0001 => Info::Word(210),                                      // paper width
        0x8_0000 => text(c"%p%t%g%t%m%t%f"),                              // a person's name
        0x9_0000 => text(c"%a%N%f%N%d%N%b%N%s %h %e %r%N%C-%z %T%N%c%N"), // a postal address
        0x9_0006 => Info::Word(0),                                        // the country's number
        0xa_0000 => text(c"+%c %a %l"),                                   // a telephone number
        _ => text(c""),
    }
}
