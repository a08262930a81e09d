//! The Korn shell's `?(..)`, `*(..)`, `+(..)`, `@(..)` and `!(..)`.
//!
//! A pattern maps a set of start positions to the set of end positions. Each nested group is worked out once for each
//! start, so no pattern takes exponential time.

#![forbid(unsafe_code)]

use super::wildcard::{NO_ESCAPE, Subject};
use crate::heap::HeapVec;
use crate::kernel::{Errno, Result};
use core::ops::Range;

const DEEPEST_NESTING: usize = 32;
const REMEMBERED_BYTES: usize = 64 << 20;

struct Positions(HeapVec<u64>);

impl Positions {
    fn none(subject: &Subject) -> Result<Self> {
        HeapVec::filled(subject.text.len() / 64 + 1, 0).map(Self)
    }

    fn only(subject: &Subject, position: usize) -> Result<Self> {
        let mut set = Self::none(subject)?;
        set.insert(position);
        Ok(set)
    }

    fn insert(&mut self, position: usize) {
        self.0[position / 64] |= 1 << (position % 64);
    }

    fn contains(&self, position: usize) -> bool {
        self.0[position / 64] >> (position % 64) & 1 != 0
    }

    fn add_all(&mut self, other: &Self) {
        self.0.iter_mut().zip(other.0.iter()).for_each(|(word, more)| *word |= more);
    }

    fn first_from(&self, position: usize) -> Option<usize> {
        let words = self.0.iter().enumerate().skip(position / 64);
        let mut kept = words.map(|(index, &word)| {
            (index, if index == position / 64 { word >> (position % 64) << (position % 64) } else { word })
        });
        kept.find(|&(_, word)| word != 0).map(|(index, word)| index * 64 + word.trailing_zeros() as usize)
    }

    fn iter(&self) -> impl Iterator<Item = usize> {
        core::iter::successors(self.first_from(0), |&position| self.first_from(position + 1))
    }
}

struct Matcher<'a> {
    subject: Subject<'a>,
    pattern: &'a [u8],
    /// For each place in the pattern where a group opens, and each start: where one of its alternatives can end.
    known: HeapVec<HeapVec<Option<Positions>>>,
    known_bytes: usize,
}

/// Whether a group opens at the start of `pattern`.
pub fn opens_group(pattern: &[u8]) -> bool {
    matches!(pattern, [b'?' | b'*' | b'+' | b'@' | b'!', b'(', ..])
}

impl Matcher<'_> {
    /// Where the element at `index` ends, unless it is a group.
    fn after_element(&self, index: usize, end: usize) -> usize {
        match &self.pattern[index..end] {
            [b'\\', _, ..] if !self.subject.has(NO_ESCAPE) => index + 2,
            [b'[', rest @ ..] => index + 1 + self.subject.match_bracket(rest, 0).map_or(0, |(size, _)| size),
            _ => index + 1,
        }
    }

    /// Where the first of `stops` stands that is outside any further group.
    fn find_outside_groups(&self, mut within: Range<usize>, stop: u8) -> Option<usize> {
        let mut depth = 0usize;
        while !within.is_empty() {
            match self.pattern[within.start] {
                byte if byte == stop && depth == 0 => return Some(within.start),
                b')' => depth = depth.saturating_sub(1),
                _ => depth += usize::from(opens_group(&self.pattern[within.clone()])),
            }
            within.start = self.after_element(within.start, within.end);
        }
        None
    }

    /// Adds to `ends` where one of the alternatives in `inside` can end, from `start`.
    fn alternatives(&mut self, inside: Range<usize>, start: usize, depth: usize, ends: &mut Positions) -> Result<()> {
        if let Some(Some(known)) = self.known[inside.start].get(start) {
            ends.add_all(known);
            return Ok(());
        }
        let mut found = Positions::none(&self.subject)?;
        let mut from = inside.start;
        while from <= inside.end {
            let to = self.find_outside_groups(from..inside.end, b'|').unwrap_or(inside.end);
            found.add_all(&self.sequence(from..to, Positions::only(&self.subject, start)?, depth + 1)?);
            from = to + 1;
        }
        ends.add_all(&found);
        // An outermost group is asked only once about each start.
        if depth > 0 {
            let known = &mut self.known[inside.start];
            self.known_bytes += size_of_val(&*found.0) + start.saturating_sub(known.len()) * size_of::<Positions>();
            if self.known_bytes > REMEMBERED_BYTES {
                return Err(Errno::ENOMEM);
            }
            (known.len()..=start).try_for_each(|_| known.push(None))?;
            known[start] = Some(found);
        }
        Ok(())
    }

    /// The positions that a star could reach from `start`.
    fn wild_run(&self, start: usize) -> impl Iterator<Item = usize> {
        core::iter::successors(Some(start), |&index| Some(index + self.subject.wild_char(index)?.1))
    }

    fn group(&mut self, kind: u8, inside: Range<usize>, mut starts: Positions, depth: usize) -> Result<Positions> {
        let mut ends = Positions::none(&self.subject)?;
        let mut next = starts.first_from(0);
        while let Some(start) = next {
            if kind == b'!' {
                let mut excluded = Positions::none(&self.subject)?;
                self.alternatives(inside.clone(), start, depth, &mut excluded)?;
                self.wild_run(start).filter(|&end| !excluded.contains(end)).for_each(|end| ends.insert(end));
            } else {
                self.alternatives(inside.clone(), start, depth, &mut ends)?;
            }
            if matches!(kind, b'*' | b'+') {
                starts.add_all(&ends);
            }
            next = starts.first_from(start + 1);
        }
        if matches!(kind, b'*' | b'?') {
            ends.add_all(&starts);
        }
        Ok(ends)
    }

    fn sequence(&mut self, mut part: Range<usize>, mut positions: Positions, depth: usize) -> Result<Positions> {
        if depth > DEEPEST_NESTING {
            return Err(Errno::ENOMEM);
        }
        while !part.is_empty() && positions.first_from(0).is_some() {
            let rest = &self.pattern[part.clone()];
            if opens_group(rest)
                && let Some(close) = self.find_outside_groups(part.start + 2..part.end, b')')
            {
                positions = self.group(rest[0], part.start + 2..close, positions, depth)?;
                part.start = close + 1;
                continue;
            }
            let (mut ends, mut element_size) = (Positions::none(&self.subject)?, 1);
            for start in positions.iter() {
                if rest[0] != b'*' {
                    if let Some((size, length)) = self.subject.match_element(rest, start) {
                        element_size = size;
                        ends.insert(start + length);
                    }
                } else if !ends.contains(start) && !self.subject.is_hidden_at(start) {
                    self.wild_run(start).for_each(|end| ends.insert(end));
                }
            }
            (positions, part.start) = (ends, part.start + element_size);
        }
        Ok(positions)
    }
}

/// Whether `pattern` matches the subject.
pub fn matches(subject: Subject, pattern: &[u8]) -> Result<bool> {
    let mut matcher = Matcher { subject, pattern, known: HeapVec::new(), known_bytes: 0 };
    (0..=pattern.len()).try_for_each(|_| matcher.known.push(HeapVec::new()))?;
    let ends = matcher.sequence(0..pattern.len(), Positions::only(&subject, 0)?, 0)?;
    Ok(ends.iter().any(|end| subject.may_end_at(end)))
}
