//! Letting x86_64's entry points run straight on into the version for current processors.
//!
//! Such an entry point tests one byte and jumps. Rust can't put the test and the version in one function, as the
//! compiler could then move the version's instructions ahead of the test. The jump costs a short call an eighth of its
//! time.

use crate::elf::*;

/// `movzbl LEVEL(%rip), %eax; cmp $2, %al; je FAST; jmp SLOW`, with the places left for the linker.
const TEST_AND_JUMP: [u8; 20] = [0x0f, 0xb6, 0x05, 0, 0, 0, 0, 0x3c, 2, 0x0f, JE, 0, 0, 0, 0, 0xe9, 0, 0, 0, 0];
const CONDITION: usize = 10;
const JE: u8 = 0x84;
const JNE: u8 = 0x85;
const NOP: u8 = 0x90;
/// The test, its jump and a `nop`. The version that follows keeps its alignment.
const TEST_BYTES: usize = 16;
/// The addend of a jump to the start of a section.
const TO_START: usize = -4isize as usize;

struct Object {
    file: Vec<u8>,
    sections: Vec<Vec<u8>>,
    symbols: std::ops::Range<usize>,
}

impl Object {
    fn bytes(&self, section: usize) -> Vec<u8> {
        self.file[contents(&self.sections[section])].to_vec()
    }

    fn replace(&mut self, section: usize, bytes: &[u8]) {
        self.file.resize(self.file.len().next_multiple_of(TEST_BYTES), 0);
        set(&mut self.sections[section], SECTION_OFFSET, self.file.len());
        set(&mut self.sections[section], SECTION_SIZE, bytes.len());
        self.file.extend(bytes);
    }

    fn relocation_tables(&self) -> Vec<usize> {
        (0..self.sections.len()).filter(|&index| get(&self.sections[index], SECTION_TYPE) == SHT_RELA).collect()
    }

    fn table_for(&self, section: usize) -> Option<usize> {
        self.relocation_tables().into_iter().find(|&table| get(&self.sections[table], SECTION_INFO) == section)
    }

    /// The number of the symbol that stands for `section` itself.
    fn section_symbol(&self, section: usize) -> Option<usize> {
        self.file[self.symbols.clone()]
            .chunks(ENTRY_BYTES)
            .position(|symbol| get(symbol, SYMBOL_INFO) == STT_SECTION && get(symbol, SYMBOL_SECTION) == section)
    }

    /// Moves the fast version into the section `entry`, if that holds an entry point and the version is still free.
    fn join(&mut self, entry: usize) -> Option<()> {
        let mut code =
            self.file.get(contents(&self.sections[entry])).filter(|code| code.len() == TEST_AND_JUMP.len())?.to_vec();
        let condition = std::mem::replace(&mut code[CONDITION], JE);
        (code == TEST_AND_JUMP && matches!(condition, JE | JNE)).then_some(())?;
        let table = self.table_for(entry)?;
        let [level, first, second]: [[u8; ENTRY_BYTES]; 3] = self.bytes(table).as_chunks().0.try_into().ok()?;
        let (to_fast, mut to_slow) = if condition == JE { (first, second) } else { (second, first) };
        let (old_symbol, new_symbol) = (get(&to_fast, RELOCATION_SYMBOL), self.section_symbol(entry)?);
        let fast = get(&self.file[self.symbols.start + old_symbol * ENTRY_BYTES..], SYMBOL_SECTION);
        let is_movable = self.section_symbol(fast) == Some(old_symbol)
            && get(&to_fast, RELOCATION_ADDEND) == TO_START
            && get(&self.sections[fast], SECTION_ALIGN) <= TEST_BYTES;
        is_movable.then_some(())?;

        code[CONDITION] = JNE;
        code[TEST_BYTES - 1] = NOP;
        self.replace(entry, &[&code[..TEST_BYTES], &self.bytes(fast)].concat());
        self.replace(fast, &[]);

        set(&mut to_slow, RELOCATION_OFFSET, CONDITION + 1);
        let mut relocations = [level, to_slow].concat();
        if let Some(old_table) = self.table_for(fast) {
            let mut moved = self.bytes(old_table);
            moved.chunks_mut(ENTRY_BYTES).for_each(|relocation| shift(relocation, RELOCATION_OFFSET));
            relocations.extend(moved);
            self.replace(old_table, &[]);
        }
        self.replace(table, &relocations);
        self.move_symbols(fast, entry);
        self.move_references(old_symbol, new_symbol);
        Some(())
    }

    fn move_symbols(&mut self, fast: usize, entry: usize) {
        let symbols = self.file[self.symbols.clone()].chunks_mut(ENTRY_BYTES);
        for symbol in symbols.filter(|symbol| get(symbol, SYMBOL_INFO) != STT_SECTION) {
            if get(symbol, SYMBOL_SECTION) == entry {
                set(symbol, SYMBOL_SIZE, TEST_BYTES);
            } else if get(symbol, SYMBOL_SECTION) == fast {
                set(symbol, SYMBOL_SECTION, entry);
                shift(symbol, SYMBOL_VALUE);
            }
        }
    }

    fn move_references(&mut self, old_symbol: usize, new_symbol: usize) {
        for table in self.relocation_tables() {
            let subject = &self.sections[get(&self.sections[table], SECTION_INFO)];
            for start in contents(&self.sections[table]).step_by(ENTRY_BYTES) {
                let relocation = &mut self.file[start..];
                if get(relocation, RELOCATION_SYMBOL) == old_symbol {
                    set(relocation, RELOCATION_SYMBOL, new_symbol);
                    shift(relocation, RELOCATION_ADDEND);
                } else if get(relocation, RELOCATION_SYMBOL) == new_symbol
                    && get(subject, SECTION_TYPE) == SHT_X86_64_UNWIND
                {
                    // In the entry point's unwinding record, the length of its code follows the address.
                    let address = contents(subject).start + get(relocation, RELOCATION_OFFSET);
                    set(&mut self.file[address..], 4..8, TEST_BYTES);
                }
            }
        }
    }
}

fn shift(record: &mut [u8], field: Field) {
    set(record, field.clone(), get(record, field).wrapping_add(TEST_BYTES));
}

pub fn join_versions(file: Vec<u8>) -> Vec<u8> {
    if get(&file, HEADER_MACHINE) != EM_X86_64 {
        return file;
    }
    let sections = section_headers(&file);
    let symbols = contents(&sections[symbol_table(&sections)]);
    let mut object = Object { file, sections, symbols };
    for entry in 0..object.sections.len() {
        object.join(entry);
    }
    with_section_headers(object.file, &object.sections)
}
