//! Executes blocks and the six statements.

use std::ops::ControlFlow::{self, Break, Continue};

use clausewise_common::Result;

use super::{Machine, Variable, errors, fit};
use crate::{
    Type, Value,
    ast::{Expression, Function, Name, Statement, StatementKind},
    types::Place,
};

/// `Break` is a `return` on its way out, with its value.
pub(super) type Flow = ControlFlow<Value>;

impl Machine<'_> {
    /// Executes statements in a new scope, which starts with the loop variable if there is one.
    pub(super) fn block(
        &mut self,
        function: &Function,
        loop_variable: Option<(&Name, Value)>,
        statements: &[Statement],
    ) -> Result<Flow> {
        self.descend(None, |machine| {
            let outer = machine.scopes.enter_block();
            if let Some((name, element)) = loop_variable {
                machine.scopes.declare(name, Variable { ty: None, value: Some(element) });
            }
            let mut flow = Continue(());
            for statement in statements {
                flow = machine.statement(function, statement).map_err(|e| e.at(statement.at))?;
                if flow.is_break() {
                    break;
                }
            }
            machine.scopes.return_to(outer);
            Ok(flow)
        })
    }

    fn statement(&mut self, function: &Function, statement: &Statement) -> Result<Flow> {
        self.meter.statement(statement, self.scopes.count())?;
        match &statement.kind {
            StatementKind::Declaration { name, ty, initial_value } => {
                let value = match initial_value {
                    Some(value) => Some(self.expect(Place::Variable(name), *ty, value)?),
                    None => None,
                };
                self.scopes.declare(name, Variable { ty: Some(*ty), value });
            }
            StatementKind::Assignment { name, value } => self.assignment(name, value)?,
            StatementKind::If { condition, then, otherwise } => {
                let truth = self.expect(Place::Condition, Type::Boolean, condition)?;
                let branch = if matches!(truth, Value::Boolean(true)) { then } else { otherwise };
                return self.block(function, None, branch);
            }
            StatementKind::ForEach { name, collection, statements } => {
                return self.for_each(function, name, collection, statements);
            }
            StatementKind::Return(value) => {
                return Ok(Break(match value.as_ref().zip(function.return_type) {
                    Some((value, ty)) => self.expect(Place::Result(&function.name), ty, value)?,
                    None => Value::Null,
                }));
            }
            StatementKind::Call(call) => _ = self.call(call)?,
        }
        Ok(Continue(()))
    }

    fn assignment(&mut self, name: &Name, expression: &Expression) -> Result<()> {
        let value = self.expression(expression)?;
        let variable = self.scopes.lookup(name).ok_or_else(|| errors::undefined(name))?;
        variable.value = Some(match variable.ty {
            Some(ty) => fit(Place::Variable(name), ty, value, expression.at)?,
            None => value,
        });
        Ok(())
    }

    fn for_each(
        &mut self,
        function: &Function,
        name: &Name,
        collection: &Expression,
        statements: &[Statement],
    ) -> Result<Flow> {
        // R34: the collection is evaluated once, and only an array is one.
        let array = self.expect(Place::Collection, Type::Array, collection)?;
        let Value::Array(elements) = array else { unreachable!("only an array fits") };
        for element in elements.iter() {
            let flow = self.block(function, Some((name, element.clone())), statements)?;
            if flow.is_break() {
                return Ok(flow);
            }
        }
        Ok(Continue(()))
    }
}
