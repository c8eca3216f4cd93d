//! The points that decide whether a text parses.

use clausewise_common::Phase;

use super::each_child;
use super::points::*;
use crate::ast::{Expr, Infix, Kind, Prefix, Root, Step};
use crate::errors::syntax::{Stop, Token};
use crate::syntax::Refusal;
use crate::syntax::words::is_id_continue;
use crate::{Edition, Extensions, RESERVED_WORDS, Type};

/// Beyond these another implementation may meet a bound of its own (R18).
pub const USUAL_NESTING: usize = 16;
const USUAL_OPERATORS: usize = 64;

struct Reader<'s> {
    edition: Edition,
    source: &'s str,
    bound: Vec<&'s str>,
}

pub fn accepted(edition: Edition, source: &str, root: &Expr) {
    Reader { edition, source, bound: Vec::new() }.visit(root, 0, 0);
}

impl<'s> Reader<'s> {
    /// `nesting` and `operators` count what lies between `expr` and the root.
    fn visit(&mut self, expr: &Expr<'s>, nesting: usize, operators: usize) {
        let (levels, own) = match &expr.kind {
            Kind::Literal(_) | Kind::Name(_) => (0, 0),
            Kind::Reference(reference) => (0, reference.steps.len()),
            Kind::Postfix(_, steps) => (0, steps.len()),
            Kind::Chain(_, links) => (0, links.len()),
            _ => (1, 1),
        };
        let (nesting, operators) = (nesting + levels, operators + own);
        self.edition.mark(SIZE, nesting > USUAL_NESTING || operators > USUAL_OPERATORS);
        self.node(expr);
        let (outside, mut visited) = (self.bound.len(), 0);
        each_child(expr, |child| {
            if let (Kind::Let(name, _), 1) = (&expr.kind, visited) {
                self.bound.push(name);
            }
            self.visit(child, nesting, operators);
            visited += 1;
        });
        self.bound.truncate(outside);
    }

    fn node(&self, expr: &Expr) {
        let edition = self.edition;
        let is_reserved =
            |step: &Step| matches!(step, Step::Key(key) if RESERVED_WORDS.contains(key));
        match &expr.kind {
            Kind::Name(name) => edition.mark(UNBOUND_NAME, !self.bound.contains(name)),
            Kind::Reference(reference) => {
                if let Root::Field(key) = reference.root {
                    edition.mark(RESERVED_FIELD, RESERVED_WORDS.contains(&key));
                }
                edition.mark(RESERVED_STEP, reference.steps.iter().any(is_reserved));
            }
            Kind::Postfix(_, steps) => edition.mark(RESERVED_STEP, steps.iter().any(is_reserved)),
            Kind::Array(items) => {
                edition.mark(MIXED_ARRAY, Type::clash(items.iter().map(shown_type)).is_some());
            }
            Kind::Chain(first, links) => {
                let is_doubled = |at: usize| self.source[at..].starts_with("==");
                edition.mark(DOUBLE_EQUALS, links.iter().any(|link| is_doubled(link.at)));
                // The PEG reads `letter = 1 in a` as a binding of `ter`.
                let is_glued = matches!(first.kind, Kind::Name(name) if name.starts_with("let"));
                let has_in = matches!(&links[0].operand.kind, Kind::Chain(_, inner) if inner[0].operator == Infix::In);
                edition.mark(
                    WORD_AFTER_KEYWORD,
                    is_glued && links[0].operator == Infix::Equal && has_in,
                );
            }
            _ => {}
        }
    }
}

/// The type that a checker could give an element without any data, or null.
fn shown_type(mut expr: &Expr) -> Type {
    while let Kind::Group(inner) | Kind::Unary(Prefix::Negate, inner) = &expr.kind {
        expr = inner;
    }
    Extensions::default().evident_type(expr)
}

pub fn refused(edition: Edition, source: &str, refusal: &Refusal) {
    match refusal {
        Refusal::Underived(failure) => stopped(edition, &Stop::new(source, failure)),
        Refusal::Other(error) if error.phase() == Phase::Limit => edition.mark(SIZE, true),
        // Two keys may be the same only because half a pair is U+FFFD.
        Refusal::Other(_) => edition.mark(ESCAPED_SURROGATE, escapes_a_surrogate(source)),
    }
}

pub fn escapes_a_surrogate(text: &str) -> bool {
    let unit = |rest: &str| u32::from_str_radix(rest.get(..4)?, 16).ok();
    text.split("\\u").skip(1).filter_map(unit).any(|unit| char::from_u32(unit).is_none())
}

fn stopped(edition: Edition, stop: &Stop) {
    let (before, next) = (&stop.before, stop.next.text);
    let has = |text| before.iter().any(|token| token.text == text);
    edition.mark(BLANK_INSIDE_PATH, stop.is_misplaced_gap());
    edition.mark(CHAINED_COMPARISON, stop.is_chain());

    // The PEG finds a keyword at the start of `iftrue`, `letx`, `thenx` and `notin`.
    let glued = |token: &Token, keyword| token.text != keyword && token.text.starts_with(keyword);
    let glued_if = before.iter().any(|token| glued(token, "if")) && next.starts_with("then");
    let glued_let = before.windows(2).any(|two| glued(&two[0], "let") && two[1].text == "=");
    let after_not = stop.rest.strip_prefix("not").map(str::trim_start);
    let after_in = after_not.and_then(|rest| rest.strip_prefix("in"));
    let glued_not = stop.wants("an operator")
        && (next.starts_with("notin")
            || after_in.is_some_and(|rest| rest.starts_with(is_id_continue)));
    edition.mark(WORD_AFTER_KEYWORD, glued_if || glued_let || glued_not || stop.wants("a space"));

    // The PEG reads `$then 1` as `$` and a keyword.
    let follows_operand =
        |word: &str| matches!(word, "and" | "or" | "not" | "in" | "then" | "else");
    let is_field =
        |two: &[Token]| two[0].text == "$" && !two[1].after_gap && follows_operand(two[1].text);
    edition.mark(RESERVED_FIELD, before.windows(2).any(is_field));

    // A condition or a branch in the value of a `let` stopped short of a membership.
    let is_unfinished = ["then", "else", ":"].iter().any(|token| stop.wants(token));
    let in_conditional = match next {
        "in" => is_unfinished,
        "not" => is_unfinished || stop.wants("in") && has("?"),
        // `if (a) in b then` was read as a call, and a body.
        "then" => {
            has("if") && before.windows(2).any(|two| (two[0].text, two[1].text) == (")", "in"))
        }
        _ => false,
    };
    edition.mark(MEMBERSHIP_IN_LET, has("let") && in_conditional);

    let opens = |token: &&Token| matches!(token.text, "(" | "[" | "{" | "if" | "let" | "?" | "not");
    let closes = |token: &&Token| matches!(token.text, ")" | "]" | "}");
    let (opened, closed) =
        (before.iter().filter(opens).count(), before.iter().filter(closes).count());
    edition.mark(SIZE, opened > closed + USUAL_NESTING);
}
