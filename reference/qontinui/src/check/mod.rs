//! Compile-Time Errors: types, references and duplicates, in every function, run or not (R16).

mod expression;
mod operator;
mod statement;
mod variable;

use std::collections::{BTreeSet, HashSet};

use clausewise_common::{Error, ruling};

use crate::{
    Features, Host,
    ast::{Document, Function},
    kind, limits,
    locate::Locator,
    scopes::Scopes,
};
use variable::{Role, Variable};

/// Every static error of a document, in the order of the text. It runs nothing, and asks the
/// host only which objects and functions it has.
pub fn check(document: &Document, host: &dyn Host, features: Features) -> Vec<Error> {
    let mut checker = Checker {
        document,
        host,
        features,
        scopes: Scopes::new(document.name_count()),
        depth: 0,
        declared_later: vec![Vec::new(); document.name_count()],
        declaring: None,
        is_past_a_return: false,
        errors: Vec::new(),
        accepted_by: BTreeSet::new(),
    };
    let mut ids = HashSet::new();
    for function in document.functions() {
        // R10: ids may repeat.
        checker.accept_if(function.id.is_some_and(|id| !ids.insert(id)), 10);
        checker.function(function);
    }
    checker.finish()
}

struct Checker<'a> {
    document: &'a Document,
    host: &'a dyn Host,
    features: Features,
    scopes: Scopes<Variable>,
    /// How many blocks enclose this place. The parameters lie outside them all.
    depth: usize,
    /// For each name's number, the depths of the enclosing blocks that will yet declare it.
    declared_later: Vec<Vec<usize>>,
    /// The number of the name whose initial value or collection is being checked.
    declaring: Option<usize>,
    /// Whether any `return` comes before this place.
    is_past_a_return: bool,
    errors: Vec<Error>,
    /// The open rulings that let something pass. Beside an error they decide nothing.
    accepted_by: BTreeSet<u8>,
}

impl Checker<'_> {
    fn function(&mut self, function: &Function) {
        let Function { name, parameters, statements, .. } = function;
        if self.document.function(name).is_some_and(|first| first.name.at != name.at) {
            // R10: there is no overloading.
            ruling::touch(10);
            self.report(kind::DUPLICATE, name.at, format!("there is already a function {name}"));
        }
        let outer = self.scopes.enter_function();
        for parameter in parameters {
            self.declare(&parameter.name, Some(parameter.ty), Role::Parameter);
        }
        self.block(function, None, statements);
        let always_returns = self.mark_unreachable(statements);
        // R35: a path without a `return` is an error only when a run takes it.
        self.accept_if(function.return_type.is_some() && !always_returns, 35);
        self.scopes.return_to(outer);
    }

    /// Notes that, when `decides` holds, only this ruling lets the construct at hand pass.
    fn accept_if(&mut self, decides: bool, ruling: u8) {
        self.accepted_by.extend(decides.then_some(ruling));
    }

    /// R16: an operand, condition or collection may be checked as late as the run, so a misfit
    /// here is certain to show only if every run gets here.
    fn touch_unless_reached(&self) {
        let may_be_uncalled = self.document.functions().len() > 1;
        ruling::touch_if(may_be_uncalled || self.depth > 1 || self.is_past_a_return, 16);
    }

    fn report(&mut self, kind: &'static str, at: usize, message: impl Into<String>) {
        self.push(Error::check(kind, message).at(at));
    }

    fn push(&mut self, error: Error) {
        if self.errors.len() <= limits::STATIC_ERRORS {
            self.errors.push(error);
        }
    }

    fn finish(self) -> Vec<Error> {
        let mut errors = self.errors;
        self.accepted_by.into_iter().for_each(|number| ruling::touch_if(errors.is_empty(), number));
        let more = errors.len() > limits::STATIC_ERRORS;
        errors.truncate(limits::STATIC_ERRORS);
        errors.sort_by_key(Error::offset);
        let mut locator = Locator::new(self.document.source());
        let located = errors.into_iter().map(|error| locator.locate(error));
        let cut_short = more.then(|| {
            let message = format!("only {} static errors are reported", limits::STATIC_ERRORS);
            Error::limit("size", message)
        });
        located.chain(cut_short).collect()
    }
}
