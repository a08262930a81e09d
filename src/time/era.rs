//! A locale's eras, its own numerals, and where its words for dates are.

#![forbid(unsafe_code)]

use crate::locale_data::Items;

/// The narrow items of `LC_TIME`.
pub mod item {
    pub const SHORT_WEEKDAYS: usize = 0;
    pub const WEEKDAYS: usize = 7;
    pub const SHORT_MONTHS: usize = 0xe;
    pub const MONTHS: usize = 0x1a;
    pub const AM: usize = 0x26;
    pub const ERA_DATE: usize = 0x2e;
    pub const NUMERALS: usize = 0x2f;
    pub const ERA_DATE_AND_TIME: usize = 0x30;
    pub const ERA_TIME: usize = 0x31;
    pub const ERA_COUNT: usize = 0x32;
    pub const ERAS: usize = 0x33;
    pub const LONE_MONTHS: usize = 0x6f;
    pub const SHORT_LONE_MONTHS: usize = 0x87;
    pub const DATE_AND_TIME: usize = 0x28;
    pub const DATE: usize = 0x29;
    pub const TIME: usize = 0x2a;
    pub const DIAL_TIME: usize = 0x2b;

    /// The wide form of a narrow item.
    pub fn wide(index: usize) -> usize {
        match index {
            ..0x2c => index + 0x34,
            0x2c..0x32 => index + 0x33,
            _ => index + 12,
        }
    }
}

/// The item that holds the format for `%c`, `%x`, `%X` or `%r`, unless the locale leaves that empty.
#[inline(never)]
pub fn format_item(items: &Items, letter: u8, wants_era: bool) -> Option<usize> {
    let (plain, with_era) = match letter {
        b'c' => (item::DATE_AND_TIME, item::ERA_DATE_AND_TIME),
        b'x' => (item::DATE, item::ERA_DATE),
        b'X' => (item::TIME, item::ERA_TIME),
        b'r' => (item::DIAL_TIME, item::DIAL_TIME),
        _ => return None,
    };
    Some(if wants_era && items.byte(with_era) != 0 { with_era } else { plain }).filter(|&index| items.byte(index) != 0)
}

#[derive(Clone, Copy)]
pub struct Era<'a> {
    /// The number of its first year.
    first_number: i32,
    /// 1 if the numbers grow with time, or else -1.
    direction: i32,
    /// Where it starts and ends, as `tm_year`, `tm_mon` and `tm_mday`. The end may be the earlier.
    start: [i32; 3],
    end: [i32; 3],
    /// The name and the format for `%EY`, each with its terminator: narrow, and then wide.
    pub texts: [&'a [u8]; 4],
}

/// Takes a string of `size`-byte units and its terminator.
#[inline(never)]
pub fn take_text<'a>(bytes: &mut &'a [u8], size: usize) -> Option<&'a [u8]> {
    let length = bytes.chunks_exact(size.max(1)).position(|unit| unit.iter().all(|&byte| byte == 0))?;
    bytes.split_off(..(length + 1) * size)
}

impl<'a> Era<'a> {
    #[inline(never)]
    fn take(bytes: &mut &'a [u8]) -> Option<Self> {
        let words = bytes.split_off(..32)?.as_chunks().0.first_chunk::<8>()?.map(i32::from_ne_bytes);
        let [sign, first_number, start_year, start_month, start_day, end @ ..] = words;
        let (name, format) = (take_text(bytes, 1)?, take_text(bytes, 1)?);
        bytes.split_off(..(name.len() + format.len()).wrapping_neg() % 4)?;
        let texts = [name, format, take_text(bytes, 4)?, take_text(bytes, 4)?];
        let start = [start_year, start_month, start_day];
        let direction = if (sign == b'+'.into()) == is_ordered(&start, &end) { 1 } else { -1 };
        Some(Self { first_number, direction, start, end, texts })
    }

    pub fn all(items: &Items<'a>) -> impl Iterator<Item = Self> + use<'a> {
        let mut bytes = items.bytes(item::ERAS);
        (0..items.word(item::ERA_COUNT)).map_while(move |_| Self::take(&mut bytes))
    }

    pub fn contains(&self, date: &[i32; 3]) -> bool {
        let is_between = |first, last| is_ordered(first, date) && is_ordered(date, last);
        is_between(&self.start, &self.end) || is_between(&self.end, &self.start)
    }

    /// The number that the era gives to `tm_year`.
    pub fn number_of(&self, year: i32) -> i64 {
        i64::from(self.first_number) + (i64::from(year) - i64::from(self.start[0])) * i64::from(self.direction)
    }

    /// The `tm_year` that has this number, or without one the first, if the era has such a year.
    #[inline(never)]
    pub fn year_numbered(&self, number: Option<i32>) -> Option<i32> {
        let distance = number.map_or(Some(0), |number| number.checked_sub(self.first_number))?;
        let year = self.start[0].checked_add(distance.checked_mul(self.direction)?)?;
        (self.start[0].min(self.end[0])..=self.start[0].max(self.end[0])).contains(&year).then_some(year)
    }
}

#[inline(never)]
fn is_ordered(earlier: &[i32; 3], later: &[i32; 3]) -> bool {
    earlier <= later
}
