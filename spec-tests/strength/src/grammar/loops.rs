//! The two checks by which rust-peg refuses a grammar: left recursion, and a loop over nothing.
//!
//! They span rules, so weaving hides them from peg itself. This follows its analysis, which takes
//! whatever it cannot tell, such as a rule's parameter, to consume input.

use std::collections::HashMap;

use anyhow::Result;

use super::{Count, Expr, Form, Grammar, read};
use crate::mutant::{Mutant, apply, holds};

/// Why peg would refuse the mutated grammar as endless, if it would.
pub fn endless(mutant: &Mutant) -> Result<Option<&'static str>> {
    for grammar in &mutant.source.grammars {
        let mut changed = HashMap::new();
        for rule in &grammar.rules {
            if mutant.edits.iter().any(|edit| holds(&rule.body.span, &edit.span)) {
                let text = apply(&mutant.source.text, &rule.body.span, &mutant.edits);
                changed.insert(rule.name.as_str(), read::expression(&text)?);
            }
        }
        if changed.is_empty() {
            continue;
        }
        let mut analysis = Analysis { grammar, changed: &changed, nullable: HashMap::new() };
        let checked = grammar.rules.iter().try_for_each(|rule| {
            analysis.rule(&rule.name)?;
            analysis.loops(changed.get(rule.name.as_str()).unwrap_or(&rule.body))
        });
        return Ok(checked.err());
    }
    Ok(None)
}

type Verdict<T> = Result<T, &'static str>;

struct Analysis<'g> {
    grammar: &'g Grammar,
    changed: &'g HashMap<&'g str, Expr>,
    /// Whether a rule is known to match nothing; `None` while that is being asked.
    nullable: HashMap<&'g str, Option<bool>>,
}

impl<'g> Analysis<'g> {
    fn rule(&mut self, name: &'g str) -> Verdict<bool> {
        let Some(rule) = self.grammar.rule(name) else { return Ok(false) };
        match self.nullable.get(name) {
            Some(Some(known)) => return Ok(*known),
            Some(None) if rule.may_recurse_left => return Ok(false),
            Some(None) => return Err("left recursive rules create an infinite loop"),
            None => self.nullable.insert(name, None),
        };
        let nullable = self.is_nullable(self.changed.get(name).unwrap_or(&rule.body))?;
        self.nullable.insert(name, Some(nullable));
        Ok(nullable)
    }

    /// Goes through whatever can be reached without consuming input.
    fn is_nullable(&mut self, expr: &'g Expr) -> Verdict<bool> {
        Ok(match &expr.form {
            Form::Call(name, _) => self.rule(name)?,
            Form::Sequence(elements) => elements
                .iter()
                .try_fold(true, |all, (_, e)| Verdict::Ok(all && self.is_nullable(e)?))?,
            Form::Choice(alternatives) => alternatives
                .iter()
                .try_fold(false, |any, e| Verdict::Ok(self.is_nullable(e)? || any))?,
            Form::Repeat(repeat) => {
                let needs_one =
                    matches!(repeat.count, Count::AtLeastOne | Count::Between(Some(_), _));
                self.is_nullable(&repeat.inner)? || !needs_one
            }
            Form::Lookahead(inner) => self.is_nullable(inner).map(|_| true)?,
            Form::Slice(inner) | Form::Group(inner) => self.is_nullable(inner)?,
            Form::Position => true,
            Form::Class(_) | Form::Expected | Form::Other => false,
        })
    }

    fn loops(&mut self, expr: &'g Expr) -> Verdict<()> {
        match &expr.form {
            // peg does not look into arguments.
            Form::Call(..) => return Ok(()),
            Form::Repeat(repeat)
                if !matches!(repeat.count, Count::Optional | Count::Between(_, Some(_)))
                    && self.is_nullable(&repeat.inner)?
                    && repeat.separator.as_ref().map_or(Ok(true), |e| self.is_nullable(e))? =>
            {
                return Err("a loop's body can match without consuming input");
            }
            _ => {}
        }
        expr.children().into_iter().try_for_each(|child| self.loops(child))
    }
}
