//! The Type Rules of the operators, and the types of their results (R17).

use super::Known;
use crate::{
    Features, Type,
    ast::Operator::{self, *},
};

/// The type of an operation, or `None` if no values of these types could suit the operator.
pub(crate) fn result(
    operator: Operator,
    left: Known,
    right: Known,
    features: Features,
) -> Option<Known> {
    let both = |test: fn(Type) -> bool| left.is_none_or(test) && right.is_none_or(test);
    let boolean = Some(Type::Boolean);
    match operator {
        // R20: a quotient is a double.
        Divide if both(Type::is_number) => Some(Some(Type::Double)),
        // R24: an integer beside a double becomes one.
        Add | Subtract | Multiply | Modulo if both(Type::is_number) => Some(
            left.zip(right).map(|(left, right)| if left == right { left } else { Type::Double }),
        ),
        Add if features.string_concat && both(has_text) => concatenation(left, right),
        Add | Subtract | Multiply | Divide | Modulo => None,
        // R26: any two values.
        Equal | NotEqual => Some(boolean),
        // R25: two numbers or two strings.
        Less | Greater | LessOrEqual | GreaterOrEqual => {
            (both(Type::is_number) || both(|ty| ty == Type::String)).then_some(boolean)
        }
        And | Or => both(|ty| ty == Type::Boolean).then_some(boolean),
    }
}

fn has_text(ty: Type) -> bool {
    !matches!(ty, Type::Object | Type::Array | Type::Null)
}

/// R45: one side must be a string.
fn concatenation(left: Known, right: Known) -> Option<Known> {
    match (left, right) {
        (Some(Type::String), _) | (_, Some(Type::String)) => Some(Some(Type::String)),
        (None, _) | (_, None) => Some(None),
        _ => None,
    }
}
