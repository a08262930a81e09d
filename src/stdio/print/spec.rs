//! The syntax of a conversion: `%[n$][flags][width][.precision][length]letter`.

#![forbid(unsafe_code)]

use crate::ffi::CCursor;
use crate::kernel::{Errno, Result};
use crate::stdio::arguments::Class;
use crate::stdio::unit::{Length, Unit, accept, read_number, read_position};

pub mod flag {
    pub const LEFT: u8 = 1;
    pub const PLUS: u8 = 2;
    pub const SPACE: u8 = 4;
    pub const ALTERNATE: u8 = 8;
    pub const ZERO: u8 = 16;
    pub const GROUP: u8 = 32;
    pub const LOCAL_DIGITS: u8 = 64;
    pub const OF_LOCALE: u8 = GROUP | LOCAL_DIGITS;
    /// No format has this one. The decimal mark is a point in every locale.
    pub const PORTABLE: u8 = 128;
}

/// What a conversion's letter stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Signed,
    Unsigned,
    Binary,
    Octal,
    Hexadecimal,
    Pointer,
    String,
    Character,
    Count,
    Float,
    // Those from here on take no argument.
    Error,
    Percent,
    Unknown,
    /// No conversion, but the start of a length modifier.
    Length,
}

/// The kind of each character from `A`. A table is much smaller than the jumps that a `match` becomes.
static KINDS: [Kind; 58] = {
    let lists: [(&[u8], Kind); 12] = [
        (b"di", Kind::Signed),
        (b"u", Kind::Unsigned),
        (b"bB", Kind::Binary),
        (b"o", Kind::Octal),
        (b"xX", Kind::Hexadecimal),
        (b"p", Kind::Pointer),
        (b"sS", Kind::String),
        (b"cC", Kind::Character),
        (b"n", Kind::Count),
        (b"aAeEfFgG", Kind::Float),
        (b"m", Kind::Error),
        (Length::LETTERS, Kind::Length),
    ];
    let (mut kinds, mut rest) = ([Kind::Unknown; _], lists.as_slice());
    while let &[(mut letters, kind), ref more @ ..] = rest {
        while let [letter, others @ ..] = letters {
            (kinds[(*letter - b'A') as usize], letters) = (kind, others);
        }
        rest = more;
    }
    kinds
};

impl Kind {
    #[inline(always)]
    pub fn of(letter: u8) -> Self {
        KINDS.get(usize::from(letter).wrapping_sub(b'A'.into())).copied().unwrap_or(Self::Unknown)
    }

    #[inline(always)]
    pub fn takes_argument(self) -> bool {
        (self as u8) < Self::Error as u8
    }
}

/// How to lay out one value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(C)]
pub struct Spec {
    pub letter: u8,
    pub kind: Kind,
    pub flags: u8,
    pub length: Length,
    pub width: u32,
    /// Negative if there is none.
    pub precision: i32,
}

impl Spec {
    /// A conversion that is only a letter.
    #[inline(always)]
    pub fn plain(letter: u8) -> Self {
        Self { letter, kind: Kind::of(letter), flags: 0, length: Length::Default, width: 0, precision: -1 }
    }

    #[inline(always)]
    pub fn set_letter(&mut self, letter: u8) {
        (self.letter, self.kind) = (letter, if letter == b'%' { Kind::Percent } else { Kind::of(letter) });
    }

    /// Takes the width from an argument, where a negative one stands for the `-` flag.
    #[inline(always)]
    pub fn set_signed_width(&mut self, width: i32) {
        self.width = width.unsigned_abs();
        self.flags |= if width < 0 { flag::LEFT } else { 0 };
    }

    #[inline(always)]
    pub fn has(&self, flag: u8) -> bool {
        self.flags & flag != 0
    }

    #[inline(always)]
    pub fn precision_or(&self, default: usize) -> usize {
        usize::try_from(self.precision).unwrap_or(default)
    }

    /// What stands before a signed number, or zero.
    #[inline(always)]
    pub fn sign(&self, is_negative: bool) -> u8 {
        const BY_FLAGS: u32 = u32::from_le_bytes([0, b'+', b' ', b'+']);
        if is_negative { b'-' } else { (BY_FLAGS >> (4 * (self.flags & (flag::PLUS | flag::SPACE)))) as u8 }
    }

    /// How the value is passed.
    #[inline(always)]
    pub fn class(&self) -> Class {
        match (self.kind, self.length) {
            (Kind::Float, Length::LongLong) => Class::LongDouble,
            (Kind::Float, _) => Class::Double,
            _ => Class::Integer,
        }
    }
}

/// Which argument a conversion takes for something.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Source(pub i32);

impl Source {
    pub const NONE: Self = Self(-1);
    /// Any value above this one is the `n` of `n$`.
    pub const NEXT: Self = Self(0);

    #[inline(always)]
    fn read<U: Unit>(format: &mut CCursor<U>) -> Self {
        Self(read_position(format).min(i32::MAX as u32) as i32)
    }
}

/// A conversion as written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Conversion {
    pub spec: Spec,
    /// The arguments for the width, the precision and the value.
    pub sources: [Source; 3],
}

impl Conversion {
    #[inline(always)]
    pub fn plain(letter: u8) -> Self {
        Self { spec: Spec::plain(letter), sources: [Source::NONE, Source::NONE, Source::NEXT] }
    }

    /// Reads what follows a `%`.
    #[inline(never)]
    pub fn read<U: Unit>(&mut self, format: &mut CCursor<U>) -> Result<()> {
        *self = Self::plain(0);
        self.read_layout(format)?;
        let mut letter = format.next().ok_or(Errno::EINVAL)?.byte();
        if Kind::of(letter) == Kind::Length {
            self.spec.length = Length::read(letter, format).ok_or(Errno::EINVAL)?;
            letter = format.next().ok_or(Errno::EINVAL)?.byte();
        }
        self.spec.set_letter(letter);
        if !self.spec.kind.takes_argument() {
            self.sources[2] = Source::NONE;
        }
        Ok(())
    }

    /// Reads all that precedes the length modifier.
    #[inline(always)]
    pub fn read_layout<U: Unit>(&mut self, format: &mut CCursor<U>) -> Result<()> {
        if matches!(format.peek().byte(), b'1'..=b'9') {
            self.sources[2] = Source::read(format);
        }
        while let Some(flag) = flag_for(format.peek().byte()) {
            self.spec.flags |= flag;
            format.advance();
        }
        if format.peek().byte() <= b'9' {
            self.spec.width = read_amount(format, &mut self.sources[0]);
        }
        let mut largest = self.spec.width;
        if accept(format, b'.') {
            let precision = read_amount(format, &mut self.sources[1]);
            (self.spec.precision, largest) = (precision as i32, largest | precision);
        }
        i32::try_from(largest).or(Err(Errno::EOVERFLOW))?;
        Ok(())
    }
}

#[inline(always)]
fn flag_for(character: u8) -> Option<u8> {
    /// The flags from the space to `0`.
    static FLAGS: [u8; 17] = {
        use flag::{ALTERNATE, GROUP, LEFT, PLUS, SPACE, ZERO};
        [SPACE, 0, 0, ALTERNATE, 0, 0, 0, GROUP, 0, 0, 0, PLUS, 0, LEFT, 0, 0, ZERO]
    };
    let flag = FLAGS.get(usize::from(character).wrapping_sub(b' '.into())).copied().filter(|&flag| flag != 0);
    flag.or((character == b'I').then_some(flag::LOCAL_DIGITS))
}

/// Reads a width or precision: digits, or a star, which sets `source`.
#[inline(never)]
fn read_amount<U: Unit>(format: &mut CCursor<U>, source: &mut Source) -> u32 {
    if accept(format, b'*') {
        *source = Source::read(format);
        return 0;
    }
    read_number(format)
}
