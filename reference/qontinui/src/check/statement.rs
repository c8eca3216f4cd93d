//! Checks blocks and the six statements.

use clausewise_common::stack;

use super::{Checker, Role, errors};
use crate::{
    Type,
    ast::{Expression, Function, Name, Statement, StatementKind},
    types::Place,
};

impl Checker<'_> {
    /// Checks statements in a new scope, which the loop variable shares (R30).
    pub(super) fn block(
        &mut self,
        function: &Function,
        loop_variable: Option<&Name>,
        statements: &[Statement],
    ) {
        let outer = (self.scopes.enter_block(), self.hoisted.enter_block());
        if let Some(name) = loop_variable {
            self.declare(name, None, Role::Loop);
        }
        for statement in statements {
            if let StatementKind::Declaration { name, .. } = &statement.kind {
                self.hoisted.declare(name, ());
            }
        }
        for statement in statements {
            stack::descend(|| self.statement(function, statement));
        }
        self.scopes.return_to(outer.0);
        self.hoisted.return_to(outer.1);
    }

    fn statement(&mut self, function: &Function, statement: &Statement) {
        match &statement.kind {
            // R28: a name begins after its initial value.
            StatementKind::Declaration { name, ty, initial_value } => {
                if let Some(value) = initial_value {
                    self.expect(Place::Variable(name), *ty, value);
                }
                self.declare(name, Some(*ty), Role::Local);
            }
            StatementKind::Assignment { name, value } => self.assignment(name, value),
            StatementKind::If { condition, then, otherwise } => {
                self.expect(Place::Condition, Type::Boolean, condition);
                self.block(function, None, then);
                self.block(function, None, otherwise);
            }
            // R34: only arrays are iterable. R41: null fails when it is reached.
            StatementKind::ForEach { name, collection, statements } => {
                if let Some(found) =
                    self.expression(collection).filter(|ty| !Type::Array.holds(*ty))
                {
                    let error = errors::misfit(Place::Collection, Type::Array, found);
                    self.errors.push(error.at(collection.at));
                }
                self.block(function, Some(name), statements);
            }
            // R36: there is a value exactly if the function has a type.
            StatementKind::Return(value) => match (function.return_type, value) {
                (None, None) => {}
                (Some(ty), Some(value)) => self.expect(Place::Result(&function.name), ty, value),
                (Some(ty), None) => {
                    self.errors.push(errors::no_value(&function.name, ty).at(statement.at));
                }
                (None, Some(value)) => {
                    self.expression(value);
                    self.errors.push(errors::value_in_void(function).at(value.at));
                }
            },
            StatementKind::Call(call) => _ = self.call(call),
        }
    }

    /// R31: parameters and loop variables are assignable. R40: the host's objects are not.
    fn assignment(&mut self, name: &Name, value: &Expression) {
        if self.scopes.lookup(name).is_none() && self.host.has_object(&name.text) {
            self.errors.push(errors::host_assigned(name));
        } else if let Some(ty) = self.variable(name) {
            return self.expect(Place::Variable(name), ty, value);
        }
        self.expression(value);
    }
}
