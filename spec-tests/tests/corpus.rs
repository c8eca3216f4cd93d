//! The corpus on the reference, one test a clause.

use std::path::Path;

use clausewise::adapter::Connection;
use clausewise::report::{Report, Status, Subject, human::Human};
use clausewise::{Corpus, runner};
use clausewise_corpus::Clause;

const ROOT: &str = "../corpus";

fn clause(path: &Path, text: String) -> datatest_stable::Result<()> {
    let id = path.strip_prefix(ROOT)?.with_extension("").to_string_lossy().replace('\\', "/");
    let corpus = Corpus { clauses: vec![Clause::read(&id, &text)?], ..Corpus::default() };
    let results =
        runner::run(&mut [Connection::reference()], &corpus.cases().collect::<Vec<_>>(), || ());
    let subject = Subject { name: "the reference".to_owned(), version: String::new() };
    let report = Report::new(subject, &corpus, results, true);
    let all_pass = report.cases.iter().all(|case| case.status == Status::Passed);
    assert!(all_pass, "\n{}", Human { report: &report, verbose: true });
    Ok(())
}

datatest_stable::harness! {
    { test = clause, root = ROOT, pattern = r"^(?![^/]+/(spec|rulings)\.yaml$).*\.yaml$" },
}
