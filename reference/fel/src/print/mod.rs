//! Writes syntax trees and values as FEL source.

mod tree;

use std::fmt::{self, Display, Formatter, Write};

use clausewise_common::stack;

use crate::ast::{Expr, Infix, Kind, Literal, Prefix};
use crate::syntax::words::is_identifier;
use crate::{Expression, Value};

impl Infix {
    /// How the operator is written.
    pub fn symbol(self) -> &'static str {
        match self {
            Infix::Or => "or",
            Infix::And => "and",
            Infix::Equal => "=",
            Infix::NotEqual => "!=",
            Infix::Less => "<",
            Infix::Greater => ">",
            Infix::LessOrEqual => "<=",
            Infix::GreaterOrEqual => ">=",
            Infix::In => "in",
            Infix::NotIn => "not in",
            Infix::Coalesce => "??",
            Infix::Add => "+",
            Infix::Subtract => "-",
            Infix::Concatenate => "&",
            Infix::Multiply => "*",
            Infix::Divide => "/",
            Infix::Remainder => "%",
        }
    }
}

/// The string literal for `text`.
pub fn quote(text: &str) -> String {
    let mut quoted = String::from("'");
    for character in text.chars() {
        match character {
            '\\' | '\'' => quoted.extend(['\\', character]),
            '\n' => quoted.push_str("\\n"),
            '\r' => quoted.push_str("\\r"),
            '\t' => quoted.push_str("\\t"),
            _ if character.is_control() => quoted += &format!("\\u{:04X}", u32::from(character)),
            _ => quoted.push(character),
        }
    }
    quoted + "'"
}

/// One property of an object.
struct Property<'a, T>(&'a str, &'a T);

impl<T: Display> Display for Property<'_, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Property(key, value) if is_identifier(key) => write!(f, "{key}: {value}"),
            Property(key, value) => write!(f, "{}: {value}", quote(key)),
        }
    }
}

fn list(
    f: &mut Formatter<'_>,
    [open, close]: [char; 2],
    items: impl IntoIterator<Item = impl Display>,
) -> fmt::Result {
    f.write_char(open)?;
    for (index, item) in items.into_iter().enumerate() {
        write!(f, "{}{item}", if index == 0 { "" } else { ", " })?;
    }
    f.write_char(close)
}

impl Display for Expression<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.root.fmt(f)
    }
}

impl fmt::Debug for Expression<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(&self.tree())
    }
}

/// The tree keeps its parentheses, so none are added.
impl Display for Expr<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        stack::descend(|| match &self.kind {
            Kind::Literal(literal) => literal.fmt(f),
            Kind::Array(items) => list(f, ['[', ']'], items),
            Kind::Object(entries) => list(
                f,
                ['{', '}'],
                entries.iter().map(|entry| Property(&entry.key.value, &entry.value)),
            ),
            Kind::Name(name) => f.write_str(name),
            Kind::Reference(reference) => reference.fmt(f),
            Kind::Postfix(base, steps) => {
                base.fmt(f)?;
                steps.iter().try_for_each(|step| step.fmt(f))
            }
            Kind::Call(call) => {
                f.write_str(call.name)?;
                list(f, ['(', ')'], &call.arguments)
            }
            Kind::Group(inner) => write!(f, "({inner})"),
            Kind::Unary(Prefix::Not, operand) => write!(f, "not {operand}"),
            Kind::Unary(Prefix::Negate, operand) => write!(f, "-{operand}"),
            Kind::Chain(first, links) => {
                first.fmt(f)?;
                links
                    .iter()
                    .try_for_each(|link| write!(f, " {} {}", link.operator.symbol(), link.operand))
            }
            Kind::Ternary(parts) => write!(f, "{} ? {} : {}", parts[0], parts[1], parts[2]),
            Kind::If(parts) => write!(f, "if {} then {} else {}", parts[0], parts[1], parts[2]),
            Kind::Let(name, parts) => write!(f, "let {name} = {} in {}", parts[0], parts[1]),
        })
    }
}

impl Display for Literal<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Literal::Null => f.write_str("null"),
            Literal::Boolean(truth) => truth.fmt(f),
            Literal::Number(digits) => f.write_str(digits),
            Literal::String(text) => f.write_str(&quote(&text.value)),
            Literal::Date(text) => write!(f, "@{text}"),
        }
    }
}

impl Display for Value {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        stack::descend(|| match self {
            Value::Null => f.write_str("null"),
            Value::Boolean(truth) => truth.fmt(f),
            Value::Number(number) => number.normalize().fmt(f),
            Value::String(text) => f.write_str(&quote(text)),
            Value::Date(date) => write!(f, "@{date}"),
            Value::Money(money) => write!(f, "money({}, '{}')", money.amount, money.currency()),
            Value::Array(items) => list(f, ['[', ']'], items.iter()),
            Value::Object(properties) => {
                list(f, ['{', '}'], properties.iter().map(|(key, value)| Property(key, value)))
            }
        })
    }
}
