//! Writes a document in the short notation of `docs/shorthands.md`, for reports.
//!
//! A node that the notation cannot hold, for a missing, extra or odd field, stays JSON in backticks.

use clausewise_common::stack;
use serde_json::{Map, Value as Json};

use crate::protocol::json;

const KEYWORDS: [&str; 8] = ["if", "else", "for", "return", "new", "true", "false", "null"];

type Write = fn(&Json) -> Option<String>;

/// `None` unless the source is JSON that holds a list of functions, and repeats no key.
pub(super) fn document(source: &str) -> Option<String> {
    let root = json::parse(source).ok()?;
    let written = root.to_string();
    if !json::fits_in_a_report(&written) || colons(&written) != colons(source) {
        return None;
    }
    let functions = &fields(&root, "automation_functions")?.get("automation_functions")?;
    list(functions, function, " ").filter(|text| !text.is_empty())
}

fn colons(text: &str) -> usize {
    text.matches(':').count()
}

/// The fields of an object that has no key but these.
fn fields<'j>(node: &'j Json, keys: &str) -> Option<&'j Map<String, Json>> {
    node.as_object().filter(|own| own.keys().all(|key| keys.split(' ').any(|known| known == key)))
}

fn or_raw(node: &Json, write: Write) -> String {
    stack::descend(|| write(node)).unwrap_or_else(|| format!("`{node}`"))
}

fn list(items: &Json, write: Write, separator: &str) -> Option<String> {
    let items: Vec<String> = items.as_array()?.iter().map(|item| or_raw(item, write)).collect();
    Some(items.join(separator))
}

fn name(node: &Json) -> Option<String> {
    let text = node.as_str().filter(|text| !text.contains('\''))?;
    let is_word = text.starts_with(|first: char| !first.is_ascii_digit())
        && text.chars().all(|own| own.is_alphanumeric() || own == '_');
    Some(if is_word && !KEYWORDS.contains(&text) { text.to_owned() } else { format!("'{text}'") })
}

/// What an optional field gives, and nothing if it is absent.
fn optional(node: &Json, key: &str, write: impl Fn(&Json) -> Option<String>) -> Option<String> {
    node.get(key).map_or(Some(String::new()), write)
}

fn function(node: &Json) -> Option<String> {
    fields(node, "id name description return_type parameters statements")?;
    node["id"].as_i64()?;
    optional(node, "description", |own| own.as_str().map(str::to_owned))?;
    let parameter: Write = |own| {
        fields(own, "name type")?;
        Some(format!("{} {}", name(&own["type"])?, name(&own["name"])?))
    };
    Some(format!(
        "{} {}({}) {}",
        node.get("return_type").map_or(Some("void".to_owned()), name)?,
        name(&node["name"])?,
        optional(node, "parameters", |own| list(own, parameter, ", "))?,
        block(&node["statements"])?
    ))
}

fn block(statements: &Json) -> Option<String> {
    let mut text = String::from("{");
    let mut statements = statements.as_array()?.iter().peekable();
    while let Some(node) = statements.next() {
        let own = or_raw(node, statement);
        let is_block = !own.starts_with('`')
            && matches!(node["statementType"].as_str(), Some("if" | "forEach"));
        text.extend([" ", &own, if is_block || statements.peek().is_none() { "" } else { ";" }]);
    }
    Some(text + " }")
}

fn statement(node: &Json) -> Option<String> {
    let has_only = |keys: &str| fields(node, &format!("statementType {keys}"));
    let value = |key| node.get(key).filter(|own| !own.is_null()).map(|own| or_raw(own, expression));
    let variable = || name(&node["variableName"]);
    Some(match node["statementType"].as_str()? {
        "variableDeclaration" => {
            has_only("variableName variableType initialValue")?;
            let initial =
                optional(node, "initialValue", |_| Some(format!(" = {}", value("initialValue")?)))?;
            format!("{} {}{initial}", name(&node["variableType"])?, variable()?)
        }
        "assignment" => {
            has_only("variableName value")?;
            format!("{} = {}", variable()?, value("value")?)
        }
        "if" => {
            has_only("condition thenStatements elseStatements")?;
            let otherwise =
                optional(node, "elseStatements", |own| Some(format!(" else {}", block(own)?)))?;
            format!("if {} {}{otherwise}", value("condition")?, block(&node["thenStatements"])?)
        }
        "forEach" => {
            has_only("variableName collection statements")?;
            format!(
                "for {} in {} {}",
                variable()?,
                value("collection")?,
                block(&node["statements"])?
            )
        }
        "return" => {
            has_only("value")?;
            format!("return{}", optional(node, "value", |_| Some(format!(" {}", value("value")?)))?)
        }
        "methodCall" => has_only("object method arguments").and_then(|_| call(node))?,
        _ => return None,
    })
}

fn expression(node: &Json) -> Option<String> {
    let has_only = |keys: &str| fields(node, &format!("expressionType {keys}"));
    match node["expressionType"].as_str()? {
        "literal" => literal(&node["valueType"], has_only("valueType value")?.get("value")?),
        "variable" => name(has_only("name")?.get("name")?),
        "methodCall" => has_only("object method arguments").and_then(|_| call(node)),
        "binaryOperation" => {
            let own = has_only("operator left right")?;
            let mut symbols = clausewise_qontinui::ast::Operator::ALL.into_iter();
            let (symbol, _) = symbols.find(|(symbol, _)| node["operator"] == *symbol)?;
            Some(format!("{} {symbol} {}", operand(own.get("left")?), operand(own.get("right")?)))
        }
        "builder" => {
            has_only("builderType methodCalls")?;
            let parts = node["builderType"].as_str()?.split('.').map(|part| name(&part.into()));
            let class =
                parts.collect::<Option<Vec<_>>>().filter(|own| !own.concat().contains('\''))?;
            let step: Write =
                |own| Some(format!(".{}", fields(own, "method arguments").and(call(own))?));
            Some(format!("new {}(){}", class.join("."), list(&node["methodCalls"], step, "")?))
        }
        _ => None,
    }
}

fn operand(node: &Json) -> String {
    let text = or_raw(node, expression);
    if node["expressionType"] == "binaryOperation" { format!("({text})") } else { text }
}

fn call(node: &Json) -> Option<String> {
    let receiver = optional(node, "object", |own| Some(name(own)? + "."))?;
    let arguments = optional(node, "arguments", |own| list(own, expression, ", "))?;
    Some(format!("{receiver}{}({arguments})", name(&node["method"])?))
}

fn literal(ty: &Json, value: &Json) -> Option<String> {
    let spelled = match value {
        Json::Null => "null",
        Json::Bool(_) => "boolean",
        Json::Number(number) if number.as_str().contains(['.', 'e', 'E']) => "double",
        Json::Number(_) => "integer",
        Json::String(_) => "string",
        Json::Array(_) => "array",
        Json::Object(_) => "object",
    };
    Some(if ty == spelled { value.to_string() } else { format!("{}:{value}", name(ty)?) })
}

#[cfg(test)]
mod tests {
    use std::sync::LazyLock;

    use clausewise_corpus::Corpus;
    use rstest::rstest;

    static CORPUS: LazyLock<Corpus> =
        LazyLock::new(|| Corpus::embedded(|own| own == "qontinui").unwrap());

    #[rstest]
    #[case(
        "calls/functions/chain",
        "integer f(integer n) { return n * 2 } integer g(integer n) { return f(n + 1) + n } integer main() { return g(1) }"
    )]
    #[case(
        "for-each/iteration/accumulates",
        "integer main(array xs) { integer n = 0; for x in xs { n = (n * 10) + x } return n }"
    )]
    #[case(
        "shape/if/well-formed/all-fields",
        "void main() { if false { ui.log(1) } else { ui.log(2) } }"
    )]
    #[case("builders/result/only-build", "object main() { return new Area.Builder().build() }")]
    #[case("shape/names/keyword", "integer main() { integer 'return' = 4; return 'return' }")]
    #[case("literals/ranges/double-without-a-point", "double main() { return double:2 }")]
    #[case(
        "shape/variable/malformed/name-absent",
        r#"void main(integer x) { ui.log(`{"expressionType":"variable"}`) }"#
    )]
    #[case(
        "shape/return/well-formed/value-null",
        r#"void main() { if true { `{"statementType":"return","value":null}` } ui.log(1) }"#
    )]
    #[case("json/keys/later-value-wins", None)]
    #[case("json/structure/no-colon", None)]
    #[case("shape/unknown-fields/in-the-root", None)]
    fn a_case_comes_back_in_its_notation(
        #[case] id: &str,
        #[case] text: impl Into<Option<&'static str>>,
    ) {
        let case = CORPUS
            .cases()
            .map(|(_, case)| case)
            .find(|case| case.id == format!("qontinui/{id}"))
            .unwrap();
        assert_eq!(super::document(&case.request.source).as_deref(), text.into());
    }
}
