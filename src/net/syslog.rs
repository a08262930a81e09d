//! Sending messages to the system's logger.

#![forbid(unsafe_code)]

use crate::ffi::{HeapVec, InlineBytes};
use crate::runtime::start::short_program_name;
use crate::sys::net::{SOCK_DGRAM, SOCK_STREAM, Socket};
use crate::sys::{self, Errno, Fd, Result};
use crate::time::{Tm, to_local};
use core::ffi::c_int;
use linux_raw_sys::general::{CLOCK_REALTIME, O_WRONLY};

const LOG_PID: c_int = 0x01;
const LOG_CONS: c_int = 0x02;
const LOG_NDELAY: c_int = 0x08;
const LOG_PERROR: c_int = 0x20;
const LOG_USER: c_int = 8;
pub const LEVEL_MASK: c_int = 7;
const FACILITY_MASK: c_int = 0x3f8;

/// Longer messages are cut.
const LONGEST_MESSAGE: usize = 128 << 10;

/// A message being built. A short one needs no heap, so that a program can log that it has run out of memory.
#[derive(Default)]
pub struct Message {
    short: InlineBytes<1024>,
    long: HeapVec<u8>,
    is_cut: bool,
}

impl Message {
    fn bytes(&self) -> &[u8] {
        if self.long.is_empty() { &self.short } else { &self.long }
    }

    /// Appends as much of `text` as there is room for.
    pub fn add(&mut self, text: &[u8]) {
        if self.is_cut || self.long.is_empty() && self.short.extend(text).is_ok() {
            return;
        }
        let text = &text[..text.len().min(LONGEST_MESSAGE - self.bytes().len())];
        let moved: &[u8] = if self.long.is_empty() { &self.short } else { &[] };
        if self.long.reserve(moved.len() + text.len()).is_ok() {
            _ = self.long.extend(moved).and(self.long.extend(text));
        } else {
            self.is_cut = true;
            _ = text.iter().try_for_each(|&byte| self.short.push(byte));
        }
    }

    fn add_number(&mut self, before: &[u8], number: c_int, after: &[u8]) {
        let mut digits = InlineBytes::<12>::new();
        _ = digits.push_decimal(number.into());
        [before, &digits, after].into_iter().for_each(|text| self.add(text));
    }

    /// Appends the time as RFC 3164 writes it, whatever the locale.
    fn add_time(&mut self, now: &Tm) {
        const MONTHS: &[u8] = b"Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec ";
        self.add(MONTHS.chunks(4).nth(now.tm_mon as usize).unwrap_or_default());
        for (number, padding, after) in
            [(now.tm_mday, b" ", b" "), (now.tm_hour, b"0", b":"), (now.tm_min, b"0", b":"), (now.tm_sec, b"0", b" ")]
        {
            self.add_number(if number < 10 { padding } else { b"" }, number, after);
        }
    }
}

struct Connection {
    socket: Socket,
    is_stream: bool,
}

impl Connection {
    fn open() -> Result<Self> {
        let open =
            |kind| Socket::to_path(c"/dev/log", kind).map(|socket| Self { socket, is_stream: kind == SOCK_STREAM });
        open(SOCK_DGRAM).or_else(|error| if error == Errno::EPROTOTYPE { open(SOCK_STREAM) } else { Err(error) })
    }

    fn send(&self, mut bytes: &[u8]) -> Result<()> {
        while !bytes.is_empty() {
            bytes = match self.socket.send(bytes) {
                Err(Errno::EMSGSIZE) => &bytes[..bytes.len() / 2],
                sent => &bytes[sent?..],
            };
        }
        if self.is_stream { self.socket.send(b"\0").map(drop) } else { Ok(()) }
    }
}

/// Writes a line. A short one goes in one call, which keeps it whole among other processes' output.
pub fn write_line(fd: Fd, parts: &[&[u8]]) {
    _ = match InlineBytes::<1024>::concat(parts) {
        Ok(line) => sys::io::write_all(fd, &line),
        Err(_) => parts.iter().try_for_each(|part| sys::io::write_all(fd, part)),
    };
}

/// What `openlog` set.
pub struct Logger {
    ident: Option<HeapVec<u8>>,
    options: c_int,
    facility: Option<c_int>,
    connection: Option<Connection>,
}

impl Logger {
    pub const fn new() -> Self {
        Self { ident: None, options: 0, facility: None, connection: None }
    }

    pub fn open(&mut self, ident: Option<&[u8]>, options: c_int, facility: c_int) {
        if let Some(ident) = ident {
            self.ident = HeapVec::from_slice(ident).ok();
        }
        self.options = options;
        if facility & !FACILITY_MASK == 0 {
            self.facility = Some(facility);
        }
        if options & LOG_NDELAY != 0 && self.connection.is_none() {
            self.connection = Connection::open().ok();
        }
    }

    pub fn close(&mut self) {
        (self.ident, self.connection) = (None, None);
    }

    /// Sends over the open connection, or else over a new one: the logger may have restarted.
    fn send(&mut self, bytes: &[u8]) -> Result<()> {
        let working = self.connection.take().filter(|connection| connection.send(bytes).is_ok());
        let renew = || Connection::open().and_then(|connection| connection.send(bytes).map(|()| connection));
        self.connection = Some(working.map_or_else(renew, Ok)?);
        Ok(())
    }

    /// Logs the text that `compose` appends.
    pub fn log(&mut self, priority: c_int, compose: impl FnOnce(&mut Message)) {
        let facility = Some(priority & FACILITY_MASK).filter(|&facility| facility != 0).or(self.facility);
        let mut message = Message::default();
        message.add_number(b"<", facility.unwrap_or(LOG_USER) | priority & LEVEL_MASK, b">");
        if let Ok(now) = sys::time::now(CLOCK_REALTIME as c_int).and_then(|now| to_local(now.tv_sec)) {
            message.add_time(&now);
        }
        let header_size = message.bytes().len();
        message.add(self.ident.as_deref().unwrap_or(short_program_name().to_bytes()));
        if self.options & LOG_PID != 0 {
            message.add_number(b"[", sys::process::id(), b"]");
        }
        message.add(b": ");
        compose(&mut message);

        let text = &message.bytes()[header_size..];
        let text = text.strip_suffix(b"\n").unwrap_or(text);
        if self.options & LOG_PERROR != 0 {
            write_line(Fd::STDERR, &[text, b"\n"]);
        }
        if self.send(message.bytes()).is_err()
            && self.options & LOG_CONS != 0
            && let Ok(console) = sys::fs::open_private(c"/dev/console", O_WRONLY, 0)
        {
            write_line(console.fd(), &[text, b"\r\n"]);
        }
    }
}
