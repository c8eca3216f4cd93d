//! Writes a parse as an S-expression.

use clausewise_common::stack;

use super::{literal_text, value::JsonString};
use crate::{
    Type,
    ast::{Call, Document, Expression, ExpressionKind, Function, Name, Statement, StatementKind},
    errors::locate::is_identifier,
};

/// The parse on one line, without ids and descriptions:
/// `(document (function f ((n integer)) double (return (/ n (integer 2)))))`.
pub fn tree(document: &Document) -> String {
    let mut writer = Writer { document, text: String::new() };
    writer.list("document", |writer| document.functions().iter().for_each(|f| writer.function(f)));
    writer.text
}

struct Writer<'a> {
    document: &'a Document,
    text: String,
}

impl Writer<'_> {
    fn atom(&mut self, atom: &str) {
        if !self.text.is_empty() && !self.text.ends_with('(') {
            self.text.push(' ');
        }
        self.text.push_str(atom);
    }

    fn list(&mut self, head: &str, rest: impl FnOnce(&mut Self)) {
        self.atom("(");
        self.text.push_str(head);
        stack::descend(|| rest(self));
        self.text.push(')');
    }

    fn name(&mut self, name: &Name) {
        match is_identifier(&name.text) {
            true => self.atom(&name.text),
            false => self.atom(&JsonString(&name.text).to_string()),
        }
    }

    fn function(&mut self, function: &Function) {
        self.list("function", |writer| {
            writer.name(&function.name);
            writer.list("", |writer| {
                for parameter in &function.parameters {
                    writer.list("", |writer| {
                        writer.name(&parameter.name);
                        writer.atom(parameter.ty.name());
                    });
                }
            });
            writer.atom(function.return_type.map_or("void", Type::name));
            writer.statements(&function.statements);
        });
    }

    fn statements(&mut self, statements: &[Statement]) {
        statements.iter().for_each(|statement| self.statement(statement));
    }

    fn statement(&mut self, statement: &Statement) {
        match &statement.kind {
            StatementKind::Declaration { name, ty, initial_value } => {
                self.list("declare", |writer| {
                    writer.name(name);
                    writer.atom(ty.name());
                    writer.expressions(initial_value.as_slice());
                })
            }
            StatementKind::Assignment { name, value } => self.list("assign", |writer| {
                writer.name(name);
                writer.expression(value);
            }),
            StatementKind::If { condition, then, otherwise } => self.list("if", |writer| {
                writer.expression(condition);
                writer.list("then", |writer| writer.statements(then));
                if !otherwise.is_empty() {
                    writer.list("else", |writer| writer.statements(otherwise));
                }
            }),
            StatementKind::ForEach { name, collection, statements } => {
                self.list("for-each", |writer| {
                    writer.name(name);
                    writer.expression(collection);
                    writer.statements(statements);
                })
            }
            StatementKind::Return(value) => {
                self.list("return", |writer| writer.expressions(value.as_slice()));
            }
            StatementKind::Call(call) => self.call(call),
        }
    }

    fn expressions(&mut self, expressions: &[Expression]) {
        expressions.iter().for_each(|expression| self.expression(expression));
    }

    fn expression(&mut self, expression: &Expression) {
        match &expression.kind {
            ExpressionKind::Literal(literal) => self.list(literal.ty.name(), |writer| {
                writer.atom(&literal_text(writer.document, literal));
            }),
            ExpressionKind::Variable(name) => self.name(name),
            ExpressionKind::Call(call) => self.call(call),
            ExpressionKind::Binary { operator, left, right } => {
                self.list(operator.symbol(), |writer| {
                    writer.expression(left);
                    writer.expression(right);
                })
            }
            ExpressionKind::Builder { builder_type, calls } => self.list("builder", |writer| {
                writer.name(builder_type);
                for call in calls {
                    writer.list("", |writer| {
                        writer.name(&call.method);
                        writer.expressions(&call.arguments);
                    });
                }
            }),
        }
    }

    fn call(&mut self, Call { object, method, arguments }: &Call) {
        self.list(if object.is_some() { "method" } else { "call" }, |writer| {
            object.iter().chain([method]).for_each(|name| writer.name(name));
            writer.expressions(arguments);
        });
    }
}
