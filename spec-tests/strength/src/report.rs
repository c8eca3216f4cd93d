//! One language's scores, survivors and problems, for a person or as JSON.

use std::fmt::{self, Display, Formatter};

use serde::Serialize;

use crate::mutant::{Kind, Mutant};
use crate::{census::Census, measure::Outcome, scope::Scope, trial::Symptom};

/// The least score, without the listed mutants, of each kind in each language.
const TARGET_PERCENT: usize = 97;
/// The least raw score under the default verdict.
const DEFAULT_TARGET_PERCENT: usize = 92;

#[derive(Serialize)]
pub struct Report {
    language: String,
    cases: usize,
    scores: Vec<Score>,
    /// Where the scope file is out of date, or a cross-check disagrees.
    problems: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    cross_check: Option<CrossCheck>,
    mutants: Vec<Entry>,
}

#[derive(Serialize)]
struct Score {
    kind: Kind,
    left_out: usize,
    unbuildable: usize,
    built: usize,
    /// Under `--strict`.
    caught: usize,
    /// Those of the caught that fail a run under the default verdict.
    failed: usize,
    listed: usize,
    /// In percent, rounded down to a tenth; `None` when there is nothing to count.
    raw: Option<f64>,
    without_listed: Option<f64>,
    /// Like `raw`, of the failed.
    default_verdict: Option<f64>,
}

#[derive(Default, Serialize)]
struct CrossCheck {
    sampled: usize,
    agreed: usize,
}

#[derive(Serialize)]
struct Entry {
    key: String,
    kind: Kind,
    place: String,
    /// An outcome's name, `listed`, or `reading`.
    status: &'static str,
    /// The case that caught it, or why it is listed or does not build.
    #[serde(skip_serializing_if = "Option::is_none")]
    because: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    symptom: Option<Symptom>,
    #[serde(skip_serializing_if = "Option::is_none")]
    diff: Option<String>,
}

impl Report {
    pub fn new(
        language: &str,
        cases: usize,
        scope: &Scope,
        census: &Census,
        results: &[(&Mutant, &Outcome)],
    ) -> Report {
        let mut problems = Vec::new();
        let keys: Vec<String> = census.mutants.iter().map(Mutant::key).collect();
        for key in
            scope.listed.keys().chain(scope.readings.keys()).filter(|key| !keys.contains(key))
        {
            problems.push(format!("listed, but there is no such mutant in scope: {key}"));
        }
        for name in &census.idle_names {
            problems.push(format!("left out, but no mutant has the name: {name}"));
        }
        let mut mutants = Vec::new();
        for (mutant, outcome) in results {
            let key = mutant.key();
            let listing = scope.listed.get(&key);
            let reading = scope.readings.get(&key);
            let (status, because, symptom) = match outcome {
                Outcome::Survived if listing.is_some() => ("listed", listing, None),
                Outcome::Survived => (outcome.name(), None, None),
                Outcome::Differs(_) if reading.is_some() => ("reading", reading, None),
                Outcome::Differs(case) => (outcome.name(), Some(case), None),
                Outcome::Caught(case, symptom) => (outcome.name(), Some(case), Some(*symptom)),
                Outcome::Unbuildable(why) => (outcome.name(), Some(why), None),
            };
            let because = because.cloned();
            if listing.or(reading).is_some() && !matches!(status, "listed" | "reading") {
                let because = because.as_deref().unwrap_or_default();
                problems.push(format!("listed, but {status} ({because}): {key}"));
            }
            let diff =
                matches!(outcome, Outcome::Survived | Outcome::Differs(_)).then(|| mutant.diff());
            let (kind, place) = (mutant.kind, mutant.place());
            mutants.push(Entry { key, kind, place, status, because, symptom, diff });
        }
        let is_measured = |kind: &Kind| mutants.iter().any(|entry| entry.kind == *kind);
        let kinds = [Kind::Code, Kind::Grammar].into_iter().filter(is_measured);
        let scores = kinds.map(|kind| Score::of(kind, &mutants, census)).collect();
        let language = language.to_owned();
        Report { language, cases, scores, problems, cross_check: None, mutants }
    }

    /// Takes in what an ordinary build made of a mutant that was measured.
    pub fn cross_check(&mut self, mutant: &Mutant, measured: &Outcome, plain: &Outcome) {
        let tally = self.cross_check.get_or_insert_default();
        let (measured, plain) = (measured.name(), plain.name());
        tally.sampled += 1;
        if measured == plain {
            tally.agreed += 1;
        } else {
            self.problems
                .push(format!("{measured}, but {plain} when built alone: {}", mutant.key()));
        }
    }

    pub fn is_success(&self) -> bool {
        self.problems.is_empty() && self.scores.iter().all(Score::meets_target)
    }
}

impl Score {
    fn of(kind: Kind, mutants: &[Entry], census: &Census) -> Score {
        let count =
            |status| mutants.iter().filter(|e| e.kind == kind && e.status == status).count();
        let (failed, listed) = (count("caught"), count("listed"));
        let caught = failed + count("differs") + count("reading");
        let built = caught + listed + count("survived");
        let percent = |part: usize, whole| {
            (part * 1_000).checked_div(whole).map(|tenths| tenths as f64 / 10.0)
        };
        Score {
            kind,
            left_out: census.left_out.iter().filter(|(mutant, _)| mutant.kind == kind).count(),
            unbuildable: count("unbuildable"),
            built,
            caught,
            listed,
            failed,
            raw: percent(caught, built),
            without_listed: percent(caught, built - listed),
            default_verdict: percent(failed, built),
        }
    }

    fn meets_target(&self) -> bool {
        self.caught * 100 >= (self.built - self.listed) * TARGET_PERCENT
            && self.failed * 100 >= self.built * DEFAULT_TARGET_PERCENT
    }
}

impl Display for Report {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        for entry in
            self.mutants.iter().filter(|entry| matches!(entry.status, "survived" | "differs"))
        {
            let case = entry.because.iter().map(|case| format!(", first on {case}"));
            writeln!(f, "{} at {}{}", entry.status, entry.place, String::from_iter(case))?;
            // Quoted as the scope file needs it.
            writeln!(f, "'{}'", entry.key.replace('\'', "''"))?;
            writeln!(f, "{}", entry.diff.as_deref().unwrap_or_default())?;
        }
        for problem in &self.problems {
            writeln!(f, "problem: {problem}")?;
        }
        writeln!(f, "{}, {} cases", self.language, self.cases)?;
        writeln!(
            f,
            "         left out  unbuildable  built  caught  listed     raw  without listed  failed  default verdict"
        )?;
        for score in &self.scores {
            let Score { kind, left_out, unbuildable, built, caught, listed, .. } = score;
            let [raw, net, default] = [score.raw, score.without_listed, score.default_verdict]
                .map(|percent| percent.map_or("-".to_owned(), |percent| format!("{percent:.1}%")));
            write!(f, "{kind:8} {left_out:8} {unbuildable:12} {built:6} {caught:7} {listed:7}")?;
            write!(f, " {raw:>7} {net:>15} {:7} {default:>16}", score.failed)?;
            if !score.meets_target() {
                write!(f, "  below {TARGET_PERCENT}% or {DEFAULT_TARGET_PERCENT}%")?;
            }
            writeln!(f)?;
        }
        if let Some(CrossCheck { sampled, agreed }) = self.cross_check {
            writeln!(f, "ordinary builds agree on {agreed} of {sampled} mutants")?;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;

    use rstest::rstest;

    use super::*;
    use crate::{mutant::Edit, source::Source};

    /// Mutants named by number: first the caught, then the survivors, then one that does not build.
    fn report(caught: usize, survivors: usize, scope: &str) -> Report {
        let source = Arc::new(Source::read("src/a.rs", "a.rs", "fn f() {}\n".into()).unwrap());
        let mutant = |number: usize| Mutant {
            kind: Kind::Code,
            source: source.clone(),
            item: "f".to_owned(),
            change: number.to_string(),
            edits: vec![Edit::new(3..4, "g")],
        };
        let mutants: Vec<_> = (0..=caught + survivors).map(mutant).collect();
        let mut outcomes: Vec<_> =
            (0..caught).map(|_| Outcome::Caught("qcl/a/b".into(), Symptom::Answer)).collect();
        outcomes.extend((0..survivors).map(|_| Outcome::Survived));
        outcomes.push(Outcome::Unbuildable("mismatched types".into()));
        let census = Census { mutants, left_out: Vec::new(), idle_names: Vec::new() };
        let results: Vec<_> = census.mutants.iter().zip(&outcomes).collect();
        Report::new("qcl", 1, &Scope::read(scope).unwrap(), &census, &results)
    }

    #[rstest]
    #[case(97, 3, "{}", (97.0, 97.0), true)]
    #[case(96, 3, "{}", (96.9, 96.9), false)]
    #[case(96, 3, "listed: {'a.rs f: 96': same}", (96.9, 97.9), true)]
    fn scores_count_the_mutants_that_build(
        #[case] caught: usize,
        #[case] survivors: usize,
        #[case] scope: &str,
        #[case] percents: (f64, f64),
        #[case] is_success: bool,
    ) {
        let report = report(caught, survivors, scope);
        assert_eq!(report.scores[0].raw.zip(report.scores[0].without_listed), Some(percents));
        assert_eq!(report.is_success(), is_success);
    }

    #[rstest]
    #[case("listed: {'a.rs f: 0': same}", "listed, but caught (qcl/a/b): a.rs f: 0")]
    #[case(
        "listed: {'a.rs f: 9': same}",
        "listed, but there is no such mutant in scope: a.rs f: 9"
    )]
    fn a_listing_that_is_out_of_date_fails(#[case] scope: &str, #[case] problem: &str) {
        let report = report(1, 0, scope);
        assert_eq!(report.problems, [problem]);
        assert!(!report.is_success());
    }

    #[rstest]
    #[case(92, true)]
    #[case(91, false)]
    fn a_mutant_that_only_differs_counts_against_the_default_verdict(
        #[case] failed: usize,
        #[case] is_success: bool,
    ) {
        let mut report = report(100, 0, "{}");
        report.mutants[failed..100].iter_mut().for_each(|entry| entry.status = "differs");
        let census = Census { mutants: Vec::new(), left_out: Vec::new(), idle_names: Vec::new() };
        let score = Score::of(Kind::Code, &report.mutants, &census);
        assert_eq!((score.raw, score.default_verdict), (Some(100.0), Some(failed as f64)));
        assert_eq!(score.meets_target(), is_success);
    }

    #[test]
    fn a_survivor_is_shown_with_its_place_and_diff() {
        let text = report(0, 1, "{}").to_string();
        assert!(text.starts_with("survived at src/a.rs:1\n'a.rs f: 0'\n-fn f() {}\n+fn g() {}\n"));
    }
}
