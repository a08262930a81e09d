//! Giving each constant and string a section of its own.
//!
//! LLVM pools the constants of all functions in a few sections, and GNU ld keeps such a section whole if any of it is
//! used. The pieces stay mergeable, so the linker still drops duplicates.

use crate::elf::*;

/// For each original section, where its pieces start and the sections that they became.
struct Pieces(Vec<Vec<(usize, usize)>>);

impl Pieces {
    /// Appends a section for each piece, over the same bytes of the file, and empties the pooled ones.
    fn cut(file: &[u8], sections: &mut Vec<Vec<u8>>) -> Self {
        let mut pieces = vec![Vec::new(); sections.len()];
        for (index, pieces) in pieces.iter_mut().enumerate() {
            let (pooled, flags) = (sections[index].clone(), get(&sections[index], SECTION_FLAGS));
            if flags & SHF_ALLOC_MERGE != SHF_ALLOC_MERGE {
                continue;
            }
            let (entry_size, mut start) = (get(&pooled, SECTION_ENTRY_SIZE), 0);
            for (number, entry) in file[contents(&pooled)].chunks(entry_size).enumerate() {
                if flags & SHF_STRINGS == 0 || entry.iter().all(|&byte| byte == 0) {
                    let (mut piece, end) = (pooled.clone(), (number + 1) * entry_size);
                    set(&mut piece, SECTION_OFFSET, contents(&pooled).start + start);
                    set(&mut piece, SECTION_SIZE, end - start);
                    pieces.push((start, sections.len()));
                    sections.push(piece);
                    start = end;
                }
            }
            set(&mut sections[index], SECTION_SIZE, 0);
        }
        Self(pieces)
    }

    /// The new section and offset of a place in a section that was cut.
    fn locate(&self, section: usize, offset: usize) -> Option<(usize, usize)> {
        let pieces = self.0.get(section)?;
        let (start, piece) = pieces[pieces.partition_point(|&(start, _)| start <= offset).checked_sub(1)?];
        Some((piece, offset - start))
    }
}

pub fn split(mut file: Vec<u8>) -> Vec<u8> {
    let mut sections = section_headers(&file);
    let original_count = sections.len();
    let pieces = Pieces::cut(&file, &mut sections);
    assert!(original_count != 0 && sections.len() < SHN_LORESERVE, "too many sections");

    let symbol_table = symbol_table(&sections);
    let mut symbols: Vec<Vec<u8>> =
        file[contents(&sections[symbol_table])].chunks(ENTRY_BYTES).map(<[u8]>::to_vec).collect();
    // Each piece gets a section symbol. Those are local, so they go before the first global one.
    let (first_global, added) = (get(&sections[symbol_table], SECTION_INFO), sections.len() - original_count);
    let renumber = |symbol: usize| if symbol < first_global { symbol } else { symbol + added };

    for section in &mut sections {
        if get(section, SECTION_TYPE) == SHT_GROUP {
            let signature = renumber(get(section, SECTION_INFO));
            set(section, SECTION_INFO, signature);
        }
        if get(section, SECTION_TYPE) != SHT_RELA {
            continue;
        }
        for relocation in file[contents(section)].chunks_mut(ENTRY_BYTES) {
            let (number, addend) = (get(relocation, RELOCATION_SYMBOL), get(relocation, RELOCATION_ADDEND));
            // Assemblers name a mergeable section, rather than a label in it, only when the addend is the exact place.
            let place = pieces.locate(get(&symbols[number], SYMBOL_SECTION), addend);
            let (number, addend) = match place.filter(|_| get(&symbols[number], SYMBOL_INFO) == STT_SECTION) {
                Some((piece, offset)) => (first_global + piece - original_count, offset),
                None => (renumber(number), addend),
            };
            set(relocation, RELOCATION_SYMBOL, number);
            set(relocation, RELOCATION_ADDEND, addend);
        }
    }
    for symbol in symbols.iter_mut().filter(|symbol| get(symbol, SYMBOL_INFO) != STT_SECTION) {
        if let Some((piece, offset)) = pieces.locate(get(symbol, SYMBOL_SECTION), get(symbol, SYMBOL_VALUE)) {
            set(symbol, SYMBOL_SECTION, piece);
            set(symbol, SYMBOL_VALUE, offset);
        }
    }
    let section_symbols = (original_count..sections.len()).map(|piece| {
        let mut symbol = vec![0; ENTRY_BYTES];
        set(&mut symbol, SYMBOL_INFO, STT_SECTION);
        set(&mut symbol, SYMBOL_SECTION, piece);
        symbol
    });
    symbols.splice(first_global..first_global, section_symbols);

    file.resize(file.len().next_multiple_of(8), 0);
    set(&mut sections[symbol_table], SECTION_OFFSET, file.len());
    set(&mut sections[symbol_table], SECTION_SIZE, symbols.len() * ENTRY_BYTES);
    set(&mut sections[symbol_table], SECTION_INFO, first_global + added);
    file.extend(symbols.concat());
    with_section_headers(file, &sections)
}
