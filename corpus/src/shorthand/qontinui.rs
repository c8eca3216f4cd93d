//! Expands a Qontinui case, written in the notation of `docs/shorthands.md`, to a JSON document and its input.

mod node;
mod notation;
#[cfg(test)]
mod tests;

use peg::{error::ParseError, str::LineCol};
use serde_json::{Map, Value, json};

use node::Node;

type Case = Map<String, Value>;

/// The notation is parsed by recursion, which this bounds.
const MOST_BRACKETS: usize = 200;

/// Replaces the shorthand's keys by `source`, `input` and `calls`.
pub(super) fn expand(case: &mut Case) -> Result<(), String> {
    if let Some(mut document) = document(case)? {
        edit(&mut document, case)?;
        if case.insert("source".into(), document.to_string().into()).is_some() {
            return Err("`source` cannot stand beside `body` or `program`".into());
        }
    }
    let stray = ["returns", "parameters", "at", "set", "drop"];
    if let Some(key) = stray.iter().find(|key| case.contains_key(**key)) {
        let needs = if stray[..2].contains(key) { "`body`" } else { "`body` or `program`" };
        return Err(format!("`{key}` needs {needs}"));
    }
    complete_input(case)?;
    expand_calls(case)
}

/// The functions of `program`, then `main` if there is a `body`.
fn document(case: &mut Case) -> Result<Option<Node>, String> {
    let program = take_parsed(case, "program", notation::program)?;
    let body = take_parsed(case, "body", notation::body)?;
    if program.is_none() && body.is_none() {
        return Ok(None);
    }
    let mut functions = program.unwrap_or_default();
    if let Some(body) = body {
        let returns = take_text(case, "returns")?.unwrap_or_else(|| "void".into());
        let parameters = take_parsed(case, "parameters", notation::parameters)?;
        functions.push(notation::function(&returns, "main", parameters.unwrap_or_default(), body));
    }
    for (id, function) in (1..).zip(&mut functions) {
        if let Node::Map(fields) = function {
            fields.insert(0, ("id".into(), Node::Raw(format!("{id}"))));
        }
    }
    Ok(Some(Node::map([("automation_functions", Some(Node::List(functions)))])))
}

/// Applies `drop` and `set` to the object that `at` names.
fn edit(document: &mut Node, case: &mut Case) -> Result<(), String> {
    let path = take_text(case, "at")?.unwrap_or_default();
    let fields =
        document.fields_at(&path).ok_or_else(|| format!("`at`: no object is at `{path}`"))?;
    if let Some(key) = take_text(case, "drop")? {
        let index = fields.iter().position(|(name, _)| *name == key);
        fields.remove(index.ok_or_else(|| format!("`drop`: the object has no field `{key}`"))?);
    }
    let changes = match case.remove("set") {
        None => Map::new(),
        Some(Value::Object(changes)) => changes,
        Some(_) => return Err("`set` must be a map from fields to their values".into()),
    };
    for (key, value) in changes {
        let node = Node::Raw(value.to_string());
        match fields.iter_mut().find(|(name, _)| *name == key) {
            Some(field) => field.1 = node,
            None => fields.push((key, node)),
        }
    }
    Ok(())
}

/// Gives a run all four keys of `input`, since the protocol calls none of them optional.
fn complete_input(case: &mut Case) -> Result<(), String> {
    let arguments = case.remove("arguments");
    if only_parses(case) {
        return match arguments {
            Some(_) => Err("`arguments` has no use in a case that only parses".into()),
            None => Ok(()),
        };
    }
    let Value::Object(input) = case.entry("input").or_insert_with(|| json!({})) else {
        return Err("`input` must be a map".into());
    };
    input.entry("function").or_insert_with(|| json!("main"));
    match arguments {
        Some(_) if input.contains_key("arguments") => {
            return Err("`arguments` is given twice, once inside `input`".into());
        }
        Some(list @ Value::Array(_)) => input.entry("arguments").or_insert(list),
        Some(_) => return Err("`arguments` must be a list".into()),
        None => input.entry("arguments").or_insert_with(|| json!([])),
    };
    for key in ["objects", "functions"] {
        input.entry(key).or_insert_with(|| json!({}));
    }
    Ok(())
}

fn only_parses(case: &Case) -> bool {
    if let Some(op) = case.get("op") {
        return op == "parse";
    }
    let mut choices = case.get("one_of").and_then(Value::as_array).into_iter().flatten();
    case.contains_key("accepted") || choices.any(|choice| choice.get("accepted").is_some())
}

/// Turns `calls: 'ui.click("#ok"); log(1)'` into the protocol's list.
fn expand_calls(case: &mut Case) -> Result<(), String> {
    if !case.get("calls").is_some_and(Value::is_string) {
        return Ok(());
    }
    let calls = Node::List(take_parsed(case, "calls", notation::calls)?.unwrap_or_default());
    let calls = serde_json::from_str(&calls.to_string())
        .map_err(|_| "`calls`: an argument is not valid JSON".to_owned())?;
    case.insert("calls".into(), calls);
    Ok(())
}

fn take_text(case: &mut Case, key: &str) -> Result<Option<String>, String> {
    match case.remove(key) {
        None => Ok(None),
        Some(Value::String(text)) => Ok(Some(text)),
        Some(_) => Err(format!("`{key}` must be a string")),
    }
}

fn take_parsed(
    case: &mut Case,
    key: &str,
    parse: fn(&str) -> Result<Vec<Node>, ParseError<LineCol>>,
) -> Result<Option<Vec<Node>>, String> {
    let Some(text) = take_text(case, key)? else { return Ok(None) };
    if depth(&text) > MOST_BRACKETS {
        return Err(format!(
            "`{key}` opens more than {MOST_BRACKETS} brackets at once; use `source`"
        ));
    }
    parse(&text)
        .map(Some)
        .map_err(|error| format!("`{key}`, at {}: expected {}", error.location, error.expected))
}

/// The most brackets that are open at once, outside quotes.
fn depth(text: &str) -> usize {
    let (mut open, mut most, mut quote) = (0_usize, 0, None);
    let mut characters = text.chars();
    while let Some(character) = characters.next() {
        match (quote, character) {
            (Some('"'), '\\') => _ = characters.next(),
            (Some(end), _) if end == character => quote = None,
            (None, '"' | '\'' | '`') => quote = Some(character),
            (None, '(' | '[' | '{') => open += 1,
            (None, ')' | ']' | '}') => open = open.saturating_sub(1),
            _ => {}
        }
        most = most.max(open);
    }
    most
}
