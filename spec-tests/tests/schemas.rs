//! The published JSON Schemas take the real corpus and real traffic, and refuse what is wrong.

use std::path::{Path, PathBuf};

use clausewise::{Corpus, Response, protocol::json, reference};
use clausewise_corpus::{Clause, text, yaml};
use rstest::rstest;
use serde_json::{Value as Json, json};

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap().to_owned()
}

fn schema(name: &str) -> impl Fn(&Json) -> Result<(), String> + use<> {
    let (mut schemas, file) = (boon::Schemas::new(), format!("docs/schemas/{name}.schema.json"));
    let schema = boon::Compiler::new().compile(root().join(file).to_str().unwrap(), &mut schemas);
    let schema = schema.unwrap_or_else(|error| panic!("{error:#}"));
    move |json| schemas.validate(json, schema).map_err(|error| format!("{error:#}"))
}

/// The validator recurses once for each level of the deepest value.
fn on_large_stack(work: fn()) {
    std::thread::Builder::new().stack_size(256 << 20).spawn(work).unwrap().join().unwrap();
}

#[test]
fn every_corpus_file_is_valid() {
    on_large_stack(|| {
        let [clause, spec, rulings] = ["clause", "spec", "rulings"].map(schema);
        let corpus = Corpus::embedded(|_| true).unwrap();
        let mut files = Vec::from_iter(corpus.clauses.iter().map(|own| (own.id.clone(), &clause)));
        for language in corpus.languages() {
            files.push((format!("{language}/spec"), &spec));
            files.push((format!("{language}/rulings"), &rulings));
        }
        assert!(files.len() > 500);
        for (id, validate) in files {
            let file = text::read_file(&root().join(format!("corpus/{id}.yaml"))).unwrap();
            validate(&yaml::read_strict(&file).unwrap())
                .unwrap_or_else(|why| panic!("{id}: {why}"));
        }
    });
}

#[test]
fn every_request_and_the_references_response_are_valid() {
    on_large_stack(|| {
        let [request, response] = ["request", "response"].map(schema);
        let corpus = Corpus::embedded(|_| true).unwrap();
        let mut traffic = vec![("hello", json!({"op": "hello", "protocol": 1}))];
        traffic.extend(corpus.cases().map(|(_, case)| (case.id.as_str(), case.request.to_json())));
        let mut lines = String::new();
        for (number, (id, message)) in traffic.iter_mut().enumerate() {
            message["id"] = number.into();
            request(message).unwrap_or_else(|why| panic!("{id}: {why}"));
            lines += &format!("{message}\n");
        }
        let mut served = Vec::new();
        reference::serve((lines + "no JSON\n").as_bytes(), &mut served).unwrap();
        let served = String::from_utf8(served).unwrap();
        assert_eq!(served.lines().count(), traffic.len() + 1);
        for line in served.lines() {
            response(&json::parse(line).unwrap()).unwrap_or_else(|why| panic!("{line}: {why}"));
        }
    });
}

#[rstest]
#[case(json!({"op": "hello", "protocol": 1}))]
#[case(json!({"id": 0, "op": "hello", "protocol": 2}))]
#[case(json!({"id": 1, "op": "run", "language": "qcl", "source": "1"}))]
#[case(json!({"id": 1, "op": "eval", "language": "sql", "source": "1"}))]
#[case(json!({"id": 1, "op": "eval", "language": "qcl"}))]
#[case(json!({"id": 1, "op": "eval", "language": "qcl", "source": 1}))]
#[case(json!({"id": 1, "op": "eval", "language": "qcl", "source": "1", "features": "a"}))]
fn a_bad_request_is_invalid(#[case] request: Json) {
    assert!(schema("request")(&request).is_err());
}

#[rstest]
#[case(json!({}))]
#[case(json!({"accepted": false}))]
#[case(json!({"value": 1, "error": {"phase": "syntax"}}))]
#[case(json!({"error": {"phase": "parse"}}))]
#[case(json!({"error": "syntax"}))]
#[case(json!({"unsupported": true}))]
#[case(json!({"value": null, "diagnostics": "type"}))]
#[case(json!({"value": [{"a": {"$int": 1}}]}))]
#[case(json!({"value": {"$int": "one"}}))]
#[case(json!({"value": {"$set": [{"$float": "many"}]}}))]
#[case(json!({"value": {"$object": {"$int": {"$number": "1,5"}}}}))]
#[case(json!({"value": {"$money": {"currency": "EUR"}}}))]
fn what_the_runner_calls_malformed_is_an_invalid_response(#[case] mut response: Json) {
    response["id"] = 1.into();
    assert!(schema("response")(&response).is_err());
    let read = Response::from_fields(response.as_object().unwrap().clone()).ok();
    let expected = read.and_then(|response| clausewise::judge::expectation_of("fel", &response));
    assert!(expected.is_none_or(|own| clausewise::judge::flaw_in("fel", &own).is_some()));
}

#[rstest]
#[case("qcl", "source: x, value: 1", "source: x")]
#[case("qcl", "source: x, value: 1", "source: x, value: 1, error: syntax")]
#[case("qcl", "source: x, value: 1", "source: x, value: 1, inputs: {}")]
#[case("qcl", "source: '1', value: 1", "source: 1, value: 1")]
#[case("qcl", "source: x, value: 1, level: open", "source: x, value: 1, level: may")]
#[case("qcl", "source: x, error: [syntax]", "source: x, error: [parse]")]
#[case("qcl", "source: x, one_of: [{value: 1}]", "source: x, one_of: [{digits: 1}]")]
#[case("fel", "source: x, value: 1, digits: 1", "source: x, value: 1, digits: 0")]
#[case("faql", "condition: c, holds: true", "condition: c, holds: maybe")]
#[case("flowspec", "expr: e, gives: '1'", "expr: e, gives: '1', value: 1")]
#[case("qontinui", "body: '', arguments: [], value: 1", "body: '', arguments: 1, value: 1")]
fn the_schema_and_the_loader_agree_on_a_case(
    #[case] language: &str,
    #[case] good: &str,
    #[case] bad: &str,
) {
    let verdicts = |case: &str| {
        let file = format!("section: s\nlevel: must\nrule: r\ncases: [{{name: a, {case}}}]");
        let is_valid = schema("clause")(&yaml::read_strict(&file).unwrap()).is_ok();
        (is_valid, Clause::read(&format!("{language}/t"), &file).is_ok())
    };
    assert_eq!([verdicts(good), verdicts(bad)], [(true, true), (false, false)]);
}

#[rstest]
#[case("spec", "sha256: ", "sha256: x")]
#[case("spec", "clauses:", "clause:")]
#[case("spec", "documents:", "format: 2\ndocuments:")]
#[case("rulings", "status: open", "status: unsure")]
#[case("rulings", "id: QCL-R", "id: R")]
#[case("rulings", "reason:", "untestable:")]
fn one_slip_makes_a_real_file_invalid(#[case] name: &str, #[case] old: &str, #[case] new: &str) {
    let file = text::read_file(&root().join(format!("corpus/qcl/{name}.yaml"))).unwrap();
    assert!(schema(name)(&yaml::read_strict(&file.replacen(old, new, 1)).unwrap()).is_err());
}
