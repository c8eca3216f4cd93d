//! The evaluator of expressions. It decides order, scope and short circuits, and nothing else.

use clausewise_common::Result;

use super::{
    collections, operators,
    pattern::{self, Scope},
    step::Step,
};
use crate::{
    Data, Program, Value,
    ast::{Expr, ExprKind, Infix, Name, Operand, Pattern},
    errors,
    limits::{Meter, STEPS},
    syntax::source::Source,
};

/// Evaluates the checked expressions of one program.
pub struct Evaluator<'a> {
    pub program: &'a Program,
    pub scope: Scope<'a>,
    /// What a lookup of each property gives in the rule that is running (R39).
    pub facts: Vec<(&'a str, Value)>,
    pub meter: Meter,
    /// Who is shown each step.
    pub observer: Option<for<'p> fn(&mut Evaluator<'p>, Step<'_, 'p>)>,
}

impl<'a> Evaluator<'a> {
    pub fn new(program: &'a Program) -> Evaluator<'a> {
        let meter = Meter::new(STEPS);
        Evaluator { program, scope: Vec::new(), facts: Vec::new(), meter, observer: None }
    }

    pub fn eval(&mut self, expr: &'a Expr) -> Result<Value> {
        let value = self.within(Step::Evaluate(expr), |this| this.form(&expr.kind));
        value.map_err(|error| error.at(expr.at))
    }

    fn form(&mut self, kind: &'a ExprKind) -> Result<Value> {
        match kind {
            ExprKind::Literal(value) => Ok(value.clone()),
            ExprKind::Variable(name) | ExprKind::Namespaced(_, name) => {
                pattern::variable(&self.scope, name)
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
            ExprKind::Position(term) => {
                let term = self.eval(term)?;
                self.step(Step::Position(&term))?;
                operators::position(&term)
            }
            ExprKind::Lattice(lattice, operation, arguments) => {
                let arguments = self.each(arguments)?;
                self.operate(self.program.lattice(lattice)?, *operation, &arguments)
            }
            ExprKind::If(parts) => {
                let [test, yes, no] = &**parts;
                if self.holds(test, "`if`")? { self.eval(yes) } else { self.eval(no) }
            }
            ExprKind::Match(subject, arms) => self.select(subject, arms),
            ExprKind::Prefix(operator, operand) => {
                let operand = self.eval(operand)?;
                self.step(Step::Prefix(*operator, &operand))?;
                operators::prefix(*operator, &operand)
            }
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

    /// The truth of a condition of the form `user`.
    pub fn holds(&mut self, condition: &'a Expr, user: &str) -> Result<bool> {
        let value = self.eval(condition)?;
        match value.data() {
            Data::Bool(truth) => Ok(*truth),
            _ => Err(errors::wrong_kind(user, "a boolean", &value).at(condition.at)),
        }
    }

    fn infix(&mut self, first: &'a Expr, rest: &'a [Operand]) -> Result<Value> {
        let mut left = self.eval(first)?;
        for Operand { operator, at, right } in rest {
            match (operator, left.data()) {
                // R18: the answer is known, so the right operand is skipped.
                (Infix::And, Data::Bool(false)) | (Infix::Or, Data::Bool(true)) => {
                    self.step(Step::Skip(right))?;
                }
                _ => {
                    let right = self.eval(right)?;
                    self.step(Step::Infix(*operator, &left, &right))?;
                    left = operators::infix(*operator, &left, &right).map_err(|e| e.at(*at))?;
                }
            }
        }
        Ok(left)
    }

    /// A property lookup or a function call, whose arguments are evaluated first (R16).
    fn call(&mut self, name: &Name, arguments: &'a [Expr]) -> Result<Value> {
        if let Some((_, fact)) = self.facts.iter().find(|(property, _)| *property == &*name.text) {
            return Ok(fact.clone());
        }
        let arguments = self.each(arguments)?;
        let Some(function) = self.program.functions.get(&name.text) else {
            self.step(Step::Find(&arguments[0]))?;
            return self.program.external(name, &arguments[0]);
        };
        let names = function.parameters.iter().map(|parameter| &parameter.name);
        self.apply(&function.source, names.zip(arguments), &function.body)
    }

    /// Evaluates the `body` of a definition in `source`, which sees its parameters alone (R16).
    pub fn apply(
        &mut self,
        source: &Source,
        parameters: impl IntoIterator<Item = (&'a Name, Value)>,
        body: &'a Expr,
    ) -> Result<Value> {
        let caller = std::mem::replace(&mut self.scope, parameters.into_iter().collect());
        let result = self.eval(body).map_err(|error| source.blame(error));
        self.scope = caller;
        result
    }

    /// `match`. R20: the first arm that fits is taken, and there must be one.
    fn select(&mut self, subject: &'a Expr, arms: &'a [(Pattern, Expr)]) -> Result<Value> {
        let value = self.eval(subject)?;
        self.scoped(|this| {
            let arm = this.first_fit(arms.iter().map(|(pattern, body)| (pattern, body)), &value)?;
            this.eval(arm.ok_or_else(|| errors::no_arm(&value))?)
        })
    }

    /// The first of the `choices` whose pattern `value` fits, with its variables left in scope.
    pub fn first_fit<T>(
        &mut self,
        choices: impl IntoIterator<Item = (&'a Pattern, T)>,
        value: &Value,
    ) -> Result<Option<T>> {
        let outer = self.scope.len();
        for (pattern, choice) in choices {
            if self.fits(pattern, value)? {
                return Ok(Some(choice));
            }
            self.scope.truncate(outer);
        }
        Ok(None)
    }

    pub fn fits(&mut self, pattern: &'a Pattern, value: &Value) -> Result<bool> {
        self.step(Step::Match(pattern, value))?;
        Ok(pattern::fits(pattern, value, &mut self.scope))
    }

    /// Runs `work`, and forgets the variables that it bound.
    pub fn scoped<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.scope.len();
        let result = work(self);
        self.scope.truncate(outer);
        result
    }

    pub fn set(&mut self, members: Vec<Value>) -> Result<Value> {
        self.step(Step::Set(&members))?;
        Value::set(members)
    }

    fn map(&mut self, written: &'a [(Expr, Expr)]) -> Result<Value> {
        let bindings = written.iter().map(|(key, value)| Ok((self.eval(key)?, self.eval(value)?)));
        let bindings = bindings.collect::<Result<Vec<_>>>()?;
        self.step(Step::Map(&bindings))?;
        Value::map(bindings)
    }

    /// `Set.fromList(list)` (R43)
    fn set_of_list(&mut self, list: &'a Expr) -> Result<Value> {
        let value = self.eval(list)?;
        match value.data() {
            Data::List(elements) => self.set(elements.to_vec()),
            _ => Err(errors::wrong_kind("`Set.fromList`", "a list", &value)),
        }
    }

    /// `map[key]` (R43)
    fn index(&mut self, map: &'a Expr, keys: &'a [Expr]) -> Result<Value> {
        keys.iter().try_fold(self.eval(map)?, |map, written| {
            let key = self.eval(written)?;
            self.step(Step::Find(&key))?;
            let all =
                map.bindings().ok_or_else(|| errors::wrong_kind("a lookup", "a map", &map))?;
            let found = collections::lookup(all, &key).cloned();
            found.ok_or_else(|| errors::missing_key(&key).at(written.at))
        })
    }
}
