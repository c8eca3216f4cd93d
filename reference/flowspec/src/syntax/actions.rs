//! What the grammar's actions call to build the tree.

use super::{ast::*, lexical::is_reserved};
use crate::{Features, Value, errors};

/// The modules to import, and the names after `external`.
pub type Imports = (Vec<Name>, Vec<Name>);

/// What follows the first member or binding between braces.
pub enum Rest {
    Members(Vec<Expr>),
    Bindings(Vec<(Expr, Expr)>),
    Clauses(Vec<Clause>),
}

pub fn allow_spoofax(features: Features) -> Result<(), &'static str> {
    if features.spoofax { Ok(()) } else { Err(errors::NEEDS_SPOOFAX) }
}

pub fn unreserved(name: Name) -> Result<Name, &'static str> {
    if is_reserved(&name.text) { Err("") } else { Ok(name) }
}

/// R5: integers have 64 bits.
pub fn integer_literal(text: &str) -> Result<Value, &'static str> {
    text.parse::<i64>().map(Value::from).map_err(|_| errors::TOO_LARGE)
}

/// The `rest` of a module is its sections, and under `spoofax` any further imports.
pub fn module_of(
    name: Name,
    first: Option<Imports>,
    rest: Vec<Result<Section, Imports>>,
) -> Module {
    let (imports, external_imports) = first.unwrap_or_default();
    let mut module = Module { name, imports, external_imports, sections: Vec::new() };
    for next in rest {
        match next {
            Ok(section) => module.sections.push(section),
            Err((own, external)) => {
                module.imports.extend(own);
                module.external_imports.extend(external);
            }
        }
    }
    module
}

/// R33: `node P` abbreviates `P = entry -> this -> exit`.
pub fn node_rule(at: usize, pattern: Pattern) -> FlowRule {
    let chain = [ElementKind::Entry, ElementKind::This, ElementKind::Exit];
    let chains = vec![chain.into_iter().map(|kind| Element { kind, at }).collect()];
    FlowRule { kind: FlowKind::Node, pattern, chains }
}

pub fn chain_rule(root: bool, pattern: Pattern, chains: Vec<Vec<Element>>) -> FlowRule {
    FlowRule { kind: if root { FlowKind::Root } else { FlowKind::Plain }, pattern, chains }
}

/// R2: in a chain `this` is the matched term, even where a variable has that name.
pub fn mention(node: bool, name: Name) -> ElementKind {
    match (&*name.text, node) {
        ("this", _) => ElementKind::This,
        (_, true) => ElementKind::Node(name),
        (_, false) => ElementKind::Subgraph(name),
    }
}

pub fn product(mut members: Vec<Type>) -> Type {
    if members.len() == 1 { members.remove(0) } else { Type::Tuple(members) }
}

pub fn binder(name: Name, inner: Option<Pattern>) -> Pattern {
    match inner {
        Some(inner) => Pattern::As(name, Box::new(inner)),
        None => Pattern::Variable(name),
    }
}

/// R8: one pattern in brackets is that pattern.
pub fn pattern_in_brackets(mut all: Vec<Pattern>) -> Pattern {
    if all.len() == 1 { all.remove(0) } else { Pattern::Tuple(all) }
}

/// R8: one expression in brackets is that expression.
pub fn expr_in_brackets(at: usize, all: Vec<Expr>) -> Expr {
    match <[Expr; 1]>::try_from(all) {
        Ok([Expr { kind, at, .. }]) => Expr { kind, at, bracketed: true },
        Err(all) => bare(at, ExprKind::Tuple(all)),
    }
}

pub fn bare(at: usize, kind: ExprKind) -> Expr {
    Expr { kind, at, bracketed: false }
}

pub fn infix(first: Expr, rest: Vec<Operand>) -> Expr {
    if rest.is_empty() { first } else { bare(first.at, ExprKind::Infix(Box::new(first), rest)) }
}

pub fn index(base: Expr, keys: Vec<Expr>) -> Expr {
    if keys.is_empty() { base } else { bare(base.at, ExprKind::Index(Box::new(base), keys)) }
}

pub fn reference(name: Name, arguments: Option<Vec<Expr>>) -> ExprKind {
    match arguments {
        Some(arguments) => ExprKind::Call(name, arguments),
        None => ExprKind::Variable(name),
    }
}

pub fn lattice_operation(
    name: Name,
    parameters: Option<Vec<Type>>,
    (operation, arguments): (Operation, Vec<Expr>),
) -> ExprKind {
    let lattice = Type::Named(name, parameters.unwrap_or_default());
    ExprKind::Lattice(Box::new(lattice), operation, arguments)
}

pub fn collection(key: Expr, value: Option<Expr>, rest: Rest) -> ExprKind {
    match rest {
        Rest::Members(rest) => ExprKind::Set([key].into_iter().chain(rest).collect()),
        Rest::Bindings(rest) => {
            ExprKind::Map(value.map(|value| (key, value)).into_iter().chain(rest).collect())
        }
        Rest::Clauses(all) => ExprKind::Comprehension(Box::new(key), value.map(Box::new), all),
    }
}

/// A clause that starts with `match` has whole arms, or else patterns alone (R24).
pub fn match_clause(
    at: usize,
    subject: Expr,
    arms: Result<Vec<(Pattern, Expr)>, Vec<Pattern>>,
) -> Clause {
    match arms {
        Ok(arms) => Clause::Condition(bare(at, ExprKind::Match(Box::new(subject), arms))),
        Err(patterns) => Clause::Matches(subject, patterns),
    }
}

pub fn generator_or_condition(patterns: Option<(Pattern, Option<Pattern>)>, expr: Expr) -> Clause {
    match patterns {
        Some((key, value)) => Clause::Generator(key, value, expr),
        None => Clause::Condition(expr),
    }
}
