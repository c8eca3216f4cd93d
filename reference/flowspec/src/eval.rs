//! The evaluator of expressions. It decides order, scope and short circuits, and nothing else.

use clausewise_common::{
    Budget, Error, Result, require,
    ruling::{touch, touch_if, touch_if_probe},
    stack::descend,
};

use crate::{
    Data, Program, Value,
    ast::{Clause, Expr, ExprKind, Infix, Name, Operand, Pattern},
    collections, limits,
    operators::{self, wrong_kind},
    pattern::{self, Scope},
    source::Source,
};

/// The steps for finding out whether rulings mattered, while rulings are recorded.
const PROBE_STEPS: usize = 10_000;

/// Evaluates the checked expressions of one program.
pub struct Evaluator<'a> {
    pub program: &'a Program,
    pub scope: Scope<'a>,
    /// What a lookup of each property gives in the rule that is running (R39).
    pub facts: Vec<(&'a str, Value)>,
    pub budget: Budget,
    probe_budget: Option<Budget>,
    depth: usize,
}

impl<'a> Evaluator<'a> {
    pub fn new(program: &'a Program) -> Evaluator<'a> {
        let (scope, facts, budget) = (Scope::default(), Vec::new(), Budget::new(limits::STEPS));
        let probe_budget = Some(Budget::new(PROBE_STEPS));
        Evaluator { program, scope, facts, budget, probe_budget, depth: 0 }
    }

    /// Gets ready for another evaluation, and gives the steps that the last one took.
    pub fn restart(&mut self) -> usize {
        self.scope.leave(0);
        self.facts.clear();
        std::mem::replace(&mut self.budget, Budget::new(limits::STEPS)).spent()
    }

    pub fn eval(&mut self, expr: &'a Expr) -> Result<Value> {
        let result = self.budget.spend(1).and_then(|()| self.deeper(|this| this.form(&expr.kind)));
        result.map_err(|error| error.at(expr.at))
    }

    /// Evaluates the `body` of a definition in `source`, with its parameters bound.
    pub fn apply(
        &mut self,
        source: &Source,
        parameters: impl Iterator<Item = (&'a Name, Value)>,
        body: &'a Expr,
    ) -> Result<Value> {
        let mark = self.scope.mark();
        parameters.for_each(|(name, value)| self.scope.bind(name, value));
        let result = self.eval(body).map_err(|error| source.blame(error));
        self.scope.leave(mark);
        result
    }

    /// Runs one level of a recursion that the program controls.
    pub fn deeper<T>(&mut self, work: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        require(self.depth < limits::EVALUATION_DEPTH, || {
            touch(16);
            let most = limits::EVALUATION_DEPTH;
            Error::limit("depth", format!("calls and expressions nest more than {most} deep"))
        })?;
        self.depth += 1;
        let result = descend(|| work(self));
        self.depth -= 1;
        result
    }

    fn form(&mut self, kind: &'a ExprKind) -> Result<Value> {
        match kind {
            ExprKind::Literal(value) => Ok(value.clone()),
            ExprKind::Variable(name) | ExprKind::Namespaced(_, name) => {
                self.scope.get(name, &self.budget).cloned()
            }
            ExprKind::Constructor(name, all) => Value::term(name.text.clone(), self.each(all)?),
            ExprKind::Tuple(all) => Value::tuple(self.each(all)?),
            ExprKind::Set(all) => self.each(all).and_then(|members| self.set(members)),
            ExprKind::Map(bindings) => self.map(bindings),
            ExprKind::Comprehension(key, None, clauses) => self.set_comprehension(key, clauses),
            ExprKind::Comprehension(key, Some(value), clauses) => {
                self.map_comprehension(key, value, clauses)
            }
            ExprKind::Call(name, arguments) => self.call(name, arguments),
            ExprKind::Position(term) => position(&self.eval(term)?),
            ExprKind::Lattice(lattice, operation, arguments) => {
                let arguments = self.each(arguments)?;
                self.operate(self.program.lattice(lattice)?, *operation, &arguments)
            }
            ExprKind::If(parts) => {
                let [test, yes, no] = &**parts;
                let (taken, skipped) =
                    if self.holds(test, "`if`")? { (yes, no) } else { (no, yes) };
                self.probe(18, |this| this.eval(skipped).is_ok());
                self.eval(taken)
            }
            ExprKind::Match(subject, arms) => self.select(subject, arms),
            ExprKind::Prefix(operator, inner) => operators::prefix(*operator, &self.eval(inner)?),
            ExprKind::Infix(first, rest) => self.infix(first, rest),
            ExprKind::FromList(list) => self.set_of_list(list),
            ExprKind::Index(map, keys) => self.index(map, keys),
        }
    }

    fn each(&mut self, all: &'a [Expr]) -> Result<Vec<Value>> {
        let mut values = Vec::with_capacity(all.len());
        for expr in all {
            values.push(self.eval(expr)?);
        }
        Ok(values)
    }

    fn holds(&mut self, condition: &'a Expr, user: &str) -> Result<bool> {
        let value = self.eval(condition)?;
        match value.data() {
            Data::Bool(truth) => Ok(*truth),
            _ => Err(wrong_kind(user, "a boolean", &value).at(condition.at)),
        }
    }

    fn infix(&mut self, first: &'a Expr, rest: &'a [Operand]) -> Result<Value> {
        let mut left = self.eval(first)?;
        for Operand { operator, at, right } in rest {
            match (operator, left.data()) {
                // R18: the answer is known, so the right operand is skipped.
                (Infix::And, Data::Bool(false)) | (Infix::Or, Data::Bool(true)) => {
                    self.probe(18, |this| this.holds(right, "").is_ok());
                    self.budget.spend(1)?;
                }
                _ => {
                    let right = self.eval(right)?;
                    self.budget.spend(operators::cost(*operator, &left, &right))?;
                    left = operators::infix(*operator, &left, &right).map_err(|e| e.at(*at))?;
                }
            }
        }
        Ok(left)
    }

    /// Touches a ruling unless some extra evaluation shows it to be `harmless`. That runs only
    /// while rulings are recorded, and on one small budget apart from the run's.
    pub fn probe(&mut self, ruling: u8, harmless: impl FnOnce(&mut Self) -> bool) {
        touch_if_probe(ruling, || {
            let Some(spare) = self.probe_budget.take() else { return true };
            let (mark, own) = (self.scope.mark(), std::mem::replace(&mut self.budget, spare));
            let harmless = harmless(self);
            self.scope.leave(mark);
            self.probe_budget = Some(std::mem::replace(&mut self.budget, own));
            !harmless
        });
    }

    fn call(&mut self, name: &Name, arguments: &'a [Expr]) -> Result<Value> {
        self.budget.spend(name.text.len() / limits::BYTES_PER_UNIT + self.facts.len() / 8)?;
        if let Some((_, fact)) = self.facts.iter().find(|(property, _)| *property == &*name.text) {
            return Ok(fact.clone());
        }
        let Some(function) = self.program.functions.get(&name.text) else {
            let message = format!("the property `{}` is external, and has no values", name.text);
            return Err(Error::runtime("external", message));
        };
        let names = function.parameters.iter().map(|parameter| &parameter.name);
        let arguments = self.each(arguments)?;
        self.apply(&function.source, names.zip(arguments), &function.body)
    }

    fn select(&mut self, subject: &'a Expr, arms: &'a [(Pattern, Expr)]) -> Result<Value> {
        let (value, mark) = (self.eval(subject)?, self.scope.mark());
        for (pattern, body) in arms {
            if self.arm_fits(pattern, &value)? {
                let result = self.eval(body);
                self.scope.leave(mark);
                return result;
            }
        }
        touch(20);
        Err(Error::runtime("no-match", format!("no arm matches {}", value.shortened())))
    }

    fn arm_fits(&mut self, pattern: &'a Pattern, value: &Value) -> Result<bool> {
        touch_if_probe(20, || pattern::clashes(pattern, value));
        self.scope.fit(pattern, value, &self.budget)
    }

    fn set(&self, members: Vec<Value>) -> Result<Value> {
        self.budget.spend(members.iter().map(Value::size).sum())?;
        Value::set(members)
    }

    fn map(&mut self, bindings: &'a [(Expr, Expr)]) -> Result<Value> {
        let bindings = bindings.iter().map(|(key, value)| self.binding(key, value));
        Value::map(bindings.collect::<Result<_>>()?)
    }

    fn binding(&mut self, key: &'a Expr, value: &'a Expr) -> Result<(Value, Value)> {
        let (key, value) = (self.eval(key)?, self.eval(value)?);
        self.budget.spend(key.size())?;
        Ok((key, value))
    }

    fn set_comprehension(&mut self, member: &'a Expr, clauses: &'a [Clause]) -> Result<Value> {
        let mut members = Vec::new();
        self.clauses(clauses, &mut |this| {
            members.push(this.eval(member)?);
            Ok(())
        })?;
        self.set(members)
    }

    fn map_comprehension(
        &mut self,
        key: &'a Expr,
        value: &'a Expr,
        clauses: &'a [Clause],
    ) -> Result<Value> {
        let mut bindings = Vec::new();
        self.clauses(clauses, &mut |this| {
            bindings.push(this.binding(key, value)?);
            Ok(())
        })?;
        self.budget.spend(bindings.iter().map(|(_, value)| value.size()).sum())?;
        bindings.sort();
        touch_if_probe(23, || bindings.windows(2).any(|two| two[0].0 == two[1].0));
        bindings.dedup();
        // R23: members have no order, so there is no later binding that could win.
        if let Some([(key, one), (_, other)]) = bindings.windows(2).find(|two| two[0].0 == two[1].0)
        {
            touch(23);
            let [key, one, other] = [key, one, other].map(Value::shortened);
            let message = format!("the key {key} gets two values, {one} and {other}");
            return Err(Error::runtime("duplicate-key", message));
        }
        Value::sorted_map(bindings)
    }

    /// R23: runs `clauses` as nested loops, with `gather` innermost.
    fn clauses(
        &mut self,
        clauses: &'a [Clause],
        gather: &mut dyn FnMut(&mut Self) -> Result<()>,
    ) -> Result<()> {
        for (index, clause) in clauses.iter().enumerate() {
            let passes = match clause {
                Clause::Condition(condition) => self.holds(condition, "a condition")?,
                Clause::Matches(subject, patterns) => self.matches(subject, patterns)?,
                Clause::Generator(key, value, source) => {
                    let rest = &clauses[index + 1..];
                    let collection = self.eval(source)?;
                    let mut body = |this: &mut Self| this.clauses(rest, gather);
                    let done = self.deeper(|this| this.draw(key, value, &collection, &mut body));
                    return done.map_err(|error| error.at(source.at));
                }
            };
            if !passes {
                return Ok(());
            }
        }
        gather(self)
    }

    /// Runs `body` for each member or binding of `collection` that fits the patterns.
    fn draw(
        &mut self,
        key: &'a Pattern,
        value: &'a Option<Pattern>,
        collection: &Value,
        body: &mut dyn FnMut(&mut Self) -> Result<()>,
    ) -> Result<()> {
        let mark = self.scope.mark();
        let mut visit = |this: &mut Self, pairs: &[(&'a Pattern, &Value)]| {
            let mut fits = true;
            for (pattern, value) in pairs {
                fits = fits && this.scope.fit(pattern, value, &this.budget)?;
            }
            touch_if(!fits, 23);
            let result = if fits { body(this) } else { Ok(()) };
            this.scope.leave(mark);
            result
        };
        let unsuited = |wanted| {
            touch(23);
            wrong_kind("this generator", wanted, collection)
        };
        match (value, collection.data()) {
            (_, Data::All) => {
                touch(28);
                Err(Error::runtime("everything", "the set of everything cannot be enumerated"))
            }
            (None, Data::Set(members)) => members.iter().try_for_each(|m| visit(self, &[(key, m)])),
            (None, _) => Err(unsuited("a set")),
            (Some(value), _) => {
                let bindings = collection.bindings().ok_or_else(|| unsuited("a map"))?;
                bindings.iter().try_for_each(|(k, v)| visit(self, &[(key, k), (value, v)]))
            }
        }
    }

    /// R24: a match without bodies tests, and binds nothing.
    fn matches(&mut self, subject: &'a Expr, patterns: &'a [Pattern]) -> Result<bool> {
        let (value, mark) = (self.eval(subject)?, self.scope.mark());
        for pattern in patterns {
            if self.arm_fits(pattern, &value)? {
                self.scope.leave(mark);
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn set_of_list(&mut self, list: &'a Expr) -> Result<Value> {
        let value = self.eval(list)?;
        match value.data() {
            Data::List(elements) => self.set(elements.to_vec()),
            _ => Err(wrong_kind("`Set.fromList`", "a list", &value)),
        }
    }

    fn index(&mut self, map: &'a Expr, keys: &'a [Expr]) -> Result<Value> {
        keys.iter().try_fold(self.eval(map)?, |map, written| {
            let key = self.eval(written)?;
            self.budget.spend(key.size())?;
            let bindings = map.bindings().ok_or_else(|| wrong_kind("a lookup", "a map", &map))?;
            collections::lookup(bindings, &key).cloned().ok_or_else(|| {
                let message = format!("the map has no key {}", key.shortened());
                Error::runtime("missing-key", message).at(written.at)
            })
        })
    }
}

fn position(term: &Value) -> Result<Value> {
    touch_if(term.path().is_none() || !matches!(term.data(), Data::Term(_)), 25);
    term.path().map(|path| Data::Position(path.clone()).into()).ok_or_else(|| {
        let term = term.shortened();
        let message = format!("{term} is no subterm of the subject program, so it has no position");
        Error::runtime("no-position", message)
    })
}
