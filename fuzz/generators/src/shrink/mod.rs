//! Shrinks a program and its input together, until removing or simplifying any part loses
//! whatever made it interesting.

mod data;
mod edits;

use std::collections::{BTreeSet, HashMap};
use std::ops::{ControlFlow, Range};

use crate::{Generator, Node, Part, Program};

/// The items of a list, and the bytes of an input, that are shrunk before all else.
const LONG_LIST: usize = 12;
const LARGE_INPUT: usize = 2_000;
/// How many of the nodes inside another are tried in its place.
const MAX_INNER: usize = 32;

/// How a smaller program came from a larger one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Edit {
    /// Something was taken out, or the generator rewrote the program.
    Removal,
    /// Something simpler was put in a part's place.
    Substitution,
}

/// Says whether a smaller program is to be kept, or that shrinking has to stop.
type Judge<'j> = &'j mut dyn FnMut(&Program, Edit) -> ControlFlow<(), bool>;

type Programs<'p> = Box<dyn Iterator<Item = Program> + 'p>;

/// Shrinks `program` in place, keeping each smaller one that `judge` accepts. Nodes of the kinds
/// in `first` are tried before the rest: a program that shows a known fault and an unknown one
/// then shrinks to the unknown one.
pub fn shrink(
    program: &mut Program,
    generator: &dyn Generator,
    first: &BTreeSet<String>,
    mut judge: impl FnMut(&Program, Edit) -> ControlFlow<(), bool>,
) -> ControlFlow<()> {
    let mut shrinker = Shrinker { program, generator, simplest: HashMap::new(), judge: &mut judge };
    // Long lists and large inputs make every other step slow.
    shrinker.nodes(|node| node.children().count() > LONG_LIST)?;
    if shrinker.program.data.as_ref().is_some_and(|data| data.to_string().len() > LARGE_INPUT) {
        shrinker.input()?;
    }
    while shrinker.nodes(|node| first.contains(&node.kind))? {}
    while shrinker.nodes(|_| true)? | shrinker.rewrite()? | shrinker.layout()? | shrinker.input()? {
    }
    ControlFlow::Continue(())
}

struct Shrinker<'s> {
    program: &'s mut Program,
    generator: &'s dyn Generator,
    simplest: HashMap<&'static str, Vec<Node>>,
    judge: Judge<'s>,
}

impl Shrinker<'_> {
    /// One pass over the `chosen` nodes, from the outside in. Tells whether anything shrank.
    fn nodes(&mut self, chosen: impl Fn(&Node) -> bool) -> ControlFlow<(), bool> {
        let (mut index, mut shrank) = (0, false);
        'adopted: loop {
            let before = self.program.clone();
            for node in before.nodes().into_iter().skip(index) {
                let smaller = chosen(node).then(|| self.stand_ins(node)).into_iter().flatten();
                let smaller = smaller.filter_map(|(stand_in, edit)| {
                    edits::with_node(&before, index, stand_in).map(|program| (program, edit))
                });
                if self.adopt_first(smaller)? {
                    shrank = true;
                    continue 'adopted;
                }
                index += 1;
            }
            return ControlFlow::Continue(shrank);
        }
    }

    /// What could take a node's place: nothing, a shorter copy, a node from within it, or a
    /// simplest one.
    fn stand_ins<'n>(
        &mut self,
        node: &'n Node,
    ) -> impl Iterator<Item = (Option<Node>, Edit)> + use<'n> {
        let simplest =
            self.simplest.entry(node.sort).or_insert_with(|| self.generator.simplest(node.sort));
        let (text, size) = (node.text(), node.nodes().len());
        let rank = simplest.iter().position(|plain| plain.text() == text).unwrap_or(simplest.len());
        let is_smaller = |plain: &&Node| plain.nodes().len() <= size;
        let plainer: Vec<Node> = simplest[..rank].iter().filter(is_smaller).cloned().collect();

        let mut inner: Vec<&Node> =
            node.nodes().into_iter().skip(1).filter(|n| n.sort == node.sort).collect();
        // Operands come before their own operands, so that each step keeps as much as it can.
        inner.sort_by_cached_key(|inner| std::cmp::Reverse(inner.nodes().len()));
        let smaller = edits::shortened(node).chain(inner.into_iter().take(MAX_INNER).cloned());
        let removals = [None].into_iter().chain(smaller.map(Some));
        let substitutions = plainer.into_iter().map(|plain| (Some(plain), Edit::Substitution));
        removals.map(|stand_in| (stand_in, Edit::Removal)).chain(substitutions)
    }

    /// Adopts at most one of the generator's own rewrites, since the other steps are cheaper.
    fn rewrite(&mut self) -> ControlFlow<(), bool> {
        let before = self.program.clone();
        self.adopt_first(self.generator.rewrites(&before).map(|program| (program, Edit::Removal)))
    }

    fn layout(&mut self) -> ControlFlow<(), bool> {
        self.repeat(|program| {
            let has_layout = |part: &&Part| matches!(part, Part::Gap(_, Some(_)));
            let count =
                program.nodes().iter().flat_map(|node| &node.parts).filter(has_layout).count();
            let all_at_once = (count > 1).then_some(0..count);
            let ranges = all_at_once.into_iter().chain((0..count).map(|gap| gap..gap + 1));
            let with = move |gaps: Range<usize>| {
                [None, Some(" ")].map(|plain| edits::with_gaps(program, gaps.clone(), plain))
            };
            Box::new(ranges.flat_map(with).filter(move |smaller| smaller != program))
        })
    }

    fn input(&mut self) -> ControlFlow<(), bool> {
        self.repeat(|program| {
            let fewer_texts = (0..program.texts.len()).map(|index| {
                let mut smaller = program.clone();
                smaller.texts.remove(index);
                smaller
            });
            let simpler = program.data.iter().flat_map(|data| data::simpler(data).map(Some));
            let none = program.data.as_ref().map(|_| None);
            let other_data =
                none.into_iter().chain(simpler).map(|data| Program { data, ..program.clone() });
            Box::new(fewer_texts.chain(other_data))
        })
    }

    /// Adopts one of the `smaller` programs for as long as there is one to adopt.
    fn repeat(&mut self, smaller: fn(&Program) -> Programs) -> ControlFlow<(), bool> {
        let mut shrank = false;
        loop {
            let before = self.program.clone();
            if !self.adopt_first(smaller(&before).map(|own| (own, Edit::Substitution)))? {
                return ControlFlow::Continue(shrank);
            }
            shrank = true;
        }
    }

    fn adopt_first(
        &mut self,
        smaller: impl Iterator<Item = (Program, Edit)>,
    ) -> ControlFlow<(), bool> {
        for (program, edit) in smaller {
            if (self.judge)(&program, edit)? {
                *self.program = program;
                return ControlFlow::Continue(true);
            }
        }
        ControlFlow::Continue(false)
    }
}
