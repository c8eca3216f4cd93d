//! Checks that every name in an expression is known and rightly used (R14, R16, R39).

use std::{collections::BTreeSet, rc::Rc};

use clausewise_common::{
    Error, Result, check_size, require,
    ruling::{touch, touch_if, touch_if_probe},
    stack::descend,
};

use super::typing;
use crate::{
    Program,
    ast::{Clause, Declaration, Expr, ExprKind, Function, Name, Operation, Pattern, Type},
    lattice, limits,
    source::Defined,
};

/// Walks one definition.
pub struct Checker<'a> {
    program: &'a Program,
    /// The variables in scope, innermost last.
    variables: Vec<&'a str>,
    /// Whether the outermost variable is an arrow rule's neighbour, which has no value.
    has_neighbour: bool,
    /// The parameters of the function being checked.
    pub parameters: &'a [Declaration],
    /// The properties looked up so far.
    pub reads: BTreeSet<Rc<str>>,
    /// The functions called so far.
    pub calls: Vec<&'a Defined<Function>>,
}

impl<'a> Checker<'a> {
    pub fn new(program: &'a Program) -> Checker<'a> {
        Checker {
            program,
            variables: Vec::new(),
            has_neighbour: false,
            parameters: &[],
            reads: BTreeSet::new(),
            calls: Vec::new(),
        }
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
        let earlier = self.find(name);
        require(earlier.is_none_or(|index| index < mark), || {
            fault("duplicate", name, format!("`{}` is bound twice", name.text))
        })?;
        touch_if(earlier.is_some() || self.program.functions.contains_key(&name.text), 16);
        self.variables.push(&name.text);
        check_size("this scope", self.variables.len(), limits::VARIABLES, "variables")
            .map_err(|error| error.at(name.at))
    }

    /// Binds the variables of a pattern, as [`bind`](Checker::bind) does.
    pub fn pattern(&mut self, pattern: &'a Pattern, mark: usize) -> Result<()> {
        touch_if(matches!(pattern, Pattern::Constructor(name, _) if is_list_word(name)), 32);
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
        let text = &name.text;
        require(self.find(name).is_some(), || {
            fault("unknown-name", name, format!("there is no variable `{text}`"))
        })?;
        require(!self.is_neighbour(name), || {
            touch(39);
            let message =
                format!("`{text}` stands for the neighbours, which only a property takes");
            Error::check("neighbour", message).at(name.at)
        })
    }

    pub fn expr(&mut self, expr: &'a Expr) -> Result<()> {
        let mark = self.mark();
        touch_if_probe(13, || typing::ill_typed(self.program, self.parameters, expr));
        touch_if(matches!(&expr.kind, ExprKind::Constructor(name, _) if is_list_word(name)), 32);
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
            self.calls.push(function);
            arity(text, function.parameters.len(), arguments).map_err(|e| e.at(name.at))?;
            return arguments.iter().try_for_each(|argument| self.expr(argument));
        }
        let &(_, external) = &**self.program.declarations.get(text).ok_or_else(|| {
            fault("unknown-name", name, format!("there is no function or property `{text}`"))
        })?;
        arity(text, 1, arguments).map_err(|error| error.at(name.at))?;
        let argument = &arguments[0];
        match &argument.kind {
            ExprKind::Variable(variable) if self.is_neighbour(variable) => {
                self.reads.extend((!external).then(|| text.clone()));
                Ok(())
            }
            _ if external => self.expr(argument),
            _ => {
                touch(39);
                let message = if self.has_neighbour {
                    format!("`{text}` can only be looked up at the rule's `{}`", self.variables[0])
                } else {
                    format!("the property `{text}` can only be looked up in a rule with an arrow")
                };
                Err(Error::check("neighbour", message).at(argument.at))
            }
        }
    }

    fn operation(&mut self, named: &Type, operation: Operation, all: &'a [Expr]) -> Result<()> {
        let offered = self.program.lattice(named).and_then(|it| self.program.offers(it, operation));
        require(offered.inspect_err(|_| touch(14))?, || lattice::undefined(operation))?;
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

/// R32: these match lists as well as terms, and build only terms.
fn is_list_word(constructor: &Name) -> bool {
    matches!(&*constructor.text, "Cons" | "Nil")
}

fn arity(name: &str, wanted: usize, arguments: &[Expr]) -> Result<()> {
    require(arguments.len() == wanted, || {
        touch(14);
        let given = arguments.len();
        Error::check(
            "arity",
            match wanted {
                1 => format!("`{name}` takes 1 argument, not {given}"),
                _ => format!("`{name}` takes {wanted} arguments, not {given}"),
            },
        )
    })
}

fn fault(kind: &'static str, name: &Name, message: String) -> Error {
    touch(14);
    Error::check(kind, message).at(name.at)
}
