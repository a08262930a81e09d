//! The parts of `std` that lean most on the C library.

use std::backtrace::Backtrace;
use std::io::{ErrorKind, Read, Write};
use std::net::{TcpListener, TcpStream, ToSocketAddrs};
use std::os::unix::process::CommandExt;
use std::process::Command;
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};
use std::{env, fs, hint, panic, thread};

static DROPS: AtomicUsize = AtomicUsize::new(0);

struct Counted;

impl Drop for Counted {
    fn drop(&mut self) {
        DROPS.fetch_add(1, SeqCst);
    }
}

fn threads_and_panics() {
    thread_local!(static LOCAL: Counted = const { Counted });
    let workers: Vec<_> = (0..4).map(|index| thread::spawn(move || LOCAL.with(|_| index))).collect();
    assert_eq!(workers.into_iter().map(|worker| worker.join().unwrap()).sum::<i32>(), 6);
    assert_eq!(DROPS.load(SeqCst), 4);

    let caught = panic::catch_unwind(|| {
        let _guard = Counted;
        panic!("expected");
    });
    assert_eq!(caught.unwrap_err().downcast_ref(), Some(&"expected"));
    assert_eq!(DROPS.load(SeqCst), 5);
    assert!(thread::spawn(|| panic!("expected")).join().is_err());
}

fn children() {
    let mut shell = Command::new("sh");
    shell.args(["-c", "echo $WORD $PWD; exit 3"]).env("WORD", "in").current_dir("/");
    let output = shell.output().unwrap();
    assert_eq!((output.status.code(), &*output.stdout), (Some(3), &b"in /\n"[..]));
    // SAFETY: the hook does nothing. It makes `std` fork instead of spawning.
    assert_eq!(unsafe { shell.pre_exec(|| Ok(())) }.output().unwrap(), output);
    assert_eq!(Command::new("./absent").status().unwrap_err().kind(), ErrorKind::NotFound);
}

fn names_and_sockets() {
    assert!(("localhost", 80).to_socket_addrs().unwrap().any(|address| address.to_string() == "127.0.0.1:80"));
    let listener = TcpListener::bind("localhost:0").unwrap();
    TcpStream::connect(("localhost", listener.local_addr().unwrap().port())).unwrap().write_all(b"hello").unwrap();
    let mut text = String::new();
    listener.accept().unwrap().0.read_to_string(&mut text).unwrap();
    assert_eq!(text, "hello");
}

fn files() {
    fs::create_dir_all("tree/branch").unwrap();
    assert_eq!(fs::copy("hosts", "tree/copy").unwrap(), fs::metadata("hosts").unwrap().len());
    assert_eq!(fs::read_dir("tree").unwrap().count(), 2);
    fs::remove_dir_all("tree").unwrap();
}

#[inline(never)]
fn named_in_the_backtrace() {
    assert!(Backtrace::force_capture().to_string().contains("named_in_the_backtrace"));
}

fn recurse(depth: u64) -> u64 {
    if depth == u64::MAX {
        0
    } else {
        hint::black_box(recurse(hint::black_box(depth + 1)))
    }
}

/// `std` finds each stack's guard through `pthread_getattr_np`.
fn overflow_is_reported() {
    for place in ["main", "thread"] {
        let script = format!("ulimit -c 0; ulimit -s 1024; exec \"$0\" {place}");
        let output = Command::new("sh").args(["-c", &script]).arg(env::current_exe().unwrap()).output().unwrap();
        assert!(String::from_utf8_lossy(&output.stderr).contains("has overflowed its stack"), "{place}: {output:?}");
    }
}

fn main() {
    match env::args().nth(1).as_deref() {
        Some("main") => _ = recurse(0),
        Some(_) => _ = thread::spawn(|| recurse(0)).join(),
        None => {
            threads_and_panics();
            children();
            names_and_sockets();
            files();
            named_in_the_backtrace();
            overflow_is_reported();
        }
    }
}
