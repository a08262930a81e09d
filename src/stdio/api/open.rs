//! Opening and closing streams, and temporary files.

#![allow(unsafe_code)]

use crate::ffi::{OrErrno, WChar, c_bytes, export, optional_c_str};
use crate::heap::HeapVec;
use crate::kernel::{Errno, Fd, Result};
use crate::primitives::{Hook, StaticCell};
use crate::stdio::command::open_command;
use crate::stdio::devices::{Cookie, CookieFunctions, FixedMemory, GrowingMemory, OldFixedMemory};
use crate::stdio::mode::Mode;
use crate::stdio::stream::{self, File, Stream};
use crate::stdio::temporary;
use crate::stdio::unit::Unit;
use core::ffi::{c_char, c_int, c_void};
use core::ptr::null_mut;

/// Opens a stream with `open`, if `mode` is valid.
unsafe fn open_with(mode: *const c_char, open: impl FnOnce(Mode) -> Result<&'static File>) -> *mut File {
    // SAFETY: the mode is a string.
    Mode::parse(unsafe { c_bytes(mode) }).and_then(open).map(File::as_ptr).or_errno()
}

/// `fopen`, or with a stream `freopen`, in a program that has every encoding.
type OpenRecoded = unsafe extern "C" fn(*const c_char, *const c_char, *mut File) -> *mut File;
static OPEN_RECODED: Hook<OpenRecoded> = Hook::new();

extern "C" fn __keel_enable_recoding() {
    stream::enable_recoding();
    OPEN_RECODED.arm(open_recoded);
}
export!(__keel_enable_recoding);

unsafe extern "C" fn open_recoded(path: *const c_char, mode: *const c_char, file: *mut File) -> *mut File {
    // SAFETY: the mode is a string, the path is one or null, and the stream is valid or null.
    let (path, text, file) = unsafe { (optional_c_str(path), c_bytes(mode), file.as_ref()) };
    // This comes first, so that an unknown name truncates nothing.
    let codec = stream::codec_of_mode(text);
    let mode = codec.and(Mode::parse(text));
    let opened = match file {
        Some(file) => file.locked(|stream| stream.reopen(path, mode)).map(|()| file),
        None => mode.and_then(|mode| stream::open_path(path.ok_or(Errno::EFAULT)?, mode)),
    };
    if let (Ok(file), Ok(Some(codec))) = (opened, codec) {
        file.locked(|stream| {
            if stream::names_utf8(text).is_ok() { stream.start_utf8(true) } else { stream.start_recoding(codec) }
        });
    }
    opened.map(File::as_ptr).or_errno()
}

unsafe extern "C" fn fopen(path: *const c_char, mode: *const c_char) -> *mut File {
    // SAFETY: both are strings. Programs pass on a null path, and expect what the kernel says to it. A new stream is
    // this thread's alone.
    unsafe {
        if let Some(open) = OPEN_RECODED.get() {
            return open(path, mode, null_mut());
        }
        let text = c_bytes(mode);
        let open = |mode| {
            let is_utf8 = stream::names_utf8(text)?;
            let file = stream::open_path(optional_c_str(path).ok_or(Errno::EFAULT)?, mode)?;
            file.unlocked().start_utf8(is_utf8);
            Ok(file.as_ptr())
        };
        Mode::parse(text).and_then(open).or_errno()
    }
}
export!(fopen, fopen64, _IO_fopen);

unsafe extern "C" fn fdopen(fd: c_int, mode: *const c_char) -> *mut File {
    // SAFETY: the mode is a string.
    unsafe { open_with(mode, |mode| stream::open_descriptor(Fd(fd), mode)) }
}
export!(fdopen, _IO_fdopen);

unsafe extern "C" fn freopen(path: *const c_char, mode: *const c_char, file: *mut File) -> *mut File {
    if let Some(open) = OPEN_RECODED.get() {
        // SAFETY: the caller's promise is the same.
        return unsafe { open(path, mode, file) };
    }
    // SAFETY: the mode is a string, the path is one or null, and the stream is valid.
    let (path, text, stream) = unsafe { (optional_c_str(path), c_bytes(mode), &*file) };
    let is_utf8 = stream::names_utf8(text);
    let reopen = |stream: &Stream| {
        stream.reopen(path, is_utf8.and(Mode::parse(text))).map(|()| stream.start_utf8(is_utf8 == Ok(true)))
    };
    stream.locked(reopen).map(|()| file).or_errno()
}
export!(freopen, freopen64);

/// Also `pclose`: closing a stream from `popen` either way waits for its command.
unsafe extern "C" fn fclose(file: *mut File) -> c_int {
    // SAFETY: the caller gives the stream up.
    unsafe { stream::close(file) }.or_errno()
}
export!(fclose, pclose, _IO_fclose);

/// Flushes every stream. As on glibc they stay open, since the program may still hold pointers to them.
extern "C" fn fcloseall() -> c_int {
    stream::finish_all().or_errno()
}
export!(fcloseall);

/// POSIX has pipes to commands and growing buffers start out oriented.
fn for_bytes(file: &'static File) -> *mut File {
    file.locked(|stream| stream.orient(stream::Orientation::Bytes));
    file.as_ptr()
}

unsafe extern "C" fn popen(command: *const c_char, mode: *const c_char) -> *mut File {
    // SAFETY: the mode is a string, and the command is one or null.
    unsafe { optional_c_str(command).ok_or(Errno::EINVAL).and_then(|command| open_command(command, c_bytes(mode))) }
        .map(for_bytes)
        .or_errno()
}
export!(popen, _IO_popen);

unsafe extern "C" fn fopencookie(state: *mut c_void, mode: *const c_char, functions: CookieFunctions) -> *mut File {
    // One of the functions may start the second thread.
    stream::enable_locking();
    // SAFETY: the mode is a string, and the functions are meant for the state.
    unsafe { open_with(mode, |mode| stream::open_device(Cookie::new(state, functions), mode)) }
}
export!(fopencookie);

unsafe extern "C" fn fmemopen(buffer: *mut c_void, size: usize, mode: *const c_char) -> *mut File {
    // SAFETY: the mode is a string, and the caller lends the buffer until the stream is closed.
    unsafe { open_with(mode, |mode| stream::open_device(FixedMemory::new(buffer.cast(), size, mode)?, mode)) }
}
export!(fmemopen);

unsafe extern "C" fn __keel_old_fmemopen(buffer: *mut c_void, size: usize, letters: *const c_char) -> *mut File {
    // SAFETY: as for `fmemopen`; a valid mode has a first letter.
    unsafe {
        open_with(letters, |mode| {
            let is_binary = *letters.add(1).cast::<u8>() == b'b';
            stream::open_device(OldFixedMemory::new(FixedMemory::new(buffer.cast(), size, mode)?, is_binary)?, mode)
        })
    }
}
export!(__keel_old_fmemopen);

unsafe fn open_growing<T: Unit + 'static>(start: *mut *mut T, length: *mut usize) -> Result<&'static File> {
    if start.is_null() || length.is_null() {
        return Err(Errno::EINVAL);
    }
    // SAFETY: the caller lends both variables until the stream is closed.
    stream::open_device(unsafe { GrowingMemory::new(start, length) }?, Mode::WRITE)
}

unsafe extern "C" fn open_memstream(start: *mut *mut c_char, length: *mut usize) -> *mut File {
    // SAFETY: the caller's promise is the same.
    unsafe { open_growing(start.cast::<*mut u8>(), length) }.map(for_bytes).or_errno()
}
export!(open_memstream);

unsafe extern "C" fn open_wmemstream(start: *mut *mut WChar, length: *mut usize) -> *mut File {
    // SAFETY: the caller's promise is the same.
    let file = unsafe { open_growing(start, length) };
    file.inspect(|file| file.locked(Stream::pass_wide_characters_through)).map(File::as_ptr).or_errno()
}
export!(open_wmemstream);

extern "C" fn tmpfile() -> *mut File {
    temporary::open_temporary().map(File::as_ptr).or_errno()
}
export!(tmpfile, tmpfile64);

unsafe extern "C" fn tmpnam_r(buffer: *mut c_char) -> *mut c_char {
    if buffer.is_null() {
        return null_mut();
    }
    // SAFETY: the buffer has `L_tmpnam` bytes, which is more than the path takes.
    temporary::unused_path()
        .map(|path| unsafe { buffer.copy_from(path.as_ptr().cast(), path.len()) })
        .map(|()| buffer)
        .or_errno()
}
export!(tmpnam_r);

unsafe extern "C" fn tmpnam(buffer: *mut c_char) -> *mut c_char {
    static SHARED: StaticCell<[c_char; 20]> = StaticCell::new([0; _]);
    // SAFETY: either buffer has `L_tmpnam` bytes, and callers who pass none don't race.
    unsafe { tmpnam_r(if buffer.is_null() { SHARED.get().cast() } else { buffer }) }
}
export!(tmpnam);

unsafe extern "C" fn tempnam(directory: *const c_char, prefix: *const c_char) -> *mut c_char {
    // SAFETY: each is a string or null.
    let (directory, prefix) = unsafe { (optional_c_str(directory), optional_c_str(prefix).unwrap_or_default()) };
    temporary::unused_path_in(directory, prefix.to_bytes()).and_then(HeapVec::into_c_string).or_errno()
}
export!(tempnam);
