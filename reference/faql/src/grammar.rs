//! The grammar of section 3, with the operators that only section 6.1 lists (R1).
//!
//! A token takes the blanks after it. No alternative fails after reading an expression that
//! another would read again, so parsing is linear.

// `peg` adds six arguments of its own to every rule.
#![allow(clippy::too_many_arguments)]

use clausewise_common::ruling::{touch, touch_if};
use clausewise_common::{Error, Nesting, Result, check_size, stack, syntax_error};
use peg::RuleResult;

use crate::ast::*;
use crate::value::{Value, is_blank};
use crate::{Features, MAX_DEPTH, MAX_SOURCE_BYTES, gaps};

/// Parses a file of rules, judging syntax alone.
pub fn parse(source: &str, features: Features) -> Result<Program> {
    check_size("the source", source.len(), MAX_SOURCE_BYTES, "bytes")?;
    let nesting = Nesting::new(MAX_DEPTH);
    let levels = source.matches('(').take(MAX_DEPTH).count();
    let parsed = stack::with_room(levels, || faql::program(source, features, &nesting));
    nesting.check(source)?;
    gaps::comments(source);
    parsed.map_err(|failure| {
        let (before, rest) = source.split_at(failure.location.offset);
        gaps::refusal(before, rest);
        with_help(syntax_error(source, &failure), before, rest, features)
    })
}

peg::parser! {
    grammar faql(features: Features, nesting: &Nesting) for str {
        pub rule program() -> Program
            = _ rules:(rule_unit() ++ another()) { Program { rules } }

        // R9: more rules may follow, with nothing between them.
        rule another() = rest:unread() { touch_if(rest.starts_with("rule"), 9) }

        rule rule_unit() -> Rule
            = keyword("`rule`", <"rule">) name:string_literal() keyword("`on`", <"on">)
              selector:selector() "{" _ meta:meta()? when:when()? ensure:ensure() report:report() "}" _
              { Rule { name, selector, meta: meta.unwrap_or_default(), when, ensure, report } }

        rule selector() -> Vec<Term> = term() ++ ("||" _)

        rule term() -> Term
            = keyword("`any`", <"any">) { Term::Any }
            / keyword("`role`", <"role">) "(" _ name:identifier() _ ")" _ { Term::Role(name) }
            / keyword("`type`", <"type">) "(" _ name:identifier() _ ")" _ { Term::Type(name) }
            / keyword("`kind`", <"kind">) "(" _ name:identifier() _ ")" _ { Term::Kind(name) }

        rule meta() -> Vec<(String, String)>
            = keyword("`meta`", <"meta">) "{" _ entries:meta_entry()* "}" _
              { gaps::meta_keys(&entries); entries }

        rule meta_entry() -> (String, String)
            = key:identifier() gap_before(<":">) _ value:string_literal() { (key, value) }

        rule when() -> Expr = "when:" _ guard:expression() { guard }
        rule ensure() -> Expr = "ensure:" _ assertion:expression() { assertion }
        rule report() -> String = "report:" _ message:string_literal() { message }

        rule expression() -> Expr = logical_or()
        rule logical_or() -> Expr = level(<logical_and()>, <"||" { Operator::Or }>)
        rule logical_and() -> Expr = level(<equality()>, <"&&" { Operator::And }>)
        rule equality() -> Expr = level(<relational()>, <equality_operator()>)
        rule relational() -> Expr = level(<additive()>, <relational_operator()>)
        rule additive() -> Expr = level(<multiplicative()>, <additive_operator()>)
        rule multiplicative() -> Expr = level(<unary()>, <multiplicative_operator()>)

        rule level(operand: rule<Expr>, operator: rule<Operator>) -> Expr
            = first:operand()
              rest:(op:(quiet!{operator()} / expected!("an operator")) _ next:operand() { (op, next) })*
              { chain(first, rest) }

        rule equality_operator() -> Operator
            = "==" { Operator::Equal }
            / "!=" { Operator::NotEqual }
            / "~=" { Operator::LooseMatch }
            / "contains" word_end() text_ops() { Operator::Contains }
            / "matches" word_end() text_ops() { Operator::Matches }

        rule text_ops() = {? features.text_ops.then(|| touch(37)).ok_or("") }

        rule relational_operator() -> Operator
            = "<=" { Operator::LessOrEqual }
            / ">=" { Operator::GreaterOrEqual }
            / "<" { Operator::Less }
            / ">" { Operator::Greater }

        rule additive_operator() -> Operator = "+" { Operator::Add } / "-" { Operator::Subtract }

        rule multiplicative_operator() -> Operator
            = "*" { Operator::Multiply } / "/" { Operator::Divide }

        rule unary() -> Expr
            = at:position!() prefixes:prefix()* operand:primitive() { prefixed(at, prefixes, operand) }

        rule prefix() -> Prefix = quiet!{"!" _ { Prefix::Not } / "-" _ { Prefix::Negate }}

        rule primitive() -> Expr
            = quiet!{"("} inner:nested() ")" _ { inner }
            / at:position!() kind:(traversal() / prop_access() / literal() / context_state())
              { Expr { kind, at } }
            / expected!("an expression")

        rule nested() -> Expr
            = at:position!() ({? nesting.enter(at) }) _ found:expression()? {? nesting.leave(found) }

        rule traversal() -> ExprKind
            = relation:relation() gap_before(<".">) gap() kind:(
                keyword("`length`", <"length">) { ExprKind::Length(relation) }
                / aggregator:aggregator() "(" body:nested() ")" _
                  { ExprKind::Aggregate(relation, aggregator, Box::new(body)) }
              ) { kind }

        rule relation() -> Relation
            = quiet!{name:word() {? Relation::spelled(name).ok_or("") }}

        rule aggregator() -> Aggregator
            = keyword("`any`", <"any">) { Aggregator::Any }
            / keyword("`all`", <"all">) { Aggregator::All }
            / keyword("`none`", <"none">) { Aggregator::None }

        rule prop_access() -> ExprKind
            = quiet!{"prop" _} "(" _ key:string_literal() ")" _ cast:cast()? { ExprKind::Prop(key, cast) }

        rule cast() -> Cast
            = keyword("`as`", <"as">) cast:(
                keyword("`string`", <"string">) { Cast::String }
                / keyword("`int`", <"int">) { Cast::Int }
                / keyword("`bool`", <"bool">) { Cast::Bool }
              ) { cast }
            / keyword("`.is_resolved`", <".is_resolved">) { Cast::IsResolved }

        // R6 says what a literal is.
        rule literal() -> ExprKind
            = quiet!{&"\""} text:string_literal() { ExprKind::Literal(Value::String(text.into())) }
            / number:integer() _ { ExprKind::Literal(Value::Int(number)) }
            / quiet!{"true" word_end() _} { ExprKind::Literal(Value::Bool(true)) }
            / quiet!{"false" word_end() _} { ExprKind::Literal(Value::Bool(false)) }
            / quiet!{"null" word_end() _} { touch(6); ExprKind::Literal(Value::Null) }

        rule integer() -> i64
            = quiet!{digits:$(['0'..='9']+) rest:unread() {? integer_of(digits, rest) }}
            / quiet!{&['0'..='9']} refusal:expected!("!this integer is above 9223372036854775807") { refusal }

        // R5: any other word is a name, unless it is the label of the rule's next part.
        rule context_state() -> ExprKind
            = quiet!{name:word() !":" _ rest:unread() { name_of(name, rest, features) }}

        rule string_literal() -> String
            = quiet!{"\"" raw:$(("\\" [_] / [^ '"'])*) "\"" _ { unescape(raw) }}
            / quiet!{&"\""} refusal:expected!("!this string is never closed") { refusal }
            / expected!("a string")

        rule identifier() -> String
            = quiet!{name:word() { gaps::identifier(name); name.to_owned() }} / expected!("a name")

        rule keyword(label: &'static str, spelling: rule<()>)
            = quiet!{spelling() word_end() _} / expected!(label)

        rule word() -> &'input str = $(['a'..='z' | 'A'..='Z' | '_'] word_character()*)
        rule word_end() = !word_character()
        rule word_character() = ['a'..='z' | 'A'..='Z' | '0'..='9' | '_']

        // Blanks within `a.b` or `key:`, which a reader could take for one token (R4).
        rule gap() = blanks:$(_) { touch_if(!blanks.is_empty(), 4) }
        rule gap_before(mark: rule<()>) = blanks:$(_) mark() { touch_if(!blanks.is_empty(), 4) }

        rule _ = quiet!{(
            [blank if is_blank(blank)] { touch_if(!matches!(blank, ' ' | '\t' | '\n' | '\r'), 4) }
            / "//" [^ '\n' | '\r']*
        )*}

        rule unread() -> &'input str = #{|source, at| RuleResult::Matched(at, &source[at..])}
    }
}

fn chain(first: Expr, rest: Vec<(Operator, Expr)>) -> Expr {
    if rest.is_empty() {
        return first;
    }
    Expr { at: first.at, kind: ExprKind::Chain(Box::new(first), rest) }
}

fn prefixed(at: usize, prefixes: Vec<Prefix>, operand: Expr) -> Expr {
    if prefixes.is_empty() {
        return operand;
    }
    touch_if(prefixes.len() > 1, 1);
    Expr { at, kind: ExprKind::Prefixed(prefixes, Box::new(operand)) }
}

fn name_of(word: &str, rest: &str, features: Features) -> ExprKind {
    let name = Name::spelled(word);
    gaps::name(&name, rest, features);
    ExprKind::Name(name)
}

fn integer_of(digits: &str, rest: &str) -> Result<i64, &'static str> {
    let number = digits.parse();
    let runs_on = rest.starts_with(|next: char| next.is_alphabetic() || matches!(next, '.' | '_'));
    touch_if(number.is_err() || runs_on || digits.len() > 1 && digits.starts_with('0'), 6);
    number.map_err(|_| "")
}

/// R7: five escapes decode, and any other keeps its backslash. Nothing is interpolated.
fn unescape(raw: &str) -> String {
    touch_if(raw.contains(['\\', '\n', '\r', '$']), 7);
    let mut text = String::with_capacity(raw.len());
    let mut characters = raw.chars();
    while let Some(character) = characters.next() {
        match (character == '\\').then(|| characters.next()).flatten() {
            None => text.push(character),
            Some('n') => text.push('\n'),
            Some('t') => text.push('\t'),
            Some('r') => text.push('\r'),
            Some(itself @ ('"' | '\\')) => text.push(itself),
            Some(other) => text.extend(['\\', other]),
        }
    }
    text
}

/// Adds what the author of a common mistake needs to know.
fn with_help(error: Error, before: &str, rest: &str, features: Features) -> Error {
    let word = rest.split(|next: char| !next.is_ascii_alphanumeric() && next != '_').next();
    let help = match word.unwrap_or_default() {
        "contains" | "matches" if !features.text_ops => {
            "`contains` and `matches` are not in FAQL 3.0; the feature `text_ops` allows them"
        }
        "when" | "ensure" | "report" | "meta" => {
            "a rule has `meta {...}`, `when:`, `ensure:` and `report:`, in that order, \
             with no blank before a colon; the first two are optional"
        }
        "as" => "one cast may follow `prop(...)`, and nothing else can be cast",
        _ if gaps::at_block_comment(before, rest) => "a comment starts with `//`",
        _ if rest.starts_with(['\'', '“', '”']) => {
            "a string stands between straight double quotes"
        }
        _ if rest.starts_with('.') && before.ends_with(|last: char| last.is_ascii_digit()) => {
            "FAQL has no fractions"
        }
        _ => return error,
    };
    error.with_note(help)
}
