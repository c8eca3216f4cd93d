//! Short ways to write documents, and to run them against one scripted host.

use clausewise_qontinui::{Error, Features, HostCall, Options, ScriptedHost, Value, eval, parse};
use serde_json::{Value as Json, json};

pub const ALL_FEATURES: Features = Features { string_concat: true, value_methods: true };

/// A literal of the type that its value has.
pub fn lit(value: impl Into<Json>) -> Json {
    let value = value.into();
    let ty = match &value {
        Json::Null => "null",
        Json::Bool(_) => "boolean",
        Json::Number(number) if number.is_i64() => "integer",
        Json::Number(_) => "double",
        Json::String(_) => "string",
        Json::Array(_) => "array",
        Json::Object(_) => "object",
    };
    typed(ty, value)
}

pub fn typed(ty: &str, value: impl Into<Json>) -> Json {
    json!({"expressionType": "literal", "valueType": ty, "value": value.into()})
}

pub fn var(name: &str) -> Json {
    json!({"expressionType": "variable", "name": name})
}

pub fn op(left: Json, operator: &str, right: Json) -> Json {
    json!({"expressionType": "binaryOperation", "operator": operator, "left": left, "right": right})
}

/// A call expression of `object.method`, or of a function if there is no dot.
pub fn call(target: &str, arguments: &[Json]) -> Json {
    let (object, method) = target.split_once('.').map_or((None, target), |(o, m)| (Some(o), m));
    json!({"expressionType": "methodCall", "object": object, "method": method, "arguments": arguments})
}

/// A call statement.
pub fn perform(target: &str, arguments: &[Json]) -> Json {
    let mut call = call(target, arguments);
    call["statementType"] = call.as_object_mut().unwrap().remove("expressionType").unwrap();
    call
}

pub fn builder(arguments: &[Json]) -> Json {
    let calls = json!([{"method": "with", "arguments": arguments}, {"method": "build"}]);
    json!({"expressionType": "builder", "builderType": "Shape.Builder", "methodCalls": calls})
}

pub fn declare(ty: &str, name: &str, value: impl Into<Option<Json>>) -> Json {
    json!({
        "statementType": "variableDeclaration",
        "variableName": name, "variableType": ty, "initialValue": value.into(),
    })
}

pub fn assign(name: &str, value: Json) -> Json {
    json!({"statementType": "assignment", "variableName": name, "value": value})
}

pub fn when(condition: Json, then: &[Json], otherwise: &[Json]) -> Json {
    let otherwise = (!otherwise.is_empty()).then_some(otherwise);
    json!({"statementType": "if", "condition": condition, "thenStatements": then, "elseStatements": otherwise})
}

pub fn each(name: &str, collection: Json, statements: &[Json]) -> Json {
    json!({"statementType": "forEach", "variableName": name, "collection": collection, "statements": statements})
}

pub fn ret(value: impl Into<Option<Json>>) -> Json {
    json!({"statementType": "return", "value": value.into()})
}

/// A function; each parameter is a type and a name.
pub fn function(ty: &str, name: &str, parameters: &[(&str, &str)], statements: &[Json]) -> Json {
    let parameters: Vec<Json> =
        parameters.iter().map(|(ty, name)| json!({"name": name, "type": ty})).collect();
    let parameters = (!parameters.is_empty()).then_some(parameters);
    json!({"name": name, "return_type": ty, "parameters": parameters, "statements": statements})
}

/// A document, whose functions are numbered.
pub fn document(functions: &[Json]) -> Json {
    let mut functions = functions.to_vec();
    for (id, function) in functions.iter_mut().enumerate() {
        function["id"] = id.into();
    }
    json!({"automation_functions": functions})
}

/// A document of one function, `main`, without parameters.
pub fn main(ty: &str, statements: &[Json]) -> Json {
    document(&[function(ty, "main", &[], statements)])
}

/// A document that passes an expression of any type to the host's `log`.
pub fn logging(expression: Json) -> Json {
    main("void", &[perform("log", &[expression])])
}

/// Has the function `log`, and an object `page` whose methods give one value of each type.
pub fn host() -> ScriptedHost {
    let mut host = ScriptedHost::default();
    host.add_function("log", Value::Null);
    host.add_method("page", "yes", Value::Boolean(true));
    host.add_method("page", "no", Value::Boolean(false));
    host.add_method("page", "title", "Home".into());
    host.add_method("page", "count", Value::Integer(3));
    host.add_method("page", "zoom", Value::Double(1.5));
    host.add_method("page", "rows", Value::array(vec![Value::Integer(1), Value::Integer(2)]));
    host.add_method("page", "itself", Value::Host("page".into()));
    host.add_method("page", "nothing", Value::Null);
    host
}

pub struct Run {
    pub result: Result<Value, Error>,
    pub calls: Vec<HostCall>,
}

impl Run {
    /// All that a caller can observe, but for the wording and place of an error.
    pub fn observed(&self) -> (Result<String, &'static str>, Vec<String>) {
        let result = self.result.as_ref().map(Value::to_string).map_err(Error::kind);
        (result, self.calls.iter().map(HostCall::to_string).collect())
    }

    pub fn error(self) -> Error {
        self.result.expect_err("the run fails")
    }
}

/// Runs `main`.
pub fn run(source: impl ToString) -> Run {
    run_with(source, &[], Options::default())
}

pub fn with_features(features: Features) -> Options {
    Options { features, ..Options::default() }
}

pub fn run_with(source: impl ToString, arguments: &[Value], options: Options) -> Run {
    let mut host = host();
    let result = parse(&source.to_string())
        .and_then(|document| eval(&document, "main", arguments, &mut host, &options));
    Run { result, calls: host.calls().to_vec() }
}

/// An expression's value as text, or the kind of its error.
pub fn value_of(expression: Json, features: Features) -> String {
    let run = run_with(logging(expression), &[], with_features(features));
    match run.result {
        Ok(_) => run.calls.last().unwrap().arguments[0].to_string(),
        Err(error) => error.kind().to_owned(),
    }
}
