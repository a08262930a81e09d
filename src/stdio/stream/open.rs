//! Attaching a stream to a file, and detaching it.

#![allow(unsafe_code)]

use super::layout::Storage;
use super::{BUFFER_SIZE, Device, File, NO_FD, Orientation, Stream, Whence, flag, list, standard, state};
use crate::fs::descriptor_path;
use crate::heap::{HeapBox, allocator};
use crate::kernel::{self, Errno, Fd, OpenFlags, OwnedFd, Result, calls, cancellable};
use crate::process::wait_for;
use crate::stdio::mode::Mode;
use crate::sync::cancel;
use core::ffi::{CStr, c_int};
use core::ptr::NonNull;
use core::sync::atomic::Ordering::Relaxed;

const NEW_FILE_PERMISSIONS: u32 = 0o666;

fn open_file(path: &CStr, mode: Mode) -> Result<OwnedFd> {
    // SAFETY: the descriptor is new, and no caller owns anything yet.
    let fd = unsafe {
        OwnedFd::adopt(cancellable::openat(Fd::CWD, path.as_ptr(), mode.open_flags(), NEW_FILE_PERMISSIONS)?)
    };
    if mode.appends() && !mode.reads() {
        _ = kernel::io::seek(fd.fd(), 0, Whence::End as c_int);
    }
    Ok(fd)
}

/// Checks that an open descriptor allows `mode`, and gives it the mode's options.
fn adapt_descriptor(fd: Fd, mode: Mode) -> Result<()> {
    let flags = kernel::io::status_flags(fd)?;
    if (!flags.writes() && mode.writes()) || (!flags.reads() && mode.reads()) {
        return Err(Errno::EINVAL);
    }
    if mode.appends() && !flags.contains(OpenFlags::APPEND) {
        calls::fcntl_setfl(fd, flags | OpenFlags::APPEND)?;
        if !mode.reads() {
            _ = kernel::io::seek(fd, 0, Whence::End as c_int);
        }
    }
    if mode.open_flags().contains(OpenFlags::CLOEXEC) {
        kernel::io::set_close_on_exec(fd)?;
    }
    Ok(())
}

/// A new stream that `prepare` attaches to something.
fn create(prepare: impl FnOnce(&Stream) -> Result<()>) -> Result<&'static File> {
    let file = list::create()?;
    // SAFETY: the program has never seen the stream.
    let destroy = || unsafe { list::destroy(file) };
    // SAFETY: preparing calls no code of the program's.
    unsafe { cancel::on_cancel(destroy, || file.locked(prepare)) }.inspect_err(|_| destroy())?;
    Ok(file)
}

/// `fopen`. The memory comes first, so that running out of it truncates nothing.
pub fn open_path(path: &CStr, mode: Mode) -> Result<&'static File> {
    create(|stream| open_file(path, mode).map(|fd| stream.attach(fd.release(), mode)))
}

/// `fdopen`. The descriptor is the stream's only on success.
pub fn open_descriptor(fd: Fd, mode: Mode) -> Result<&'static File> {
    create(|stream| adapt_descriptor(fd, mode).map(|()| stream.attach(fd, mode)))
}

/// A stream on `device`.
pub fn open_device(device: impl Device + 'static, mode: Mode) -> Result<&'static File> {
    super::transfer::enable_full_sending();
    create(|stream| {
        stream.device.set(NonNull::new(HeapBox::new(device)?.into_raw() as *mut dyn Device));
        stream.attach(NO_FD, mode);
        stream.set_state(state::BUFFERING_CHOSEN);
        Ok(())
    })
}

/// Closes and frees a stream. For one from `popen`, waits for the command and returns its status.
///
/// # Safety
/// The program is done with the stream.
pub unsafe fn close(file: *const File) -> Result<c_int> {
    // SAFETY: the caller's promise.
    let open = unsafe { &*file };
    let child = open.take_child();
    // SAFETY: a device's functions throw only in a lone thread.
    let result = open.locked(|stream| unsafe {
        // What a cancelled call left in the buffer would hold up `exit`.
        let abandon = || {
            stream.purge();
            open.lock.is_closing.store(false, Relaxed);
        };
        open.lock.is_closing.store(true, Relaxed);
        let result = cancel::on_cancel_if_threaded(abandon, || stream.close());
        open.lock.is_closing.store(false, Relaxed);
        result
    });
    open.unlock_fully();
    // SAFETY: the caller's promise.
    unsafe { list::destroy(file) };
    match child.map(wait_for) {
        None | Some(Ok(0)) => result.map(|()| 0),
        Some(status) => status,
    }
}

impl Stream {
    fn attach(&self, fd: Fd, mode: Mode) {
        let choose = |condition: bool, flag: u32| if condition { flag } else { 0 };
        let is_standard_error = core::ptr::eq(self, &standard::ERROR.stream);
        self.fd.set(fd);
        self.reset(
            choose(!mode.reads(), flag::NO_READS)
                | choose(!mode.writes(), flag::NO_WRITES)
                | choose(mode.appends(), flag::APPEND)
                | choose(is_standard_error, flag::UNBUFFERED),
        );
    }

    /// Starts afresh with `flags`, in the stream's own buffer, which is empty.
    fn reset(&self, flags: u32) {
        self.flags.update(|old| old & flag::LOCKED_BY_CALLER | flag::ALWAYS | flags);
        self.state.set(if self.has(flag::UNBUFFERED) { state::BUFFERING_CHOSEN } else { 0 });
        self.orientation.set(Orientation::Undecided as i32);
        self.place_buffer(Storage::buffer(self.storage), BUFFER_SIZE);
    }

    /// Flushes the stream, and lets go of everything but its descriptor.
    fn detach(&self) -> Result<()> {
        self.end_recoding();
        let mut result = self.finish_output();
        self.bring_up_to_date();
        self.purge();
        self.reset(flag::CLOSED);
        self.extras.set(None);
        if let Some(device) = self.device.take() {
            // SAFETY: the stream owned the device, which `open_device` put on the heap.
            unsafe {
                result = result.and(device.as_ref().close());
                device.drop_in_place();
                allocator::free(device.as_ptr().cast());
            }
        }
        result
    }

    fn close_descriptor(&self) -> Result<()> {
        // SAFETY: the stream owned it.
        self.fd().and_then(|_| unsafe { self.fd.replace(NO_FD).close() })
    }

    fn close(&self) -> Result<()> {
        if self.device().is_some() { self.detach() } else { self.detach().and(self.close_descriptor()) }
    }

    /// `freopen`: attaches the stream to `path`, or anew to its own file, under the same descriptor number.
    /// A failure leaves the stream closed.
    pub fn reopen(&self, path: Option<&CStr>, mode: Result<Mode>) -> Result<()> {
        _ = self.detach();
        let result = mode.and_then(|mode| {
            match path {
                Some(path) => self.replace_descriptor(path, mode),
                None => self.change_mode(mode),
            }?;
            self.attach(self.fd.get(), mode);
            Ok(())
        });
        result.inspect_err(|_| _ = self.close_descriptor())
    }

    fn replace_descriptor(&self, path: &CStr, mode: Mode) -> Result<()> {
        let new = match open_file(path, mode) {
            Err(Errno::EMFILE) if self.close_descriptor().is_ok() => open_file(path, mode),
            result => result,
        }?;
        match self.fd() {
            Ok(old) if old != new.fd() => {
                // SAFETY: the stream owns `old`.
                _ = unsafe { calls::dup3(new.fd(), old, mode.open_flags() & OpenFlags::CLOEXEC) }?
            }
            _ => self.fd.set(new.release()),
        }
        Ok(())
    }

    fn change_mode(&self, mode: Mode) -> Result<()> {
        let fd = self.fd()?;
        let path = descriptor_path(fd)?;
        // Without /proc, or for a socket, only the changes that need no new opening are possible.
        self.replace_descriptor(path.as_c_str(), mode).or_else(|_| adapt_descriptor(fd, mode).or(Err(Errno::EBADF)))
    }
}
