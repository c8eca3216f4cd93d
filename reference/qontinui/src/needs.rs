//! What a document expects of a host, read off its calls.

use std::collections::{BTreeSet, HashSet};

use clausewise_common::stack;

use crate::{
    ScriptedHost, Value,
    ast::{Call, Document, Expression, ExpressionKind, Statement, StatementKind},
};

/// The host calls that a document can make without being handed an object, as receiver and
/// method: those on a name that the function never declares, and those of functions it lacks.
pub fn host_needs(document: &Document) -> BTreeSet<(Option<&str>, &str)> {
    let mut needs = BTreeSet::new();
    for function in document.functions() {
        let declared = function.parameters.iter().map(|parameter| parameter.name.number).collect();
        let mut survey = Survey { declared, calls: Vec::new() };
        survey.block(&function.statements);
        let of_host = survey.calls.into_iter().filter(|call| match &call.object {
            Some(object) => !survey.declared.contains(&object.number),
            None => document.function(&call.method).is_none(),
        });
        needs.extend(
            of_host.map(|call| (call.object.as_ref().map(|name| &*name.text), &*call.method.text)),
        );
    }
    needs
}

impl ScriptedHost {
    /// A host with all that a document [needs](host_needs), each method giving null: enough to
    /// check a document whose host is unknown.
    pub fn assumed_by(document: &Document) -> ScriptedHost {
        let mut host = ScriptedHost::default();
        for (object, method) in host_needs(document) {
            match object {
                Some(object) => host.add_method(object, method, Value::Null),
                None => host.add_function(method, Value::Null),
            }
        }
        host
    }
}

/// The names that one function declares, by number, and its calls.
struct Survey<'a> {
    declared: HashSet<usize>,
    calls: Vec<&'a Call>,
}

impl<'a> Survey<'a> {
    fn block(&mut self, statements: &'a [Statement]) {
        stack::descend(|| statements.iter().for_each(|statement| self.statement(statement)));
    }

    fn statement(&mut self, statement: &'a Statement) {
        match &statement.kind {
            StatementKind::Declaration { name, initial_value, .. } => {
                self.declared.insert(name.number);
                self.expressions(initial_value);
            }
            StatementKind::Assignment { value, .. } => self.expressions([value]),
            StatementKind::If { condition, then, otherwise } => {
                self.expressions([condition]);
                self.block(then);
                self.block(otherwise);
            }
            StatementKind::ForEach { name, collection, statements } => {
                self.declared.insert(name.number);
                self.expressions([collection]);
                self.block(statements);
            }
            StatementKind::Return(value) => self.expressions(value),
            StatementKind::Call(call) => self.call(call),
        }
    }

    fn expressions(&mut self, expressions: impl IntoIterator<Item = &'a Expression>) {
        for expression in expressions {
            stack::descend(|| match &expression.kind {
                ExpressionKind::Literal(_) | ExpressionKind::Variable(_) => {}
                ExpressionKind::Call(call) => self.call(call),
                ExpressionKind::Binary { left, right, .. } => self.expressions([&**left, &**right]),
                ExpressionKind::Builder { calls, .. } => {
                    calls.iter().for_each(|call| self.expressions(&call.arguments));
                }
            });
        }
    }

    fn call(&mut self, call: &'a Call) {
        self.calls.push(call);
        self.expressions(&call.arguments);
    }
}
