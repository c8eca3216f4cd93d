//! What a document does with its variables and its host's answers, and values that fit that.

use std::collections::HashMap;

use clausewise_common::stack;
use clausewise_qontinui::ast::{
    Call, Expression, ExpressionKind, Function, Operator, Parameter, Statement, StatementKind,
};
use clausewise_qontinui::{Document, Type, Value};

/// How far a made-up array follows loops and calls to find its element.
const MOST_NESTED: usize = 8;
/// How many uses of one method are told apart.
const MOST_USES: usize = 32;

/// The type that a place asks for, and the name that the value goes by there.
type Want<'a> = (Type, &'a str);

/// What a document does with its variables and with the results of its calls, by their names.
#[derive(Default)]
pub(super) struct Uses<'a> {
    functions: HashMap<&'a str, &'a Function>,
    /// The declared type of each variable, or that which a loop variable is first used as.
    types: HashMap<&'a str, Type>,
    /// For an array, the variable of a loop over it, or the parameter that it is passed to.
    next: HashMap<&'a str, Next<'a>>,
    results: HashMap<&'a str, Vec<(&'a Call, Want<'a>)>>,
}

#[derive(Clone, Copy)]
enum Next<'a> {
    Element(&'a str),
    Alias(&'a str),
}

impl<'a> Uses<'a> {
    pub fn of(document: &'a Document) -> Uses<'a> {
        let functions = document.functions().iter().map(|own| (&*own.name.text, own)).collect();
        let mut uses = Uses { functions, ..Uses::default() };
        for function in document.functions() {
            uses.types.extend(function.parameters.iter().map(|own| (&*own.name.text, own.ty)));
            uses.block(function, &function.statements);
        }
        uses
    }

    /// A value for the call that is most like this one: by its literal arguments, then its receiver.
    pub fn answer(&self, object: Option<&str>, method: &str, arguments: &[Value]) -> Value {
        let likeness = |call: &Call| {
            let agrees = |(written, given): (&Expression, &Value)| match &written.kind {
                ExpressionKind::Literal(literal) => literal.value.as_ref() == Ok(given),
                _ => true,
            };
            let is_same_receiver = call.object.as_ref().map(|own| &*own.text) == object;
            (call.arguments.iter().zip(arguments).all(agrees), is_same_receiver)
        };
        let uses = self.results.get(method).into_iter().flatten();
        let best = uses.rev().max_by_key(|(call, _)| likeness(call));
        best.map_or(Value::Null, |(_, want)| self.value(*want, MOST_NESTED))
    }

    pub fn argument(&self, parameter: &Parameter) -> Value {
        self.value((parameter.ty, &parameter.name.text), MOST_NESTED)
    }

    /// True, 1 and an array of one element take a run through the bodies of its branches and loops.
    fn value(&self, (ty, name): Want, levels: usize) -> Value {
        match (ty, self.next.get(name).zip(levels.checked_sub(1))) {
            (Type::Boolean, _) => Value::Boolean(true),
            (Type::Integer, _) => Value::Integer(1),
            (Type::Double, _) => Value::Double(1.0),
            (Type::String, _) => name.into(),
            (Type::Object | Type::Null, _) => Value::Host(name.into()),
            (Type::Array, Some((Next::Alias(other), levels))) => self.value((ty, other), levels),
            (Type::Array, Some((Next::Element(element), levels))) => {
                let ty = self.types.get(element).copied().unwrap_or(Type::String);
                Value::array(vec![self.value((ty, element), levels)])
            }
            (Type::Array, None) => Value::array(vec![name.into()]),
        }
    }

    fn block(&mut self, function: &'a Function, statements: &'a [Statement]) {
        stack::descend(|| statements.iter().for_each(|own| self.statement(function, own)));
    }

    fn statement(&mut self, function: &'a Function, statement: &'a Statement) {
        match &statement.kind {
            StatementKind::Declaration { name, ty, initial_value } => {
                self.types.insert(&name.text, *ty);
                initial_value.iter().for_each(|own| self.expression(own, Some((*ty, &name.text))));
            }
            StatementKind::Assignment { name, value } => {
                self.expression(value, self.types.get(&*name.text).map(|ty| (*ty, &*name.text)));
            }
            StatementKind::If { condition, then, otherwise } => {
                self.expression(condition, Some((Type::Boolean, "")));
                self.block(function, then);
                self.block(function, otherwise);
            }
            StatementKind::ForEach { name, collection, statements } => {
                let array = name_of(collection);
                self.next.insert(array, Next::Element(&name.text));
                self.expression(collection, Some((Type::Array, array)));
                self.block(function, statements);
            }
            StatementKind::Return(value) => {
                let want = function.return_type.map(|ty| (ty, &*function.name.text));
                value.iter().for_each(|own| self.expression(own, want));
            }
            StatementKind::Call(call) => self.call(call, None),
        }
    }

    fn expression(&mut self, expression: &'a Expression, want: Option<Want<'a>>) {
        stack::descend(|| match (&expression.kind, want) {
            (ExpressionKind::Variable(name), Some((ty, other))) => {
                self.types.entry(&name.text).or_insert(ty);
                self.next.entry(&name.text).or_insert(Next::Alias(other));
            }
            (ExpressionKind::Literal(_) | ExpressionKind::Variable(_), _) => {}
            (ExpressionKind::Call(call), _) => self.call(call, want),
            (ExpressionKind::Binary { operator, left, right }, _) => {
                use Operator::*;
                let outer = want.map(|(ty, _)| ty);
                let beside = self.type_of(left).or(self.type_of(right));
                let ty = match (operator, outer) {
                    (And | Or, _) => Type::Boolean,
                    (Add, Some(Type::String)) => Type::String,
                    (
                        Add | Subtract | Multiply | Modulo,
                        Some(ty @ (Type::Integer | Type::Double)),
                    ) => ty,
                    _ => beside.unwrap_or(Type::Integer),
                };
                [left, right]
                    .into_iter()
                    .for_each(|own| self.expression(own, Some((ty, name_of(own)))));
            }
            (ExpressionKind::Builder { calls, .. }, _) => {
                calls
                    .iter()
                    .flat_map(|call| &call.arguments)
                    .for_each(|own| self.expression(own, None));
            }
        });
    }

    fn call(&mut self, call: &'a Call, want: Option<Want<'a>>) {
        let function = self.functions.get(&*call.method.text).filter(|_| call.object.is_none());
        let mut parameters = function.copied().into_iter().flat_map(|own| &own.parameters);
        if let Some(object) = &call.object {
            self.types.entry(&object.text).or_insert(Type::Object);
        }
        let uses = self.results.entry(&call.method.text).or_default();
        uses.extend(want.filter(|_| uses.len() < MOST_USES).map(|want| (call, want)));
        for argument in &call.arguments {
            self.expression(argument, parameters.next().map(|own| (own.ty, &*own.name.text)));
        }
    }

    fn type_of(&self, expression: &Expression) -> Option<Type> {
        match &expression.kind {
            ExpressionKind::Literal(literal) => Some(literal.ty),
            ExpressionKind::Variable(name) => self.types.get(&*name.text).copied(),
            _ => None,
        }
    }
}

fn name_of(expression: &Expression) -> &str {
    match &expression.kind {
        ExpressionKind::Variable(name) => &name.text,
        ExpressionKind::Call(call) => &call.method.text,
        _ => "",
    }
}
