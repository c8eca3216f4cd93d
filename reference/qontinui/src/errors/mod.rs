//! The wording and the places of errors.

pub(crate) mod check;
pub mod kind;
pub(crate) mod locate;
pub(crate) mod run;
pub(crate) mod syntax;
pub(crate) mod trace;

use std::fmt;

use clausewise_common::excerpt;

use crate::{
    Features, Type,
    ast::{Name, Operator, Operator::*},
    types::Place,
};

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&quoted(&self.text))
    }
}

/// Displays as a noun for a message: "an integer".
impl fmt::Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Type::Null => f.write_str("null"),
            Type::Integer | Type::Object | Type::Array => write!(f, "an {}", self.name()),
            Type::Boolean | Type::String | Type::Double => write!(f, "a {}", self.name()),
        }
    }
}

/// A text of the document, made short and safe for a message.
fn quoted(text: &str) -> String {
    format!("`{}`", excerpt(text).replace(char::is_control, "\u{FFFD}"))
}

fn arguments(count: usize) -> String {
    format!("{count} argument{}", if count == 1 { "" } else { "s" })
}

/// The checker and the executor word a misfit alike.
fn misfit(place: Place, wanted: Type, found: Type) -> String {
    let place = match place {
        Place::Variable(name) => format!("the variable {name}"),
        Place::Parameter(name, function) => format!("the parameter {name} of {function}"),
        Place::Result(function) => format!("the result of {function}"),
        Place::Condition => "the condition".to_owned(),
        Place::Collection => "the collection".to_owned(),
        Place::Sought => "the argument of `contains`".to_owned(),
    };
    format!("{place} must be {wanted}, but this is {found}")
}

/// Says that an operator does not take these operands, of which one may be unknown.
fn wrong_operands(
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
