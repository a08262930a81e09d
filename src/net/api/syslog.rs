//! syslog.h.

use crate::ffi::{VaList, errno, export, optional_c_str};
use crate::net::syslog::{LEVEL_MASK, Logger};
use crate::stdio;
use crate::sync::{GlobalMutex, Rank};
use core::ffi::{CStr, c_char, c_int};
use core::sync::atomic::{AtomicI32, Ordering::Relaxed};

static LOGGER: GlobalMutex<Logger, { Rank::Syslog as usize }> = GlobalMutex::new(Logger::new());
static LEVELS: AtomicI32 = AtomicI32::new(0xff);

unsafe extern "C" fn openlog(ident: *const c_char, options: c_int, facility: c_int) {
    // SAFETY: the caller passes null or a string.
    let ident = unsafe { optional_c_str(ident) }.map(CStr::to_bytes);
    errno::preserved(|| LOGGER.lock().open(ident, options, facility));
}
export!(openlog);

extern "C" fn closelog() {
    LOGGER.lock().close();
}
export!(closelog);

extern "C" fn setlogmask(levels: c_int) -> c_int {
    if levels == 0 { LEVELS.load(Relaxed) } else { LEVELS.swap(levels, Relaxed) }
}
export!(setlogmask);

unsafe extern "C" fn vsyslog(priority: c_int, format: *const c_char, list: *mut VaList) {
    if LEVELS.load(Relaxed) & 1 << (priority & LEVEL_MASK) == 0 {
        return;
    }
    let error = errno::get();
    LOGGER.lock().log(priority, |message| {
        // `%m` must name the caller's error.
        errno::set(error);
        let mut sink = |text: &[u8]| {
            message.add(text);
            Ok(())
        };
        // SAFETY: the format describes the list. If it fails, what it gave so far is logged.
        _ = unsafe { stdio::format(&mut sink, format, &mut *list) };
    });
    errno::set(error);
}
export!(vsyslog, __keel_vsyslog);

/// No buffer of the caller's is written, so there is no size to check.
unsafe extern "C" fn __vsyslog_chk(priority: c_int, _level: c_int, format: *const c_char, list: *mut VaList) {
    // SAFETY: the format describes the list.
    unsafe { vsyslog(priority, format, list) }
}
export!(__vsyslog_chk, __keel_vsyslog_chk);
