//! Dividing the plain `.rodata`, where LLVM puts the constants that fit no pool: single bytes, and vectors of 64.

use crate::Result;
use crate::elf::{Object, Section, Symbol};
use object::elf::R_X86_64_PC32;
use std::mem;

const VECTOR: usize = 64;
/// An instruction ends 4 to 8 bytes after the field that holds a distance, which the addend makes up for.
const LONGEST_TAIL: i64 = 8;

/// Gives each 64 bytes a section of their own.
pub fn split(object: &mut Object) -> Result<()> {
    let is_shared = |section: &Section| section.name == ".rodata" && section.alignment == VECTOR as u64;
    let Some(shared) = object.sections.iter().position(is_shared) else { return Ok(()) };
    let names_a_place = |symbol: &Symbol| symbol.section == Some(shared) && !symbol.is_section();
    if !object.sections[shared].relocations.is_empty() || object.symbols.iter().any(names_a_place) {
        return Err(".rodata holds more than constants".into());
    }
    let (bytes, first_symbol) = (mem::take(&mut object.sections[shared].bytes), object.symbols.len());
    for block in bytes.chunks(VECTOR) {
        let rest = &object.sections[shared];
        let piece = Section { name: rest.name.clone(), bytes: block.to_vec(), relocations: Vec::new(), ..*rest };
        object.symbols.push(Symbol::for_section(object.sections.len()));
        object.sections.push(piece);
    }
    for section in &mut object.sections {
        for relocation in section.relocations.iter_mut().filter(|it| object.symbols[it.symbol].section == Some(shared))
        {
            let latest = (relocation.addend + LONGEST_TAIL) as usize;
            // Single bytes follow each other. If they stop well before a block's end, none is taken for the next block.
            if relocation.kind != R_X86_64_PC32
                || latest % VECTOR >= VECTOR - 4
                || latest / VECTOR * VECTOR >= bytes.len()
            {
                return Err(format!("can't tell which constant {} uses", section.name).into());
            }
            relocation.symbol = first_symbol + latest / VECTOR;
            relocation.addend -= (latest / VECTOR * VECTOR) as i64;
        }
    }
    Ok(())
}
