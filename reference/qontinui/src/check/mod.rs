//! Compile-Time Errors: types, references and duplicates, in every function, run or not (R16).

mod expression;
pub(crate) mod operator;
mod statement;

use clausewise_common::Error;

use crate::{
    Features, Host, Type,
    ast::{Document, Function, Name},
    errors::{
        check::{self as errors, Role},
        locate::locate_all,
    },
    gaps,
    limits::StaticErrors,
    scopes::Scopes,
};

/// Every static error of a document, in the order of the text. It runs nothing, and asks the
/// host only which objects and functions it has.
pub fn check(document: &Document, host: &dyn Host, features: Features) -> Vec<Error> {
    let mut checker = Checker {
        document,
        host,
        features,
        scopes: Scopes::new(document.name_count()),
        hoisted: Scopes::new(document.name_count()),
        errors: StaticErrors::default(),
    };
    document.functions().iter().for_each(|function| checker.function(function));
    let (errors, cut_short) = checker.errors.finish();
    gaps::see_check(document, host, features, &errors);
    locate_all(document.source(), errors).into_iter().chain(cut_short).collect()
}

/// What is known of a type before the run. That of a loop variable or a host's result is not (R16).
pub(crate) type Known = Option<Type>;

struct Checker<'a> {
    document: &'a Document,
    host: &'a dyn Host,
    features: Features,
    scopes: Scopes<(Known, Role)>,
    /// Every name that the enclosing blocks declare, before this place or after it.
    hoisted: Scopes<()>,
    errors: StaticErrors,
}

impl Checker<'_> {
    fn function(&mut self, function: &Function) {
        let Function { name, parameters, statements, .. } = function;
        // R10: there is no overloading.
        if self.document.function(name).is_some_and(|first| first.name.at != name.at) {
            self.errors.push(errors::repeated_function(name));
        }
        // R29: parameters have a scope of their own, outside the body's.
        let outer = self.scopes.enter_function();
        for parameter in parameters {
            self.declare(&parameter.name, Some(parameter.ty), Role::Parameter);
        }
        self.block(function, None, statements);
        self.scopes.return_to(outer);
    }

    fn declare(&mut self, name: &Name, ty: Known, role: Role) {
        if let Some((_, first)) = self.scopes.declared_here(name) {
            self.errors.push(errors::repeated_variable(name, *first));
        }
        self.scopes.declare(name, (ty, role));
    }

    /// Scope Lookup, and then the host's objects (R40).
    fn variable(&mut self, name: &Name) -> Known {
        match self.scopes.lookup(name) {
            Some((ty, _)) => *ty,
            None if self.host.has_object(&name.text) => Some(Type::Object),
            // R27: a name that is used too early fails only when it is reached.
            None if self.hoisted.lookup(name).is_some() => None,
            None => {
                self.errors.push(errors::unknown_name(name));
                None
            }
        }
    }
}
