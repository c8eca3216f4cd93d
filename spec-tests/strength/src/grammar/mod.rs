//! The grammars in `peg::parser!`, which `cargo-mutants` cannot see into, and their mutants.

mod classes;
mod levels;
mod loops;
mod mutate;
mod read;
#[cfg(test)]
mod tests;

use std::ops::Range;

pub use loops::endless;
pub use mutate::mutants;

pub struct Grammar {
    pub rules: Vec<Rule>,
}

pub struct Rule {
    pub name: String,
    /// What stands between the name and the `=`.
    pub signature: String,
    pub parameters: Vec<Parameter>,
    /// The type that it gives, if any.
    pub result: Option<String>,
    /// Whether it has `#[cache_left_rec]`.
    pub may_recurse_left: bool,
    pub body: Expr,
    /// Where the next rule could start.
    pub end: usize,
}

#[derive(PartialEq)]
pub struct Parameter {
    pub name: String,
    /// Whether it takes a parsing expression, and not a Rust value.
    pub is_rule: bool,
}

pub struct Expr {
    pub span: Range<usize>,
    form: Form,
}

enum Form {
    Choice(Vec<Expr>),
    /// Each element says whether it has a label.
    Sequence(Vec<(bool, Expr)>),
    Repeat(Box<Repeat>),
    /// `&e` or `!e`
    Lookahead(Box<Expr>),
    /// `$e`
    Slice(Box<Expr>),
    /// `(e)` or `quiet!{e}`
    Group(Box<Expr>),
    /// A rule's name, and those of its arguments that are parsing expressions.
    Call(String, Vec<Expr>),
    /// `[...]`
    Class(Class),
    /// `position!()`
    Position,
    /// `expected!(...)`
    Expected,
    /// A literal, or Rust code.
    Other,
}

struct Repeat {
    inner: Expr,
    /// The operator, with its bounds.
    operator: Range<usize>,
    count: Count,
    separator: Option<Expr>,
}

enum Count {
    /// `?`
    Optional,
    /// `*` or `**`
    Any,
    /// `+` or `++`
    AtLeastOne,
    /// `*<min,max>`; both are the same for `*<n>`.
    Between(Option<String>, Option<String>),
}

struct Class {
    is_negated: bool,
    /// The patterns between the bars.
    members: Vec<Range<usize>>,
    /// The condition after `if`.
    guard: Option<Range<usize>>,
}

impl Grammar {
    fn rule(&self, name: &str) -> Option<&Rule> {
        self.rules.iter().find(|rule| rule.name == name)
    }
}

impl Expr {
    fn children(&self) -> Vec<&Expr> {
        match &self.form {
            Form::Choice(all) | Form::Call(_, all) => all.iter().collect(),
            Form::Sequence(elements) => elements.iter().map(|(_, element)| element).collect(),
            Form::Repeat(repeat) => [&repeat.inner].into_iter().chain(&repeat.separator).collect(),
            Form::Lookahead(inner) | Form::Slice(inner) | Form::Group(inner) => vec![inner],
            Form::Class(_) | Form::Position | Form::Expected | Form::Other => Vec::new(),
        }
    }

    /// The name of the rule, if this is a call.
    fn callee(&self) -> Option<&str> {
        match &self.form {
            Form::Call(name, _) => Some(name),
            _ => None,
        }
    }

    /// The calls of one rule, at any depth.
    fn calls_of(&self, name: &str) -> Vec<&Expr> {
        if self.callee() == Some(name) {
            return vec![self];
        }
        self.children().into_iter().flat_map(|child| child.calls_of(name)).collect()
    }
}
