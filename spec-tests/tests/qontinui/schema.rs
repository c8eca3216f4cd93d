//! The published JSON Schema accepts exactly the JSON that the reference parses.

use clausewise_common::{ruling, stack};
use clausewise_corpus::Corpus;
use clausewise_qontinui::{kind, parse};
use serde_json::Value as Json;

const SCHEMA: &str = include_str!("../../../docs/schemas/qontinui.schema.json");

fn validator() -> impl Fn(&Json) -> bool {
    let (mut schemas, mut compiler) = (boon::Schemas::new(), boon::Compiler::new());
    let name = "urn:qontinui";
    compiler.add_resource(name, serde_json::from_str(SCHEMA).unwrap()).unwrap();
    let schema = compiler.compile(name, &mut schemas).unwrap();
    // The validator recurses, and some cases are deep.
    move |json| stack::with_room(512, || schemas.validate(json, schema).is_ok())
}

#[test]
fn the_schema_agrees_with_the_reference_on_the_corpus() {
    let is_valid = validator();
    let corpus = Corpus::embedded(|language| language == "qontinui").unwrap();
    let (mut accepted, mut refused) = (0, 0);
    for (_, case) in corpus.cases() {
        let source = &case.request.source;
        let Ok(json) = serde_json::from_str(source) else { continue };
        match ruling::record(|| parse(source)) {
            (Ok(_), _) => {
                assert!(is_valid(&json), "{} is refused", case.id);
                accepted += 1;
            }
            // JSON Schema cannot see spelling, so it takes the id `1.0` for an integer (R13).
            (Err(_), touched) if touched.contains(&13) => {}
            (Err(error), _) => {
                assert_eq!(error.kind(), kind::SHAPE, "{}", case.id);
                assert!(!is_valid(&json), "{} is accepted", case.id);
                refused += 1;
            }
        }
    }
    assert!(accepted > 1000 && refused > 100, "{accepted} accepted, {refused} refused");
}
