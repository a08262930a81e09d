//! A parsed expression.

#![forbid(unsafe_code)]

use super::collated::regex_brackets;
use super::syntax::{DOT_NEWLINE, DOT_NOT_NULL, HAT_LISTS_NOT_NEWLINE, ICASE, Syntax};
use super::translation::Translation;
use crate::brackets::{Bracket, BracketError, InClass, in_case, is_invalid_byte};
use crate::characters::{Charset, Class};
use crate::heap::HeapVec;
use crate::locale_data::LocaleData;

/// How a pattern was compiled.
#[derive(Clone, Copy)]
pub struct Options {
    pub syntax: Syntax,
    pub charset: Charset,
    pub collation: Option<&'static LocaleData>,
    /// `regcomp` takes `a**` and `(a)|\1`, and has only POSIX's errors for brackets and groups.
    pub is_posix: bool,
}

impl Options {
    pub fn any_case(self) -> bool {
        self.syntax.has(ICASE)
    }

    /// The expression whose opening bracket `text` follows.
    pub fn bracket(self, text: &[u8]) -> Bracket<'_> {
        Bracket { text, charset: self.charset, dialect: self.syntax.bracket_dialect(), any_case: self.any_case() }
    }

    /// Whether a bracket expression matches `code`, and its length.
    #[inline(never)]
    pub fn test(&self, bracket: &Bracket, code: u32, in_class: InClass) -> Result<(bool, usize), BracketError> {
        regex_brackets()
            .map_or_else(|| bracket.test(code, in_class), |test| test(self.collation, bracket, code, in_class))
    }
}

/// The same value for every case of a letter. As on glibc, that is its upper case.
#[inline]
pub fn fold_case(charset: Charset, code: u32) -> u32 {
    in_case(charset, code, true)
}

/// The characters that one step can take.
#[derive(Clone, Copy, PartialEq)]
pub enum CharSet {
    Literal(u32),
    Dot,
    /// The bracket expression whose text starts at this offset in the pattern.
    Bracket(u32),
    Word(bool),
    Space(bool),
    Anything,
}

impl CharSet {
    /// Whether the set holds a character that `translation` has already been applied to.
    pub fn contains(self, code: u32, pattern: &[u8], options: Options, translation: Translation) -> bool {
        let Options { syntax, charset, .. } = options;
        let is_newline = code == u32::from(b'\n');
        let in_class =
            |class: Class, code| translation.comes_from(charset, code, &|code| class.contains(charset, code));
        match self {
            Self::Anything => true,
            Self::Literal(wanted) if options.any_case() => fold_case(charset, wanted) == fold_case(charset, code),
            Self::Literal(wanted) => wanted == code,
            _ if is_invalid_byte(code) => false,
            Self::Dot if is_newline => syntax.has(DOT_NEWLINE),
            Self::Dot => code != 0 || !syntax.has(DOT_NOT_NULL),
            Self::Word(wanted) => (code == u32::from(b'_') || in_class(Class::Alnum, code)) == wanted,
            Self::Space(wanted) => in_class(Class::Space, code) == wanted,
            Self::Bracket(start) => {
                let bracket = options.bracket(&pattern[start as usize..]);
                !(is_newline && syntax.has(HAT_LISTS_NOT_NEWLINE) && bracket.is_negated())
                    && matches!(options.test(&bracket, code, &in_class), Ok((true, _)))
            }
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Assertion {
    LineStart,
    LineEnd,
    TextStart,
    TextEnd,
    WordStart,
    WordEnd,
    WordBoundary,
    NoWordBoundary,
}

pub const UNBOUNDED: u16 = u16::MAX;

/// An index into the nodes, in which children come before their parents.
pub type NodeId = u32;

#[derive(Clone, Copy)]
pub enum Kind {
    Empty,
    Char(CharSet),
    Assert(Assertion),
    BackReference(u32),
    /// The first of the parts, which are linked by `next`.
    Sequence(NodeId),
    Choice(NodeId),
    /// The groups up to `last_nested` lie inside it.
    Group {
        body: NodeId,
        number: u32,
        last_nested: u32,
    },
    Repeat {
        body: NodeId,
        min: u16,
        max: u16,
    },
}

#[derive(Clone, Copy)]
pub struct Node {
    pub kind: Kind,
    /// The next part of the same sequence or choice.
    pub next: Option<NodeId>,
    /// The lowest number of a group in it, or `u32::MAX`.
    pub first_group: u32,
    /// How many instructions it takes.
    pub size: u32,
}

pub struct Tree {
    /// The root is the last.
    pub nodes: HeapVec<Node>,
    pub group_count: u32,
    /// Bit `n` is set if the pattern refers back to group `n`.
    pub referenced: u16,
}

impl Tree {
    pub fn node(&self, id: NodeId) -> Node {
        self.nodes[id as usize]
    }

    pub fn root(&self) -> NodeId {
        self.nodes.len() as NodeId - 1
    }

    pub fn parts(&self, first: NodeId) -> impl Iterator<Item = NodeId> {
        core::iter::successors(Some(first), |&part| self.node(part).next)
    }
}
