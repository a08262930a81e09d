//! The fields of a 64-bit little-endian ELF object.

use std::ops::Range;

/// Where a field lies in its record.
pub type Field = Range<usize>;

pub const HEADER_MACHINE: Field = 18..20;
pub const HEADER_SECTIONS: Field = 40..48;
pub const HEADER_SECTION_COUNT: Field = 60..62;

pub const SECTION_BYTES: usize = 64;
pub const SECTION_TYPE: Field = 4..8;
pub const SECTION_FLAGS: Field = 8..16;
pub const SECTION_OFFSET: Field = 24..32;
pub const SECTION_SIZE: Field = 32..40;
pub const SECTION_INFO: Field = 44..48;
pub const SECTION_ALIGN: Field = 48..56;
pub const SECTION_ENTRY_SIZE: Field = 56..64;

/// Symbols and relocations are the same size.
pub const ENTRY_BYTES: usize = 24;
pub const SYMBOL_INFO: Field = 4..5;
pub const SYMBOL_SECTION: Field = 6..8;
pub const SYMBOL_VALUE: Field = 8..16;
pub const SYMBOL_SIZE: Field = 16..24;
pub const RELOCATION_OFFSET: Field = 0..8;
pub const RELOCATION_TYPE: Field = 8..12;
pub const RELOCATION_SYMBOL: Field = 12..16;
pub const RELOCATION_ADDEND: Field = 16..24;

pub const EM_X86_64: usize = 62;
pub const SHT_SYMTAB: usize = 2;
pub const SHT_RELA: usize = 4;
pub const SHT_GROUP: usize = 17;
pub const SHT_X86_64_UNWIND: usize = 0x7000_0001;
pub const SHF_ALLOC_MERGE: usize = 0x12;
pub const SHF_STRINGS: usize = 0x20;
pub const SHN_LORESERVE: usize = 0xff00;
pub const STT_SECTION: usize = 3;

pub fn get(record: &[u8], field: Field) -> usize {
    record[field].iter().rev().fold(0, |value, &byte| value << 8 | usize::from(byte))
}

pub fn set(record: &mut [u8], field: Field, value: usize) {
    record[field.clone()].copy_from_slice(&value.to_le_bytes()[..field.len()]);
}

pub fn contents(section: &[u8]) -> Range<usize> {
    get(section, SECTION_OFFSET)..get(section, SECTION_OFFSET) + get(section, SECTION_SIZE)
}

pub fn section_headers(file: &[u8]) -> Vec<Vec<u8>> {
    let table = file[get(file, HEADER_SECTIONS)..].chunks(SECTION_BYTES);
    table.take(get(file, HEADER_SECTION_COUNT)).map(<[u8]>::to_vec).collect()
}

/// Appends `sections` as the file's new table of them.
pub fn with_section_headers(mut file: Vec<u8>, sections: &[Vec<u8>]) -> Vec<u8> {
    file.resize(file.len().next_multiple_of(8), 0);
    let table_offset = file.len();
    set(&mut file, HEADER_SECTIONS, table_offset);
    set(&mut file, HEADER_SECTION_COUNT, sections.len());
    file.extend(sections.concat());
    file
}

pub fn symbol_table(sections: &[Vec<u8>]) -> usize {
    sections.iter().position(|section| get(section, SECTION_TYPE) == SHT_SYMTAB).expect("symbols")
}
