//! Says why a text does not parse, and notes when an open ruling is the reason.

use clausewise_common::{Error, excerpt, ruling, syntax_error};
use peg::{error::ParseError, str::LineCol};

use super::build::past_comment_end;
use super::{RESERVED_WORDS, is_id_continue, is_identifier};
use crate::limits::UNUSUAL_HEIGHT;

/// A word, a string or any other character, and whether a blank or comment comes before it.
#[derive(Clone, Copy, Default)]
struct Token<'s> {
    at: usize,
    text: &'s str,
    after_gap: bool,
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
struct Site<'s> {
    before: &'s [Token<'s>],
    previous: Token<'s>,
    next: Token<'s>,
    /// The source from the start of `next`.
    rest: &'s str,
    wanted: Vec<&'static str>,
}

pub fn explain(source: &str, failure: &ParseError<LineCol>) -> Error {
    let offset = failure.location.offset;
    let tokens = rough::tokens(source).unwrap_or_default();
    let before = &tokens[..tokens.partition_point(|token| token.at + token.text.len() <= offset)];
    let next = tokens.get(before.len()).copied();
    let site = Site {
        before,
        previous: before.last().copied().unwrap_or_default(),
        next: next.unwrap_or_default(),
        rest: next.map_or("", |token| &source[token.at..]),
        wanted: failure.expected.tokens().collect(),
    };
    site.touch_rulings();
    let in_string = site.next.at < offset && site.next.text.starts_with(['\'', '"']);
    let cause = if in_string { site.bad_escape(&source[offset..]) } else { site.common_slip() };
    match cause {
        Some(message) => Error::syntax("syntax", message).at(offset),
        None => syntax_error(source, failure),
    }
}

impl Site<'_> {
    fn wants(&self, token: &str) -> bool {
        self.wanted.iter().any(|label| label.trim_matches('"') == token)
    }

    /// The token before the previous one, if the two touch.
    fn sigil(&self) -> &str {
        match self.before {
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
    fn is_misplaced_gap(&self) -> bool {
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

    fn touch_rulings(&self) {
        ruling::touch_if(self.is_misplaced_gap(), 4);

        // R2: the PEG finds a keyword at the start of `iftrue` and of `letx`.
        let glued =
            |token: &Token, keyword: &str| token.text != keyword && token.text.starts_with(keyword);
        let glued_if = self.before.iter().any(|token| glued(token, "if"));
        let glued_let =
            self.before.windows(2).any(|two| glued(&two[0], "let") && two[1].text == "=");
        ruling::touch_if(glued_let || glued_if && self.rest.starts_with("then"), 2);
        ruling::touch_if(self.wants("an operator") && self.next.text.starts_with("notin"), 2);

        // R18: read literally, the PEG may double its work for each `if`.
        let ifs = self.before.iter().filter(|token| token.text == "if").count();
        ruling::touch_if(ifs >= UNUSUAL_HEIGHT, 18);

        // R3: the PEG reads `$then 1` as `$` and a keyword.
        ruling::touch_if(self.sigil() == "$" && matches!(self.previous.text, "then" | "else"), 3);

        // R6: a condition or a branch in the value of a `let` stopped short of a membership.
        let unfinished = ["then", "else", ":"].iter().any(|token| self.wants(token));
        let has = |text| self.before.iter().any(|token| token.text == text);
        let in_conditional = self.wants("in") && (has("if") || self.rest.contains('?'));
        ruling::touch_if(
            has("let") && (unfinished || in_conditional) && matches!(self.next.text, "in" | "not"),
            6,
        );
    }

    fn common_slip(&self) -> Option<String> {
        let (previous, next) = (self.previous.text, self.next.text);
        let touching = if self.next.after_gap { "" } else { previous };
        let message = match (touching, next) {
            _ if self.rest.starts_with("|>") => "`|>` is reserved for a later version of FEL",
            _ if self.rest.starts_with("||") => "`||` is no operator; write `or`",
            _ if next.starts_with("/*") => "this comment has no closing `*/`",
            ("&", "&") => "`&&` is no operator; write `and`",
            ("=", "=") => "`==` is no operator; write `=`",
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
