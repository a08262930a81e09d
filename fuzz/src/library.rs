//! Calling a function of keel or of glibc by its C name.

use std::ffi::{c_char, c_int};
use std::fmt::Debug;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Library {
    Keel,
    Glibc,
}

/// `call!(library, strtod(text, &raw mut end) -> f64)`. The arguments must have the C function's types.
#[macro_export]
macro_rules! call {
    ($library:expr, $name:ident($($argument:expr),*) $(-> $result:ty)?) => {{
        unsafe extern "C" {
            #[link_name = concat!("keel_", stringify!($name))]
            fn in_keel();
        }
        static IN_GLIBC: ::std::sync::OnceLock<usize> = ::std::sync::OnceLock::new();
        let address = match $library {
            $crate::Library::Keel => in_keel as *const () as usize,
            $crate::Library::Glibc => {
                *IN_GLIBC.get_or_init(|| $crate::Library::in_glibc(concat!(stringify!($name), "\0")))
            }
        };
        #[allow(clippy::missing_transmute_annotations)]
        let function: unsafe extern "C" fn($($crate::call!(@type $argument)),*) $(-> $result)? =
            ::std::mem::transmute(address);
        function($($argument),*)
    }};
    (@type $argument:expr) => { _ };
}

impl Library {
    /// Asks glibc itself, to get past the sanitizer's wrappers.
    pub fn in_glibc(name: &str) -> usize {
        let find = |file: &std::ffi::CStr| {
            // SAFETY: both names are terminated.
            unsafe { libc::dlsym(libc::dlopen(file.as_ptr(), libc::RTLD_NOW), name.as_ptr().cast()) }.addr()
        };
        [c"libc.so.6", c"libresolv.so.2"].into_iter().map(find).find(|&address| address != 0).expect(name)
    }

    /// Reads `errno` and clears it.
    pub fn take_errno(self) -> c_int {
        // SAFETY: the variable is this thread's.
        unsafe { call!(self, __errno_location() -> *mut c_int).replace(0) }
    }

    /// Selects C.UTF-8 or C.
    pub fn use_utf8(self, is_utf8: bool) {
        let name = if is_utf8 { c"C.UTF-8" } else { c"C" };
        // SAFETY: the name is a string.
        assert!(!unsafe { call!(self, setlocale(libc::LC_CTYPE, name.as_ptr()) -> *mut c_char) }.is_null());
    }

    /// Makes `variables`, each `NAME=value`, keel's whole environment while `work` runs.
    pub fn with_keel_environment<T>(variables: &[&std::ffi::CStr], work: impl FnOnce() -> T) -> T {
        unsafe extern "C" {
            static mut keel_environ: *const *const c_char;
        }
        let pointers: Vec<_> = variables.iter().map(|variable| variable.as_ptr()).chain([std::ptr::null()]).collect();
        // SAFETY: one thread calls keel, and the array outlives its use.
        unsafe { keel_environ = pointers.as_ptr() };
        let result = work();
        // SAFETY: as above.
        unsafe { keel_environ = std::ptr::null() };
        result
    }
}

/// Observes keel. If `is_comparable` accepts what it did, glibc must do the same.
#[track_caller]
pub fn compare<T: Debug + PartialEq>(
    case: impl Debug,
    observe: impl Fn(Library) -> T,
    is_comparable: impl FnOnce(&T) -> bool,
) -> T {
    unsafe extern "C" {
        safe fn __lsan_disable();
        safe fn __lsan_enable();
    }
    Library::Keel.take_errno();
    let keel = observe(Library::Keel);
    if is_comparable(&keel) {
        // glibc's leaks are not findings.
        __lsan_disable();
        Library::Glibc.take_errno();
        let glibc = observe(Library::Glibc);
        __lsan_enable();
        assert!(keel == glibc, "on {case:?}\n keel: {keel:?}\nglibc: {glibc:?}");
    }
    keel
}
