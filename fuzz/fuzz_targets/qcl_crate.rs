//! The `qcl` crate against the reference and the laws.
#![no_main]

use clausewise::fuzz::Target;
use clausewise_fuzz_checks::ask;

static TARGET: Target = Target::new("qcl")
    .baseline(include_str!("../../conformance/adapters/qcl/0.1.6/baseline.txt"))
    .known(concat!(env!("CARGO_MANIFEST_DIR"), "/known"));

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    TARGET.check(|request| ask(qcl_adapter::answer, None, request), bytes)
});
