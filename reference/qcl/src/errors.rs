//! The wording of errors.

use clausewise_common::Error;

use crate::Value::{self, Float, Int, List, Map};
use crate::ast::BinaryOp::{self, Add, Subtract};

// The `!` makes a grammar's label the whole message.
pub(crate) const INTEGER_TOO_LARGE: &str = "!this integer does not fit in 64 bits";
pub(crate) const SURROGATE: &str = "!this escape is a surrogate, which is no character";
pub(crate) const UNCLOSED_COMMENT: &str = "!a comment is never closed with `*/`";
pub(crate) const UNLISTED_ESCAPE: &str =
    r#"!this is no escape; QCL has \\ \" \' \n \r \t \0 and \uXXXX"#;

impl Value {
    /// The name of the value's type in the specification.
    pub fn type_name(&self) -> &'static str {
        match self {
            Value::Nil => "Nil",
            Value::Bool(_) => "Bool",
            Value::Int(_) => "Int",
            Value::Float(_) => "Float",
            Value::String(_) => "String",
            Value::List(_) => "List",
            Value::Map(_) => "Map",
        }
    }
}

pub(crate) fn operand(operator: &str, wanted: &str, found: &Value) -> Error {
    Error::runtime("type", format!("`{operator}` needs {wanted}, not {}", found.type_name()))
}

pub(crate) fn operands(op: BinaryOp, left: &Value, right: &Value) -> Error {
    let (op, left, right) = (op.symbol(), left.type_name(), right.type_name());
    Error::runtime("type", format!("`{op}` does not take {left} and {right}"))
}

/// Like [`operands`], with advice where the feature would take them.
pub(crate) fn without_adv_arith(op: BinaryOp, left: &Value, right: &Value) -> Error {
    let error = operands(op, left, right);
    match (op, left, right) {
        (Add, Value::String(_), Int(_) | Float(_))
        | (Add | Subtract, List(_), _)
        | (Add | Subtract, Map(_), Map(_))
        | (Subtract, Map(_), Value::String(_)) => {
            error.with_note("the feature adv_arith allows this")
        }
        _ => error,
    }
}

pub(crate) fn key(key: &Value) -> Error {
    Error::runtime("type", format!("a map key must be primitive, not {}", key.type_name()))
}

pub(crate) fn overflow() -> Error {
    Error::runtime("overflow", "the result does not fit in 64 bits")
}

pub(crate) fn zero_divisor(op: BinaryOp) -> Error {
    Error::runtime("zero-divisor", format!("the right operand of `{}` is zero", op.symbol()))
}

pub(crate) fn unordered() -> Error {
    Error::runtime("unordered", "NaN has no place in the order of numbers")
}
