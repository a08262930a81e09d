//! ISO-2022-KR (RFC 1557).

use super::{cell_in, code_in, read_cell, read_escape};
use crate::ffi::OutBuffer;
use crate::iconv::double_byte::EUC_KR;
use crate::iconv::encoding::{Encoding, Refusal, Step, Written, put};
use crate::iconv::mapped::{SHIFT_IN, SHIFT_OUT};

const HEADING: &[u8] = b"\x1b$)C";

#[derive(Clone, Copy)]
pub struct Iso2022Kr {
    has_heading: bool,
    is_shifted: bool,
}

impl Iso2022Kr {
    pub const INITIAL: Self = Self { has_heading: false, is_shifted: false };

    fn shift(&mut self, is_shifted: bool, output: &mut OutBuffer) -> Written {
        if self.is_shifted != is_shifted {
            put(output, &[if is_shifted { SHIFT_OUT } else { SHIFT_IN }])?;
            self.is_shifted = is_shifted;
        }
        Ok(())
    }
}

impl Encoding for Iso2022Kr {
    fn decode(&mut self, lead: u8, input: &[u8]) -> Step {
        match (read_escape(&[(&HEADING[1..], ())], input), lead) {
            (Err(fault), _) => fault,
            (Ok(Some(((), length))), _) => Step::Shift(length),
            (_, SHIFT_OUT | SHIFT_IN) => {
                self.is_shifted = lead == SHIFT_OUT;
                Step::Shift(1)
            }
            (_, 0..0x80) if !self.is_shifted => Step::Char(lead.into(), 1),
            _ => read_cell(input).map_or_else(|fault| fault, |cell| Step::found(code_in(&EUC_KR, cell), 2)),
        }
    }

    fn encode(&mut self, code: u32, output: &mut OutBuffer) -> Written {
        if !self.has_heading {
            put(output, HEADING)?;
            self.has_heading = true;
        }
        if code < 0x80 {
            return self.shift(false, output).and_then(|()| put(output, &[code as u8]));
        }
        // Only EUC-KR lets the won sign pass for its full-width form.
        let cell = cell_in(&EUC_KR, code).filter(|_| code != '₩'.into()).ok_or(Refusal::Unmappable)?;
        self.shift(true, output).and_then(|()| put(output, &cell))
    }

    fn finish(&mut self, output: &mut OutBuffer) -> Written {
        self.shift(false, output)
    }
}
