//! Gathers each property's rules, and finds its direction and its turn (R36, R39).

use std::{
    collections::{BTreeMap, BTreeSet, VecDeque},
    rc::Rc,
};

use clausewise_common::{Result, require};

use super::names::Checker;
use crate::{
    Direction, Program, Property,
    ast::{Declaration, Head, Pattern::Variable, PropertyRule},
    errors,
    syntax::source::Defined,
};

/// Checks the properties of `program` with their `rules`, and puts them in an order for solving.
pub fn assemble(program: &Program, rules: Vec<Defined<PropertyRule>>) -> Result<Vec<Property>> {
    let mut grouped = BTreeMap::new();
    for (name, declared) in &program.declarations {
        if let (Declaration { annotation, .. }, false) = &declared.item {
            let lattice = program.lattice(annotation).and_then(|it| program.innermost(it));
            lattice.map_err(|error| declared.source.blame(error))?;
            grouped.insert(name.clone(), Vec::new());
        }
    }
    for rule in rules {
        let name = &rule.property;
        let Some(group) = grouped.get_mut(&name.text) else {
            let is_external = program.declarations.contains_key(&name.text);
            return Err(rule.source.blame(errors::no_property(name, is_external)));
        };
        group.push(rule);
    }

    let mut unordered = Vec::new();
    for (name, rules) in grouped {
        let direction = direction(&rules)?;
        let rules: Vec<_> = rules.into_iter().map(|rule| directed(rule, direction)).collect();
        let mut reads = BTreeSet::new();
        for rule in &rules {
            reads.extend(check_rule(program, rule).map_err(|error| rule.source.blame(error))?);
        }
        reads.remove(&name);
        unordered.push((Property { name, direction, rules, reads: Vec::new() }, reads));
    }
    in_order(program, unordered)
}

fn direction(rules: &[Defined<PropertyRule>]) -> Result<Direction> {
    let mut decided = None;
    for rule in rules {
        let direction = match rule.head {
            Head::Forward(..) => Direction::Forward,
            Head::Backward(..) => Direction::Backward,
            _ => continue,
        };
        require(*decided.get_or_insert(direction) == direction, || {
            rule.source.blame(errors::two_directions(&rule.property))
        })?;
    }
    Ok(decided.unwrap_or_else(|| {
        let ends = rules.iter().any(|rule| matches!(rule.head, Head::End(_)));
        let starts = rules.iter().any(|rule| matches!(rule.head, Head::Start(_)));
        if ends && !starts { Direction::Backward } else { Direction::Forward }
    }))
}

/// Settles which of two bare names is the neighbour.
fn directed(mut rule: Defined<PropertyRule>, direction: Direction) -> Defined<PropertyRule> {
    rule.item.head = match (rule.item.head, direction) {
        (Head::Either(left, right), Direction::Forward) => Head::Forward(left, Variable(right)),
        (Head::Either(left, right), Direction::Backward) => Head::Backward(Variable(left), right),
        (settled, _) => settled,
    };
    rule
}

/// Checks a rule's names, and gives the properties that it looks up.
fn check_rule(program: &Program, rule: &PropertyRule) -> Result<BTreeSet<Rc<str>>> {
    let mut checker = Checker::new(program);
    match &rule.head {
        Head::Forward(neighbour, pattern) | Head::Backward(pattern, neighbour) => {
            checker = Checker::with_neighbour(program, neighbour);
            checker.pattern(pattern, 0)?;
        }
        Head::Start(pattern) | Head::End(pattern) => checker.pattern(pattern, 0)?,
        Head::Either(..) => {}
    }
    for (name, value) in &rule.bindings {
        checker.expr(value)?;
        checker.bind(name, checker.mark())?;
    }
    checker.expr(&rule.body)?;
    Ok(checker.reads)
}

/// Puts each property after those that it reads. Whatever cannot be placed waits on a cycle.
fn in_order(
    program: &Program,
    unordered: Vec<(Property, BTreeSet<Rc<str>>)>,
) -> Result<Vec<Property>> {
    let mut readers: BTreeMap<Rc<str>, Vec<Rc<str>>> = BTreeMap::new();
    let mut ready = VecDeque::new();
    let mut waiting = BTreeMap::new();
    for (property, reads) in unordered {
        for read in &reads {
            readers.entry(read.clone()).or_default().push(property.name.clone());
        }
        if reads.is_empty() {
            ready.push_back(property);
        } else {
            waiting.insert(property.name.clone(), (property, reads));
        }
    }

    let mut ordered = Vec::new();
    while let Some(placed) = ready.pop_front() {
        for reader in readers.get(&placed.name).into_iter().flatten() {
            let Some((property, unplaced)) = waiting.get_mut(reader) else { continue };
            property.reads.push(ordered.len());
            unplaced.remove(&placed.name);
            if unplaced.is_empty() {
                ready.extend(waiting.remove(reader).map(|(property, _)| property));
            }
        }
        ordered.push(placed);
    }

    // Following what each one waits for, as often as there are any, ends inside a cycle.
    let awaited = |name: &&Rc<str>| waiting[*name].1.first();
    let mut on_cycle = std::iter::successors(waiting.keys().next(), awaited).skip(waiting.len());
    let (Some(name), Some(other)) = (on_cycle.next(), on_cycle.next()) else { return Ok(ordered) };
    let declared = &program.declarations[name];
    Err(declared.source.blame(errors::cycle(&declared.0.name, other)))
}
