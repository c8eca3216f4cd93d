//! What one property's rules and lattice say about a single node (R37 to R39).

use clausewise_common::{
    Error, Result,
    ruling::{touch, touch_if},
};

use crate::{
    Direction, Graph, Program, Property, Role, Solution, Value,
    ast::{Head, Pattern, PropertyRule},
    eval::Evaluator,
    lattice::Lattice,
    source::Defined,
};

/// The data-flow equations of one property on one graph: all that a solver needs to know.
pub struct Equations<'a> {
    evaluator: Evaluator<'a>,
    property: &'a Property,
    lattice: Lattice<'a>,
    graph: &'a Graph,
    solved: &'a [Solution],
    steps: usize,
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
        let evaluator = Evaluator::new(program);
        Ok(Some(Equations { evaluator, property, lattice, graph, solved, steps: 0 }))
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
        let result = self.output(node, input);
        self.finish(result)
    }

    /// The steps taken since this was last asked.
    pub(crate) fn take_steps(&mut self) -> usize {
        std::mem::take(&mut self.steps)
    }

    /// Places an error at the property's declaration, unless it has a place.
    pub(crate) fn blame(&self, error: Error) -> Error {
        let declared = &self.evaluator.program.declarations[&self.property.name];
        declared.source.blame(error.at(declared.0.name.at))
    }

    fn finish(&mut self, result: Result<Value>) -> Result<Value> {
        self.steps += self.evaluator.restart();
        result.map_err(|error| self.blame(error))
    }

    fn initial_value(&mut self, root: &Value) -> Result<Value> {
        let starts: Select = |head| if let Head::Start(root) = head { Some(root) } else { None };
        let ends: Select = |head| if let Head::End(root) = head { Some(root) } else { None };
        let (own, other) = match self.property.direction {
            Direction::Forward => (starts, ends),
            Direction::Backward => (ends, starts),
        };
        if let Some(rule) = self.first_match(own, root)? {
            return self.run(rule);
        }
        touch(38);
        match (self.first_match(other, root)?, self.lattice) {
            (Some(rule), _) => self.run(rule),
            (None, Lattice::MaySet | Lattice::MustSet) => Value::set(Vec::new()),
            (None, lattice) => self.evaluator.least(lattice),
        }
    }

    fn output(&mut self, node: usize, input: &Value) -> Result<Value> {
        let arrows: Select = |head| match head {
            Head::Forward(_, pattern) | Head::Backward(pattern, _) => Some(pattern),
            _ => None,
        };
        let (term, role) = (&self.graph.nodes()[node].term, self.graph.nodes()[node].role);
        let rule = if role == Role::Term { self.first_match(arrows, term)? } else { None };
        let Some(rule) = rule else {
            touch_if(role == Role::Term, 37);
            return Ok(input.clone());
        };
        self.evaluator.budget.spend(self.property.reads.len())?;
        self.evaluator.facts.push((&self.property.name, input.clone()));
        for &read in &self.property.reads {
            let Solution { property, facts } = &self.solved[read];
            let fact = match self.property.direction {
                Direction::Forward => &facts[node].before,
                Direction::Backward => &facts[node].after,
            };
            self.evaluator.facts.push((property, fact.clone()));
        }
        self.run(rule)
    }

    /// The first selected rule whose pattern matches, with its variables left in scope.
    fn first_match(
        &mut self,
        select: Select,
        term: &Value,
    ) -> Result<Option<&'a Defined<PropertyRule>>> {
        let Evaluator { scope, budget, .. } = &mut self.evaluator;
        for rule in &self.property.rules {
            match select(&rule.head) {
                Some(pattern) if scope.fit(pattern, term, budget)? => return Ok(Some(rule)),
                _ => budget.spend(1)?,
            }
        }
        Ok(None)
    }

    fn run(&mut self, rule: &'a Defined<PropertyRule>) -> Result<Value> {
        let mut run = || {
            for (name, value) in &rule.bindings {
                let value = self.evaluator.eval(value)?;
                self.evaluator.scope.bind(name, value);
            }
            self.lattice.admit(self.evaluator.eval(&rule.body)?)
        };
        run().map_err(|error| rule.source.blame(error.at(rule.body.at)))
    }
}

/// Picks the pattern of one kind of rule.
type Select = fn(&Head) -> Option<&Pattern>;
