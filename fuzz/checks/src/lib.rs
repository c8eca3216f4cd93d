//! What the cargo-fuzz targets check. A check takes the fuzzer's bytes and panics on a fault.
//!
//! The checks need neither libFuzzer nor instrumentation, so `cargo test` replays past findings.
//!
//! ```
//! clausewise_fuzz_checks::run("qcl_text", b"10@a + 1\n---\n{\"a\": 2}");
//! ```

pub mod input;
mod language;
mod naive;
mod readers;
pub mod seeds;
mod stack;

use clausewise::{Request, Response};
use serde_json::Value as Json;

/// What a target checks.
#[derive(Clone, Copy)]
pub enum Check {
    /// Any text, as a program of this language and its input.
    Text(&'static str),
    /// The programs of this language's generator.
    Programs(&'static str),
    /// A third-party crate, through [`clausewise::fuzz::Target`].
    Crate,
    /// The FAQL evaluator against its naive twin.
    NaiveFaql,
    /// The FlowSpec solver against its naive twin.
    NaiveFlowSpec,
    /// The reader of ATerm text.
    ATerm,
    /// The reader of Flutter's semantics dumps.
    Dump,
    /// The protocol's lines and values.
    Protocol,
    /// The readers of corpus files and YAML data.
    Yaml,
}

/// Every target, under the name of its file in `fuzz/fuzz_targets`.
pub static TARGETS: &[(&str, Check)] = &[
    ("qcl_text", Check::Text("qcl")),
    ("fel_text", Check::Text("fel")),
    ("faql_text", Check::Text("faql")),
    ("flowspec_text", Check::Text("flowspec")),
    ("qontinui_text", Check::Text("qontinui")),
    ("qcl_programs", Check::Programs("qcl")),
    ("fel_programs", Check::Programs("fel")),
    ("faql_programs", Check::Programs("faql")),
    ("flowspec_programs", Check::Programs("flowspec")),
    ("qontinui_programs", Check::Programs("qontinui")),
    ("qcl_crate", Check::Crate),
    ("fel_crate", Check::Crate),
    ("faql_naive", Check::NaiveFaql),
    ("flowspec_naive", Check::NaiveFlowSpec),
    ("aterm", Check::ATerm),
    ("flutter_dump", Check::Dump),
    ("protocol", Check::Protocol),
    ("yaml", Check::Yaml),
];

/// The check of the target with this name.
pub fn find(target: &str) -> Option<Check> {
    TARGETS.iter().find(|(name, _)| *name == target).map(|(_, check)| *check)
}

/// Runs a target's check on one input.
///
/// # Panics
///
/// On a fault, and for a differential, whose crate only its own target links.
pub fn run(target: &str, bytes: &[u8]) {
    match find(target).unwrap_or_else(|| panic!("there is no target `{target}`")) {
        Check::Text(name) => stack::large(|| language::text(name, bytes)),
        Check::Programs(name) => language::programs(name, bytes),
        Check::Crate => panic!("only the target `{target}` itself links its crate"),
        Check::NaiveFaql => stack::large(|| naive::faql(bytes)),
        Check::NaiveFlowSpec => stack::small(|| naive::flowspec(bytes)),
        Check::ATerm => stack::small(|| readers::aterm::check(bytes)),
        Check::Dump => stack::small(|| readers::dump::check(bytes)),
        Check::Protocol => stack::large(|| readers::protocol::check(bytes)),
        Check::Yaml => stack::small(|| readers::yaml::check(bytes)),
    }
}

/// Asks the library of a third-party adapter, which speaks the protocol's JSON.
pub fn ask(adapter: fn(&Json) -> Json, edition: Option<&str>, request: &Request) -> Response {
    let mut message = request.to_json();
    message["edition"] = edition.into();
    let fields = adapter(&message).as_object().cloned().unwrap_or_default();
    Response::from_fields(fields).expect("the adapter keeps to the protocol")
}
