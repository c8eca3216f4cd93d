//! Runs the corpus on a Rust implementation from its own `cargo test`, with no process between.

use anyhow::{Result, anyhow, ensure};
use clausewise_corpus::{Corpus, Request};

use crate::adapter::Fault;
use crate::baseline::Baseline;
use crate::report::{Report, Subject, human::Human};
use crate::{Response, languages, runner};

/// An implementation under test. A closure from [`Request`] to [`Response`] is one.
///
/// `examples/own_tests.rs` in this crate shows it in full. Depending on this crate turns on
/// `serde_json`'s `arbitrary_precision` and `preserve_order` features in your tests.
pub trait Implementation {
    /// Answers one request, as an adapter would. A panic fails that one case. Decline a request
    /// whose `features` you cannot provide with [`Response::unsupported`].
    fn answer(&mut self, request: &Request) -> Response;

    /// Whether to run the case with this request at all. A parser alone takes only
    /// [`Op::Parse`](crate::Op::Parse).
    fn takes(&self, _request: &Request) -> bool {
        true
    }

    /// The case ids that it is known to fail, as the text of a baseline file.
    fn baseline(&self) -> &str {
        ""
    }
}

impl<F: FnMut(&Request) -> Response> Implementation for F {
    fn answer(&mut self, request: &Request) -> Response {
        self(request)
    }
}

/// Runs the cases of a language on the calling thread, with no time limit.
pub fn check(language: &str, mut implementation: impl Implementation) -> Result<Report> {
    languages::find(language).map_err(|cause| anyhow!(cause))?;
    let baseline = Baseline::parse(implementation.baseline())?;
    let corpus = Corpus::embedded(|name| name == language)?;
    let taken = corpus.cases().filter(|(_, case)| implementation.takes(&case.request));
    let cases: Vec<_> = taken.collect();
    ensure!(!cases.is_empty(), "the implementation takes no case of {language}");
    let results = cases.into_iter().map(|(_, case)| {
        runner::result_of(case, Fault::catch(|| implementation.answer(&case.request)))
    });
    let subject = Subject { name: "the implementation".to_owned(), version: String::new() };
    let mut report = Report::new(subject, &corpus, results.collect(), false);
    report.apply(&baseline);
    Ok(report)
}

/// Like [`check`], for a test: panics with the report unless the run succeeds.
///
/// ```
/// use clausewise::{Request, Response};
///
/// fn my_qcl(request: &Request) -> Response {
///     // Call your parser or evaluator on `request.source` and `request.input` here.
///     clausewise::reference::answer(request)
/// }
///
/// clausewise::assert_conforms("qcl", my_qcl);
/// ```
#[track_caller]
pub fn assert_conforms(language: &str, implementation: impl Implementation) {
    let report = check(language, implementation).unwrap_or_else(|error| panic!("{error:#}"));
    let styled = Human { report: &report, verbose: false }.to_string();
    assert!(report.succeeds(), "\n{}", anstream::adapter::strip_str(&styled));
}
