//! The names and descriptions of the standard signals, in the wording that shells print.

#![forbid(unsafe_code)]

use super::name_table::{names_and_descriptions, nth};
use core::ffi::{CStr, c_int};

/// The macro's name without `SIG`, such as `INT`.
pub fn signal_name(signal: c_int) -> Option<&'static CStr> {
    nth(NAMES, signal)
}

/// The description, such as `Interrupt`.
pub fn signal_description(signal: c_int) -> Option<&'static CStr> {
    nth(DESCRIPTIONS, signal)
}

names_and_descriptions! {
    "" "",
    "HUP" "Hangup",
    "INT" "Interrupt",
    "QUIT" "Quit",
    "ILL" "Illegal instruction",
    "TRAP" "Trace/breakpoint trap",
    "ABRT" "Aborted",
    "BUS" "Bus error",
    "FPE" "Floating point exception",
    "KILL" "Killed",
    "USR1" "User defined signal 1",
    "SEGV" "Segmentation fault",
    "USR2" "User defined signal 2",
    "PIPE" "Broken pipe",
    "ALRM" "Alarm clock",
    "TERM" "Terminated",
    "STKFLT" "Stack fault",
    "CHLD" "Child exited",
    "CONT" "Continued",
    "STOP" "Stopped (signal)",
    "TSTP" "Stopped",
    "TTIN" "Stopped (tty input)",
    "TTOU" "Stopped (tty output)",
    "URG" "Urgent I/O condition",
    "XCPU" "CPU time limit exceeded",
    "XFSZ" "File size limit exceeded",
    "VTALRM" "Virtual timer expired",
    "PROF" "Profiling timer expired",
    "WINCH" "Window changed",
    "POLL" "I/O possible",
    "PWR" "Power failure",
    "SYS" "Bad system call",
}
