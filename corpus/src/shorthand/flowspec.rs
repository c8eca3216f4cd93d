//! The FlowSpec shorthand: a module in parts, what it runs on, and compact results.

mod analysis;
mod notation;

use serde_json::{Map, Value as Json, json};

use crate::{expect::OUTCOME_KEYS, fields::Fields};

pub(super) fn expand(case: &mut Map<String, Json>) -> Result<(), String> {
    let only_parses = super::only_parses(case);
    let mut fields = Fields(std::mem::take(case));
    let mut sections = Vec::from_iter(fields.text("prelude")?);
    sections.extend(fields.text("module")?);
    let input = [
        ("expr", fields.text("expr")?.map(Json::from)),
        ("ast", fields.text("ast")?.map(Json::from)),
        ("modules", fields.take("modules")),
    ];
    let outcome = take_outcome(&mut fields)?;
    *case = fields.0;

    for (key, given) in input {
        match (key, given) {
            // A parse request has only a source, so that is where the expression must go.
            ("expr", Some(Json::String(expr))) if only_parses => {
                sections.push(format!("functions main(x: int) = {expr}"));
            }
            (_, Some(given)) if !only_parses => add_input(case, key, given)?,
            _ => {}
        }
    }
    if !case.contains_key("source") {
        sections.insert(0, "module m".to_owned());
        case.insert("source".into(), sections.join("\n").into());
    } else if !sections.is_empty() {
        return Err(
            "`source` is a whole module, so `prelude`, `module` and a parsed `expr` cannot join it"
                .to_owned(),
        );
    }
    if outcome.is_some() && OUTCOME_KEYS.iter().any(|key| case.contains_key(*key)) {
        return Err("`gives` or `edges` is the expectation, so give no other".to_owned());
    }
    case.extend(outcome.map(|(key, outcome)| (key.to_owned(), outcome)));
    Ok(())
}

/// The standard field that `gives`, or `edges` and the facts, stand for.
fn take_outcome(fields: &mut Fields) -> Result<Option<(&'static str, Json)>, String> {
    match (take_value(fields)?, fields.list("or_facts")?) {
        (None, None) => Ok(None),
        (Some(value), None) => Ok(Some(("value", value))),
        (None, Some(_)) => Err("`or_facts` needs `facts`".to_owned()),
        (Some(value), Some(others)) => {
            let mut options = vec![json!({ "value": value })];
            for rows in others {
                options.push(json!({ "value": analysis::with_rows(value.clone(), rows)? }));
            }
            Ok(Some(("one_of", options.into())))
        }
    }
}

fn take_value(fields: &mut Fields) -> Result<Option<Json>, String> {
    match (fields.text("gives")?, fields.text("edges")?, fields.take("facts")) {
        (None, None, None) => Ok(None),
        (Some(value), None, None) => notation::value(&value).map(Some),
        (None, Some(edges), facts) => analysis::result(&edges, facts).map(Some),
        (None, None, Some(_)) => Err("`facts` needs `edges`".to_owned()),
        (Some(_), ..) => Err("give `gives`, or `edges` and `facts`, not both".to_owned()),
    }
}

fn add_input(case: &mut Map<String, Json>, key: &str, value: Json) -> Result<(), String> {
    let input = case.entry("input").or_insert_with(|| json!({}));
    match input.as_object_mut().ok_or("`input` must be a map")?.insert(key.to_owned(), value) {
        Some(_) => Err(format!("`{key}` is given twice, in `input` and beside it")),
        None => Ok(()),
    }
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;

    fn expanded(mut case: Json) -> Result<Json, String> {
        expand(case.as_object_mut().unwrap()).map(|()| case)
    }

    #[rstest]
    #[case::expression(
        json!({"expr": "{1}", "gives": "{1}"}),
        json!({"source": "module m", "input": {"expr": "{1}"}, "value": {"$set": [1]}}),
    )]
    #[case::analysis(
        json!({"module": "b", "prelude": "a", "ast": "A", "modules": {}, "edges": "start -> end"}),
        json!({
            "source": "module m\na\nb",
            "input": {"ast": "A", "modules": {}},
            "value": {"edges": [["/:start", "/:end"]], "properties": {}},
        }),
    )]
    #[case::other_facts(
        json!({"edges": "", "facts": {"p": {"end": "1"}}, "or_facts": [{"p": {"end": "1 => 0"}}]}),
        json!({"source": "module m", "one_of": [
            {"value": {"edges": [], "properties": {"p": {"/:end": {"before": 1, "after": 1}}}}},
            {"value": {"edges": [], "properties": {"p": {"/:end": {"before": 1, "after": 0}}}}},
        ]}),
    )]
    #[case::parse(
        json!({"expr": "1 +", "ast": "A", "accepted": false}),
        json!({"source": "module m\nfunctions main(x: int) = 1 +", "accepted": false}),
    )]
    #[case::standard(
        json!({"source": "module n", "input": {"expr": "1"}, "value": 1}),
        json!({"source": "module n", "input": {"expr": "1"}, "value": 1}),
    )]
    fn a_case_takes_the_standard_fields(#[case] case: Json, #[case] standard: Json) {
        assert_eq!(expanded(case), Ok(standard));
    }

    #[rstest]
    #[case(json!({"expr": 1}), "must be text")]
    #[case(json!({"source": "module n", "module": "types"}), "a whole module")]
    #[case(json!({"source": "module n", "expr": "1", "accepted": true}), "a whole module")]
    #[case(json!({"gives": "1", "value": 1}), "give no other")]
    #[case(json!({"gives": "1", "edges": ""}), "not both")]
    #[case(json!({"facts": {}}), "needs `edges`")]
    #[case(json!({"or_facts": []}), "needs `facts`")]
    #[case(json!({"edges": "", "or_facts": [{"p": {"end": "1"}}]}), "`facts` has no `p` at `/:end`")]
    #[case(json!({"expr": "1", "input": []}), "`input` must be a map")]
    #[case(json!({"expr": "1", "input": {"expr": "2"}}), "given twice")]
    fn misuse_is_explained(#[case] case: Json, #[case] cause: &str) {
        let message = expanded(case).unwrap_err();
        assert!(message.contains(cause), "{message}");
    }
}
