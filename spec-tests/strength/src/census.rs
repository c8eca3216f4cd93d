//! All the mutants of a language, and which of them its scope leaves out.

use std::sync::Arc;

use anyhow::{Context, Result};
use wildmatch::WildMatch;

use crate::mutant::{self, Mutant, holds};
use crate::scope::{Name, Scope};
use crate::source::{Source, syntax_of};
use crate::{code, feeds, grammar, memory::Memory, workshop::Workshop};

pub struct Census {
    /// Those that are measured, in the order of the sources.
    pub mutants: Vec<Mutant>,
    /// The others, each with the index of its exclusion in the scope.
    pub left_out: Vec<(Mutant, usize)>,
    /// The names in exclusions that match no mutant.
    pub idle_names: Vec<String>,
}

/// The package of a language's interpreter.
pub fn package_of(language: &str) -> String {
    format!("clausewise-{language}")
}

impl Census {
    pub fn take(
        workshop: &Workshop,
        language: &str,
        scope: &Scope,
        memory: &mut Memory,
    ) -> Result<Census> {
        let package = package_of(language);
        let mut packages = vec![package.as_str()];
        packages.extend((!scope.shared.is_empty()).then_some("clausewise-common"));
        let listing = match memory.listing.take() {
            Some((of, listing)) if of == packages.join(" ") => listing,
            _ => code::list(workshop, &packages)?,
        };
        let (_, listing) = memory.listing.insert((packages.join(" "), listing));

        let names = |globs: &[String]| globs.iter().map(|glob| Name::new(glob)).collect::<Vec<_>>();
        let names: Vec<_> = scope.left_out.iter().map(|each| names(&each.names)).collect();
        let (mut mutants, mut left_out) = (Vec::new(), Vec::new());
        for (path, bytes) in workshop.files() {
            let Some(name) = short_name(path, language, scope) else { continue };
            let text = String::from_utf8(bytes.clone()).with_context(|| path.clone())?;
            let source = Arc::new(Source::read(path, &name, text)?);
            let listed = listing.iter().filter(|listed| listed.file == *path);
            let mut found = listed.map(|each| each.mutant(&source)).collect::<Result<Vec<_>>>()?;
            found.extend(grammar::mutants(&source, &scope.blanks));
            found.sort_by_key(|mutant| mutant.edits[0].span.start);
            mutant::number_repeats(&mut found);

            let syntax = syntax_of(path, &source.text)?;
            let fed = |calls: &[String]| match calls {
                [] => Vec::new(),
                calls => feeds::regions(&syntax, &source.text, calls),
            };
            let regions: Vec<_> = scope.left_out.iter().map(|each| fed(&each.calls)).collect();
            for mutant in found {
                let exclusion = names.iter().zip(&regions).position(|(names, regions)| {
                    names.iter().any(|name| name.covers(&mutant))
                        || regions.iter().any(|region| holds(region, &mutant.edits[0].span))
                });
                match exclusion {
                    Some(index) => left_out.push((mutant, index)),
                    None => mutants.push(mutant),
                }
            }
        }
        let globs = scope.left_out.iter().flat_map(|exclusion| &exclusion.names);
        let idle = globs.zip(names.iter().flatten());
        let idle = idle.filter(|(_, name)| !left_out.iter().any(|(mutant, _)| name.covers(mutant)));
        let idle_names = idle.map(|(glob, _)| glob.clone()).collect();
        Ok(Census { mutants, left_out, idle_names })
    }
}

/// The name in keys of a file that is part of the language.
fn short_name(path: &str, language: &str, scope: &Scope) -> Option<String> {
    let (folder, name) = path.strip_prefix("reference/")?.split_once("/src/")?;
    let is_shared = || scope.shared.iter().any(|glob| WildMatch::new(glob).matches(name));
    match folder {
        _ if !name.ends_with(".rs") => None,
        "common" => is_shared().then(|| format!("common/{name}")),
        _ => (folder == language).then(|| name.to_owned()),
    }
}
