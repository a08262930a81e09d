//! Any of the encodings.

#![forbid(unsafe_code)]

use super::double_byte::DoubleByte;
use super::encoding::{Encoding, Fault, Refusal, Written};
use super::gb18030::Gb18030;
use super::iso2022::{Iso2022Cn, Iso2022Jp2, Iso2022Jp3, Iso2022Kr};
use super::japanese::{EucJp, Iso2022Jp};
use super::mapped::Mapped;
use super::unicode::{Utf8, Utf16, Utf32};
use super::utf7::Utf7;
use crate::ffi::OutBuffer;

macro_rules! codecs {
    ($($name:ident),*) => {
        /// An encoding and its state. The choice is made once for each run of characters.
        #[derive(Clone, Copy)]
        pub enum Codec {
            $($name($name),)*
        }

        impl Codec {
            pub fn decode_run(&mut self, input: &[u8], codes: &mut OutBuffer<u32>) -> (usize, Option<Fault>) {
                match self {
                    $(Self::$name(encoding) => encoding.decode_run(input, codes),)*
                }
            }

            pub fn encode_run(&mut self, codes: &[u32], output: &mut OutBuffer) -> Result<(), (usize, Refusal)> {
                match self {
                    $(Self::$name(encoding) => encoding.encode_run(codes, output),)*
                }
            }

            pub fn finish(&mut self, output: &mut OutBuffer) -> Written {
                match self {
                    $(Self::$name(encoding) => encoding.finish(output),)*
                }
            }
        }
    };
}

codecs!(
    Utf8, Utf16, Utf32, Utf7, Mapped, DoubleByte, Gb18030, EucJp, Iso2022Jp, Iso2022Jp2, Iso2022Jp3, Iso2022Kr,
    Iso2022Cn
);
