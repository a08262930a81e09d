//! The bytes that a match can start with, for programs that ask. The search has no use for them.

#![forbid(unsafe_code)]

use super::Result;
use super::program::{Instruction, Program};
use super::translation::Translation;
use super::tree::CharSet;
use crate::brackets::char_of_byte;
use crate::heap::HeapVec;

/// A flag for each translated byte, or `None` if a match may be empty.
pub fn first_bytes(program: &Program, translation: Translation) -> Result<Option<[bool; 256]>> {
    let mut map = [false; 256];
    let mut reached = HeapVec::filled(program.instructions.len() + 1, false)?;
    reached[0] = true;
    // A jump backwards leads only to where the path has been.
    for (place, &instruction) in program.instructions.iter().enumerate() {
        if !reached[place] {
            continue;
        }
        match instruction {
            Instruction::Char(set) => add(&mut map, set, program, translation),
            // Its group has taken nothing so far.
            Instruction::Jump(_) | Instruction::BackReference(_) => {}
            _ => reached[place + 1] = true,
        }
        if let Some(target) = instruction.target(place) {
            reached[target] = true;
        }
    }
    Ok((!reached[program.instructions.len()]).then_some(map))
}

fn add(map: &mut [bool; 256], set: CharSet, program: &Program, translation: Translation) {
    let (options, charset) = (program.options, program.options.charset);
    if let CharSet::Literal(code) = set
        && !options.any_case()
        && let Some(bytes) = charset.encode(code)
    {
        map[usize::from(bytes[0])] = true;
        return;
    }
    for (byte, flag) in (0..=u8::MAX).zip(map) {
        let leads = charset.is_utf8() && (0xc2..0xf5).contains(&byte);
        *flag = *flag || leads || set.contains(char_of_byte(charset, byte), &program.pattern, options, translation);
    }
}
