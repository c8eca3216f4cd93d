//! Prints a syntax tree: as source that parses back to it, and as an S-expression.

use std::fmt::{self, Display, Formatter, Write};

use clausewise_common::stack;

use crate::Value;
use crate::ast::*;

impl Display for Program {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        for (index, rule) in self.rules.iter().enumerate() {
            writeln!(f, "{}{rule}", if index == 0 { "" } else { "\n" })?;
        }
        Ok(())
    }
}

impl Display for Rule {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "rule {} on", Quoted(&self.name))?;
        for (index, term) in self.selector.iter().enumerate() {
            f.write_str(if index == 0 { " " } else { " || " })?;
            match parts(term) {
                (keyword, None) => f.write_str(keyword)?,
                (keyword, Some(name)) => write!(f, "{keyword}({name})")?,
            }
        }
        f.write_str(" {\n")?;
        if !self.meta.is_empty() {
            f.write_str("    meta {")?;
            self.meta.iter().try_for_each(|(key, value)| write!(f, " {key}: {}", Quoted(value)))?;
            f.write_str(" }\n")?;
        }
        if let Some(guard) = &self.when {
            writeln!(f, "    when: {guard}")?;
        }
        write!(f, "    ensure: {}\n    report: {}\n}}", self.ensure, Quoted(&self.report))
    }
}

impl Display for Expr {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        // An operand of the same level was in parentheses, or it would be part of this list.
        let operand = |f: &mut Formatter<'_>, operand: &Expr| {
            if operand.level() > self.level() { operand.fmt(f) } else { write!(f, "({operand})") }
        };
        stack::descend(|| match &self.kind {
            ExprKind::Literal(value) => value.fmt(f),
            ExprKind::Name(name) => f.write_str(name.text()),
            ExprKind::Prop(key, cast) => {
                write!(f, "prop({})", Quoted(key))?;
                match cast {
                    None => Ok(()),
                    Some(cast @ Cast::IsResolved) => f.write_str(cast.text()),
                    Some(cast) => write!(f, " {}", cast.text()),
                }
            }
            ExprKind::Length(relation) => write!(f, "{}.length", relation.text()),
            ExprKind::Aggregate(relation, aggregator, body) => {
                write!(f, "{}.{}({body})", relation.text(), aggregator.text())
            }
            ExprKind::Prefixed(prefixes, inner) => {
                prefixes.iter().try_for_each(|prefix| f.write_str(prefix.text()))?;
                operand(f, inner)
            }
            ExprKind::Chain(first, rest) => {
                operand(f, first)?;
                rest.iter().try_for_each(|(operator, next)| {
                    write!(f, " {} ", operator.text())?;
                    operand(f, next)
                })
            }
        })
    }
}

/// The value as a literal.
impl Display for Value<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Value::Null => f.write_str("null"),
            Value::Bool(truth) => write!(f, "{truth}"),
            Value::Int(number) => write!(f, "{number}"),
            Value::String(text) => Quoted(text).fmt(f),
        }
    }
}

impl Program {
    /// The parse as an S-expression, with every grouping explicit.
    pub fn to_sexp(&self) -> String {
        let rules: String = self.rules.iter().map(|rule| format!(" {}", Sexp(rule))).collect();
        format!("(rules{rules})")
    }
}

impl Expr {
    /// The expression as an S-expression: `1 - 2 - 3` is `(- (- 1 2) 3)`.
    pub fn to_sexp(&self) -> String {
        Sexp(self).to_string()
    }
}

struct Sexp<'a, T>(&'a T);

impl Display for Sexp<'_, Rule> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Rule { name, selector, meta, when, ensure, report } = self.0;
        write!(f, "(rule {} (on", Quoted(name))?;
        selector.iter().try_for_each(|term| match parts(term) {
            (keyword, None) => write!(f, " {keyword}"),
            (keyword, Some(name)) => write!(f, " ({keyword} {name})"),
        })?;
        f.write_str(")")?;
        if !meta.is_empty() {
            f.write_str(" (meta")?;
            meta.iter().try_for_each(|(key, value)| write!(f, " ({key} {})", Quoted(value)))?;
            f.write_str(")")?;
        }
        if let Some(guard) = when {
            write!(f, " (when {})", Sexp(guard))?;
        }
        write!(f, " (ensure {}) (report {}))", Sexp(ensure), Quoted(report))
    }
}

impl Display for Sexp<'_, Expr> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        stack::descend(|| match &self.0.kind {
            ExprKind::Literal(_) | ExprKind::Name(_) => self.0.fmt(f),
            ExprKind::Prop(key, None) => write!(f, "(prop {})", Quoted(key)),
            ExprKind::Prop(key, Some(cast)) => {
                write!(f, "({} (prop {}))", cast.text().trim_start_matches('.'), Quoted(key))
            }
            ExprKind::Length(relation) => write!(f, "(length {})", relation.text()),
            ExprKind::Aggregate(relation, aggregator, body) => {
                write!(f, "({} {} {})", aggregator.text(), relation.text(), Sexp(&**body))
            }
            ExprKind::Prefixed(prefixes, operand) => {
                prefixes.iter().try_for_each(|prefix| write!(f, "({} ", prefix.text()))?;
                write!(f, "{}{}", Sexp(&**operand), ")".repeat(prefixes.len()))
            }
            ExprKind::Chain(first, rest) => {
                rest.iter()
                    .rev()
                    .try_for_each(|(operator, _)| write!(f, "({} ", operator.text()))?;
                Sexp(&**first).fmt(f)?;
                rest.iter().try_for_each(|(_, operand)| write!(f, " {})", Sexp(operand)))
            }
        })
    }
}

fn parts(term: &Term) -> (&str, Option<&str>) {
    match term {
        Term::Any => ("any", None),
        Term::Role(name) => ("role", Some(name)),
        Term::Type(name) => ("type", Some(name)),
        Term::Kind(name) => ("kind", Some(name)),
    }
}

struct Quoted<'a>(&'a str);

impl Display for Quoted<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_char('"')?;
        self.0.chars().try_for_each(|character| match character {
            '"' | '\\' => write!(f, "\\{character}"),
            '\n' => f.write_str("\\n"),
            '\t' => f.write_str("\\t"),
            '\r' => f.write_str("\\r"),
            _ => f.write_char(character),
        })?;
        f.write_char('"')
    }
}
