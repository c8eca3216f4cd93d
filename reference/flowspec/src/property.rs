//! Gathers each property's rules, and finds its direction and its turn (R36, R39).

use std::{
    collections::{BTreeMap, BTreeSet},
    rc::Rc,
};

use clausewise_common::{
    Error, Result, require,
    ruling::{touch, touch_if},
};

use crate::{
    Program,
    ast::{Declaration, Head, PropertyRule},
    check::Checker,
    source::Defined,
};

/// The way that a property's facts travel.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    /// Along the edges, from start.
    Forward,
    /// Against the edges, from end.
    Backward,
}

/// A declared property with its rules.
pub struct Property {
    pub(crate) name: Rc<str>,
    pub(crate) direction: Direction,
    /// Its rules in order. None has the head [`Head::Either`] any more.
    pub(crate) rules: Vec<Defined<PropertyRule>>,
    /// The other properties that its rules look up, as indices of earlier ones.
    pub(crate) reads: Vec<usize>,
}

impl Property {
    /// Its name.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The way that its facts travel.
    pub fn direction(&self) -> Direction {
        self.direction
    }
}

/// Checks the properties of `program` with their `rules`, and puts them in an order for solving.
pub(crate) fn assemble(
    program: &Program,
    rules: Vec<Defined<PropertyRule>>,
) -> Result<Vec<Property>> {
    let mut grouped = BTreeMap::new();
    for (name, declared) in &program.declarations {
        if let (Declaration { annotation, .. }, false) = &declared.item {
            let lattice = program.lattice(annotation).and_then(|it| program.innermost(it));
            lattice.inspect_err(|_| touch(14)).map_err(|error| declared.source.blame(error))?;
            grouped.insert(name.clone(), Vec::new());
        }
    }
    for rule in rules {
        let name = &rule.property;
        let Some(group) = grouped.get_mut(&name.text) else {
            touch(14);
            let message = if program.declarations.contains_key(&name.text) {
                format!("the property `{}` is external, and takes no rules", name.text)
            } else {
                format!("there is no property `{}`", name.text)
            };
            return Err(rule.source.blame(Error::check("unknown-name", message).at(name.at)));
        };
        group.push(rule);
    }

    let mut unordered = Vec::new();
    for (name, rules) in grouped {
        let direction = direction(&rules)?;
        touch_if(rules.windows(2).any(|two| !Rc::ptr_eq(&two[0].source, &two[1].source)), 15);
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
            touch(36);
            let name = &rule.property;
            let message = format!("`{}` has both forward and backward rules", name.text);
            rule.source.blame(Error::check("direction", message).at(name.at))
        })?;
    }
    Ok(decided.unwrap_or_else(|| {
        touch(36);
        let ends = rules.iter().any(|rule| matches!(rule.head, Head::End(_)));
        let starts = rules.iter().any(|rule| matches!(rule.head, Head::Start(_)));
        if ends && !starts { Direction::Backward } else { Direction::Forward }
    }))
}

/// Settles which of two bare names is the neighbour.
fn directed(mut rule: Defined<PropertyRule>, direction: Direction) -> Defined<PropertyRule> {
    use crate::ast::Pattern::Variable;
    touch_if(matches!(rule.head, Head::Either(..)), 36);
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
    let mut ready = std::collections::VecDeque::new();
    let mut waiting = BTreeMap::new();
    for (property, reads) in unordered {
        touch_if(!reads.is_empty(), 39);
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
    let message =
        format!("the property `{name}` reads `{other}`, which depends on `{name}` in turn");
    Err(declared.source.blame(Error::check("cycle", message).at(declared.0.name.at)))
}
