//! The files that `keel-cc --embed-locale` and `--embed-zone` put into a program.
//!
//! tools/driver/embedding.sh writes each table, in place of the empty one here: a count, that many entries, and what
//! they lead to.

#![allow(unsafe_code)]

use crate::primitives::export;

static EMPTY: u32 = 0;
export!(EMPTY as __keel_embedded_locales, __keel_embedded_zones);

/// Bytes at an offset from the start of the table.
#[repr(C)]
struct Extent {
    offset: u32,
    length: u32,
}

#[repr(C)]
struct Entry {
    name: Extent,
    contents: Extent,
}

#[derive(Clone, Copy)]
pub enum Table {
    /// Names are like `de_DE.utf8/LC_TIME`.
    Locales,
    Zones,
}

impl Table {
    #[cfg(feature = "c-library")]
    #[inline(always)]
    fn start(self) -> *const u32 {
        unsafe extern "C" {
            static __keel_embedded_locales: [u32; 0];
            static __keel_embedded_zones: [u32; 0];
        }
        match self {
            Self::Locales => (&raw const __keel_embedded_locales).cast(),
            Self::Zones => (&raw const __keel_embedded_zones).cast(),
        }
    }

    #[cfg(not(feature = "c-library"))]
    fn start(self) -> *const u32 {
        &raw const EMPTY
    }

    /// The contents of the file `name`, aligned for words.
    #[inline(always)]
    pub fn find(self, name: &[u8]) -> Option<&'static [u8]> {
        let start = self.start();
        // SAFETY: the table is part of the program, constant, and as the driver writes it.
        unsafe {
            let bytes = |extent: &Extent| {
                core::slice::from_raw_parts(start.cast::<u8>().add(extent.offset as usize), extent.length as usize)
            };
            let entries = core::slice::from_raw_parts(start.add(1).cast::<Entry>(), *start as usize);
            entries.iter().find(|entry| bytes(&entry.name) == name).map(|entry| bytes(&entry.contents))
        }
    }
}
