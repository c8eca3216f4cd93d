//! Finds the ladder of precedence in a grammar, and exchanges neighbouring levels.

use super::{Expr, Form, Grammar, Rule};
use crate::mutant::{Edit, apply};

/// The mutant in which `loose` and the level below it change places, if both are levels.
pub(super) fn exchange(grammar: &Grammar, loose: &Rule, text: &str) -> Option<(String, Vec<Edit>)> {
    let (to_tight, tight) = operand(grammar, loose)?;
    let (to_below, below) = operand(grammar, tight)?;
    let spelling = |expr: &Expr| &text[expr.span.clone()];
    let edits = if loose.parameters == tight.parameters {
        // Each rule takes the other's body, and keeps its own place in the chain of calls.
        let moved = |rule: &Rule, calls: [(&str, &str); 2]| {
            let redirect = |(callee, call)| {
                rule.body.calls_of(callee).into_iter().map(move |e| Edit::new(e.span.clone(), call))
            };
            apply(text, &rule.body.span, &calls.into_iter().flat_map(redirect).collect::<Vec<_>>())
        };
        let (to_tight, to_below) = (spelling(to_tight), spelling(to_below));
        let to_loose = to_tight.replacen(&tight.name, &loose.name, 1);
        let up = moved(tight, [(&below.name, to_tight), (&tight.name, &to_loose)]);
        let down = moved(loose, [(&tight.name, to_below), (&loose.name, to_tight)]);
        vec![Edit::new(loose.body.span.clone(), up), Edit::new(tight.body.span.clone(), down)]
    } else {
        // Neither body would find its parameters in the other rule, so only the operators move.
        let (upper, lower) = (operator(&loose.body, tight)?, operator(&tight.body, below)?);
        vec![
            Edit::new(upper.span.clone(), spelling(lower)),
            Edit::new(lower.span.clone(), spelling(upper)),
        ]
    };
    Some((format!("exchange its level with {}", tight.name), edits))
}

/// If `rule` is a level: its call of the next tighter rule, and that rule.
fn operand<'g>(grammar: &'g Grammar, rule: &'g Rule) -> Option<(&'g Expr, &'g Rule)> {
    let is_repeat = |expr: &&Expr| matches!(expr.form, Form::Repeat(_));
    let parts = rule.body.children();
    let candidates = match &rule.body.form {
        // prefix itself() / operand()
        Form::Choice(_) if !rule.body.calls_of(&rule.name).is_empty() => &parts[parts.len() - 1..],
        // operand() (operator operand())*, and the like for prefixes and suffixes
        Form::Sequence(_) if parts.iter().any(is_repeat) => &parts[..],
        // level(<operand()>, <operator>)
        Form::Call(_, arguments) if arguments.len() > 1 => &parts[..],
        _ => return None,
    };
    candidates.iter().find_map(|call| {
        let callee = grammar.rule(call.callee()?)?;
        let is_helper = callee.parameters.iter().any(|parameter| parameter.is_rule);
        let is_alike = rule.result.is_some() && callee.result == rule.result;
        (is_alike && !is_helper && callee.name != rule.name).then_some((*call, callee))
    })
}

/// In a call with two parsing expressions of which one is the operand: the other.
fn operator<'g>(expr: &'g Expr, operand: &Rule) -> Option<&'g Expr> {
    let is_operand = |argument: &Expr| argument.callee() == Some(&operand.name);
    match (&expr.form, &expr.children()[..]) {
        (Form::Call(..), &[first, second]) if is_operand(first) => Some(second),
        (Form::Call(..), &[first, second]) if is_operand(second) => Some(first),
        (_, children) => children.iter().find_map(|child| operator(child, operand)),
    }
}
