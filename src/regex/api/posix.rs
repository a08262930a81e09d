//! `regcomp`, `regexec`, `regfree` and `regerror`.

#![allow(unsafe_code)]

use super::buffer::{Buffer, Compiled, NEWLINE_ANCHOR, NO_SUB, Spans, message};
use crate::characters::current_charset;
use crate::ffi::{OutBuffer, c_bytes, export, slice};
use crate::heap::allocator;
use crate::locale_data::{Category, current_data};
use crate::regex::syntax::{DOT_NEWLINE, HAT_LISTS_NOT_NEWLINE, ICASE, Syntax};
use crate::regex::text::Text;
use crate::regex::tree::Options;
use crate::regex::{Error, Result};
use core::ffi::{c_char, c_int};
use core::mem;

const REG_EXTENDED: c_int = 1;
const REG_ICASE: c_int = 2;
const REG_NEWLINE: c_int = 4;
const REG_NOSUB: c_int = 8;
const REG_NOTBOL: c_int = 1;
const REG_NOTEOL: c_int = 2;
const REG_STARTEND: c_int = 4;

/// `regmatch_t`.
#[repr(C)]
pub struct Match {
    rm_so: c_int,
    rm_eo: c_int,
}

unsafe extern "C" fn regcomp(regex: *mut Buffer, pattern: *const c_char, flags: c_int) -> c_int {
    let mut syntax = if flags & REG_EXTENDED == 0 { Syntax::BASIC } else { Syntax::EXTENDED };
    let mut buffer_flags = if flags & REG_NOSUB == 0 { 0 } else { NO_SUB };
    if flags & REG_ICASE != 0 {
        syntax.0 |= ICASE;
    }
    if flags & REG_NEWLINE != 0 {
        syntax.0 = syntax.0 & !DOT_NEWLINE | HAT_LISTS_NOT_NEWLINE;
        buffer_flags |= NEWLINE_ANCHOR;
    }
    let options =
        Options { syntax, charset: current_charset(), collation: current_data(Category::COLLATE), is_posix: true };
    // SAFETY: the caller lends `regex` for writing, and the pattern is terminated.
    let result = unsafe {
        regex.write(Buffer::EMPTY);
        (*regex).compile(c_bytes(pattern), options, buffer_flags)
    };
    result.err().map_or(0, |error| error as c_int)
}
export!(regcomp);

unsafe fn execute(compiled: &Compiled, text: Text, from: usize, count: usize, matches: *mut Match) -> Result<()> {
    let wanted = count.min(compiled.program.tree.group_count as usize + 1);
    if text.bytes.len() > c_int::MAX as usize && (wanted != 0 || compiled.program.tree.referenced != 0) {
        return Err(Error::OutOfSpace);
    }
    let mut spans = Spans::default();
    let spans = spans.first(wanted)?;
    if from > text.bytes.len() || !compiled.search(text, &mut |search| search.run(from, spans))? {
        return Err(Error::NoMatch);
    }
    for index in 0..count {
        let span = spans.get(index).copied().flatten();
        let (rm_so, rm_eo) = span.map_or((-1, -1), |(start, end)| (start as c_int, end as c_int));
        // SAFETY: the caller has room for `count` matches.
        unsafe { matches.add(index).write(Match { rm_so, rm_eo }) };
    }
    Ok(())
}

pub unsafe extern "C" fn regexec(
    regex: *const Buffer,
    text: *const c_char,
    count: usize,
    matches: *mut Match,
    flags: c_int,
) -> c_int {
    // SAFETY: `regex` was compiled. The text is terminated, or with `REG_STARTEND` has the given extent.
    unsafe {
        let known_flags = flags & !(REG_NOTBOL | REG_NOTEOL | REG_STARTEND) == 0;
        let Some(compiled) = (*regex).compiled().filter(|_| known_flags) else { return Error::BadPattern as c_int };
        let (bytes, from) = match flags & REG_STARTEND {
            0 => (c_bytes(text), 0),
            _ => (slice(text.cast(), (*matches).rm_eo.max(0) as usize), (*matches).rm_so as usize),
        };
        let text = (*regex).text(bytes, flags & REG_NOTBOL == 0, flags & REG_NOTEOL == 0);
        let count = if (*regex).has(NO_SUB) || matches.is_null() { 0 } else { count };
        execute(compiled, text, from, count, matches).err().map_or(0, |error| error as c_int)
    }
}
export!(regexec);

unsafe extern "C" fn regfree(regex: *mut Buffer) {
    // SAFETY: `regex` was compiled, and no thread uses it any more. Its tables are null or come from `malloc`.
    unsafe {
        (*regex).release();
        allocator::free(mem::take(&mut (*regex).fastmap).cast());
        allocator::free(mem::take(&mut (*regex).translate).cast());
    }
}
export!(regfree);

unsafe extern "C" fn regerror(error: c_int, _regex: *const Buffer, buffer: *mut c_char, size: usize) -> usize {
    let message = message(error as usize).to_bytes();
    // SAFETY: the buffer has `size` bytes.
    _ = unsafe { OutBuffer::new(buffer.cast(), size) }
        .push_c_string(&message[..message.len().min(size.saturating_sub(1))]);
    message.len() + 1
}
export!(regerror);
