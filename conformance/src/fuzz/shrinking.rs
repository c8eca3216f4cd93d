//! Shrinking a trial while its answers still differ in the same way.

use std::collections::{BTreeSet, HashSet};
use std::ops::ControlFlow;

use clausewise_common::Phase;
use clausewise_corpus::{Level, Op};
use clausewise_generators::{Edit, Gap, NEAR_MISS, Node, Part, Program, shrink};

use super::compare::{Comparer, Comparison};
use super::difference::Difference;
use super::programs::{Ask, Trial, plainest};

/// The most bytes of smaller programs that are tried for one difference.
const MAX_BYTES: usize = 2_000_000;

/// A difference, with the trial that shows it.
pub(super) struct Example {
    pub(super) trial: Trial,
    pub(super) difference: Difference,
    /// Whether shrinking ran to its end.
    pub(super) is_shrunk: bool,
}

impl Example {
    pub(super) fn new(trial: Trial, difference: Difference) -> Example {
        Example { trial, difference, is_shrunk: false }
    }

    /// The bytes of its request.
    pub(super) fn size(&self) -> usize {
        self.difference.request.to_json().to_string().len()
    }

    /// Shrinks it in place, taking out the kinds of nodes among the `suspects` first.
    pub(super) fn shrink(
        &mut self,
        comparer: &Comparer,
        suspects: &BTreeSet<String>,
        ask: &mut Ask,
        must_stop: &dyn Fn() -> bool,
    ) {
        let (refused, bytes) = (HashSet::new(), 0);
        let mut search = Search { best: self, comparer, ask, must_stop, refused, bytes };
        self.is_shrunk = search.all(suspects).is_continue();
    }
}

struct Search<'s, 'a> {
    best: &'s mut Example,
    comparer: &'s Comparer,
    ask: &'s mut Ask<'a>,
    must_stop: &'s dyn Fn() -> bool,
    /// What a substitution may not lead to, a removal may.
    refused: HashSet<(Vec<String>, Edit)>,
    bytes: usize,
}

impl Search<'_, '_> {
    fn all(&mut self, suspects: &BTreeSet<String>) -> ControlFlow<()> {
        self.run(suspects)?;
        if self.best.trial.law.is_none() && self.best.difference.level == Level::Must {
            if self.isolate_layout()? {
                self.run(suspects)?;
            }
            while self.cut_last_character()? {}
        }
        ControlFlow::Continue(())
    }

    fn run(&mut self, suspects: &BTreeSet<String>) -> ControlFlow<()> {
        self.leave_the_law();
        let Example { trial, difference, .. } = &*self.best;
        let may_be_syntax =
            difference.actual.as_ref().map_or(true, |own| own.phase() == Some(Phase::Syntax));
        if trial.op == Op::Eval && trial.law.is_none() && may_be_syntax {
            let parsed = Trial { op: Op::Parse, ..trial.clone() };
            self.attempt(parsed, |old, new| old.fault() == new.fault() && old.level >= new.level)?;
        }
        loop {
            let Trial { mut program, op, features, law } = self.best.trial.clone();
            shrink(&mut program, self.comparer.programs.generator, suspects, |program, edit| {
                let trial = Trial { program: program.clone(), op, features: features.clone(), law };
                self.step(trial, edit)
            })?;
            if self.leave_the_law() {
                return self.run(suspects);
            }
            let plain = Trial { features: None, ..self.best.trial.clone() };
            if features.is_none() || !self.step(plain, Edit::Substitution)? {
                return ControlFlow::Continue(());
            }
        }
    }

    /// Goes on with one side of a law alone, if that is wrong by itself and has a tree to shrink.
    fn leave_the_law(&mut self) -> bool {
        let Example { trial, difference, .. } = &mut *self.best;
        let Some(law) = trial.law.filter(|_| difference.twin.is_none()) else { return false };
        let is_second = trial.requests(&difference.request.language)[0] != difference.request;
        let program = law.sides(&trial.program)[usize::from(is_second)].clone();
        if program.source.children().next().is_some() {
            *trial = Trial { program, law: None, ..trial.clone() };
        }
        trial.law.is_none()
    }

    /// A comment or a blank that is misread can show in any way. Before the plainest program it
    /// always shows alike.
    fn isolate_layout(&mut self) -> ControlFlow<(), bool> {
        let trial = self.best.trial.clone();
        for part in trial.program.source.nodes().iter().flat_map(|node| &node.parts) {
            let Part::Gap(_, layout @ Some(text)) = part else { continue };
            if matches!(*text, "" | " ") {
                continue;
            }
            let plain = plainest(self.comparer.programs.generator);
            let parts = vec![Part::Gap(Gap::Tight, *layout), Part::Child(plain.source)];
            let program = Program { source: Node { parts, ..Node::new("", "") }, ..plain };
            let is_alone = |old: &Difference, new: &Difference| {
                new.level == Level::Must && old.fault() == new.fault()
            };
            if self.attempt(Trial { program, ..trial.clone() }, is_alone)? {
                return ControlFlow::Continue(true);
            }
        }
        ControlFlow::Continue(false)
    }

    /// A near miss may have begun a comment, over tokens that the tree cannot do without.
    fn cut_last_character(&mut self) -> ControlFlow<(), bool> {
        let Example { trial, difference, .. } = &*self.best;
        let mut text = difference.request.source.clone();
        if difference.expected.phase() != Some(Phase::Syntax) || text.pop().is_none() {
            return ControlFlow::Continue(false);
        }
        let source = Node::leaf(NEAR_MISS, NEAR_MISS, text);
        let program = Program { source, ..trial.program.clone() };
        self.step(Trial { program, ..trial.clone() }, Edit::Substitution)
    }

    fn step(&mut self, trial: Trial, edit: Edit) -> ControlFlow<(), bool> {
        let requests = trial.requests(self.comparer.programs.language.name());
        let key = (requests.iter().map(|own| own.to_json().to_string()).collect(), edit);
        if self.refused.contains(&key) {
            return ControlFlow::Continue(false);
        }
        let is_adopted = self.attempt(trial, |old, new| may_become(old, new, edit))?;
        self.refused.extend((!is_adopted).then_some(key));
        ControlFlow::Continue(is_adopted)
    }

    /// Adopts the trial if it differs, and that difference `holds` beside the best so far.
    fn attempt(
        &mut self,
        trial: Trial,
        holds: impl Fn(&Difference, &Difference) -> bool,
    ) -> ControlFlow<(), bool> {
        self.bytes += self.best.size();
        let comparison = (self.bytes <= MAX_BYTES && !(self.must_stop)())
            .then(|| self.comparer.compare(&trial, self.ask));
        // Ctrl-C kills the adapter, so that answer may be a crash of our own making.
        match comparison.filter(|_| !(self.must_stop)()) {
            None => ControlFlow::Break(()),
            Some(Comparison::Differs(smaller)) if holds(&self.best.difference, &smaller) => {
                *self.best = Example::new(trial, *smaller);
                ControlFlow::Continue(true)
            }
            Some(_) => ControlFlow::Continue(false),
        }
    }
}

/// Whether a `smaller` difference is likely still the `old` one. A violation may not turn into an
/// open point, nor a valid program into an invalid one; but a wrong value may be dug out of
/// whatever it caused further on.
fn may_become(old: &Difference, smaller: &Difference, edit: Edit) -> bool {
    if old.fault().is_some() || smaller.fault().is_some() {
        return old.fault() == smaller.fault();
    }
    let gives_a_value = smaller.expected.phase().is_none() && smaller.request.op == Op::Eval;
    let is_no_worse = smaller.expected.diagnostics.len() <= old.expected.diagnostics.len();
    let digs_out = edit == Edit::Removal && gives_a_value && is_no_worse;
    let shares_a_point = smaller.points.iter().any(|point| old.points.contains(point));
    let keeps_basis = smaller.level == Level::Must
        || (old.level == Level::Open && (shares_a_point || old.points == smaller.points));
    keeps_basis && (digs_out || old.symptom() == smaller.symptom())
}
