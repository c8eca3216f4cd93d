//! The C-like notation for Qontinui's nodes. It checks no names or types, since cases break those on purpose.

use super::node::Node;

pub(super) use grammar::{body, calls, parameters, program};

/// A function, written in the way that leans on no open ruling: no list of parameters is left empty.
pub(super) fn function(
    returns: &str,
    name: &str,
    parameters: Vec<Node>,
    statements: Vec<Node>,
) -> Node {
    Node::map([
        ("name", text(name)),
        ("description", text("")),
        ("return_type", text(returns)),
        ("parameters", (!parameters.is_empty()).then_some(Node::List(parameters))),
        ("statements", Some(Node::List(statements))),
    ])
}

fn text(text: &str) -> Option<Node> {
    Some(Node::text(text))
}

fn literal(value_type: &str, spelling: &str) -> Node {
    Node::map([
        ("expressionType", text("literal")),
        ("valueType", text(value_type)),
        ("value", Some(Node::Raw(spelling.to_owned()))),
    ])
}

/// The type of a literal that names none.
fn type_of(spelling: &str) -> &'static str {
    match spelling.chars().next() {
        Some('"') => "string",
        Some('[') => "array",
        Some('{') => "object",
        Some('t' | 'f') => "boolean",
        Some('n') => "null",
        _ if spelling.contains(['.', 'e', 'E']) => "double",
        _ => "integer",
    }
}

peg::parser! {
    grammar grammar() for str {
        pub rule program() -> Vec<Node> = _ functions:(f:(definition() / raw_node()) _ { f })* { functions }

        pub rule parameters() -> Vec<Node> = _ list:parameter() ** comma() _ { list }

        pub rule body() -> Vec<Node> = _ statements:(s:statement() _ { s })* { statements }

        /// The expected host calls, as the protocol lists them.
        pub rule calls() -> Vec<Node> = _ list:host_call() ** (_ ";" _) _ { list }

        rule definition() -> Node
            = returns:name() _ name:name() "(" parameters:parameters() ")" _ "{" statements:body() "}" {
                function(returns, name, parameters, statements)
            }

        rule parameter() -> Node = of:name() _ name:name() { Node::map([("name", text(name)), ("type", text(of))]) }

        rule block() -> Node = _ "{" statements:body() "}" { Node::List(statements) }

        rule statement() -> Node
            = word("if") _ condition:expression() then:block() otherwise:(_ word("else") b:block() { b })? {
                Node::map([
                    ("statementType", text("if")),
                    ("condition", Some(condition)),
                    ("thenStatements", Some(then)),
                    ("elseStatements", otherwise),
                ])
            }
            / word("for") _ name:name() _ word("in") _ collection:expression() statements:block() {
                Node::map([
                    ("statementType", text("forEach")),
                    ("variableName", text(name)),
                    ("collection", Some(collection)),
                    ("statements", Some(statements)),
                ])
            }
            / statement:simple_statement() _ (";" / &"}" / ![_]) { statement }

        rule simple_statement() -> Node
            = word("return") _ value:expression()? { Node::map([("statementType", text("return")), ("value", value)]) }
            / of:name() _ name:name() value:(_ "=" _ e:expression() { e })? {
                Node::map([
                    ("statementType", text("variableDeclaration")),
                    ("variableName", text(name)),
                    ("variableType", text(of)),
                    ("initialValue", value),
                ])
            }
            / name:name() _ "=" _ value:expression() {
                Node::map([("statementType", text("assignment")), ("variableName", text(name)), ("value", Some(value))])
            }
            / call("statementType")
            / raw_node()

        // There is no precedence: the parentheses show the tree that is sent.
        rule expression() -> Node = left:operand() rest:(_ o:operator() _ r:operand() { (o, r) })? {
            match rest {
                None => left,
                Some((operator, right)) => Node::map([
                    ("expressionType", text("binaryOperation")),
                    ("operator", text(operator)),
                    ("left", Some(left)),
                    ("right", Some(right)),
                ]),
            }
        }

        rule operator() -> &'input str
            = $(quiet! { "==" / "!=" / "<=" / ">=" / "&&" / "||" / ['+' | '-' | '*' | '/' | '%' | '<' | '>'] })
            / expected!("an operator")

        rule operand() -> Node
            = "(" _ inner:expression() _ ")" { inner }
            / of:name() ":" spelling:(json() / raw()) { literal(of, spelling) }
            / spelling:json() { literal(type_of(spelling), spelling) }
            / word("new") _ class:$(name() ++ ".") "()" steps:builder_step()* {
                Node::map([
                    ("expressionType", text("builder")),
                    ("builderType", text(class)),
                    ("methodCalls", Some(Node::List(steps))),
                ])
            }
            / call("expressionType")
            / name:name() { Node::map([("expressionType", text("variable")), ("name", text(name))]) }
            / raw_node()

        rule call(discriminator: &str) -> Node = object:receiver()? method:name() arguments:arguments() {
            Node::map([
                (discriminator, text("methodCall")),
                ("object", object),
                ("method", text(method)),
                ("arguments", Some(arguments)),
            ])
        }

        rule builder_step() -> Node = "." method:name() arguments:arguments() {
            Node::map([("method", text(method)), ("arguments", Some(arguments))])
        }

        rule host_call() -> Node = object:receiver()? method:name() "(" _ values:json() ** comma() _ ")" {
            let arguments = values.into_iter().map(|value| Node::Raw(value.to_owned())).collect();
            Node::map([
                ("object", object.or(Some(Node::Raw("null".to_owned())))),
                ("method", text(method)),
                ("arguments", Some(Node::List(arguments))),
            ])
        }

        rule receiver() -> Node = name:name() "." { Node::text(name) }

        rule arguments() -> Node = "(" _ list:expression() ** comma() _ ")" { Node::List(list) }

        // Only finds where a value ends. Its text is sent unchanged.
        rule json() -> &'input str = $(quiet! {
            string()
            / "-"? ['0'..='9'] ['0'..='9' | '.']* (['e' | 'E'] ['+' | '-']? ['0'..='9']+)?
            / word("true") / word("false") / word("null")
            / "[" _ json() ** comma() _ "]"
            / "{" _ (string() _ ":" _ json()) ** comma() _ "}"
        }) / expected!("a JSON value")

        rule string() = "\"" ("\\" [_] / [^ '"' | '\\'])* "\""

        rule raw() -> &'input str = "`" text:$([^ '`']*) "`" { text }

        rule raw_node() -> Node = text:raw() { Node::Raw(text.to_owned()) }

        rule name() -> &'input str
            = quiet! { !keyword() name:$(!['0'..='9'] letter()+) { name } / "'" name:$([^ '\'']*) "'" { name } }
            / expected!("a name")

        rule keyword() = word("if") / word("else") / word("for") / word("return") / word("new")

        rule word(wanted: &'static str) = found:$(quiet! { letter()+ }) {? if found == wanted { Ok(()) } else { Err(wanted) } }

        rule letter() = [c if c.is_alphanumeric() || c == '_']

        rule comma() = _ "," _

        rule _ = quiet! { [' ' | '\n']* }
    }
}
