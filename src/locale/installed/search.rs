//! Where a locale's files are looked for, in glibc's order.

#![forbid(unsafe_code)]

use super::{alias, archive, file};
use crate::ffi::edited;
use crate::kernel::{Errno, Result};
use crate::locale::name_parts::{Parts, plain_codeset};
use crate::locale::selection::LONGEST_NAME;
use crate::locale_data::{Category, Items, lasting};
use crate::primitives::{Hook, InlineBytes, PathBuffer};
use core::ffi::CStr;

const SYSTEM_FOLDER: &[u8] = b"/usr/lib/locale";

/// A file that all locales share. It is read once, and is empty if that fails.
struct SharedFile {
    path: &'static CStr,
    is_wanted: fn(&[u8]) -> bool,
    contents: Hook<&'static &'static [u8]>,
}

static ARCHIVE: SharedFile =
    SharedFile { path: c"/usr/lib/locale/locale-archive", is_wanted: archive::is_archive, contents: Hook::new() };
static ALIASES: SharedFile =
    SharedFile { path: c"/usr/share/locale/locale.alias", is_wanted: |_| true, contents: Hook::new() };

impl SharedFile {
    #[inline(never)]
    fn get(&self) -> Result<&'static [u8]> {
        if let Some(contents) = self.contents.get() {
            return Ok(contents);
        }
        let contents = file::if_usable(file::load(self.path, &self.is_wanted))?.unwrap_or_default();
        self.contents.arm(lasting::keep(contents)?);
        Ok(contents)
    }
}

/// Finds `name` in an archive, under the plain spelling of its codeset.
#[inline(never)]
fn in_archive(archive: &'static [u8], category: Category, name: &[u8]) -> Option<Items<'static>> {
    let Parts { language, territory, codeset, modifier } = Parts::of(name);
    let name = InlineBytes::<{ LONGEST_NAME + 5 }>::concat(&[language, territory, &plain_codeset(codeset), modifier]);
    Items::parse(category, archive::find(archive, &name.ok()?, category)?)
}

/// Whether a name that asks for the codeset `requested` may have files in `actual`.
fn is_same_codeset(requested: &[u8], actual: &[u8]) -> bool {
    const SYNONYMS: &[u8] = b"iso88591 latin1 l1,iso88592 latin2 l2,iso88593 latin3 l3,iso88599 latin5 l5,\
        iso885910 latin6 l6,iso885913 latin7 l7,iso885914 latin8 l8,iso885915 latin9,iso88595 cyrillic,iso88596 arabic,\
        iso88597 greek,iso88598 hebrew,cp1251 windows1251,cp1255 windows1255";
    let (requested, actual) = (plain_codeset(requested), plain_codeset(actual));
    let has = |names: &[u8], plain: &[u8]| names.split(|&byte| byte == b' ').any(|name| Some(name) == plain.get(1..));
    requested.is_empty()
        || *requested == *actual
        || SYNONYMS.split(|&byte| byte == b',').any(|names| has(names, &requested) && has(names, &actual))
}

/// The file of `category` in the locale folder that `path` names, with a slash at its end.
fn in_folder(path: &mut PathBuffer, category: Category, codeset: &[u8]) -> Result<&'static [u8]> {
    let is_wanted =
        |bytes: &[u8]| Items::parse(category, bytes).is_some_and(|items| is_same_codeset(codeset, items.codeset()));
    // LC_MESSAGES is a folder, to make room for catalogues.
    for prefix in [&b""[..], b"/SYS_"] {
        path.extend(prefix)?;
        path.extend(category.variable())?;
        match file::load(path.as_c_str(), &is_wanted) {
            Err(Errno::EISDIR) => {}
            result => return result,
        }
    }
    Err(Errno::EISDIR)
}

pub struct Search {
    /// The value of `LOCPATH`: folders to try before the system's, and in place of the archive.
    pub path: &'static [u8],
}

impl Search {
    pub fn new(path: &'static [u8]) -> Self {
        Self { path: edited::trimmed(path) }
    }

    /// The items of `category` in the locale `name`. It fails only when trying again could help.
    pub fn find(&self, category: Category, name: &[u8]) -> Result<Option<Items<'static>>> {
        let archive = if self.path.is_empty() { ARCHIVE.get()? } else { &[] };
        if let Some(items) = in_archive(archive, category, name) {
            return Ok(Some(items));
        }
        let expanded = alias::expand(ALIASES.get()?, name);
        match expanded.and_then(|name| in_archive(archive, category, name)) {
            None => self.in_folders(category, expanded.unwrap_or(name)),
            found => Ok(found),
        }
    }

    fn in_folders(&self, category: Category, name: &[u8]) -> Result<Option<Items<'static>>> {
        let parts = Parts::of(name);
        let found = parts.find_variant(|[language, territory, codeset, modifier]| {
            let own_folders = self.path.split(|&byte| byte == b':').filter(|folder| !folder.is_empty());
            own_folders.chain([SYSTEM_FOLDER]).find_map(|folder| {
                let mut path = PathBuffer::new();
                let pieces = [folder, b"/", language, territory, codeset, modifier, b"/"];
                pieces.iter().try_for_each(|piece| path.extend(piece)).ok()?;
                file::if_usable(in_folder(&mut path, category, parts.codeset)).transpose()
            })
        });
        Ok(found.transpose()?.and_then(|bytes| Items::parse(category, bytes)))
    }
}
