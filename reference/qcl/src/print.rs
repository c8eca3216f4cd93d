//! Trees and values as source text that parses back to the same, and trees as S-expressions.

use std::fmt::{self, Display, Formatter};

use clausewise_common::stack;

use crate::ast::{BinaryOp, Expr, UnaryOp};
use crate::{Value, syntax::tokens};

const TERNARY: u8 = 0;
const UNARY: u8 = 7;
const POSTFIX: u8 = 8;
const PRIMARY: u8 = 9;

impl UnaryOp {
    /// The operator as it is written.
    pub fn symbol(self) -> &'static str {
        match self {
            UnaryOp::Not => "!",
            UnaryOp::Negate => "-",
        }
    }
}

impl BinaryOp {
    /// The operator as it is written.
    pub fn symbol(self) -> &'static str {
        self.symbol_and_level().0
    }

    fn symbol_and_level(self) -> (&'static str, u8) {
        match self {
            BinaryOp::Coalesce => ("??", 1),
            BinaryOp::Or => ("||", 2),
            BinaryOp::And => ("&&", 3),
            BinaryOp::Equal => ("==", 4),
            BinaryOp::NotEqual => ("!=", 4),
            BinaryOp::Less => ("<", 4),
            BinaryOp::Greater => (">", 4),
            BinaryOp::LessOrEqual => ("<=", 4),
            BinaryOp::GreaterOrEqual => (">=", 4),
            BinaryOp::In => ("in", 4),
            BinaryOp::Add => ("+", 5),
            BinaryOp::Subtract => ("-", 5),
            BinaryOp::Multiply => ("*", 6),
            BinaryOp::Divide => ("/", 6),
            BinaryOp::Remainder => ("%", 6),
        }
    }
}

/// A string literal that reads back as `text`.
pub fn quote(text: &str) -> String {
    let mut literal = String::from('"');
    for character in text.chars() {
        match character {
            '"' | '\\' | '\n' | '\r' | '\t' => literal.extend(character.escape_default()),
            _ if character.is_control() => literal += &format!("\\u{:04X}", u32::from(character)),
            _ => literal.push(character),
        }
    }
    literal + "\""
}

/// The value as a literal. NaN and the infinities, which have none, print as `NaN` and `inf`.
impl Display for Value {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        stack::descend(|| match self {
            Value::Nil => f.write_str("nil"),
            Value::Bool(truth) => write!(f, "{truth}"),
            Value::Int(number) => write!(f, "{number}"),
            Value::Float(number) if number.fract() == 0.0 => write!(f, "{number}.0"),
            Value::Float(number) => write!(f, "{number}"),
            Value::String(text) => f.write_str(&quote(text)),
            Value::List(items) => enclose(f, "[", items.iter(), "]"),
            Value::Map(entries) => {
                enclose(f, "{", entries.iter().map(|(key, value)| Pair(quote(key), value)), "}")
            }
        })
    }
}

/// The expression with only the parentheses that its structure needs.
impl Display for Expr {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        stack::descend(|| match self {
            // Only too many digits make an infinite literal (QCL-R8).
            Expr::Literal(Value::Float(number)) if number.is_infinite() => {
                write!(f, "{}{}.0", number.signum(), "0".repeat(309))
            }
            Expr::Literal(value) => write!(f, "{value}"),
            Expr::List(items) => enclose(f, "[", items.iter(), "]"),
            Expr::Map(pairs) => enclose(f, "{", pairs.iter().map(|(_, k, v)| Pair(k, v)), "}"),
            Expr::Path(segments) => write_segments(f, "@", segments),
            Expr::Access(primary, segments) => {
                match **primary {
                    Expr::Path(_) | Expr::Literal(Value::Int(_)) => write!(f, "({primary})"),
                    _ => write_operand(f, primary, PRIMARY),
                }?;
                write_segments(f, ".", segments)
            }
            Expr::Unary(_, op, operand) => {
                // The space keeps a minus from becoming a number's sign.
                f.write_str(if *op == UnaryOp::Negate { "- " } else { "!" })?;
                write_operand(f, operand, UNARY)
            }
            Expr::Chain(first, links) => {
                write_operand(f, first, self.level() + 1)?;
                links.iter().try_for_each(|(_, op, right)| {
                    write!(f, " {} ", op.symbol())?;
                    write_operand(f, right, self.level() + 1)
                })
            }
            Expr::Ternary(_, parts) => {
                write_operand(f, &parts[0], TERNARY + 1)?;
                write!(f, " ? {} : {}", parts[1], parts[2])
            }
        })
    }
}

impl Expr {
    /// The tree as an S-expression, such as `(+ (@ "a") (* 2 3))`.
    pub fn to_sexp(&self) -> String {
        let mut text = String::new();
        self.write_sexp(&mut text);
        text
    }

    fn write_sexp(&self, text: &mut String) {
        let mut node = |head: &str, parts: &mut dyn Iterator<Item = &Expr>| {
            text.extend(["(", head]);
            for part in parts {
                text.push(' ');
                stack::descend(|| part.write_sexp(text));
            }
            text.push(')');
        };
        match self {
            Expr::Literal(value) => *text += &value.to_string(),
            Expr::List(items) => node("list", &mut items.iter()),
            Expr::Map(pairs) => node("map", &mut pairs.iter().flat_map(|(_, k, v)| [k, v])),
            Expr::Path(segments) => node("@", &mut segments.iter()),
            Expr::Access(primary, segments) => {
                node(".", &mut [&**primary].into_iter().chain(segments))
            }
            Expr::Unary(_, op, operand) => node(op.symbol(), &mut [&**operand].into_iter()),
            Expr::Ternary(_, parts) => node("?", &mut parts.iter()),
            Expr::Chain(first, links) => {
                text.extend(links.iter().rev().flat_map(|(_, op, _)| ["(", op.symbol(), " "]));
                stack::descend(|| first.write_sexp(text));
                for (_, _, right) in links {
                    text.push(' ');
                    stack::descend(|| right.write_sexp(text));
                    text.push(')');
                }
            }
        }
    }

    fn level(&self) -> u8 {
        match self {
            Expr::Ternary(..) => TERNARY,
            Expr::Chain(_, links) => links.first().map_or(TERNARY, |l| l.1.symbol_and_level().1),
            Expr::Unary(..) => UNARY,
            Expr::Access(..) => POSTFIX,
            Expr::Literal(_) | Expr::List(_) | Expr::Map(_) | Expr::Path(_) => PRIMARY,
        }
    }
}

fn write_operand(f: &mut Formatter<'_>, operand: &Expr, least: u8) -> fmt::Result {
    if operand.level() < least { write!(f, "({operand})") } else { write!(f, "{operand}") }
}

fn write_segments(f: &mut Formatter<'_>, opener: &str, segments: &[Expr]) -> fmt::Result {
    let is_id =
        |text: &str| text.starts_with(tokens::starts_id) && text.chars().all(tokens::continues_id);
    segments.iter().enumerate().try_for_each(|(index, segment)| {
        f.write_str(if index == 0 { opener } else { "." })?;
        match segment {
            Expr::Literal(Value::String(name)) if is_id(name) => f.write_str(name),
            Expr::Literal(Value::String(_) | Value::Int(_)) => write!(f, "{segment}"),
            _ => write!(f, "({segment})"),
        }
    })
}

fn enclose(
    f: &mut Formatter<'_>,
    opener: &str,
    items: impl Iterator<Item = impl Display>,
    closer: &str,
) -> fmt::Result {
    f.write_str(opener)?;
    for (index, item) in items.enumerate() {
        write!(f, "{}{item}", if index == 0 { "" } else { ", " })?;
    }
    f.write_str(closer)
}

struct Pair<K, V>(K, V);

impl<K: Display, V: Display> Display for Pair<K, V> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.0, self.1)
    }
}
