//! The zones that `keel-cc --embed-zone` put into a program. Only their object names the code that finds them.

#![allow(unsafe_code)]

use crate::primitives::export;
use crate::runtime::embedded::Table;
use crate::time::pages::FileCopy;

/// Where the system keeps its zones, for which the embedded ones stand in.
pub const ZONE_FOLDER: &[u8] = b"/usr/share/zoneinfo/";

type Finder = fn(&[u8]) -> Option<FileCopy>;

fn find(name: &[u8]) -> Option<FileCopy> {
    Table::Zones.find(name.strip_prefix(ZONE_FOLDER).unwrap_or(name)).map(FileCopy::embedded)
}
export!(find as __keel_find_embedded_zone);

static NO_FINDER: Option<Finder> = None;
export!(NO_FINDER as __keel_zone_finder);

#[cfg(feature = "c-library")]
#[inline(always)]
pub fn finder() -> Option<Finder> {
    unsafe extern "Rust" {
        static __keel_zone_finder: Option<Finder>;
    }
    // SAFETY: it is constant, and either `NO_FINDER` or the address of `find`.
    unsafe { __keel_zone_finder }
}

#[cfg(not(feature = "c-library"))]
pub fn finder() -> Option<Finder> {
    NO_FINDER
}
