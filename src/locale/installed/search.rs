//! Where a locale's files are looked for, in glibc's order.

#![forbid(unsafe_code)]

use super::{alias, archive, file};
use crate::kernel::{Errno, Result};
use crate::locale::name_parts::{Parts, plain_codeset};
use crate::locale_data::{Category, Items, lasting, take_until};
use crate::primitives::{Hook, PathBuffer};
use crate::runtime::embedded::Table;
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

#[inline(never)]
fn append(path: &mut PathBuffer, pieces: &[&[u8]]) -> Result<()> {
    pieces.iter().try_for_each(|piece| path.extend(piece))
}

/// Finds `name` in an archive, under the plain spelling of its codeset.
#[inline(never)]
fn in_archive(archive: &'static [u8], category: Category, name: &[u8]) -> Option<Items<'static>> {
    let Parts { language, territory, codeset, modifier } = Parts::of(name);
    let mut name = PathBuffer::new();
    append(&mut name, &[language, territory, &plain_codeset(codeset), modifier]).ok()?;
    Items::parse(category, archive::find(archive, &name, category)?)
}

/// Whether a name that asks for the codeset `requested` may have files in `actual`.
fn is_same_codeset(requested: &[u8], actual: &[u8]) -> bool {
    /// Pairs of another name and the usual one.
    const SYNONYMS: &[u8] = b".latin1 .iso88591 .latin2 .iso88592 .latin5 .iso88599 .latin7 .iso885913 \
        .latin9 .iso885915 .windows1251 .cp1251 .windows1255 .cp1255";
    let (requested, actual) = (plain_codeset(requested), plain_codeset(actual));
    let (mut synonyms, mut usual) = (SYNONYMS, &*requested);
    while !synonyms.is_empty() {
        let pair = [(); 2].map(|()| take_until(&mut synonyms, b' '));
        usual = if pair[0] == usual { pair[1] } else { usual };
    }
    usual.is_empty() || *usual == *actual
}

/// The file of `category` in the locale folder that `path` names.
fn in_folder(path: &mut PathBuffer, category: Category, codeset: &[u8]) -> Result<&'static [u8]> {
    let is_wanted =
        |bytes: &[u8]| Items::parse(category, bytes).is_some_and(|items| is_same_codeset(codeset, items.codeset()));
    // LC_MESSAGES is a folder, to make room for catalogues.
    let mut load = |prefix: &[u8]| {
        append(path, &[prefix, category.variable()]).and_then(|()| file::load(path.as_c_str(), &is_wanted))
    };
    match load(b"/") {
        Err(Errno::EISDIR) => load(b"/SYS_"),
        result => result,
    }
}

/// Finds a locale that the link embedded, by the pieces of its folder's name.
#[inline(never)]
fn in_program(pieces: &[&[u8]], category: Category, codeset: &[u8]) -> Option<Items<'static>> {
    let mut name = PathBuffer::new();
    append(&mut name, pieces).and_then(|()| append(&mut name, &[b"/", category.variable()])).ok()?;
    Items::parse(category, Table::Locales.find(&name)?).filter(|items| is_same_codeset(codeset, items.codeset()))
}

pub struct Search {
    /// The value of `LOCPATH`: folders to try before the system's, and in place of the archive.
    pub path: &'static [u8],
}

impl Search {
    pub fn new(path: &'static [u8]) -> Self {
        Self { path }
    }

    /// The items of `category` in the locale `name`. It fails only when trying again could help.
    pub fn find(&self, category: Category, name: &[u8]) -> Result<Option<Items<'static>>> {
        let parts = Parts::of(name);
        let embedded = |variant: [&[u8]; 4]| in_program(&variant, category, parts.codeset);
        let exact = [parts.language, parts.territory, &plain_codeset(parts.codeset), parts.modifier];
        if let Some(items) = embedded(exact).filter(|_| self.path.is_empty()) {
            return Ok(Some(items));
        }
        Ok(self.on_host(category, name)?.or_else(|| parts.find_variant(embedded)))
    }

    fn on_host(&self, category: Category, name: &[u8]) -> Result<Option<Items<'static>>> {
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
            let mut folders = self.path;
            loop {
                let is_last = folders.is_empty();
                let folder = if is_last { SYSTEM_FOLDER } else { take_until(&mut folders, b':') };
                let mut path = PathBuffer::new();
                let loaded =
                    append(&mut path, &[folder, b"/", language, territory, codeset, modifier]).and_then(|()| {
                        if folder.is_empty() {
                            Err(Errno::ENOENT)
                        } else {
                            in_folder(&mut path, category, parts.codeset)
                        }
                    });
                let found = file::if_usable(loaded).transpose();
                if found.is_some() || is_last {
                    return found;
                }
            }
        });
        Ok(found.transpose()?.and_then(|bytes| Items::parse(category, bytes)))
    }
}

/// The name that `locale.alias` gives for `name`, or else `name` itself.
pub fn without_alias(name: &[u8]) -> &[u8] {
    ALIASES.get().ok().and_then(|aliases| alias::expand(aliases, name)).unwrap_or(name)
}
