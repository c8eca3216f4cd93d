//! The points that the evaluator's steps touch.

use std::cell::Cell;

use clausewise_common::{Result, ruling::is_recording, stack::descend};

use super::{operands, points::*, text::width};
use crate::{
    Program,
    ast::{Clause, Expr, ExprKind, Infix, Pattern},
    eval::{expressions::Evaluator, operators, step::Step},
    limits::Meter,
};

/// The steps that one evaluator may spend on code that the run did not need.
const SPARE_STEPS: usize = 1_000_000;

thread_local! {
    /// What the latest evaluator has left of them.
    static SPARE: Cell<usize> = const { Cell::new(0) };
    /// Whether the latest expression was `{}`.
    static IS_EMPTY_LITERAL: Cell<bool> = const { Cell::new(false) };
}

/// An evaluator, which is observed if anybody listens.
pub fn evaluator(program: &Program) -> Evaluator<'_> {
    let mut evaluator = Evaluator::new(program);
    if is_recording() {
        evaluator.observer = Some(observe);
        SPARE.set(SPARE_STEPS);
        operands::forget();
    }
    evaluator
}

fn observe<'a>(evaluator: &mut Evaluator<'a>, step: Step<'_, 'a>) {
    match step {
        Step::Evaluate(expr) => {
            IS_EMPTY_LITERAL.set(matches!(&expr.kind, ExprKind::Set(all) if all.is_empty()));
        }
        Step::Skip(right) => SHORT_CIRCUIT.mark_if(fails(evaluator, |it| it.holds(right, ""))),
        Step::Filter(rest) => filter(evaluator, rest),
        Step::Abandon(expr) => abandon(evaluator, expr),
        Step::Prefix(operator, operand) => {
            operators::prefix(operator, operand).iter().for_each(width)
        }
        Step::Infix(operator, left, right) => operands::infix(operator, left, right),
        Step::Position(term) => operands::position(term),
        Step::Operate(lattice, operation, all) => {
            operands::operate(evaluator.program, lattice, operation, all)
        }
        Step::Match(pattern, value) => operands::matching(pattern, value),
        Step::Set(members) => operands::set(members, IS_EMPTY_LITERAL.get()),
        Step::Map(bindings) => operands::map_literal(bindings),
        Step::Gather(bindings) => operands::mixed_bindings(bindings),
        Step::Draw(key, value, collection) => operands::draw(key, value, collection),
        Step::Admit(lattice, fact) => {
            // Another implementation looks at a fact only when it joins it.
            ILL_TYPED
                .mark_if(Evaluator::new(evaluator.program).admit(lattice, fact.clone()).is_err());
            operands::element_of(evaluator.program, lattice, fact);
        }
        Step::Find(_) | Step::Mention(_) | Step::Consult(_) => {}
    }
}

/// Whether some `work` fails in the evaluator's scope. Once the spare steps are gone, all does.
fn fails<'a, T>(
    evaluator: &mut Evaluator<'a>,
    work: impl FnOnce(&mut Evaluator<'a>) -> Result<T>,
) -> bool {
    let (meter, observer) = (
        std::mem::replace(&mut evaluator.meter, Meter::new(SPARE.get())),
        evaluator.observer.take(),
    );
    let has_failed = evaluator.scoped(work).is_err();
    SPARE.set(SPARE.get().saturating_sub(evaluator.meter.settle()));
    (evaluator.meter, evaluator.observer) = (meter, observer);
    has_failed
}

fn filter<'a>(evaluator: &mut Evaluator<'a>, rest: &'a [Clause]) {
    for clause in rest {
        SHORT_CIRCUIT.mark_if(match clause {
            Clause::Condition(condition) => fails(evaluator, |it| it.holds(condition, "")),
            Clause::Matches(subject, _) => fails(evaluator, |it| it.eval(subject)),
            Clause::Generator(..) => return,
        });
    }
}

/// Marks an error in an argument or a subject that a lazy evaluator might never need.
fn abandon<'a>(evaluator: &mut Evaluator<'a>, expr: &'a Expr) {
    let doubtful: Vec<&Expr> = match &expr.kind {
        ExprKind::Call(name, arguments) => {
            let Some(function) = evaluator.program.functions.get(&name.text) else { return };
            let all = arguments.iter().zip(&function.parameters);
            all.filter(|(_, it)| !needs(&function.body, &it.name.text)).map(|it| it.0).collect()
        }
        ExprKind::Match(subject, arms) => {
            let is_built = matches!(subject.kind, ExprKind::Tuple(_) | ExprKind::Constructor(..));
            Vec::from_iter((is_built || !forces(&arms[0])).then_some(&**subject))
        }
        _ => return,
    };
    UNUSED_ARGUMENT.mark_if(doubtful.into_iter().any(|it| fails(evaluator, |this| this.eval(it))));
}

/// Whether an arm evidently needs the value that it is tried on.
fn forces((pattern, body): &(Pattern, Expr)) -> bool {
    match pattern {
        Pattern::Wildcard | Pattern::As(..) => false,
        Pattern::Variable(name) => needs(body, &name.text),
        _ => true,
    }
}

/// Whether `expr` evidently needs the value of a variable.
fn needs(expr: &Expr, variable: &str) -> bool {
    let needs = |part: &Expr| descend(|| needs(part, variable));
    match &expr.kind {
        ExprKind::Variable(name) => &*name.text == variable,
        ExprKind::If(parts) => needs(&parts[0]) || parts[1..].iter().all(needs),
        ExprKind::Match(subject, arms) => needs(subject) && forces(&arms[0]),
        ExprKind::Infix(first, rest) if matches!(rest[0].operator, Infix::And | Infix::Or) => {
            needs(first)
        }
        ExprKind::Comprehension(_, _, clauses) => {
            clauses.first().is_some_and(|it| needs(it.expr()))
        }
        ExprKind::Call(..) | ExprKind::Lattice(..) => false,
        _ => expr.children().into_iter().any(needs),
    }
}
