//! Evaluates the five expressions: this file decides only order and short circuits.

use std::sync::Arc;

use clausewise_common::{Error, Result, ruling};

use super::{Machine, Variable, fit};
use crate::{
    Built, BuiltCall, Type, Value,
    ast::{BuilderCall, Expression, ExpressionKind, Name, Operator},
    kind, limits, operators,
    types::Place,
};

impl Machine<'_> {
    /// Evaluates an expression for a place that asks for a type.
    pub(super) fn expect(
        &mut self,
        place: Place,
        wanted: Type,
        expression: &Expression,
    ) -> Result<Value> {
        fit(place, wanted, self.expression(expression)?, expression.at)
    }

    pub(super) fn expression(&mut self, expression: &Expression) -> Result<Value> {
        let result = match &expression.kind {
            ExpressionKind::Literal(literal) => literal.value.clone(),
            ExpressionKind::Variable(name) => self.read(name),
            ExpressionKind::Call(call) => self.descend(|machine| machine.call(call)),
            ExpressionKind::Binary { operator, left, right } => {
                self.descend(|machine| machine.binary(*operator, left, right))
            }
            ExpressionKind::Builder { builder_type, calls } => {
                self.descend(|machine| machine.builder(builder_type, calls))
            }
        };
        result.map_err(|error| error.at(expression.at))
    }

    /// Evaluates arguments from left to right.
    pub(super) fn arguments(&mut self, arguments: &[Expression]) -> Result<Vec<Value>> {
        self.budget.spend(arguments.len())?;
        let mut values = Vec::with_capacity(arguments.len());
        for argument in arguments {
            values.push(self.expression(argument)?);
        }
        Ok(values)
    }

    /// R27: a variable, else an object of the host.
    pub(super) fn read(&mut self, name: &Name) -> Result<Value> {
        match self.scopes.lookup(name) {
            Some(Variable { value: Some(value), .. }) => Ok(value.clone()),
            Some(Variable { value: None, .. }) => Err(unassigned(name)),
            None if self.host.has_object(&name.text) => {
                self.spend_on(name.text.len())?;
                Ok(Value::Host(Arc::clone(&name.text)))
            }
            None => Err(undefined(name)),
        }
    }

    fn binary(
        &mut self,
        operator: Operator,
        left: &Expression,
        right: &Expression,
    ) -> Result<Value> {
        let features = self.options.features;
        let left = self.expression(left)?;
        if operators::short_circuits(operator, &left) {
            return Ok(left);
        }
        operators::check_left(operator, &left, features)?;
        let right = self.expression(right)?;
        match operators::apply(operator, &left, &right, features)? {
            joined @ Value::String(_) => {
                self.spend_on(joined.size())?;
                self.made(joined)
            }
            // A comparison reads no more than the smaller side.
            result => self.spend_on(left.size().min(right.size())).map(|()| result),
        }
    }

    fn builder(&mut self, builder_type: &Name, chain: &[BuilderCall]) -> Result<Value> {
        let mut calls = Vec::with_capacity(chain.len());
        for BuilderCall { method, arguments } in chain {
            self.budget.spend(limits::STEPS_PER_CALL)?;
            let arguments = self.arguments(arguments)?;
            calls.push(BuiltCall { method: Arc::clone(&method.text), arguments });
        }
        self.made(Value::built(Built { builder_type: Arc::clone(&builder_type.text), calls }))
    }
}

pub(super) fn undefined(name: &Name) -> Error {
    let message = format!("{name} is used before its declaration");
    Error::runtime(kind::UNDEFINED_VARIABLE, message).at(name.at)
}

/// R32: "undefined" is no value that a program can read.
fn unassigned(name: &Name) -> Error {
    ruling::touch(32);
    let message = format!("{name} is read before it is given a value");
    Error::runtime(kind::UNASSIGNED_VARIABLE, message).at(name.at)
}
