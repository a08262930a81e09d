//! The streams on the heap, and what is done to all streams at once.

use super::lock::Patience;
use super::{BUFFER_SIZE, File, Stream, flag, standard};
use crate::ffi::allocator;
use crate::runtime::exit::FLUSH_STREAMS;
use crate::sync::{GlobalMutex, Hook, Rank};
use crate::sys::process::Pid;
use crate::sys::{Errno, Fd, Result};
use core::cell::Cell;
use core::ptr::NonNull;

/// A stream on the heap. Its own buffer follows it. The list's lock protects all but `file`.
#[repr(C)]
struct Entry {
    file: File,
    newer: Cell<Option<&'static Entry>>,
    older: Cell<Option<&'static Entry>>,
    /// The program, until it closes the stream, and each walk that is at this entry.
    users: Cell<usize>,
}

struct List {
    newest: Option<&'static Entry>,
}

// SAFETY: the links are followed only under the list's lock.
unsafe impl Send for List {}

static LIST: GlobalMutex<List, { Rank::StreamList as usize }> = GlobalMutex::new(List { newest: None });

impl List {
    fn entries(&self) -> impl Iterator<Item = &'static Entry> {
        core::iter::successors(self.newest, |entry| entry.older.get())
    }

    /// Frees `entry` if this was its last user.
    ///
    /// # Safety
    /// The caller is one of its users, and is done with it.
    unsafe fn release(&mut self, entry: *const Entry) {
        // SAFETY: the entry lives while it has a user.
        let Entry { newer, older, users, .. } = unsafe { &*entry };
        users.update(|users| users - 1);
        if users.get() != 0 {
            return;
        }
        match newer.get() {
            Some(newer) => newer.older.set(older.get()),
            None => self.newest = older.get(),
        }
        if let Some(older) = older.get() {
            older.newer.set(newer.get());
        }
        // SAFETY: the block is from `create`, and nothing refers to it any more.
        unsafe { allocator::free(entry.cast_mut().cast()) };
    }
}

/// A new stream that is closed.
pub(super) fn create() -> Result<&'static File> {
    let block =
        NonNull::new(allocator::malloc(size_of::<Entry>() + BUFFER_SIZE).cast::<Entry>()).ok_or(Errno::ENOMEM)?;
    let file = File::new(super::NO_FD, flag::NO_READS | flag::NO_WRITES, block.as_ptr().wrapping_add(1).cast());
    flush_all_at_exit();
    let mut list = LIST.lock();
    // SAFETY: the block is new and large enough, and lives until its last user releases it.
    let entry = unsafe {
        block.write(Entry { file, newer: Cell::new(None), older: Cell::new(list.newest), users: Cell::new(1) });
        block.as_ref()
    };
    if let Some(older) = list.newest.replace(entry) {
        older.newer.set(Some(entry));
    }
    Ok(&entry.file)
}

/// Frees a closed stream, unless it is a standard one.
///
/// # Safety
/// The program is done with it.
pub(super) unsafe fn destroy(file: *const File) {
    if !standard::all().iter().any(|standard| core::ptr::eq(*standard, file)) {
        // SAFETY: any other stream is the start of an entry, which counts the program as a user.
        unsafe { LIST.lock().release(file.cast()) };
    }
}

/// Visits the streams on the heap, newest first, and then the standard ones.
/// The list stays unlocked during a visit, which may block, or open and close streams.
fn visit_all(patience: Patience, work: &mut dyn FnMut(&Stream)) {
    let pin = |entry: &&Entry| entry.users.update(|users| users + 1);
    let mut list = LIST.lock();
    let mut current = list.newest.inspect(pin);
    while let Some(entry) = current {
        drop(list);
        entry.file.visit(patience, work);
        list = LIST.lock();
        current = entry.older.get().inspect(pin);
        // SAFETY: this walk became a user when it pinned the entry.
        unsafe { list.release(entry) };
    }
    drop(list);
    standard::all().iter().for_each(|file| file.visit(patience, work));
}

/// `fflush(NULL)`. It goes on after a failure, and reports the first.
pub fn flush_all() -> Result<()> {
    let mut result = Ok(());
    visit_all(Patience::Unlimited, &mut |stream| {
        result = result.and(stream.flush_output());
        _ = stream.give_back_input();
    });
    result
}

/// Sends the unfinished lines of all streams that are buffered by lines.
pub fn flush_line_buffered() {
    visit_all(Patience::Unlimited, &mut |stream| {
        if stream.has(flag::LINE_BUFFERED) {
            _ = stream.flush_output();
        }
    });
}

/// Takes over from `finish` once there are threads, or a stream other than standard output can hold anything.
static FINISH_ALL: Hook<fn()> = Hook::new();

fn finish() {
    match FINISH_ALL.get() {
        Some(finish_all) => finish_all(),
        None => _ = standard::OUTPUT.stream.send_pending(),
    }
}

fn finish_all() {
    // A stream's device may write to another stream that has had its turn.
    for _ in 0..2 {
        visit_all(Patience::Limited, &mut |stream| {
            if stream.device().is_none_or(|device| device.outlives_program()) {
                _ = stream.flush_output();
                _ = stream.give_back_input();
            }
        });
    }
}

/// Has `exit` flush standard output.
#[inline]
pub(super) fn flush_at_exit() {
    // Storing every time would make threads fight over the cache line.
    if FLUSH_STREAMS.get().is_none() {
        FLUSH_STREAMS.arm(finish);
    }
}

/// Has `exit` flush every stream.
pub(super) fn flush_all_at_exit() {
    if FINISH_ALL.get().is_none() {
        FINISH_ALL.arm(finish_all);
        flush_at_exit();
    }
}

pub(super) fn repair_after_fork() {
    LIST.lock().entries().for_each(|entry| entry.file.repair_after_fork());
    standard::all().iter().for_each(|file| file.repair_after_fork());
}

impl File {
    /// Runs `start` with the descriptors of all streams from `popen`, and makes this stream one of them.
    /// No other thread can do the same meanwhile, so no command inherits the pipe of another.
    pub fn adopt_child(&self, start: impl FnOnce(&mut dyn Iterator<Item = Fd>) -> Result<Pid>) -> Result<()> {
        let list = LIST.lock();
        let streams = list.entries().map(|entry| &entry.file.stream);
        let child = start(&mut streams.filter(|stream| stream.child.get() != 0).map(|stream| stream.fd.get()))?;
        self.stream.child.set(child);
        Ok(())
    }
}

impl Stream {
    /// The process that `popen` started for this stream, which is then an ordinary one.
    pub(super) fn take_child(&self) -> Option<Pid> {
        (self.child.get() != 0).then(|| {
            let _list = LIST.lock();
            // Later commands won't know to close the pipe, and would keep this one from seeing its end.
            _ = crate::sys::io::set_close_on_exec(self.fd.get());
            self.child.take()
        })
    }
}
