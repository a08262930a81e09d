//! Compares the matchers with POSIX's definition, written as a search through every way to divide the text.

use super::Span;
use super::dfa::Dfa;
use super::program::Program;
use super::search::Search;
use super::syntax::Syntax;
use super::text::{Reading, Side, Text};
use super::translation::Translation;
use super::tree::{Kind, NodeId, Options, UNBOUNDED};
use crate::characters::Charset;
use proptest::prelude::*;

const OPTIONS: Options = Options { syntax: Syntax::EXTENDED, charset: Charset::Ascii, collation: None, is_posix: true };
const PLAIN: Translation = Translation(None);

fn whole_text(bytes: &[u8]) -> Text<'_> {
    Text { bytes, start_side: Side::Edge, end_side: Side::Edge, reading: Reading::default() }
}

/// The groups that the best match of some node sets.
type Groups = Option<Vec<(usize, (usize, usize))>>;

struct Reference<'a>(&'a Program, Text<'a>);

impl Reference<'_> {
    fn sequence(&self, first: Option<NodeId>, start: usize, end: usize) -> Groups {
        let Some(first) = first else { return (start == end).then(Vec::new) };
        (start..=end).rev().find_map(|cut| {
            Some([self.node(first, start, cut)?, self.sequence(self.0.tree.node(first).next, cut, end)?].concat())
        })
    }

    fn rounds(&self, body: NodeId, done: u16, (min, max): (u16, u16), start: usize, end: usize) -> Option<Groups> {
        if start == end && done >= min {
            return Some(if done == 0 && max != 0 { self.node(body, start, end) } else { None });
        }
        let shortest = start + usize::from(done >= min);
        (shortest..=end).rev().filter(|_| done < max || max == UNBOUNDED).find_map(|cut| {
            let this = self.node(body, start, cut)?;
            Some(self.rounds(body, done + 1, (min, max), cut, end)?.or(Some(this)))
        })
    }

    fn node(&self, id: NodeId, start: usize, end: usize) -> Groups {
        let Self(program, text) = self;
        match program.tree.node(id).kind {
            Kind::Empty | Kind::BackReference(_) => (start == end).then(Vec::new),
            Kind::Char(set) => (start + 1 == end
                && set.contains(text.bytes[start].into(), &program.pattern, OPTIONS, PLAIN))
            .then(Vec::new),
            Kind::Assert(assertion) => (start == end
                && assertion.holds(text.before(start, OPTIONS.charset), text.after(start, OPTIONS.charset)))
            .then(Vec::new),
            Kind::Sequence(first) => self.sequence(Some(first), start, end),
            Kind::Choice(first) => program.tree.parts(first).find_map(|part| self.node(part, start, end)),
            Kind::Group { body, number, .. } => {
                Some([self.node(body, start, end)?, vec![(number as usize, (start, end))]].concat())
            }
            Kind::Repeat { body, min, max } => Some(self.rounds(body, 0, (min, max), start, end)?.unwrap_or_default()),
        }
    }

    fn search(&self) -> Vec<Span> {
        let length = self.1.bytes.len();
        let mut spans = vec![None; self.0.tree.group_count as usize + 1];
        let mut places = (0..=length).flat_map(|start| (start..=length).rev().map(move |end| (start, end)));
        if let Some((whole, groups)) =
            places.find_map(|(start, end)| Some(((start, end), self.node(self.0.tree.root(), start, end)?)))
        {
            spans[0] = Some(whole);
            groups.into_iter().for_each(|(number, span)| spans[number] = Some(span));
        }
        spans
    }
}

fn patterns() -> impl Strategy<Value = String> {
    let atom =
        prop::sample::select(&["a", "a", "b", "b", ".", "[^a]", "ab", "", "^", "$", "\\b", " "]).prop_map(String::from);
    atom.prop_recursive(4, 12, 3, |inner| {
        let repeat = prop::sample::select(&["", "*", "+", "?", "{2}", "{0,2}", "{2,}", "{0}"]);
        prop_oneof![
            prop::collection::vec(inner.clone(), 2..4).prop_map(|parts| parts.concat()),
            (prop::collection::vec(inner, 1..4), repeat)
                .prop_map(|(parts, repeat)| format!("({}){repeat}", parts.join("|"))),
        ]
    })
}

fn check(pattern: &str, bytes: &[u8]) -> Result<(), TestCaseError> {
    let program = Program::compile(pattern.as_bytes(), OPTIONS, PLAIN).unwrap();
    let text = whole_text(bytes);
    let expected = Reference(&program, text).search();
    let mut spans = vec![None; expected.len()];
    let found =
        Search { program: &program, dfa: &mut Dfa::new(&program, text.reading).unwrap(), text }.run(0, &mut spans);
    prop_assume!(found.is_ok());
    prop_assert_eq!(spans, expected);
    Ok(())
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 4_000, rng_seed: prop::test_runner::RngSeed::Fixed(1), ..ProptestConfig::default() })]

    #[test]
    fn the_automaton_follows_posix(pattern in patterns(), text in "[aab ]{0,6}") {
        check(&pattern, text.as_bytes())?;
    }

    /// A reference to an empty group changes nothing but the matcher. The texts are too short for it to prune.
    #[test]
    fn backtracking_follows_posix(pattern in patterns(), text in "[aab ]{0,3}") {
        check(&format!("(){pattern}\\1"), text.as_bytes())?;
    }

    #[test]
    fn a_range_gives_its_nearest_start(
        pattern in patterns(), refers: bool, text in "[ab]{0,2} {0,50}[aab é]{0,6}é{0,20}", first: usize, last: usize,
    ) {
        let pattern = if refers { format!("(.){pattern}\\1") } else { pattern };
        let program = Program::compile(pattern.as_bytes(), Options { charset: Charset::Utf8, ..OPTIONS }, PLAIN).unwrap();
        let dfa = &mut Dfa::new(&program, Reading::default()).unwrap();
        let mut search = Search { program: &program, dfa, text: whole_text(text.as_bytes()) };
        let (first, last) = (first % (text.len() + 1), last % (text.len() + 1));
        let mut starts: Vec<_> = (first.min(last)..=first.max(last)).collect();
        starts.sort_by_key(|start| start.abs_diff(first));
        let expected = starts.into_iter().find_map(|start| {
            let mut spans = [None];
            search.run(start, &mut spans).unwrap();
            spans[0].filter(|span| span.0 == start)
        });
        let mut spans = [None];
        prop_assert_eq!(search.run_between(first, last, &mut spans), Ok(expected.is_some()));
        prop_assert_eq!(spans[0], expected);
    }

    #[test]
    fn no_pattern_panics(pattern in r"[]\[ab()|*+?{},12\\^$:.=-]{0,12}", syntax: u64, is_posix: bool, text in "[ab]{0,4}") {
        if let Ok(program) = Program::compile(pattern.as_bytes(), Options { syntax: Syntax(syntax), is_posix, ..OPTIONS }, PLAIN) {
            let text = whole_text(text.as_bytes());
            let mut spans = vec![None; program.tree.group_count as usize + 1];
            let found = Search { program: &program, dfa: &mut Dfa::new(&program, text.reading).unwrap(), text }.run(0, &mut spans);
            prop_assert_eq!(found, Ok(spans[0].is_some()));
        }
    }
}
