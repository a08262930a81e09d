//! The three-level tables in which compiled locales keep a value for each wide character.
//!
//! Five words say how a character divides into three indexes. The first level follows them. Its entries and those of
//! the second are offsets in bytes, or zero where nothing is listed.

#![forbid(unsafe_code)]

/// What a table of widths gives for a character that isn't printable.
pub const NO_WIDTH: u32 = 0xff;

pub struct Table {
    words: &'static [u32],
    /// A pointer, so that only a program that loads locales links the function.
    look_up: fn(u32, &Table) -> u32,
}

impl Table {
    pub(super) fn of_class(words: &'static [u32]) -> Self {
        Self { words, look_up: |code, table| table.entry(code, 5, 0).map_or(0, |bits| bits >> (code % 32) & 1) }
    }

    pub(super) fn of_mapping(words: &'static [u32]) -> Self {
        Self { words, look_up: |code, table| code.wrapping_add(table.entry(code, 0, 0).unwrap_or(0)) }
    }

    pub(super) fn of_widths(words: &'static [u32]) -> Self {
        let look_up = |code, table: &Self| {
            table.entry(code, 0, 2).map_or(NO_WIDTH, |widths| widths.to_ne_bytes()[code as usize % 4].into())
        };
        Self { words, look_up }
    }

    /// The word that holds the value of `code`. The last index lacks `low_bits`, and counts `2^packing` to a word.
    #[inline(always)]
    fn entry(&self, code: u32, low_bits: u32, packing: u32) -> Option<u32> {
        let (&[first_shift, first_count, second_shift, second_mask, third_mask], first_level) =
            self.words.split_first_chunk()?;
        let follow = |offset: u32, index: u32| match offset {
            0 => None,
            _ => self.words.get(offset as usize / 4 + index as usize).copied(),
        };
        let first = Some(code.wrapping_shr(first_shift)).filter(|&index| index < first_count)?;
        let third_level = follow(*first_level.get(first as usize)?, code.wrapping_shr(second_shift) & second_mask)?;
        follow(third_level, (code >> low_bits & third_mask) >> packing)
    }

    #[inline(always)]
    pub fn get(&self, code: u32) -> u32 {
        (self.look_up)(code, self)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    proptest! {
        #[test]
        fn any_words_give_an_answer(
            words in prop::collection::vec(prop_oneof![0..80u32, any::<u32>()], 0..24),
            code: u32,
            shift in 0..32,
        ) {
            let (words, code) = (&*words.leak(), code >> shift);
            prop_assert!(Table::of_class(words).get(code) <= 1 && Table::of_widths(words).get(code) <= NO_WIDTH);
            let offset = Table::of_mapping(words).get(code).wrapping_sub(code);
            prop_assert!(offset == 0 || words.contains(&offset));
        }
    }
}
