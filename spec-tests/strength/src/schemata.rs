//! Builds one subject with all the mutants that can be woven, and finds those that do not build.

use std::{collections::BTreeMap, path::Path};

use anyhow::{Result, bail};
use serde::{Deserialize, Serialize};

use crate::grammar;
use crate::mutant::Mutant;
use crate::weave::{self, Numbered, Woven};
use crate::workshop::{Complaint, Files, Workshop};

/// How a mutant is had.
#[derive(Clone, Deserialize, Serialize)]
pub enum Fate {
    /// The woven subject has it, under this number and in these sites.
    Woven(u32, Vec<u32>),
    /// It needs a build of its own.
    Alone,
    /// It does not build, and why.
    Unbuildable(String),
}

/// By the mutant's identity.
pub type Fates = BTreeMap<u64, Fate>;

/// Puts the woven subject at `destination`. `known` holds the fates of an earlier build from the
/// same interpreter, whose failures need not be found again.
pub fn build(
    workshop: &Workshop,
    package: &str,
    mutants: &[&Mutant],
    known: &Fates,
    destination: &Path,
) -> Result<Fates> {
    let mut fates = Fates::new();
    let mut pending = BTreeMap::new();
    for (number, &mutant) in (1..).zip(mutants) {
        let fate = match known.get(&mutant.identity()) {
            Some(Fate::Woven(..)) => None,
            Some(other) => Some(other.clone()),
            None if !weave::can_be_woven(mutant) => Some(Fate::Alone),
            None => grammar::endless(mutant)?.map(|why| Fate::Unbuildable(why.to_owned())),
        };
        match fate {
            Some(fate) => drop(fates.insert(mutant.identity(), fate)),
            None => drop(pending.insert(number, mutant)),
        }
    }
    // The compiler stops after each stage that has errors. Every round drops a mutant or ends.
    loop {
        eprintln!("compiling {} mutants together", pending.len());
        let woven = weave_all(&pending);
        let text = |(path, woven): (&&str, &Woven)| (path.to_string(), woven.text.clone().into());
        workshop.lay_out(&woven.iter().map(text).collect::<Files>())?;
        let mut complaints = workshop.check(package)?;
        if complaints.is_empty() {
            complaints = workshop.build(destination)?;
        }
        if complaints.is_empty() {
            for (number, mutant) in pending {
                let sites = woven[mutant.source.path.as_str()].sites.iter();
                let sites = sites.filter(|site| site.mutants.contains(&number));
                let fate = Fate::Woven(number, sites.map(|site| site.number).collect());
                fates.insert(mutant.identity(), fate);
            }
            return Ok(fates);
        }
        let culprits = blame(&complaints, &woven);
        if culprits.is_empty() {
            bail!("the project does not compile, through no mutant:\n{}", complaints[0].rendered);
        }
        for (number, fate) in culprits {
            fates.extend(pending.remove(&number).map(|mutant| (mutant.identity(), fate)));
        }
    }
}

/// Builds one mutant as an ordinary edit. The inner error says why it does not build.
pub fn build_alone(
    workshop: &Workshop,
    mutant: &Mutant,
    destination: &Path,
) -> Result<Result<(), String>> {
    workshop.lay_out(&Files::from([(mutant.source.path.clone(), mutant.mutated_text().into())]))?;
    let complaints = workshop.build(destination)?;
    Ok(complaints.into_iter().next().map_or(Ok(()), |first| Err(first.message)))
}

fn weave_all<'m>(mutants: &BTreeMap<u32, &'m Mutant>) -> BTreeMap<&'m str, Woven> {
    let mut by_file: BTreeMap<&str, Vec<Numbered>> = BTreeMap::new();
    for (&number, &mutant) in mutants {
        by_file.entry(&mutant.source.path).or_default().push((number, mutant));
    }
    let mut next_site = 0;
    let weave_one = |(path, mutants): (&'m str, Vec<Numbered>)| {
        let woven = weave::weave(&mutants[0].1.source, &mutants, next_site);
        next_site += woven.sites.len() as u32;
        (path, woven)
    };
    by_file.into_iter().map(weave_one).collect()
}

/// An error inside a copy is that mutant's own. One in a box, or elsewhere in a site, may be the
/// weaving's, so each mutant of that site gets a build of its own to settle it.
fn blame(complaints: &[Complaint], woven: &BTreeMap<&str, Woven>) -> Vec<(u32, Fate)> {
    let (mut in_copies, mut in_sites) = (Vec::new(), Vec::new());
    for complaint in complaints {
        for (path, offset) in &complaint.places {
            let Some(file) = woven.get(path.as_str()) else { continue };
            let sites = file.sites.iter().filter(|site| site.span.contains(offset));
            let whole_site = sites.flat_map(|site| &site.mutants).map(|&n| (n, Fate::Alone));
            let Some((_, number)) = file.copies.iter().find(|(span, _)| span.contains(offset))
            else {
                in_sites.extend(whole_site);
                continue;
            };
            if file.boxed.contains(number) {
                in_copies.extend(whole_site);
            } else {
                in_copies.push((*number, Fate::Unbuildable(complaint.message.clone())));
            }
            break;
        }
    }
    // An error outside the copies may only follow from one inside.
    if in_copies.is_empty() { in_sites } else { in_copies }
}

#[cfg(test)]
mod tests {
    use rstest::rstest;

    use super::*;
    use crate::weave::Site;

    /// One site from 0 to 40, with copies at 10 and, boxed, at 20; the original is at 30.
    #[rstest]
    #[case::in_a_copy(&[&[15][..]], &[(1, "unbuildable")])]
    #[case::through_a_macro(&[&[99, 15][..]], &[(1, "unbuildable")])]
    #[case::in_a_box(&[&[25][..]], &[(1, "alone"), (2, "alone")])]
    #[case::in_the_original(&[&[35][..]], &[(1, "alone"), (2, "alone")])]
    #[case::copies_first(&[&[35][..], &[15]], &[(1, "unbuildable")])]
    #[case::elsewhere(&[&[99][..]], &[])]
    fn only_its_own_error_makes_a_mutant_unbuildable(
        #[case] errors: &[&[usize]],
        #[case] expected: &[(u32, &str)],
    ) {
        let woven = Woven {
            text: String::new(),
            copies: vec![(10..20, 1), (20..30, 2)],
            boxed: vec![2],
            sites: vec![Site { number: 0, span: 0..40, mutants: vec![1, 2] }],
        };
        let complaint = |offsets: &&[usize]| Complaint {
            message: String::new(),
            rendered: String::new(),
            places: offsets.iter().map(|&offset| ("a.rs".to_owned(), offset)).collect(),
        };
        let complaints: Vec<_> = errors.iter().map(complaint).collect();
        let name = |fate| if matches!(fate, Fate::Alone) { "alone" } else { "unbuildable" };
        let blamed = blame(&complaints, &BTreeMap::from([("a.rs", woven)]));
        let blamed: Vec<_> =
            blamed.into_iter().map(|(number, fate)| (number, name(fate))).collect();
        assert_eq!(blamed, expected);
    }
}
