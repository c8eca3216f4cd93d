//! What the protocol promises an adapter about a request's input. The reference forgives more.

use clausewise_corpus::{Op, Request};
use serde_json::Value as Json;

/// Whether the input has every key that the protocol requires, and null only in a program's data.
pub(super) fn keeps_promises(request: &Request) -> bool {
    let input = request.input.as_ref().unwrap_or(&Json::Null);
    let is_whole = match request.language.as_str() {
        "faql" => {
            is_node(&input["tree"]) && has_no_null(input, 1) && has_no_null(&input["kinds"], 2)
        }
        "fel" => is_form(input) && (input["now"].is_string() || !reads_the_clock(&request.source)),
        "flowspec" => input["expr"].is_string() != input["ast"].is_string(),
        "qontinui" => {
            let has_host = input["objects"].is_object() && input["functions"].is_object();
            let has_call = is_name(&input["function"]) && input["arguments"].is_array();
            has_call && has_host && has_no_null(&input["objects"], 1)
        }
        _ => true,
    };
    request.op == Op::Parse || is_whole
}

fn is_node(node: &Json) -> bool {
    let mut children = node["children"].as_array().into_iter().flatten();
    let has_state = has_no_null(&node["state"], 1);
    is_name(&node["id"]) && has_no_null(node, 1) && has_state && children.all(is_node)
}

fn is_form(input: &Json) -> bool {
    let mut parts = input.as_object().into_iter().flatten();
    parts.all(|(key, part)| match key.as_str() {
        "self" => true,
        "fields" | "repeat" | "states" => !part.is_null() && has_no_null(part, 2),
        _ => !part.is_null(),
    })
}

fn reads_the_clock(source: &str) -> bool {
    source.split(|own: char| !own.is_alphanumeric()).any(|word| matches!(word, "now" | "today"))
}

fn is_name(name: &Json) -> bool {
    name.as_str().is_some_and(|text| !text.is_empty())
}

/// Whether no member is null, down to `depth` levels.
fn has_no_null(whole: &Json, depth: usize) -> bool {
    let fields = whole.as_object().into_iter().flat_map(|fields| fields.values());
    let mut members = fields.chain(whole.as_array().into_iter().flatten());
    depth == 0 || members.all(|member| !member.is_null() && has_no_null(member, depth - 1))
}
