//! Evaluates the five expressions: this file decides only order and short circuits.

use std::sync::Arc;

use clausewise_common::Result;

use super::{Machine, Variable, errors, fit, operators};
use crate::{
    Built, BuiltCall, Type, Value,
    ast::{BuilderCall, Expression, ExpressionKind, Name, Operator},
    gaps,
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

    pub(super) fn expression(&mut self, Expression { at, kind }: &Expression) -> Result<Value> {
        let result = match kind {
            ExpressionKind::Literal(literal) => literal.value.clone(),
            ExpressionKind::Variable(name) => self.read(name),
            ExpressionKind::Call(call) => self.descend(Some(kind), |machine| machine.call(call)),
            ExpressionKind::Binary { operator, left, right } => {
                self.descend(Some(kind), |machine| machine.binary(*operator, left, right))
            }
            ExpressionKind::Builder { builder_type, calls } => {
                self.descend(Some(kind), |machine| machine.builder(builder_type, calls))
            }
        };
        result.map_err(|error| error.at(*at))
    }

    /// Evaluates arguments from left to right.
    pub(super) fn arguments(&mut self, arguments: &[Expression]) -> Result<Vec<Value>> {
        let mut values = Vec::with_capacity(arguments.len());
        for argument in arguments {
            values.push(self.expression(argument)?);
        }
        Ok(values)
    }

    /// Scope Lookup, and then the host's objects (R40).
    pub(super) fn read(&mut self, name: &Name) -> Result<Value> {
        match self.scopes.lookup(name) {
            Some(Variable { value: Some(value), .. }) => Ok(value.clone()),
            // R32: "undefined" is no value that a program can read.
            Some(Variable { value: None, .. }) => Err(errors::unassigned(name)),
            None if self.host.has_object(&name.text) => {
                self.meter.read(name.text.len()).map(|()| Value::Host(Arc::clone(&name.text)))
            }
            None => Err(errors::undefined(name)),
        }
    }

    fn binary(
        &mut self,
        operator: Operator,
        left: &Expression,
        right: &Expression,
    ) -> Result<Value> {
        let left = self.expression(left)?;
        // Short-Circuit Evaluation (R18).
        match (operator, &left) {
            (Operator::And, Value::Boolean(false)) | (Operator::Or, Value::Boolean(true)) => {
                return Ok(left);
            }
            (Operator::And | Operator::Or, _) if left.type_of() != Type::Boolean => {
                return Err(errors::wrong_operands(operator, left.type_of(), None, self.features));
            }
            _ => {}
        }
        let right = self.expression(right)?;
        let result = operators::apply(operator, &left, &right, self.features);
        gaps::see_operation(operator, &left, &right, &result);
        self.meter.operation(&left, &right, result?)
    }

    /// R42: the result is the record of every step.
    fn builder(&mut self, builder_type: &Name, chain: &[BuilderCall]) -> Result<Value> {
        let mut calls = Vec::with_capacity(chain.len());
        for BuilderCall { method, arguments } in chain {
            let arguments = self.arguments(arguments)?;
            calls.push(BuiltCall { method: Arc::clone(&method.text), arguments });
        }
        self.meter.made(Value::built(Built { builder_type: Arc::clone(&builder_type.text), calls }))
    }
}
