//! What each operator makes of two values.

use std::cmp::Ordering;

use clausewise_common::{Error, Result, ruling, stack};

use crate::{
    Features, Type,
    Value::{self, Array, Boolean, Built, Double, Integer, Map},
    ast::Operator::{self, *},
    kind,
    literal::fits_any_width,
};

/// Short-Circuit Evaluation: whether `left` is already the result.
#[inline]
pub(crate) fn short_circuits(operator: Operator, left: &Value) -> bool {
    matches!((operator, left), (And, Boolean(false)) | (Or, Boolean(true)))
}

/// Refuses a left operand of `&&` or `||` that cannot say whether the right one is needed.
#[inline]
pub(crate) fn check_left(operator: Operator, left: &Value, features: Features) -> Result<()> {
    match (operator, left.type_of()) {
        (And | Or, ty) if ty != Type::Boolean => {
            Err(type_cast(misfit(operator, Some(ty), None, features)))
        }
        _ => Ok(()),
    }
}

pub(crate) fn apply(
    operator: Operator,
    left: &Value,
    right: &Value,
    features: Features,
) -> Result<Value> {
    let result = match operator {
        Add | Subtract | Multiply | Divide | Modulo => match (left, right) {
            (Integer(left), Integer(right)) => Some(on_integers(operator, *left, *right)?),
            _ => match as_doubles(left, right) {
                Some((left, right)) => Some(on_doubles(operator, left, right)?),
                None if operator == Add && features.string_concat => concatenate(left, right),
                None => None,
            },
        },
        Equal => Some(Boolean(equal(left, right))),
        NotEqual => Some(Boolean(!equal(left, right))),
        Less => ordered(left, right, Ordering::is_lt),
        Greater => ordered(left, right, Ordering::is_gt),
        LessOrEqual => ordered(left, right, Ordering::is_le),
        GreaterOrEqual => ordered(left, right, Ordering::is_ge),
        // The left operand did not decide, so the right one does.
        And | Or => (right.type_of() == Type::Boolean).then(|| right.clone()),
    };
    result.ok_or_else(|| {
        type_cast(misfit(operator, Some(left.type_of()), Some(right.type_of()), features))
    })
}

fn on_integers(operator: Operator, left: i64, right: i64) -> Result<Value> {
    let result = match operator {
        Add => left.checked_add(right),
        Subtract => left.checked_sub(right),
        Multiply => left.checked_mul(right),
        _ if right == 0 => {
            ruling::touch_if(operator == Modulo, 22);
            return Err(division_by_zero(operator));
        }
        Divide => {
            // R20: the quotient is a double, whole or not.
            ruling::touch(20);
            return Ok(Double(left as f64 / right as f64));
        }
        _ => {
            // R21: the remainder has the divisor's sign.
            ruling::touch_if(left < 0 || right < 0, 21);
            let truncated = left.wrapping_rem(right);
            let opposed = truncated.signum() == -right.signum();
            Some(if opposed { truncated + right } else { truncated })
        }
    };
    // R23: integers have 64 bits, and do not wrap.
    ruling::touch_if(!result.is_some_and(fits_any_width), 23);
    result.map(Integer).ok_or_else(|| {
        let message = format!("{left} {} {right} does not fit 64 bits", operator.symbol());
        Error::runtime(kind::OVERFLOW, message)
    })
}

fn on_doubles(operator: Operator, left: f64, right: f64) -> Result<Value> {
    let result = match operator {
        Add => left + right,
        Subtract => left - right,
        Multiply => left * right,
        _ if right == 0.0 => {
            ruling::touch(22);
            return Err(division_by_zero(operator));
        }
        Divide => left / right,
        _ => {
            ruling::touch(21);
            match left % right {
                0.0 => 0.0_f64.copysign(right),
                truncated if truncated.signum() != right.signum() => truncated + right,
                truncated => truncated,
            }
        }
    };
    // R23: doubles go on to infinity and NaN, and fade to zero.
    let scales = matches!(operator, Multiply | Divide) && left != 0.0 && right != 0.0;
    ruling::touch_if(!result.is_finite() || scales && !result.is_normal(), 23);
    Ok(Double(result))
}

/// R24: beside a double, an integer is converted for arithmetic.
fn as_doubles(left: &Value, right: &Value) -> Option<(f64, f64)> {
    let pair = match (left, right) {
        (Double(left), Double(right)) => return Some((*left, *right)),
        (Integer(left), Double(right)) => (*left as f64, *right),
        (Double(left), Integer(right)) => (*left, *right as f64),
        _ => return None,
    };
    ruling::touch(24);
    Some(pair)
}

/// R45.
fn concatenate(left: &Value, right: &Value) -> Option<Value> {
    ruling::touch(45);
    let joined = match (left, right) {
        (Value::String(left), Value::String(right)) => [&**left, &**right].concat(),
        (Value::String(left), Boolean(_) | Integer(_) | Double(_)) => format!("{left}{right}"),
        (Boolean(_) | Integer(_) | Double(_), Value::String(right)) => format!("{left}{right}"),
        _ => return None,
    };
    Some(Value::String(joined.into()))
}

fn ordered(left: &Value, right: &Value, test: fn(Ordering) -> bool) -> Option<Value> {
    if left.type_of().is_number() && right.type_of().is_number() {
        return Some(Boolean(compare_numbers(left, right).is_some_and(test)));
    }
    // R25: strings go by code point, as their UTF-8 does, and nothing else has an order.
    ruling::touch(25);
    match (left, right) {
        (Value::String(left), Value::String(right)) => Some(Boolean(test(left.cmp(right)))),
        _ => None,
    }
}

/// `None` unless both are numbers, and neither is NaN.
fn compare_numbers(left: &Value, right: &Value) -> Option<Ordering> {
    match (left, right) {
        (Integer(left), Integer(right)) => Some(left.cmp(right)),
        (Double(left), Double(right)) => {
            let unlike_zeros = left == right && left.to_bits() != right.to_bits();
            ruling::touch_if(unlike_zeros || !left.is_finite() || !right.is_finite(), 23);
            left.partial_cmp(right)
        }
        (Integer(left), Double(right)) => {
            // R24: exactly. Rounding keeps an order, and a tie leaves a whole double.
            ruling::touch(24);
            let rounded = (*left as f64).partial_cmp(right)?;
            Some(rounded.then_with(|| i128::from(*left).cmp(&(*right as i128))))
        }
        (Double(_), Integer(_)) => compare_numbers(right, left).map(Ordering::reverse),
        _ => None,
    }
}

/// R26: any two values compare, deeply, and unlike kinds are unequal.
pub(crate) fn equal(left: &Value, right: &Value) -> bool {
    touch_equality(left.type_of(), right.type_of());
    if let (Value::String(left), Value::String(right)) = (left, right) {
        // Two texts might be one if they were normalised.
        ruling::touch_if_probe(26, || left != right && !(left.is_ascii() && right.is_ascii()));
    }
    match (left, right) {
        (Integer(_) | Double(_), _) => compare_numbers(left, right) == Some(Ordering::Equal),
        (Array(left), Array(right)) => all_equal(left.iter(), right.iter()),
        (Map(left), Map(right)) => {
            left.keys().eq(right.keys()) && all_equal(left.values(), right.values())
        }
        (Built(left), Built(right)) => {
            left.builder_type == right.builder_type
                && left.calls.len() == right.calls.len()
                && left.calls.iter().zip(&right.calls).all(|(left, right)| {
                    left.method == right.method
                        && all_equal(left.arguments.iter(), right.arguments.iter())
                })
        }
        _ => left == right,
    }
}

fn all_equal<'a, I: ExactSizeIterator<Item = &'a Value>>(left: I, right: I) -> bool {
    left.len() == right.len()
        && stack::descend(|| left.zip(right).all(|(left, right)| equal(left, right)))
}

/// Marks an equality unless it is of like scalars, or of an object with null.
pub(crate) fn touch_equality(left: Type, right: Type) {
    match (left, right) {
        (Type::Object, Type::Null) | (Type::Null, Type::Object) => {}
        (Type::Integer, Type::Double) | (Type::Double, Type::Integer) => {}
        _ => ruling::touch_if(left != right || matches!(left, Type::Object | Type::Array), 26),
    }
}

/// Says that an operator does not take these operands, of which one may be unknown.
pub(crate) fn misfit(
    operator: Operator,
    left: Option<Type>,
    right: Option<Type>,
    features: Features,
) -> String {
    let wanted = match operator {
        Add if features.string_concat => "two numbers, or a string and a string, number or boolean",
        Less | Greater | LessOrEqual | GreaterOrEqual => "two numbers or two strings",
        And | Or => "two booleans",
        _ => "two numbers",
    };
    let found: Vec<String> = left.iter().chain(&right).map(Type::to_string).collect();
    let joins = operator == Add && [left, right].contains(&Some(Type::String));
    let advice = match joins && !features.string_concat {
        true => "; joining strings needs the feature `string_concat`",
        false => "",
    };
    format!("`{}` takes {wanted}, not {}{advice}", operator.symbol(), found.join(" and "))
}

/// R16: what the checker could not know is checked on use.
pub(crate) fn type_cast(message: String) -> Error {
    ruling::touch(16);
    Error::runtime(kind::TYPE_CAST, message)
}

fn division_by_zero(operator: Operator) -> Error {
    Error::runtime(
        kind::DIVISION_BY_ZERO,
        format!("the divisor of `{}` is zero", operator.symbol()),
    )
}
