//! Your implementation against the reference and the laws, guided by the coverage of your code.
#![no_main]

use clausewise::{Request, Response, fuzz::Target};

/// The language's options that your implementation has on.
const FEATURES: &[&str] = &["sem_arith"];

/// Add `.baseline(include_str!("../baseline.txt"))` to set aside the faults that it lists.
static TARGET: Target = Target::new("qcl").known(concat!(env!("CARGO_MANIFEST_DIR"), "/known"));

/// Parses `request.source` when `request.op` is `clausewise::Op::Parse`; else runs it on
/// `request.input`. Returns `Response::accepted()`, `Response::value(json)` or
/// `Response::error(clausewise::Phase::Syntax, message)`.
fn answer(request: &Request) -> Response {
    if request.features.as_ref().is_some_and(|asked| asked != FEATURES) {
        return Response::unsupported("it has other features on");
    }
    Response::unsupported("not written yet")
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| TARGET.check(answer, bytes));
