//! The `.mo` files of GNU gettext. Every offset is checked where it is used.

#![forbid(unsafe_code)]

use super::file::Words;
use super::plural;
use crate::heap::HeapVec;
use crate::kernel::{Errno, Result};
use crate::string::find_substring;
use core::ops::Range;

const MAGIC: u32 = 0x9504_12de;

// The words of the file's header.
const REVISION: usize = 1;
const COUNT: usize = 2;
const ORIGINALS: usize = 3;
const TRANSLATIONS: usize = 4;
const MACRO_NAMES: usize = 8;
const TEMPLATE_COUNT: usize = 9;
const ORIGINAL_TEMPLATES: usize = 10;
const TRANSLATED_TEMPLATES: usize = 11;
const END_OF_TEMPLATE: usize = u32::MAX as usize;

/// A catalogue. Its strings come with their terminators; those with plurals hold one terminated form after another.
pub struct Catalog {
    file: Words<HeapVec<u8>>,
    count: usize,
    /// The messages that use macros such as `PRIu64` are templates in the file, and are filled in here.
    filled: HeapVec<u8>,
    filled_pairs: HeapVec<[Range<usize>; 2]>,
    plural_rule: Option<(u64, HeapVec<u8>)>,
}

/// The first of the terminated `forms`, without its terminator.
pub fn first_form(forms: &[u8]) -> &[u8] {
    forms.split(|&byte| byte == 0).next().unwrap_or_default()
}

/// The length modifier and the conversion that an `inttypes.h` macro stands for.
fn macro_value(name: &[u8]) -> Option<[&[u8]; 2]> {
    // The flag for a locale's own digits.
    if name == b"I" {
        return Some([b"I", b""]);
    }
    let (conversion, size) = name.strip_prefix(b"PRI")?.split_at_checked(1)?;
    let is_long = size.ends_with(b"64") || matches!(size, b"MAX" | b"PTR" | b"FAST16" | b"FAST32");
    Some([if is_long { b"l" } else { b"" }, conversion])
}

impl Catalog {
    /// Checks the header of `bytes`. A file of another kind is `EINVAL`.
    pub fn new(bytes: HeapVec<u8>) -> Result<Self> {
        let file = Words::new(bytes, MAGIC).ok_or(Errno::EINVAL)?;
        let revision = file.get(0, REVISION).filter(|revision| revision >> 16 <= 1).ok_or(Errno::EINVAL)?;
        let count = file.get(0, COUNT).filter(|&count| count <= file.bytes.len() / 8).ok_or(Errno::EINVAL)?;
        let mut catalog = Self { file, count, filled: HeapVec::new(), filled_pairs: HeapVec::new(), plural_rule: None };
        if revision & 0xffff != 0 {
            catalog.fill_templates()?;
        }
        if let Some((forms, rule)) = catalog.header_field(b"nplurals=").zip(catalog.header_field(b"plural=")) {
            let digits = forms.trim_ascii_start().split(|byte| !byte.is_ascii_digit()).next().unwrap_or_default();
            catalog.plural_rule = Some((plural::evaluate(digits, 0).unwrap_or(2), HeapVec::from_slice(rule)?));
        }
        Ok(catalog)
    }

    /// Entry `index` of the table of lengths and offsets that the header's word `table` points to.
    fn span(&self, table: usize, index: usize, extra: usize) -> Option<&[u8]> {
        let base = self.file.get(0, table)?;
        let (length, offset) = (self.file.get(base, 2 * index)?, self.file.get(base, 2 * index + 1)?);
        self.file.bytes.get(offset..offset + length + extra).filter(|text| text.last() == Some(&0))
    }

    fn fill_templates(&mut self) -> Result<()> {
        let (mut text, mut pairs) = (HeapVec::new(), HeapVec::new());
        // Templates may share their pieces, so the file's size alone wouldn't bound the work.
        let mut budget = self.file.bytes.len();
        for index in 0..self.file.get(0, TEMPLATE_COUNT).unwrap_or(0).min(budget / 8) {
            let mut fill = |table| self.fill_template(table, index, &mut text, &mut budget);
            match fill(ORIGINAL_TEMPLATES).and_then(|original| Ok([original, fill(TRANSLATED_TEMPLATES)?])) {
                Ok(pair) => pairs.push(pair)?,
                Err(Errno::EINVAL) => {}
                Err(error) => return Err(error),
            }
        }
        (self.filled, self.filled_pairs) = (text, pairs);
        Ok(())
    }

    /// A template is the offset of its text, then pairs of a length of that text and the macro that follows it.
    fn fill_template(
        &self,
        table: usize,
        index: usize,
        text: &mut HeapVec<u8>,
        budget: &mut usize,
    ) -> Result<Range<usize>> {
        let word = |base, index| self.file.get(base, index).ok_or(Errno::EINVAL);
        let template = word(word(0, table)?, index)?;
        let mut rest = self.file.bytes.get(word(template, 0)?..).ok_or(Errno::EINVAL)?;
        let start = text.len();
        for pair in 0.. {
            let (length, name) = (word(template, 2 * pair + 1)?, word(template, 2 * pair + 2)?);
            *budget = budget.checked_sub(length + 2).ok_or(Errno::EINVAL)?;
            text.extend(rest.split_off(..length).ok_or(Errno::EINVAL)?)?;
            if name == END_OF_TEMPLATE {
                break;
            }
            let value = self.span(MACRO_NAMES, name, 0).and_then(|name| macro_value(&name[..name.len() - 1]));
            value.ok_or(Errno::EINVAL)?.iter().try_for_each(|part| text.extend(part))?;
        }
        if text[start..].last() == Some(&0) { Ok(start..text.len()) } else { Err(Errno::EINVAL) }
    }

    /// How many messages there are.
    pub fn message_count(&self) -> usize {
        self.count + self.filled_pairs.len()
    }

    /// The number and the translation of `message`.
    pub fn find(&self, message: &[u8]) -> Option<(usize, &[u8])> {
        // A terminator sorts first, so one byte past the message's length decides the order.
        let order = |original: &[u8]| first_form(&original[..original.len().min(message.len() + 1)]).cmp(message);
        let mut candidates = 0..self.count;
        while !candidates.is_empty() {
            let middle = candidates.start.midpoint(candidates.end);
            match order(self.span(ORIGINALS, middle, 1)?) {
                core::cmp::Ordering::Less => candidates.start = middle + 1,
                core::cmp::Ordering::Greater => candidates.end = middle,
                core::cmp::Ordering::Equal => return Some((middle, self.span(TRANSLATIONS, middle, 1)?)),
            }
        }
        let index = self.filled_pairs.iter().position(|[original, _]| order(&self.filled[original.clone()]).is_eq())?;
        Some((self.count + index, &self.filled[self.filled_pairs[index][1].clone()]))
    }

    /// The rest of the line after `key` in the translation of the empty message.
    fn header_field(&self, key: &[u8]) -> Option<&[u8]> {
        let header = first_form(self.find(b"")?.1);
        header[find_substring(header, key)? + key.len()..].split(|&byte| byte == b'\n').next()
    }

    /// The name of the translations' encoding, if the file gives one.
    pub fn charset(&self) -> Option<&[u8]> {
        self.header_field(b"charset=")?.split(u8::is_ascii_whitespace).next().filter(|&name| name != b"CHARSET")
    }

    /// Which form goes with `number`. Without a usable rule, it is English's.
    pub fn plural_index(&self, number: u64) -> usize {
        let by_rule = |(forms, rule): &(u64, HeapVec<u8>)| {
            plural::evaluate(rule, number).map(|index| if index < *forms { index } else { 0 })
        };
        self.plural_rule.as_ref().and_then(by_rule).unwrap_or((number != 1).into()) as usize
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    proptest! {
        #[test]
        fn any_file_gives_only_terminated_strings(words in prop::collection::vec(prop_oneof![0..4u32, 0..160u32, Just(!0)], 0..60)) {
            let bytes: Vec<u8> = [MAGIC].iter().chain(&words).flat_map(|word| word.to_le_bytes()).collect();
            if let Ok(catalog) = Catalog::new(HeapVec::from_slice(&bytes).unwrap()) {
                for (index, text) in [&b""[..], b"\x01"].iter().filter_map(|message| catalog.find(message)) {
                    prop_assert!(index < catalog.message_count() && text.last() == Some(&0));
                }
            }
        }
    }
}
