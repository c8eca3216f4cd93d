//! Says why a text does not parse.

use clausewise_common::{Error, excerpt, syntax_error};
use peg::{error::ParseError, str::LineCol};

use crate::syntax::Refusal;
use crate::syntax::build::past_comment_end;
use crate::syntax::words::{is_id_continue, is_identifier};
use crate::{Edition, RESERVED_WORDS, quote};

/// A word, a string or any other character, and whether a blank or comment comes before it.
#[derive(Clone, Copy, Default)]
pub struct Token<'s> {
    at: usize,
    pub text: &'s str,
    pub after_gap: bool,
}

peg::parser! {
    grammar rough() for str {
        pub rule tokens() -> Vec<Token<'input>> = all:token()* gap()* { all }
        rule token() -> Token<'input>
            = gaps:$(gap()*) at:position!() text:$([c if is_id_continue(c)]+ / string() / "/*" [_]* / [_])
              { Token { at, text, after_gap: !gaps.is_empty() } }
        rule gap() = [' ' | '\t' | '\n' | '\r'] / "//" [^ '\n' | '\r']* / "/*" #{past_comment_end}
        rule string() = open:['\'' | '"'] ("\\" [_] / [c if c != open])* [_]?
    }
}

/// The tokens around the furthest place that the parser reached.
pub struct Stop<'s> {
    pub before: Vec<Token<'s>>,
    previous: Token<'s>,
    pub next: Token<'s>,
    /// The source from the start of `next`.
    pub rest: &'s str,
    wanted: Vec<&'static str>,
}

pub fn repeated_key(key: &str) -> Error {
    Error::syntax("repeated-key", format!("the object has the key {} twice", quote(&excerpt(key))))
}

pub fn explain(edition: Edition, source: &str, refusal: Refusal) -> Error {
    let failure = match refusal {
        Refusal::Underived(failure) => failure,
        Refusal::Other(error) => return error,
    };
    let (stop, offset) = (Stop::new(source, &failure), failure.location.offset);
    let in_string = stop.next.at < offset && stop.next.text.starts_with(['\'', '"']);
    match if in_string { stop.bad_escape(&source[offset..]) } else { stop.common_slip(edition) } {
        Some(message) => Error::syntax("syntax", message).at(offset),
        None => syntax_error(source, &failure),
    }
}

impl<'s> Stop<'s> {
    pub fn new(source: &'s str, failure: &ParseError<LineCol>) -> Stop<'s> {
        let mut before = rough::tokens(source).unwrap_or_default();
        let offset = failure.location.offset;
        let count = before.partition_point(|token| token.at + token.text.len() <= offset);
        let next = before.drain(count..).next();
        Stop {
            previous: before.last().copied().unwrap_or_default(),
            before,
            next: next.unwrap_or_default(),
            rest: next.map_or("", |token| &source[token.at..]),
            wanted: failure.expected.tokens().collect(),
        }
    }

    pub fn wants(&self, token: &str) -> bool {
        self.wanted.iter().any(|label| label.trim_matches('"') == token)
    }

    /// The token before the previous one, if the two touch.
    fn sigil(&self) -> &str {
        match &self.before[..] {
            [.., sigil, previous] if !previous.after_gap => sigil.text,
            _ => "",
        }
    }

    fn bad_escape(&self, rest: &str) -> Option<String> {
        rest.starts_with('\\').then(|| {
            r#"unknown escape; a string has \\, \', \", \n, \r, \t, and \u with four hex digits"#
                .to_owned()
        })
    }

    /// R4: the parser would have gone on, but for a blank or a comment.
    pub fn is_misplaced_gap(&self) -> bool {
        let (previous, next) = (self.previous.text, self.next.text);
        let starts_word =
            next.starts_with(|first: char| first.is_ascii_alphabetic() || first == '_');
        let after_operand = self.wants("an operator");
        self.next.after_gap
            && match (previous, next) {
                (_, "[") => after_operand,
                (_, ".") => {
                    after_operand && !self.rest[1..].starts_with(|c: char| c.is_ascii_digit())
                }
                (_, "(") => {
                    is_identifier(previous) && after_operand && !matches!(self.sigil(), "$" | ".")
                }
                ("$" | ".", _) => starts_word,
                ("@", _) => next.starts_with(is_id_continue),
                _ => false,
            }
    }

    /// R13: after an operand the parser stops at a comparison only where that would make a chain.
    pub fn is_chain(&self) -> bool {
        self.wants("an operator")
            && (self.rest.starts_with(['=', '<', '>']) || self.rest.starts_with("!="))
    }

    fn common_slip(&self, edition: Edition) -> Option<String> {
        let (previous, next) = (self.previous.text, self.next.text);
        let touching = if self.next.after_gap { "" } else { previous };
        let message = match (touching, next) {
            _ if self.rest.starts_with("|>") => "`|>` is reserved for a later version of FEL",
            _ if self.rest.starts_with("||") => "`||` is no operator; write `or`",
            _ if next.starts_with("/*") => "this comment has no closing `*/`",
            ("&", "&") => "`&&` is no operator; write `and`",
            _ if self.is_chain() => "comparisons do not chain; join them with `and`",
            ("=", "=") if edition == Edition::February2026 => "`==` is no operator; write `=`",
            ("<", ">") => "`<>` is no operator; write `!=`",
            (_, "!") if self.wants("an expression") && !self.rest.starts_with("!=") => {
                "prefix `!` needs the feature `bang_not`; write `not`"
            }
            (_, "let" | "if") if self.wants("an expression") => {
                return Some(format!("`{next}` needs parentheses here"));
            }
            _ if self.is_misplaced_gap() => {
                return Some(format!(
                    "no space or comment may stand before `{}` here",
                    excerpt(next)
                ));
            }
            _ if RESERVED_WORDS.contains(&next)
                && (self.wants("a name") || self.wants("a key")) =>
            {
                return Some(format!("`{next}` is a reserved word"));
            }
            _ => return None,
        };
        Some(message.to_owned())
    }
}
