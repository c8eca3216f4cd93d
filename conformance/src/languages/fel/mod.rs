//! FEL in the protocol.

pub(crate) mod input;
pub(crate) mod values;

use clausewise_common::{Error, Result};
use clausewise_fel::{self as fel, Edition, Expression, Outcome};
use serde_json::Value as Json;

use super::binding::{Features, Language};
use crate::protocol::Response;
use crate::protocol::same::Numbers;

pub(crate) struct Fel;

impl Language for Fel {
    fn name(&self) -> &'static str {
        "fel"
    }

    fn features(&self) -> &'static [&'static str] {
        &["bang_not"]
    }

    fn has_diagnostics(&self) -> bool {
        true
    }

    fn numbers(&self) -> Numbers {
        Numbers::Decimal
    }

    fn parse(&self, source: &str, features: &Features) -> Result<Response> {
        let parsed = parse(source, features)?;
        let references: Vec<_> = parsed.references().iter().map(ToString::to_string).collect();
        Ok(Response::accepted().with("tree", parsed.tree()).with("references", references))
    }

    fn eval(&self, source: &str, input: Option<&Json>, features: &Features) -> Response {
        evaluate(source, input, features).map_or_else(Response::from, respond)
    }
}

fn edition(features: &Features) -> Edition {
    features.edition().and_then(Edition::named).unwrap_or_default()
}

pub(crate) fn parse<'s>(source: &'s str, features: &Features) -> Result<Expression<'s>> {
    edition(features).parse(source, fel::Features { bang_not: features.has("bang_not") })
}

pub(crate) fn evaluate(source: &str, input: Option<&Json>, features: &Features) -> Result<Outcome> {
    let (input, edition) = (input.unwrap_or(&Json::Null), edition(features));
    let (context, catalog) = (input::context(input, edition)?, input::catalog(input, edition)?);
    let parsed = parse(source, features)?;
    match catalog {
        Some(catalog) => parsed.eval_with(&context, &catalog),
        None => parsed.eval(&context),
    }
}

fn respond(outcome: Outcome) -> Response {
    let diagnostics = outcome.diagnostics.into_iter().map(diagnostic).collect();
    Response { diagnostics, ..Response::value(values::encode(&outcome.value)) }
}

/// The fields of an error, less its phase.
pub(crate) fn diagnostic(error: Error) -> Json {
    let mut fields = Response::from(error).into_json()["error"].take();
    if let Json::Object(fields) = &mut fields {
        fields.shift_remove("phase");
    }
    fields
}
