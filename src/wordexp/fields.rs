//! The last steps of word expansion: splitting into fields, and matching those against paths.

#![forbid(unsafe_code)]

use super::Result;
use crate::glob::search::{self, Glob, Paths, RealFiles};
use crate::heap::HeapVec;
use crate::runtime::env;

/// A piece of expanded text, with what may still happen to it.
#[derive(Clone, Copy, PartialEq)]
pub enum Piece {
    Quoted(u8),
    /// Written without quotes, so it may be a wildcard.
    Bare(u8),
    /// The result of an expansion without quotes, so it may also separate fields.
    Expanded(u8),
    /// Quotes, which make a field even if they hold nothing.
    Quotes,
    EndOfWord,
}

pub type Pieces = HeapVec<Piece>;

/// The bytes of `pieces`, for use as a pattern if `escaped`.
pub fn text_of(pieces: &[Piece], escaped: bool) -> Result<HeapVec<u8>> {
    let mut text = HeapVec::new();
    for &piece in pieces {
        match piece {
            Piece::Quoted(byte) if escaped && byte.is_ascii_punctuation() => text.extend(&[b'\\', byte])?,
            Piece::Quoted(byte) | Piece::Bare(byte) | Piece::Expanded(byte) => text.push(byte)?,
            Piece::Quotes | Piece::EndOfWord => {}
        }
    }
    Ok(text)
}

fn add_field(field: &[Piece], fields: &mut Paths) -> Result<()> {
    let (pattern, before) = (text_of(field, true)?, fields.len());
    if search::has_wildcards(&pattern, true) {
        let search = Glob {
            files: &RealFiles,
            gives_up: &|_, _| false,
            escapes: true,
            wild_period: false,
            marks_directories: false,
            only_directories: false,
        };
        search.expand(b"", &pattern, fields)?;
        search::sort(&mut fields[before..])?;
    }
    if fields.len() == before {
        fields.push(HeapVec::c_string(&[&text_of(field, false)?])?)?;
    }
    Ok(())
}

pub fn split_and_match(pieces: &[Piece]) -> Result<Paths> {
    const BLANKS: &[u8] = b" \t\n";
    let separators = env::get_trusted(b"IFS").map_or(BLANKS, |value| value.to_bytes());
    let (mut fields, mut start) = (Paths::new(), 0);
    // Blanks that ended a field count as one separator with the other separator that follows them.
    let mut ended_by_blanks = false;
    for (index, &piece) in pieces.iter().enumerate() {
        let blank = match piece {
            Piece::EndOfWord => true,
            Piece::Expanded(byte) if separators.contains(&byte) => BLANKS.contains(&byte),
            _ => continue,
        };
        let has_field = start < index;
        if has_field || !blank && !ended_by_blanks {
            add_field(&pieces[start..index], &mut fields)?;
        }
        ended_by_blanks = blank && piece != Piece::EndOfWord && (has_field || ended_by_blanks);
        start = index + 1;
    }
    Ok(fields)
}
