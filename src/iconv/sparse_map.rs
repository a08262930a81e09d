//! Constant-time maps between 16-bit numbers, which store only the keys that are present.

#![forbid(unsafe_code)]

/// First a byte for each page of 256 keys: its number, or 0xff. Then four groups for each numbered page: 64 bits that
/// mark the keys present, and the position of the first of their values. Then the values. All are little-endian.
#[derive(Clone, Copy)]
pub struct SparseMap(pub &'static [u8]);

const DIRECTORY_SIZE: usize = 256;
const GROUP_SIZE: usize = 10;
const ABSENT_PAGE: u8 = 0xff;

impl SparseMap {
    #[inline]
    pub fn get(self, key: u32) -> Option<u16> {
        let key = key as usize;
        let (directory, groups) = self.0.split_first_chunk::<DIRECTORY_SIZE>()?;
        let page = usize::from(*directory.get(key >> 8).filter(|&&page| page != ABSENT_PAGE)?);
        let [present @ .., low, high] = *groups.as_chunks::<GROUP_SIZE>().0.get(page * 4 + key / 64 % 4)?;
        let up_to_key = u64::from_le_bytes(present) << (63 - key % 64);
        if up_to_key >> 63 == 0 {
            return None;
        }
        let position = usize::from(u16::from_le_bytes([low, high])) + up_to_key.count_ones() as usize - 1;
        self.0.as_chunks().0.get(position).copied().map(u16::from_le_bytes)
    }
}

/// Both directions of a character set. A sequence of one or two bytes is a number, with its first byte highest.
#[derive(Clone, Copy)]
pub struct Table {
    pub decode: SparseMap,
    pub encode: SparseMap,
}

/// The table in `tables/NAME.decode` and `tables/NAME.encode`.
macro_rules! include_table {
    ($name:literal) => {
        $crate::iconv::sparse_map::Table {
            decode: $crate::iconv::sparse_map::SparseMap(include_bytes!(concat!("tables/", $name, ".decode"))),
            encode: $crate::iconv::sparse_map::SparseMap(include_bytes!(concat!("tables/", $name, ".encode"))),
        }
    };
}
pub(super) use include_table;
