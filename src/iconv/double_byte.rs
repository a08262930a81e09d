//! The East Asian character sets of one or two bytes and no state.

#![forbid(unsafe_code)]

use super::encoding::{Encoding, Step, Written, put_sequence};
use super::sparse_map::{Table, include_table};
use crate::ffi::OutBuffer;

/// In a table of changes, that the set lacks what its base has.
const REMOVED: u16 = 0xffff;

/// A character set: a table, or some changes to another set's.
pub struct Definition {
    table: Table,
    base: Option<&'static Definition>,
    /// Whether only the sequences with both bytes from 0xa1 come from the base.
    is_euc: bool,
    /// Whether the backslash and the tilde give way to the characters of JIS X 0201.
    has_yen: bool,
    leads: [(u8, u8); 2],
}

impl Definition {
    const fn new(table: Table, base: Option<&'static Self>, first_lead: u8, last_lead: u8) -> Self {
        Self { table, base, is_euc: first_lead == 0xa1, has_yen: false, leads: [(first_lead, last_lead); 2] }
    }
}

pub static CP932: Definition =
    Definition { leads: [(0x81, 0x9f), (0xe0, 0xfc)], ..Definition::new(include_table!("cp932"), None, 0x81, 0xfc) };
pub static SHIFT_JIS: Definition = Definition {
    has_yen: true,
    leads: [(0x81, 0x9f), (0xe0, 0xea)],
    ..Definition::new(include_table!("shift_jis"), Some(&CP932), 0x81, 0xea)
};
pub static GB18030: Definition = Definition::new(include_table!("gb18030"), None, 0x81, 0xfe);
pub static GBK: Definition = Definition::new(include_table!("gbk"), Some(&GB18030), 0x81, 0xfe);
pub static GB2312: Definition = Definition::new(include_table!("gb2312"), Some(&GB18030), 0xa1, 0xfe);
pub static BIG5: Definition = Definition::new(include_table!("big5"), None, 0xa1, 0xf9);
pub static CP949: Definition = Definition::new(include_table!("cp949"), None, 0x81, 0xfe);
pub static EUC_KR: Definition = Definition::new(include_table!("euc_kr"), Some(&CP949), 0xa1, 0xfe);

#[derive(Clone, Copy)]
pub struct DoubleByte(pub &'static Definition);

impl DoubleByte {
    fn inherits(self, sequence: u16) -> bool {
        !self.0.is_euc || sequence.to_be_bytes().iter().all(|&byte| byte >= 0xa1)
    }

    #[inline]
    pub fn code_of(self, sequence: u16) -> Option<u16> {
        let inherited = || self.0.base.filter(|_| self.inherits(sequence))?.table.decode.get(sequence.into());
        self.0.table.decode.get(sequence.into()).or_else(inherited).filter(|&code| code != REMOVED)
    }

    #[inline]
    pub fn sequence_of(self, code: u32) -> Option<u16> {
        if code < 0x80 {
            return Some(code as u16);
        }
        let inherited = || self.0.base?.table.encode.get(code).filter(|&sequence| self.inherits(sequence));
        self.0.table.encode.get(code).or_else(inherited).filter(|&sequence| sequence != REMOVED)
    }
}

/// The step for a lead byte and `trail`. An ASCII byte that makes no character with the lead is left to be read again.
#[inline]
pub fn pair_step(code: Option<u16>, trail: u8, length: usize) -> Step {
    Step::found(code, length - usize::from(code.is_none() && trail < 0x80))
}

impl Encoding for DoubleByte {
    #[inline]
    fn decode(&mut self, lead: u8, input: &[u8]) -> Step {
        if lead < 0x80 && !(self.0.has_yen && matches!(lead, b'\\' | b'~')) {
            return Step::Char(lead.into(), 1);
        }
        if !self.0.leads.iter().any(|&(first, last)| (first..=last).contains(&lead)) {
            return Step::found(self.code_of(lead.into()), 1);
        }
        let Some(&trail) = input.get(1) else { return Step::INCOMPLETE };
        pair_step(self.code_of(u16::from_be_bytes([lead, trail])), trail, 2)
    }

    #[inline]
    fn encode(&mut self, code: u32, output: &mut OutBuffer) -> Written {
        put_sequence(output, self.sequence_of(code))
    }
}
