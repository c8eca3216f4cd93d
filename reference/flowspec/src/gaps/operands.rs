//! The points that show in the values that an operator, a generator or a pattern is given.

use std::{
    cell::{Cell, RefCell},
    collections::BTreeSet,
};

use clausewise_common::stack::descend;

use super::{
    points::*,
    text::width,
    typing::{Kind, declared, kind_of},
};
use crate::{
    Data, Path, Program, Value,
    ast::{Infix, Operation, Pattern},
    eval::{
        collections::{Side, side_by_side},
        expressions::Evaluator,
        operators, pattern,
    },
    program::Lattice,
};

// What the latest evaluator has done, which its values do not show.
thread_local! {
    /// Whether an operation has left a set empty, which then looks like `{}`.
    static HAS_EMPTIED: Cell<bool> = const { Cell::new(false) };
    /// The subterms that have been taken out of a set or the keys of a map, by number.
    static DRAWN: RefCell<BTreeSet<usize>> = const { RefCell::new(BTreeSet::new()) };
}

pub fn forget() {
    HAS_EMPTIED.set(false);
    DRAWN.take();
}

pub fn set(members: &[Value], is_literal: bool) {
    HAS_EMPTIED.set(HAS_EMPTIED.get() || (members.is_empty() && !is_literal));
    ILL_TYPED.mark_if(members.windows(2).any(|two| unlike(&two[0], &two[1])));
}

pub fn map_literal(bindings: &[(Value, Value)]) {
    mixed_bindings(bindings);
    let mut sorted = Vec::from_iter(bindings);
    sorted.sort();
    SHARED_KEY.mark_if(sorted.windows(2).any(|two| two[0].0 == two[1].0 && two[0] != two[1]));
}

pub fn infix(operator: Infix, left: &Value, right: &Value) {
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
            MAP_AND_SET.mark_if(is_mixed && (operator != Infix::Union || !bindings.is_empty()));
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
    if let Data::Map(bindings) = value.data() {
        if bindings.is_empty() { EMPTIED } else { ILL_TYPED }.mark();
    }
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
        (Data::Set(all), Data::Map(_)) | (Data::Map(_), Data::Set(all)) => !all.is_empty(),
        _ => kind_of(left) != kind_of(right),
    })
}

pub fn mixed_bindings(all: &[(Value, Value)]) {
    let are_unlike = |a: &Value, b: &Value| kind_of(a) != kind_of(b);
    ILL_TYPED.mark_if(
        all.windows(2).any(|two| unlike(&two[0].0, &two[1].0) || are_unlike(&two[0].1, &two[1].1)),
    );
}

pub fn position(term: &Value) {
    let Some(path) = term.path() else { return POSITION_OF_BUILT.mark() };
    POSITION_OF_A_LEAF.mark_if(kind_of(term) != Kind::Term);
    let mut upwards = std::iter::successors(Some(path), |path: &&Path| path.0.parent.as_ref());
    let was_drawn =
        |all: &BTreeSet<usize>| !all.is_empty() && upwards.any(|it| all.contains(&it.number()));
    POSITION_FROM_A_SET.mark_if(DRAWN.with_borrow(was_drawn));
}

pub fn draw(key: &Pattern, value: Option<&Pattern>, collection: &Value) {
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

pub fn operate<'a>(
    program: &'a Program,
    lattice: Lattice<'a>,
    operation: Operation,
    all: &[Value],
) {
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
pub fn element_of<'a>(program: &'a Program, lattice: Lattice<'a>, value: &Value) {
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

pub fn matching(pattern: &Pattern, value: &Value) {
    let (mut unvisited, mut meets_a_list) = (vec![(pattern, value.clone())], false);
    while let Some((part, value)) = unvisited.pop() {
        let is_built = value.path().is_none();
        match (part, value.data()) {
            (Pattern::As(_, inner), _) => unvisited.push((inner, value)),
            (Pattern::Constructor(..), Data::List(_)) => meets_a_list = true,
            (Pattern::Constructor(name, _), Data::Bool(_))
                if ["True", "False"].contains(&&*name.text) =>
            {
                [UNLIKE_KINDS, ILL_TYPED].iter().for_each(|point| point.mark());
            }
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
