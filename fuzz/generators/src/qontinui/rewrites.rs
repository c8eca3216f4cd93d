//! Steps of shrinking that change several places at once.
//!
//! Types and signatures tie a document's parts together, so that no one of them can go alone.
//! These steps lead most faults to the same small frame: `void main() { ui.log(...) }`.

use serde_json::{Value as Json, json};

use super::{EXPRESSION, FUNCTIONS, PARAMETER, STATEMENT, plain};
use crate::{Gap, Node, Part, Program};

pub(super) fn of(program: &Program) -> impl Iterator<Item = Program> {
    alone(program)
        .chain(without_a_parameter(program))
        .chain(without_a_result(program))
        .chain(without_a_variable(program))
        .chain(without_an_operand(program))
        .chain(only_logging(program))
        .chain(in_plain_order(program))
        .filter(|rewritten| rewritten.source != program.source)
}

/// One expression or statement as the whole of `main`, the smallest first.
fn alone(program: &Program) -> impl Iterator<Item = Program> {
    let mut parts = Vec::new();
    for function in functions(&program.source) {
        let closed = of_sort(function, EXPRESSION).filter(|expression| is_closed(expression));
        let statements =
            closed.cloned().map(plain::log).chain(of_sort(function, STATEMENT).cloned());
        parts.extend(statements.map(|statement| (function.sort, statement)));
    }
    parts.sort_by_cached_key(|(_, statement)| statement.nodes().len());
    parts.into_iter().map(|(home, statement)| {
        let others = functions(&program.source).filter(|own| ![home, "main"].contains(&own.sort));
        let main = plain::function("main", None, statement);
        let source = plain::document(others.cloned().chain([main]).collect());
        let mut alone = with_log(Program { source, ..program.clone() });
        change_arguments(&mut alone, Vec::clear);
        alone
    })
}

/// A parameter gone, with the argument for it in every call.
fn without_a_parameter(program: &Program) -> impl Iterator<Item = Program> {
    let parameters = functions(&program.source).flat_map(|function| {
        (0..of_sort(function, PARAMETER).count()).map(|index| (function.sort, index))
    });
    parameters.map(|(name, index)| {
        let mut smaller = changed(program, |node| {
            if node.sort == name {
                drop_item(node, "parameters", index);
            } else if text_of(node, "method") == Some(name) {
                drop_item(node, "arguments", index);
            }
        });
        change_arguments(&mut smaller, |arguments| {
            if name == "main" && index < arguments.len() {
                arguments.remove(index);
            }
        });
        smaller
    })
}

/// A function made `void`, which logs what it returned.
fn without_a_result(program: &Program) -> impl Iterator<Item = Program> {
    let log_result = |node: &mut Node| {
        let result = of_sort(node, EXPRESSION).next().filter(|_| node.kind == "return").cloned();
        if let Some(result) = result {
            *node = plain::log(result);
        }
    };
    functions(&program.source).map(move |function| {
        with_log(changed(program, |node| {
            if node.sort == function.sort {
                drop_field(node, "return_type");
                node.change_all(&log_result);
            }
        }))
    })
}

/// A variable's initial value, or a parameter's argument, in place of each read of it.
fn without_a_variable(program: &Program) -> impl Iterator<Item = Program> {
    let initialised = of_sort(&program.source, STATEMENT).filter_map(|statement| {
        let field = statement.children().find(|field| field.sort == "initialValue")?;
        let value = field.children().next().filter(|value| is_closed(value))?;
        Some((text_of(statement, "variableName")?, value.clone()))
    });
    let parameters = of_sort(&program.source, "main").flat_map(|main| of_sort(main, PARAMETER));
    let arguments = program.data.iter().filter_map(|data| data["arguments"].as_array()).flatten();
    let passed = parameters.zip(arguments).filter_map(|(parameter, argument)| {
        let value = plain::literal(text_of(parameter, "type")?, &argument.to_string());
        Some((text_of(parameter, "name")?, value))
    });
    initialised.chain(passed).map(|(name, value)| {
        changed(program, |node| {
            if node.kind == "variable" && text_of(node, "name") == Some(name) {
                node.clone_from(&value);
            }
        })
    })
}

/// A plain literal in place of an operand and all its like. Unlike the shrinker's own substitutions,
/// this may turn a wrong error into the wrong value behind it.
fn without_an_operand(program: &Program) -> impl Iterator<Item = Program> {
    let inner = of_sort(&program.source, EXPRESSION).flat_map(Node::children);
    let simplest: Vec<String> = plain::simplest(EXPRESSION).iter().map(Node::text).collect();
    let operands =
        inner.filter(move |node| node.sort == EXPRESSION && !simplest.contains(&node.text()));
    operands.flat_map(move |operand| {
        [("boolean", "true"), ("integer", "1")]
            .into_iter()
            .map(move |(ty, text)| replaced(program, operand, &plain::literal(ty, text)))
    })
}

/// A statement replaced by one that logs an expression of it.
fn only_logging(program: &Program) -> impl Iterator<Item = Program> {
    let statements = of_sort(&program.source, STATEMENT).filter(|own| !own.kind.is_empty());
    statements.flat_map(move |statement| {
        of_sort(statement, EXPRESSION).map(move |expression| {
            with_log(replaced(program, statement, &plain::log(expression.clone())))
        })
    })
}

/// Each function with an id, whose lack would rest on a ruling, and before its callers.
fn in_plain_order(program: &Program) -> impl Iterator<Item = Program> {
    let numbered = changed(program, |node| {
        if FUNCTIONS.contains(&node.sort) && text_of(node, "id").is_none() {
            let field = Node::leaf("", "", "\"id\"").token(":").gap(Gap::Spaced);
            let field = field.token(plain::id(node.sort).text()).token(",").gap(Gap::Spaced);
            node.parts.splice(1..1, field.parts);
        }
    });
    let mut sorted: Vec<Node> = functions(&program.source).cloned().collect();
    let place = |function: &Node| (function.sort == "main", function.sort);
    let reordered = (!sorted.is_sorted_by_key(place)).then(|| {
        sorted.sort_by_key(place);
        Program { source: plain::document(sorted), ..program.clone() }
    });
    [numbered].into_iter().chain(reordered)
}

fn functions(source: &Node) -> impl Iterator<Item = &Node> {
    source.nodes().into_iter().filter(|node| FUNCTIONS.contains(&node.sort))
}

fn of_sort<'n>(tree: &'n Node, sort: &'static str) -> impl Iterator<Item = &'n Node> {
    tree.nodes().into_iter().filter(move |node| node.sort == sort)
}

/// Whether an expression reads no variable.
fn is_closed(expression: &Node) -> bool {
    expression.nodes().iter().all(|node| node.kind != "variable")
}

/// The name or number under one of a node's required keys.
fn text_of<'n>(node: &'n Node, key: &str) -> Option<&'n str> {
    let tokens = node.parts.iter().filter_map(|part| match part {
        Part::Token(token) => Some(token.trim_matches('"')),
        _ => None,
    });
    let tokens: Vec<&str> = tokens.collect();
    tokens.windows(3).find(|field| field[..2] == [key, ":"]).map(|field| field[2])
}

fn changed(program: &Program, change: impl Fn(&mut Node)) -> Program {
    let mut changed = program.clone();
    changed.source.change_all(&change);
    changed
}

fn replaced(program: &Program, old: &Node, new: &Node) -> Program {
    changed(program, |node| {
        if node == old {
            node.clone_from(new);
        }
    })
}

fn lists(node: &mut Node) -> impl Iterator<Item = &mut Vec<Node>> {
    node.parts.iter_mut().filter_map(|part| match part {
        Part::List { items, .. } => Some(items),
        _ => None,
    })
}

fn drop_field(node: &mut Node, key: &str) {
    lists(node).for_each(|fields| fields.retain(|field| field.sort != key));
}

/// Drops an item of the list under an optional key, and the key with its last item.
fn drop_item(node: &mut Node, key: &str, index: usize) {
    let field = lists(node).flatten().find(|field| field.sort == key);
    match field.and_then(|field| lists(field).next()).filter(|items| index < items.len()) {
        Some(items) if items.len() > 1 => drop(items.remove(index)),
        Some(_) => drop_field(node, key),
        None => {}
    }
}

fn change_arguments(program: &mut Program, change: impl FnOnce(&mut Vec<Json>)) {
    if let Some(Json::Array(arguments)) = program.data.as_mut().and_then(|d| d.get_mut("arguments"))
    {
        change(arguments);
    }
}

/// The program with a host that has `ui.log`.
fn with_log(mut program: Program) -> Program {
    let mut place = program.data.get_or_insert_default();
    for key in ["objects", "ui", "log"] {
        if !place.is_object() {
            *place = json!({});
        }
        place = &mut place[key];
    }
    program
}
