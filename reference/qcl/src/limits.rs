//! The bounds past which the answer is a `limit` error (QCL-R31), and what they charge.

use std::mem::discriminant;

use clausewise_common::{Budget, Nesting, Result, check_size, stack};

use crate::{Value, ast::BinaryOp};

/// The longest source, in bytes.
pub const MAX_SOURCE_BYTES: usize = 4 << 20;

/// The deepest nesting of brackets, prefix operators, ternaries, paths and comments together.
pub const MAX_DEPTH: usize = 320;

/// The most steps in a run: one for each node evaluated, and one for each element or
/// [`BYTES_PER_STEP`] of text that is copied, compared or returned.
pub const MAX_STEPS: usize = 5_000_000;

/// How many bytes of a string count as one step.
pub const BYTES_PER_STEP: usize = 16;

/// Runs a parser within the bounds on a source.
pub(crate) fn parsing<T>(source: &str, parser: impl FnOnce(&Nesting) -> T) -> Result<T> {
    check_size("the source", source.len(), MAX_SOURCE_BYTES, "bytes")?;
    let nesting = Nesting::new(MAX_DEPTH);
    let parsed = stack::with_room(source.len().min(MAX_DEPTH), || parser(&nesting));
    nesting.check(source).map(|()| parsed)
}

/// Counts the steps of one run.
pub(crate) struct Meter(Budget);

impl Meter {
    pub(crate) fn new() -> Meter {
        Meter(Budget::new(MAX_STEPS))
    }

    /// Evaluates one node, with room on the stack.
    #[inline]
    pub(crate) fn node(&self, eval: impl FnOnce() -> Result<Value>) -> Result<Value> {
        self.0.spend(1)?;
        stack::descend(eval)
    }

    /// Charges for the operands that `op` goes through.
    pub(crate) fn operands(&self, op: BinaryOp, left: &Value, right: &Value) -> Result<()> {
        let is_equality = matches!(op, BinaryOp::Equal | BinaryOp::NotEqual);
        match (op, right) {
            _ if is_equality && discriminant(left) != discriminant(right) => Ok(()),
            _ if is_equality => self.contents(left),
            (BinaryOp::In, Value::Map(_)) => self.contents(left),
            _ => self.contents(left).and_then(|()| self.contents(right)),
        }
    }

    /// Charges for a key that is stored or looked up.
    #[inline]
    pub(crate) fn key<'k>(&self, key: &'k str) -> Result<&'k str> {
        self.0.spend(key.len() / BYTES_PER_STEP).map(|()| key)
    }

    /// Charges for a result: shared parts make a huge value cheap to build, but not to use.
    pub(crate) fn result(&self, value: Value) -> Result<Value> {
        self.contents(&value).map(|()| value)
    }

    fn contents(&self, value: &Value) -> Result<()> {
        match value {
            Value::String(text) => self.key(text).map(drop),
            Value::List(items) => self.elements(items.iter()),
            Value::Map(entries) => {
                entries.keys().try_for_each(|key| self.key(key).map(drop))?;
                self.elements(entries.values())
            }
            _ => Ok(()),
        }
    }

    fn elements<'v>(&self, mut values: impl ExactSizeIterator<Item = &'v Value>) -> Result<()> {
        self.0.spend(values.len())?;
        stack::descend(|| values.try_for_each(|value| self.contents(value)))
    }
}
