//! Holds a Rust implementation to the corpus from its own `cargo test`, with no adapter process.
//! Add `clausewise` to your `[dev-dependencies]`, and copy this file to `tests/conformance.rs`.

use clausewise::{Implementation, Op, Phase, Request, Response};
// Your crate goes here. So far it has a parser and no evaluator.
use clausewise_qcl as my_qcl;

struct MyQcl;

impl Implementation for MyQcl {
    fn answer(&mut self, request: &Request) -> Response {
        // For `Op::Eval`, run it on `request.input` and answer with `Response::value`.
        match my_qcl::parse(&request.source) {
            Ok(_) => Response::accepted(),
            Err(error) if error.phase() == my_qcl::Phase::Limit => {
                Response::error(Phase::Limit, error)
            }
            Err(error) => Response::error(Phase::Syntax, error),
        }
    }

    fn takes(&self, request: &Request) -> bool {
        request.op == Op::Parse
    }

    fn baseline(&self) -> &str {
        // Usually `include_str!("known-failures.txt")`.
        "# One id a line. There are none yet."
    }
}

#[test]
fn it_conforms() {
    clausewise::assert_conforms("qcl", MyQcl);
}

/// `review` gives the report itself, in any format: `cargo run --example own_tests`.
fn main() -> Result<(), Box<dyn std::error::Error>> {
    use clausewise::report::Format;

    let review = clausewise::review("qcl", MyQcl)?;
    print!("{}", review.render(Format::Markdown, false)?);
    Ok(())
}
