//! The grammar of section 3, with the operators that only section 6.1 lists (R1).
//!
//! A token takes the blanks after it. No alternative fails after reading an expression that
//! another would read again, so parsing is linear.

// `peg` adds six arguments of its own to every rule.
#![allow(clippy::too_many_arguments)]

use clausewise_common::Nesting;

use super::ast::*;
use crate::eval::value::is_blank;
use crate::{Features, Value};

peg::parser! {
    pub(super) grammar faql(features: Features, nesting: &Nesting) for str {
        // R9: more rules may follow, with nothing between them.
        pub rule program() -> Program = _ rules:rule_unit()+ { Program { rules } }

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
            = keyword("`meta`", <"meta">) "{" _ entries:meta_entry()* "}" _ { entries }

        rule meta_entry() -> (String, String)
            = key:identifier() _ ":" _ value:string_literal() { (key, value) }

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

        rule text_ops() = {? features.text_ops.then_some(()).ok_or("") }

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
            = relation:relation() _ "." _ kind:(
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
            / quiet!{"null" word_end() _} { ExprKind::Literal(Value::Null) }

        rule integer() -> i64
            = quiet!{digits:$(['0'..='9']+) {? digits.parse().or(Err("")) }}
            / quiet!{&['0'..='9']} refusal:expected!("!this integer is above 9223372036854775807") { refusal }

        // R5: any other word is a name, unless it is the label of the rule's next part.
        rule context_state() -> ExprKind
            = quiet!{name:word() !":" _ { ExprKind::Name(Name::spelled(name)) }}

        rule string_literal() -> String
            = quiet!{"\"" raw:$(("\\" [_] / [^ '"'])*) "\"" _ { unescape(raw) }}
            / quiet!{&"\""} refusal:expected!("!this string is never closed") { refusal }
            / expected!("a string")

        rule identifier() -> String
            = quiet!{name:word() { name.to_owned() }} / expected!("a name")

        rule keyword(label: &'static str, spelling: rule<()>)
            = quiet!{spelling() word_end() _} / expected!(label)

        rule word() -> &'input str = $(['a'..='z' | 'A'..='Z' | '_'] word_character()*)
        rule word_end() = !word_character()
        rule word_character() = ['a'..='z' | 'A'..='Z' | '0'..='9' | '_']

        // R3 and R4 say what may stand between tokens.
        rule _ = quiet!{([blank if is_blank(blank)] / "//" [^ '\n' | '\r']*)*}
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
    Expr { at, kind: ExprKind::Prefixed(prefixes, Box::new(operand)) }
}

/// R7: five escapes decode, and any other keeps its backslash. Nothing is interpolated.
fn unescape(raw: &str) -> String {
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
