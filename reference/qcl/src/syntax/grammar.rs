//! The grammar: one rule for each production of the section Grammar, then the Lexical Rules.
//!
//! Every token takes the blanks after it, so no blank is read twice.

use clausewise_common::Nesting;

use super::ast::{BinaryOp, Expr, Link, Offset, UnaryOp};
use super::tokens;
use crate::{Value, errors};

peg::parser! {
    pub(super) grammar qcl(nesting: &Nesting) for str {
        pub rule source() -> Expr = _ e:exp() { e }

        // An operand climbs through every level below, and a pointer climbs faster than a node.
        rule exp() -> Expr = e:ternary() { *e }

        rule ternary() -> Box<Expr> = condition:coalesce() branches:branches()? { Expr::ternary(condition, branches) }
        rule branches() -> (Offset, Expr, Expr)
            = at:here() operator(<"?">) then:nested(<ternary()>) ":" _ otherwise:nested(<ternary()>)
              { (at, *then, *otherwise) }

        rule coalesce() -> Box<Expr> = first:or() links:link(<coalesce_op()>, <or()>)* { Expr::chain(first, links) }
        rule or() -> Box<Expr> = first:and() links:link(<or_op()>, <and()>)* { Expr::chain(first, links) }
        rule and() -> Box<Expr> = first:cmp() links:link(<and_op()>, <cmp()>)* { Expr::chain(first, links) }
        rule cmp() -> Box<Expr> = first:add() links:link(<cmp_op()>, <add()>)* { Expr::chain(first, links) }
        rule add() -> Box<Expr> = first:mul() links:link(<add_op()>, <mul()>)* { Expr::chain(first, links) }
        rule mul() -> Box<Expr> = first:unary() links:link(<mul_op()>, <unary()>)* { Expr::chain(first, links) }

        rule coalesce_op() -> BinaryOp = "??" { BinaryOp::Coalesce }
        rule or_op() -> BinaryOp = "||" { BinaryOp::Or }
        rule and_op() -> BinaryOp = "&&" { BinaryOp::And }
        rule cmp_op() -> BinaryOp
            = "==" { BinaryOp::Equal } / "!=" { BinaryOp::NotEqual }
            / "<=" { BinaryOp::LessOrEqual } / ">=" { BinaryOp::GreaterOrEqual }
            / "<" { BinaryOp::Less } / ">" { BinaryOp::Greater }
            / "in" !id_part() { BinaryOp::In }
        rule add_op() -> BinaryOp = "+" { BinaryOp::Add } / "-" { BinaryOp::Subtract }
        rule mul_op() -> BinaryOp
            = "*" { BinaryOp::Multiply } / "/" { BinaryOp::Divide } / "%" { BinaryOp::Remainder }

        rule unary() -> Box<Expr>
            = at:here() op:quiet!{unary_op()} _ operand:nested(<unary()>) { Box::new(Expr::Unary(at, op, operand)) }
            / postfix()
        // QCL-R6: a sign that touches a digit belongs to the number.
        rule unary_op() -> UnaryOp = "!" { UnaryOp::Not } / "-" !digit() { UnaryOp::Negate }

        rule postfix() -> Box<Expr> = primary:primary() segments:(operator(<".">) s:segment() { s })*
            { Expr::access(Box::new(primary), segments) }

        rule primary() -> Expr
            = at()
            / value:(string() / number() / word()) _ { Expr::Literal(value) }
            / list() / map() / group()
            / expected!("a value")

        rule list() -> Expr = quiet!{"["} _ items:separated(<nested(<exp()>)>) "]" _ { Expr::List(items) }
        rule map() -> Expr = quiet!{"{"} _ pairs:separated(<nested(<pair()>)>) "}" _ { Expr::Map(pairs) }
        rule pair() -> (Offset, Expr, Expr) = at:here() key:exp() ":" _ value:exp() { (at, key, value) }
        rule group() -> Expr = quiet!{"("} _ e:nested(<exp()>) ")" _ { e }

        // QCL-R13: the innermost path takes every segment that follows.
        rule at() -> Expr = quiet!{"@"} _ segments:segment() ++ operator(<".">) !"." { Expr::Path(segments) }
        // QCL-R5: a keyword is a name like any other here.
        rule segment() -> Expr
            = name:id() _ { Expr::Literal(Value::from(name)) }
            / value:string() _ { Expr::Literal(value) }
            / value:int() _ { Expr::Literal(value) }
            / group()
            / nested(<at()>)
            / expected!("a field name or an index")

        // QCL-R9: an operand takes a fraction, and a segment never does.
        rule number() -> Value
            = text:$(quiet!{sign()? digit()+ "." digit()+}) { tokens::float(text) }
            / int()
        rule int() -> Value = parts:quiet!{integer()} {? tokens::integer(parts) }
        // QCL-R7: every base takes a sign.
        rule integer() -> tokens::Digits<'input>
            = sign:sign()? ("0x" / "0X") digits:$(hex()+) { (sign, 16, digits) }
            / sign:sign()? ("0o" / "0O") digits:$(['0'..='7']+) { (sign, 8, digits) }
            / sign:sign()? digits:$(digit()+) { (sign, 10, digits) }
        rule sign() -> char = ['+' | '-']
        rule digit() = ['0'..='9']
        rule hex() = ['0'..='9' | 'a'..='f' | 'A'..='F']

        rule word() -> Value = !("in" !id_part()) text:id() { tokens::word(text) }
        rule id() -> &'input str = $(quiet!{[c if tokens::starts_id(c)] [c if tokens::continues_id(c)]*})
        rule id_part() = [c if tokens::continues_id(c)]

        // QCL-R10: any raw character stands for itself, and an escape that is not listed is refused.
        rule string() -> Value
            = quote:quiet!{['"' | '\'']} first:raw(quote) rest:(quiet!{"\\"} c:escape() text:raw(quote) { (c, text) })*
              (quiet!{[c if c == quote]} / expected!("the closing quote")) { tokens::string(first, &rest) }
        rule raw(quote: char) -> &'input str = $(quiet!{[c if c != quote && c != '\\']*})
        rule escape() -> char
            = quiet!{"u"} digits:$(hex_digit()*<4>) {? tokens::code_point(digits) }
            / quiet!{['\\' | '"' | '\''] / "n" { '\n' } / "r" { '\r' } / "t" { '\t' } / "0" { '\0' }}
            / expected!(errors::UNLISTED_ESCAPE)
        rule hex_digit() = quiet!{hex()} / expected!("a hexadecimal digit")

        // QCL-R1: whitespace is Unicode's.
        rule _ = (quiet!{[c if c.is_whitespace()]} / comment())*
        // QCL-R2: only a line feed ends a line comment, and only the two marks count in a block.
        rule comment() = quiet!{"//" [^ '\n']*} / quiet!{"/*"} comment_rest()
        rule comment_rest()
            = nested(<comment_text()>) (quiet!{"*/"} / expected!(errors::UNCLOSED_COMMENT))
        rule comment_text() -> () = (quiet!{"/*"} comment_rest() / quiet!{!"/*" !"*/" [_]})* {}

        rule link(op: rule<BinaryOp>, operand: rule<Box<Expr>>) -> Link
            = at:here() op:operator(<op()>) right:operand() { (at, op, *right) }
        rule operator<T>(token: rule<T>) -> T = found:(quiet!{token()} / expected!("an operator")) _ { found }
        rule separated<T>(item: rule<T>) -> Vec<T>
            = items:item() ++ ("," _) ("," _)? { items }
            / { Vec::new() }
        rule nested<T>(inner: rule<T>) -> T
            = at:position!() ({? nesting.enter(at) }) found:inner()? {? nesting.leave(found) }
        rule here() -> Offset = at:position!() { Offset(at) }
    }
}
