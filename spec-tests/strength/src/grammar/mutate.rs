//! The faults that a parser's author could make within one rule.

use std::{ops::Range, sync::Arc};

use super::{Count, Expr, Form, Repeat, classes, levels};
use crate::mutant::{Edit, Kind, Mutant, head, tail};
use crate::source::Source;

/// Matches, and takes nothing.
const NOTHING: &str = "()";

/// The mutants of every grammar in a file. `blanks` names the blank rules other than `_`.
pub fn mutants(source: &Arc<Source>, blanks: &[String]) -> Vec<Mutant> {
    let mut all = Vec::new();
    for grammar in &source.grammars {
        for rule in &grammar.rules {
            let (text, start) = (source.text.as_str(), rule.body.span.start);
            let mut mutator = Mutator { text, blanks, start, found: Vec::new() };
            mutator.visit(&rule.body, rule.result.is_some());
            mutator.found.extend(levels::exchange(grammar, rule, text));
            all.extend(mutator.found.into_iter().map(|(change, edits)| Mutant {
                kind: Kind::Grammar,
                source: source.clone(),
                item: format!("rule {}", rule.name),
                change,
                edits,
            }));
        }
    }
    all
}

struct Mutator<'t> {
    text: &'t str,
    blanks: &'t [String],
    /// Where the rule's body starts.
    start: usize,
    found: Vec<(String, Vec<Edit>)>,
}

impl Mutator<'_> {
    /// `is_used` says whether Rust code gets the expression's value, whose type must then stay.
    fn visit(&mut self, expr: &Expr, is_used: bool) {
        match &expr.form {
            Form::Choice(alternatives) => self.choice(alternatives, is_used),
            Form::Sequence(elements) => {
                elements
                    .iter()
                    .for_each(|(is_labelled, element)| self.visit(element, *is_labelled));
            }
            Form::Repeat(repeat) => {
                self.repeat(repeat, &expr.span, is_used);
                self.visit(&repeat.inner, is_used);
                repeat.separator.iter().for_each(|separator| self.visit(separator, false));
            }
            Form::Lookahead(inner) => {
                let change = format!("drop the lookahead `{}`", self.quote(expr));
                self.add(change, expr.span.clone(), NOTHING);
                self.visit(inner, is_used && self.text[expr.span.start..].starts_with('&'));
            }
            Form::Slice(inner) => self.visit(inner, false),
            Form::Group(inner) => self.visit(inner, is_used),
            Form::Call(name, _) if self.is_blank(name) => {
                let place = match tail(&self.text[self.start..expr.span.start]) {
                    before if before.is_empty() => "at the start".to_owned(),
                    before => format!("after `{before}`"),
                };
                self.add(format!("drop the blank {place}"), expr.span.clone(), NOTHING);
            }
            Form::Call(_, arguments) => arguments.iter().for_each(|each| self.visit(each, true)),
            Form::Class(class) => {
                for (change, edit) in classes::narrowings(class, &expr.span, self.text) {
                    self.found.push((format!("{change} `{}`", self.quote(expr)), vec![edit]));
                }
            }
            Form::Position | Form::Expected | Form::Other => {}
        }
    }

    fn choice(&mut self, alternatives: &[Expr], is_used: bool) {
        for (index, alternative) in alternatives.iter().enumerate() {
            if !only_words_an_error(alternative) {
                let span = match alternatives.get(index + 1) {
                    Some(next) => alternative.span.start..next.span.start,
                    None => alternatives[index - 1].span.end..alternative.span.end,
                };
                self.add(format!("drop the alternative `{}`", self.quote(alternative)), span, "");
                self.visit(alternative, is_used);
            }
        }
    }

    fn repeat(&mut self, repeat: &Repeat, span: &Range<usize>, is_used: bool) {
        let (star, plus) = if repeat.separator.is_some() { ("**", "++") } else { ("*", "+") };
        // Unlike `?`, this still gives a `Vec`.
        let at_most_one = format!("{star}<,1>");
        let operators = match &repeat.count {
            Count::Optional => vec![star.to_owned(), plus.to_owned()],
            Count::Any => vec![plus.to_owned(), at_most_one],
            Count::AtLeastOne => vec![star.to_owned(), at_most_one],
            Count::Between(min, max) => {
                let (min, max) = (min.as_deref().unwrap_or(""), max.as_deref().unwrap_or(""));
                let fewer = match min {
                    "" => None,
                    "1" => Some(format!("{star}<,{max}>")),
                    _ => Some(format!("{star}<1,{max}>")),
                };
                let more = (!max.is_empty()).then(|| format!("{star}<{min},>"));
                fewer.into_iter().chain(more).collect()
            }
        };
        let (inner, old) =
            (&self.text[repeat.inner.span.clone()], &self.text[repeat.operator.clone()]);
        for new in operators {
            let change = format!("replace {old} with {new} on `{}`", head(inner));
            if is_used && matches!(repeat.count, Count::Optional) {
                let first = format!("(all:{inner}{new} {{ all.into_iter().next() }})");
                self.add(change, span.clone(), &first);
            } else {
                self.add(change, repeat.operator.clone(), &new);
            }
        }
    }

    fn is_blank(&self, name: &str) -> bool {
        name.bytes().all(|byte| byte == b'_') || self.blanks.iter().any(|blank| blank == name)
    }

    fn quote(&self, expr: &Expr) -> String {
        head(&self.text[expr.span.clone()])
    }

    fn add(&mut self, change: String, span: Range<usize>, text: &str) {
        self.found.push((change, vec![Edit::new(span, text)]));
    }
}

/// An alternative that comes to `expected!` never matches.
fn only_words_an_error(alternative: &Expr) -> bool {
    match &alternative.form {
        Form::Expected => true,
        Form::Sequence(elements) => elements.iter().any(|(_, each)| only_words_an_error(each)),
        _ => false,
    }
}
