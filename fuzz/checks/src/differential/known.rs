//! A known fault, told by how it shows and by what in a program sets it off.
//!
//! Only the program and the reference's answer are read, never the implementation's messages.

use std::cell::RefCell;
use std::collections::HashMap;

use clausewise::protocol::Answer;
use clausewise::{Request, Response};
use clausewise_fel::ast::Expr;
use regex::Regex;

/// Stands at an error's place in the code that [`Trigger::Error`] searches.
const CARET: char = '‸';

/// How an answer differs from the reference's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Symptom {
    /// It parses what the reference does not.
    Accepts,
    /// It does not parse what the reference does.
    Refuses,
    /// Both parse, and the results differ.
    Differs,
    /// It panics.
    Panics,
}

/// One way in which a known fault shows.
pub struct Known {
    /// A case in the implementation's baseline that shows it.
    pub case: &'static str,
    /// How it shows.
    pub symptom: Symptom,
    pub(super) trigger: Trigger,
}

/// What sets a fault off. "Code" is the source with blanks for its comments, and with its strings
/// filled with `_`.
pub(super) enum Trigger {
    /// The source matches this pattern.
    Source(&'static str),
    /// The source or the input, as JSON, has this text.
    Anywhere(&'static str),
    /// The code matches this pattern.
    Code(&'static str),
    /// The reference reports an error or a diagnostic of this kind, and the code, with a
    /// [`CARET`] at its place, matches this pattern.
    Error(&'static str, &'static str),
    /// Some part of a FEL expression is such.
    Fel(fn(&Expr) -> bool),
    /// Two triggers together.
    Both(&'static Trigger, &'static Trigger),
}

pub(super) const fn known(case: &'static str, symptom: Symptom, trigger: Trigger) -> Known {
    Known { case, symptom, trigger }
}

impl Known {
    /// Whether a request, which the reference answers as `expected`, can set the fault off.
    pub fn is_triggered(&self, request: &Request, expected: &Response) -> bool {
        self.trigger.holds(request, expected)
    }
}

impl Trigger {
    fn holds(&self, request: &Request, expected: &Response) -> bool {
        match *self {
            Trigger::Both(one, other) => {
                one.holds(request, expected) && other.holds(request, expected)
            }
            Trigger::Anywhere(text) => {
                request.source.contains(text)
                    || request.input.as_ref().is_some_and(|input| input.to_string().contains(text))
            }
            Trigger::Source(pattern) => matches(pattern, &request.source),
            Trigger::Code(pattern) => matches(pattern, &String::from_iter(code(request))),
            Trigger::Error(kind, pattern) => places(expected, kind).any(|(line, column)| {
                let lines_before = request.source.split('\n').take(line - 1);
                let start: usize = lines_before.map(|line| line.chars().count() + 1).sum();
                let mut code = code(request);
                code.insert(start + column - 1, CARET);
                matches(pattern, &String::from_iter(code))
            }),
            Trigger::Fel(is_such) => {
                let features = clausewise_fel::Features { bang_not: true };
                clausewise_fel::parse(&request.source, features)
                    .is_ok_and(|parsed| has_part(parsed.root(), is_such))
            }
        }
    }
}

fn has_part(expr: &Expr, is_such: fn(&Expr) -> bool) -> bool {
    let search = |child| if has_part(child, is_such) { Err(()) } else { Ok(()) };
    is_such(expr) || expr.each_child(search).is_err()
}

/// The line and column of each error or diagnostic of a kind.
fn places(response: &Response, kind: &str) -> impl Iterator<Item = (usize, usize)> {
    let error = match &response.answer {
        Answer::Error(refusal) => Some((refusal.kind.as_deref(), refusal.line, refusal.column)),
        _ => None,
    };
    let diagnostics = (response.diagnostics.iter())
        .map(|own| (own["kind"].as_str(), own["line"].as_u64(), own["column"].as_u64()));
    let of_kind = error.into_iter().chain(diagnostics).filter(move |(own, ..)| *own == Some(kind));
    of_kind.filter_map(|(_, line, column)| Some((line? as usize, column? as usize)))
}

pub(super) fn matches(pattern: &'static str, text: &str) -> bool {
    thread_local!(static COMPILED: RefCell<HashMap<&'static str, Regex>> = RefCell::default());
    COMPILED.with_borrow_mut(|compiled| {
        let compile = || Regex::new(pattern).expect("a trigger's pattern is valid");
        compiled.entry(pattern).or_insert_with(compile).is_match(text)
    })
}

/// The source's characters, with comments blanked and strings filled. QCL and FEL write both
/// alike, except that only QCL's comments nest and only FEL's end at a carriage return.
fn code(request: &Request) -> Vec<char> {
    enum Within {
        Code,
        String(char),
        Line,
        Block(usize),
    }
    let is_qcl = request.language == "qcl";
    let mut code: Vec<char> = request.source.chars().collect();
    let (mut at, mut within) = (0, Within::Code);
    while at < code.len() {
        let (width, filler, next) = match (within, &code[at..]) {
            (Within::Code, [quote @ ('"' | '\''), ..]) => (1, *quote, Within::String(*quote)),
            (Within::Code, ['/', '/', ..]) => (2, ' ', Within::Line),
            (Within::Code, ['/', '*', ..]) => (2, ' ', Within::Block(1)),
            (Within::Code, rest) => (1, rest[0], Within::Code),
            (Within::String(quote), ['\\', _, ..]) => (2, '_', Within::String(quote)),
            (Within::String(quote), [own, ..]) if *own == quote => (1, quote, Within::Code),
            (Within::String(quote), _) => (1, '_', Within::String(quote)),
            (Within::Line, ['\n', ..]) => (1, '\n', Within::Code),
            (Within::Line, ['\r', ..]) if !is_qcl => (1, '\r', Within::Code),
            (Within::Block(1), ['*', '/', ..]) => (2, ' ', Within::Code),
            (Within::Block(depth), ['*', '/', ..]) => (2, ' ', Within::Block(depth - 1)),
            (Within::Block(depth), ['/', '*', ..]) if is_qcl => (2, ' ', Within::Block(depth + 1)),
            (comment, _) => (1, ' ', comment),
        };
        code[at..at + width].fill(filler);
        (at, within) = (at + width, next);
    }
    code
}
