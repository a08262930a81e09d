//! DNS messages: as replies to real lookups, from a server in this process, and through the `ns_*` functions.
#![no_main]

use keel_fuzz::{Input, Library, Text, call, compare, sandbox};
use std::ffi::{c_char, c_int};
use std::io::{Read, Write};
use std::net::{TcpListener, UdpSocket};
use std::ptr::{null, null_mut};
use std::sync::Mutex;

const HEADER_SIZE: usize = 12;
const TRUNCATED: u8 = 2;

/// The header that the server sends, but for its id, and then the records.
static REPLY: Mutex<Vec<u8>> = Mutex::new(Vec::new());

fn reply_to(query: &[u8]) -> Vec<u8> {
    let reply = REPLY.lock().unwrap();
    [&query[..2], &reply[2..HEADER_SIZE], &query[HEADER_SIZE..], &reply[HEADER_SIZE..]].concat()
}

/// Follows each reply, so that a lookup which ignores that one doesn't wait.
fn no_such_name(query: &[u8]) -> Vec<u8> {
    [&query[..2], &[0x81, 0x83], &query[4..]].concat()
}

fn start_server() {
    sandbox::enter();
    sandbox::write("resolv.conf", "nameserver 127.0.0.1\noptions attempts:1 timeout:1\n");
    let (datagrams, streams) = (UdpSocket::bind("127.0.0.1:53").unwrap(), TcpListener::bind("127.0.0.1:53").unwrap());
    std::thread::spawn(move || {
        let mut buffer = [0; 512];
        while let Ok((length, client)) = datagrams.recv_from(&mut buffer) {
            for reply in [reply_to, no_such_name] {
                _ = datagrams.send_to(&reply(&buffer[..length]), client);
            }
        }
    });
    std::thread::spawn(move || {
        for mut stream in streams.incoming().flatten() {
            let mut length = [0; 2];
            while stream.read_exact(&mut length).is_ok() {
                let mut query = vec![0; u16::from_be_bytes(length).into()];
                _ = stream.read_exact(&mut query);
                let framed = |reply: Vec<u8>| [&(reply.len() as u16).to_be_bytes(), &reply[..]].concat();
                _ = stream.write_all(&[reply_to(&query), no_such_name(&query)].map(framed).concat());
            }
        }
    });
}

fn assert_host_name(name: &Text) {
    let is_allowed = |byte: &u8| byte.is_ascii_alphanumeric() || b"-_.".contains(byte);
    assert!(name.0.iter().all(is_allowed) && !name.0.starts_with(b"-"), "{name:?}");
}

fn look_up(kind: u8) {
    let (keel, name) = (Library::Keel, c"a.b.".as_ptr());
    // SAFETY: the pointers are valid, and results are read only after success.
    unsafe {
        let host = match kind {
            0 => {
                let hints = libc::addrinfo { ai_flags: libc::AI_CANONNAME, ..std::mem::zeroed() };
                let mut list = null_mut::<libc::addrinfo>();
                if call!(keel, getaddrinfo(name, null::<c_char>(), &raw const hints, &raw mut list) -> c_int) == 0 {
                    assert_host_name(&Text::at((*list).ai_canonname));
                    call!(keel, freeaddrinfo(list));
                }
                return;
            }
            1 => call!(keel, gethostbyname2(name, libc::AF_INET) -> *const libc::hostent),
            2 => call!(keel, gethostbyname2(name, libc::AF_INET6) -> *const libc::hostent),
            _ => call!(keel, gethostbyaddr([10u8, 0, 0, 1].as_ptr(), 4, libc::AF_INET) -> *const libc::hostent),
        };
        if let Some(host) = host.as_ref() {
            Text::list(host.h_aliases).iter().chain([&Text::at(host.h_name)]).for_each(assert_host_name);
        }
    }
}

/// `ns_rr`.
#[repr(C)]
struct Record {
    name: [c_char; 1025],
    type_and_class: [u16; 2],
    time_to_live: u32,
    length: u16,
    data: *const u8,
}

/// Each record's name, numbers and data offset.
fn records(library: Library, message: &[u8]) -> Option<Vec<(Text, [usize; 5])>> {
    let (mut handle, mut found) = ([0usize; 10], Vec::new());
    // SAFETY: the message has the length, and `handle` is as large as `ns_msg`.
    unsafe {
        if call!(library, ns_initparse(message.as_ptr(), message.len(), handle.as_mut_ptr()) -> c_int) != 0 {
            return None;
        }
        let mut record: Record = std::mem::zeroed();
        let mut failed_section = -1;
        for (section, index) in (0..4).flat_map(|section| [0, -1, 3, 2, -1].map(|index| (section, index))) {
            // After a failure, which record comes next is unspecified.
            if index == -1 && section == failed_section
                || call!(library, ns_parserr(handle.as_mut_ptr(), section, index, &raw mut record) -> c_int) != 0
            {
                failed_section = section;
                continue;
            }
            let ([kind, class], offset) =
                (record.type_and_class, record.data.addr().saturating_sub(message.as_ptr().addr()));
            found.push((
                Text::at(record.name.as_ptr()),
                [kind.into(), class.into(), record.time_to_live as usize, record.length.into(), offset],
            ));
        }
    }
    Some(found)
}

/// The name at `offset` as text, its length in the message, and the length that skipping it gives.
fn expand(library: Library, message: &[u8], offset: usize, size: usize) -> (Option<(Text, c_int)>, c_int) {
    let (range, name, mut text) = (message.as_ptr_range(), message[offset..].as_ptr(), vec![0 as c_char; size]);
    // SAFETY: the name starts in the message, and the buffer has the size.
    unsafe {
        let length = call!(library, dn_expand(range.start, range.end, name, text.as_mut_ptr(), size) -> c_int);
        (
            (length >= 0).then(|| (Text::at(text.as_ptr()), length)),
            call!(library, dn_skipname(name, range.end) -> c_int),
        )
    }
}

/// A message of the `names`, each compressed against those before it.
fn compress(library: Library, names: &[std::ffi::CString], size: usize) -> Text {
    let (mut message, mut used) = (vec![0u8; size + 1], 1);
    let mut earlier = [message.as_mut_ptr(), null_mut(), null_mut(), null_mut(), null_mut()];
    let list = earlier.as_mut_ptr_range();
    for name in names {
        let free = message[used..].as_mut_ptr();
        // SAFETY: the space is what remains of the message, and the list ends with null.
        let length =
            unsafe { call!(library, dn_comp(name.as_ptr(), free, size + 1 - used, list.start, list.end) -> c_int) };
        let Ok(length) = usize::try_from(length) else { break };
        used += length;
    }
    Text(message[1..used].into())
}

fn check(data: &[u8]) {
    let mut input = Input(data);
    let (kind, offset, size) = (input.byte() % 8, usize::from(input.byte()), 5 * usize::from(input.byte()));
    let message = input.0.to_vec();
    match kind {
        // Only one reply in sixteen may bring the slow retry over TCP.
        ..4 if message.len() >= HEADER_SIZE && (message[2] & TRUNCATED == 0 || offset < 16) => {
            *REPLY.lock().unwrap() = message;
            look_up(kind);
        }
        4 => _ = compare(Text(message.clone()), |library| records(library, &message), |_| true),
        5 if offset <= message.len() => {
            // glibc wants a byte to spare, and takes a name that is longer than its message for a loop.
            let observe = |library| expand(library, &message, offset, size);
            compare((Text(message.clone()), offset, size), observe, |(name, _)| {
                name.as_ref().is_none_or(|(text, _)| text.0.len() + 1 < size.min(message.len() / 2))
            });
        }
        6 => {
            let names = [(); 4].map(|()| input.string());
            compare((&names, size), |library| compress(library, &names, size), |_| true);
        }
        _ => {}
    }
}

libfuzzer_sys::fuzz_target!(init: start_server(), |data: &[u8]| check(data));
