//! Finding a message's translation. Catalogues and converted texts are never dropped, so their addresses last.

#![forbid(unsafe_code)]

use super::domains::Domains;
use super::file;
use super::mo::Catalog;
use super::recode::{self, Recode};
use crate::ffi::edited;
use crate::heap::HeapVec;
use crate::iconv::is_utf8;
use crate::kernel::{Errno, Result};
use crate::locale::{Category, Name, Parts};
use crate::primitives::PathBuffer;
use crate::runtime::env;

/// What to translate, and for whom.
pub struct Request<'a> {
    pub domain: Option<&'a [u8]>,
    pub message: &'a [u8],
    /// The number that picks a plural form.
    pub number: Option<u64>,
    pub category: Category,
    pub locale: Name,
    pub installed: Option<&'static Installed>,
}

/// What only a program that has loaded a locale needs.
pub struct Installed {
    pub encoding: fn() -> Option<(&'static [u8], Recode)>,
    pub without_alias: fn(&[u8]) -> &[u8],
}

/// A catalogue's translations in another encoding. A text is empty until it is first asked for.
struct Conversion {
    codeset: HeapVec<u8>,
    texts: HeapVec<HeapVec<u8>>,
}

struct Loaded {
    catalog: Catalog,
    is_utf8: bool,
    conversions: HeapVec<Conversion>,
}

impl Loaded {
    fn new(bytes: HeapVec<u8>) -> Result<Self> {
        let catalog = Catalog::new(bytes)?;
        Ok(Self { is_utf8: catalog.charset().is_none_or(is_utf8), catalog, conversions: HeapVec::new() })
    }

    /// The terminated translation, in `codeset` or else in UTF-8.
    fn translate(&mut self, request: &Request, codeset: Option<&[u8]>, recode: Recode) -> Result<&[u8]> {
        let (index, mut forms) = self.catalog.find(request.message).ok_or(Errno::ENOMSG)?;
        if !(self.is_utf8 && codeset.is_none_or(is_utf8))
            && let Some(source) = self.catalog.charset()
        {
            let codeset = codeset.unwrap_or(b"UTF-8");
            let known = self.conversions.iter().position(|conversion| *conversion.codeset == *codeset);
            let position = known.unwrap_or(self.conversions.len());
            if known.is_none() {
                let mut texts = HeapVec::new();
                (0..self.catalog.message_count()).try_for_each(|_| texts.push(HeapVec::new()))?;
                self.conversions.push(Conversion { codeset: HeapVec::from_slice(codeset)?, texts })?;
            }
            let text = &mut self.conversions[position].texts[index];
            if text.is_empty() {
                *text = recode(codeset, source, forms)?;
            }
            forms = text;
        }
        let form = |index| forms.split_inclusive(|&byte| byte == 0).nth(index).filter(|form| form.ends_with(&[0]));
        let chosen = request.number.and_then(|number| form(self.catalog.plural_index(number)));
        chosen.or_else(|| form(0)).ok_or(Errno::EILSEQ)
    }
}

/// Every path that has been tried, and what it held.
#[derive(Default)]
struct Files(HeapVec<(HeapVec<u8>, Option<Loaded>)>);

impl Files {
    fn get(&mut self, path: &PathBuffer) -> Result<&mut Loaded> {
        let index = self.0.iter().position(|(known, _)| **known == **path).unwrap_or(self.0.len());
        if index == self.0.len() {
            let loaded = match file::read(path.as_c_str()).and_then(Loaded::new) {
                Err(error) if file::is_transient(error) => return Err(error),
                result => result.ok(),
            };
            self.0.push((HeapVec::from_slice(path)?, loaded))?;
        }
        self.0[index].1.as_mut().ok_or(Errno::ENOENT)
    }
}

#[derive(Default)]
pub struct Translator {
    files: Files,
}

impl Translator {
    pub const fn new() -> Self {
        Self { files: Files(HeapVec::new()) }
    }

    /// The address of the terminated translation.
    pub fn translate(&mut self, domains: &Domains, request: &Request) -> Option<*const u8> {
        let domain = request.domain.unwrap_or(domains.current().to_bytes());
        let folder = domains.folder(domain).to_bytes();
        let (bound, current) = (
            domains.codeset(domain).map(|name| name.to_bytes()),
            request.installed.and_then(|installed| (installed.encoding)()),
        );
        let codeset = bound.or(current.map(|(name, _)| name));
        let own_recode = current.filter(|_| bound.is_none()).map(|(_, recode)| recode);
        let recode = domains.recode.or(own_recode).unwrap_or(recode::from_single_byte);
        let category = request.category.variable();

        let preferred =
            env::get_trusted(b"LANGUAGE").map(|list| list.to_bytes()).filter(|list| !edited::trimmed(list).is_empty());
        let languages = preferred.unwrap_or(request.locale.as_bytes()).split(|&byte| byte == b':');
        let mut languages = languages
            .flat_map(edited::spellings)
            .filter(|name| !name.is_empty() && !name.contains(&b'/') && !name.starts_with(b"."))
            .take_while(|&name| !matches!(name, b"C" | b"POSIX"));
        languages.find_map(|name| {
            Parts::of(request.installed.map_or(name, |installed| (installed.without_alias)(name))).find_variant(
                |[language, territory, encoding, modifier]| {
                    let parts =
                        [folder, b"/", language, territory, encoding, modifier, b"/", category, b"/", domain, b".mo"];
                    let mut path = PathBuffer::new();
                    parts.iter().try_for_each(|part| path.extend(part)).ok()?;
                    self.files.get(&path).ok()?.translate(request, codeset, recode).ok().map(<[u8]>::as_ptr)
                },
            )
        })
    }
}
