//! Writes a document as indented JSON that parses back to the same tree.

mod spelling;
pub(crate) mod tree;
mod value;

use clausewise_common::stack;

use crate::{
    Type,
    ast::{
        Call, Document, Expression, ExpressionKind, Function, Literal, Statement, StatementKind,
    },
};
use value::JsonString;

/// The document as JSON, with the specification's order of keys and no unknown or empty
/// optional field.
pub fn print(document: &Document) -> String {
    let printer = Printer { document };
    let functions = list(document.functions(), |function| printer.function(function));
    let mut text = String::new();
    object([("automation_functions", functions)]).write(&mut text, 0);
    text + "\n"
}

/// JSON to be laid out.
enum Node {
    Absent,
    Text(String),
    Group { brackets: [char; 2], entries: Vec<(Option<&'static str>, Node)> },
}

impl Node {
    /// A group of plain texts takes one line, and any other a line for each entry.
    fn write(&self, out: &mut String, indent: usize) {
        let (brackets, entries) = match self {
            Node::Absent => return,
            Node::Text(text) => return out.push_str(text),
            Node::Group { brackets, entries } => (brackets, entries),
        };
        let tall = entries.iter().any(|(_, node)| matches!(node, Node::Group { .. }));
        let separate = |out: &mut String, indent: usize, flat: &str| match tall {
            true => out.extend(["\n", &"  ".repeat(indent)]),
            false => out.push_str(flat),
        };
        out.push(brackets[0]);
        for (index, (key, node)) in entries.iter().enumerate() {
            out.push_str(if index == 0 { "" } else { "," });
            separate(out, indent + 1, if index == 0 { "" } else { " " });
            out.extend(key.iter().flat_map(|key| ["\"", key, "\": "]));
            stack::descend(|| node.write(out, indent + 1));
        }
        separate(out, indent, "");
        out.push(brackets[1]);
    }
}

fn string(text: &str) -> Node {
    Node::Text(JsonString(text).to_string())
}

fn object(fields: impl IntoIterator<Item = (&'static str, Node)>) -> Node {
    let present = fields.into_iter().filter(|(_, node)| !matches!(node, Node::Absent));
    Node::Group {
        brackets: ['{', '}'],
        entries: present.map(|(key, node)| (Some(key), node)).collect(),
    }
}

fn list<T>(items: &[T], node: impl Fn(&T) -> Node) -> Node {
    Node::Group {
        brackets: ['[', ']'],
        entries: items.iter().map(|item| (None, node(item))).collect(),
    }
}

fn optional_list<T>(items: &[T], node: impl Fn(&T) -> Node) -> Node {
    if items.is_empty() { Node::Absent } else { list(items, node) }
}

struct Printer<'a> {
    document: &'a Document,
}

impl Printer<'_> {
    fn function(&self, function: &Function) -> Node {
        let parameters = optional_list(&function.parameters, |parameter| {
            object([("name", string(&parameter.name.text)), ("type", string(parameter.ty.name()))])
        });
        object([
            ("id", function.id.map_or(Node::Absent, |id| Node::Text(id.to_string()))),
            ("name", string(&function.name.text)),
            ("description", function.description.as_deref().map_or(Node::Absent, string)),
            ("return_type", string(function.return_type.map_or("void", Type::name))),
            ("parameters", parameters),
            ("statements", self.block(&function.statements)),
        ])
    }

    fn block(&self, statements: &[Statement]) -> Node {
        stack::descend(|| list(statements, |statement| self.statement(statement)))
    }

    fn statement(&self, statement: &Statement) -> Node {
        let tag = |name| ("statementType", string(name));
        let optional = |value: &Option<Expression>| {
            value.as_ref().map_or(Node::Absent, |value| self.expression(value))
        };
        match &statement.kind {
            StatementKind::Declaration { name, ty, initial_value } => object([
                tag("variableDeclaration"),
                ("variableName", string(&name.text)),
                ("variableType", string(ty.name())),
                ("initialValue", optional(initial_value)),
            ]),
            StatementKind::Assignment { name, value } => object([
                tag("assignment"),
                ("variableName", string(&name.text)),
                ("value", self.expression(value)),
            ]),
            StatementKind::If { condition, then, otherwise } => object([
                tag("if"),
                ("condition", self.expression(condition)),
                ("thenStatements", self.block(then)),
                (
                    "elseStatements",
                    if otherwise.is_empty() { Node::Absent } else { self.block(otherwise) },
                ),
            ]),
            StatementKind::ForEach { name, collection, statements } => object([
                tag("forEach"),
                ("variableName", string(&name.text)),
                ("collection", self.expression(collection)),
                ("statements", self.block(statements)),
            ]),
            StatementKind::Return(value) => object([tag("return"), ("value", optional(value))]),
            StatementKind::Call(call) => self.call("statementType", call),
        }
    }

    fn expression(&self, expression: &Expression) -> Node {
        let tag = |name| ("expressionType", string(name));
        stack::descend(|| match &expression.kind {
            ExpressionKind::Literal(literal) => object([
                tag("literal"),
                ("valueType", string(literal.ty.name())),
                ("value", Node::Text(literal_text(self.document, literal))),
            ]),
            ExpressionKind::Variable(name) => {
                object([tag("variable"), ("name", string(&name.text))])
            }
            ExpressionKind::Call(call) => self.call("expressionType", call),
            ExpressionKind::Binary { operator, left, right } => object([
                tag("binaryOperation"),
                ("operator", string(operator.symbol())),
                ("left", self.expression(left)),
                ("right", self.expression(right)),
            ]),
            ExpressionKind::Builder { builder_type, calls } => {
                let calls = list(calls, |call| {
                    let arguments = self.arguments(&call.arguments);
                    object([("method", string(&call.method.text)), ("arguments", arguments)])
                });
                object([
                    tag("builder"),
                    ("builderType", string(&builder_type.text)),
                    ("methodCalls", calls),
                ])
            }
        })
    }

    fn call(&self, discriminator: &'static str, call: &Call) -> Node {
        object([
            (discriminator, string("methodCall")),
            ("object", call.object.as_ref().map_or(Node::Absent, |name| string(&name.text))),
            ("method", string(&call.method.text)),
            ("arguments", self.arguments(&call.arguments)),
        ])
    }

    fn arguments(&self, arguments: &[Expression]) -> Node {
        optional_list(arguments, |argument| self.expression(argument))
    }
}

/// A literal's value as JSON; as it was written, if a number in it is out of range.
fn literal_text(document: &Document, literal: &Literal) -> String {
    match &literal.value {
        Ok(value) => value.to_string(),
        Err(_) => document.source()[literal.span.clone()].to_owned(),
    }
}
