//! The scanf family. The variadic forms are shims that call these.

#![allow(unsafe_code)]

use super::EOF;
use crate::ffi::{CCursor, VaList, WChar, errno, export};
use crate::kernel::Errno;
use crate::locale_data::gate;
use crate::stdio::arguments::Arguments;
use crate::stdio::scan::{Dialect, Input, PushBack, READERS, Readers, StreamInput, scan};
use crate::stdio::stream::{File, Orientation, Stream, stdin};
use crate::stdio::unit::Unit;
use core::ffi::{c_char, c_int};

gate!(fn number_readers() -> &'static Readers = &READERS;);
gate!(fn stream_push_back() -> PushBack = Stream::push_back;);

#[inline(always)]
unsafe fn scan_input<I: Input>(input: I, format: *const I::Unit, list: *mut VaList, dialect: Dialect) -> c_int {
    if format.is_null() {
        errno::set(Errno::EINVAL);
        return EOF;
    }
    // SAFETY: the format is a string that describes the list.
    let outcome = unsafe { scan(input, CCursor::new(format), Arguments::new(&*list), dialect, number_readers) };
    if let Some(error) = outcome.error {
        errno::set(error);
    }
    outcome.assigned.map_or(EOF, |count| count as c_int)
}

unsafe fn scan_file<U: Unit>(file: &File, format: *const U, list: *mut VaList, dialect: Dialect) -> c_int
where
    for<'a> StreamInput<'a, U>: Input<Unit = U>,
{
    file.locked(|stream| {
        stream.orient(if U::IS_WIDE { Orientation::Wide } else { Orientation::Bytes });
        // SAFETY: the caller's promise is the same.
        unsafe { scan_input(StreamInput::new(stream, stream_push_back()), format, list, dialect) }
    })
}

/// Defines the forms for a string, a stream and standard input.
macro_rules! scanners {
    ($char:ty as $unit:ty, $dialect:ident: $string:ident $(| $string_alias:ident)*,
     $file:ident $(| $file_alias:ident)*, $standard:ident $(| $standard_alias:ident)*) => {
        unsafe extern "C" fn $string(text: *const $char, format: *const $char, list: *mut VaList) -> c_int {
            // SAFETY: both are strings, and the format describes the list.
            unsafe { scan_input(CCursor::<$unit>::new(text.cast()), format.cast(), list, Dialect::$dialect) }
        }
        export!($string $(, $string_alias)*);

        unsafe extern "C" fn $file(file: *mut File, format: *const $char, list: *mut VaList) -> c_int {
            // SAFETY: the stream is open, and the format describes the list.
            unsafe { scan_file::<$unit>(&*file, format.cast(), list, Dialect::$dialect) }
        }
        export!($file $(, $file_alias)*);

        unsafe extern "C" fn $standard(format: *const $char, list: *mut VaList) -> c_int {
            // SAFETY: the format describes the list.
            unsafe { $file(stdin().as_ptr(), format, list) }
        }
        export!($standard $(, $standard_alias)*);
    };
}

scanners!(c_char as u8, C99: vsscanf | __isoc99_vsscanf | __keel_vsscanf | __vsscanf,
    vfscanf | __isoc99_vfscanf | __keel_vfscanf | __vfscanf, vscanf | __isoc99_vscanf | __keel_vscanf);
scanners!(WChar as WChar, C99: vswscanf | __isoc99_vswscanf | __keel_vswscanf,
    vfwscanf | __isoc99_vfwscanf | __keel_vfwscanf, vwscanf | __isoc99_vwscanf | __keel_vwscanf);
scanners!(c_char as u8, C23: __isoc23_vsscanf, __isoc23_vfscanf, __isoc23_vscanf);
scanners!(WChar as WChar, C23: __isoc23_vswscanf, __isoc23_vfwscanf, __isoc23_vwscanf);
scanners!(c_char as u8, Gnu89: __keel_gnu89_vsscanf, __keel_gnu89_vfscanf, __keel_gnu89_vscanf);
scanners!(WChar as WChar, Gnu89: __keel_gnu89_vswscanf, __keel_gnu89_vfwscanf, __keel_gnu89_vwscanf);
