//! Blocks and statements, over a handful of names so that scopes collide.

use serde_json::Value as Json;

use super::expressions::Call;
use super::json::{self, Object};
use super::{Builder, HIDDEN, STATEMENT, Signature, Type, Variable, plain};
use crate::{Gap, Node};

pub(super) const NAMES: [&str; 5] = ["a", "b", "c", "d", "e"];
/// Names that a careless table confuses with something else.
const TRICKY_NAMES: [&str; 7] = [HIDDEN, "main", "A", "ab", "constructor", "toString", "__proto__"];
/// A parameter's name, the host's, and some that only a ruling allows.
const ODD_NAMES: [&str; 5] = ["p", "ui", "if", "two words", "größe"];

impl Builder<'_, '_> {
    pub(super) fn body(&mut self, function: &Signature) -> Node {
        self.block_start = self.variables.len();
        let mut statements = Vec::new();
        if function.recursive {
            statements.push(self.recursion(function));
        }
        let most = if function.name == "main" { 4 } else { 2 };
        let least = usize::from(function.returns.is_none());
        statements.extend((0..self.dice.within(least..=most)).map(|_| self.statement(2)));
        if self.dice.chance(30) {
            statements.extend(self.large_length().map(|length| self.many_variables(length)));
        }
        if function.returns.is_some() && !self.slip() {
            statements.push(self.return_statement());
        }
        json::array(statements, 1)
    }

    /// A block that declares `v1` to `vN`, and logs the first and the last.
    fn many_variables(&mut self, count: usize) -> Node {
        let name = |index| format!("v{index}");
        let declared = (1..=count).map(|index| {
            let value = plain::literal("integer", &index.to_string());
            declaration(&name(index), Type::Integer)
                .optional("initialValue", Some(value))
                .in_order()
        });
        let logged = [1, count].map(|index| plain::log(self.read(&name(index))));
        self.methods.entry("log").or_insert(Json::Null);
        let block = Object::statement("many variables", "if");
        let block = block.with("condition", plain::literal("boolean", "true"));
        self.finish(block.with("thenStatements", json::array(declared.chain(logged).collect(), 1)))
    }

    /// `if p > 0 { itself(p - 1, ...) }`.
    fn recursion(&mut self, function: &Signature) -> Node {
        let counter = |builder: &mut Self, operator, by| {
            let (p, by) = (builder.read("p"), builder.constant("integer", by));
            builder.operation(p, operator, by)
        };
        let mut arguments = vec![counter(self, "-", "1")];
        arguments.extend(function.parameters[1..].iter().map(|ty| self.expression(*ty, 0)));
        let again =
            Call { kind: "recursive call", object: None, method: function.name.into(), arguments };
        let again = self.finish(again.statement());
        let guard = Object::statement("if", "if").with("condition", counter(self, ">", "0"));
        self.finish(guard.with("thenStatements", json::array(vec![again], 1)))
    }

    fn block(&mut self, loop_variable: Option<Variable>, depth: usize) -> Vec<Node> {
        // An assignment in a block may never happen, so the outer variables stay as they were.
        let outer = (self.variables.clone(), self.block_start);
        self.block_start = self.variables.len();
        self.variables.extend(loop_variable);
        let count = if self.dice.chance(5) { 0 } else { self.dice.within(1..=2) };
        let mut statements: Vec<Node> = (0..count).map(|_| self.statement(depth)).collect();
        if self.dice.chance(15) {
            statements.push(self.return_statement());
        }
        (self.variables, self.block_start) = outer;
        statements
    }

    fn statement(&mut self, depth: usize) -> Node {
        let statement = match (self.dice.within(0..=11), depth.checked_sub(1)) {
            (3..=5, _) => self.declaration(),
            (6 | 7, _) => self.assignment(),
            (8 | 9, Some(depth)) => Some(self.if_statement(depth)),
            (10 | 11, Some(depth)) => Some(self.for_each(depth)),
            (0, Some(_)) => match self.hiding() {
                Some(statements) => return statements,
                None => None,
            },
            (1, _) if self.sloppy && self.dice.chance(20) => return self.declared_twice(),
            (2, _) if self.dare(10) => return self.return_statement(),
            _ => None,
        };
        let statement = statement.unwrap_or_else(|| self.call(None, 2).statement());
        self.finish(statement)
    }

    /// `if ... { T x = ... } ui.log(x)`, for an `x` in scope: a scope that leaks shows at once.
    fn hiding(&mut self) -> Option<Node> {
        let index = self.variable(|variable| variable.assigned)?;
        let (name, ty) =
            (self.variables[index].name, self.dice.pick(&[Type::Integer, Type::String]));
        let inner = declaration(name, ty).optional("initialValue", Some(self.literal(ty)));
        let inner = json::array(vec![self.finish(inner)], 1);
        let block =
            Object::statement("if", "if").with("condition", self.expression(Type::Boolean, 0));
        let statements =
            vec![self.finish(block.with("thenStatements", inner)), plain::log(self.read(name))];
        self.methods.entry("log").or_insert(Json::Null);
        Some(Node::new("hiding", STATEMENT).list(statements, ",", 1))
    }

    /// Two statements as one node, so that shrinking cannot turn the duplicate into a misfit.
    fn declared_twice(&mut self) -> Node {
        let once = declaration("twice", self.any_type()).in_order();
        let twice = Node { kind: "second declaration".into(), ..once.clone() };
        let mut twice = twice.token(",").gap(Gap::Spaced);
        twice.parts.extend(once.parts);
        twice
    }

    fn new_name(&mut self) -> &'static str {
        let names: &[&str] = match self.dare(10) {
            true => &ODD_NAMES,
            false if self.dice.chance(12) => &TRICKY_NAMES,
            false => &NAMES,
        };
        self.dice.pick(names)
    }

    fn declaration(&mut self) -> Option<Object> {
        let (name, ty) = (self.new_name(), self.any_type());
        let taken = self.variables[self.block_start..].iter().any(|variable| variable.name == name);
        if taken && !self.sloppy {
            return None;
        }
        let value = match self.slip() {
            true => Some(self.read(name)),
            false if self.sloppy && self.dice.chance(15) => {
                let other = self.any_type();
                Some(self.expression(other, 1))
            }
            false => (!self.dice.chance(12)).then(|| self.expression(ty, 2)),
        };
        self.variables.push(Variable { name, ty, local: true, assigned: value.is_some() });
        Some(declaration(name, ty).optional("initialValue", value))
    }

    fn assignment(&mut self) -> Option<Object> {
        let daring = self.daring;
        let index = self.variable(|variable| variable.local || daring)?;
        let Variable { name, ty, .. } = self.variables[index];
        let value = self.expression(ty, 2);
        self.variables[index].assigned = true;
        let name = if self.slip() { self.dice.pick(&NAMES) } else { name };
        Some(
            Object::statement("assignment", "assignment")
                .text("variableName", name)
                .with("value", value),
        )
    }

    fn if_statement(&mut self, depth: usize) -> Object {
        let condition = self.expression(Type::Boolean, 2);
        let then = json::array(self.block(None, depth), 1);
        let otherwise = if self.dice.chance(45) { self.block(None, depth) } else { Vec::new() };
        let statement = Object::statement("if", "if").with("condition", condition);
        statement.with("thenStatements", then).optional_list("elseStatements", otherwise)
    }

    fn for_each(&mut self, depth: usize) -> Object {
        let (array, ty) =
            self.dice.pick(&[(Type::Numbers, Type::Integer), (Type::Words, Type::String)]);
        let (name, collection) = (self.new_name(), self.expression(array, 1));
        let body = self.block(Some(Variable { name, ty, local: false, assigned: true }), depth);
        let statement =
            Object::statement(kind_of("forEach", name), "forEach").text("variableName", name);
        statement.with("collection", collection).with("statements", json::array(body, 1))
    }

    fn return_statement(&mut self) -> Node {
        let returns =
            if self.slip() { self.returns.xor(Some(Type::Integer)) } else { self.returns };
        let value = returns.map(|ty| self.expression(ty, 2));
        self.finish(Object::statement("return", "return").optional("value", value))
    }

    /// The index of some variable that suits, and that no other hides.
    pub(super) fn variable(&mut self, suits: impl Fn(&Variable) -> bool) -> Option<usize> {
        let variables = &self.variables;
        let hidden =
            |index: usize| variables[index + 1..].iter().any(|v| v.name == variables[index].name);
        let found =
            (0..variables.len()).rev().filter(|index| suits(&variables[*index]) && !hidden(*index));
        let found: Vec<usize> = found.collect();
        (!found.is_empty()).then(|| self.dice.pick(&found))
    }
}

/// The kind of a node that declares `name`, which is its `usual` one unless the name is a trap.
pub(super) fn kind_of(usual: &'static str, name: &str) -> &'static str {
    match name {
        HIDDEN | "ui" => "name of a host object",
        "constructor" | "toString" | "__proto__" => "name like constructor",
        _ => usual,
    }
}

fn declaration(name: &str, ty: Type) -> Object {
    let declaration =
        Object::statement(kind_of("variableDeclaration", name), "variableDeclaration");
    declaration.text("variableName", name).text("variableType", ty.name())
}
