//! `glob`.

#![allow(unsafe_code)]

use super::word_list::WordList;
use crate::ffi::{c_bytes, errno, export};
use crate::fs::Dirent;
use crate::glob::search::{self, Files, Glob, Paths, RealFiles, Visit, has_wildcards};
use crate::glob::{braces, tilde};
use crate::heap::HeapVec;
use crate::kernel::fs::{Stat, blank_status};
use crate::kernel::{Errno, Result};
use core::ffi::{CStr, c_char, c_int, c_void};

const GLOB_ERR: c_int = 0x1;
const GLOB_MARK: c_int = 0x2;
const GLOB_NOSORT: c_int = 0x4;
const GLOB_DOOFFS: c_int = 0x8;
const GLOB_NOCHECK: c_int = 0x10;
const GLOB_APPEND: c_int = 0x20;
const GLOB_NOESCAPE: c_int = 0x40;
const GLOB_PERIOD: c_int = 0x80;
const GLOB_MAGCHAR: c_int = 0x100;
const GLOB_ALTDIRFUNC: c_int = 0x200;
const GLOB_BRACE: c_int = 0x400;
const GLOB_NOMAGIC: c_int = 0x800;
const GLOB_TILDE: c_int = 0x1000;
const GLOB_ONLYDIR: c_int = 0x2000;
const GLOB_TILDE_CHECK: c_int = 0x4000;

const GLOB_NOSPACE: c_int = 1;
const GLOB_ABORTED: c_int = 2;
const GLOB_NOMATCH: c_int = 3;

/// The functions of `GLOB_ALTDIRFUNC`.
#[repr(C)]
struct ProgramFiles {
    gl_closedir: unsafe extern "C" fn(*mut c_void),
    gl_readdir: unsafe extern "C" fn(*mut c_void) -> *mut Dirent,
    gl_opendir: unsafe extern "C" fn(*const c_char) -> *mut c_void,
    gl_lstat: Option<unsafe extern "C" fn(*const c_char, *mut Stat) -> c_int>,
    gl_stat: unsafe extern "C" fn(*const c_char, *mut Stat) -> c_int,
}

/// `glob_t`.
#[repr(C)]
struct GlobResult {
    list: WordList,
    gl_flags: c_int,
    files: ProgramFiles,
}

impl Files for ProgramFiles {
    fn list(&self, path: &CStr, visit: Visit) -> Result<()> {
        // SAFETY: the functions behave like `opendir` and its kin. An entry may be cut short after its name.
        unsafe {
            let directory = (self.gl_opendir)(path.as_ptr());
            if directory.is_null() {
                return Err(errno::get());
            }
            let mut entries =
                core::iter::repeat_with(|| (self.gl_readdir)(directory)).take_while(|entry| !entry.is_null());
            let visited = entries
                .try_for_each(|entry| visit(c_bytes((&raw const (*entry).d_name).cast()), (*entry).d_type.into()));
            (self.gl_closedir)(directory);
            visited
        }
    }

    fn mode(&self, path: &CStr, follow: bool) -> Result<u32> {
        let (mut status, ask) = (blank_status(), self.gl_lstat.filter(|_| !follow).unwrap_or(self.gl_stat));
        // SAFETY: the function behaves like `stat`.
        if unsafe { ask(path.as_ptr(), &mut status) } == 0 { Ok(status.st_mode) } else { Err(errno::get()) }
    }
}

/// The real files. Callers written for glibc take from `errno` why a name didn't match.
struct ReportedFiles;

impl Files for ReportedFiles {
    fn mode(&self, path: &CStr, follow: bool) -> Result<u32> {
        RealFiles.mode(path, follow).inspect_err(|&error| errno::set(error))
    }
}

/// Adds the matches of a pattern without braces.
fn expand(search: &Glob, pattern: &[u8], flags: c_int, paths: &mut Paths) -> Result<()> {
    let (mut home, mut rest) = (HeapVec::new(), pattern);
    if let Some(after) = pattern.strip_prefix(b"~").filter(|_| flags & (GLOB_TILDE | GLOB_TILDE_CHECK) != 0) {
        let (user, after) = after.split_at(after.iter().take_while(|&&byte| byte != b'/').count());
        match tilde::home_directory(user)? {
            Some(found) => (home, rest) = (found, after),
            None if flags & GLOB_TILDE_CHECK != 0 => return Ok(()),
            None => {}
        }
        // A home directory by itself needn't exist.
        if after.is_empty() && flags & GLOB_MARK == 0 && !has_wildcards(user, search.escapes) {
            return paths.push(HeapVec::c_string(&[&home, rest])?);
        }
    }
    let before = paths.len();
    search.expand(&home, rest, paths)?;
    if flags & GLOB_NOSORT == 0 {
        search::sort(&mut paths[before..])?;
    }
    Ok(())
}

type ErrorHandler = Option<unsafe extern "C" fn(*const c_char, c_int) -> c_int>;

/// # Safety
/// `handler` may be called with a path and an error number.
unsafe fn find(
    pattern: &[u8],
    flags: c_int,
    files: &dyn Files,
    handler: ErrorHandler,
    paths: &mut Paths,
) -> Result<()> {
    let has = |flag| flags & flag != 0;
    // SAFETY: the handler takes a path and an error number.
    let objects =
        |path: &CStr, error: Errno| handler.is_some_and(|handler| unsafe { handler(path.as_ptr(), error.0) } != 0);
    let search = Glob {
        files,
        gives_up: &|path, error| {
            // Handlers and callers written for glibc report `errno`.
            errno::set(error);
            objects(path, error) || has(GLOB_ERR)
        },
        escapes: !has(GLOB_NOESCAPE),
        wild_period: has(GLOB_PERIOD),
        marks_directories: has(GLOB_MARK),
        only_directories: has(GLOB_ONLYDIR),
    };
    if has(GLOB_BRACE) {
        braces::for_each_choice(pattern, search.escapes, |choice| expand(&search, choice, flags, paths))?;
    } else {
        expand(&search, pattern, flags, paths)?;
    }
    if paths.is_empty() && (has(GLOB_NOCHECK) || has(GLOB_NOMAGIC) && !has_wildcards(pattern, search.escapes)) {
        paths.push(HeapVec::c_string(&[pattern])?)?;
    }
    Ok(())
}

unsafe extern "C" fn glob(
    pattern: *const c_char,
    flags: c_int,
    handler: ErrorHandler,
    result: *mut GlobResult,
) -> c_int {
    if pattern.is_null() || result.is_null() || !(0..2 * GLOB_TILDE_CHECK).contains(&flags) {
        errno::set(Errno::EINVAL);
        return -1;
    }
    // SAFETY: the pattern is terminated. The result is writable, and holds what the flags say that it does.
    unsafe {
        let (pattern, list) = (c_bytes(pattern), &raw mut (*result).list);
        if flags & GLOB_APPEND == 0 {
            list.write(WordList::empty(if flags & GLOB_DOOFFS != 0 { (*list).offset } else { 0 }));
        }
        (*result).gl_flags = flags | if has_wildcards(pattern, flags & GLOB_NOESCAPE == 0) { GLOB_MAGCHAR } else { 0 };
        let files: &dyn Files = if flags & GLOB_ALTDIRFUNC != 0 { &(*result).files } else { &ReportedFiles };
        let mut paths = Paths::new();
        let searched = find(pattern, flags, files, handler, &mut paths);
        let found = !paths.is_empty();
        let stored = if found || flags & GLOB_DOOFFS != 0 { (*list).append(paths) } else { Ok(()) };
        match stored.and(searched) {
            Ok(()) if found => 0,
            Ok(()) => GLOB_NOMATCH,
            Err(Errno::ECANCELED) => GLOB_ABORTED,
            Err(_) => GLOB_NOSPACE,
        }
    }
}
export!(glob, glob64);

unsafe extern "C" fn globfree(result: *mut GlobResult) {
    // SAFETY: the result comes from `glob`.
    unsafe { (*result).list.free() }
}
export!(globfree, globfree64);

unsafe extern "C" fn glob_pattern_p(pattern: *const c_char, escapes: c_int) -> c_int {
    // SAFETY: the pattern is terminated.
    has_wildcards(unsafe { c_bytes(pattern) }, escapes != 0).into()
}
export!(glob_pattern_p);
