//! Charges each step that the evaluator announces, by the work that it may take.

use clausewise_common::{Error, Result, require, stack::descend};

use super::{BYTES_PER_UNIT, EVALUATION_DEPTH};
use crate::{
    Data, Value,
    ast::{ElementKind, ExprKind, Infix, Name, Operation, Pattern},
    eval::{expressions::Evaluator, step::Step},
    program::Lattice,
};

/// How many names a search passes in one step.
const NAMES_PER_STEP: usize = 8;

impl<'a> Evaluator<'a> {
    /// Pays for a step, and shows it to the observer.
    #[inline]
    pub fn step(&mut self, step: Step<'_, 'a>) -> Result<()> {
        self.meter.budget.spend(self.cost(step))?;
        self.show(step);
        Ok(())
    }

    /// Takes a step that has others within it.
    #[inline]
    pub fn within<T>(
        &mut self,
        step: Step<'_, 'a>,
        work: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<T> {
        let result = self.step(step).and_then(|()| self.deeper(work));
        if let (Err(_), Step::Evaluate(expr)) = (&result, step) {
            self.show(Step::Abandon(expr));
        }
        result
    }

    /// Runs one level of a recursion that the program controls.
    pub fn deeper<T>(&mut self, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        require(self.meter.depth < EVALUATION_DEPTH, || {
            let message = format!("calls and expressions nest more than {EVALUATION_DEPTH} deep");
            Error::limit("depth", message)
        })?;
        self.meter.depth += 1;
        let result = descend(|| work(self));
        self.meter.depth -= 1;
        result
    }

    #[inline]
    fn show(&mut self, step: Step<'_, 'a>) {
        if let Some(observe) = self.observer {
            observe(self, step);
        }
    }

    #[inline]
    fn cost(&self, step: Step) -> usize {
        let search = |name: &Name, among: usize| (among * (1 + length(name))) / NAMES_PER_STEP;
        let sum = |all: &[Value]| all.iter().map(Value::size).sum();
        match step {
            Step::Evaluate(expr) => match &expr.kind {
                ExprKind::Variable(name) | ExprKind::Namespaced(_, name) => {
                    1 + search(name, self.scope.len())
                }
                ExprKind::Call(name, _) => 1 + length(name) + search(name, self.facts.len()),
                _ => 1,
            },
            Step::Mention(element) => match &element.kind {
                ElementKind::Node(name) | ElementKind::Subgraph(name) => {
                    1 + search(name, self.scope.len())
                }
                _ => 1,
            },
            Step::Infix(Infix::Equal | Infix::NotEqual, a, b) => a.size().min(b.size()),
            Step::Infix(Infix::Union | Infix::Intersection | Infix::Minus, a, b) => {
                a.size() + b.size()
            }
            Step::Infix(Infix::In, key, _) | Step::Find(key) => key.size(),
            Step::Operate(_, Operation::Leq, [low, high]) => low.size().min(high.size()),
            Step::Operate(Lattice::Defined(_), ..) => 0,
            Step::Operate(_, _, all) | Step::Set(all) => sum(all),
            Step::Map(all) => all.iter().map(|(key, _)| key.size()).sum(),
            Step::Gather(all) => all.iter().map(|(key, value)| key.size() + value.size()).sum(),
            Step::Match(pattern, value) => match (pattern, value.data()) {
                (Pattern::Constructor(name, _), Data::Term(term)) if name.text != term.name => {
                    1 + length(name)
                }
                _ => weight(pattern),
            },
            Step::Consult(property) => property.reads.len() + property.rules.len() / NAMES_PER_STEP,
            Step::Skip(_) => 1,
            _ => 0,
        }
    }
}

fn length(name: &Name) -> usize {
    name.text.len() / BYTES_PER_UNIT
}

/// The steps of matching all of a pattern.
fn weight(pattern: &Pattern) -> usize {
    let all = |parts: &[Pattern]| descend(|| parts.iter().map(weight).sum::<usize>());
    1 + match pattern {
        Pattern::Wildcard | Pattern::Variable(_) => 0,
        Pattern::As(_, inner) => all(std::slice::from_ref(inner)),
        Pattern::Constructor(name, parts) => length(name) + all(parts),
        Pattern::Tuple(parts) => all(parts),
        Pattern::Literal(literal) => literal.size(),
    }
}
