//! The points that the evaluator's steps touch.

use std::{
    cell::{Cell, RefCell},
    collections::BTreeSet,
};

use clausewise_common::{Result, ruling::is_recording, stack::descend};

use super::{
    points::*,
    text::width,
    typing::{Kind, declared, kind_of},
};
use crate::{
    Data, Path, Program, Value,
    ast::{Clause, Expr, ExprKind, Infix, Operation, Pattern},
    eval::{
        collections::{Side, side_by_side},
        expressions::Evaluator,
        operators, pattern,
        step::Step,
    },
    limits::Meter,
    program::Lattice,
};

/// The steps that one evaluator may spend on code that the run did not need.
const SPARE_STEPS: usize = 1_000_000;

// What the latest evaluator has seen.
thread_local! {
    static SPARE: Cell<usize> = const { Cell::new(0) };
    /// Whether an operation has left a set empty, which then looks like `{}`.
    static HAS_EMPTIED: Cell<bool> = const { Cell::new(false) };
    /// The subterms that have been taken out of a set or the keys of a map, by number.
    static DRAWN: RefCell<BTreeSet<usize>> = const { RefCell::new(BTreeSet::new()) };
    /// Whether the latest expression was `{}`.
    static IS_EMPTY_LITERAL: Cell<bool> = const { Cell::new(false) };
}

/// An evaluator, which is observed if anybody listens.
pub fn evaluator(program: &Program) -> Evaluator<'_> {
    let mut evaluator = Evaluator::new(program);
    if is_recording() {
        evaluator.observer = Some(observe);
        SPARE.set(SPARE_STEPS);
        HAS_EMPTIED.set(false);
        DRAWN.take();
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
        Step::Infix(operator, left, right) => infix(operator, left, right),
        Step::Position(term) => position(term),
        Step::Operate(lattice, operation, all) => {
            operate(evaluator.program, lattice, operation, all)
        }
        Step::Match(pattern, value) => matching(pattern, value),
        Step::Set([]) => HAS_EMPTIED.set(HAS_EMPTIED.get() || !IS_EMPTY_LITERAL.get()),
        Step::Set(members) => {
            ILL_TYPED.mark_if(members.windows(2).any(|two| unlike(&two[0], &two[1])))
        }
        Step::Map(bindings) => {
            mixed_bindings(bindings);
            let mut sorted = Vec::from_iter(bindings);
            sorted.sort();
            SHARED_KEY
                .mark_if(sorted.windows(2).any(|two| two[0].0 == two[1].0 && two[0] != two[1]));
        }
        Step::Gather(bindings) => mixed_bindings(bindings),
        Step::Draw(key, value, collection) => draw(key, value, collection),
        Step::Admit(lattice, fact) => {
            // Another implementation looks at a fact only when it joins it.
            ILL_TYPED
                .mark_if(Evaluator::new(evaluator.program).admit(lattice, fact.clone()).is_err());
            element_of(evaluator.program, lattice, fact);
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

fn infix(operator: Infix, left: &Value, right: &Value) {
    use Infix::*;
    let has_everything = [left, right].iter().any(|it| matches!(it.data(), Data::All));
    let result = operators::infix(operator, left, right);
    EVERYTHING_AS_OPERAND.mark_if(has_everything && result.is_ok());
    result.iter().for_each(width);
    match (operator, left.data(), right.data()) {
        (Equal | NotEqual, ..) => {
            UNLIKE_KINDS.mark_if(unlike(left, right));
            if let (Data::Map(_), Data::Set(_)) | (Data::Set(_), Data::Map(_)) =
                (left.data(), right.data())
            {
                [left, right].into_iter().for_each(as_map);
            }
        }
        (Less | LessOrEqual | Greater | GreaterOrEqual, ..) => {
            ORDERED_KINDS.mark_if(result.is_err() && kind_of(left) == kind_of(right));
        }
        (In, _, Data::Set(members)) => {
            let at = members.partition_point(|member| member < left);
            let nearest = [0, at.saturating_sub(1), at, members.len().saturating_sub(1)];
            UNLIKE_KINDS.mark_if(
                nearest.iter().filter_map(|&it| members.get(it)).any(|it| unlike(left, it)),
            );
        }
        (In, _, Data::Map(bindings)) => {
            IN_A_MAP.mark_if(!bindings.is_empty());
            UNLIKE_KINDS.mark_if(bindings.first().is_some_and(|(key, _)| unlike(left, key)));
        }
        (In, _, Data::List(_)) => LIST_MEMBERS.mark(),
        (Union | Intersection | Minus, ..) => {
            collections(operator, left, right);
            let has_members = !is_empty_set(left) || !is_empty_set(right);
            HAS_EMPTIED.set(HAS_EMPTIED.get() || (has_members && result.iter().any(is_empty_set)));
        }
        (Modulo, Data::Int(i64::MIN), Data::Int(-1)) => OVERFLOW.mark(),
        (Divide | Modulo, &Data::Int(a), &Data::Int(b)) if b != 0 => {
            ROUNDING.mark_if((a < 0 || b < 0) && a.wrapping_rem(b) != 0);
        }
        _ => {}
    }
}

fn collections(operator: Infix, left: &Value, right: &Value) {
    match (left.data(), right.data()) {
        (Data::Set(_), Data::Set(_)) => ILL_TYPED.mark_if(unlike(left, right)),
        (Data::Map(a), Data::Map(b)) => {
            ILL_TYPED.mark_if(unlike(left, right));
            let clashes = |side| matches!(side, Side::Both((_, one), (_, other)) if one != other);
            let point = if operator == Infix::Union { SHARED_KEY } else { BY_KEY };
            point.mark_if(side_by_side(a, b, |(key, _)| key).any(clashes));
        }
        (Data::Map(bindings), Data::Set(_) | Data::All)
        | (Data::Set(_) | Data::All, Data::Map(bindings)) => {
            let is_mixed = !is_empty_set(left) && !is_empty_set(right);
            MAP_AND_SET.mark_if(is_mixed);
            EMPTIED.mark_if(is_mixed && bindings.is_empty());
            [left, right].into_iter().for_each(as_map);
        }
        _ => {}
    }
}

fn is_empty_set(value: &Value) -> bool {
    matches!(value.data(), Data::Set(members) if members.is_empty())
}

/// Marks a set that serves as a map, unless it can only be `{}` itself.
fn as_map(value: &Value) {
    EMPTIED.mark_if(is_empty_set(value) && HAS_EMPTIED.get());
}

fn as_set(value: &Value) {
    EMPTIED.mark_if(matches!(value.data(), Data::Map(bindings) if bindings.is_empty()));
}

/// Whether comparing two values meets two kinds, or built terms or tuples of two lengths.
fn unlike(left: &Value, right: &Value) -> bool {
    let are_read = left.path().is_some() && right.path().is_some();
    let children = |a: &[Value], b: &[Value]| match a.len() == b.len() {
        true => a.iter().zip(b).any(|(one, other)| unlike(one, other)),
        false => !are_read,
    };
    descend(|| match (left.data(), right.data()) {
        (Data::Term(a), Data::Term(b)) => a.name == b.name && children(&a.arguments, &b.arguments),
        (Data::Tuple(a), Data::Tuple(b)) => children(a, b),
        (Data::Set(a), Data::Set(b)) => {
            a.iter().zip(b.iter()).any(|(one, other)| unlike(one, other))
        }
        (Data::Map(a), Data::Map(b)) => {
            a.iter().zip(b.iter()).any(|(a, b)| unlike(&a.0, &b.0) || unlike(&a.1, &b.1))
        }
        (Data::Set(a), Data::Map(b)) | (Data::Map(b), Data::Set(a)) => {
            !a.is_empty() && !b.is_empty()
        }
        _ => kind_of(left) != kind_of(right),
    })
}

fn mixed_bindings(all: &[(Value, Value)]) {
    let are_unlike = |a: &Value, b: &Value| kind_of(a) != kind_of(b);
    ILL_TYPED.mark_if(
        all.windows(2).any(|two| unlike(&two[0].0, &two[1].0) || are_unlike(&two[0].1, &two[1].1)),
    );
}

fn position(term: &Value) {
    let Some(path) = term.path() else { return POSITION_OF_BUILT.mark() };
    POSITION_OF_A_LEAF.mark_if(kind_of(term) != Kind::Term);
    let mut upwards = std::iter::successors(Some(path), |path: &&Path| path.0.parent.as_ref());
    let was_drawn =
        |all: &BTreeSet<usize>| !all.is_empty() && upwards.any(|it| all.contains(&it.number()));
    POSITION_FROM_A_SET.mark_if(DRAWN.with_borrow(was_drawn));
}

fn draw(key: &Pattern, value: Option<&Pattern>, collection: &Value) {
    let misses = |pattern, value| !pattern::fits(pattern, value, &mut Vec::new());
    match (value, collection.data()) {
        (None, Data::Set(members)) => {
            UNFIT_MEMBER.mark_if(members.iter().any(|member| misses(key, member)));
            members.iter().for_each(|member| note_drawn(member, 2));
        }
        (Some(value), Data::Map(all)) => {
            UNFIT_MEMBER.mark_if(all.iter().any(|it| misses(key, &it.0) || misses(value, &it.1)));
            all.iter().for_each(|(key, _)| note_drawn(key, 2));
        }
        (None, Data::Map(all)) => if all.is_empty() { EMPTIED } else { SOURCE_KIND }.mark(),
        (Some(_), Data::Set(members)) if members.is_empty() => as_map(collection),
        (Some(_), Data::Set(_)) => SOURCE_KIND.mark(),
        (_, Data::List(_)) => LIST_MEMBERS.mark(),
        _ => {}
    }
}

/// Notes the subterms that a member is, or that it has within so many `levels`.
fn note_drawn(member: &Value, levels: usize) {
    match (member.path(), levels) {
        (Some(path), _) => _ = DRAWN.with_borrow_mut(|all| all.insert(path.number())),
        (None, 0) => {}
        (None, _) => member.subterms().iter().take(8).for_each(|it| note_drawn(it, levels - 1)),
    }
}

fn operate<'a>(program: &'a Program, lattice: Lattice<'a>, operation: Operation, all: &[Value]) {
    all.iter().for_each(|argument| element_of(program, lattice, argument));
    match (lattice, operation, all) {
        (Lattice::Map(_), Operation::Glb, _) => {
            let meet = Evaluator::new(program).operate(lattice, operation, all);
            meet.iter().for_each(|meet| element_of(program, lattice, meet));
        }
        (Lattice::MaySet | Lattice::MustSet, _, [left, right]) => {
            ILL_TYPED.mark_if(kind_of(left) == kind_of(right) && unlike(left, right));
        }
        _ => {}
    }
}

/// Marks what is doubtful about `value` as an element of a lattice.
fn element_of<'a>(program: &'a Program, lattice: Lattice<'a>, value: &Value) {
    match lattice {
        Lattice::MaySet | Lattice::MustSet => as_set(value),
        Lattice::Defined(parts) => {
            let wanted = parts.carrier().and_then(|carrier| declared(program, carrier));
            ILL_TYPED.mark_if(wanted.is_some_and(|wanted| wanted != kind_of(value)));
        }
        Lattice::Map(values) => {
            as_map(value);
            let (Ok(values), Some(bindings @ [_, ..])) =
                (program.lattice(values), value.bindings())
            else {
                return;
            };
            let bottom = Evaluator::new(program).least(values);
            for (_, bound) in bindings {
                BOTTOM_VALUES.mark_if(bottom.as_ref() == Ok(bound));
                descend(|| element_of(program, values, bound));
            }
        }
    }
}

fn matching(pattern: &Pattern, value: &Value) {
    let (mut unvisited, mut meets_a_list) = (vec![(pattern, value.clone())], false);
    while let Some((part, value)) = unvisited.pop() {
        let is_built = value.path().is_none();
        match (part, value.data()) {
            (Pattern::As(_, inner), _) => unvisited.push((inner, value)),
            (Pattern::Constructor(..), Data::List(_)) => meets_a_list = true,
            (Pattern::Constructor(name, _), Data::Term(term)) if name.text != term.name => {}
            (Pattern::Constructor(_, parts), Data::Term(_))
            | (Pattern::Tuple(parts), Data::Tuple(_)) => {
                ILL_TYPED.mark_if(is_built && parts.len() != value.subterms().len());
                unvisited.extend(parts.iter().zip(value.subterms().iter().cloned()));
            }
            (Pattern::Constructor(..) | Pattern::Tuple(_), _) => ILL_TYPED.mark_if(is_built),
            _ => {}
        }
    }
    LIST_PATTERNS.mark_if(meets_a_list && pattern::fits(pattern, value, &mut Vec::new()));
}
