//! Parsing an expression of any syntax. Nesting takes heap, not stack.

#![forbid(unsafe_code)]

use super::collated::contractions;
use super::syntax::{self, Token};
use super::translation::Translation;
use super::tree::{Assertion, CharSet, Kind, Node, NodeId, Options, Tree, UNBOUNDED};
use super::{Error, Result};
use crate::brackets::{Bracket, BracketError, char_at};
use crate::heap::HeapVec;

/// `RE_DUP_MAX`.
const MOST_REPEATS: u32 = 0x7fff;
const LONGEST_PATTERN: usize = 1 << 20;

/// Nodes being linked into a sequence or choice.
#[derive(Clone, Copy, Default)]
struct Parts(Option<(NodeId, NodeId)>);

/// The whole pattern, or a group that is still open.
#[derive(Clone, Copy, Default)]
struct Level {
    number: u32,
    alternatives: Parts,
    sequence: Parts,
    /// The latest atom, which a repetition would apply to.
    atom: Option<NodeId>,
    /// The groups that had closed before it began, and those that had by the end of its earlier alternatives.
    closed_before: u16,
    closed_in_alternatives: u16,
}

/// What the previous token was, where that matters.
#[derive(Clone, Copy, PartialEq)]
enum Previous {
    StartOfAlternative,
    Repetition,
    /// A repetition of nothing, which the syntax ignores.
    IgnoredOperator,
    Other,
}

/// A number in an interval.
#[derive(Clone, Copy, PartialEq)]
enum Count {
    Absent,
    Number(u32),
    Malformed,
}

/// [`Parser::add_contractions`], which only a program with locales links.
pub type AddContractions = fn(&mut Parser, &Bracket) -> Result<()>;

pub struct Parser<'a> {
    add_contractions: Option<AddContractions>,
    original: &'a [u8],
    translation: Translation<'a>,
    /// The translated pattern.
    pattern: &'a [u8],
    previous: Previous,
    index: usize,
    options: Options,
    tree: Tree,
    level: Level,
    outer: HeapVec<Level>,
    /// Bit `n` is set once group `n` has closed.
    closed: u16,
}

/// The tree, and the translated pattern that its bracket expressions lie in.
pub fn parse(
    original: &[u8],
    options: Options,
    translation: Translation,
    add_contractions: Option<AddContractions>,
) -> Result<(Tree, HeapVec<u8>)> {
    if original.len() > LONGEST_PATTERN {
        return Err(Error::TooBig);
    }
    let pattern = translation.of_pattern(options, original)?;
    let tree = Tree { nodes: HeapVec::new(), group_count: 0, referenced: 0 };
    let mut parser = Parser {
        add_contractions,
        original,
        translation,
        pattern: &pattern,
        previous: Previous::StartOfAlternative,
        index: 0,
        options,
        tree,
        level: Level::default(),
        outer: HeapVec::new(),
        closed: 0,
    };
    while parser.index < pattern.len() {
        parser.token()?;
    }
    if !parser.outer.is_empty() {
        return Err(Error::UnclosedGroup);
    }
    parser.end_level()?;
    Ok((parser.tree, pattern))
}

impl Parser<'_> {
    fn add(&mut self, kind: Kind) -> Result<NodeId> {
        let first_group = match kind {
            Kind::Group { number, .. } => Some(number),
            Kind::Repeat { body, .. } => Some(self.tree.node(body).first_group),
            Kind::Sequence(first) | Kind::Choice(first) => {
                self.tree.parts(first).map(|part| self.tree.node(part).first_group).min()
            }
            _ => None,
        };
        self.tree.nodes.push(Node { kind, next: None, first_group: first_group.unwrap_or(u32::MAX), size: 0 })?;
        Ok(self.tree.root())
    }

    fn append(&mut self, parts: Parts, node: NodeId) -> Parts {
        let Some((first, last)) = parts.0 else { return Parts(Some((node, node))) };
        self.tree.nodes[last as usize].next = Some(node);
        Parts(Some((first, node)))
    }

    fn join(&mut self, parts: Parts, kind: fn(NodeId) -> Kind) -> Result<NodeId> {
        match parts.0 {
            None => self.add(Kind::Empty),
            Some((first, last)) if first == last => Ok(first),
            Some((first, _)) => self.add(kind(first)),
        }
    }

    fn end_atom(&mut self) {
        if let Some(atom) = self.level.atom.take() {
            self.level.sequence = self.append(self.level.sequence, atom);
        }
    }

    fn atom(&mut self, kind: Kind) -> Result<()> {
        self.end_atom();
        self.level.atom = Some(self.add(kind)?);
        // An assertion can't be repeated.
        if let Kind::Assert(_) = kind {
            self.end_atom();
        }
        Ok(())
    }

    fn end_alternative(&mut self) -> Result<()> {
        self.end_atom();
        let sequence = core::mem::take(&mut self.level.sequence);
        let alternative = self.join(sequence, Kind::Sequence)?;
        self.level.alternatives = self.append(self.level.alternatives, alternative);
        self.level.closed_in_alternatives |= self.closed;
        if !self.options.is_posix {
            self.closed = self.level.closed_before;
        }
        Ok(())
    }

    fn end_level(&mut self) -> Result<NodeId> {
        self.end_alternative()?;
        self.closed = self.level.closed_in_alternatives;
        self.join(self.level.alternatives, Kind::Choice)
    }

    fn open_group(&mut self) -> Result<()> {
        self.outer.push(self.level)?;
        self.tree.group_count += 1;
        self.level = Level { number: self.tree.group_count, closed_before: self.closed, ..Level::default() };
        Ok(())
    }

    fn close_group(&mut self) -> Result<()> {
        let (body, number) = (self.end_level()?, self.level.number);
        self.level = self.outer.pop().ok_or(Error::UnopenedGroup)?;
        self.closed |= 1u16.checked_shl(number).unwrap_or(0);
        self.atom(Kind::Group { body, number, last_nested: self.tree.group_count })
    }

    /// The token at `index`, its character, and the index after it.
    fn read(&self, index: usize) -> Option<(Token, u32, usize)> {
        let (charset, escaped) = (self.options.charset, *self.pattern.get(index)? == b'\\');
        // A table that folds case must not turn `\w` into `\W`.
        let (source, index) = if escaped { (self.original, index + 1) } else { (self.pattern, index) };
        let (code, length) = char_at(charset, source, index)?;
        let translated = if escaped { self.translation.apply(charset, code) } else { code };
        Some((self.options.syntax.token(code, escaped), translated, index + length))
    }

    /// Reads up to a comma or the end of an interval, and tells whether it was the end.
    fn count(&mut self) -> Result<(Count, bool)> {
        let mut count = Count::Absent;
        loop {
            let (token, code, next) = self.read(self.index).ok_or(Error::UnclosedBrace)?;
            self.index = next;
            if token == Token::CloseInterval || code == u32::from(b',') {
                return Ok((count, token == Token::CloseInterval));
            }
            count = match (token, count, code.wrapping_sub(b'0'.into())) {
                (Token::Ordinary, Count::Absent, digit @ 0..10) => Count::Number(digit),
                (Token::Ordinary, Count::Number(value), digit @ 0..10) => {
                    Count::Number((value * 10 + digit).min(MOST_REPEATS + 1))
                }
                // Reading on would only choose between two errors.
                _ if self.options.syntax.has(syntax::INVALID_INTERVAL_ORD) => return Ok((Count::Malformed, false)),
                _ => Count::Malformed,
            };
        }
    }

    /// The bounds of an interval, or `None` if what follows the brace doesn't look like one.
    fn bounds(&mut self) -> Result<Option<(u16, u16)>> {
        let (min, (max, is_closed)) = match self.count()? {
            (Count::Malformed, _) => return Ok(None),
            (Count::Absent, true) => return Err(Error::BadInterval),
            (Count::Absent, false) => (0, self.count()?),
            (Count::Number(min), false) => (min, self.count()?),
            only @ (Count::Number(min), true) => (min, only),
        };
        let highest = if let Count::Number(max) = max { max } else { min };
        match max {
            Count::Malformed => Ok(None),
            _ if highest < min || !is_closed => Err(Error::BadInterval),
            _ if highest > MOST_REPEATS => Err(Error::TooBig),
            _ => Ok(Some((min as u16, if max == Count::Absent { UNBOUNDED } else { highest as u16 }))),
        }
    }

    /// Applies a repetition operator, or tells that it is an ordinary character here.
    fn repeat(&mut self, operator: Token, previous: Previous) -> Result<bool> {
        let (syntax, start) = (self.options.syntax, self.index);
        let is_strict = syntax.has(syntax::CONTEXT_INVALID_DUP);
        let Some(body) = self.level.atom else {
            if syntax.has(syntax::CONTEXT_INVALID_OPS) || is_strict && operator == Token::OpenInterval {
                return Err(Error::NothingToRepeat);
            }
            let is_ignored = syntax.has(syntax::CONTEXT_INDEP_OPS);
            self.previous = if is_ignored { Previous::IgnoredOperator } else { Previous::Other };
            return Ok(is_ignored);
        };
        let is_second = previous == Previous::Repetition && matches!(operator, Token::Star | Token::OpenInterval);
        if is_second && is_strict && !self.options.is_posix {
            return Err(Error::NothingToRepeat);
        }
        let (min, max) = match operator {
            Token::Star => (0, UNBOUNDED),
            Token::Plus => (1, UNBOUNDED),
            Token::Question => (0, 1),
            _ => match self.bounds() {
                Ok(None) | Err(Error::UnclosedBrace) if syntax.has(syntax::INVALID_INTERVAL_ORD) => {
                    self.index = start;
                    return Ok(false);
                }
                bounds => bounds?.ok_or(Error::BadInterval)?,
            },
        };
        self.level.atom = Some(self.add(Kind::Repeat { body, min, max })?);
        self.previous = Previous::Repetition;
        Ok(true)
    }

    fn bracket(&mut self) -> Result<()> {
        let start = self.index;
        let bracket = self.options.bracket(&self.pattern[start..]);
        let (_, length) = self.options.test(&bracket, 0, &|_, _| false).map_err(|error| match error {
            BracketError::Unclosed if matches!(bracket.text, [] | [b'^']) && !self.options.is_posix => {
                Error::BadPattern
            }
            BracketError::Unclosed => Error::UnclosedBracket,
            BracketError::UnknownClass => Error::UnknownClass,
            BracketError::UnknownCollatingElement => Error::UnknownCollatingElement,
            BracketError::BadRange => Error::BadRange,
        })?;
        self.index += length;
        self.atom(Kind::Char(CharSet::Bracket(start as u32)))?;
        self.add_contractions.map_or(Ok(()), |add| add(self, &bracket))
    }

    /// Makes the latest atom a choice between itself and each contraction that `bracket` takes.
    pub fn add_contractions(&mut self, bracket: &Bracket) -> Result<()> {
        let mut alternatives = self.append(Parts::default(), self.tree.root());
        for text in contractions(self.options.collation, bracket) {
            let (mut sequence, mut index) = (Parts::default(), 0);
            while let Some((code, length)) = char_at(bracket.charset, text, index) {
                let node = self.add(Kind::Char(CharSet::Literal(code)))?;
                (sequence, index) = (self.append(sequence, node), index + length);
            }
            let node = self.join(sequence, Kind::Sequence)?;
            alternatives = self.append(alternatives, node);
        }
        self.level.atom = Some(self.join(alternatives, Kind::Choice)?);
        Ok(())
    }

    fn back_reference(&mut self, number: u32) -> Result<()> {
        if self.closed & 1 << number == 0 {
            return Err(Error::BadBackReference);
        }
        self.tree.referenced |= 1 << number;
        self.atom(Kind::BackReference(number))
    }

    /// Whether a `^` or `$` that has just been read is an anchor.
    fn anchors(&self, assertion: Assertion, previous: Previous) -> bool {
        let syntax = self.options.syntax;
        match assertion {
            _ if syntax.has(syntax::CONTEXT_INDEP_ANCHORS) => true,
            Assertion::LineStart => previous == Previous::StartOfAlternative || syntax.has(syntax::CARET_ANCHORS_HERE),
            Assertion::LineEnd => matches!(self.read(self.index), None | Some((Token::Or | Token::CloseGroup, ..))),
            _ => true,
        }
    }

    fn token(&mut self) -> Result<()> {
        let (token, code, next) = self.read(self.index).ok_or(Error::TrailingBackslash)?;
        self.index = next;
        let starts_alternative = matches!(token, Token::OpenGroup | Token::Or);
        let previous = self.previous;
        self.previous = if starts_alternative { Previous::StartOfAlternative } else { Previous::Other };
        let kind = match token {
            Token::OpenGroup => return self.open_group(),
            Token::CloseGroup if !self.outer.is_empty() && previous != Previous::IgnoredOperator => {
                return self.close_group();
            }
            Token::CloseGroup if !self.options.syntax.has(syntax::UNMATCHED_RIGHT_PAREN_ORD) => {
                return Err(if self.options.is_posix { Error::UnclosedGroup } else { Error::UnopenedGroup });
            }
            Token::Or => return self.end_alternative(),
            Token::Star | Token::Plus | Token::Question | Token::OpenInterval if self.repeat(token, previous)? => {
                return Ok(());
            }
            Token::OpenBracket => return self.bracket(),
            Token::BackReference(number) => return self.back_reference(number),
            Token::Assert(assertion) if self.anchors(assertion, previous) => Kind::Assert(assertion),
            Token::Set(set) => Kind::Char(set),
            _ => Kind::Char(CharSet::Literal(code)),
        };
        self.atom(kind)
    }
}
