//! Maps between numbers that are built at run time.

#![forbid(unsafe_code)]

use crate::heap::HeapVec;
use crate::kernel::Result;

const PAGE_SIZE: usize = 128;
/// No character is this large, and few byte sequences.
const FIRST_LARGE_KEY: u32 = 0x11_0000;
const ABSENT: u32 = u32::MAX;

/// One direction of a character set.
#[derive(Default)]
pub struct Lookup {
    /// For each page of keys, its place in `pages` counted from one, or zero.
    directory: HeapVec<u16>,
    pages: HeapVec<[u32; PAGE_SIZE]>,
    large: HeapVec<(u32, u32)>,
}

impl Lookup {
    #[inline]
    pub fn get(&self, key: u32) -> Option<u32> {
        let value = match self.directory.get(key as usize / PAGE_SIZE) {
            Some(&page) => self.pages.get(usize::from(page).wrapping_sub(1))?[key as usize % PAGE_SIZE],
            None => self.large.iter().find(|entry| entry.0 == key)?.1,
        };
        (value != ABSENT).then_some(value)
    }

    /// The values of the keys around `key`. Those that are absent are above any other.
    pub fn page(&self, key: u32) -> &[u32; PAGE_SIZE] {
        let page = self.directory.get(key as usize / PAGE_SIZE);
        page.and_then(|&page| self.pages.get(usize::from(page).wrapping_sub(1))).unwrap_or(&[ABSENT; _])
    }

    pub fn has_pairs(&self) -> bool {
        !self.large.is_empty()
    }

    /// Whether the map has two characters, the first of them `code`, as a key.
    #[inline]
    pub fn has_pair_from(&self, code: u32) -> bool {
        self.large.iter().any(|entry| entry.0 >> 16 == code)
    }

    pub fn set(&mut self, key: u32, value: Option<u32>) -> Result<()> {
        let value = value.unwrap_or(ABSENT);
        if key >= FIRST_LARGE_KEY {
            return self.large.insert(0, (key, value));
        }
        let index = key as usize / PAGE_SIZE;
        self.directory.resize(self.directory.len().max(index + 1), 0)?;
        if self.directory[index] == 0 {
            self.pages.push([ABSENT; _])?;
            self.directory[index] = self.pages.len() as u16;
        }
        self.pages[usize::from(self.directory[index]) - 1][key as usize % PAGE_SIZE] = value;
        Ok(())
    }
}
