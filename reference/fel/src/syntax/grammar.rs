//! The normative PEG, one rule for each production and in its order. Each departure names its ruling.
//!
//! Blanks are read once, after an operand, and not again before each operator that might follow.
//! `quiet!` and `expected!` only word the error messages, and `nested` only bounds the depth.

use super::build::{self, chain, node};
use super::{In, Parser};
use crate::Edition::May2026;
use crate::ast::{Entry, Expr, Infix, Kind, Link, Literal, Prefix, Root, Step, Text};

peg::parser! {
    pub(super) grammar fel(parser: &Parser) for str {
        // G3.1 Whitespace and comments

        rule _ = quiet!{ (whitespace() / comment())* }
        rule whitespace() = [' ' | '\t' | '\n' | '\r']
        rule comment() = line_comment() / block_comment()
        rule line_comment() = "//" (!line_terminator() [_])* line_terminator()?
        rule block_comment() = "/*" #{build::past_comment_end}
        rule line_terminator() = "\n" / "\r\n" / "\r"

        // G3.2 Identifiers

        rule identifier() -> &'input str = quiet!{ !reserved_word() name:word() { name } }
        rule word() -> &'input str = quiet!{ $(['a'..='z' | 'A'..='Z' | '_'] id_continue()*) }

        // G3.3 Reserved words

        rule reserved_word()
            = ("true" / "false" / "null" / "and" / "or" / "not" / "in" / "if" / "then" / "else" / "let")
              !id_continue()

        // G3.4 String literals

        rule string_sq() -> &'input str
            = quiet!{ "'" } body:$((escape_seq() / quiet!{ [^ '\'' | '\\'] })*) "'" { body }
        rule string_dq() -> &'input str
            = quiet!{ "\"" } body:$((escape_seq() / quiet!{ [^ '"' | '\\'] })*) "\"" { body }
        rule string_literal() -> Text = body:(string_dq() / string_sq()) { build::unescape(body) }

        rule escape_seq()
            = quiet!{ "\\" ['\\' | '\'' | '"' | 'n' | 'r' | 't'] / "\\u" hex_digit()*<4> }
        rule hex_digit() = ['0'..='9' | 'a'..='f' | 'A'..='F']

        // G3.5 Number literals. R8: the sign is unreachable, since Unary takes every minus first.

        rule number_literal() = integer_part() ("." ['0'..='9']+)? exponent()?
        rule integer_part() = "0" / ['1'..='9'] ['0'..='9']*
        rule exponent() = ("e" / "E") ("+" / "-")? ['0'..='9']+

        // G3.6 Date and date-time literals

        rule date_time_literal() -> &'input str
            = "@" text:$(digit()*<4> "-" digit()*<2> "-" digit()*<2> "T"
                         digit()*<2> ":" digit()*<2> ":" digit()*<2> time_zone()?) { text }
        rule date_literal() -> &'input str
            = "@" text:$(digit()*<4> "-" digit()*<2> "-" digit()*<2>) { text }
        rule time_zone() = "Z" / ['+' | '-'] digit()*<2> ":" digit()*<2>
        rule digit() = ['0'..='9']

        // G3.7 Boolean and null literals

        rule boolean_literal() -> bool = "true" { true } / "false" { false }
        rule null_literal() = "null"

        // G3.8 Integer

        rule integer() -> usize
            = digits:quiet!{ $(['0'..='9']+) } { digits.parse().unwrap_or(usize::MAX) }
            / expected!("an index")

        // G4 Expressions. `mode` is how LetValue omits Membership (R6).

        pub rule source() -> Expr<'input> = _ root:let_expr(In::Operator) { root }

        rule expression(mode: In) -> Expr<'input> = _ inner:nested(<let_expr(mode)>) { inner }

        // R2: no identifier character may follow `let`, `if`, `then`, `else`, `in` or `not`.
        rule let_expr(mode: In) -> Expr<'input>
            = at:position!() quiet!{ "let" !id_continue() } _ name:(identifier() / expected!("a name"))
              _ "=" _ value:let_value() "in" word_end() _ body:nested(<let_expr(mode)>)
              { build::binding(at, name, value, body) }
            / if_expr(mode)
        rule let_value() -> Expr<'input> = if_expr(In::EndsLetValue)

        // R5, R18: `if (a)` opens either form, and reading `a` once for each doubles the work at
        // every level. So it is read once, as a call, and becomes a condition if `then` follows.
        rule if_expr(mode: In) -> Expr<'input>
            = at:position!() quiet!{ "if" !id_continue() _ !"(" } condition:ternary(mode)
              both:branches(mode) { build::keyword_if(at, condition, both) }
            / at:position!() call:quiet!{ &("if" _ "(") }? start:ternary(mode)
              both:branches_if(call.is_some() && build::opens_with_one_argument(&start), mode)
              { build::call_or_keyword_if(at, start, both) }
        rule branches(mode: In) -> [Expr<'input>; 2]
            = "then" word_end() _ yes:nested(<if_expr(mode)>)
              "else" word_end() _ no:nested(<if_expr(mode)>) { [yes, no] }
        rule branches_if(possible: bool, mode: In) -> Option<[Expr<'input>; 2]>
            = given(possible) both:branches(mode) { Some(both) }
            / !(given(possible) "then") { None }

        rule ternary(mode: In) -> Expr<'input>
            = condition:logical_or(mode)
              both:(quiet!{ "?" } yes:expression(mode) ":" no:expression(mode) { [yes, no] })?
              { build::ternary(condition, both) }

        rule logical_or(mode: In) -> Expr<'input>
            = first:logical_and(mode) rest:link(<"or" !id_continue() { Infix::Or }>, <logical_and(mode)>)*
              { chain(first, rest) }

        rule logical_and(mode: In) -> Expr<'input>
            = first:equality(mode) rest:link(<"and" !id_continue() { Infix::And }>, <equality(mode)>)*
              { chain(first, rest) }

        // R13: in 2026-05 neither equalities nor comparisons chain.
        rule equality(mode: In) -> Expr<'input>
            = first:comparison(mode) rest:link(<equality_operator()>, <comparison(mode)>)*<,{parser.longest_chain()}>
              { chain(first, rest) }
        rule equality_operator() -> Infix
            = "!=" { Infix::NotEqual }
            / "==" given(parser.edition == May2026) { Infix::Equal } // R53
            / "=" { Infix::Equal }

        rule comparison(mode: In) -> Expr<'input>
            = first:membership(mode) rest:link(<comparison_operator()>, <membership(mode)>)*<,{parser.longest_chain()}>
              { chain(first, rest) }
        rule comparison_operator() -> Infix
            = "<=" { Infix::LessOrEqual } / ">=" { Infix::GreaterOrEqual }
            / "<" { Infix::Less } / ">" { Infix::Greater }

        rule membership(mode: In) -> Expr<'input>
            = first:null_coalesce()
              rest:(given(mode == In::Operator) only:link(<membership_operator()>, <null_coalesce()>) { only })?
              { chain(first, rest.into_iter().collect()) }
        rule membership_operator() -> Infix
            = "not" !id_continue() _ "in" word_end() { Infix::NotIn }
            / "in" !id_continue() { Infix::In }

        rule null_coalesce() -> Expr<'input>
            = first:addition() rest:link(<"??" { Infix::Coalesce }>, <addition()>)* { chain(first, rest) }

        rule addition() -> Expr<'input>
            = first:multiplication() rest:link(<addition_operator()>, <multiplication()>)*
              { chain(first, rest) }
        rule addition_operator() -> Infix
            = "+" { Infix::Add } / "-" { Infix::Subtract } / "&" { Infix::Concatenate }

        rule multiplication() -> Expr<'input>
            = first:unary() rest:link(<multiplication_operator()>, <unary()>)* { chain(first, rest) }
        rule multiplication_operator() -> Infix
            = "*" { Infix::Multiply } / "/" { Infix::Divide } / "%" { Infix::Remainder }

        rule unary() -> Expr<'input>
            = at:position!() operator:quiet!{ unary_operator() } _ operand:nested(<unary()>)
              { node(at, Kind::Unary(operator, Box::new(operand))) }
            / postfix()
        rule unary_operator() -> Prefix
            = "not" !id_continue() { Prefix::Not }
            / "-" { Prefix::Negate }
            / "!" given(parser.features.bang_not || parser.edition == May2026) { Prefix::Not } // R14

        rule postfix() -> Expr<'input>
            = at:position!() base:atom() steps:path_tail()* _ { build::postfix(at, base, steps) }

        rule atom() -> Kind<'input>
            = if_call()
            / function_call()
            / field_ref()
            / object_literal()
            / array_literal()
            / scalar:quiet!{ literal() } { Kind::Literal(scalar) }
            / text:string_literal() { Kind::Literal(Literal::String(text)) }
            / quiet!{ "(" } inner:expression(In::Operator) ")" { Kind::Group(Box::new(inner)) }
            / name:identifier() { Kind::Name(name) } // R1
            / expected!("an expression")

        rule id_continue() = ['a'..='z' | 'A'..='Z' | '0'..='9' | '_']

        // G4.1 Function calls

        rule if_call() -> Kind<'input>
            = quiet!{ "if" _ "(" } _ arguments:arg_list() ")" { build::call(parser, "if", arguments) }
        rule function_call() -> Kind<'input>
            = name:identifier() quiet!{ "(" } _ arguments:arg_list() ")"
              { build::call(parser, name, arguments) }
        rule arg_list() -> Vec<Expr<'input>> = expression(In::Operator) ** ","

        // G4.2 Object literals

        rule object_literal() -> Kind<'input>
            = quiet!{ "{" } _ entries:object_entries() "}" { build::object(parser, entries) }
        rule object_entries() -> Vec<Entry<'input>> = object_entry() ** ("," _)
        rule object_entry() -> Entry<'input>
            = at:position!() key:object_key() _ ":" value:expression(In::Operator)
              { Entry { at, key, value } }
        rule object_key() -> Text
            = name:identifier() { build::unescape(name) } / string_literal() / expected!("a key")

        // G4.3 Array literals

        rule array_literal() -> Kind<'input>
            = quiet!{ "[" } _ items:(expression(In::Operator) ** ",") "]" { Kind::Array(items) }

        // G4.4 Literals. Atom tries StringLiteral itself, so that an error inside one is heard.

        rule literal() -> Literal<'input>
            = text:date_time_literal() { Literal::Date(text) }
            / text:date_literal() { Literal::Date(text) }
            / digits:$(number_literal()) { Literal::Number(digits) }
            / truth:boolean_literal() !id_continue() { Literal::Boolean(truth) }
            / null_literal() !id_continue() { Literal::Null }

        // G6 Path expressions. R3: a key may be a reserved word. Postfix takes the tails of a
        // reference, as it does those of any atom.

        rule field_ref() -> Kind<'input>
            = quiet!{ "$" } key:word() { build::reference(Root::Field(key)) }
            / quiet!{ "$" } { build::reference(Root::Node) }
            / context_ref()

        rule path_tail() -> Step<'input>
            = quiet!{ "." } key:(word() / expected!("a key")) { Step::Key(key) }
            / quiet!{ "[" } _ step:(index:integer() { Step::Index(index) } / "*" { Step::Wildcard }) _ "]"
              { step }

        rule context_ref() -> Kind<'input>
            = name:quiet!{ $("@" identifier()) } quiet!{ "(" _ ")" } given(parser.edition == May2026)
              { build::call(parser, name, Vec::new()) }
            / quiet!{ "@" } name:(identifier() / expected!("a name or a date"))
              argument:(quiet!{ "(" } _ text:(string_literal() / expected!("a string")) _ ")" { text })?
              { build::reference(Root::Context(name, argument)) }

        // Helpers, which are no productions

        rule link(operator: rule<Infix>, operand: rule<Expr<'input>>) -> Link<'input>
            = at:position!() found:(quiet!{ operator() } / expected!("an operator")) _ right:operand()
              { Link { at, operator: found, operand: right } }

        // The boundary that R2 adds, at a place where the PEG would read on.
        rule word_end() = !id_continue() / expected!("a space")

        rule given(premise: bool) = quiet!{ {? if premise { Ok(()) } else { Err("") } } }

        rule nested<T>(inner: rule<T>) -> T
            = at:position!() ({? parser.nesting.enter(at) }) found:inner()?
              {? parser.nesting.leave(found) }
    }
}
