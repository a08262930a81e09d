//! The fields of `FILE`. They lie where glibc has them and mean the same, because programs read and move them.

use super::lock::StreamLock;
use super::{BUFFER_SIZE, Device, Extras, Orientation};
use crate::heap::HeapBox;
use crate::kernel::Fd;
use crate::kernel::process::Pid;
use core::cell::Cell;
use core::mem::offset_of;
use core::ptr::{NonNull, null_mut};
use core::sync::atomic::AtomicU8;

/// The bits of `_flags`.
pub(super) mod flag {
    /// The buffer is the program's.
    pub const LENT_BUFFER: u32 = 0x1;
    pub const UNBUFFERED: u32 = 0x2;
    pub const NO_READS: u32 = 0x4;
    pub const NO_WRITES: u32 = 0x8;
    pub const AT_END: u32 = 0x10;
    pub const FAILED: u32 = 0x20;
    pub const IN_PUSHBACK: u32 = 0x100;
    pub const LINE_BUFFERED: u32 = 0x200;
    /// The latest transfer was output.
    pub const WRITING: u32 = 0x800;
    pub const APPEND: u32 = 0x1000;
    /// `__fsetlocking`: calls leave the locking to the program.
    pub const LOCKED_BY_CALLER: u32 = 0x8000;
    /// The magic number, `_IO_IS_FILEBUF` and `_IO_LINKED`.
    pub const ALWAYS: u32 = 0xfbad_0000 | 0x2000 | 0x80;
    /// A stream without a file has no buffer to offer to code that would write into it.
    pub const CLOSED: u32 = NO_READS | NO_WRITES | UNBUFFERED;
}

/// The bits that only the library knows.
pub(super) mod state {
    /// Whether to buffer by lines is settled: by the program, or by asking whether the descriptor is a terminal.
    pub const BUFFERING_CHOSEN: u8 = 0x1;
    /// The device must see each write at once.
    pub const NEVER_BUFFERED: u8 = 0x2;
    /// Wide characters reach the device unconverted.
    pub const RAW_WIDE: u8 = 0x8;
    /// A read error made a call put back the start of a line, and nothing has arrived since.
    pub const LINE_CUT_SHORT: u8 = 0x10;
    /// It came from `setmntent`.
    pub const MOUNT_TABLE: u8 = 0x20;
    /// Wide characters are converted by the recoding among the extras.
    pub const RECODED: u8 = 0x40;
}

/// The value of `_offset` that has programs ask the descriptor.
pub(super) const UNKNOWN_OFFSET: i64 = -1;

/// `FILE`.
#[repr(C)]
pub struct File {
    pub(super) stream: Stream,
    pub(super) lock: StreamLock,
}

#[allow(unsafe_code)]
// SAFETY: the stream is reached only through the lock, or by a caller who rules out races.
unsafe impl Sync for File {}

/// The state of a `FILE` that its lock protects. Fields are cells because a device may call back into its stream.
///
/// At most one of two windows lies in the buffer. Input is taken from `read_next..read_end`. Output waits in
/// `write_start..write_next` and may be stored up to `write_end`, which is the buffer's start if each write needs a
/// closer look. Whenever `write_next` isn't null, {fmt} stores up to `buffer_end`.
///
/// The library's own fields take the places of those that point into glibc's inner structures.
#[repr(C)]
pub struct Stream {
    pub(super) flags: Cell<u32>,
    pub(super) read_next: Cell<*mut u8>,
    pub(super) read_end: Cell<*mut u8>,
    /// The start of the area that holds the read window. It is null unless the stream is being read.
    pub(super) read_start: Cell<*mut u8>,
    pub(super) write_start: Cell<*mut u8>,
    pub(super) write_next: Cell<*mut u8>,
    pub(super) write_end: Cell<*mut u8>,
    pub(super) buffer: Cell<*mut u8>,
    pub(super) buffer_end: Cell<*mut u8>,
    /// The buffer's read window, while pushed bytes have taken its place. At other times these three are null.
    pub(super) saved_next: Cell<*mut u8>,
    /// The start of the area for pushed bytes.
    pub(super) pushback_start: Cell<*mut u8>,
    pub(super) saved_end: Cell<*mut u8>,
    _markers_and_chain: [usize; 2],
    pub(super) fd: Cell<Fd>,
    _flags2: [u8; 3],
    pub(super) state: Cell<u8>,
    /// Where `write_next` stood when a call last reported that output couldn't be sent, until the buffer is emptied.
    pub(super) refused_end: Cell<*mut u8>,
    _column_and_short_buffer: [u8; 4],
    /// The number of a wide stream's encoding.
    pub(super) encoding: Cell<u8>,
    /// An `Activity`, which other threads read without the lock.
    pub(super) activity: AtomicU8,
    _lock: usize,
    /// Unknown, unless the program has moved the descriptor itself since the last read, as gnulib's `fseeko` does.
    pub(super) offset: Cell<i64>,
    /// How much of the buffer the library fills.
    pub(super) capacity: Cell<usize>,
    pub(super) storage: *mut Storage,
    /// What stands in for the descriptor, if anything.
    pub(super) device: Cell<Option<NonNull<dyn Device>>>,
    pub(super) extras: Cell<Option<HeapBox<Extras>>>,
    /// The sign is that of an `Orientation`.
    pub(super) orientation: Cell<i32>,
    /// The process at the other end of a stream from `popen`, or zero.
    pub(super) child: Cell<Pid>,
}

const _: () = assert!(size_of::<File>() == 216 && offset_of!(Stream, fd) == 112);
const _: () = assert!(offset_of!(Stream, offset) == 144 && offset_of!(Stream, orientation) == 192);

/// How many bytes can be pushed back without the heap.
pub(super) const PUSHBACK_SIZE: usize = 8;
/// The room that a full buffer gains when it can't be emptied.
pub(super) const SPARE_SIZE: usize = 256;

/// The bytes that come with a stream.
#[repr(C)]
pub(super) struct Storage {
    pushback: [u8; PUSHBACK_SIZE],
    /// {fmt} steps back over a byte that it has put, even if that failed and emptied the buffer.
    _guard: [u8; 8],
    buffer: [u8; BUFFER_SIZE + SPARE_SIZE],
}

impl Storage {
    pub(super) const EMPTY: Self = Self { pushback: [0; _], _guard: [0; _], buffer: [0; _] };
    /// How far into its block a buffer starts.
    pub(super) const LEAD: usize = offset_of!(Self, buffer);

    pub(super) const fn buffer(storage: *mut Self) -> *mut u8 {
        storage.cast::<u8>().wrapping_add(Self::LEAD)
    }

    pub(super) const fn pushback(storage: *mut Self) -> *mut u8 {
        storage.cast::<u8>().wrapping_add(offset_of!(Self, pushback))
    }
}

impl File {
    pub(super) const fn new(fd: Fd, flags: u32, storage: *mut Storage) -> Self {
        const fn null() -> Cell<*mut u8> {
            Cell::new(null_mut())
        }
        let (buffer, is_unbuffered) = (Storage::buffer(storage), flags & flag::UNBUFFERED != 0);
        let stream = Stream {
            flags: Cell::new(flag::ALWAYS | flags),
            read_next: null(),
            read_end: null(),
            read_start: null(),
            write_start: null(),
            write_next: null(),
            write_end: null(),
            buffer: Cell::new(buffer),
            buffer_end: Cell::new(buffer.wrapping_add(if is_unbuffered { 1 } else { BUFFER_SIZE })),
            saved_next: null(),
            pushback_start: null(),
            saved_end: null(),
            _markers_and_chain: [0; _],
            fd: Cell::new(fd),
            _flags2: [0; _],
            state: Cell::new(if is_unbuffered { state::BUFFERING_CHOSEN } else { 0 }),
            refused_end: null(),
            _column_and_short_buffer: [0; _],
            encoding: Cell::new(0),
            activity: AtomicU8::new(0),
            _lock: 0,
            offset: Cell::new(UNKNOWN_OFFSET),
            capacity: Cell::new(BUFFER_SIZE),
            storage,
            device: Cell::new(None),
            extras: Cell::new(None),
            orientation: Cell::new(Orientation::Undecided as i32),
            child: Cell::new(0),
        };
        Self { stream, lock: StreamLock::new() }
    }
}
