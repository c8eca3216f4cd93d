//! Checks blocks and the six statements.

use clausewise_common::{Error, ruling, stack};

use super::{
    Checker,
    variable::{Referent, Role},
};
use crate::{
    Type,
    ast::{Expression, ExpressionKind, Function, Name, Statement, StatementKind},
    kind,
    types::Place,
};

impl Checker<'_> {
    /// Checks statements in a new scope.
    pub(super) fn block(
        &mut self,
        function: &Function,
        loop_variable: Option<&Name>,
        statements: &[Statement],
    ) {
        let outer = self.scopes.enter_block();
        self.depth += 1;
        // R30: the loop variable shares the body's scope.
        if let Some(name) = loop_variable {
            self.declare(name, None, Role::Loop);
        }
        for statement in statements {
            if let StatementKind::Declaration { name, .. } = &statement.kind {
                self.declared_later[name.number].push(self.depth);
            }
        }
        for statement in statements {
            stack::descend(|| self.statement(function, statement));
        }
        self.depth -= 1;
        self.scopes.return_to(outer);
    }

    fn statement(&mut self, function: &Function, statement: &Statement) {
        match &statement.kind {
            StatementKind::Declaration { name, ty, initial_value } => {
                if let Some(value) = initial_value {
                    self.declaring = Some(name.number);
                    self.expect(Place::Variable(name), *ty, value);
                    self.declaring = None;
                }
                self.declared_later[name.number].pop();
                self.declare(name, Some(*ty), Role::Local);
                self.mark_assigned(name, initial_value.is_some());
            }
            StatementKind::Assignment { name, value } => self.assignment(name, value),
            StatementKind::If { condition, then, otherwise } => {
                self.expect(Place::Condition, Type::Boolean, condition);
                self.block(function, None, then);
                self.block(function, None, otherwise);
            }
            StatementKind::ForEach { name, collection, statements } => {
                self.collection(name, collection);
                let was_iterated = self.mark_iterated(collection, true);
                self.block(function, Some(name), statements);
                self.mark_iterated(collection, was_iterated);
            }
            StatementKind::Return(value) => {
                self.return_statement(function, value.as_ref(), statement.at);
                self.is_past_a_return = true;
            }
            StatementKind::Call(call) => _ = self.call(call),
        }
    }

    /// R35: an unreachable statement is legal. Says whether every path through these returns.
    pub(super) fn mark_unreachable(&mut self, statements: &[Statement]) -> bool {
        let mut returned = false;
        for statement in statements {
            self.accept_if(returned, 35);
            returned |= stack::descend(|| match &statement.kind {
                StatementKind::Return(_) => true,
                StatementKind::If { then, otherwise, .. } => {
                    self.mark_unreachable(then) & self.mark_unreachable(otherwise)
                }
                StatementKind::ForEach { statements, .. } => {
                    // A loop may run no times.
                    self.mark_unreachable(statements);
                    false
                }
                _ => false,
            });
        }
        returned
    }

    fn assignment(&mut self, name: &Name, value: &Expression) {
        let ty = match self.resolve(name) {
            Referent::Variable(variable) => {
                // R31: parameters and loop variables are assignable. R9: so is `MAX_TRIES`.
                self.accept_if(variable.role != Role::Local, 31);
                self.accept_if(!name.text.contains(char::is_lowercase), 9);
                // R34: a loop keeps the array that it started with.
                self.accept_if(variable.iterated, 34);
                variable.ty
            }
            Referent::HostObject => {
                ruling::touch(40);
                let message = format!("{name} is an object of the host, and cannot be assigned");
                self.report(kind::REFERENCE, name.at, message);
                None
            }
            Referent::Nothing => None,
        };
        match ty {
            Some(ty) => self.expect(Place::Variable(name), ty, value),
            None => _ = self.expression(value),
        }
        if self.scopes.is_declared_here(name) {
            self.mark_assigned(name, true);
        }
    }

    fn collection(&mut self, loop_variable: &Name, collection: &Expression) {
        self.declaring = Some(loop_variable.number);
        let found = self.expression(collection).ty();
        self.declaring = None;
        // R34: only arrays are iterable, and null fails when it is reached.
        ruling::touch_if(matches!(found, Some(Type::String | Type::Object | Type::Null)), 34);
        if let Some(found) = found.filter(|found| !matches!(found, Type::Array | Type::Null)) {
            self.touch_unless_reached();
            self.report(kind::TYPE, collection.at, Place::Collection.misfit(Type::Array, found));
        }
    }

    fn mark_assigned(&mut self, name: &Name, assigned: bool) {
        if let Some(variable) = self.scopes.lookup(name) {
            variable.surely_assigned = assigned;
        }
    }

    /// Sets whether a loop runs over the variable that `collection` reads; gives the old setting.
    fn mark_iterated(&mut self, collection: &Expression, iterated: bool) -> bool {
        let ExpressionKind::Variable(name) = &collection.kind else { return false };
        let variable = self.scopes.lookup(name);
        variable.is_some_and(|variable| std::mem::replace(&mut variable.iterated, iterated))
    }

    fn return_statement(&mut self, function: &Function, value: Option<&Expression>, at: usize) {
        let name = &function.name;
        match (function.return_type, value) {
            (None, None) => {}
            (Some(ty), Some(value)) => self.expect(Place::Result(name), ty, value),
            (Some(ty), None) => {
                ruling::touch(36);
                self.report(
                    kind::TYPE,
                    at,
                    format!("{name} must return {ty}, but this has no value"),
                );
            }
            (None, Some(value)) => {
                ruling::touch(36);
                self.expression(value);
                let message = format!("{name} is `void`, and cannot return a value");
                let mut error = Error::check(kind::TYPE, message).at(value.at);
                if function.misspells_return_type {
                    error = error.with_note("`returnType` is ignored; the key is `return_type`");
                }
                self.push(error);
            }
        }
    }
}
