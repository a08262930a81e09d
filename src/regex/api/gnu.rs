//! GNU's interface: a syntax made of bits, counted strings, and searches over a range of starts.

#![allow(unsafe_code)]

use super::buffer::{
    Buffer, CAN_BE_NULL, FASTMAP_ACCURATE, NEWLINE_ANCHOR, NO_SUB, NOT_BOL, NOT_EOL, REGS_ALLOCATED, Spans, message,
};
use crate::characters::current_charset;
use crate::ffi::{export, slice};
use crate::heap::{HeapVec, allocator};
use crate::locale_data::{Category, current_data};
use crate::regex::syntax::{self, Syntax};
use crate::regex::tree::Options;
use crate::regex::{Error, Result, Span, fastmap};
use core::ffi::{c_char, c_int, c_uint, c_ulong};
use core::ptr;
use core::sync::atomic::Ordering::Relaxed;
use core::sync::atomic::{AtomicI32, AtomicU32, AtomicU64};

// The values of `regs_allocated`, in their place among the flags.
const REGS_UNALLOCATED: c_uint = 0;
const REGS_REALLOCATE: c_uint = 1 << 1;
const REGS_FIXED: c_uint = 2 << 1;

const NO_MATCH: c_int = -1;
const FAILED: c_int = -2;

static SYNTAX_OPTIONS: AtomicU64 = AtomicU64::new(0);
export!(SYNTAX_OPTIONS as re_syntax_options);

/// Old programs raise this limit on a stack that neither glibc nor keel has.
static MAX_FAILURES: AtomicI32 = AtomicI32::new(2000);
export!(MAX_FAILURES as re_max_failures);

/// `struct re_registers`.
#[repr(C)]
struct Registers {
    num_regs: c_uint,
    start: *mut c_int,
    end: *mut c_int,
}

extern "C" fn re_set_syntax(syntax: c_ulong) -> c_ulong {
    SYNTAX_OPTIONS.swap(syntax, Relaxed)
}
export!(re_set_syntax);

pub unsafe extern "C" fn re_compile_pattern(
    pattern: *const c_char,
    length: usize,
    regex: *mut Buffer,
) -> *const c_char {
    let syntax = Syntax(SYNTAX_OPTIONS.load(Relaxed));
    let options =
        Options { syntax, charset: current_charset(), collation: current_data(Category::COLLATE), is_posix: false };
    let flags = NEWLINE_ANCHOR | if syntax.has(syntax::NO_SUB) { NO_SUB } else { 0 };
    // SAFETY: the pattern has `length` bytes, and the caller has set `buffer`, `allocated`, `fastmap` and `translate`.
    let result = unsafe {
        (*regex).release();
        (*regex).compile(slice(pattern.cast(), length), options, flags)
    };
    result.err().map_or(ptr::null(), |error| message(error as usize).as_ptr())
}
export!(re_compile_pattern);

/// A buffer that threads may search at once. Searching writes its flags, which are therefore reached atomically.
struct Shared<'a> {
    fields: Buffer,
    flags: &'a AtomicU32,
}

impl Shared<'_> {
    /// # Safety
    /// `regex` was compiled, and only searches use it while the result lives.
    unsafe fn new(regex: *mut Buffer) -> Self {
        // SAFETY: the caller's promise.
        unsafe {
            let flags = AtomicU32::from_ptr(&raw mut (*regex).flags);
            let Buffer { buffer, allocated, used, syntax, fastmap, translate, re_nsub, .. } = *regex;
            let fields =
                Buffer { buffer, allocated, used, syntax, fastmap, translate, re_nsub, flags: flags.load(Relaxed) };
            Self { fields, flags }
        }
    }

    fn fill_fastmap(&self) -> Result<()> {
        // SAFETY: the promise made to `new`.
        let (compiled, translation) = unsafe { (self.fields.compiled(), self.fields.translation()) };
        let map = fastmap::first_bytes(&compiled.ok_or(Error::BadPattern)?.program, translation)?;
        let flags = FASTMAP_ACCURATE | if map.is_none() { CAN_BE_NULL } else { 0 };
        let is_first = self.flags.fetch_or(flags, Relaxed) & FASTMAP_ACCURATE == 0;
        if is_first && !self.fields.fastmap.is_null() {
            // SAFETY: a fastmap has an entry for each byte, and only this thread writes it.
            unsafe { self.fields.fastmap.cast::<[bool; 256]>().write(map.unwrap_or([true; 256])) };
        }
        Ok(())
    }

    /// Stores `spans` in the caller's arrays, which it first makes or enlarges unless they are fixed.
    ///
    /// # Safety
    /// `registers` is writable, and holds what `regs_allocated` says.
    unsafe fn report(&self, spans: &[Span], registers: *mut Registers) -> Result<()> {
        let mode = self.fields.flags & REGS_ALLOCATED;
        // One more than needed, so that a -1 ends the list.
        let count = spans.len() + 1;
        // SAFETY: the caller's promise. Each array has `num_regs` elements at all times.
        unsafe {
            if mode == REGS_UNALLOCATED {
                let (start, end) = (HeapVec::with_capacity(count)?, HeapVec::with_capacity(count)?);
                registers.write(Registers { num_regs: count as c_uint, start: start.into_raw(), end: end.into_raw() });
                self.flags.fetch_or(REGS_REALLOCATE, Relaxed);
            }
            let registers = &mut *registers;
            if mode == REGS_REALLOCATE && (registers.num_regs as usize) < count {
                for array in [&mut registers.start, &mut registers.end] {
                    let grown = allocator::realloc(array.cast(), count * size_of::<c_int>());
                    *array = ptr::NonNull::new(grown).ok_or(Error::OutOfSpace)?.as_ptr().cast();
                }
                registers.num_regs = count as c_uint;
            }
            for index in 0..registers.num_regs as usize {
                let span = spans.get(index).copied().flatten();
                let (start, end) = span.map_or((-1, -1), |(start, end)| (start as c_int, end as c_int));
                registers.start.add(index).write(start);
                registers.end.add(index).write(end);
            }
        }
        Ok(())
    }

    /// The match whose start is nearest to `start` within `range`, and which ends by `stop`.
    ///
    /// # Safety
    /// `registers` is null, or as for [`Self::report`].
    unsafe fn search(&self, bytes: &[u8], limits: Limits, registers: *mut Registers) -> Result<Span> {
        let fields = &self.fields;
        let Some(first) = usize::try_from(limits.start).ok().filter(|&first| first <= bytes.len()) else {
            return Ok(None);
        };
        let last = first.saturating_add_signed(limits.range as isize).min(bytes.len());
        if first < last && !fields.fastmap.is_null() && !fields.has(FASTMAP_ACCURATE) {
            self.fill_fastmap()?;
        }
        // SAFETY: the promise made to `new`.
        let (compiled, text) =
            unsafe { (fields.compiled(), fields.text(bytes, !fields.has(NOT_BOL), !fields.has(NOT_EOL))) };
        let compiled = compiled.ok_or(Error::BadPattern)?;
        let stop = bytes.len().min(limits.stop as usize);
        if first.min(last) > stop {
            return Ok(None);
        }
        let all = compiled.program.tree.group_count as usize + 1;
        let reported = match fields.flags & REGS_ALLOCATED {
            _ if registers.is_null() || fields.has(NO_SUB) => 0,
            // SAFETY: the caller's promise.
            REGS_FIXED => all.min(unsafe { (*registers).num_regs } as usize),
            _ => all,
        };
        let mut spans = Spans::default();
        let spans = spans.first(reported.max(1))?;
        let text = text.until(stop, compiled.program.options.charset);
        if compiled.search(text, &mut |search| search.run_between(first.min(stop), last.min(stop), spans))?
            && reported != 0
        {
            // SAFETY: the caller's promise.
            unsafe { self.report(spans, registers)? };
        }
        Ok(spans[0])
    }
}

#[derive(Clone, Copy)]
struct Limits {
    start: c_int,
    range: c_int,
    stop: c_int,
}

/// Searches two strings as one, and gives what `answer` makes of the match's start and end.
unsafe fn search_both(
    regex: *mut Buffer,
    parts: [(*const c_char, c_int); 2],
    limits: Limits,
    registers: *mut Registers,
    answer: fn(usize, usize) -> usize,
) -> c_int {
    if parts[0].1 < 0 || parts[1].1 < 0 || limits.stop < 0 || parts[0].1.checked_add(parts[1].1).is_none() {
        return FAILED;
    }
    let mut joined = HeapVec::new();
    // SAFETY: each string has the given length.
    let bytes = match parts.map(|(start, length)| unsafe { slice(start.cast::<u8>(), length as usize) }) {
        [only, []] | [[], only] => only,
        [first, second] => match joined.extend(first).and_then(|()| joined.extend(second)) {
            Ok(()) => &joined,
            Err(_) => return FAILED,
        },
    };
    // SAFETY: `regex` was compiled, and `registers` is null or as its `regs_allocated` says.
    match unsafe { Shared::new(regex).search(bytes, limits, registers) } {
        Ok(found) => found.map_or(NO_MATCH, |(start, end)| answer(start, end) as c_int),
        Err(_) => FAILED,
    }
}

unsafe extern "C" fn re_search_2(
    regex: *mut Buffer,
    first: *const c_char,
    first_length: c_int,
    second: *const c_char,
    second_length: c_int,
    start: c_int,
    range: c_int,
    registers: *mut Registers,
    stop: c_int,
) -> c_int {
    let (parts, limits) = ([(first, first_length), (second, second_length)], Limits { start, range, stop });
    // SAFETY: the caller's promises are the same.
    unsafe { search_both(regex, parts, limits, registers, |start, _| start) }
}
export!(re_search_2);

unsafe extern "C" fn re_match_2(
    regex: *mut Buffer,
    first: *const c_char,
    first_length: c_int,
    second: *const c_char,
    second_length: c_int,
    start: c_int,
    registers: *mut Registers,
    stop: c_int,
) -> c_int {
    let (parts, limits) = ([(first, first_length), (second, second_length)], Limits { start, range: 0, stop });
    // SAFETY: the caller's promises are the same.
    unsafe { search_both(regex, parts, limits, registers, |start, end| end - start) }
}
export!(re_match_2);

unsafe extern "C" fn re_search(
    regex: *mut Buffer,
    text: *const c_char,
    length: c_int,
    start: c_int,
    range: c_int,
    registers: *mut Registers,
) -> c_int {
    if length < 0 {
        NO_MATCH
    } else {
        // SAFETY: the caller's promises are the same.
        unsafe { re_search_2(regex, text, length, text, 0, start, range, registers, length) }
    }
}
export!(re_search);

unsafe extern "C" fn re_match(
    regex: *mut Buffer,
    text: *const c_char,
    length: c_int,
    start: c_int,
    registers: *mut Registers,
) -> c_int {
    // SAFETY: the caller's promises are the same.
    if length < 0 { NO_MATCH } else { unsafe { re_match_2(regex, text, length, text, 0, start, registers, length) } }
}
export!(re_match);

unsafe extern "C" fn re_compile_fastmap(regex: *mut Buffer) -> c_int {
    // SAFETY: `regex` was compiled, and the caller lends it.
    let shared = unsafe { Shared::new(regex) };
    shared.flags.fetch_and(!FASTMAP_ACCURATE, Relaxed);
    shared.fill_fastmap().map_or(FAILED, |()| 0)
}
export!(re_compile_fastmap);

unsafe extern "C" fn re_set_registers(
    regex: *mut Buffer,
    registers: *mut Registers,
    num_regs: c_uint,
    start: *mut c_int,
    end: *mut c_int,
) {
    let (mode, start, end) = if num_regs == 0 {
        (REGS_UNALLOCATED, ptr::null_mut(), ptr::null_mut())
    } else {
        (REGS_REALLOCATE, start, end)
    };
    // SAFETY: the caller lends both for writing.
    unsafe {
        (*regex).flags = (*regex).flags & !REGS_ALLOCATED | mode;
        registers.write(Registers { num_regs, start, end });
    }
}
export!(re_set_registers);
