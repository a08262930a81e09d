//! Regular expressions. `docs/patterns.md` describes the method and the limits.
//!
//! `parse` reads a `syntax` into a `tree`, which becomes a `program`. `search` finds the match by running the program as
//! a `dfa`, and `submatch` divides it among the groups. Only a pattern with back-references needs `backtrack`.

mod alphabet;
mod api;
mod backtrack;
mod collated;
mod dfa;
mod fastmap;
mod interner;
mod parse;
mod program;
mod range;
#[cfg(test)]
mod reference_tests;
mod search;
mod submatch;
mod syntax;
mod text;
mod translation;
mod tree;

use crate::kernel::Errno;

/// Why there is no match, as the `REG_*` value.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Error {
    NoMatch = 1,
    BadPattern = 2,
    UnknownCollatingElement = 3,
    UnknownClass = 4,
    TrailingBackslash = 5,
    BadBackReference = 6,
    UnclosedBracket = 7,
    UnclosedGroup = 8,
    UnclosedBrace = 9,
    BadInterval = 10,
    BadRange = 11,
    OutOfSpace = 12,
    NothingToRepeat = 13,
    TooBig = 15,
    UnopenedGroup = 16,
}

impl From<Errno> for Error {
    fn from(_: Errno) -> Self {
        Self::OutOfSpace
    }
}

type Result<T> = core::result::Result<T, Error>;

/// The start and end of a match, or of a group that took part in it.
type Span = Option<(usize, usize)>;
