//! FAQL in the protocol.

pub(crate) mod input;

use clausewise_common::{Error, Result};
use clausewise_faql::{self as faql, RuleSet, Violation};
use serde_json::{Value as Json, json};

use super::binding::{Features, Language};
use crate::protocol::Response;
use input::Input;

/// The fields of a violation.
const FIELDS: [&str; 3] = ["rule", "node", "message"];

pub(crate) struct Faql;

impl Language for Faql {
    fn name(&self) -> &'static str {
        "faql"
    }

    fn features(&self) -> &'static [&'static str] {
        &faql::Features::NAMES
    }

    fn essentials(&self, value: &Json) -> Option<Json> {
        let mut violations = value.as_array()?.clone();
        for fields in violations.iter_mut().filter_map(Json::as_object_mut) {
            fields.retain(|key, _| FIELDS.contains(&key.as_str()));
        }
        Some(violations.into())
    }

    fn parse(&self, source: &str, features: &Features) -> Result<Response> {
        Ok(Response::accepted().with("tree", faql::parse(source, chosen(features))?.to_sexp()))
    }

    fn eval(&self, source: &str, input: Option<&Json>, features: &Features) -> Response {
        evaluate(source, input, features).into()
    }
}

/// The tree and the kinds in a request's `input`, for comparing other evaluators with ours.
pub fn faql_input(input: &Json) -> Result<(faql::Tree, faql::Kinds)> {
    Input::decode(input).map(|input| (input.tree, input.kinds))
}

pub(crate) fn chosen(features: &Features) -> faql::Features {
    faql::Features::by_name(|name| features.has(name))
}

fn evaluate(source: &str, input: Option<&Json>, features: &Features) -> Result<Json> {
    let rules = RuleSet::compile(source, chosen(features))?;
    let input = input.ok_or_else(|| Error::request("FAQL needs an input with a `tree`"))?;
    let (tree, kinds) = faql_input(input)?;
    Ok(rules.eval(&tree, &kinds)?.iter().map(encode).collect())
}

pub(crate) fn encode(Violation { rule, node }: &Violation) -> Json {
    json!({"rule": rule.name, "node": node.id, "message": rule.report})
}
