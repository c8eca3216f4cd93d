//! The grammar: one rule a production. Every token takes the layout after it.
//!
//! No expression is parsed twice. A repetition that stops at its own operator fails outright
//! (the `!operator()` after it), or each enclosing `if` and `match` would try that operand again.

use clausewise_common::Nesting;
use peg::RuleResult;

use super::{actions::*, ast::*, lexical};
use crate::{Features, Value};

pub use flowspec::{lone_expr, module};

pub struct Setting<'a> {
    pub nesting: &'a Nesting,
    pub features: Features,
}

fn string_token(source: &str, at: usize) -> RuleResult<String> {
    match lexical::string(source, at) {
        Ok((text, end)) => RuleResult::Matched(end, text),
        Err(_) => RuleResult::Failed,
    }
}

peg::parser! {
    grammar flowspec(setting: &Setting) for str {
        // Modules

        pub rule module() -> Module
            = _ (spoofax(<"#alt-syntax">) _)? "module" end_of_word() name:module_id()
              imports:imports()? rest:(
                  found:section() { Ok(found) } / more:spoofax(<imports()>) { Err(more) }
              )*
            { module_of(name, imports, rest) }

        rule imports() -> Imports
            = keyword(<"imports">, "`imports`") names:(!header() name:module_id() { name })*
              outside:(external() names:(!header() name:external_id() { name })* { names })?
            { (names, outside.unwrap_or_default()) }

        rule external() = spoofax(<"external" end_of_word()>)

        // The other headers start with a reserved word, so they end a section by themselves.
        rule header() = "control-flow" end_of_word() "rules" !letter()

        rule section() -> Section
            = quiet!{ "control-flow" end_of_word() } rules() all:flow_rule()*
              { Section::ControlFlow(all) }
            / quiet!{ "properties" end_of_word() } all:declaration()*
              outside:(external() all:declaration()* { all })?
              { Section::Properties(all, outside.unwrap_or_default()) }
            / quiet!{ "property" end_of_word() } rules() all:property_rule()*
              { Section::PropertyRules(all) }
            / quiet!{ "types" end_of_word() } all:datatype()* { Section::Types(all) }
            / quiet!{ "lattices" end_of_word() } all:lattice()* { Section::Lattices(all) }
            / quiet!{ "functions" end_of_word() } all:function()* { Section::Functions(all) }
            / expected!("a section")

        rule rules() = keyword(<"rules">, "`rules`")

        // Control flow

        rule flow_rule() -> FlowRule
            = at:position!() keyword(<"node">, "`node`") pattern:pattern()
              { node_rule(at, pattern) }
            / !header() root:keyword(<"root">, "`root`")? pattern:pattern() "=" _
              chains:chain() ++ comma()
              { chain_rule(root.is_some(), pattern, chains) }

        rule chain() -> Vec<Element> = element() ++ ("->" _)

        rule element() -> Element
            = at:position!() kind:element_kind() { Element { kind, at } }

        rule element_kind() -> ElementKind
            = quiet!{
                "entry" end_of_word() { ElementKind::Entry }
                / "exit" end_of_word() { ElementKind::Exit }
                / "start" end_of_word() { ElementKind::Start }
                / "end" end_of_word() { ElementKind::End }
            }
            / node:quiet!{ "node" end_of_word() }? name:lower() { mention(node.is_some(), name) }
            / expected!("`entry`, `exit`, `start`, `end`, `this`, `node`")

        // Data flow

        rule declaration() -> Declaration
            = name:lower() ":" _ annotation:type_() { Declaration { name, annotation } }

        rule property_rule() -> PropertyRule
            = property:lower() "(" _ head:head() ")" _ "=" _ body:expr()
              bindings:bindings()?
            { PropertyRule { property, head, bindings: bindings.unwrap_or_default(), body } }

        rule head() -> Head
            = left:lower() "->" _ right:lower() &")" { Head::Either(left, right) }
            / left:lower() "->" _ right:pattern() { Head::Forward(left, right) }
            / left:pattern() "->" _ right:lower() { Head::Backward(left, right) }
            / root:pattern() "." _ keyword(<"start">, "`start`") { Head::Start(root) }
            / root:pattern() "." _ keyword(<"end">, "`end`") { Head::End(root) }

        rule bindings() -> Vec<(Name, Expr)>
            = spoofax(<"where" end_of_word()>) all:(name:lower() "=" _ value:expr() { (name, value) })+
            { all }

        // Types, lattices and functions

        rule datatype() -> Datatype
            = name:upper() "=" _
              constructors:(bar() name:upper() fields:brackets(<type_()>) { (name, fields) })+
            { Datatype { name, constructors } }

        rule lattice() -> LatticeDefinition
            = name:upper() keyword(<"where">, "`where`")
              parts:(at:position!() part:part() { (at, part) })+
            { LatticeDefinition { name, parts } }

        rule part() -> Part
            = keyword(<"type">, "`type`") "=" _ carrier:type_() { Part::Type(carrier) }
            / which:bound() "=" _ body:expr() { Part::Operation(which, Vec::new(), body) }
            / which:(join() / spoofax(<leq()>))
              "(" _ left:lower() comma() right:lower() ")" _ "=" _ body:expr()
              { Part::Operation(which, vec![left, right], body) }

        rule bound() -> Operation
            = keyword(<"top">, "`top`") { Operation::Top }
            / keyword(<"bottom">, "`bottom`") { Operation::Bottom }

        rule join() -> Operation
            = keyword(<"lub">, "`lub`") { Operation::Lub }
            / keyword(<"glb">, "`glb`") { Operation::Glb }

        rule leq() -> Operation = keyword(<"leq">, "`leq`") { Operation::Leq }

        rule function() -> Function
            = name:lower() parameters:brackets(<declaration()>) "=" _ body:expr()
            { Function { name, parameters, body } }

        rule type_() -> Type = members:nested(<type_factor() ++ ("*" _)>) { product(members) }

        rule type_factor() -> Type
            = name:quiet!{ lower() / spelled(<"position">) } { Type::Named(name, Vec::new()) }
            / name:quiet!{ upper() } arguments:(type_arguments() / round_type_arguments())?
              { Type::Named(name, arguments.unwrap_or_default()) }
            / quiet!{ "(" } _ inner:type_() ")" _ { inner }
            / expected!("a type")

        rule type_arguments() -> Vec<Type> = "[" _ all:type_() ++ comma() "]" _ { all }

        rule round_type_arguments() -> Vec<Type>
            = spoofax(<"(">) _ all:type_() ++ comma() ")" _ { all }

        // Patterns

        rule pattern() -> Pattern = nested(<pattern_form()>) / expected!("a pattern")

        rule pattern_form() -> Pattern
            = quiet!{ "_" } _ { Pattern::Wildcard }
            / name:quiet!{ lower() } inner:("@" _ inner:pattern() { inner })?
              { binder(name, inner) }
            / name:quiet!{ upper() } all:brackets(<pattern()>) { Pattern::Constructor(name, all) }
            / quiet!{ "(" } all:until_bracket(<pattern()>) { pattern_in_brackets(all) }
            / value:spoofax(<literal()>) { Pattern::Literal(value) }

        // Expressions, from the loosest level to the tightest (R6)

        pub rule lone_expr() -> Expr = _ found:expr() { found }

        rule expr() -> Expr = nested(<disjunction()>)

        rule disjunction() -> Expr = level(<conjunction()>, <"||" { Infix::Or }>)

        rule conjunction() -> Expr = level(<equality()>, <"&&" { Infix::And }>)

        rule equality() -> Expr
            = level(<comparison()>, <"==" { Infix::Equal } / "!=" { Infix::NotEqual }>)

        rule comparison() -> Expr = level(<containment()>, <
            "<=" { Infix::LessOrEqual } / "<" { Infix::Less }
            / ">=" { Infix::GreaterOrEqual } / ">" { Infix::Greater }
        >)

        rule containment() -> Expr = level(<set_operation()>, <"in" !letter() { Infix::In }>)

        rule set_operation() -> Expr = level(<sum()>, <
            "\\/" { Infix::Union } / "/\\" { Infix::Intersection } / "\\" { Infix::Minus }
        >)

        rule sum() -> Expr = level(<term()>, <"+" { Infix::Add } / "-" { Infix::Subtract }>)

        rule term() -> Expr = level(<prefixed()>, <
            "*" { Infix::Multiply } / "/" !"\\" { Infix::Divide } / "%" { Infix::Modulo }
        >)

        rule level(operand: rule<Expr>, operator: rule<Infix>) -> Expr
            = first:operand() rest:(
                at:position!() found:(quiet!{ operator() } / expected!("an operator")) _
                right:operand() { Operand { operator: found, at, right } }
            )* !operator()
            { infix(first, rest) }

        rule prefixed() -> Expr
            = at:position!() operator:prefix() _ operand:nested(<prefixed()>)
              { bare(at, ExprKind::Prefix(operator, Box::new(operand))) }
            / indexed()

        rule prefix() -> Prefix
            = quiet!{ "!" { Prefix::Not } / "-" !digit() { Prefix::Negate } }

        rule indexed() -> Expr
            = base:atom() keys:(spoofax(<"[">) _ key:expr() "]" _ { key })* !"["
            { index(base, keys) }

        rule atom() -> Expr
            = at:position!() kind:atom_form() { bare(at, kind) }
            / at:position!() quiet!{ "(" } all:until_bracket(<expr()>) { expr_in_brackets(at, all) }
            / expected!("an expression")

        rule atom_form() -> ExprKind
            = value:literal() { ExprKind::Literal(value) }
            / name:quiet!{ lower() } all:(quiet!{ "(" } all:until_bracket(<expr()>) { all })?
              { reference(name, all) }
            / capitalised()
            / quiet!{ "{" } _ found:braced() _ { found }
            / quiet!{ "position" end_of_word() } "(" _ inner:expr() ")" _
              { ExprKind::Position(Box::new(inner)) }
            / quiet!{ "if" end_of_word() } test:expr() keyword(<"then">, "`then`") yes:expr()
              keyword(<"else">, "`else`") no:expr()
              { ExprKind::If(Box::new([test, yes, no])) }
            / subject:match_head() arms:arms() { ExprKind::Match(Box::new(subject), arms) }

        rule capitalised() -> ExprKind
            = name:quiet!{ upper() } all:brackets(<expr()>) { ExprKind::Constructor(name, all) }
            / space:quiet!{ upper() } spoofax(<"{">) _ name:lower() "}" _
              { ExprKind::Namespaced(space, name) }
            / quiet!{ "Set" _ "." _ } spoofax(<"fromList">) _ "(" _ list:expr() ")" _
              { ExprKind::FromList(Box::new(list)) }
            / name:quiet!{ upper() } arguments:type_arguments()? "." _ call:lattice_call()
              { lattice_operation(name, arguments, call) }

        rule lattice_call() -> (Operation, Vec<Expr>)
            = which:bound() { (which, Vec::new()) }
            / which:(join() / leq()) all:brackets(<expr()>) { (which, all) }

        rule match_head() -> Expr
            = quiet!{ "match" end_of_word() } subject:expr() keyword(<"with">, "`with`") { subject }

        rule arms() -> Vec<(Pattern, Expr)>
            = all:(pattern:arm_head() body:expr() { (pattern, body) })+ !arm_head() { all }

        rule arm_head() -> Pattern = bar() pattern:pattern() "=>" _ { pattern }

        // Sets and maps

        rule braced() -> ExprKind
            = key:expr() found:(
                maps_to() value:expr() rest:map_rest() { (Some(value), rest) }
                / rest:set_rest() { (None, rest) }
            ) "}" { collection(key, found.0, found.1) }
            / "}" { ExprKind::Set(Vec::new()) }

        rule set_rest() -> Rest
            = clauses() / all:(comma() member:expr() { member })* { Rest::Members(all) }

        rule map_rest() -> Rest
            = clauses()
            / all:(comma() key:expr() maps_to() value:expr() { (key, value) })*
              { Rest::Bindings(all) }

        rule clauses() -> Rest = bar() all:clause() ** comma() { Rest::Clauses(all) }

        rule clause() -> Clause
            = at:position!() subject:match_head() found:(
                arms:arms() { Ok(arms) } / all:(bar() pattern:pattern() { pattern })+ { Err(all) }
            ) { match_clause(at, subject, found) }
            / !("match" !letter()) patterns:quiet!{ generator_head() }? source:expr()
              { generator_or_condition(patterns, source) }

        rule generator_head() -> (Pattern, Option<Pattern>)
            = found:(
                "(" _ key:pattern() maps_to() value:pattern() ")" _ { (key, Some(value)) }
                / key:pattern() value:(maps_to() value:pattern() { value })? { (key, value) }
            ) "<-" _ { found }

        // Tokens

        rule literal() -> Value
            = value:(
                word:quiet!{ $(("true" / "false") !letter()) } { Value::from(word == "true") }
                / integer()
                / &"\"" text:(#{string_token} / expected!("!string")) { Value::from(&*text) }
            ) _ { value }

        // Looking ahead makes a refusal point at the start of the number.
        rule integer() -> Value = text:&digits() value:({? integer_literal(text) }) digits() { value }

        rule digits() -> &'input str = quiet!{ $("-"? digit()+) }

        rule lower() -> Name
            = quiet!{ name:spelled(<['a'..='z'] letter()*>) {? unreserved(name) } }
            / expected!("a lowercase name")

        rule upper() -> Name
            = quiet!{ spelled(<['A'..='Z'] letter()*>) } / expected!("an uppercase name")

        rule module_id() -> Name
            = quiet!{ name:spelled(<module_path() {}>) {? unreserved(name) } }
            / expected!("a module name")

        rule external_id() -> Name = quiet!{ spelled(<module_path() "/-">) } / module_id()

        rule module_path() = (['a'..='z' | 'A'..='Z'] (letter() / "-")*) ++ "/"

        rule spelled(spelling: rule<()>) -> Name
            = at:position!() text:$(spelling()) _ { Name { text: text.into(), at } }

        rule keyword(word: rule<()>, label: &'static str) -> ()
            = quiet!{ word() end_of_word() } / expected!(label)

        rule end_of_word() = !letter() _
        rule letter() = ['a'..='z' | 'A'..='Z' | '0'..='9']
        rule digit() = ['0'..='9']
        rule comma() = "," _
        rule maps_to() = "|->" _
        rule bar() = "|" _
        rule brackets<T>(item: rule<T>) -> Vec<T> = "(" all:until_bracket(<item()>) { all }
        rule until_bracket<T>(item: rule<T>) -> Vec<T> = _ all:item() ** comma() ")" _ { all }
        rule _ = #{|source, at| RuleResult::Matched(lexical::skip_layout(source, at), ())}

        // The first token of a form that needs the feature. A refusal points at its start.
        rule spoofax<T>(token: rule<T>) -> T
            = &token() ({? allow_spoofax(setting.features) }) found:token() { found }

        rule nested<T>(inner: rule<T>) -> T
            = at:position!() ({? setting.nesting.enter(at) }) found:inner()?
            {? setting.nesting.leave(found) }
    }
}
