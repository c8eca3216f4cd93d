//! What the grammar's actions call: builds the tree, and notes the forms that only a ruling allows.

use clausewise_common::ruling::{touch, touch_if};

use crate::{Data, Features, Value, ast::*, lexical::is_reserved};

/// The label of a form that only the `spoofax` feature has.
pub const NEEDS_SPOOFAX: &str = "!this form needs the `spoofax` feature";
/// The label of an integer out of range.
pub const TOO_LARGE: &str = "!this integer does not fit 64 bits";

/// What follows the first member or binding between braces.
pub enum Rest {
    Members(Vec<Expr>),
    Bindings(Vec<(Expr, Expr)>),
    Clauses(Vec<Clause>),
}

pub fn allow_spoofax(features: Features) -> Result<(), &'static str> {
    touch_if(features.spoofax, 43);
    if features.spoofax { Ok(()) } else { Err(NEEDS_SPOOFAX) }
}

pub fn unreserved(name: Name) -> Result<Name, &'static str> {
    if is_reserved(&name.text) { Err("") } else { Ok(name) }
}

pub fn module_name(name: Name) -> Result<Name, &'static str> {
    let plain = name.text.starts_with(|first: char| first.is_ascii_lowercase());
    touch_if(!plain || name.text.contains(['/', '-']), 3);
    unreserved(name)
}

pub fn integer_literal(text: &str) -> Result<Value, &'static str> {
    touch_if(text.parse::<i32>().is_err(), 5);
    text.parse::<i64>().map(Value::from).map_err(|_| TOO_LARGE)
}

pub fn string_literal(text: &str) -> Value {
    touch_if(text.contains("//") || text.contains("/*"), 1);
    touch_if(!text.bytes().all(|byte| matches!(byte, b' '..=b'~')), 4);
    Value::from(text)
}

pub fn module_of(
    name: Name,
    imports: Option<(Vec<Name>, Vec<Name>)>,
    sections: Vec<Section>,
) -> Module {
    let (imports, external_imports) = imports.unwrap_or_default();
    Module { name, imports, external_imports, sections }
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
        ("this", _) => {
            touch_if(node, 2);
            ElementKind::This
        }
        (_, true) => ElementKind::Node(name),
        (_, false) => ElementKind::Subgraph(name),
    }
}

pub fn function_of(name: Name, parameters: Vec<Declaration>, body: Expr) -> Function {
    touch_if(parameters.is_empty(), 12);
    note_unreserved(&name);
    parameters.iter().for_each(|parameter| note_unreserved(&parameter.name));
    Function { name, parameters, body }
}

pub fn lattice_of(name: Name, parts: Vec<(usize, Part)>) -> LatticeDefinition {
    // R26: the specification shows four parts, with the type first.
    touch_if(!matches!(parts[..], [(_, Part::Type(_)), _, _, _]), 26);
    LatticeDefinition { name, parts }
}

pub fn named_type(name: Name, arguments: Vec<Type>) -> Type {
    // R11: the specification shows no other built-in names.
    let shown = match &*name.text {
        "int" | "bool" | "string" | "name" | "Map" | "MaySet" | "MustSet" => true,
        other => {
            arguments.is_empty() && other.starts_with(|first: char| first.is_ascii_uppercase())
        }
    };
    touch_if(!shown, 11);
    Type::Named(name, arguments)
}

pub fn product(mut members: Vec<Type>) -> Type {
    touch_if(members.len() > 1, 11);
    if members.len() == 1 { members.remove(0) } else { Type::Tuple(members) }
}

pub fn binder(name: Name, inner: Option<Pattern>) -> Pattern {
    note_unreserved(&name);
    match inner {
        Some(inner) => Pattern::As(name, Box::new(inner)),
        None => Pattern::Variable(name),
    }
}

/// R2: the specification uses these words too, yet they stay free as names.
fn note_unreserved(name: &Name) {
    let words =
        ["this", "type", "top", "bottom", "lub", "glb", "leq", "control", "flow", "rules", "int"];
    touch_if(words.contains(&&*name.text), 2);
}

/// R8: one pattern in brackets is that pattern.
pub fn pattern_in_brackets(mut all: Vec<Pattern>) -> Pattern {
    touch_if(all.len() == 1, 8);
    if all.len() == 1 { all.remove(0) } else { Pattern::Tuple(all) }
}

/// R8: one expression in brackets is that expression.
pub fn expr_in_brackets(at: usize, mut all: Vec<Expr>) -> Expr {
    touch_if(all.len() == 1, 8);
    match all.len() {
        1 => Expr { bracketed: true, ..all.remove(0) },
        _ => Expr { kind: ExprKind::Tuple(all), at, bracketed: false },
    }
}

pub fn infix(first: Expr, rest: Vec<Operand>) -> Expr {
    let Some(Operand { operator, .. }) = rest.first() else { return first };
    let associative = matches!(
        operator,
        Infix::Or | Infix::And | Infix::Union | Infix::Intersection | Infix::Add | Infix::Multiply
    );
    touch_if(rest[1..].iter().any(|next| !associative || next.operator != *operator), 6);
    touch_if(matches!(bare(&first), Some(ExprKind::Prefix(..))), 6);
    note_operand(&first);
    rest.iter().for_each(|next| note_operand(&next.right));
    Expr { at: first.at, kind: ExprKind::Infix(Box::new(first), rest), bracketed: false }
}

pub fn prefix_of(at: usize, operator: Prefix, operand: Expr) -> Expr {
    note_operand(&operand);
    let signed = |value: &Value| matches!(value.data(), Data::Int(..0));
    touch_if(matches!(bare(&operand), Some(ExprKind::Prefix(..))), 6);
    touch_if(matches!(bare(&operand), Some(ExprKind::Literal(value)) if signed(value)), 6);
    Expr { kind: ExprKind::Prefix(operator, Box::new(operand)), at, bracketed: false }
}

fn bare(expr: &Expr) -> Option<&ExprKind> {
    (!expr.bracketed).then_some(&expr.kind)
}

fn note_operand(operand: &Expr) {
    match bare(operand) {
        Some(ExprKind::Infix(..)) => touch(6),
        Some(ExprKind::If(..) | ExprKind::Match(..)) => touch(7),
        _ => {}
    }
}

pub fn index(base: Expr, keys: Vec<Expr>) -> Expr {
    if keys.is_empty() {
        return base;
    }
    Expr { at: base.at, kind: ExprKind::Index(Box::new(base), keys), bracketed: false }
}

pub fn reference(name: Name, arguments: Option<Vec<Expr>>) -> ExprKind {
    match arguments {
        Some(arguments) => ExprKind::Call(name, arguments),
        None => ExprKind::Variable(name),
    }
}

pub fn conditional(test: Expr, yes: Expr, no: Expr) -> ExprKind {
    touch_if(matches!(bare(&no), Some(ExprKind::Infix(..))), 7);
    ExprKind::If(Box::new([test, yes, no]))
}

pub fn matching(subject: Expr, arms: Vec<(Pattern, Expr)>) -> ExprKind {
    // R7: an inner `match` every later arm.
    let last = arms.last().and_then(|(_, body)| bare(body));
    touch_if(matches!(last, Some(ExprKind::Match(..))), 7);
    // R7: the last arm takes the operators too, and the text shows so only if it binds their operand.
    if let ([_, _, ..], Some(ExprKind::Infix(_, rest))) = (&arms[..], last) {
        touch_if(!rest.iter().any(|next| matches!(next.right.kind, ExprKind::Variable(_))), 7);
    }
    ExprKind::Match(Box::new(subject), arms)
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
    // R7: a bar after the last arm belongs to the braces.
    let bar_follows = !matches!(rest, Rest::Members(_));
    touch_if(bar_follows && matches!(bare(&key), Some(ExprKind::Match(..))), 7);
    match rest {
        Rest::Members(rest) => ExprKind::Set([key].into_iter().chain(rest).collect()),
        Rest::Bindings(rest) => {
            ExprKind::Map(value.map(|value| (key, value)).into_iter().chain(rest).collect())
        }
        Rest::Clauses(clauses) => {
            touch_if(!matches!(clauses.first(), Some(Clause::Generator(..))), 9);
            let mut numbered = clauses.iter().enumerate();
            touch_if(
                numbered.any(|(index, it)| is_unshown_generator(it, index, value.is_some())),
                23,
            );
            ExprKind::Comprehension(Box::new(key), value.map(Box::new), clauses)
        }
    }
}

/// R23: the specification shows one generator, first, that binds plain names and suits the head.
fn is_unshown_generator(clause: &Clause, index: usize, in_map: bool) -> bool {
    let Clause::Generator(key, value, _) = clause else { return false };
    let plain = [key].into_iter().chain(value).all(|it| matches!(it, Pattern::Variable(_)));
    index > 0 || !plain || value.is_some() != in_map
}

/// A clause that starts with `match` has whole arms, or else patterns alone (R24).
pub fn match_clause(
    at: usize,
    subject: Expr,
    arms: Result<Vec<(Pattern, Expr)>, Vec<Pattern>>,
) -> Clause {
    match arms {
        Ok(arms) => Clause::Condition(Expr { kind: matching(subject, arms), at, bracketed: false }),
        Err(patterns) => Clause::Matches(subject, patterns),
    }
}

pub fn generator_or_condition(patterns: Option<(Pattern, Option<Pattern>)>, expr: Expr) -> Clause {
    match patterns {
        Some((key, value)) => Clause::Generator(key, value, expr),
        None => Clause::Condition(expr),
    }
}
