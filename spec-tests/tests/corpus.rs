//! The corpus on the reference, one test a clause.

use std::path::Path;

use clausewise::adapter::Connection;
use clausewise::{Editions, Suite, judge};

const ROOT: &str = "../corpus";

fn clause(path: &Path, text: String) -> datatest_stable::Result<()> {
    let id = path.strip_prefix(ROOT)?.with_extension("").to_string_lossy().replace('\\', "/");
    let mut wrong = Vec::new();
    for editions in Editions::each_of(id.split('/').next().unwrap_or_default()) {
        let suite = Suite::empty(&editions).with_file(&id, &text)?;
        let mut reference = Connection::reference().in_editions(editions.clone());
        for (_, case) in suite.cases() {
            let (expect, reply) = (suite.expect(case), reference.ask(&case.request));
            if !reply
                .as_ref()
                .is_ok_and(|own| judge::passes(&case.request, expect, own) == Ok(true))
            {
                wrong.push(format!("{} in {editions:?}: {:.300}", case.id, format!("{reply:?}")));
            }
        }
    }
    assert!(wrong.is_empty(), "\n{}", wrong.join("\n"));
    Ok(())
}

datatest_stable::harness! {
    { test = clause, root = ROOT, pattern = r"^(?![^/]+/(spec|rulings)\.yaml$).*\.yaml$" },
}
