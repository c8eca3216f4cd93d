//! The Type Rules of the operators, and the types of their results (R17).

use clausewise_common::ruling;

use crate::{Features, Type, ast::Operator, operators::touch_equality};

/// What the checker knows of an expression's type.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Inferred {
    Known(Type),
    /// A double, but only because R20 makes the quotient of two integers one.
    Quotient,
    /// A loop variable, a host's result, or what is computed from one (R16).
    Unknown,
}

use Inferred::{Known, Quotient, Unknown};

impl Inferred {
    pub fn ty(self) -> Option<Type> {
        match self {
            Known(ty) => Some(ty),
            Quotient => Some(Type::Double),
            Unknown => None,
        }
    }

    fn may_be(self, test: impl FnOnce(Type) -> bool) -> bool {
        self.ty().is_none_or(test)
    }
}

impl From<Option<Type>> for Inferred {
    fn from(ty: Option<Type>) -> Inferred {
        ty.map_or(Unknown, Known)
    }
}

/// The type of an operation, or `None` if no values of these types could suit the operator.
pub(super) fn result(
    operator: Operator,
    left: Inferred,
    right: Inferred,
    features: Features,
) -> Option<Inferred> {
    use Operator::*;
    let both = |test: fn(Type) -> bool| left.may_be(test) && right.may_be(test);
    let result = match operator {
        Add | Subtract | Multiply | Divide | Modulo if both(Type::is_number) => {
            Some(arithmetic(operator, left, right))
        }
        Add if features.string_concat => concatenation(left, right),
        Add | Subtract | Multiply | Divide | Modulo => None,
        Equal | NotEqual => {
            if let (Some(left), Some(right)) = (left.ty(), right.ty()) {
                touch_equality(left, right);
                ruling::touch_if(left == Type::Null && right == Type::Null, 26);
            }
            Some(Known(Type::Boolean))
        }
        Less | Greater | LessOrEqual | GreaterOrEqual => {
            // R25: two numbers or two strings.
            ruling::touch_if(!both(Type::is_number), 25);
            (both(Type::is_number) || both(|ty| ty == Type::String)).then_some(Known(Type::Boolean))
        }
        And | Or => both(|ty| ty == Type::Boolean).then_some(Known(Type::Boolean)),
    };
    // R17: a known operand is checked even beside an unknown one.
    ruling::touch_if(result.is_none() && (left == Unknown || right == Unknown), 17);
    result
}

fn arithmetic(operator: Operator, left: Inferred, right: Inferred) -> Inferred {
    match (operator, left, right) {
        (Operator::Divide, Known(Type::Integer) | Quotient, Known(Type::Integer) | Quotient) => {
            Quotient
        }
        (Operator::Divide, ..) => Known(Type::Double),
        (_, Unknown, _) | (_, _, Unknown) => Unknown,
        (_, Known(Type::Double), _) | (_, _, Known(Type::Double)) => Known(Type::Double),
        (_, Quotient, _) | (_, _, Quotient) => Quotient,
        _ => Known(Type::Integer),
    }
}

/// R45: a string on one side, and on the other anything that has a text.
fn concatenation(left: Inferred, right: Inferred) -> Option<Inferred> {
    ruling::touch(45);
    let has_text = |ty| !matches!(ty, Type::Object | Type::Array | Type::Null);
    match (left, right) {
        _ if !left.may_be(has_text) || !right.may_be(has_text) => None,
        (Known(Type::String), _) | (_, Known(Type::String)) => Some(Known(Type::String)),
        (Unknown, _) | (_, Unknown) => Some(Unknown),
        _ => None,
    }
}
