//! What each part of a run costs.

use clausewise_common::{Budget, Error, Result, check_size, require};

use super::{Limits, RUN_DEPTH, VARIABLES};
use crate::{
    Value,
    ast::{Call, ExpressionKind, Statement, StatementKind},
};

/// Work that grows with a value takes one step for this much of its size.
const BYTES_PER_STEP: usize = 16;
/// What a call of a document's function or of a builder takes, beside its arguments and statements.
const STEPS_PER_CALL: usize = 16;

/// Counts the steps and the depth of one run.
pub(crate) struct Meter {
    limits: Limits,
    budget: Budget,
    /// How many calls, blocks and operations are under way.
    depth: usize,
}

impl Meter {
    /// Starts a run, which pays for its `arguments`.
    pub fn new(limits: Limits, arguments: &[Value]) -> Result<Meter> {
        let meter = Meter { limits, budget: Budget::new(limits.steps), depth: 0 };
        for argument in arguments {
            argument.check_depth()?;
            meter.read(argument.size())?;
        }
        Ok(meter)
    }

    /// Goes one level in: to an expression that has parts, or with none to a block.
    #[inline]
    pub fn enter(&mut self, expression: Option<&ExpressionKind>) -> Result<()> {
        self.budget.spend(match expression {
            Some(ExpressionKind::Call(call)) => 1 + steps_of(call),
            Some(ExpressionKind::Builder { calls, .. }) => {
                calls.iter().fold(1, |steps, call| steps + STEPS_PER_CALL + call.arguments.len())
            }
            _ => 1,
        })?;
        self.depth += 1;
        require(self.depth <= RUN_DEPTH, || {
            let message = format!("calls, blocks and operations nest more than {RUN_DEPTH} deep");
            Error::limit("depth", message)
        })
    }

    #[inline]
    pub fn leave(&mut self) {
        self.depth -= 1;
    }

    /// Starts a statement, while so many `variables` exist.
    #[inline]
    pub fn statement(&self, statement: &Statement, variables: usize) -> Result<()> {
        check_size("the run", variables, VARIABLES, "variables")?;
        self.budget.spend(match &statement.kind {
            StatementKind::Call(call) => 1 + steps_of(call),
            _ => 1,
        })
    }

    /// Starts a function of the document, while so many are `active`.
    pub fn function(&self, active: usize) -> Result<()> {
        let most = self.limits.active_calls;
        self.budget.spend(STEPS_PER_CALL * active.min(1))?;
        require(active < most, || {
            Error::limit("depth", format!("more than {most} calls are active at once"))
        })
    }

    /// Pays for an operation: for the text that it joined, or else for the smaller operand.
    #[inline]
    pub fn operation(&self, left: &Value, right: &Value, result: Value) -> Result<Value> {
        match result {
            Value::String(_) => self.read(result.size()).and_then(|()| self.made(result)),
            _ => self.read(left.size().min(right.size())).map(|()| result),
        }
    }

    /// Pays for a method of a string or an array.
    pub fn method(&self, receiver: &Value, arguments: &[Value]) -> Result<()> {
        self.read(match (receiver, arguments) {
            (Value::Array(_), []) => 0,
            _ => arguments.iter().map(Value::size).fold(receiver.size(), usize::saturating_add),
        })
    }

    /// Bounds a value that the program has made.
    pub fn made(&self, value: Value) -> Result<Value> {
        check_size("a value", value.size(), self.limits.value_bytes, "bytes")?;
        Meter::received(value)
    }

    /// Bounds a value that the host has given.
    pub fn received(value: Value) -> Result<Value> {
        value.check_depth().map(|()| value)
    }

    /// Pays for work that grows with a size, beyond the step that any work takes.
    #[inline]
    pub fn read(&self, size: usize) -> Result<()> {
        self.budget.spend(steps_to_read(size))
    }
}

fn steps_of(call: &Call) -> usize {
    call.arguments.len() + steps_to_read(call.method.text.len())
}

fn steps_to_read(size: usize) -> usize {
    (size / BYTES_PER_STEP).saturating_sub(1)
}
