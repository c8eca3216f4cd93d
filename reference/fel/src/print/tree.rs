//! Writes a syntax tree as an S-expression: `1 + $a * 2` is `(+ 1 (* $a 2))`.

use std::fmt::{self, Display, Formatter};

use clausewise_common::stack;

use crate::ast::{Expr, Kind, Prefix};
use crate::{Expression, quote};

impl Expression<'_> {
    /// The syntax tree as an S-expression, which shows the grouping and nothing of the layout.
    pub fn tree(&self) -> String {
        Tree(&self.root).to_string()
    }
}

struct Tree<'a>(&'a Expr<'a>);

impl Display for Tree<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        stack::descend(|| match &self.0.kind {
            Kind::Literal(_) | Kind::Name(_) | Kind::Reference(_) => self.0.fmt(f),
            Kind::Group(inner) => Tree(inner).fmt(f),
            Kind::Array(_) => self.form(f, "array"),
            Kind::Call(call) => self.form(f, format_args!("call {}", call.name)),
            Kind::Unary(Prefix::Not, _) => self.form(f, "not"),
            Kind::Unary(Prefix::Negate, _) => self.form(f, "neg"),
            Kind::Ternary(_) => self.form(f, "?:"),
            Kind::If(_) => self.form(f, "if"),
            Kind::Let(name, _) => self.form(f, format_args!("let {name}")),
            Kind::Object(entries) => {
                f.write_str("(object")?;
                for entry in entries {
                    write!(f, " ({} {})", quote(&entry.key.value), Tree(&entry.value))?;
                }
                f.write_str(")")
            }
            Kind::Postfix(base, steps) => {
                write!(f, "(path {}", Tree(base))?;
                steps.iter().try_for_each(|step| write!(f, " {step}"))?;
                f.write_str(")")
            }
            Kind::Chain(first, links) => {
                for link in links.iter().rev() {
                    write!(f, "({} ", link.operator.symbol().replace(' ', "-"))?;
                }
                Tree(first).fmt(f)?;
                links.iter().try_for_each(|link| write!(f, " {})", Tree(&link.operand)))
            }
        })
    }
}

impl Tree<'_> {
    fn form(&self, f: &mut Formatter<'_>, head: impl Display) -> fmt::Result {
        write!(f, "({head}")?;
        self.0.each_child(|child| write!(f, " {}", Tree(child)))?;
        f.write_str(")")
    }
}
