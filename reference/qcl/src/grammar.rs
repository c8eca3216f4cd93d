//! The grammar: one rule for each production of the section Grammar, then the Lexical Rules.
//!
//! Every token takes the blanks after it, so no blank is read twice.

use clausewise_common::{Nesting, Result, check_size, stack, syntax_error};

use crate::ast::{BinaryOp, Expr, Link, Offset, UnaryOp};
use crate::limits::{MAX_DEPTH, MAX_SOURCE_BYTES};
use crate::{Value, tokens};

/// Parses one expression.
pub fn parse(source: &str) -> Result<Expr> {
    check_size("the source", source.len(), MAX_SOURCE_BYTES, "bytes")?;
    tokens::mark_size(source);
    let nesting = Nesting::new(MAX_DEPTH);
    let parsed = stack::with_room(source.len().min(MAX_DEPTH), || qcl::source(source, &nesting));
    nesting.check(source)?;
    parsed.map_err(|failure| {
        let (before, rest) = source.split_at(failure.location.offset);
        tokens::mark_refusal(before, rest);
        syntax_error(source, &failure)
    })
}

peg::parser! {
    grammar qcl(nesting: &Nesting) for str {
        pub rule source() -> Expr = _ e:exp() { e }

        rule exp() -> Expr = ternary()

        rule ternary() -> Expr = condition:coalesce() branches:branches()? { Expr::ternary(condition, branches) }
        rule branches() -> (Offset, Expr, Expr)
            = at:here() operator(<"?">) then:nested(<ternary()>) ":" _ otherwise:nested(<ternary()>)
              { (at, then, otherwise) }

        rule coalesce() -> Expr = first:or() links:link(<coalesce_op()>, <or()>)* { Expr::chain(first, links) }
        rule or() -> Expr = first:and() links:link(<or_op()>, <and()>)* { Expr::chain(first, links) }
        rule and() -> Expr = first:cmp() links:link(<and_op()>, <cmp()>)* { Expr::chain(first, links) }
        rule cmp() -> Expr = first:add() links:link(<cmp_op()>, <add()>)* { Expr::chain(first, links) }
        rule add() -> Expr = first:mul() links:link(<add_op()>, <mul()>)* { Expr::chain(first, links) }
        rule mul() -> Expr = first:unary() links:link(<mul_op()>, <unary()>)* { Expr::chain(first, links) }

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

        rule unary() -> Expr
            = at:here() op:quiet!{unary_op()} _ operand:nested(<unary()>) { Expr::Unary(at, op, Box::new(operand)) }
            / postfix()
        // QCL-R6: a sign that touches a digit belongs to the number.
        rule unary_op() -> UnaryOp = "!" { UnaryOp::Not } / "-" !digit() { UnaryOp::Negate }

        rule postfix() -> Expr = primary:primary() segments:(operator(<".">) s:segment() { s })*
            { tokens::mark_signed_access(&primary, &segments); Expr::access(primary, segments) }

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
        rule segment() -> Expr
            = name:id() _ { Expr::Literal(tokens::field(name)) }
            / value:string() _ { Expr::Literal(value) }
            / value:int() _ { Expr::Literal(value) }
            / group()
            / path:nested(<at()>) { tokens::mark_inner_path(&path); path }
            / expected!("a field name or an index")

        // QCL-R9: an operand takes a fraction, and a segment never does.
        rule number() -> Value
            = text:$(quiet!{sign()? digit()+ "." digit()+}) { tokens::float(text) }
            / parts:quiet!{integer()} {? tokens::integer(parts) }
        rule int() -> Value = parts:quiet!{integer()} {? tokens::index(parts) }
        // QCL-R7: every base takes a sign.
        rule integer() -> tokens::Digits<'input>
            = sign:sign()? ("0x" / "0X") digits:$(hex()+) { (sign, 16, digits) }
            / sign:sign()? ("0o" / "0O") digits:$(['0'..='7']+) { (sign, 8, digits) }
            / sign:sign()? digits:$(digit()+) { (sign, 10, digits) }
        rule sign() -> char = ['+' | '-']
        rule digit() = ['0'..='9']
        rule hex() = ['0'..='9' | 'a'..='f' | 'A'..='F']

        rule word() -> Value = !("in" !id_part()) text:id() { tokens::word(text) }
        rule id() -> &'input str = text:$(quiet!{[c if tokens::starts_id(c)] [c if tokens::continues_id(c)]*}) { tokens::mark_id(text); text }
        rule id_part() = [c if tokens::continues_id(c)]

        rule string() -> Value
            = quote:quiet!{['"' | '\'']} pieces:piece(quote)* (quiet!{[c if c == quote]} / expected!("the closing quote"))
              { tokens::string(&pieces) }
        rule piece(quote: char) -> tokens::Piece<'input>
            = text:$(quiet!{[c if c != quote && c != '\\']+}) { tokens::Piece::Raw(text) }
            / quiet!{"\\"} c:escape() { tokens::Piece::Escaped(c) }
        rule escape() -> char
            = quiet!{"u"} digits:$(hex_digit()*<4>) {? tokens::code_point(digits) }
            / quiet!{['\\' | '"' | '\''] / "n" { '\n' } / "r" { '\r' } / "t" { '\t' } / "0" { '\0' }}
            / expected!(r#"!this is no escape; QCL has \\ \" \' \n \r \t \0 and \uXXXX"#)
        rule hex_digit() = quiet!{hex()} / expected!("a hexadecimal digit")

        rule _ = (quiet!{[c if tokens::is_blank(c)]} / comment())*
        // QCL-R2: only a line feed ends a line comment, and only the two marks count in a block.
        rule comment()
            = text:$(quiet!{"//" [^ '\n']*}) { tokens::mark_line_comment(text) }
            / text:$(quiet!{"/*"} comment_rest()) { tokens::mark_block_comment(text) }
        rule comment_rest()
            = nested(<comment_text()>) (quiet!{"*/"} / expected!(tokens::unclosed_comment()))
        rule comment_text() -> () = (quiet!{"/*"} comment_rest() / quiet!{!"/*" !"*/" [_]})* {}

        rule link(op: rule<BinaryOp>, operand: rule<Expr>) -> Link
            = at:here() op:operator(<op()>) right:operand() { (at, op, right) }
        rule operator<T>(token: rule<T>) -> T = found:(quiet!{token()} / expected!("an operator")) _ { found }
        rule separated<T>(item: rule<T>) -> Vec<T>
            = items:item() ++ ("," _) ("," _)? { items }
            / { Vec::new() }
        rule nested<T>(inner: rule<T>) -> T
            = at:position!() ({? nesting.enter(at) }) found:inner()? {? nesting.leave(found) }
        rule here() -> Offset = at:position!() { Offset(at) }
    }
}
