//! Reads the notation of rust-peg from its tokens.

use std::ops::Range;

use anyhow::{Error, Result, anyhow};
use proc_macro2::{Delimiter, Group, Spacing, TokenStream, TokenTree};

use super::{Class, Count, Expr, Form, Grammar, Parameter, Repeat, Rule};

impl Grammar {
    /// Reads the tokens inside `peg::parser!`, which come from `text`.
    pub fn read(tokens: TokenStream, text: &str) -> Result<Grammar> {
        let mut outside = Reader::new(tokens, text, 0);
        outside.at = outside.tokens.len().saturating_sub(1);
        let mut reader = outside.group(Delimiter::Brace).ok_or_else(|| outside.lacks("rules"))?;
        let (mut rules, mut may_recurse_left) = (Vec::new(), false);
        while !reader.is_done() {
            if reader.word("rule") {
                rules.push(reader.rule(std::mem::take(&mut may_recurse_left))?);
            } else {
                may_recurse_left |= &text[reader.advance()] == "[cache_left_rec]";
            }
        }
        Ok(Grammar { rules })
    }
}

/// Reads a rule's body that stands alone.
pub(super) fn expression(text: &str) -> Result<Expr> {
    let tokens = text.parse().map_err(|error| anyhow!("{error}: {text}"))?;
    Reader::new(tokens, text, 0).whole()
}

struct Reader<'t> {
    text: &'t str,
    tokens: Vec<TokenTree>,
    at: usize,
    /// Where the last token that was taken ends.
    end: usize,
}

impl<'t> Reader<'t> {
    fn new(tokens: TokenStream, text: &'t str, end: usize) -> Reader<'t> {
        Reader { text, tokens: tokens.into_iter().collect(), at: 0, end }
    }

    fn rule(&mut self, may_recurse_left: bool) -> Result<Rule> {
        let name = self.name().ok_or_else(|| self.lacks("a rule's name"))?;
        let start = self.end;
        self.skip_generics();
        let parameters = self.group(Delimiter::Parenthesis).map(Reader::parameters);
        let result = self.marks("->").then(|| {
            let span = self.skip_type(|reader| reader.sees("=") || reader.sees_word("where"));
            self.text[span].to_owned()
        });
        self.skip_type(|reader| reader.sees("="));
        // Only the blank rules may go without parentheses, and their copies have other names.
        let parentheses = if parameters.is_none() { "()" } else { "" };
        let signature = format!("{parentheses}{}", &self.text[start..self.end]);
        if !self.marks("=") {
            return Err(self.lacks("`=`"));
        }
        let body = self.choice()?;
        self.marks(";");
        let parameters = parameters.unwrap_or_default();
        Ok(Rule { name, signature, parameters, result, may_recurse_left, body, end: self.end })
    }

    fn parameters(mut self) -> Vec<Parameter> {
        let mut parameters = Vec::new();
        while let Some(name) = self.name() {
            self.marks(":");
            parameters.push(Parameter { name, is_rule: self.sees_word("rule") });
            self.skip_type(|reader| reader.sees(","));
            self.marks(",");
        }
        parameters
    }

    fn whole(mut self) -> Result<Expr> {
        let expr = self.choice()?;
        if self.is_done() { Ok(expr) } else { Err(self.lacks("the end of an expression")) }
    }

    fn choice(&mut self) -> Result<Expr> {
        let mut alternatives = vec![self.sequence()?];
        while self.marks("/") {
            alternatives.push(self.sequence()?);
        }
        if alternatives.len() == 1 {
            return Ok(alternatives.remove(0));
        }
        Ok(self.since(alternatives[0].span.start, Form::Choice(alternatives)))
    }

    fn sequence(&mut self) -> Result<Expr> {
        let start = self.start();
        let mut elements = Vec::new();
        while !self.ends_sequence() {
            let is_labelled = matches!(self.peek(0), Some(TokenTree::Ident(_)))
                && self.sees_at(1, ":")
                && !self.sees_at(1, "::");
            if is_labelled {
                self.advance();
                self.advance();
            }
            elements.push((is_labelled, self.suffixed()?));
        }
        let has_action = self.group(Delimiter::Brace).is_some();
        if !has_action && matches!(elements[..], [(false, _)]) {
            return Ok(elements.remove(0).1);
        }
        Ok(self.since(start, Form::Sequence(elements)))
    }

    fn ends_sequence(&self) -> bool {
        let is_group = |ahead, delimiter| matches!(self.peek(ahead), Some(TokenTree::Group(group)) if group.delimiter() == delimiter);
        let starts_injection =
            self.sees_word("inject") && matches!(self.peek(1), Some(TokenTree::Ident(_)));
        self.is_done()
            || is_group(0, Delimiter::Brace)
            || ["/", ">", ";"].iter().any(|mark| self.sees(mark))
            || ["rule", "pub", "use"].iter().any(|word| self.sees_word(word))
            || self.sees("#") && is_group(1, Delimiter::Bracket)
            || starts_injection
    }

    fn suffixed(&mut self) -> Result<Expr> {
        let inner = self.prefixed()?;
        let (start, operator_start) = (inner.span.start, self.start());
        let Some(mark) = ["?", "**", "++", "*", "+"].into_iter().find(|mark| self.marks(mark))
        else {
            return Ok(inner);
        };
        let count = match mark {
            "?" => Count::Optional,
            "+" | "++" => Count::AtLeastOne,
            _ if self.marks("<") => self.bounds()?,
            _ => Count::Any,
        };
        let operator = operator_start..self.end;
        let separator = (mark.len() == 2).then(|| self.primary()).transpose()?;
        Ok(self.since(start, Form::Repeat(Box::new(Repeat { inner, operator, count, separator }))))
    }

    fn bounds(&mut self) -> Result<Count> {
        let bound = |reader: &mut Self| {
            let is_given = !(reader.is_done() || reader.sees(",") || reader.sees(">"));
            is_given.then(|| reader.text[reader.advance()].to_owned())
        };
        let min = bound(self);
        let max = if self.marks(",") { bound(self) } else { min.clone() };
        if self.marks(">") { Ok(Count::Between(min, max)) } else { Err(self.lacks("`>`")) }
    }

    fn prefixed(&mut self) -> Result<Expr> {
        let start = self.start();
        let form = if self.marks("$") {
            Form::Slice(Box::new(self.primary()?))
        } else if self.marks("&") || self.marks("!") {
            Form::Lookahead(Box::new(self.primary()?))
        } else {
            return self.primary();
        };
        Ok(self.since(start, form))
    }

    fn primary(&mut self) -> Result<Expr> {
        let start = self.start();
        let form = if let Some(inside) = self.group(Delimiter::Parenthesis) {
            Form::Group(Box::new(inside.whole()?))
        } else if let Some(inside) = self.group(Delimiter::Bracket) {
            Form::Class(inside.class())
        } else if let Some(name) = self.name() {
            self.named(name)?
        } else if self.marks("#") && self.group(Delimiter::Brace).is_some() {
            Form::Other
        } else if matches!(self.peek(0), Some(TokenTree::Literal(_))) {
            self.advance();
            Form::Other
        } else {
            return Err(self.lacks("a parsing expression"));
        };
        Ok(self.since(start, form))
    }

    fn named(&mut self, name: String) -> Result<Form> {
        if name.bytes().all(|byte| byte == b'_') {
            return Ok(Form::Call(name, Vec::new()));
        }
        if self.marks("!") {
            let inside =
                self.group(Delimiter::Brace).or_else(|| self.group(Delimiter::Parenthesis));
            return match (name.as_str(), inside) {
                ("quiet", Some(inside)) => Ok(Form::Group(Box::new(inside.whole()?))),
                ("position", _) => Ok(Form::Position),
                ("expected", _) => Ok(Form::Expected),
                _ => Err(anyhow!("the grammar mutator does not support `{name}!`")),
            };
        }
        if self.marks("::") {
            self.skip_generics();
        }
        let mut inside = self.group(Delimiter::Parenthesis).ok_or_else(|| self.lacks("`(`"))?;
        let mut arguments = Vec::new();
        while !inside.is_done() {
            if inside.marks("<") {
                arguments.push(inside.choice()?);
            }
            inside.skip_until(|reader| reader.sees(","));
            inside.marks(",");
        }
        Ok(Form::Call(name, arguments))
    }

    fn class(mut self) -> Class {
        let is_negated = self.marks("^");
        let mut members = Vec::new();
        while members.is_empty() || self.marks("|") {
            members.push(self.skip_until(|reader| reader.sees("|") || reader.sees_word("if")));
        }
        let guard = self.word("if").then(|| self.skip_until(|_| false));
        Class { is_negated, members, guard }
    }

    fn skip_generics(&mut self) {
        if self.marks("<") {
            self.skip_type(|reader| reader.sees(">"));
            self.marks(">");
        }
    }

    /// Like `skip_until`, but it does not stop between angle brackets.
    fn skip_type(&mut self, stops: impl Fn(&Self) -> bool) -> Range<usize> {
        let start = self.start();
        while !(self.is_done() || stops(self)) {
            if self.sees("<") {
                self.skip_generics();
            } else if !self.marks("->") {
                self.advance();
            }
        }
        start.min(self.end)..self.end
    }

    fn skip_until(&mut self, stops: impl Fn(&Self) -> bool) -> Range<usize> {
        let start = self.start();
        while !(self.is_done() || stops(self)) {
            self.advance();
        }
        start.min(self.end)..self.end
    }

    fn since(&self, start: usize, form: Form) -> Expr {
        Expr { span: start.min(self.end)..self.end, form }
    }

    fn lacks(&self, wanted: &str) -> Error {
        let line = self.text[..self.start()].matches('\n').count() + 1;
        anyhow!("line {line}: the grammar mutator expected {wanted}")
    }

    fn peek(&self, ahead: usize) -> Option<&TokenTree> {
        self.tokens.get(self.at + ahead)
    }

    fn is_done(&self) -> bool {
        self.peek(0).is_none()
    }

    fn start(&self) -> usize {
        self.peek(0).map_or(self.end, |token| token.span().byte_range().start)
    }

    fn advance(&mut self) -> Range<usize> {
        let span = self.peek(0).map_or(self.end..self.end, |token| token.span().byte_range());
        (self.at, self.end) = (self.at + 1, span.end);
        span
    }

    fn sees(&self, marks: &str) -> bool {
        self.sees_at(0, marks)
    }

    /// Whether these punctuation marks come `ahead` tokens on, with no blank between them.
    fn sees_at(&self, ahead: usize, marks: &str) -> bool {
        marks.char_indices().all(|(index, mark)| match self.peek(ahead + index) {
            Some(TokenTree::Punct(punct)) if punct.as_char() == mark => {
                index + 1 == marks.len() || punct.spacing() == Spacing::Joint
            }
            _ => false,
        })
    }

    fn marks(&mut self, marks: &str) -> bool {
        let found = self.sees(marks);
        for _ in 0..if found { marks.len() } else { 0 } {
            self.advance();
        }
        found
    }

    fn sees_word(&self, word: &str) -> bool {
        matches!(self.peek(0), Some(TokenTree::Ident(name)) if name == word)
    }

    fn word(&mut self, word: &str) -> bool {
        self.sees_word(word) && self.name().is_some()
    }

    fn name(&mut self) -> Option<String> {
        matches!(self.peek(0)?, TokenTree::Ident(_)).then(|| self.text[self.advance()].to_owned())
    }

    /// Takes a group, and gives a reader for what is in it.
    fn group(&mut self, delimiter: Delimiter) -> Option<Reader<'t>> {
        let TokenTree::Group(group) = self.peek(0)? else { return None };
        let tokens =
            Some(group).filter(|group| group.delimiter() == delimiter).map(Group::stream)?;
        Some(Reader::new(tokens, self.text, self.advance().start + 1))
    }
}
