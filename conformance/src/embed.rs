//! Runs the corpus on a Rust implementation from its own `cargo test`, with no process between.

use anyhow::{Result, anyhow, ensure};
use clausewise_corpus::{Editions, Request, Suite};

use crate::adapter::Fault;
use crate::baseline::Baseline;
use crate::protocol::Response;
use crate::report::{Format, Report, Review, Subject};
use crate::run::{self, Asked};
use crate::{causes, languages};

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

    /// The edition that it follows, in a language that has editions, unless that is the default.
    fn edition(&self) -> Option<&str> {
        None
    }
}

impl<F: FnMut(&Request) -> Response> Implementation for F {
    fn answer(&mut self, request: &Request) -> Response {
        self(request)
    }
}

/// Runs the cases of a language on the calling thread, with no time limit.
pub fn check(language: &str, implementation: impl Implementation) -> Result<Report> {
    review(language, implementation).map(|review| review.report)
}

/// Like [`check`], with the edition, the causes and the readings, to render in any format.
pub fn review(language: &str, mut implementation: impl Implementation) -> Result<Review> {
    languages::find(language).map_err(|cause| anyhow!(cause))?;
    let baseline = Baseline::parse(implementation.baseline())?;
    let declared = implementation.edition().map(|own| Editions::default().with(language, own));
    let declared = declared.transpose().map_err(anyhow::Error::msg)?;
    let load = |editions: &Editions| Suite::embedded(editions, |name| name == language);
    let suite = load(&declared.clone().unwrap_or_default())?;
    let taken = suite.cases().filter(|(_, case)| implementation.takes(&case.request));
    let cases: Vec<_> = taken.map(|(_, case)| case).collect();
    ensure!(!cases.is_empty(), "the implementation takes no case of {language}");
    let mut ask = |request: &Request| match implementation.takes(request) {
        true => Fault::catch(|| implementation.answer(request)),
        false => Ok(Response::unsupported("it does not take this request")),
    };
    let asked = cases.into_iter().map(|case| Asked::of(&suite, case, || ask(&case.request)));
    let asked: Vec<Asked> = asked.collect();
    let subject = Subject { name: "the implementation".to_owned(), version: String::new() };
    let mut review = run::settle(&suite, subject, false, &asked, &mut ask);
    review.report.apply(&baseline);
    if declared.is_none() {
        run::note_other_editions(&mut review, language, |editions| load(editions).ok());
    }
    causes::find(&mut review, &suite);
    Ok(review)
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
    let review = review(language, implementation).unwrap_or_else(|error| panic!("{error:#}"));
    assert!(review.succeeds(), "\n{}", review.render(Format::Human, false).unwrap_or_default());
}
