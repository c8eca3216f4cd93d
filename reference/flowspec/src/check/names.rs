//! Checks that every name in an expression is known and rightly used (R14, R16, R39).

use std::{collections::BTreeSet, rc::Rc};

use clausewise_common::{Result, require, stack::descend};

use crate::{
    Program,
    ast::{Clause, Expr, ExprKind, Name, Operation, Pattern, Type},
    errors, limits,
};

/// Walks one definition.
pub struct Checker<'a> {
    program: &'a Program,
    /// The variables in scope, innermost last.
    variables: Vec<&'a str>,
    /// Whether the outermost variable is an arrow rule's neighbour, which has no value.
    has_neighbour: bool,
    /// The properties looked up so far.
    pub reads: BTreeSet<Rc<str>>,
}

impl<'a> Checker<'a> {
    pub fn new(program: &'a Program) -> Checker<'a> {
        Checker { program, variables: Vec::new(), has_neighbour: false, reads: BTreeSet::new() }
    }

    /// A checker for an arrow rule.
    pub fn with_neighbour(program: &'a Program, neighbour: &'a Name) -> Checker<'a> {
        Checker { variables: vec![&neighbour.text], has_neighbour: true, ..Checker::new(program) }
    }

    /// How many variables are in scope.
    pub fn mark(&self) -> usize {
        self.variables.len()
    }

    /// Binds a variable, which must differ from those bound since `mark` and may shadow the rest.
    pub fn bind(&mut self, name: &'a Name, mark: usize) -> Result<()> {
        require(self.find(name).is_none_or(|index| index < mark), || errors::bound_twice(name))?;
        self.variables.push(&name.text);
        limits::variables(self.variables.len()).map_err(|error| error.at(name.at))
    }

    /// Binds the variables of a pattern, as [`bind`](Checker::bind) does.
    pub fn pattern(&mut self, pattern: &'a Pattern, mark: usize) -> Result<()> {
        descend(|| match pattern {
            Pattern::Wildcard | Pattern::Literal(_) => Ok(()),
            Pattern::Variable(name) => self.bind(name, mark),
            Pattern::As(name, inner) => {
                self.bind(name, mark).and_then(|()| self.pattern(inner, mark))
            }
            Pattern::Constructor(_, all) | Pattern::Tuple(all) => {
                all.iter().try_for_each(|inner| self.pattern(inner, mark))
            }
        })
    }

    /// Checks a use of a variable.
    pub fn variable(&self, name: &Name) -> Result<()> {
        require(self.find(name).is_some(), || errors::no_variable(name))?;
        require(!self.is_neighbour(name), || errors::neighbour_as_value(name))
    }

    pub fn expr(&mut self, expr: &'a Expr) -> Result<()> {
        let mark = self.mark();
        descend(|| self.form(expr))?;
        self.variables.truncate(mark);
        Ok(())
    }

    fn form(&mut self, expr: &'a Expr) -> Result<()> {
        match &expr.kind {
            ExprKind::Variable(name) | ExprKind::Namespaced(_, name) => self.variable(name),
            ExprKind::Call(name, arguments) => self.call(name, arguments),
            ExprKind::Lattice(named, operation, arguments) => {
                self.operation(named, *operation, arguments).map_err(|error| error.at(expr.at))
            }
            ExprKind::Match(subject, arms) => {
                self.expr(subject)?;
                let mark = self.mark();
                arms.iter().try_for_each(|(pattern, body)| {
                    self.variables.truncate(mark);
                    self.pattern(pattern, mark).and_then(|()| self.expr(body))
                })
            }
            ExprKind::Comprehension(key, value, clauses) => {
                clauses.iter().try_for_each(|clause| self.clause(clause))?;
                self.expr(key)?;
                value.iter().try_for_each(|value| self.expr(value))
            }
            _ => expr.children().into_iter().try_for_each(|child| self.expr(child)),
        }
    }

    fn clause(&mut self, clause: &'a Clause) -> Result<()> {
        self.expr(clause.expr())?;
        let mark = self.mark();
        match clause {
            Clause::Condition(_) => Ok(()),
            Clause::Generator(key, value, _) => {
                [key].into_iter().chain(value).try_for_each(|pattern| self.pattern(pattern, mark))
            }
            Clause::Matches(_, patterns) => patterns.iter().try_for_each(|pattern| {
                self.pattern(pattern, mark).map(|()| self.variables.truncate(mark))
            }),
        }
    }

    fn call(&mut self, name: &Name, arguments: &'a [Expr]) -> Result<()> {
        let text = &name.text;
        if let Some(function) = self.program.functions.get(text) {
            arity(text, function.parameters.len(), arguments).map_err(|e| e.at(name.at))?;
            return arguments.iter().try_for_each(|argument| self.expr(argument));
        }
        let declared = self.program.declarations.get(text);
        let &(_, external) = &**declared.ok_or_else(|| errors::no_function(name))?;
        arity(text, 1, arguments).map_err(|error| error.at(name.at))?;
        let argument = &arguments[0];
        match &argument.kind {
            ExprKind::Variable(variable) if self.is_neighbour(variable) => {
                self.reads.extend((!external).then(|| text.clone()));
                Ok(())
            }
            _ if external => self.expr(argument),
            _ => {
                let neighbour = self.has_neighbour.then(|| self.variables[0]);
                Err(errors::lookup_elsewhere(name, neighbour).at(argument.at))
            }
        }
    }

    fn operation(&mut self, named: &Type, operation: Operation, all: &'a [Expr]) -> Result<()> {
        let offered = self.program.offers(self.program.lattice(named)?, operation)?;
        require(offered, || errors::undefined(operation))?;
        arity(operation.spelling(), operation.arity(), all)?;
        all.iter().try_for_each(|argument| self.expr(argument))
    }

    fn find(&self, name: &Name) -> Option<usize> {
        self.variables.iter().rposition(|candidate| *candidate == &*name.text)
    }

    fn is_neighbour(&self, name: &Name) -> bool {
        self.has_neighbour && self.find(name) == Some(0)
    }
}

fn arity(name: &str, wanted: usize, arguments: &[Expr]) -> Result<()> {
    require(arguments.len() == wanted, || errors::arity(name, wanted, arguments.len()))
}
