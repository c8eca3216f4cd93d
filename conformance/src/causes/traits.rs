//! What a case is made of: its constructs, its spelling, its data and its place in the corpus.

use std::collections::BTreeSet;

use clausewise_corpus::{Editions, Expect, Op, Outcome, Request};
use serde_json::Value as Json;

use crate::report::CaseResult;
use crate::{languages, reference};

/// How much of a long source is looked at, and how many values of an input.
const MAX_BYTES: usize = 4_000;
const MAX_VALUES: usize = 200;

/// The quality of a case that expects no error.
pub(super) const VALID: &str = "a valid program";

/// Something that a case has.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Trait {
    /// A word or an operator of the source.
    Token(String),
    /// A kind of node in the syntax tree.
    Node(String),
    /// A kind of node directly inside another.
    Nesting(String, String),
    /// A property of the request, in words.
    Quality(String),
    /// A clause, a folder or a ruling.
    Place(String),
}

pub(crate) type Traits = BTreeSet<Trait>;

impl Trait {
    /// How much less than a construct it tells a reader. The clause is shown anyway.
    pub(super) fn vagueness(&self) -> usize {
        match self {
            Trait::Token(text) if text.len() == 1 && !"+-*/%<>=!&|?@$^~".contains(text) => 64,
            Trait::Place(_) => 4,
            Trait::Token(_) | Trait::Nesting(..) | Trait::Quality(_) => 2,
            Trait::Node(_) => 1,
        }
    }

    /// The end of a cause's title.
    pub(super) fn in_words(&self) -> String {
        match self {
            Trait::Token(name) | Trait::Node(name) => format!("with `{name}`"),
            Trait::Nesting(outer, inner) => format!("with `{inner}` inside `{outer}`"),
            Trait::Quality(words) => format!("with {words}"),
            Trait::Place(id) => format!("in {id}"),
        }
    }
}

pub(super) fn of_case(
    editions: &Editions,
    result: &CaseResult,
    request: &Request,
    expect: Option<&Expect>,
) -> Traits {
    let mut traits = of_request(editions, request);
    let folders = result.id.match_indices('/').skip(1).map(|(end, _)| &result.id[..end]);
    let places = folders.chain(result.rulings.iter().map(String::as_str));
    traits.extend(places.map(|id| Trait::Place(id.to_owned())));
    traits.extend(expect.map(|expect| Trait::Quality(result_in_words(expect).to_owned())));
    traits
}

/// The traits that a request has by itself.
pub(crate) fn of_request(editions: &Editions, request: &Request) -> Traits {
    let mut traits = Traits::new();
    let features = request.features.iter().flatten().map(|name| format!("the feature {name}"));
    traits.extend(features.map(Trait::Quality));
    if request.source.len() > MAX_BYTES / 8 {
        traits.insert(Trait::Quality("a long program".to_owned()));
    }
    let language = languages::find(&request.language).ok();
    let short = language
        .filter(|_| request.source.len() < 20 * MAX_BYTES)
        .and_then(|own| own.abbreviate(&request.source));
    spelling(short.as_ref().unwrap_or(&request.source), &mut traits);
    if request.source.len() < 5 * MAX_BYTES {
        let parse = Request { op: Op::Parse, input: None, ..request.clone() };
        let tree = reference::answer_in(editions, &parse).extras.remove("tree");
        nodes(tree.as_ref().and_then(Json::as_str).unwrap_or_default(), &mut traits);
    }
    request.input.iter().for_each(|input| data(input, &mut traits));
    traits
}

fn result_in_words(expect: &Expect) -> &'static str {
    match &expect.outcome {
        Outcome::OneOf(options) => options.first().map_or("", result_in_words),
        Outcome::Value(_) if expect.diagnostics == Some(true) => "an invalid program",
        Outcome::Error(_) => "an invalid program",
        Outcome::Accepted | Outcome::Value(_) => VALID,
    }
}

fn spelling(source: &str, traits: &mut Traits) {
    let characters: Vec<char> = source.chars().take(MAX_BYTES).collect();
    let in_word = |own: &char| own.is_ascii_alphanumeric() || *own == '_';
    let in_operator = |own: &char| own.is_ascii_punctuation() && !"()[]{},;\"'_".contains(*own);
    let belong =
        |a: &char, b: &char| (in_word(a) && in_word(b)) || (in_operator(a) && in_operator(b));
    for run in characters.chunk_by(belong) {
        let quality = |words: &str| Trait::Quality(words.to_owned());
        traits.extend(match run[0] {
            ' ' | '`' => None,
            '0'..='9' if run.len() > 9 => Some(quality("a long number")),
            '0'..='9' if run.iter().all(char::is_ascii_digit) && run != ['0'] => None,
            '\u{10000}'.. => Some(quality("a character past U+FFFF")),
            '\u{80}'.. => Some(quality("a character past ASCII")),
            own if own.is_control() => Some(Trait::Token(own.escape_default().to_string())),
            _ => Some(Trait::Token(run.iter().take(30).collect())),
        });
    }
}

/// The heads of an S-expression's lists, alone and in pairs.
fn nodes(tree: &str, traits: &mut Traits) {
    let (mut open, mut in_text, mut is_escaped): (Vec<&str>, _, _) = (Vec::new(), false, false);
    for (index, byte) in tree.bytes().enumerate() {
        in_text ^= byte == b'"' && !is_escaped;
        is_escaped = in_text && byte == b'\\' && !is_escaped;
        if byte == b')' && !in_text {
            open.pop();
        } else if byte == b'(' && !in_text {
            let head = tree[index + 1..].split([' ', '(', ')', '\n']).next().unwrap_or_default();
            if !head.is_empty() && !head.starts_with('"') {
                traits.insert(Trait::Node(head.to_owned()));
                traits.extend(
                    open.last().map(|outer| Trait::Nesting((*outer).to_owned(), head.to_owned())),
                );
            }
            open.push(head);
        }
    }
}

fn data(input: &Json, traits: &mut Traits) {
    let parts = input.as_object().into_iter().flatten();
    traits.extend(parts.map(|(key, _)| Trait::Quality(format!("`{key}` in the input"))));
    let mut pending = vec![input];
    for _ in 0..MAX_VALUES {
        let words = match pending.pop() {
            None => return,
            Some(Json::Null) => "null",
            Some(Json::Bool(_)) => "a boolean",
            Some(Json::Number(number)) if number.as_str().len() > 9 => "a long number",
            Some(Json::Number(number)) => {
                if number.is_i64() {
                    "an integer"
                } else {
                    "a fraction"
                }
            }
            Some(Json::String(text)) => {
                if text.is_ascii() {
                    "a string"
                } else {
                    "a string past ASCII"
                }
            }
            Some(Json::Array(items)) => {
                pending.extend(items.iter().take(8));
                if items.is_empty() { "an empty list" } else { "a list" }
            }
            Some(Json::Object(fields)) => {
                pending.extend(fields.values().take(16));
                let tags = fields.keys().filter(|key| key.starts_with('$'));
                traits.extend(tags.map(|tag| Trait::Quality(format!("`{tag}` in the input"))));
                continue;
            }
        };
        traits.insert(Trait::Quality(format!("{words} in the input")));
    }
    traits.insert(Trait::Quality("a large input".to_owned()));
}
