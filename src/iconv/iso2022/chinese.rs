//! ISO-2022-CN and ISO-2022-CN-EXT (RFC 1922).

use super::{Cell, ESCAPE, cell_in, cell_of, choose, code_in, euc_sequence, read_cell, read_escape};
use crate::ffi::OutBuffer;
use crate::iconv::double_byte::GB2312;
use crate::iconv::encoding::{Encoding, Refusal, Step, Written, put};
use crate::iconv::lookup::Lookup;
use crate::iconv::mapped::{SHIFT_IN, SHIFT_OUT};
use crate::iconv::unpack::{Direction, Packed};
use crate::kernel::Result;

const EUC_TW: Packed = Packed(1);
const ISO_IR_165: Packed = Packed(2);

#[derive(Clone, Copy, PartialEq, Eq)]
enum Set {
    Unchosen,
    Gb2312,
    IsoIr165,
    /// A plane of CNS 11643.
    Cns(u8),
}

impl Set {
    /// Whether a shift out reaches the set, `ESC N` or `ESC O`.
    fn slot(self) -> usize {
        if let Self::Cns(plane) = self { usize::from(plane.min(3)) - 1 } else { 0 }
    }
}

const BASIC_ESCAPES: usize = 3;
const ESCAPES: &[(&[u8], Set)] = &[
    (b"$)A", Set::Gb2312),
    (b"$)G", Set::Cns(1)),
    (b"$*H", Set::Cns(2)),
    (b"$)E", Set::IsoIr165),
    (b"$+I", Set::Cns(3)),
    (b"$+J", Set::Cns(4)),
    (b"$+K", Set::Cns(5)),
    (b"$+L", Set::Cns(6)),
    (b"$+M", Set::Cns(7)),
];

#[derive(Clone, Copy)]
pub struct Iso2022Cn {
    cns: &'static Lookup,
    /// Only the extended form has it.
    iso_ir_165: Option<&'static Lookup>,
    chosen: [Set; 3],
    is_shifted: bool,
    /// As in glibc, a shift in also follows a character that took no shift out.
    has_left_ascii: bool,
}

impl Iso2022Cn {
    pub fn new(is_extended: bool, direction: Direction) -> Result<Self> {
        let iso_ir_165 = is_extended.then(|| ISO_IR_165.lookup(direction)).transpose()?;
        Ok(Self {
            cns: EUC_TW.lookup(direction)?,
            iso_ir_165,
            chosen: [Set::Unchosen; _],
            is_shifted: false,
            has_left_ascii: false,
        })
    }

    fn escapes(&self) -> &'static [(&'static [u8], Set)] {
        if self.iso_ir_165.is_some() { ESCAPES } else { &ESCAPES[..BASIC_ESCAPES] }
    }

    /// Reads a cell of `set` that starts `skipped` bytes into `input`.
    fn read(&self, set: Set, input: &[u8], skipped: usize) -> Step {
        let code = |cell| match set {
            Set::Unchosen => None,
            Set::Gb2312 => code_in(&GB2312, cell),
            Set::IsoIr165 => self.iso_ir_165?.get(euc_sequence(cell).into()),
            Set::Cns(1) => self.cns.get(euc_sequence(cell).into()),
            Set::Cns(plane) => self.cns.get(u32::from(plane) << 16 | u32::from(euc_sequence(cell))),
        };
        read_cell(&input[skipped..]).map_or_else(|fault| fault, |cell| Step::found(code(cell), skipped + 2))
    }

    fn cell_in(&self, set: Set, code: u32) -> Option<Cell> {
        match set {
            Set::Unchosen => None,
            Set::Gb2312 => cell_in(&GB2312, code),
            Set::IsoIr165 => cell_of(self.iso_ir_165?.get(code)?),
            Set::Cns(plane) => cell_of(self.cns.get(code).filter(|sequence| (sequence >> 16).max(1) == plane.into())?),
        }
    }

    fn shift_in(&mut self, output: &mut OutBuffer) -> Written {
        put(output, &[SHIFT_IN][..self.has_left_ascii.into()])?;
        (self.is_shifted, self.has_left_ascii) = (false, false);
        Ok(())
    }
}

impl Encoding for Iso2022Cn {
    fn decode(&mut self, lead: u8, input: &[u8]) -> Step {
        match (read_escape(self.escapes(), input), input) {
            (Err(fault), _) => fault,
            (Ok(Some((set, length))), _) => {
                self.chosen[set.slot()] = set;
                Step::Shift(length)
            }
            (_, [ESCAPE, b'N', ..]) => self.read(Set::Cns(2), input, 2),
            (_, [ESCAPE, b'O', ..]) if self.iso_ir_165.is_some() => self.read(self.chosen[2], input, 2),
            (_, [SHIFT_OUT | SHIFT_IN, ..]) => {
                self.is_shifted = lead == SHIFT_OUT;
                Step::Shift(1)
            }
            (_, [0..0x80, ..]) if !self.is_shifted => Step::Char(lead.into(), 1),
            // Some writers leave the first choice out.
            _ if self.chosen[0] == Set::Unchosen => self.read(Set::Gb2312, input, 0),
            _ => self.read(self.chosen[0], input, 0),
        }
    }

    fn encode(&mut self, code: u32, output: &mut OutBuffer) -> Written {
        if code < 0x80 {
            self.shift_in(output)?;
            put(output, &[code as u8])?;
            // Each line makes its own choices.
            if code == b'\n'.into() {
                self.chosen = [Set::Unchosen; _];
            }
            return Ok(());
        }
        let current = if self.chosen[0] == Set::Unchosen { Set::Gb2312 } else { self.chosen[0] };
        let preferred = [current, Set::Cns(2), Set::Gb2312, Set::IsoIr165];
        let mut sets = preferred.into_iter().chain(self.escapes().iter().map(|entry| entry.1));
        let (set, cell) = sets.find_map(|set| Some((set, self.cell_in(set, code)?))).ok_or(Refusal::Unmappable)?;
        // glibc's reader heeds a new choice only at the next shift out.
        self.is_shifted &= set.slot() != 0 || set == self.chosen[0];
        choose(ESCAPES, &mut self.chosen[set.slot()], set, output)?;
        match set.slot() {
            0 => put(output, &[SHIFT_OUT, cell[0], cell[1]][self.is_shifted.into()..]).map(|()| self.is_shifted = true),
            slot => put(output, &[ESCAPE, b'M' + slot as u8, cell[0], cell[1]]),
        }
        .map(|()| self.has_left_ascii = true)
    }

    fn finish(&mut self, output: &mut OutBuffer) -> Written {
        self.shift_in(output)
    }
}
