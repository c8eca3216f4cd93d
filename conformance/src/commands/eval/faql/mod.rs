//! `clausewise eval faql`: runs rule files on a tree or a Flutter log, and reports as a linter does.

mod trees;
mod wrapped;

use std::collections::{BTreeMap, HashSet};
use std::path::{Path, PathBuf};

use anstyle::Style;
use anyhow::{Context, Result, bail, ensure};
use clausewise_common::{Error, excerpt};
use clausewise_corpus::text::has_extension;
use clausewise_faql::ast::Term;
use clausewise_faql::{RuleSet, Tree, Violation};
use serde_json::Value as Json;
use walkdir::WalkDir;

use super::job::{Evaluator, Job};
use crate::commands::exit::Exit;
use crate::files::Document;
use crate::languages::faql::{Faql, chosen, encode};
use crate::protocol::Response;
use crate::terminal::{self, BOLD, DIM, RED, YELLOW, count, line};

/// The severity of a rule whose `meta` gives none.
const DEFAULT_SEVERITY: &str = "warning";
/// How much of a label or a role is shown, in characters.
const MAX_SHOWN: usize = 120;

impl Evaluator for Faql {
    fn describe(&self, command: clap::Command) -> clap::Command {
        command
            .about("Lint a semantics tree with FAQL rules; exit 1 if any is violated")
            .mut_arg("files", |files| {
                files.help("Read rules from files, or from folders of .faql files")
            })
            .mut_arg("input", |input| {
                input.help(
                    "The tree as data, or a log with the output of Flutter's \
                     debugDumpSemanticsTree(); `-` reads standard input",
                )
            })
            .after_help(
                "Examples:\n  clausewise eval faql --file rules/ --input tree.json\n  \
                 adb logcat -d | clausewise eval faql --file a.faql b.faql --feature all --input -",
            )
    }

    fn run(&self, job: &Job) -> Result<Exit> {
        lint(job)
    }
}

fn lint(job: &Job) -> Result<Exit> {
    let mut files = Vec::new();
    let mut refused = false;
    for document in rule_documents(job)? {
        match RuleSet::compile(&document.text, chosen(&job.features)) {
            Ok(rules) => files.push((document, rules)),
            Err(error) if job.wants_json() => return fail(job, &document, error),
            Err(error) => refused |= fail(job, &document, error)? != Exit::Success,
        }
    }
    if refused {
        return Ok(Exit::Finding);
    }
    let input = job.input_document()?.context("name the tree with --input FILE, or --input -")?;
    let (trees, kinds) = match trees::read(job, &input)? {
        Ok(read) => read,
        Err(error) if job.wants_json() => return job.print_response(error.into()),
        Err(error) => {
            let notes: String = error.notes().iter().map(|note| format!("\n{note}")).collect();
            bail!("{}: {}{notes}", input.name, error.message())
        }
    };
    warn_of_missing_types(&files, &trees);

    let mut found: Vec<Vec<Violation>> = vec![Vec::new(); trees.len()];
    for (tree, found) in trees.iter().zip(&mut found) {
        for (document, rules) in &files {
            match rules.eval(tree, &kinds) {
                Ok(violations) => found.extend(violations),
                Err(error) => return fail(job, document, error),
            }
        }
    }
    if job.wants_json() {
        job.print_response(Response::value(as_json(&found)))?;
    } else {
        let rules = files.iter().map(|(_, rules)| rules.program().rules.len()).sum();
        terminal::print_styled(&(listing(&found) + &summary(&found, rules, &trees)))?;
    }
    Ok(Exit::success_if(found.iter().all(Vec::is_empty)))
}

fn fail(job: &Job, document: &Document, error: Error) -> Result<Exit> {
    if job.wants_json() {
        let response = Response::from(error.locate(&document.text));
        return job.print_response(response.with("file", document.name.as_str()));
    }
    // Files in the wild tend to need several features, and an error names only the first.
    let names_feature = |text: &str| text.contains("the feature `");
    if names_feature(error.message()) || error.notes().iter().any(|note| names_feature(note)) {
        return job.fail(document, error.with_note("`--feature all` turns every feature on"));
    }
    job.fail(document, error)
}

/// The source on the command line, or every file named, with folders opened. Each comes once.
fn rule_documents(job: &Job) -> Result<Vec<Document>> {
    if job.source.is_some() {
        return Ok(vec![job.program()?]);
    }
    let mut paths = Vec::new();
    for path in job.files {
        paths.extend(if path.is_dir() { rule_files_in(path)? } else { vec![path.clone()] });
    }
    let mut seen = HashSet::new();
    paths.retain(|path| seen.insert(path.canonicalize().unwrap_or_else(|_| path.clone())));
    paths.iter().map(|path| Document::read(path)).collect()
}

/// The `.faql` files at any depth, by name. Hidden ones are what editors and archivers leave behind.
fn rule_files_in(folder: &Path) -> Result<Vec<PathBuf>> {
    let walk = WalkDir::new(folder).follow_links(true).sort_by_file_name().into_iter();
    let mut paths = Vec::new();
    for entry in
        walk.filter_entry(|e| e.depth() == 0 || !e.file_name().as_encoded_bytes().starts_with(b"."))
    {
        let entry = entry.with_context(|| format!("cannot read {}", folder.display()))?;
        if !entry.file_type().is_dir() && has_extension(entry.path(), &["faql"]) {
            paths.push(entry.into_path());
        }
    }
    ensure!(!paths.is_empty(), "{} holds no .faql files", folder.display());
    Ok(paths)
}

/// A dump has no widget types, so a rule that selects by nothing else would pass unseen.
fn warn_of_missing_types(files: &[(Document, RuleSet)], trees: &[Tree]) {
    if trees.iter().flat_map(Tree::outline).any(|(_, node)| node.widget_type.is_some()) {
        return;
    }
    for rule in files.iter().flat_map(|(_, rules)| &rules.program().rules) {
        if rule.selector.iter().all(|term| matches!(term, Term::Type(_))) {
            let name = excerpt(&rule.name);
            terminal::warn(&format!("`{name}` selects nothing: the input has no widget types"));
        }
    }
}

/// The protocol's value. Where a log holds several trees, each violation has its tree's number.
fn as_json(found: &[Vec<Violation>]) -> Json {
    let numbered = (1..).zip(found).flat_map(|(n, own)| own.iter().map(move |one| (n, one)));
    let entry = |(number, violation): (usize, _)| {
        let mut json = encode(violation);
        if found.len() > 1 {
            json["tree"] = number.into();
        }
        json
    };
    numbered.map(entry).collect()
}

fn listing(found: &[Vec<Violation>]) -> String {
    let mut text = String::new();
    for (number, violations) in (1..).zip(found) {
        if found.len() > 1 && !violations.is_empty() {
            text += &format!("{BOLD}tree {number} of {}{BOLD:#}\n", found.len());
        }
        for (severity, group) in by_rule(violations) {
            text.extend(group.iter().map(|violation| entry(&severity, violation)));
        }
    }
    text
}

fn entry(severity: &str, violation: &Violation) -> String {
    let Violation { rule, node } = violation;
    let colour = match severity.to_lowercase().as_str() {
        "error" => RED,
        "warning" => YELLOW,
        _ => Style::new(),
    };
    let role = node.role.as_deref().map_or("no role".to_owned(), shown);
    let label =
        node.label.as_deref().map_or("no label".to_owned(), |l| format!("\"{}\"", shown(l)));
    let (name, id, message) = (line(&rule.name), line(&node.id), line(&rule.report));
    format!(
        "{colour}{severity}{colour:#} {BOLD}{name}{BOLD:#}: node {id} {DIM}({role}, {label}){DIM:#}: {message}\n"
    )
}

/// Each rule's violations, after its severity.
fn by_rule<'v>(found: &'v [Violation<'v>]) -> impl Iterator<Item = (String, &'v [Violation<'v>])> {
    let groups = found.chunk_by(|a, b| std::ptr::eq(a.rule, b.rule));
    groups.map(|group| (shown(group[0].rule.meta("severity").unwrap_or(DEFAULT_SEVERITY)), group))
}

fn shown(text: &str) -> String {
    match text.char_indices().nth(MAX_SHOWN) {
        Some((end, _)) => line(&text[..end]) + "…",
        None => line(text),
    }
}

fn summary(found: &[Vec<Violation>], rules: usize, trees: &[Tree]) -> String {
    let mut by_severity = BTreeMap::<String, usize>::new();
    for (severity, group) in found.iter().flat_map(|own| by_rule(own)) {
        *by_severity.entry(severity).or_default() += group.len();
    }
    let counts: Vec<String> = by_severity.iter().map(|(name, n)| format!("{name}: {n}")).collect();
    let verdict = match by_severity.values().sum() {
        0 => "No violations".to_owned(),
        total => format!("{} ({})", count(total, "violation"), counts.join(", ")),
    };
    let nodes = trees.iter().map(|tree| tree.outline().len()).sum();
    let place = if trees.len() > 1 { format!(" in {} trees", trees.len()) } else { String::new() };
    format!("{verdict} from {} on {}{place}\n", count(rules, "rule"), count(nodes, "node"))
}
