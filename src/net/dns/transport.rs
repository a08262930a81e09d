//! Sending queries to the servers, over UDP and TCP.

use super::config::{
    Config, RES_IGNTC, RES_RECURSE, RES_ROTATE, RES_SNGLKUP, RES_SNGLKUPREOP, RES_TRUSTAD, RES_USE_DNSSEC,
    RES_USE_EDNS0, RES_USEVC,
};
use super::message::{self, FLAG_AUTHENTIC, FLAG_RECURSE, FLAG_TRUNCATED, Header, Query, Question};
use crate::ffi::HeapVec;
use crate::net::host::{Failure, Lookup};
use crate::sys::net::{SOCK_DGRAM, SOCK_NONBLOCK, SOCK_STREAM, Socket};
use crate::sys::time::{self, Timespec};
use crate::sys::{Errno, Result, random};
use core::ffi::c_int;
use core::net::SocketAddr;
use core::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use linux_raw_sys::general::{CLOCK_MONOTONIC, GRND_NONBLOCK, POLLIN, POLLOUT};
use linux_raw_sys::net::MSG_TRUNC;

const LARGEST_DATAGRAM: usize = 4096;
const NANOSECONDS: i64 = 1_000_000_000;

fn nanoseconds_now() -> i64 {
    time::now(CLOCK_MONOTONIC as c_int).map_or(0, |now| now.tv_sec * NANOSECONDS + now.tv_nsec)
}

/// Early in a boot the kernel has no random bytes to give, and the clock's lowest digits must do.
fn random_id() -> u16 {
    let mut bytes = [0; 2];
    random::fill(&mut bytes, GRND_NONBLOCK).map_or_else(|_| nanoseconds_now() as u16, |()| u16::from_ne_bytes(bytes))
}

/// A socket that doesn't block, and the time at which to give up on it.
struct Connection {
    socket: Socket,
    deadline: i64,
}

impl Connection {
    /// Repeats `attempt` until it no longer would block.
    fn until_ready(&self, events: u32, attempt: &mut dyn FnMut(&Socket) -> Result<usize>) -> Result<usize> {
        loop {
            let left = Some(self.deadline - nanoseconds_now()).filter(|&left| left > 0).ok_or(Errno::ETIMEDOUT)?;
            match attempt(&self.socket) {
                Err(Errno::EAGAIN) => {
                    self.socket.wait(events, Timespec { tv_sec: left / NANOSECONDS, tv_nsec: left % NANOSECONDS });
                }
                result => return result,
            }
        }
    }

    fn send_all(&self, mut bytes: &[u8]) -> Result<()> {
        while !bytes.is_empty() {
            bytes = &bytes[self.until_ready(POLLOUT, &mut |socket| socket.send(bytes))?..];
        }
        Ok(())
    }

    fn receive_exactly(&self, mut buffer: &mut [u8]) -> Result<()> {
        while !buffer.is_empty() {
            match self.until_ready(POLLIN, &mut |socket| socket.receive(buffer, 0))? {
                0 => return Err(Errno::ECONNRESET),
                count => buffer = &mut buffer[count..],
            }
        }
        Ok(())
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Progress {
    Waiting,
    NeedsStream,
    /// The present server failed.
    Declined,
    Answered,
}

/// A query and the latest reply to it.
pub struct Exchange<'a> {
    query: &'a [u8],
    progress: Progress,
    pub reply: HeapVec<u8>,
    pub came_over_stream: bool,
}

impl<'a> Exchange<'a> {
    pub fn new(query: &'a [u8]) -> Self {
        Self { query, progress: Progress::Waiting, reply: HeapVec::new(), came_over_stream: false }
    }

    pub fn is_answered(&self) -> bool {
        self.progress == Progress::Answered
    }

    /// Succeeds if the reply has answers.
    pub fn outcome(&self) -> Lookup<()> {
        let header = Header::read(&self.reply).filter(|_| self.is_answered()).ok_or(Failure::TryAgain)?;
        match header.code() {
            message::NO_ERROR if header.counts[1] == 0 => Err(Failure::NoData),
            message::NO_ERROR => Ok(()),
            message::NO_SUCH_NAME => Err(Failure::NoSuchName),
            _ => Err(Failure::NoRecovery),
        }
    }
}

/// The state of one lookup, which may take several queries.
pub struct Resolver {
    pub config: Config,
    /// Whether a reply with damaged answers counts as none. Callers that get the raw message judge it themselves.
    pub checks_answers: bool,
    /// Whether some server replied or stayed silent, as opposed to being unreachable.
    pub reached_a_server: bool,
    /// The server to ask first. It moves past a dead one, so that a search waits for that only once.
    first_server: usize,
}

impl Resolver {
    pub fn new(config: Config) -> Self {
        static ROTATION: AtomicUsize = AtomicUsize::new(0);
        let mut first_server = 0;
        if config.has(RES_ROTATE) {
            // Short-lived programs spread their load only if they start at random.
            _ = ROTATION.compare_exchange(0, random_id().into(), Relaxed, Relaxed);
            first_server = ROTATION.fetch_add(1, Relaxed);
        }
        Self { config, checks_answers: false, reached_a_server: false, first_server }
    }

    /// The message that asks `question`, with a fresh id.
    pub fn query(config: &Config, question: &Question, opcode: u16, with_edns: bool) -> Query {
        let flag = |option, flag| if config.has(option) { flag } else { 0 };
        let flags = opcode << 11 | flag(RES_RECURSE, FLAG_RECURSE) | flag(RES_TRUSTAD, FLAG_AUTHENTIC);
        let edns = (with_edns && config.has(RES_USE_EDNS0 | RES_USE_DNSSEC)).then(|| config.has(RES_USE_DNSSEC));
        question.query(random_id(), flags, edns)
    }

    /// Asks one server after another until each query has a final reply. Only a lack of resources is an error.
    pub fn exchange(&mut self, exchanges: &mut [Exchange]) -> Result<()> {
        let (start, servers) = (self.first_server, self.config.servers.len());
        let at_once = if self.config.has(RES_SNGLKUP | RES_SNGLKUPREOP) { 1 } else { usize::MAX };
        for turn in start..start + servers * self.config.attempts.max(1) as usize {
            let server = self.config.servers[turn % servers];
            exchanges.iter_mut().filter(|it| !it.is_answered()).for_each(|it| it.progress = Progress::Waiting);
            for batch in exchanges.chunks_mut(at_once) {
                self.ask(server, batch)?;
            }
            if exchanges.iter().all(Exchange::is_answered) {
                break;
            }
            if turn == self.first_server && exchanges.iter().all(|it| it.progress == Progress::Waiting) {
                self.first_server += 1;
            }
        }
        Ok(())
    }

    fn ask(&mut self, server: SocketAddr, exchanges: &mut [Exchange]) -> Result<()> {
        let streams = if self.config.has(RES_USEVC) { Progress::Waiting } else { Progress::NeedsStream };
        if streams == Progress::NeedsStream && exchanges.iter().any(|it| it.progress == Progress::Waiting) {
            self.note(self.ask_by_datagram(server, exchanges))?;
        }
        for exchange in exchanges.iter_mut().filter(|it| it.progress == streams) {
            self.note(self.ask_by_stream(server, exchange))?;
        }
        Ok(())
    }

    /// Keeps the errors that no other server would cure.
    fn note(&mut self, result: Result<()>) -> Result<()> {
        self.reached_a_server |= matches!(result, Ok(()) | Err(Errno::ETIMEDOUT));
        if matches!(result, Err(Errno::ENOMEM | Errno::EMFILE | Errno::ENFILE)) { result } else { Ok(()) }
    }

    /// Each connection is a new socket, for which the kernel picks a random port and drops other senders' packets.
    fn connect(&self, server: SocketAddr, kind: c_int) -> Result<Connection> {
        let deadline = nanoseconds_now() + i64::from(self.config.timeout_seconds.max(1)) * NANOSECONDS;
        Ok(Connection { socket: Socket::to_peer(server, kind | SOCK_NONBLOCK)?, deadline })
    }

    fn ask_by_datagram(&self, server: SocketAddr, exchanges: &mut [Exchange]) -> Result<()> {
        let mut buffer = HeapVec::filled(LARGEST_DATAGRAM, 0)?;
        let connection = self.connect(server, SOCK_DGRAM)?;
        for exchange in exchanges.iter().filter(|it| it.progress == Progress::Waiting) {
            connection.send_all(exchange.query)?;
        }
        while exchanges.iter().any(|it| it.progress == Progress::Waiting) {
            let size = connection.until_ready(POLLIN, &mut |socket| socket.receive(&mut buffer, MSG_TRUNC))?;
            if size > LARGEST_DATAGRAM {
                message::set_flags(&mut buffer, FLAG_TRUNCATED, true);
            }
            for exchange in exchanges.iter_mut().filter(|it| it.progress == Progress::Waiting) {
                self.consider(&buffer[..size.min(LARGEST_DATAGRAM)], exchange, false)?;
            }
        }
        Ok(())
    }

    fn ask_by_stream(&self, server: SocketAddr, exchange: &mut Exchange) -> Result<()> {
        let length = u16::try_from(exchange.query.len()).or(Err(Errno::EMSGSIZE))?;
        let mut buffer = HeapVec::from_slice(&length.to_be_bytes())?;
        buffer.extend(exchange.query)?;
        let connection = self.connect(server, SOCK_STREAM)?;
        connection.send_all(&buffer)?;
        while matches!(exchange.progress, Progress::Waiting | Progress::NeedsStream) {
            let mut length = [0; 2];
            connection.receive_exactly(&mut length)?;
            buffer.resize(u16::from_be_bytes(length).into(), 0)?;
            connection.receive_exactly(&mut buffer)?;
            self.consider(&buffer, exchange, true)?;
        }
        Ok(())
    }

    /// Takes `reply` if it belongs to the exchange. Anything else may be forged, and must not end the wait.
    fn consider(&self, reply: &[u8], exchange: &mut Exchange, over_stream: bool) -> Result<()> {
        let Some(header) = message::header_of_reply(exchange.query, reply) else { return Ok(()) };
        let progress = if header.is_server_fault() {
            Progress::Declined
        } else if header.flags & FLAG_TRUNCATED != 0 && !over_stream && !self.config.has(RES_IGNTC) {
            Progress::NeedsStream
        } else if self.checks_answers && !message::has_sound_answers(reply) {
            return Ok(());
        } else {
            Progress::Answered
        };
        exchange.reply = HeapVec::from_slice(reply)?;
        (exchange.progress, exchange.came_over_stream) = (progress, over_stream);
        if !self.config.has(RES_TRUSTAD) {
            message::set_flags(&mut exchange.reply, FLAG_AUTHENTIC, false);
        }
        Ok(())
    }
}
