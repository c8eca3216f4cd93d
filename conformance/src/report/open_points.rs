//! A page for a specification's author: each open point, and how implementations read it.

use std::collections::BTreeSet;

use clausewise_corpus::{Case, Ruling, Suite};

use super::diff::{self, describe_expected};
use super::markdown::text::{block, code, plain, prose};
use super::results::Status;
use super::review::Review;
use super::standing::Standing;
use crate::order::set_of;

/// The page in Markdown.
pub(crate) fn render(suite: &Suite, reviews: &[Review]) -> String {
    let mut page = "# Open points\n\nThe specification leaves each of these questions open. An \
                    implementation may take any of the readings and still conform.\n\n"
        .to_owned();
    for language in suite.languages() {
        let edition = suite.editions().of(&language).map(|own| format!(", edition {own}"));
        page += &format!("## {}{}\n\n", plain(&language), edition.unwrap_or_default());
        let points = suite.points().filter(|point| point.is_of(&language));
        page.extend(points.map(|own| point(suite, own, reviews)));
    }
    page
}

fn point(suite: &Suite, point: &Ruling, reviews: &[Review]) -> String {
    let (probes, readings) = (suite.probes(&point.id), suite.readings(&point.id));
    let mut text = format!("### {}\n\n", prose(&point.question));
    text += &format!("{}, in the section {}.\n\n", code(&point.id), plain(&point.section));
    let telling = |case: &&Case| {
        let size = case.request.to_json().to_string().len();
        (size > 2_000, std::cmp::Reverse(suite.other_answers(case).len()), size)
    };
    let example = probes.iter().copied().min_by_key(telling);
    let request = example.map(|case| case.request.to_json()).unwrap_or_default();
    for (label, part) in diff::request_parts(&request, false).iter().filter(|_| example.is_some()) {
        text += &format!("{label}:\n\n{}", block("text", part));
    }
    let taken: Vec<_> = reviews.iter().map(|own| (own, shown(own, &point.id, &probes))).collect();
    let mut row = |name: &str, words: &str| {
        let answer = example.map(|case| {
            let listed = suite.other_answers(case).iter().find(|(own, _)| own == name);
            let expect = listed.map_or(suite.expect(case), |(_, expect)| expect);
            code(&diff::one_line(&describe_expected(&expect.to_json())))
        });
        let takers = taken.iter().filter(|(_, names)| names.contains(name));
        let takers: Vec<String> = takers.map(|(review, _)| code(&review.subject())).collect();
        let answer = answer.filter(|_| name != UNLISTED).unwrap_or_default();
        if name == OURS {
            text +=
                "| Reading | Meaning | The example gives | Taken by |\n| --- | --- | --- | --- |\n";
        }
        text +=
            &format!("| {} | {} | {answer} | {} |\n", plain(name), prose(words), takers.join(", "));
    };
    row(OURS, &point.ruling);
    readings.iter().for_each(|(name, words)| row(name, words));
    if taken.iter().any(|(_, names)| names.contains(UNLISTED)) {
        row(UNLISTED, "None of these.");
    }
    text + &format!("\nWhy ours: {}\n\n", prose(&point.reason))
}

const OURS: &str = "ours";
const UNLISTED: &str = "another";

/// The readings of a point that an implementation shows on its probes.
fn shown<'r>(review: &'r Review, point: &str, probes: &[&Case]) -> BTreeSet<&'r str> {
    let ids = set_of(probes.iter().map(|probe| probe.id.as_str()));
    let results = || review.cases.iter().filter(|case| ids.contains(case.id.as_str()));
    let departs = |case: &&_| review.point_of(case) == Some(point);
    let departures =
        || results().filter(|case| case.standing() == Standing::Difference).filter(departs);
    let listed = departures().filter_map(|case| review.remark(case).reading.as_deref());
    let mut names = set_of(listed);
    if names.is_empty() && (departures().next().is_some() || results().any(|c| c.is_failure(false)))
    {
        names.insert(UNLISTED);
    } else if names.is_empty() && results().any(|case| case.status == Status::Passed) {
        names.insert(OURS);
    }
    names
}
