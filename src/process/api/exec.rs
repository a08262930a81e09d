//! The exec family.

use crate::ffi::{VaList, c_str, errno, export, export_system_calls};
use crate::process::exec::{self, Strings};
use crate::sys::{Errno, Fd, syscall};
use core::ffi::{c_char, c_int};
use core::iter::{from_fn, once};

fn failure(error: Errno) -> c_int {
    errno::set(error);
    -1
}

extern "C" fn execve(path: *const c_char, arguments: Strings, environment: Strings) -> c_int {
    failure(exec::execute(path, arguments, environment))
}
export!(execve);

extern "C" fn execv(path: *const c_char, arguments: Strings) -> c_int {
    execve(path, arguments, exec::environment())
}
export!(execv);

extern "C" fn fexecve(fd: Fd, arguments: Strings, environment: Strings) -> c_int {
    failure(exec::execute_open(fd, arguments, environment))
}
export!(fexecve);

export_system_calls! {
    /// Runs the program at `path`, relative to `directory`.
    fn execveat(directory: Fd, path: *const c_char, arguments: Strings, environment: Strings, flags: c_int) -> c_int =
        syscall!(execveat, directory, path, arguments, environment, flags);
}

unsafe fn find_and_execute(name: *const c_char, arguments: Strings, environment: Strings) -> Errno {
    // SAFETY: the caller passes a string, and arguments that end with null.
    unsafe { exec::search(c_str(name), |path| exec::execute_or_interpret(path, arguments, environment)) }
}

unsafe extern "C" fn execvpe(name: *const c_char, arguments: Strings, environment: Strings) -> c_int {
    // SAFETY: the caller's arguments are passed on.
    failure(unsafe { find_and_execute(name, arguments, environment) })
}
export!(execvpe);

unsafe extern "C" fn execvp(name: *const c_char, arguments: Strings) -> c_int {
    // SAFETY: the caller's arguments are passed on.
    unsafe { execvpe(name, arguments, exec::environment()) }
}
export!(execvp);

/// Gathers `first` and the arguments after it, and lends them to `attempt` with what follows their null.
///
/// # Safety
/// A null ends them.
unsafe fn with_list(
    first: *const c_char,
    rest: &mut VaList,
    attempt: impl FnOnce(Strings, &mut VaList) -> Errno,
) -> c_int {
    // SAFETY: the caller's promise. A `va_list` is plain data, so a copy reads the same arguments.
    unsafe {
        let mut again = core::ptr::read(rest);
        let count = once(first).chain(from_fn(|| Some(rest.integer()))).take_while(|string| !string.is_null()).count();
        let strings = once(first).chain(from_fn(|| Some(again.integer())));
        failure(exec::with_array(count, strings, |arguments| attempt(arguments, rest)))
    }
}

unsafe extern "C" fn __keel_execl(path: *const c_char, first: *const c_char, rest: &mut VaList) -> c_int {
    // SAFETY: the caller ends the list with null.
    unsafe { with_list(first, rest, |arguments, _| exec::execute(path, arguments, exec::environment())) }
}
export!(__keel_execl);

unsafe extern "C" fn __keel_execle(path: *const c_char, first: *const c_char, rest: &mut VaList) -> c_int {
    // SAFETY: the caller ends the list with null and the environment.
    unsafe { with_list(first, rest, |arguments, rest| exec::execute(path, arguments, rest.integer())) }
}
export!(__keel_execle);

unsafe extern "C" fn __keel_execlp(name: *const c_char, first: *const c_char, rest: &mut VaList) -> c_int {
    // SAFETY: the caller passes a string, and ends the list with null.
    unsafe { with_list(first, rest, |arguments, _| find_and_execute(name, arguments, exec::environment())) }
}
export!(__keel_execlp);
