//! The points that an accepted text rests on, whether or not it is run.

use std::collections::BTreeSet;

use clausewise_common::ruling::is_recording;

use super::{
    parts::Parts,
    points::*,
    text::{self, Token, UNRESERVED},
};
use crate::{ast::*, syntax::lexical::is_reserved};

pub fn lone_expr(source: &str, expr: &Expr) {
    if is_recording() {
        parts(source, &Parts::of_expr(expr));
    }
}

pub fn module(source: &str, module: &Module) {
    if !is_recording() {
        return;
    }
    parts(source, &Parts::of_module(module));
    for Name { text, .. } in [&module.name].into_iter().chain(&module.imports) {
        MODULE_NAME.mark_if(text.starts_with(char::is_uppercase) || text.contains(['/', '-']));
    }
    for section in &module.sections {
        match section {
            Section::ControlFlow(all) => all.iter().for_each(flow_rule),
            Section::Lattices(all) => all.iter().for_each(lattice),
            Section::Functions(all) => {
                NO_PARAMETERS.mark_if(all.iter().any(|it| it.parameters.is_empty()))
            }
            _ => {}
        }
    }
}

/// Another implementation may refuse these chains while it parses.
fn flow_rule(rule: &FlowRule) {
    use ElementKind::{End, Entry, Exit, Start};
    for chain in &rule.chains {
        let has_port = chain.iter().any(|element| matches!(element.kind, Entry | Exit));
        let is_reversed = |two: &[Element]| {
            matches!((&two[0].kind, &two[1].kind), (Exit | End, _) | (_, Entry | Start))
        };
        SENSELESS_CHAIN.mark_if(has_port && rule.kind == FlowKind::Root);
        SENSELESS_CHAIN.mark_if(chain.windows(2).any(is_reversed));
    }
}

/// Likewise a lattice with a part too few or too many.
fn lattice(lattice: &LatticeDefinition) {
    let has = |operation| lattice.operation(operation).is_some();
    let [top, bottom, lub, glb, leq] = [0, 1, 2, 3, 4].map(|index| has(Operation::ALL[index]));
    let typed = lattice.carrier().is_some();
    let distinct = [typed, top, bottom, lub, glb, leq].into_iter().filter(|&it| it).count();
    TYPE_FIRST.mark_if(typed && !matches!(lattice.parts[0].1, Part::Type(_)));
    BOTH_BOUNDS.mark_if(lub && glb);
    DUPLICATE_NAME.mark_if(distinct < lattice.parts.len());
    UNKNOWN_DEFINITION.mark_if(!(typed && top && bottom && (lub || glb)));
}

fn parts(source: &str, parts: &Parts) {
    let tokens = text::tokens(source);
    text::source(source, &tokens);
    brackets(&tokens, parts);
    RESERVED_WORDS.mark_if(parts.names.iter().any(|name| UNRESERVED.contains(&&*name.text)));
    parts.exprs.iter().for_each(|it| expr(source, it));
    for written in &parts.types {
        match written {
            Type::Tuple(_) => TYPE_FORMS.mark(),
            Type::Named(name, _) => RESERVED_WORDS.mark_if(UNRESERVED[..10].contains(&&*name.text)),
        }
    }
}

/// The tree has lost the brackets around one pattern or one type, so they are found in the tokens.
fn brackets(tokens: &[Token], parts: &Parts) {
    let exprs: BTreeSet<usize> = parts.exprs.iter().map(|expr| expr.at).collect();
    let types: BTreeSet<usize> = parts.types.iter().map(|written| written.at()).collect();
    // The open brackets, each with whether it may still hold a single thing.
    let mut open: Vec<(usize, bool)> = Vec::new();
    for (index, token) in tokens.iter().enumerate() {
        let last = index.checked_sub(1).map(|it| tokens[it]).unwrap_or_default();
        let follows_name = last.is_word() && !is_reserved(last.text) && last.text != "rules";
        match token.text {
            "(" | "{" | "[" => open.push((index, token.text == "(" && !follows_name)),
            "," | "|" => open.last_mut().into_iter().for_each(|(_, is_single)| *is_single = false),
            ")" | "}" | "]" => {
                let Some((first, true)) = open.pop().filter(|_| last.text != "(") else { continue };
                let opening = tokens[first..].iter().take_while(|it| it.text == "(").count();
                let starts = |all: &BTreeSet<usize>| {
                    tokens[first + 1..=first + opening].iter().any(|it| all.contains(&it.at))
                };
                if !starts(&exprs) {
                    if starts(&types) { TYPE_FORMS.mark() } else { PATTERN_BRACKETS.mark() }
                }
            }
            _ => {}
        }
    }
}

fn expr(source: &str, expr: &Expr) {
    match &expr.kind {
        ExprKind::Literal(value) => text::width(value),
        ExprKind::Call(_, arguments) => NO_PARAMETERS.mark_if(arguments.is_empty()),
        ExprKind::Position(term) => {
            POSITION_ARGUMENT.mark_if(!matches!(bare(term), Some(ExprKind::Variable(_))));
        }
        ExprKind::Lattice(_, operation, _) => LEQ.mark_if(*operation == Operation::Leq),
        ExprKind::Prefix(_, operand) => AS_OPERAND.mark_if(is_open_ended(operand)),
        ExprKind::Infix(first, rest) => infix(source, first, rest),
        ExprKind::Comprehension(key, value, all) => comprehension(key, value.as_deref(), all),
        _ => {}
    }
}

fn infix(source: &str, first: &Expr, rest: &[Operand]) {
    let operator = rest[0].operator;
    let operands = [first].into_iter().chain(rest.iter().map(|next| &next.right));
    let inner: Vec<Infix> = (operands.filter_map(bare))
        .filter_map(
            |kind| if let ExprKind::Infix(_, rest) = kind { Some(rest[0].operator) } else { None },
        )
        .collect();
    let compares = |it: &Infix| [Infix::Equal.level(), Infix::Less.level()].contains(&it.level());
    if compares(&operator) {
        COMPARISONS.mark_if(rest.len() > 1 || inner.iter().any(compares));
        IN_GROUPING.mark_if(inner.contains(&Infix::In));
    } else if operator == Infix::In {
        let after_prefix = matches!(bare(first), Some(ExprKind::Prefix(..)));
        IN_GROUPING.mark_if(rest.len() > 1 || !inner.is_empty() || after_prefix);
    } else if operator.level() == Infix::Union.level() {
        SET_OPERATORS.mark_if(rest.iter().any(|next| next.operator != operator));
    }
    AS_OPERAND.mark_if(rest.iter().any(|next| is_open_ended(&next.right)));
    LESS_MINUS.mark_if(rest.iter().any(|next| source[next.at..].starts_with("<-")));
}

fn comprehension(key: &Expr, value: Option<&Expr>, clauses: &[Clause]) {
    let binds = |it: &Clause| {
        if let Clause::Generator(_, value, _) = it { Some(value.is_some()) } else { None }
    };
    let generators: Vec<bool> = clauses.iter().filter_map(binds).collect();
    match clauses.first() {
        None => NO_CLAUSES.mark(),
        Some(first) => GENERATORS.mark_if(generators.len() != 1 || binds(first).is_none()),
    }
    MIXED_HEAD.mark_if(generators.contains(&value.is_none()));
    let mut last = value.unwrap_or(key);
    loop {
        last = match bare(last) {
            Some(ExprKind::If(parts)) => &parts[2],
            Some(ExprKind::Prefix(_, operand)) => operand,
            Some(ExprKind::Infix(_, rest)) => &rest[rest.len() - 1].right,
            other => return MATCH_AS_HEAD.mark_if(matches!(other, Some(ExprKind::Match(..)))),
        };
    }
}

fn bare(expr: &Expr) -> Option<&ExprKind> {
    (!expr.bracketed).then_some(&expr.kind)
}

fn is_open_ended(expr: &Expr) -> bool {
    matches!(bare(expr), Some(ExprKind::If(..) | ExprKind::Match(..)))
}
