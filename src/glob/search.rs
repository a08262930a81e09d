//! Finding the paths that match a pattern, one component at a time and without recursion.

#![forbid(unsafe_code)]

use super::wildcard::{NO_ESCAPE, PERIOD, Subject};
use crate::characters::current_charset;
use crate::collation::compare_strings;
use crate::ffi::CCursor;
use crate::fs::Directory;
use crate::heap::HeapVec;
use crate::kernel::{self, AtFlags, Errno, Fd, Result};
use core::ffi::CStr;
use linux_raw_sys::general::{DT_DIR, DT_LNK, DT_UNKNOWN, S_IFDIR, S_IFMT};

/// Shown each name in a directory, with its `DT_*` type.
pub type Visit<'a> = &'a mut dyn FnMut(&[u8], u32) -> Result<()>;

/// Where the names come from. The provided methods ask the kernel.
pub trait Files {
    fn list(&self, path: &CStr, visit: Visit) -> Result<()> {
        let mut directory = Directory::open(path)?;
        while let Some(entry) = directory.next_entry()? {
            visit(entry.name().to_bytes(), entry.kind())?;
        }
        Ok(())
    }

    fn mode(&self, path: &CStr, follow: bool) -> Result<u32> {
        kernel::fs::status_at(Fd::CWD, path, if follow { AtFlags::NONE } else { AtFlags::SYMLINK_NOFOLLOW })
            .map(|status| status.st_mode)
    }
}

pub struct RealFiles;

impl Files for RealFiles {}

/// Terminated strings, each in a block of its own.
pub type Paths = HeapVec<HeapVec<u8>>;

pub struct Glob<'a> {
    pub files: &'a dyn Files,
    /// Told of a directory that can't be read. If it answers true, the search ends with `ECANCELED`.
    pub gives_up: &'a dyn Fn(&CStr, Errno) -> bool,
    pub escapes: bool,
    pub wild_period: bool,
    pub marks_directories: bool,
    pub only_directories: bool,
}

/// Each byte of `pattern` that isn't a quoting backslash, with its index and whether it is quoted.
pub fn unquote(pattern: &[u8], escapes: bool) -> impl Iterator<Item = (usize, u8, bool)> {
    let mut bytes = pattern.iter().copied().enumerate();
    core::iter::from_fn(move || match bytes.next()? {
        (index, b'\\') if escapes => {
            Some(bytes.next().map_or((index, b'\\', true), |(index, byte)| (index, byte, true)))
        }
        (index, byte) => Some((index, byte, false)),
    })
}

pub fn has_wildcards(pattern: &[u8], escapes: bool) -> bool {
    let mut in_bracket = false;
    unquote(pattern, escapes).any(|(_, byte, quoted)| {
        in_bracket |= byte == b'[' && !quoted;
        !quoted && (byte == b'*' || byte == b'?' || byte == b']' && in_bracket)
    })
}

fn without_terminator(path: &[u8]) -> &[u8] {
    path.strip_suffix(b"\0").unwrap_or(path)
}

fn append(path: &mut HeapVec<u8>, more: impl Iterator<Item = u8>) -> Result<()> {
    path.pop();
    more.chain([0]).try_for_each(|byte| path.push(byte))
}

impl Glob<'_> {
    fn is_directory(&self, path: &HeapVec<u8>) -> bool {
        self.files.mode(path.as_c_str(), true).is_ok_and(|mode| mode & S_IFMT == S_IFDIR)
    }

    /// Adds the names in `parent` that match `component`, which `rest` follows. `guessed` says that the parent may well not exist.
    fn scan(&self, parent: &[u8], [component, rest]: [&[u8]; 2], guessed: bool, found: &mut Paths) -> Result<()> {
        let directories = self.only_directories || !rest.is_empty();
        // In an earlier component, a wild period would lead the search up through `..`.
        let wild_period = self.wild_period && rest.iter().all(|&byte| byte == b'/');
        let flags = if self.escapes { 0 } else { NO_ESCAPE } | if wild_period { 0 } else { PERIOD };
        let trimmed = parent.iter().rposition(|&byte| byte != b'/').map_or(parent, |last| &parent[..=last]);
        let directory = HeapVec::c_string(&[if parent.is_empty() { b"." } else { trimmed }])?;
        let listed = self.files.list(directory.as_c_str(), &mut |text, kind| {
            let may_fit = !directories || matches!(kind, DT_DIR | DT_LNK | DT_UNKNOWN);
            if may_fit && (Subject { text, flags, charset: current_charset() }).matches(component) {
                let path = HeapVec::c_string(&[parent, text])?;
                if !directories || kind == DT_DIR || self.is_directory(&path) {
                    found.push(path)?;
                }
            }
            Ok(())
        });
        match listed {
            Err(Errno::ENOMEM) => listed,
            Ok(()) | Err(Errno::ENOTDIR) => Ok(()),
            Err(Errno::ENOENT) if guessed => Ok(()),
            Err(error) if (self.gives_up)(directory.as_c_str(), error) => Err(Errno::ECANCELED),
            Err(_) => Ok(()),
        }
    }

    /// Adds to `results` the paths that are `prefix` followed by a match of `pattern`, in no order.
    pub fn expand(&self, prefix: &[u8], mut pattern: &[u8], results: &mut Paths) -> Result<()> {
        let mut paths = Paths::new();
        paths.push(HeapVec::c_string(&[prefix])?)?;
        let (mut scanned, mut known_to_exist) = (false, false);
        while !pattern.is_empty() && !paths.is_empty() {
            let slash = unquote(pattern, self.escapes).find(|&(_, byte, _)| byte == b'/');
            let length = slash.map_or(pattern.len(), |(index, _, quoted)| {
                if index == usize::from(quoted) { index + 1 } else { index - usize::from(quoted) }
            });
            let component;
            (component, pattern) = pattern.split_at(length);
            if has_wildcards(component, self.escapes) {
                let mut found = Paths::new();
                for parent in paths.iter() {
                    self.scan(without_terminator(parent), [component, pattern], scanned, &mut found)?;
                }
                (paths, scanned, known_to_exist) = (found, true, true);
            } else {
                let literal = || unquote(component, self.escapes).map(|(_, byte, _)| byte);
                paths.iter_mut().try_for_each(|path| append(path, literal()))?;
                known_to_exist &= literal().eq([b'/']);
            }
        }
        for mut path in paths.iter_mut().map(core::mem::take) {
            let ends_in_slash = path.ends_with(b"/\0");
            let exists = || {
                if ends_in_slash { self.is_directory(&path) } else { self.files.mode(path.as_c_str(), false).is_ok() }
            };
            if known_to_exist || exists() {
                if self.marks_directories && !ends_in_slash && self.is_directory(&path) {
                    append(&mut path, [b'/'].into_iter())?;
                }
                results.push(path)?;
            }
        }
        Ok(())
    }
}

/// Puts paths in the locale's order, by merging ever longer runs. The standard sorts may panic if a locale is damaged.
pub fn sort(paths: &mut [HeapVec<u8>]) -> Result<()> {
    let is_after = |left: &[u8], right: &[u8]| {
        let cursors = CCursor::within(left).zip(CCursor::within(right));
        cursors.is_some_and(|(left, right)| compare_strings(left, right) > 0)
    };
    let (mut left, mut width) = (Paths::new(), 1);
    while width < paths.len() {
        for pair in paths.chunks_mut(2 * width) {
            left.clear();
            pair.iter_mut().take(width).try_for_each(|path| left.push(core::mem::take(path)))?;
            let (mut place, mut right) = (0, width);
            for path in left.iter_mut() {
                while pair.get(right).is_some_and(|other| is_after(path, other)) {
                    pair.swap(place, right);
                    (place, right) = (place + 1, right + 1);
                }
                core::mem::swap(&mut pair[place], path);
                place += 1;
            }
        }
        width *= 2;
    }
    Ok(())
}
