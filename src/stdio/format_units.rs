//! Where narrow and wide printf find the parts that only some programs link.

use super::print::localized::{self, PrintFloat, PrintInteger};
use super::print::{Engine, FormatUnit};
use crate::ffi::WChar;
use crate::locale_data::gate;
use crate::primitives::Hook;

gate!(fn narrow_integer_printer() -> PrintInteger<u8> = localized::print_integer;);
gate!(fn wide_integer_printer() -> PrintInteger<WChar> = localized::print_integer;);
gate!(fn narrow_float_printer() -> PrintFloat<u8> = localized::print_float;);
gate!(fn wide_float_printer() -> PrintFloat<WChar> = localized::print_float;);

impl FormatUnit for u8 {
    #[inline(always)]
    fn other_engine() -> &'static Hook<Engine<Self>> {
        static NARROW: Hook<Engine<u8>> = Hook::new();
        &NARROW
    }

    #[inline(always)]
    fn integer_printer() -> Option<PrintInteger<Self>> {
        narrow_integer_printer()
    }

    #[inline(always)]
    fn float_printer() -> Option<PrintFloat<Self>> {
        narrow_float_printer()
    }
}

impl FormatUnit for WChar {
    #[inline(always)]
    fn other_engine() -> &'static Hook<Engine<Self>> {
        static WIDE: Hook<Engine<WChar>> = Hook::new();
        &WIDE
    }

    #[inline(always)]
    fn integer_printer() -> Option<PrintInteger<Self>> {
        wide_integer_printer()
    }

    #[inline(always)]
    fn float_printer() -> Option<PrintFloat<Self>> {
        wide_float_printer()
    }
}
