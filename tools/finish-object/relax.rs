//! Letting the linker turn x86_64's loads and calls through the GOT into direct ones.
//!
//! rustc reaches `memcpy` and the linker's own symbols that way, and has no stable option to mark them as relaxable.

use crate::elf::*;

const R_X86_64_GOTPCREL: usize = 9;
const R_X86_64_GOTPCRELX: usize = 41;
const R_X86_64_REX_GOTPCRELX: usize = 42;

pub fn mark_relaxable(file: &mut [u8]) {
    if get(file, HEADER_MACHINE) != EM_X86_64 {
        return;
    }
    let sections = section_headers(file);
    for table in sections.iter().filter(|section| get(section, SECTION_TYPE) == SHT_RELA) {
        let code = contents(&sections[get(table, SECTION_INFO)]).start;
        for start in contents(table).step_by(ENTRY_BYTES) {
            if get(&file[start..], RELOCATION_TYPE) != R_X86_64_GOTPCREL {
                continue;
            }
            let relaxable = match file[code..][..get(&file[start..], RELOCATION_OFFSET)] {
                // call and jmp
                [.., 0xff, 0x15 | 0x25] => R_X86_64_GOTPCRELX,
                // mov to a 64-bit register
                [.., 0x48 | 0x4c, 0x8b, _] => R_X86_64_REX_GOTPCRELX,
                _ => continue,
            };
            set(&mut file[start..], RELOCATION_TYPE, relaxable);
        }
    }
}
