//! Checks declarations, and what each use of a name refers to (R27).

use clausewise_common::{Error, ruling};

use super::Checker;
use crate::{Type, ast::Name, kind};

#[derive(Clone, Copy)]
pub(super) struct Variable {
    /// `None` for a loop variable, which takes any value.
    pub ty: Option<Type>,
    pub role: Role,
    /// The depth of its block.
    pub depth: usize,
    /// Whether an enclosing loop runs over it.
    pub iterated: bool,
    /// Whether its own block has given it a value by now.
    pub surely_assigned: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Role {
    Parameter,
    Local,
    Loop,
}

pub(super) enum Referent {
    Variable(Variable),
    HostObject,
    /// A name that is declared too late, or has been reported as unknown.
    Nothing,
}

impl Referent {
    pub fn ty(&self) -> Option<Type> {
        match self {
            Referent::Variable(variable) => variable.ty,
            Referent::HostObject => Some(Type::Object),
            Referent::Nothing => None,
        }
    }
}

impl Checker<'_> {
    pub(super) fn declare(&mut self, name: &Name, ty: Option<Type>, role: Role) {
        // R29: parameters have a scope of their own, outside the body's.
        let shadowed = self.scopes.lookup(name).map(|variable| variable.role);
        ruling::touch_if(shadowed == Some(Role::Parameter) && self.depth <= 1, 29);
        // R37, R40: a variable never hides a function, and always hides a host object.
        let is_function =
            self.document.function(name).is_some() || self.host.has_function(&name.text);
        ruling::touch_if(is_function, 37);
        ruling::touch_if(self.host.has_object(&name.text), 40);

        if self.scopes.is_declared_here(name) {
            let message = match shadowed {
                Some(Role::Parameter) => format!("there is already a parameter {name}"),
                Some(Role::Loop) => format!("{name} is already the variable of this loop"),
                _ => format!("{name} is already declared in this scope"),
            };
            self.push(Error::check(kind::DUPLICATE, message).at(name.at));
        }
        self.scopes.declare(
            name,
            Variable { ty, role, depth: self.depth, iterated: false, surely_assigned: true },
        );
    }

    pub(super) fn read(&mut self, name: &Name) -> Referent {
        let referent = self.resolve(name);
        // R32: nothing asks in advance whether a variable will have a value.
        let doubtful =
            matches!(referent, Referent::Variable(variable) if !variable.surely_assigned);
        self.accept_if(doubtful, 32);
        referent
    }

    pub(super) fn resolve(&mut self, name: &Name) -> Referent {
        let variable = self.scopes.lookup(name).copied();
        let later = self.declared_later[name.number].last().copied();
        if self.declaring == Some(name.number) {
            // R28: a name begins after its initial value or collection.
            ruling::touch_if(variable.is_some() || later.is_some(), 28);
        } else {
            // R27: a declaration does not reach back to the start of its block.
            ruling::touch_if(later > variable.map(|variable| variable.depth), 27);
        }
        match variable {
            Some(variable) => Referent::Variable(variable),
            None if self.host.has_object(&name.text) => Referent::HostObject,
            None if later.is_some() => {
                ruling::touch(27);
                Referent::Nothing
            }
            None => {
                // R27: it fails even where no run would reach it.
                ruling::touch(27);
                let message = format!("{name} is no variable in scope, and no object of the host");
                self.report(kind::REFERENCE, name.at, message);
                Referent::Nothing
            }
        }
    }
}
