//! Notices in the text what a type checker would plainly refuse (R13).

use std::collections::BTreeSet;

use super::parts::Parts;
use crate::{
    Data, Program, Value,
    ast::{
        Clause, Declaration, Expr, ExprKind, Infix, Module, Operation, Part, Pattern, Prefix, Type,
    },
    program::BUILT_IN,
};

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Int,
    Bool,
    String,
    Term,
    Tuple,
    List,
    Position,
    Collection,
}

pub fn kind_of(value: &Value) -> Kind {
    match value.data() {
        Data::Int(_) => Kind::Int,
        Data::Bool(_) => Kind::Bool,
        Data::String(_) => Kind::String,
        Data::Term(_) => Kind::Term,
        Data::Tuple(_) => Kind::Tuple,
        Data::List(_) => Kind::List,
        Data::Position(_) => Kind::Position,
        Data::Set(_) | Data::Map(_) | Data::All => Kind::Collection,
    }
}

/// Whether the program, or a `lone` expression in its scope, is evidently ill-typed.
pub fn is_ill_typed(program: &Program, lone: Option<&Expr>) -> bool {
    let is_faulty = |parameters: &[Declaration], body: &Expr| {
        let parts = Parts::of_expr(body);
        parts.exprs.iter().any(|expr| ill_typed(program, parameters, expr))
            || parts.types.iter().any(|it| is_unknown(program, it))
    };
    let rules = program.properties.iter().flat_map(|property| &property.rules);
    let mut bodies = rules.flat_map(|it| it.bindings.iter().map(|(_, it)| it).chain([&it.body]));
    ill_declared(program)
        || lone.is_some_and(|expr| is_faulty(&[], expr))
        || bodies.any(|body| is_faulty(&[], body))
        || program.functions.values().any(|it| is_faulty(&it.parameters, &it.body))
        || program.lattices.values().any(|lattice| {
            let carrier = lattice.carrier().and_then(|carrier| declared(program, carrier));
            lattice.parts.iter().any(|(_, part)| match part {
                Part::Operation(Operation::Leq, _, body) => is_faulty(&[], body),
                Part::Operation(_, _, body) => {
                    is_faulty(&[], body) || differ([evident(body), carrier])
                }
                Part::Type(_) => false,
            })
        })
}

/// Whether a module is evidently ill-typed, whatever it imports and defines.
pub fn shows_in_a_parse(module: &Module) -> bool {
    let (parts, empty) = (Parts::of_module(module), Program::default());
    let cannot_be_defined = |written: &&Type| {
        let Type::Named(name, arguments) = written else { return false };
        !arguments.is_empty() || name.text.starts_with(char::is_lowercase)
    };
    parts.exprs.iter().any(|expr| ill_typed(&empty, &[], expr))
        || parts.types.into_iter().filter(cannot_be_defined).any(|it| is_unknown(&empty, it))
}

/// Whether a definition names a type that nothing defines, or two types share a constructor.
fn ill_declared(program: &Program) -> bool {
    let constructors = || program.types.values().flat_map(|datatype| &datatype.constructors);
    let parameters = program.functions.values().flat_map(|function| &function.parameters);
    let annotations = (parameters.chain(program.declarations.values().map(|it| &it.0)))
        .map(|declaration| &declaration.annotation)
        .chain(constructors().flat_map(|(_, fields)| fields))
        .chain(program.lattices.values().filter_map(|lattice| lattice.carrier()));
    let mut seen = BTreeSet::new();
    Parts::of_types(annotations).types.iter().any(|it| is_unknown(program, it))
        || constructors().any(|(name, _)| !seen.insert(&name.text))
}

fn is_unknown(program: &Program, annotation: &Type) -> bool {
    let Type::Named(name, _) = annotation else { return false };
    let usual = ["int", "bool", "string", "name", "term", "position", "Set"];
    let name = &*name.text;
    let is_defined = program.types.contains_key(name) || program.lattices.contains_key(name);
    !(usual.contains(&name) || BUILT_IN.contains(&name) || is_defined)
}

/// Whether the parts directly in `expr` are evidently of kinds that do not belong there.
/// `parameters` are those of the enclosing function.
fn ill_typed(program: &Program, parameters: &[Declaration], expr: &Expr) -> bool {
    let kind = |part: &Expr| match &part.kind {
        ExprKind::Variable(name) => {
            let parameter = parameters.iter().find(|it| it.name.text == name.text)?;
            declared(program, &parameter.annotation)
        }
        _ => evident(part),
    };
    let misfits = |(part, wanted): (&Expr, &Type)| differ([kind(part), declared(program, wanted)]);
    match &expr.kind {
        ExprKind::Set(members) => differ(members.iter().map(kind)),
        ExprKind::Map(all) => {
            differ(all.iter().map(|(key, _)| kind(key)))
                || differ(all.iter().map(|(_, it)| kind(it)))
        }
        ExprKind::Comprehension(_, _, clauses) => clauses.iter().any(|clause| match clause {
            Clause::Generator(_, _, source) => differ([kind(source), Some(Kind::Collection)]),
            Clause::Condition(condition) => differ([kind(condition), Some(Kind::Bool)]),
            Clause::Matches(..) => false,
        }),
        ExprKind::If(parts) => {
            differ([kind(&parts[0]), Some(Kind::Bool)]) || differ(parts[1..].iter().map(kind))
        }
        ExprKind::Match(subject, arms) => {
            differ(arms.iter().map(|(pattern, _)| fitting(pattern)).chain([kind(subject)]))
                || differ(arms.iter().map(|(_, body)| kind(body)))
        }
        ExprKind::Prefix(_, operand) => differ([kind(operand), kind(expr)]),
        ExprKind::Infix(first, rest) => {
            let operands = [&**first].into_iter().chain(rest.iter().map(|next| &next.right));
            let (wanted, _) = signature(rest[0].operator);
            match rest[0].operator {
                Infix::In => differ([kind(&rest[0].right), Some(Kind::Collection)]),
                Infix::Equal | Infix::NotEqual => false,
                _ => differ(operands.map(kind).chain([wanted])),
            }
        }
        ExprKind::Call(name, arguments) => {
            program.functions.get(&name.text).is_some_and(|called| {
                arguments.iter().zip(called.parameters.iter().map(|it| &it.annotation)).any(misfits)
            })
        }
        ExprKind::Constructor(name, arguments) => {
            let all = program.types.values().flat_map(|datatype| &datatype.constructors);
            all.filter(|(own, _)| own.text == name.text).any(|(_, fields)| {
                fields.len() != arguments.len() || arguments.iter().zip(fields).any(misfits)
            })
        }
        _ => false,
    }
}

fn differ(kinds: impl IntoIterator<Item = Option<Kind>>) -> bool {
    let mut known = kinds.into_iter().flatten();
    known.next().is_some_and(|first| known.any(|other| other != first))
}

/// The kind of an operator's operands, if it takes only one, and of its result.
fn signature(operator: Infix) -> (Option<Kind>, Kind) {
    use Infix::*;
    match operator {
        Or | And => (Some(Kind::Bool), Kind::Bool),
        Equal | NotEqual | In => (None, Kind::Bool),
        Less | LessOrEqual | Greater | GreaterOrEqual => (Some(Kind::Int), Kind::Bool),
        Union | Intersection | Minus => (Some(Kind::Collection), Kind::Collection),
        Add | Subtract | Multiply | Divide | Modulo => (Some(Kind::Int), Kind::Int),
    }
}

/// The kind of an expression, where its outermost form shows it.
fn evident(expr: &Expr) -> Option<Kind> {
    Some(match &expr.kind {
        ExprKind::Literal(value) => kind_of(value),
        ExprKind::Position(_) => Kind::Position,
        ExprKind::Constructor(..) => Kind::Term,
        ExprKind::Tuple(_) => Kind::Tuple,
        ExprKind::Set(_) | ExprKind::Map(_) | ExprKind::Comprehension(..) => Kind::Collection,
        ExprKind::Prefix(Prefix::Not, _) | ExprKind::Lattice(_, Operation::Leq, _) => Kind::Bool,
        ExprKind::Prefix(Prefix::Negate, _) => Kind::Int,
        ExprKind::Infix(_, rest) => signature(rest.first()?.operator).1,
        _ => return None,
    })
}

/// The kind of the values that fit a pattern, where its outermost form shows it.
fn fitting(pattern: &Pattern) -> Option<Kind> {
    match pattern {
        Pattern::Constructor(..) => Some(Kind::Term),
        Pattern::Tuple(_) => Some(Kind::Tuple),
        _ => None,
    }
}

pub fn declared(program: &Program, annotation: &Type) -> Option<Kind> {
    let Type::Named(name, _) = annotation else { return Some(Kind::Tuple) };
    match &*name.text {
        "int" => Some(Kind::Int),
        "bool" => Some(Kind::Bool),
        "position" => Some(Kind::Position),
        "string" | "name" => Some(Kind::String),
        "Set" | "Map" | "MaySet" | "MustSet" => Some(Kind::Collection),
        other => program.types.contains_key(other).then_some(Kind::Term),
    }
}
