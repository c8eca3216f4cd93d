//! The points of the JSON text and of its shape.

use std::collections::HashSet;

use clausewise_common::{Error, Phase, ruling::is_recording, stack};

use super::{Findings, USUAL_DEPTH, points::*, types::is_wide};
use crate::{
    Type,
    errors::locate::is_identifier,
    syntax::json::{Json, Kind, Member, spells_integer},
};

/// Words that an implementer might reserve, beside the names of types.
const KEYWORDS: [&str; 7] = ["true", "false", "if", "else", "forEach", "return", "void"];

pub(crate) fn see_bad_json(source: &str, error: &Error) {
    let rest = &source[error.offset().unwrap_or_default()..];
    let unit =
        rest.strip_prefix("\\u").and_then(|rest| u16::from_str_radix(rest.get(..4)?, 16).ok());
    BYTE_ORDER_MARK.mark_if(source.starts_with('\u{FEFF}'));
    LONE_SURROGATE.mark_if(matches!(unit, Some(0xD800..=0xDFFF)));
    DEPTH.mark_if(error.phase() == Phase::Limit);
}

pub(crate) fn see_shape(json: &Json, error: Option<&Error>) {
    if is_recording() {
        let mut findings = Findings::default();
        any_json(json, 0, &mut findings);
        node(json, "", &mut findings);
        findings.mark(error);
    }
}

fn any_json(json: &Json, depth: usize, findings: &mut Findings) {
    findings.allow_if(depth == USUAL_DEPTH, DEPTH);
    let mut keys = HashSet::new();
    stack::descend(|| match &json.kind {
        Kind::Array(items) => items.iter().for_each(|item| any_json(item, depth + 1, findings)),
        Kind::Object(members) => members.iter().for_each(|Member { key, value }| {
            // The other value might cause an error as well as mend one.
            REPEATED_KEY.mark_if(!keys.insert(key));
            any_json(value, depth + 1, findings);
        }),
        _ => {}
    });
}

/// Looks at what stands under a `key` for a node, or for a list of them.
fn node(json: &Json, key: &str, findings: &mut Findings) {
    let members = match &json.kind {
        Kind::Object(members) => members,
        Kind::Array(items) => {
            findings.allow_if(items.is_empty() && key == "automation_functions", NO_FUNCTIONS);
            return items.iter().for_each(|item| stack::descend(|| node(item, key, findings)));
        }
        _ => return,
    };
    let get = |key| members.iter().rfind(|member| member.key == key).map(|member| &member.value);
    if key == "automation_functions" {
        let lacks = |key| get(key).is_none_or(|json| matches!(json.kind, Kind::Null));
        findings.allow_if(lacks("id"), NO_ID);
        let at = get("statements").unwrap_or(json).span.start;
        findings.refuse_if(lacks("statements"), at, NO_STATEMENTS);
    }
    let sort = match (key, get("statementType").or(get("expressionType")).map(|json| &json.kind)) {
        ("" | "automation_functions" | "parameters" | "methodCalls", _) => key,
        (_, Some(Kind::String(sort))) => sort,
        _ => return,
    };
    for Member { key, value } in members {
        let is_known = keys_of(sort).split(' ').any(|known| known == key);
        findings.allow_if(!is_known, UNKNOWN_FIELD);
        if is_known && (sort, &**key) != ("literal", "value") {
            field(key, value, findings);
        }
    }
    let has_both = get("statementType").is_some() && get("expressionType").is_some();
    findings.allow_if(has_both, UNKNOWN_FIELD);
}

fn keys_of(sort: &str) -> &'static str {
    match sort {
        "" => "automation_functions",
        "automation_functions" => "id name description return_type parameters statements",
        "parameters" => "name type",
        "methodCalls" => "method arguments",
        "variableDeclaration" => "statementType variableName variableType initialValue",
        "assignment" => "statementType variableName value",
        "if" => "statementType condition thenStatements elseStatements",
        "forEach" => "statementType variableName collection statements",
        "return" => "statementType value",
        "methodCall" => "statementType expressionType object method arguments",
        "literal" => "expressionType valueType value",
        "variable" => "expressionType name",
        "binaryOperation" => "expressionType operator left right",
        _ => "expressionType builderType methodCalls",
    }
}

fn field(key: &str, json: &Json, findings: &mut Findings) {
    let at = json.span.start;
    match (key, &json.kind) {
        ("name" | "variableName" | "object" | "method" | "builderType", Kind::String(text)) => {
            let is_usual = match key {
                "builderType" => text.split('.').all(is_usual_name),
                _ => is_usual_name(text),
            };
            findings.allow_if(!is_usual, ODD_NAME);
            findings.refuse_if(text.is_empty(), at, EMPTY_NAME);
        }
        ("type" | "variableType" | "valueType" | "return_type", Kind::String(text)) => {
            findings.refuse_if(matches!(&**text, "null" | "void"), at, MISPLACED_TYPE);
        }
        ("id", Kind::Number(spelling)) => {
            let is_whole = spelling.parse().is_ok_and(|number: f64| number.fract() == 0.0);
            findings.allow_if(spelling.parse().is_ok_and(is_wide), WIDTH);
            findings.refuse_if(spells_integer(spelling), at, INTEGER_RANGE);
            findings.refuse_if(is_whole && !spells_integer(spelling), at, SPELLING);
        }
        ("automation_functions", Kind::Object(_)) => {}
        _ => stack::descend(|| node(json, key, findings)),
    }
}

fn is_usual_name(text: &str) -> bool {
    is_identifier(text)
        && !KEYWORDS.contains(&text)
        && Type::ALL.iter().all(|(name, _)| *name != text)
}
