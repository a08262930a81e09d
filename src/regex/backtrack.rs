//! Matching with back-references: every path is tried, within a limit on work and memory.
//!
//! A path collects a score: where each group and repetition ends, and which alternatives it took, in the order that
//! they begin. Of two equally long matches, POSIX prefers the one whose score compares greater. A path
//! that ends a loop with a further, empty round comes after all that don't.

#![forbid(unsafe_code)]

use super::interner::Interner;
use super::program::Instruction;
use super::search::Search;
use super::tree::Kind;
use super::tree::fold_case;
use super::{Error, Result, Span};
use crate::brackets::char_at;
use crate::heap::HeapVec;

const MOST_STEPS: usize = 60_000_000;
const MOST_BYTES: usize = 48 << 20;
/// After this many steps from one start, a situation is explored only the first time that it comes up.
const STEPS_BEFORE_PRUNING: usize = 20_000;
const UNSET: u32 = u32::MAX;

/// A group's start and end, or where an `Open` ran and the index of its score.
type Register = [u32; 2];

#[derive(Clone, Copy)]
enum Undo {
    Resume { place: u32, position: u32, score_length: u32 },
    Restore { register: u32, value: Register },
}

struct Machine<'s, 'a> {
    search: &'s mut Search<'a>,
    /// One for each group, the whole match included, then one for each instruction, and then `idle_round`.
    registers: HeapVec<Register>,
    groups: usize,
    trail: HeapVec<Undo>,
    score: HeapVec<u32>,
    best_score: HeapVec<u32>,
    seen: Interner,
    steps: usize,
}

impl Machine<'_, '_> {
    fn spend(&mut self, steps: usize) -> Result<()> {
        self.steps += steps;
        let exhausted = self.steps > MOST_STEPS || size_of_val(&*self.trail) > MOST_BYTES;
        if exhausted { Err(Error::OutOfSpace) } else { Ok(()) }
    }

    /// The register that is set once a loop has gone back for a round that took nothing.
    fn idle_round(&self) -> usize {
        self.registers.len() - 1
    }

    fn set(&mut self, register: usize, value: Register) -> Result<()> {
        let old = core::mem::replace(&mut self.registers[register], value);
        if old != value {
            self.trail.push(Undo::Restore { register: register as u32, value: old })?;
        }
        Ok(())
    }

    /// Whether this place was reached before at this position, with the same text in every group referred to.
    fn was_seen(&mut self, place: usize, position: usize) -> Result<bool> {
        let referenced = self.search.program.tree.referenced;
        let (mut key, mut length) = ([(place as u64) << 32 | position as u64; 10], 1);
        for group in (1..10).filter(|group| referenced >> group & 1 != 0) {
            key[length] = u64::from(self.registers[group][0]) << 32 | u64::from(self.registers[group][1]);
            length += 1;
        }
        if self.seen.bytes() > MOST_BYTES {
            self.seen.clear();
        }
        self.spend(32)?;
        let count = self.seen.count();
        Ok(self.seen.intern(&key[..length])? < count)
    }

    /// The position after a repeat of `group` at `position`.
    fn repeat_group(&mut self, group: usize, mut position: usize) -> Result<Option<usize>> {
        let ([start, end], bytes, options) =
            (self.registers[group], self.search.text.bytes, self.search.program.options);
        let Some(wanted) = bytes.get(start as usize..end as usize).filter(|_| end != UNSET) else { return Ok(None) };
        let translation = self.search.text.reading.translation;
        if !options.any_case() && translation.0.is_none() {
            let candidate = bytes.get(position..position + wanted.len());
            self.spend(if candidate.is_some() { wanted.len() / 256 } else { 0 })?;
            return Ok((candidate == Some(wanted)).then_some(position + wanted.len()));
        }
        let folded = |text, index| {
            let (code, size) = char_at(options.charset, text, index)?;
            let code = translation.apply(options.charset, code);
            Some((if options.any_case() { fold_case(options.charset, code) } else { code }, size))
        };
        let mut index = 0;
        while let Some((code, size)) = folded(wanted, index) {
            self.spend(1)?;
            let Some((_, length)) = folded(bytes, position).filter(|found| found.0 == code) else { return Ok(None) };
            (index, position) = (index + size, position + length);
        }
        Ok(Some(position))
    }

    fn open(&mut self, place: usize, position: u32, kind: Option<Kind>) -> Result<()> {
        self.set(self.groups + place, [position, self.score.len() as u32])?;
        if let Some(Kind::Group { number, last_nested, .. }) = kind {
            self.spend((last_nested - number) as usize)?;
            self.set(number as usize, [position, UNSET])?;
            (number + 1..=last_nested).try_for_each(|nested| self.set(nested as usize, [UNSET; 2]))?;
        }
        if kind.is_some() {
            self.score.push(0)?;
        }
        Ok(())
    }

    fn close(&mut self, opened_at: usize, position: u32) -> Result<()> {
        let [start, index] = self.registers[self.groups + opened_at];
        self.score[index as usize] = position + 1;
        let program = self.search.program;
        if let Instruction::Open(Some(node)) = program.instructions[opened_at]
            && let Kind::Group { number, .. } = program.tree.node(node).kind
        {
            return self.set(number as usize, [start, position]);
        }
        // One empty round beats none, and stopping beats a further empty round.
        Ok(self.score.push(if self.score.len() == index as usize + 1 { 0 } else { u32::MAX })?)
    }

    /// Runs one instruction, and returns the next place and position unless the path fails.
    fn execute(
        &mut self,
        instruction: Instruction,
        place: usize,
        position: usize,
        prune: bool,
    ) -> Result<Option<(usize, usize)>> {
        let (program, text) = (self.search.program, self.search.text);
        let (options, target) = (program.options, instruction.target(place).unwrap_or(place));
        match instruction {
            Instruction::Char(_) => {
                let Some((code, length)) = char_at(options.charset, text.bytes, position) else { return Ok(None) };
                return Ok(self.search.dfa.takes(program, place, code)?.then_some((place + 1, position + length)));
            }
            Instruction::Assert(assertion)
                if !assertion.holds(text.before(position, options.charset), text.after(position, options.charset)) =>
            {
                return Ok(None);
            }
            Instruction::Assert(_) => {}
            Instruction::Jump(_) => return Ok(Some((target, position))),
            Instruction::BackReference(group) => {
                return Ok(self.repeat_group(group as usize, position)?.map(|end| (target, end)));
            }
            // A loop ends after a round that took nothing.
            Instruction::Fork(..0) if self.registers[self.groups + target][0] as usize == position => {
                if self.registers[self.groups + place][0] as usize == position {
                    self.set(self.idle_round(), [0; 2])?;
                }
            }
            Instruction::Fork(_) if prune && self.was_seen(place, position)? => return Ok(None),
            Instruction::Fork(_) => {
                let (first, second) = (target.min(place + 1), target.max(place + 1));
                self.trail.push(Undo::Resume {
                    place: second as u32,
                    position: position as u32,
                    score_length: self.score.len() as u32,
                })?;
                if target < place {
                    self.set(self.groups + place, [position as u32, 0])?;
                }
                return Ok(Some((first, position)));
            }
            Instruction::Open(node) => {
                self.open(place, position as u32, node.map(|node| program.tree.node(node).kind))?
            }
            Instruction::Close(distance) => self.close(place - distance as usize, position as u32)?,
            Instruction::Alternative(number) => self.score.push(!number)?,
        }
        Ok(Some((place + 1, position)))
    }

    /// Undoes the path back to its latest fork.
    fn back_up(&mut self) -> Option<(usize, usize)> {
        loop {
            match self.trail.pop()? {
                Undo::Restore { register, value } => self.registers[register as usize] = value,
                Undo::Resume { place, position, score_length } => {
                    self.score.truncate(score_length as usize);
                    return Some((place as usize, position as usize));
                }
            }
        }
    }

    fn match_from(&mut self, start: usize, spans: &mut [Span]) -> Result<bool> {
        let (first_step, mut best) = (self.steps, None);
        self.score.clear();
        self.seen.clear();
        let mut next = Some((0, start));
        while let Some((place, position)) = next.or_else(|| self.back_up()) {
            self.spend(1)?;
            if let Some(&instruction) = self.search.program.instructions.get(place) {
                next = self.execute(instruction, place, position, self.steps - first_step > STEPS_BEFORE_PRUNING)?;
                continue;
            }
            next = None;
            self.spend((self.score.len() + spans.len()) / 8)?;
            let rank = Some((position, self.registers[self.idle_round()][0] == UNSET));
            if (rank, &*self.score) > (best, &*self.best_score) {
                (best, self.registers[0]) = (rank, [start as u32, position as u32]);
                self.best_score.clear();
                self.best_score.extend(&self.score)?;
                for (span, &[start, end]) in spans.iter_mut().zip(&self.registers[..self.groups]) {
                    *span = (end != UNSET).then_some((start as usize, end as usize));
                }
            }
            if spans.is_empty() || spans.len() == 1 && position == self.search.text.bytes.len() {
                break;
            }
        }
        Ok(best.is_some())
    }
}

/// Whether there is a match at `start`, or at a start that `next` leads to. `spans` gets the match and as many groups as fit.
pub fn search(
    search: &mut Search,
    mut start: usize,
    spans: &mut [Span],
    next: &dyn Fn(usize) -> Option<usize>,
) -> Result<bool> {
    let program = search.program;
    let groups = program.tree.group_count as usize + 1;
    let mut machine = Machine {
        search,
        registers: HeapVec::filled(groups + program.instructions.len() + 1, [UNSET; 2])?,
        groups,
        trail: HeapVec::new(),
        score: HeapVec::new(),
        best_score: HeapVec::new(),
        seen: Interner::new(1 + program.tree.referenced.count_ones() as usize),
        steps: 0,
    };
    while !machine.match_from(start, spans)? {
        let Some(next) = next(start) else { return Ok(false) };
        start = next;
        // A long text may take work in proportion to its length.
        machine.steps = machine.steps.saturating_sub(32);
    }
    Ok(true)
}
