//! A compiled expression: instructions for a nondeterministic machine.
//!
//! Each node takes one stretch of instructions, which is entered at its start and left at its end. Jumps are relative,
//! so a repetition copies its body. Any node can therefore be run alone, forwards or backwards.

#![forbid(unsafe_code)]

use super::collated::contraction_parser;
use super::translation::Translation;
use super::tree::{Assertion, CharSet, Kind, NodeId, Options, Tree, UNBOUNDED};
use super::{Error, Result};
use crate::heap::HeapVec;

pub const MOST_INSTRUCTIONS: u32 = 1 << 18;
const LONGEST_LITERAL: usize = 64;

#[derive(Clone, Copy, PartialEq)]
pub enum Instruction {
    Char(CharSet),
    Assert(Assertion),
    /// Goes on, or jumps.
    Fork(i32),
    Jump(i32),
    // The rest exist only in patterns with back-references.
    /// To the automaton, a fork around the next two instructions, which take anything.
    BackReference(u32),
    /// Starts a group, a repetition or one round of a loop.
    Open(Option<NodeId>),
    /// Ends the group or repetition that was opened this far back.
    Close(u32),
    /// Starts an alternative, of which the one with the lowest number is preferred.
    Alternative(u32),
}

impl Instruction {
    /// Where it may go other than to the next instruction.
    #[inline]
    pub fn target(self, here: usize) -> Option<usize> {
        match self {
            Self::Fork(distance) | Self::Jump(distance) => Some(here.wrapping_add_signed(distance as isize)),
            Self::BackReference(_) => Some(here + 3),
            _ => None,
        }
    }
}

/// Where the copies of a repetition's body lie, counted from the start of the first.
#[derive(Clone, Copy)]
pub struct RepeatLayout {
    body: u32,
    min: u32,
    pub copies: u32,
    /// Whether the last copy is run again and again.
    pub loops: bool,
    marks: u32,
}

impl RepeatLayout {
    pub fn new(tree: &Tree, body: NodeId, min: u16, max: u16) -> Self {
        let (loops, marks) = (max == UNBOUNDED, u32::from(tree.referenced != 0));
        Self {
            body: tree.node(body).size,
            min: min.into(),
            copies: if loops { min.max(1) } else { max }.into(),
            loops,
            marks,
        }
    }

    /// The offset of a copy. Before each optional one stands a fork, and before a loop a mark.
    pub fn offset(self, copy: u32) -> u32 {
        let loop_mark = if self.loops && copy + 1 == self.copies { self.marks } else { 0 };
        self.marks
            + copy.saturating_mul(self.body).min(MOST_INSTRUCTIONS)
            + (copy + 1).saturating_sub(self.min)
            + loop_mark
    }

    fn size(self) -> u32 {
        let last = self.copies.checked_sub(1);
        last.map_or(self.marks, |last| self.offset(last) + self.body + u32::from(self.loops)) + self.marks
    }
}

pub struct Program {
    pub options: Options,
    pub pattern: HeapVec<u8>,
    pub tree: Tree,
    pub instructions: HeapVec<Instruction>,
    /// Each jump as its target and source, in order.
    pub jumps_by_target: HeapVec<(u32, u32)>,
    pub has_assertions: bool,
    /// Whether a match can start only at the start of the text, and whether only at the start of a line.
    pub starts_text: bool,
    pub starts_line: bool,
    /// Bytes that every match holds, and whether it starts with them.
    pub literal: HeapVec<u8>,
    pub literal_is_prefix: bool,
}

impl Program {
    pub fn compile(pattern: &[u8], options: Options, translation: Translation) -> Result<Self> {
        let (mut tree, pattern) = super::parse::parse(pattern, options, translation, contraction_parser())?;
        measure(&mut tree)?;
        let instructions = emit(&tree)?;
        let mut program = Self {
            options,
            pattern,
            has_assertions: instructions.iter().any(|instruction| matches!(instruction, Instruction::Assert(_))),
            jumps_by_target: sort_jumps(&instructions)?,
            tree,
            instructions,
            starts_text: false,
            starts_line: false,
            literal: HeapVec::new(),
            literal_is_prefix: false,
        };
        program.find_shortcuts()?;
        Ok(program)
    }

    /// Looks at the instructions that no jump goes past, since every match runs them.
    fn find_shortcuts(&mut self) -> Result<()> {
        let (mut skipped_until, mut consumed) = (0, false);
        let (mut run, mut run_is_prefix) = (HeapVec::new(), false);
        for (here, &instruction) in self.instructions.iter().enumerate() {
            let certain = here >= skipped_until;
            skipped_until = skipped_until.max(instruction.target(here).unwrap_or(0));
            let bytes = match instruction {
                Instruction::Assert(assertion) if certain => {
                    self.starts_text |= !consumed && assertion == Assertion::TextStart;
                    self.starts_line |= !consumed && assertion == Assertion::LineStart;
                    continue;
                }
                Instruction::Open(_) | Instruction::Close(_) => continue,
                Instruction::Char(CharSet::Literal(code)) if certain => {
                    let caseless =
                        char::from_u32(code).is_some_and(|found| found.is_ascii() && !found.is_ascii_alphabetic());
                    self.options.charset.encode(code).filter(|_| caseless || !self.options.any_case())
                }
                _ => None,
            };
            if bytes.is_none() {
                run.clear();
            }
            if let Some(bytes) = bytes.filter(|_| run.len() < LONGEST_LITERAL) {
                run_is_prefix = if run.is_empty() { !consumed } else { run_is_prefix };
                run.extend(&bytes)?;
                // A prefix also says where to start, which is worth a few bytes.
                if run.len() > self.literal.len() + if self.literal_is_prefix && !run_is_prefix { 2 } else { 0 } {
                    (self.literal, self.literal_is_prefix) = (HeapVec::from_slice(&run)?, run_is_prefix);
                }
            }
            consumed |= matches!(instruction, Instruction::Char(_));
        }
        Ok(())
    }

    /// The instructions that jump to `target`.
    pub fn sources_of(&self, target: usize) -> impl Iterator<Item = usize> {
        let first = self.jumps_by_target.partition_point(|&(to, _)| (to as usize) < target);
        self.jumps_by_target[first..]
            .iter()
            .take_while(move |&&(to, _)| to as usize == target)
            .map(|&(_, from)| from as usize)
    }
}

/// Sets the size of every node.
fn measure(tree: &mut Tree) -> Result<()> {
    let marks = u32::from(tree.referenced != 0);
    for id in 0..tree.nodes.len() {
        let total =
            |first, extra| tree.parts(first).fold(0, |sum: u32, part| sum.saturating_add(tree.node(part).size + extra));
        let size = match tree.nodes[id].kind {
            Kind::Empty => 0,
            Kind::Char(_) | Kind::Assert(_) => 1,
            Kind::BackReference(_) => 3,
            Kind::Sequence(first) => total(first, 0),
            Kind::Choice(first) => total(first, 2 + marks) - 2,
            Kind::Group { body, .. } => tree.node(body).size + 2 * marks,
            Kind::Repeat { body, min, max } => RepeatLayout::new(tree, body, min, max).size(),
        };
        if size >= MOST_INSTRUCTIONS {
            return Err(Error::OutOfSpace);
        }
        tree.nodes[id].size = size;
    }
    Ok(())
}

/// Each child of a node with its offset in the node; of a repetition, the first copy.
pub fn children(tree: &Tree, id: NodeId) -> impl Iterator<Item = (NodeId, u32)> {
    let marks = u32::from(tree.referenced != 0);
    let (first, mut offset, choice) = match tree.node(id).kind {
        Kind::Sequence(first) => (Some(first), 0, false),
        Kind::Choice(first) => (Some(first), 0, true),
        Kind::Group { body, .. } => (Some(body), marks, false),
        Kind::Repeat { body, min, max: max @ 1.. } => {
            (Some(body), RepeatLayout::new(tree, body, min, max).offset(0), false)
        }
        _ => (None, 0, false),
    };
    first.into_iter().flat_map(|first| tree.parts(first)).map(move |child| {
        // Each alternative but the last has a fork before it and a jump after it.
        let around = u32::from(choice && tree.node(child).next.is_some());
        let start = offset + around + if choice { marks } else { 0 };
        offset = start + tree.node(child).size + around;
        (child, start)
    })
}

fn emit(tree: &Tree) -> Result<HeapVec<Instruction>> {
    let mut starts = HeapVec::filled(tree.nodes.len(), None)?;
    starts[tree.root() as usize] = Some(0);
    for id in (0..=tree.root()).rev() {
        if let Some(start) = starts[id as usize] {
            children(tree, id).for_each(|(child, offset)| starts[child as usize] = Some(start + offset));
        }
    }
    let mut instructions = HeapVec::filled(tree.node(tree.root()).size as usize, Instruction::Jump(1))?;
    for (id, start) in starts.iter().enumerate().filter_map(|(id, start)| Some((id as NodeId, (*start)? as usize))) {
        emit_node(tree, id, &mut instructions[start..][..tree.node(id).size as usize]);
    }
    Ok(instructions)
}

/// Fills in a node's own instructions around those of its children.
fn emit_node(tree: &Tree, id: NodeId, code: &mut [Instruction]) {
    let (end, marks) = (code.len(), usize::from(tree.referenced != 0));
    let kind = tree.node(id).kind;
    if marks != 0 && matches!(kind, Kind::Group { .. } | Kind::Repeat { .. }) {
        (code[0], code[end - 1]) = (Instruction::Open(Some(id)), Instruction::Close(end as u32 - 1));
    }
    match kind {
        Kind::Empty | Kind::Sequence(_) | Kind::Group { .. } => {}
        Kind::Char(set) => code[0] = Instruction::Char(set),
        Kind::Assert(assertion) => code[0] = Instruction::Assert(assertion),
        Kind::BackReference(number) => {
            code.copy_from_slice(&[
                Instruction::BackReference(number),
                Instruction::Char(CharSet::Anything),
                Instruction::Jump(-2),
            ]);
        }
        Kind::Choice(_) => {
            for (number, (child, start)) in children(tree, id).enumerate() {
                let (start, size) = (start as usize, tree.node(child).size as usize);
                code[start - marks..start].fill(Instruction::Alternative(number as u32));
                if tree.node(child).next.is_some() {
                    code[start - marks - 1] = Instruction::Fork((marks + size + 2) as i32);
                    code[start + size] = Instruction::Jump((end - start - size) as i32);
                }
            }
        }
        Kind::Repeat { body, min, max } => {
            let layout = RepeatLayout::new(tree, body, min, max);
            let (first, size) = (layout.offset(0) as usize, layout.body as usize);
            // Required copies of an empty body need no instruction.
            let first_copy = if size == 0 { layout.min.saturating_sub(1) } else { 0 };
            for copy in first_copy..layout.copies {
                let mut start = layout.offset(copy) as usize;
                code.copy_within(first..first + size, start);
                if layout.loops && copy + 1 == layout.copies {
                    code[start + size] = Instruction::Fork(-((size + marks) as i32));
                    code[start - marks..start].fill(Instruction::Open(None));
                    start -= marks;
                }
                if copy >= layout.min {
                    code[start - 1] = Instruction::Fork((end - marks - (start - 1)) as i32);
                }
            }
        }
    }
}

/// A counting sort of the jumps by target.
fn sort_jumps(instructions: &[Instruction]) -> Result<HeapVec<(u32, u32)>> {
    let jumps =
        || instructions.iter().enumerate().filter_map(|(here, instruction)| Some((instruction.target(here)?, here)));
    let mut places = HeapVec::filled(instructions.len() + 2, 0u32)?;
    jumps().for_each(|(target, _)| places[target + 1] += 1);
    (1..places.len()).for_each(|target| places[target] += places[target - 1]);
    let mut sorted = HeapVec::filled(jumps().count(), (0, 0))?;
    for (target, source) in jumps() {
        sorted[places[target] as usize] = (target as u32, source as u32);
        places[target] += 1;
    }
    Ok(sorted)
}
