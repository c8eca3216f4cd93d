//! What one property's rules and lattice say about a single node (R37 to R39).

use std::rc::Rc;

use clausewise_common::{Error, Result};

use crate::{
    Direction, Graph, Node, Program, Property, Role, Value,
    ast::{Head, Pattern, PropertyRule},
    eval::{expressions::Evaluator, step::Step},
    gaps,
    program::Lattice,
    syntax::source::Defined,
};

/// One property's facts.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Solution {
    /// The property's name.
    pub property: Rc<str>,
    /// The facts at each of the graph's nodes.
    pub facts: Vec<Facts>,
}

/// What holds around one node, in the order of execution whichever way the analysis runs.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Facts {
    /// What holds just before the node runs.
    pub before: Value,
    /// What holds just after.
    pub after: Value,
}

/// The three kinds of property rule.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Kind {
    Arrow,
    Start,
    End,
}

/// The data-flow equations of one property on one graph: all that a solver needs to know.
pub struct Equations<'a> {
    pub(crate) evaluator: Evaluator<'a>,
    property: &'a Property,
    pub(crate) lattice: Lattice<'a>,
    pub(crate) graph: &'a Graph,
    pub(crate) solved: &'a [Solution],
}

impl<'a> Equations<'a> {
    /// The equations of the property that comes after those already `solved`, in the order of
    /// [`Program::properties`]; `None` when all are solved.
    pub fn next(
        program: &'a Program,
        graph: &'a Graph,
        solved: &'a [Solution],
    ) -> Result<Option<Equations<'a>>> {
        let Some(property) = program.properties.get(solved.len()) else { return Ok(None) };
        let lattice = program.lattice(&program.declarations[&property.name].0.annotation)?;
        let evaluator = gaps::steps::evaluator(program);
        Ok(Some(Equations { evaluator, property, lattice, graph, solved }))
    }

    /// The property.
    pub fn property(&self) -> &'a Property {
        self.property
    }

    /// The value that every input starts from.
    pub fn bottom(&mut self) -> Result<Value> {
        let result = self.evaluator.least(self.lattice);
        self.finish(result)
    }

    /// An input after one more value has been delivered to it.
    pub fn join(&mut self, input: &Value, delivered: &Value) -> Result<Value> {
        let result = self.evaluator.join(self.lattice, &[input.clone(), delivered.clone()]);
        self.finish(result)
    }

    /// R38: the value at `node`, which is a start if the property runs forward, or else an end.
    pub fn initial(&mut self, node: usize) -> Result<Value> {
        let result = self.initial_value(&self.graph.nodes()[node].term);
        self.finish(result)
    }

    /// R37: the output of `node` for an `input`.
    pub fn transfer(&mut self, node: usize, input: &Value) -> Result<Value> {
        let Node { term, role, .. } = &self.graph.nodes()[node];
        let is_forward = self.property.direction == Direction::Forward;
        // R39: another property is read on the side of the neighbour.
        let other = |facts: &'a [Facts]| match is_forward {
            true => &facts[node].before,
            false => &facts[node].after,
        };
        match role {
            Role::Term => self.arrow_rule(term, input, other),
            Role::Start | Role::End => Ok(input.clone()),
        }
    }

    /// What the first arrow rule for `term` makes of an `input`, which passes if there is none.
    /// `other` picks from the facts of each property that the rule may read.
    pub(crate) fn arrow_rule(
        &mut self,
        term: &Value,
        input: &Value,
        other: impl Fn(&'a [Facts]) -> &'a Value,
    ) -> Result<Value> {
        let read = self.property.reads.iter().map(|&read| &self.solved[read]);
        self.evaluator.facts.push((&self.property.name, input.clone()));
        self.evaluator.facts.extend(read.map(|it| (&*it.property, other(&it.facts).clone())));
        let result = self.first_rule(Kind::Arrow, term);
        self.finish(result.map(|output| output.unwrap_or_else(|| input.clone())))
    }

    /// Places an error at the property's declaration, unless it has a place.
    pub(crate) fn blame(&self, error: Error) -> Error {
        let declared = &self.evaluator.program.declarations[&self.property.name];
        declared.source.blame(error.at(declared.0.name.at))
    }

    fn finish(&mut self, result: Result<Value>) -> Result<Value> {
        self.evaluator.scope.clear();
        self.evaluator.facts.clear();
        self.evaluator.meter.restart();
        result.map_err(|error| self.blame(error))
    }

    fn initial_value(&mut self, root: &Value) -> Result<Value> {
        for keyword in self.property.direction.keywords() {
            if let Some(value) = self.first_rule(keyword, root)? {
                return Ok(value);
            }
        }
        match self.lattice {
            Lattice::MustSet => Value::set(Vec::new()),
            lattice => self.evaluator.least(lattice),
        }
    }

    /// The value of the first rule of this `kind` whose pattern matches `term`.
    fn first_rule(&mut self, kind: Kind, term: &Value) -> Result<Option<Value>> {
        let rules = self.property.rules_of(kind);
        self.evaluator.step(Step::Consult(self.property))?;
        let Some(rule) = self.evaluator.first_fit(rules, term)? else { return Ok(None) };
        self.run(rule, term).map(Some).map_err(|error| rule.source.blame(error.at(rule.body.at)))
    }

    fn run(&mut self, rule: &'a PropertyRule, term: &Value) -> Result<Value> {
        // R43: an external property takes the neighbour name for the rule's own term.
        if let Head::Forward(neighbour, _) | Head::Backward(_, neighbour) = &rule.head {
            self.evaluator.scope.push((neighbour, term.clone()));
        }
        for (name, value) in &rule.bindings {
            let value = self.evaluator.eval(value)?;
            self.evaluator.scope.push((name, value));
        }
        let value = self.evaluator.eval(&rule.body)?;
        self.evaluator.admit(self.lattice, value)
    }
}

impl Direction {
    /// R38: the keyword of the initial node, and the other one.
    pub(crate) fn keywords(self) -> [Kind; 2] {
        match self {
            Direction::Forward => [Kind::Start, Kind::End],
            Direction::Backward => [Kind::End, Kind::Start],
        }
    }
}

impl Property {
    /// Its rules of one kind in order, each after its pattern.
    pub(crate) fn rules_of(
        &self,
        kind: Kind,
    ) -> impl Iterator<Item = (&Pattern, &Defined<PropertyRule>)> {
        self.rules.iter().filter_map(move |rule| match (kind, &rule.head) {
            (Kind::Arrow, Head::Forward(_, pattern) | Head::Backward(pattern, _))
            | (Kind::Start, Head::Start(pattern))
            | (Kind::End, Head::End(pattern)) => Some((pattern, rule)),
            _ => None,
        })
    }
}
