//! The grammar's actions.

use std::collections::BTreeSet;

use peg::RuleResult;

use super::Parser;
use crate::ast::{Call, Entry, Expr, Kind, Link, Reference, Root, Step, Text};
use crate::errors;

pub fn node(at: usize, kind: Kind<'_>) -> Expr<'_> {
    Expr { at, kind }
}

/// `(!'*/' .)* '*/'`, by a search, which is far quicker on a long comment.
pub fn past_comment_end(source: &str, from: usize) -> RuleResult<()> {
    let end = source[from..].find("*/");
    end.map_or(RuleResult::Failed, |end| RuleResult::Matched(from + end + "*/".len(), ()))
}

pub fn binding<'s>(at: usize, name: &'s str, value: Expr<'s>, body: Expr<'s>) -> Expr<'s> {
    node(at, Kind::Let(name, Box::new([value, body])))
}

pub fn keyword_if<'s>(at: usize, condition: Expr<'s>, [yes, no]: [Expr<'s>; 2]) -> Expr<'s> {
    node(at, Kind::If(Box::new([condition, yes, no])))
}

/// Whether the call that `expr` starts with could as well be `if` and a parenthesis.
pub fn opens_with_one_argument(expr: &Expr) -> bool {
    match &expr.kind {
        Kind::Call(call) => call.arguments.len() == 1,
        Kind::Chain(first, _) | Kind::Postfix(first, _) => opens_with_one_argument(first),
        Kind::Ternary(parts) => opens_with_one_argument(&parts[0]),
        _ => false,
    }
}

/// With branches after it, the `if(a)` that `start` opens with was a keyword and `(a)` (R5).
pub fn call_or_keyword_if<'s>(
    at: usize,
    mut start: Expr<'s>,
    branches: Option<[Expr<'s>; 2]>,
) -> Expr<'s> {
    let Some(branches) = branches else { return start };
    regroup(&mut start);
    keyword_if(at, start, branches)
}

fn regroup(expr: &mut Expr) {
    match &mut expr.kind {
        Kind::Chain(first, _) | Kind::Postfix(first, _) => regroup(first),
        Kind::Ternary(parts) => regroup(&mut parts[0]),
        Kind::Call(call) => expr.kind = Kind::Group(Box::new(call.arguments.remove(0))),
        _ => {}
    }
}

#[inline]
pub fn ternary<'s>(condition: Expr<'s>, branches: Option<[Expr<'s>; 2]>) -> Expr<'s> {
    match branches {
        Some([yes, no]) => node(condition.at, Kind::Ternary(Box::new([condition, yes, no]))),
        None => condition,
    }
}

#[inline]
pub fn chain<'s>(first: Expr<'s>, rest: Vec<Link<'s>>) -> Expr<'s> {
    if rest.is_empty() {
        return first;
    }
    node(first.at, Kind::Chain(Box::new(first), rest))
}

pub fn postfix<'s>(at: usize, base: Kind<'s>, steps: Vec<Step<'s>>) -> Expr<'s> {
    match base {
        _ if steps.is_empty() => node(at, base),
        Kind::Reference(mut reference) => {
            reference.steps = steps;
            node(at, Kind::Reference(reference))
        }
        _ => node(at, Kind::Postfix(Box::new(node(at, base)), steps)),
    }
}

pub fn reference(root: Root<'_>) -> Kind<'_> {
    Kind::Reference(Box::new(Reference { root, steps: Vec::new() }))
}

pub fn call<'s>(parser: &Parser, name: &'s str, arguments: Vec<Expr<'s>>) -> Kind<'s> {
    Kind::Call(Box::new(Call { name, builtin: parser.edition.builtin(name), arguments }))
}

pub fn object<'s>(parser: &Parser, entries: Vec<Entry<'s>>) -> Kind<'s> {
    let mut seen = BTreeSet::new();
    if let Some(Entry { at, key, .. }) = entries.iter().find(|entry| !seen.insert(&entry.key.value))
    {
        parser.repeated_key.get_or_init(|| errors::syntax::repeated_key(&key.value).at(*at));
    }
    Kind::Object(entries)
}

/// Resolves the escapes of a string's `body`, which the grammar has found well formed.
pub fn unescape(body: &str) -> Text {
    if !body.contains('\\') {
        return Text { value: body.into(), has_surrogate: false };
    }
    // R11: by way of UTF-16, an escaped pair is one character and a lone half is U+FFFD.
    let mut units = Vec::new();
    let mut has_surrogate = false;
    let mut rest = body;
    while let Some((plain, escape)) = rest.split_once('\\') {
        let (unit, length) = match escape.as_bytes()[0] {
            b'u' => (u16::from_str_radix(&escape[1..5], 16).expect("four hex digits"), 5),
            b'n' => (b'\n'.into(), 1),
            b'r' => (b'\r'.into(), 1),
            b't' => (b'\t'.into(), 1),
            itself => (itself.into(), 1),
        };
        has_surrogate |= char::from_u32(unit.into()).is_none();
        units.extend(plain.encode_utf16().chain([unit]));
        rest = &escape[length..];
    }
    units.extend(rest.encode_utf16());
    Text { value: String::from_utf16_lossy(&units).into(), has_surrogate }
}
