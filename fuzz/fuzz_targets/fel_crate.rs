//! The `fel-core` crate against the reference and the laws.
#![no_main]

use clausewise::fuzz::Target;
use clausewise_fuzz_checks::ask;

const EDITION: &str = "2026-05";

static TARGET: Target = Target::new("fel")
    .edition(EDITION)
    .baseline(include_str!("../../conformance/adapters/fel-core/baseline.txt"))
    .known(concat!(env!("CARGO_MANIFEST_DIR"), "/known"));

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    TARGET.check(|request| ask(fel_core_adapter::answer, Some(EDITION), request), bytes)
});
