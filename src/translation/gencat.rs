//! The catalogues that glibc's `gencat` writes, and the search for them.

#![forbid(unsafe_code)]

use super::file::{self, Words};
use crate::ffi::edited;
use crate::heap::HeapVec;
use crate::kernel::{Errno, Result};
use crate::locale::Parts;
use crate::primitives::PathBuffer;
use crate::runtime::env;
use core::ffi::CStr;

const MAGIC: u32 = 0x9604_08de;
const HEADER_SIZE: usize = 12;
const SLOT_SIZE: usize = 12;
const DEFAULT_PATH: &[u8] = b"/usr/share/locale/%L/%N:/usr/share/locale/%L/LC_MESSAGES/%N:\
    /usr/share/locale/%l/%N:/usr/share/locale/%l/LC_MESSAGES/%N";

/// A header, a hash table in little-endian and again in big-endian order, and the strings. The table has `depth` planes
/// of `width` slots, each a set's number plus one, a message's number and an offset among the strings.
pub struct Catalog {
    bytes: HeapVec<u8>,
    width: usize,
    table_size: usize,
}

impl Catalog {
    fn new(bytes: HeapVec<u8>) -> Option<Self> {
        let header = Words::new(&*bytes, MAGIC)?;
        let (width, depth) = (header.get(0, 1).filter(|&width| width != 0)?, header.get(0, 2)?);
        let table_size = (width * depth).checked_mul(SLOT_SIZE)?;
        (table_size <= (bytes.len() - HEADER_SIZE) / 2).then_some(Self { bytes, width, table_size })
    }

    fn read(path: &CStr) -> Result<Self> {
        Self::new(file::read(path)?).ok_or(Errno::EINVAL)
    }

    /// Opens the path `name`, or if that has no slash searches `NLSPATH` and the system's folders.
    pub fn open(name: &CStr, locale: &[u8]) -> Result<Self> {
        if name.is_empty() || name.to_bytes().contains(&b'/') {
            return Self::read(name);
        }
        let own_path = env::get_trusted(b"NLSPATH").map(CStr::to_bytes).filter(|path| !path.is_empty());
        let mut failure = Errno::ENOENT;
        let templates = own_path.into_iter().chain([DEFAULT_PATH]).flat_map(|path| path.split(|&byte| byte == b':'));
        for template in templates.flat_map(edited::spellings) {
            let mut path = PathBuffer::new();
            match expand(template, name.to_bytes(), locale, &mut path).and_then(|()| Self::read(path.as_c_str())) {
                Err(Errno::ENOENT) => {}
                Err(error) if !file::is_transient(error) => failure = error,
                result => return result,
            }
        }
        Err(failure)
    }

    pub fn message(&self, set: i32, number: i32) -> Option<&CStr> {
        let key = set.checked_add(1).filter(|&key| key > 0 && number >= 0)?;
        let (table, rest) = self.bytes[HEADER_SIZE..].split_at(self.table_size);
        let slots = table.as_chunks::<4>().0.as_chunks::<3>().0.iter().map(|slot| slot.map(i32::from_le_bytes));
        let mut column = slots.skip(key.wrapping_mul(number) as usize % self.width).step_by(self.width);
        let [.., offset] = column.find(|slot| slot[..2] == [key, number])?;
        CStr::from_bytes_until_nul(rest[self.table_size..].get(offset as usize..)?).ok()
    }
}

/// Fills in one template of `NLSPATH`. An empty one stands for the name alone.
fn expand(template: &[u8], name: &[u8], locale: &[u8], path: &mut PathBuffer) -> Result<()> {
    let parts = Parts::of(locale);
    let mut rest = if template.is_empty() { b"%N" } else { template }.iter();
    while let Some(byte) = rest.next() {
        path.extend(match (*byte == b'%').then(|| rest.next()) {
            None | Some(Some(b'%')) => core::slice::from_ref(byte),
            Some(Some(b'N')) => name,
            Some(Some(b'L')) => locale,
            Some(Some(b'l')) => parts.language,
            Some(Some(b't')) => parts.territory.get(1..).unwrap_or_default(),
            Some(Some(b'c')) => parts.codeset.get(1..).unwrap_or_default(),
            Some(_) => return Err(Errno::ENOENT),
        })?;
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    proptest! {
        #[test]
        fn any_file_gives_only_its_own_strings(
            words in prop::collection::vec(prop_oneof![8 => 0..3u32, 1 => any::<u32>()], 0..40), set in -1..2, number in -1..3,
        ) {
            let bytes: Vec<u8> = [MAGIC].iter().chain(&words).flat_map(|word| word.to_le_bytes()).collect();
            if let Some(catalog) = Catalog::new(HeapVec::from_slice(&bytes).unwrap())
                && let Some(text) = catalog.message(set, number)
            {
                prop_assert!(catalog.bytes[HEADER_SIZE..].as_ptr_range().contains(&text.as_ptr().cast()));
            }
        }
    }
}
