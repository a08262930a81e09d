//! Asking for a password.

#![forbid(unsafe_code)]

use super::device;
use super::settings::Termios;
use crate::ffi::HeapVec;
use crate::sys::{self, Fd, Result};
use linux_raw_sys::general::{ECHO, ISIG, O_RDWR, TCSAFLUSH};

/// Reads byte by byte, so that whatever follows the line stays for the next reader.
fn read_line(input: Fd, line: &mut HeapVec<u8>) -> Result<()> {
    let mut byte = [0];
    while sys::io::read(input, &mut byte)? != 0 && byte != *b"\n" {
        line.push(byte[0])?;
    }
    line.push(0)
}

/// Prompts on the controlling terminal, or else on standard error, and reads a line into `answer` without echo.
pub fn ask(prompt: &[u8], answer: &mut HeapVec<u8>) -> Result<()> {
    answer.fill(0);
    answer.clear();
    let terminal = sys::fs::open_private(device::CONTROLLING, O_RDWR, 0);
    let (input, output) = terminal.as_ref().map_or((Fd::STDIN, Fd::STDERR), |terminal| (terminal.fd(), terminal.fd()));
    let original = device::settings(input).ok();
    if let Some(original) = original {
        // A signal from the keyboard would leave the terminal silent.
        device::apply(input, TCSAFLUSH, &Termios { c_lflag: original.c_lflag & !(ECHO | ISIG), ..original })?;
    }
    _ = sys::io::write_all(output, prompt);
    let result = read_line(input, answer);
    if let Some(original) = original {
        _ = sys::io::write_all(output, b"\n");
        _ = device::apply(input, TCSAFLUSH, &original);
    }
    result
}
