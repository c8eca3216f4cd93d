//! Expressions of a wanted type, and the host's side of their calls.

use serde_json::{Value as Json, json};

use super::json::{self, Object};
use super::statements::NAMES;
use super::{Builder, Signature, Type};
use crate::Node;

/// A call, before it becomes a statement or an expression.
pub(super) struct Call {
    pub kind: &'static str,
    pub object: Option<&'static str>,
    pub method: String,
    pub arguments: Vec<Node>,
}

impl Call {
    pub fn statement(self) -> Object {
        let statement = Object::statement(&format!("{} statement", self.kind), "methodCall");
        self.fill(statement)
    }

    fn expression(self) -> Object {
        let expression = Object::expression(self.kind, "methodCall");
        self.fill(expression)
    }

    fn fill(self, call: Object) -> Object {
        let call = match self.object {
            Some(object) => call.text("object", object),
            None => call.optional("object", None),
        };
        call.text("method", &self.method).optional_list("arguments", self.arguments)
    }
}

impl Builder<'_, '_> {
    pub(super) fn expression(&mut self, wanted: Type, depth: usize) -> Node {
        let wanted = if self.slip() { self.any_type() } else { wanted };
        match (self.dice.within(0..=9), depth.checked_sub(1)) {
            (0..=2, _) | (_, None) => self.atom(wanted),
            (3 | 4, Some(depth)) => {
                let call = self.call(Some(wanted), depth);
                self.finish(call.expression())
            }
            (_, Some(depth)) => self.compound(wanted, depth).unwrap_or_else(|| self.atom(wanted)),
        }
    }

    fn atom(&mut self, wanted: Type) -> Node {
        if self.slip() {
            let name = self.dice.pick(&NAMES);
            return self.read(name);
        }
        let careless = self.dare(10);
        match self.variable(|variable| variable.ty == wanted && (variable.assigned || careless)) {
            Some(index) if !self.dice.chance(25) => self.read(self.variables[index].name),
            _ if wanted == Type::Handle && self.dare(50) => self.read("ui"),
            // A host's result has no type before the run, so it reaches the checks of the run.
            _ if self.dice.chance(if wanted == Type::Handle { 70 } else { 12 }) => {
                let call = self.host_call(Some("ui"), Some(wanted), Vec::new());
                self.finish(call.expression())
            }
            _ => self.literal(wanted),
        }
    }

    pub(super) fn read(&mut self, name: &str) -> Node {
        self.finish(Object::expression("variable", "variable").text("name", name))
    }

    fn compound(&mut self, wanted: Type, depth: usize) -> Option<Node> {
        let by_method = self.dice.chance(if self.value_methods { 35 } else { 1 });
        if let Some(call) = by_method.then(|| self.value_method(wanted, depth)).flatten() {
            return Some(self.finish(call.expression()));
        }
        match wanted {
            Type::Boolean => Some(self.condition(depth)),
            Type::Integer | Type::Double => Some(self.arithmetic(wanted, depth)),
            Type::String if self.string_concat || self.slip() => {
                let other = self.dice.pick(&[wanted, Type::Integer, Type::Double, Type::Boolean]);
                let (left, right) = self.dice.pick(&[(wanted, other), (other, wanted)]);
                Some(self.binary(left, "+", right, depth))
            }
            Type::Record => Some(self.builder(depth)),
            _ => None,
        }
    }

    fn arithmetic(&mut self, wanted: Type, depth: usize) -> Node {
        use Type::{Double, Integer};
        let mut operator = self.dice.pick(&["+", "-", "*", "/"]);
        if operator == "/" && (wanted == Integer || self.dare(40)) {
            operator = "%";
        }
        let (left, right) = match wanted {
            Double if operator == "/" && self.dare(40) => (Integer, Integer),
            Double if self.dare(35) => self.dice.pick(&[(Integer, Double), (Double, Integer)]),
            _ => (wanted, wanted),
        };
        if matches!(operator, "+" | "-" | "*") || self.dice.chance(30) {
            return self.binary(left, operator, right, depth);
        }
        // A divisor left to chance is too often zero.
        let divisors: &[&str] =
            if right == Integer { &["2", "3", "-3"] } else { &["2.0", "0.5", "-4.0"] };
        let divisor = self.dice.pick(&divisors[..if self.daring { 3 } else { 2 }]);
        let (left, right) = (self.expression(left, depth), self.constant(right.name(), divisor));
        self.operation(left, operator, right)
    }

    fn condition(&mut self, depth: usize) -> Node {
        use Type::{Boolean, Double, Integer, String};
        let (operators, like): (&[&str], _) = match self.dice.within(0..=7) {
            0 | 1 => (&["<", ">", "<=", ">="], self.dice.pick(&[Integer, Integer, Double])),
            2 | 3 => (&["==", "!="], self.dice.pick(&[Integer, String, Boolean, Double])),
            4 => return self.guarded(),
            _ => (&["&&", "||"], Boolean),
        };
        let operator = self.dice.pick(operators);
        let any = self.any_type();
        let (left, right) = match operators[0] {
            "<" if self.dare(50) => {
                self.dice.pick(&[(String, String), (Integer, Double), (Double, Integer)])
            }
            "==" if self.dare(25) => return self.lookalikes(operator),
            "==" if self.dare(60) => self.dice.pick(&[(any, any), (like, any), (Integer, Double)]),
            _ => (like, like),
        };
        // Operands left to chance are seldom equal, and that is where `<` and `<=` part.
        if left == right && like != Boolean && self.dice.chance(35) {
            let operand = self.atom(left);
            return self.operation(operand.clone(), operator, operand);
        }
        self.binary(left, operator, right, depth)
    }

    /// Two results of the host that a loose equality takes for one, such as 0 and null.
    fn lookalikes(&mut self, operator: &str) -> Node {
        let falsy = [json!(null), json!(0), json!(false), json!(""), json!([]), json!({})];
        let ones = [json!(1), json!("1"), json!(true), json!([1]), json!(1.0), json!(["1"])];
        let (stem, values) = self.dice.pick(&[("none", &falsy), ("one", &ones)]);
        let [left, right] = [(); 2].map(|()| {
            let index = self.dice.within(0..=values.len() - 1);
            let method = format!("{stem}{index}");
            self.methods.insert(method.clone(), values[index].clone());
            let call =
                Call { kind: "host method", object: Some("ui"), method, arguments: Vec::new() };
            self.finish(call.expression())
        });
        self.operation(left, operator, right)
    }

    /// `handle != null && handle.method()`, or a division behind a test of its divisor.
    fn guarded(&mut self) -> Node {
        let (test, operator) = self.dice.pick(&[("!=", "&&"), ("==", "||")]);
        let (subject, danger, risky) = match self.variable(|v| v.ty == Type::Handle && v.assigned) {
            Some(index) => {
                let name = self.variables[index].name;
                let call = self.host_call(Some(name), Some(Type::Boolean), Vec::new()).expression();
                (self.read(name), self.constant("null", "null"), self.finish(call))
            }
            None => {
                let (divisor, zero) = (self.atom(Type::Double), self.constant("double", "0.0"));
                let dividend = self.atom(Type::Double);
                let quotient = self.operation(dividend, "/", divisor.clone());
                (divisor, zero.clone(), self.operation(quotient, ">", zero))
            }
        };
        let guard = self.operation(subject, test, danger);
        self.operation(guard, operator, risky)
    }

    fn binary(&mut self, left: Type, operator: &str, right: Type, depth: usize) -> Node {
        let (left, right) = (self.expression(left, depth), self.expression(right, depth));
        self.operation(left, operator, right)
    }

    pub(super) fn operation(&mut self, left: Node, operator: &str, right: Node) -> Node {
        let operation = Object::expression(operator, "binaryOperation").text("operator", operator);
        self.finish(operation.with("left", left).with("right", right))
    }

    fn builder(&mut self, depth: usize) -> Node {
        let mut methods = self.dice.several(0..=2, |dice| dice.pick(&["width", "label"]));
        methods.push(if self.dare(15) { "width" } else { "build" });
        if self.dare(10) {
            methods.reverse();
        }
        let calls = methods.into_iter().map(|method| {
            let call = Object::new("builder call", "builder call").text("method", method);
            let call = call.optional_list("arguments", self.any_arguments(depth));
            self.finish(call)
        });
        let calls = json::array(calls.collect(), 1);
        let builder = Object::expression("builder", "builder").text("builderType", "Area.Builder");
        self.finish(builder.with("methodCalls", calls))
    }

    /// A call that gives the `wanted` type, or anything if it is for a statement.
    pub(super) fn call(&mut self, wanted: Option<Type>, depth: usize) -> Call {
        let suits = |function: &&Signature| wanted.is_none() || function.returns == wanted;
        let functions: Vec<Signature> = self.functions.iter().filter(suits).cloned().collect();
        if !functions.is_empty() && self.dice.chance(if wanted.is_some() { 85 } else { 45 }) {
            let function = self.dice.pick(&functions);
            return self.function_call(function, depth);
        }
        // A handle may be null, and no other variable has methods.
        let (any, unguarded) = (self.slip(), self.dice.chance(20));
        let receiver = self.variable(|v| v.assigned && (any || unguarded && v.ty == Type::Handle));
        let object = match receiver {
            Some(index) => Some(self.variables[index].name),
            None => (!self.dice.chance(25)).then_some("ui"),
        };
        let mut arguments = self.any_arguments(depth);
        // A statement's arguments are how the variables come to be seen.
        if let (None, Some(index)) = (wanted, self.variable(|variable| variable.assigned)) {
            arguments.push(self.read(self.variables[index].name));
        }
        self.host_call(object, wanted, arguments)
    }

    fn function_call(&mut self, function: Signature, depth: usize) -> Call {
        let mut arguments: Vec<Node> =
            function.parameters.iter().map(|ty| self.expression(*ty, depth)).collect();
        if function.recursive {
            let times = self.dice.pick(&["1", "3"]);
            arguments[0] = self.constant("integer", times);
        }
        if self.slip() && arguments.pop().is_none() {
            arguments.push(self.literal(Type::Integer));
        }
        Call { kind: "function call", object: None, method: function.name.into(), arguments }
    }

    /// Scripts a method of `ui`, or a global function, unless it forgets to.
    fn host_call(
        &mut self,
        object: Option<&'static str>,
        wanted: Option<Type>,
        arguments: Vec<Node>,
    ) -> Call {
        let stem = wanted.map_or("log", |ty| {
            ["ready", "title", "count", "zoom", "sizes", "labels", "window", "settings"]
                [ty as usize]
        });
        let method = format!("{stem}{}", self.dice.pick(&["", "2"]));
        if !self.slip() {
            let given = if self.slip() { Some(self.any_type()) } else { wanted };
            let result: Json = given.map_or(json!(null), |ty| self.datum(ty));
            let results =
                if object.is_some() { &mut self.methods } else { &mut self.host_functions };
            results.entry(&method).or_insert(result);
        }
        let kind = match object {
            Some("ui") => "host method",
            Some(_) => "variable's method",
            None => "host function",
        };
        Call { kind, object, method, arguments }
    }

    fn any_arguments(&mut self, depth: usize) -> Vec<Node> {
        let arguments = (0..self.dice.pick(&[0, 0, 1, 1, 2])).map(|_| {
            let ty = self.any_type();
            self.expression(ty, depth)
        });
        arguments.collect()
    }

    fn value_method(&mut self, wanted: Type, depth: usize) -> Option<Call> {
        use Type::{Boolean, Integer, Numbers, String, Words};
        let index = self.variable(|v| v.assigned && matches!(v.ty, String | Numbers | Words))?;
        let receiver = self.variables[index];
        let (kind, method, sought) = match (wanted, receiver.ty) {
            (Integer, String) => ("string length()", "length", None),
            (Integer, _) => ("array size()", "size", None),
            (Boolean, String) => ("string contains()", "contains", Some(String)),
            (Boolean, Words) => ("array contains()", "contains", Some(String)),
            (Boolean, _) => ("array contains()", "contains", Some(Integer)),
            _ => return None,
        };
        let arguments = sought.map(|ty| self.expression(ty, depth)).into_iter().collect();
        Some(Call { kind, object: Some(receiver.name), method: method.into(), arguments })
    }
}
